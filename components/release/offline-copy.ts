import { siteUrl } from '@/components/site/urls';
import { SERVICE_WORKER_PATH } from '@/content/addresses';
import { findRegistration } from './release';
import { PROGRESS_CHANNEL } from './worker-messages';

export type OfflineState = 'unsupported' | 'absent' | 'downloading' | 'ready' | 'failed';

export async function offlineState(): Promise<OfflineState> {
  if (!('serviceWorker' in navigator)) return 'unsupported';
  const registration = await findRegistration();
  if (registration?.active) return 'ready';
  return registration?.installing ? 'downloading' : 'absent';
}

function outcomeOf(worker: ServiceWorker): Promise<OfflineState> {
  return new Promise((resolve) => {
    const look = (): void => {
      if (worker.state === 'activated') resolve('ready');
      if (worker.state === 'redundant') resolve('failed');
    };
    worker.addEventListener('statechange', look);
    look();
  });
}

/** Starts the download, or joins one that another page started. */
export async function downloadOfflineCopy(onProgress: (share: number) => void): Promise<OfflineState> {
  const channel = new BroadcastChannel(PROGRESS_CHANNEL);
  channel.onmessage = ({ data }) => onProgress(data);
  try {
    const { active, waiting, installing } = await navigator.serviceWorker.register(
      siteUrl(SERVICE_WORKER_PATH),
    );
    const worker = active ?? waiting ?? installing;
    return worker ? await outcomeOf(worker) : 'failed';
  } catch {
    return 'failed';
  } finally {
    channel.close();
  }
}

/** Reloads, since a worker that still serves this page would be revived, with no files, by the next download. */
export async function removeOfflineCopy(): Promise<void> {
  const registration = await findRegistration();
  if (registration) {
    await registration.unregister();
    // Workbox ends the name of its cache with the worker's scope.
    const names = (await caches.keys()).filter((name) => name.endsWith(registration.scope));
    await Promise.all(names.map((name) => caches.delete(name)));
  }
  location.reload();
}
