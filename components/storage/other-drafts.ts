import { DRAFTS } from './drafts';
import { readRecord, writeRecord, type RecordKind } from './records';

/** Texts that an import brought or that a link displaced, under the id of the draft that they differ from. */
export const OTHER_DRAFTS: RecordKind<readonly string[]> = {
  name: 'other-drafts',
  accepts: (value): value is string[] =>
    Array.isArray(value) && value.every((text) => typeof text === 'string'),
};

export function setOtherDrafts(id: string, texts: readonly string[]): void {
  writeRecord(OTHER_DRAFTS, id, texts.length > 0 ? texts : null);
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

/** Keeps a draft that is about to be replaced. Returns a way to take that back. */
export function keepDraftAside(id: string): () => void {
  const draft = readRecord(DRAFTS, id);
  const others = readRecord(OTHER_DRAFTS, id) ?? [];
  if (draft !== null && !others.includes(draft)) setOtherDrafts(id, [draft, ...others]);
  return () => setOtherDrafts(id, others);
}

/** Brings the next version into the editor, and sends the one that was there to the back of the line. */
export function swapDraft(id: string): void {
  const [next, ...rest] = readRecord(OTHER_DRAFTS, id) ?? [];
  if (next === undefined) return;
  const draft = readRecord(DRAFTS, id);
  setOtherDrafts(id, draft === null ? rest : [...rest, draft]);
  writeRecord(DRAFTS, id, next);
}
