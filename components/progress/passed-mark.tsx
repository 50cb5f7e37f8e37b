'use client';

import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { useRecord } from '@/components/storage/use-record';
import { PASSES } from './progress';

/** A tick that follows a lesson's title once its lab is passed. */
export function PassedMark({ slug }: { readonly slug: string }): ReactElement | null {
  return (
    useRecord(PASSES, slug) && (
      <CircleCheck
        role="img"
        aria-label="Passed"
        className="ml-1.5 inline size-4 shrink-0 align-[-0.1em] text-good"
      />
    )
  );
}
