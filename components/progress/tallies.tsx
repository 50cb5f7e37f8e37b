'use client';

import type { ReactElement } from 'react';
import { Meter } from '@/components/ui/meter';
import { plural } from '@/labs/core/plural';
import { ANSWERS, usePassedLabs, useRecordIds } from './progress';

export function CourseTally({ slugs }: { readonly slugs: readonly string[] }): ReactElement | null {
  const passed = usePassedLabs();
  const count = slugs.filter((slug) => passed.has(slug)).length;
  if (count === 0) return null;
  return (
    <span className="flex items-center gap-3 text-sm text-muted">
      <Meter label="Labs passed" share={count / slugs.length} />
      {count} of {plural(slugs.length, 'lab')} passed
    </span>
  );
}

export function AnswerTally({ questions }: { readonly questions: readonly string[] }): ReactElement | null {
  const answered = useRecordIds(ANSWERS);
  const count = questions.filter((id) => answered.has(id)).length;
  if (count === 0) return null;
  return (
    <span className="mt-1 block text-xs font-medium text-good">
      {count} of {plural(questions.length, 'question')} answered
    </span>
  );
}
