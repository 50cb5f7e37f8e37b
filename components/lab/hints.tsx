import { useEffect, useRef, type ReactElement } from 'react';
import { TickedText } from '@/components/ui/ticked-text';
import type { HintLadder } from '@/labs/checker/lab';

export function Hints({
  ladder,
  shown,
}: {
  readonly ladder: HintLadder;
  readonly shown: number;
}): ReactElement {
  const list = useRef<HTMLOListElement>(null);
  const longest = useRef(0);

  useEffect(() => {
    if (shown > longest.current) list.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
    longest.current = shown;
  }, [shown]);

  return (
    <ol ref={list} aria-label="Hints" aria-live="polite" className="space-y-2">
      {ladder.slice(0, shown).map((hint, index) => (
        <li key={hint} className="scroll-mb-4 rounded-lg border bg-surface px-3 py-2.5">
          <p className="eyebrow mb-0.5">
            Hint {index + 1} of {ladder.length}
          </p>
          <TickedText text={hint} />
        </li>
      ))}
    </ol>
  );
}
