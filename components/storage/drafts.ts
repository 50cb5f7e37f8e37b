import { useMemo, useState, useSyncExternalStore } from 'react';
import type { SourceFile } from '@/labs/core/source';
import { readRecord, subscribeToRecords, writeRecord, type RecordKind } from './records';

export const DRAFTS: RecordKind<string> = { name: 'draft', accepts: (value) => typeof value === 'string' };

export interface Drafts {
  /** The files with their saved edits. */
  readonly files: readonly SourceFile[];
  readonly edit: (name: string, text: string) => void;
  readonly isEdited: boolean;
  readonly reset: () => void;
  /** Brings back what the last reset removed, until the next edit. */
  readonly undoReset: (() => void) | null;
}

export function draftId(programId: string, file: string): string {
  return `${programId}/${file}`;
}

/** Every edit is saved as it is made, so a run that takes the tab down loses nothing. */
export function useDrafts(programId: string, originals: readonly SourceFile[]): Drafts {
  const [beforeReset, setBeforeReset] = useState<readonly SourceFile[] | null>(null);
  // As one string, the snapshot stays equal until a draft really changes.
  const snapshot = useSyncExternalStore(
    subscribeToRecords,
    () => JSON.stringify(originals.map(({ name }) => readRecord(DRAFTS, draftId(programId, name)))),
    () => '[]',
  );
  const files = useMemo(() => {
    const texts: (string | null)[] = JSON.parse(snapshot);
    return originals.map((file, index) => ({ ...file, text: texts[index] ?? file.text }));
  }, [snapshot, originals]);

  function edit(name: string, text: string): void {
    const original = originals.find((file) => file.name === name);
    writeRecord(DRAFTS, draftId(programId, name), text === original?.text ? null : text);
    setBeforeReset(null);
  }

  function restore(versions: readonly SourceFile[]): void {
    for (const { name, text } of versions) edit(name, text);
  }

  const isEdited = files.some(({ text }, index) => text !== originals[index].text);
  return {
    files,
    edit,
    isEdited,
    reset() {
      restore(originals);
      setBeforeReset(files);
    },
    // A swap, an opened file or another tab may have brought new text since, which an undo would destroy.
    undoReset: beforeReset && !isEdited ? () => restore(beforeReset) : null,
  };
}
