import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { fakeStorage } from '@/tests/fake-storage';

// These two files stand for what learners already have. Never change them; add a new pair for a new version.
const STORED = JSON.parse(readFileSync('tests/fixtures/storage/stored-v1.json', 'utf8'));
const EXPORT = readFileSync('tests/fixtures/storage/export-v1.json', 'utf8');
const { records } = JSON.parse(EXPORT);
const DRAFT = 'continuation-inlining.lab/Connection.cs';

const storage = fakeStorage();
const stored = storage.items;

/** As a fresh page would see it. */
async function openPage() {
  vi.resetModules();
  const { exportProgress, importProgress } = await import('./progress-file');
  return {
    ...(await import('@/components/storage/other-drafts')),
    saved: () => JSON.parse(exportProgress()).records,
    receive: (contents: BlobPart) => importProgress(new Blob([contents])),
  };
}

const fileWith = (changes: object) => JSON.stringify({ ...JSON.parse(EXPORT), ...changes });

test('stored data of version 1 is still read', async () => {
  for (const key in STORED) stored.set(key, STORED[key]);
  expect((await openPage()).saved()).toEqual(records);
  expect(Object.fromEntries(stored)).toEqual(STORED);
});

test.each([
  ['as it was exported', EXPORT],
  ['with a byte-order mark and Windows line ends', `\uFEFF${EXPORT.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', Buffer.from(`\uFEFF${EXPORT}`, 'utf16le')],
  ['as big-endian UTF-16 with no mark', Buffer.from(EXPORT, 'utf16le').swap16()],
  ['as Windows-1252', Buffer.from(EXPORT, 'latin1')],
])('an export of version 1 opens %s', async (_, contents) => {
  expect(await (await openPage()).receive(contents)).toMatchObject({ passes: 1, answers: 1, drafts: 1 });
  expect((await openPage()).saved()).toEqual(records);
});

test('an import keeps all that was there, and a second one adds nothing', async () => {
  const page = await openPage();
  const mine = {
    passed: { timeouts: true },
    answer: { 'signal-reset/what-does-it-print': 'mine' },
    draft: { [DRAFT]: '// mine' },
    place: { last: { slug: 'timeouts', heading: null } },
  };
  await page.receive(fileWith({ records: mine }));
  expect(await page.receive(EXPORT)).toMatchObject({ passes: 1, answers: 0, drafts: 0, clashes: 2 });
  expect(await page.receive(EXPORT)).toMatchObject({ passes: 0, answers: 0, drafts: 0, clashes: 0 });
  expect(page.saved()).toEqual({
    ...mine,
    passed: { timeouts: true, 'signal-reset': true },
    'other-drafts': { [DRAFT]: ['// café draft\n', '// from the laptop\n'] },
    machine: records.machine,
  });
});

test('swapping goes round the versions of a draft and loses none', async () => {
  const page = await openPage();
  await page.receive(EXPORT);
  page.swapDraft(DRAFT);
  expect(page.saved().draft[DRAFT]).toBe('// from the laptop\n');
  page.swapDraft(DRAFT);
  expect(page.saved()).toEqual(records);
});

test('work that full storage could not take is still exported', async () => {
  storage.refuses = () => true;
  const page = await openPage();
  await page.receive(EXPORT);
  expect([page.saved(), stored.size]).toEqual([records, 0]);
});

test.each([
  [/empty/, ' \n'],
  [/cut short/, EXPORT.slice(0, 200)],
  [/not a progress file/, 'class Program {}'],
  [/not a progress file/, 'null'],
  [/not a progress file/, '{"name":"package"}'],
  [/binary/, new Uint8Array([0x50, 0x4b, 3, 4, 0, 0])],
  [/version 2 .* newer release/, fileWith({ version: 2 })],
  [/records are missing/, fileWith({ records: [] })],
  [/unknown kind, “badges”/, fileWith({ records: { ...records, badges: {} } })],
  [/“draft” records are damaged/, fileWith({ records: { ...records, draft: 'text' } })],
  [/“place” record for “last”/, fileWith({ records: { ...records, place: { last: null } } })],
  [/“machine” record for “a”/, fileWith({ records: { ...records, machine: { a: { processors: 1e9 } } } })],
  [/larger than 20 MB/, new Uint8Array(20_000_001)],
])('refuses a file with %s, and saves none of it', async (reason, contents) => {
  expect(await (await openPage()).receive(contents)).toEqual({ refused: expect.stringMatching(reason) });
  expect(stored.size).toBe(0);
});
