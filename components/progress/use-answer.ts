import { useState } from 'react';
import { writeRecord } from '@/components/storage/records';
import { useRecord } from '@/components/storage/use-record';
import type { PredictionOption } from '@/content/model';
import { ANSWERS } from './progress';

function wordsOf({ label, prints }: PredictionOption): string {
  return [label, ...(prints ?? [])].filter(Boolean).join('\n');
}

/**
 * The index of the chosen option. Its words are what is saved, so reordering the options never changes an
 * answer. With no id, the choice lasts only while the question is on screen.
 */
export function useAnswer(
  id: string | undefined,
  options: readonly PredictionOption[],
): [chosen: number | null, choose: (index: number | null) => void] {
  const [unsaved, setUnsaved] = useState<number | null>(null);
  const saved = useRecord(ANSWERS, id ?? '');
  if (id === undefined) return [unsaved, setUnsaved];
  const chosen = options.findIndex((option) => wordsOf(option) === saved);
  return [
    chosen < 0 ? null : chosen,
    (index) => writeRecord(ANSWERS, id, index === null ? null : wordsOf(options[index])),
  ];
}
