import { bundleUrl } from '@/components/site/urls';
import type { LanguageId } from '@/labs/core/source';
import { downloadEngine, downloadFailure } from '@/labs/hosts/engine-download';
import type { Host } from '@/labs/hosts/protocol';

async function createWorkerHost(): Promise<Host> {
  const { WorkerHost } = await import('@/labs/hosts/worker/worker-host');
  return new WorkerHost(loadEngine);
}

function loadEngine(language: LanguageId): Promise<string> {
  return downloadEngine(bundleUrl(`engine-${language}`));
}

/** The host's own script is fetched on first use, which keeps it out of what a lesson needs in order to be read. */
function lazyWorkerHost(): Host {
  let host: Host | undefined;
  return {
    async request(request, controls) {
      try {
        const created = await createWorkerHost();
        host ??= created;
      } catch (error) {
        return downloadFailure(error);
      }
      return host.request(request, controls);
    },
    dispose: () => host?.dispose(),
  };
}

/** Runs programs. */
export const runHost = lazyWorkerHost();

/** Only ever compiles. It is a second worker, so the editor keeps answering during a long check. */
export const editorHost = lazyWorkerHost();

/** A failure here is met again, and reported, by the first request. */
export function prefetchEngine(language: LanguageId): void {
  void Promise.allSettled([import('@/labs/hosts/worker/worker-host'), loadEngine(language)]);
}
