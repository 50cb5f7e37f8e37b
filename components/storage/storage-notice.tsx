import { useSyncExternalStore, type ReactElement } from 'react';
import { Notice } from '@/components/ui/notice';
import { storageProblem, subscribeToRecords, type StorageProblem } from './records';

const MESSAGES: Readonly<Record<StorageProblem, string>> = {
  unavailable:
    'This browser’s storage is full or blocked. Everything still works, but your edits and progress will be lost when you leave.',
  unreadable:
    'Some saved work could not be read. It has been set aside in this browser’s storage, unchanged.',
};

export function useStorageProblem(): StorageProblem | null {
  return useSyncExternalStore(subscribeToRecords, storageProblem, () => null);
}

export function StorageNotice(): ReactElement | null {
  const problem = useStorageProblem();
  return problem && <Notice>{MESSAGES[problem]}</Notice>;
}
