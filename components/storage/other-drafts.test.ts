import { expect, test, vi } from 'vitest';
import { fakeStorage } from '@/tests/fake-storage';

const ID = 'new-csharp/Program.cs';
const storage = fakeStorage();

/** As a fresh page would see it. */
async function openPage() {
  vi.resetModules();
  const { readRecord, writeRecord } = await import('./records');
  const { DRAFTS } = await import('./drafts');
  const { OTHER_DRAFTS, mergeDraft, swapDraft } = await import('./other-drafts');
  const { openFile } = await import('@/components/playground/open-file');
  return {
    add: (text: string) => mergeDraft(ID, text),
    edit: (text: string) => writeRecord(DRAFTS, ID, text),
    swap: () => swapDraft(ID),
    open: (text: string) => openFile([new File([text], 'Repro.cs')]),
    versions: () => [readRecord(DRAFTS, ID), ...(readRecord(OTHER_DRAFTS, ID) ?? [])],
  };
}

test('opening files keeps what each replaced, and the last can be undone', async () => {
  const page = await openPage();
  page.add('mine');
  await page.open('first');
  const { undo } = await page.open('second');
  expect((await openPage()).versions()).toEqual(['second', 'first', 'mine']);
  undo();
  expect((await openPage()).versions()).toEqual(['first', 'mine']);
});

test('undoing an opened file keeps the edits made to it', async () => {
  const page = await openPage();
  page.add('mine');
  const { undo } = await page.open('file');
  page.edit('file, edited');
  undo();
  expect(page.versions()).toEqual(['mine', 'file, edited']);
});

test.each(['draft', 'other-drafts'])('a swap loses neither text when %s cannot be saved', async (kind) => {
  const page = await openPage();
  page.add('mine');
  page.add('theirs');
  storage.refuses = (key) => key.startsWith(`awaitable:${kind}:`);
  page.swap();
  expect(page.versions()).toEqual(['theirs', 'mine']);
  expect(new Set((await openPage()).versions())).toEqual(new Set(['mine', 'theirs']));
});

test('a file does not overwrite a stored draft that there is no room to keep', async () => {
  const page = await openPage();
  page.add('mine');
  storage.refuses = (key) => key.startsWith('awaitable:other-drafts:');
  await page.open('file');
  expect(page.versions()).toEqual(['file', 'mine']);
  expect((await openPage()).versions()).toEqual(['mine']);
});
