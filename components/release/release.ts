import { siteUrl } from '@/components/site/urls';
import { RELEASE_PATH } from '@/content/addresses';
import { TAKE_OVER } from './worker-messages';

/**
 * - `waiting`: the offline copy has a newer release ready, and this tab's files are still there.
 * - `replaced`: the files of this tab's release are gone.
 */
export type ReleaseState = 'current' | 'waiting' | 'replaced';

let state: ReleaseState = 'current';
const listeners = new Set<() => void>();

function enter(next: ReleaseState): void {
  if (state !== 'replaced') state = next;
  for (const listener of listeners) listener();
}

/** The release that this page came from. */
export function pageRelease(): string {
  return document.documentElement.dataset.release ?? '';
}

/** Call it when a download fails: it finds out whether a new release is the reason. */
export async function checkRelease(): Promise<void> {
  try {
    const response = await fetch(siteUrl(RELEASE_PATH), { cache: 'no-store' });
    if (response.ok && (await response.json()).release !== pageRelease()) enter('replaced');
  } catch {
    // With no network there is no telling, and the download reports its own failure.
  }
}

/** This site's service worker, if the reader has asked for one. Another site's may cover a parent folder. */
export async function findRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  try {
    const registration = await navigator.serviceWorker.getRegistration(siteUrl('/'));
    return registration?.scope === location.origin + siteUrl('/') ? registration : undefined;
  } catch {
    // There is none on plain HTTP, or where the browser blocks storage.
    return undefined;
  }
}

async function watchOfflineCopy(): Promise<void> {
  navigator.serviceWorker.addEventListener('controllerchange', checkRelease);
  const registration = await findRegistration();
  if (!registration) return;
  const look = (): void => {
    if (registration.waiting && registration.active) enter('waiting');
    registration.installing?.addEventListener('statechange', look);
  };
  registration.addEventListener('updatefound', look);
  look();
}

function onResourceError({ target }: Event): void {
  if (target instanceof HTMLScriptElement || target instanceof HTMLLinkElement) void checkRelease();
}

let watching = false;

export function subscribeToRelease(listener: () => void): () => void {
  if (!watching) {
    watching = true;
    addEventListener('error', onResourceError, { capture: true });
    if ('serviceWorker' in navigator) void watchOfflineCopy();
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function releaseState(): ReleaseState {
  return state;
}

/** A waiting service worker must take over first, or the reload would bring the old release again. */
export async function reloadIntoNewRelease(): Promise<void> {
  const waiting = (await findRegistration())?.waiting;
  if (!waiting) return location.reload();
  waiting.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
  waiting.postMessage(TAKE_OVER);
}
