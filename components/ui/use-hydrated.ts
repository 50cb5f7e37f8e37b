import { useSyncExternalStore } from 'react';

const subscribe = () => (): void => {};

/** False in the prerendered page, whose controls would otherwise look ready and do nothing. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}
