import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { TickedText } from '@/components/ui/ticked-text';
import type { Material } from './material';
import { useClicker } from './use-clicker';

/** One question at a time: the lesson's predictions, and then what its notes say to ask. */
export function Questions({
  material: { predictions, notes },
  shown,
}: {
  readonly material: Material;
  readonly shown: boolean;
}): ReactElement {
  const [index, setIndex] = useState(0);
  const slide = useRef<HTMLDivElement>(null);
  const count = predictions.length + notes.ask.length;
  const go = (to: number): void => setIndex(Math.min(Math.max(to, 0), count - 1));

  useClicker(shown, (move) => {
    const answer = slide.current?.querySelector('details');
    if (move === 'start') go(0);
    else if (move === 'end') go(count - 1);
    else if (move === 'back' || move === 'previousBeat') go(index - 1);
    else if (!answer || answer.open) go(index + 1);
    else {
      answer.open = true;
      answer.scrollIntoView({ block: 'nearest' });
    }
  });

  return (
    <section aria-label="Questions" hidden={!shown} className="presenter-large flex min-h-0 flex-1 flex-col">
      <div
        key={index}
        ref={slide}
        tabIndex={0}
        className="grid min-h-0 flex-1 grid-cols-1 overflow-y-auto p-4 -outline-offset-2"
      >
        <div className="presenter-slide m-auto w-full">
          {predictions[index] ?? (
            <div className="mx-auto max-w-4xl">
              <p className="eyebrow mb-2 text-accent">Discuss</p>
              <p className="font-serif text-4xl leading-tight text-pretty">
                <TickedText text={notes.ask[index - predictions.length]} />
              </p>
            </div>
          )}
        </div>
      </div>
      <div className="flex items-center justify-center gap-3 border-t p-1.5">
        <Button variant="quiet" icon={ChevronLeft} aria-disabled={index === 0} onClick={() => go(index - 1)}>
          Previous
        </Button>
        <p aria-live="polite" className="text-muted tabular-nums">
          Question {index + 1} of {count}
        </p>
        <Button
          variant="quiet"
          icon={ChevronRight}
          aria-disabled={index === count - 1}
          onClick={() => go(index + 1)}
        >
          Next
        </Button>
      </div>
    </section>
  );
}
