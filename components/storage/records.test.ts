import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const NOTES = { name: 'note', accepts: (value: unknown): value is string => typeof value === 'string' };

let stored: Map<string, string>;
let full: boolean;

/** As a fresh page would see it. */
function openPage() {
  vi.resetModules();
  return import('./records');
}

beforeEach(() => {
  stored = new Map();
  full = false;
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => stored.get(key) ?? null,
    removeItem: (key: string) => stored.delete(key),
    setItem(key: string, value: string) {
      if (full) throw new Error('QuotaExceededError');
      stored.set(key, value);
    },
  });
});
afterEach(() => vi.unstubAllGlobals());

test('reads version 1 as it was first written', async () => {
  stored.set('awaitable:note:a', '{"version":1,"savedAt":1766196000000,"value":"kept"}');
  expect((await openPage()).readRecord(NOTES, 'a')).toBe('kept');
});

test('an empty string is a value, and null deletes', async () => {
  (await openPage()).writeRecord(NOTES, 'a', '');
  const page = await openPage();
  expect(page.readRecord(NOTES, 'a')).toBe('');
  page.writeRecord(NOTES, 'a', null);
  expect(stored.size).toBe(0);
});

test.each(['{"version":1,"val', 'null', '{"version":2,"value":"newer"}', '{"version":1,"value":7}'])(
  'sets %s aside rather than overwrite it',
  async (text) => {
    stored.set('awaitable:note:a', text);
    const page = await openPage();
    page.writeRecord(NOTES, 'a', 'new');
    expect(page.storageProblem()).toBe('unreadable');
    expect([...stored.values()]).toEqual([text, expect.stringContaining('"new"')]);
  },
);

test('leaves unreadable text in place when there is no room to set it aside', async () => {
  stored.set('awaitable:note:a', 'damaged');
  full = true;
  const page = await openPage();
  page.readRecord(NOTES, 'a');
  full = false;
  page.writeRecord(NOTES, 'a', 'new');
  expect([...stored.values()]).toEqual(['damaged']);
});

test('goes on in memory when storage is full', async () => {
  full = true;
  const page = await openPage();
  page.writeRecord(NOTES, 'a', 'unsaved');
  expect([page.readRecord(NOTES, 'a'), page.storageProblem()]).toEqual(['unsaved', 'unavailable']);
});
