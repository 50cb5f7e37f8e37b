import { useSyncExternalStore } from 'react';
import { readRecord, subscribeToRecords, writeRecord, type RecordKind } from '@/components/storage/records';

export type HostName = 'worker' | 'webcontainer';

const PREFERENCE: RecordKind<HostName> = {
  name: 'preference',
  accepts: (value): value is HostName => value === 'worker' || value === 'webcontainer',
};

const SITE_DEFAULT: HostName = process.env.DEFAULT_HOST === 'webcontainer' ? 'webcontainer' : 'worker';

/** Set while this page keeps to the worker, whatever the learner prefers. `reason` is for them to read. */
let confinement: { readonly reason: string | null } | null = null;
const listeners = new Set<() => void>();

function confine(next: typeof confinement): void {
  confinement = next;
  for (const listener of listeners) listener();
}

export function chosenHost(): HostName {
  return confinement ? 'worker' : (readRecord(PREFERENCE, 'host') ?? SITE_DEFAULT);
}

export function chooseHost(name: HostName): void {
  writeRecord(PREFERENCE, 'host', name);
  confine(null);
}

/**
 * Keeps to the worker until the reader picks a host again. It is for a container that has failed, and for
 * code from a link, since only the worker promises that code cannot reach the network or the site's storage.
 */
export function keepToWorker(reason: string | null = null): void {
  confine({ reason });
}

function subscribe(listener: () => void): () => void {
  const unsubscribe = subscribeToRecords(listener);
  listeners.add(listener);
  return () => {
    unsubscribe();
    listeners.delete(listener);
  };
}

export function useHostChoice(): { readonly host: HostName; readonly fallbackReason: string | null } {
  return {
    host: useSyncExternalStore(subscribe, chosenHost, () => SITE_DEFAULT),
    fallbackReason: useSyncExternalStore(
      subscribe,
      () => confinement?.reason ?? null,
      () => null,
    ),
  };
}
