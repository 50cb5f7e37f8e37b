import { afterEach, beforeEach, vi } from 'vitest';

/** Gives each test of a file an empty `localStorage`. A write throws when `refuses` says so of its key. */
export function fakeStorage() {
  const storage = { items: new Map<string, string>(), refuses: (_key: string) => false };
  beforeEach(() => {
    storage.items.clear();
    storage.refuses = () => false;
    vi.stubGlobal('localStorage', {
      get length() {
        return storage.items.size;
      },
      key: (index: number) => [...storage.items.keys()][index],
      getItem: (key: string) => storage.items.get(key) ?? null,
      removeItem: (key: string) => storage.items.delete(key),
      setItem(key: string, value: string) {
        if (storage.refuses(key)) throw new Error('QuotaExceededError');
        storage.items.set(key, value);
      },
    });
  });
  afterEach(() => vi.unstubAllGlobals());
  return storage;
}
