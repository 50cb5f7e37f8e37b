import { useSyncExternalStore } from 'react';
import { readRecord, subscribeToRecords, type RecordKind } from './records';

/** A record as it stands in any tab. It is null in the prerendered page. */
export function useRecord<T>(kind: RecordKind<T>, id: string): T | null {
  return useSyncExternalStore(
    subscribeToRecords,
    () => readRecord(kind, id),
    () => null,
  );
}
