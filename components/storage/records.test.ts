import { expect, test, vi } from 'vitest';
import { fakeStorage } from '@/tests/fake-storage';

const NOTES = { name: 'note', accepts: (value: unknown): value is string => typeof value === 'string' };

const storage = fakeStorage();
const stored = storage.items;

/** As a fresh page would see it. */
function openPage() {
  vi.resetModules();
  return import('./records');
}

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
  storage.refuses = () => true;
  const page = await openPage();
  page.readRecord(NOTES, 'a');
  storage.refuses = () => false;
  page.writeRecord(NOTES, 'a', 'new');
  expect([...stored.values()]).toEqual(['damaged']);
});

test('goes on in memory when storage is full', async () => {
  storage.refuses = () => true;
  const page = await openPage();
  page.writeRecord(NOTES, 'a', 'unsaved');
  expect([page.readRecord(NOTES, 'a'), page.storageProblem()]).toEqual(['unsaved', 'unavailable']);
});

test('reading leaves a newer release’s record where that release will look for it', async () => {
  const newer = ['awaitable:note:a', '{"version":2,"value":"newer"}'] as const;
  stored.set(...newer);
  const page = await openPage();
  expect([page.readRecord(NOTES, 'a'), page.storageProblem()]).toEqual([null, 'unreadable']);
  expect([...stored]).toEqual([newer]);
});

test('an unreadable record does not hide that saving has failed', async () => {
  stored.set('awaitable:note:b', 'damaged');
  storage.refuses = (key) => key === 'awaitable:note:a';
  const page = await openPage();
  page.writeRecord(NOTES, 'a', 'unsaved');
  page.readRecord(NOTES, 'b');
  expect(page.storageProblem()).toBe('unavailable');
});
