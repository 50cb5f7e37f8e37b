import { bundleUrl } from '@/components/site/urls';
import type { LanguageId } from '@/labs/core/source';
import { downloadEngine } from '@/labs/hosts/engine-download';
import type { Host } from '@/labs/hosts/protocol';
import { WorkerHost } from '@/labs/hosts/worker/worker-host';

function loadEngine(language: LanguageId): Promise<string> {
  return downloadEngine(bundleUrl(`engine-${language}`));
}

/** Runs programs. It starts nothing until it is asked. */
export const runHost: Host = new WorkerHost(loadEngine);

/** Only ever compiles. It is a second worker, so the editor keeps answering during a long check. */
export const editorHost: Host = new WorkerHost(loadEngine);

export function prefetchEngine(language: LanguageId): void {
  // A failure here is met again, and reported, by the first request.
  loadEngine(language).catch(() => {});
}
