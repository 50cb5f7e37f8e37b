import { checkRelease } from '@/components/release/release';
import { bundleUrl } from '@/components/site/urls';
import type { LanguageId } from '@/labs/core/source';
import { downloadEngine, downloadFailure } from '@/labs/hosts/engine-download';
import type { Host, Job } from '@/labs/hosts/protocol';
import { chosenHost, keepToWorker } from './host-choice';

async function createWorkerHost(): Promise<Host> {
  const { WorkerHost } = await import('@/labs/hosts/worker/worker-host');
  return new WorkerHost(loadEngine);
}

function loadEngine(language: LanguageId): Promise<string> {
  const download = downloadEngine(bundleUrl(`engine-${language}`));
  download.catch(checkRelease);
  return download;
}

/** The host's own script is fetched on first use, which keeps it out of what a lesson needs in order to be read. */
function lazyHost(create: () => Promise<Host>): Host {
  let host: Host | undefined;
  return {
    async request(request, controls) {
      try {
        const created = await create();
        host ??= created;
      } catch (error) {
        return downloadFailure(error);
      }
      return host.request(request, controls);
    },
    dispose: () => host?.dispose(),
  };
}

const workerHost = lazyHost(createWorkerHost);

const containerHost = lazyHost(async () => {
  const { ContainerHost, keeper } = await import('./container');
  return new ContainerHost({ keeper, loadEngine, fallback: workerHost, onFallback: keepToWorker });
});

/** Runs programs, wherever the learner has chosen. */
export const runHost: Host = {
  request: (request, controls) =>
    (chosenHost() === 'worker' ? workerHost : containerHost).request(request, controls),
  dispose() {
    workerHost.dispose();
    containerHost.dispose();
  },
};

/** Only ever compiles. It is a second worker, so the editor keeps answering during a long check. */
export const editorHost = lazyHost(createWorkerHost);

/**
 * Starts the engine and has it compile the job, which is most of what a first request would wait for. Nothing is
 * run. A failure here is met again, and reported, by that request.
 */
export function prepareEngine(job: Job): void {
  if (chosenHost() === 'worker') void workerHost.request({ operation: 'diagnose', job });
  else void Promise.allSettled([loadEngine(job.language)]);
}
