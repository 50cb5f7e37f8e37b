import { DRAFTS } from './drafts';
import { protectRecord, readRecord, writeRecord, type RecordKind } from './records';

/** Texts that an import brought, or that a link or a file displaced, under the id of the draft that they differ from. */
export const OTHER_DRAFTS: RecordKind<readonly string[]> = {
  name: 'other-drafts',
  accepts: (value): value is string[] =>
    Array.isArray(value) && value.every((text) => typeof text === 'string'),
};

export function setOtherDrafts(id: string, texts: readonly string[]): boolean {
  return writeRecord(OTHER_DRAFTS, id, texts.length > 0 ? texts : null);
}

/** Saves a text as the draft, or beside it if there is a different one. */
export function mergeDraft(id: string, text: string): 'added' | 'beside' | 'known' {
  const draft = readRecord(DRAFTS, id);
  const others = readRecord(OTHER_DRAFTS, id) ?? [];
  if (draft === text || others.includes(text)) return 'known';
  if (draft === null) {
    writeRecord(DRAFTS, id, text);
    return 'added';
  }
  setOtherDrafts(id, [...others, text]);
  return 'beside';
}

/** If storage has no room for the copy of a draft among the others, the stored draft is the only one. */
function copyDraftAmong(id: string, others: readonly string[]): void {
  if (!setOtherDrafts(id, others)) protectRecord(DRAFTS, id);
}

/** Keeps a draft that is about to be replaced. Returns a way to take that back, once it is the draft again. */
export function keepDraftAside(id: string): () => void {
  const draft = readRecord(DRAFTS, id);
  const others = readRecord(OTHER_DRAFTS, id) ?? [];
  if (draft !== null && !others.includes(draft)) copyDraftAmong(id, [draft, ...others]);
  return () => setOtherDrafts(id, others);
}

/** Brings the next version into the editor, and sends the one that was there to the back of the line. */
export function swapDraft(id: string): void {
  const others = readRecord(OTHER_DRAFTS, id);
  if (!others?.length) return;
  const draft = readRecord(DRAFTS, id);
  const line = draft === null ? others : [...others, draft];
  // Each text is saved in its new place before it leaves its old one, since any of these writes may fail.
  copyDraftAmong(id, line);
  if (!writeRecord(DRAFTS, id, line[0])) protectRecord(OTHER_DRAFTS, id);
  setOtherDrafts(id, line.slice(1));
}
