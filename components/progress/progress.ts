import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { listRecords, subscribeToRecords, writeRecord, type RecordKind } from '@/components/storage/records';
import type { Result } from '@/components/workbench/result';

/** By the lab's slug. A pass is never taken back, whatever the learner does to the draft afterwards. */
export const PASSES: RecordKind<true> = { name: 'passed', accepts: (value) => value === true };

/** The words of the chosen option, by the question's id. */
export const ANSWERS: RecordKind<string> = { name: 'answer', accepts: (value) => typeof value === 'string' };

export interface Place {
  readonly slug: string;
  /** The id of a heading, or null for the top of the lesson. */
  readonly heading: string | null;
}

export const LAST_PLACE = 'last';

export const PLACES: RecordKind<Place> = {
  name: 'place',
  accepts(value): value is Place {
    const { slug, heading }: Partial<Record<keyof Place, unknown>> = value ?? {};
    return typeof slug === 'string' && (heading === null || typeof heading === 'string');
  },
};

/** The ids of the records of one kind, kept up to date. Empty in the prerendered page. */
export function useRecordIds<T>(kind: RecordKind<T>): ReadonlySet<string> {
  // As one string, the snapshot stays equal until the list really changes.
  const ids = useSyncExternalStore(
    subscribeToRecords,
    () => JSON.stringify([...listRecords(kind).keys()].sort()),
    () => '[]',
  );
  return useMemo(() => new Set<string>(JSON.parse(ids)), [ids]);
}

/** The slugs of the labs that the learner has passed. */
export function usePassedLabs(): ReadonlySet<string> {
  return useRecordIds(PASSES);
}

/** Saves a pass when the result is one. */
export function useSavePass(slug: string, result: Result | undefined): void {
  useEffect(() => {
    if (result?.status === 'checked' && result.passed) writeRecord(PASSES, slug, true);
  }, [slug, result]);
}
