import clsx from 'clsx';
import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactElement } from 'react';
import { TickedText } from '@/components/ui/ticked-text';
import type { Session } from '@/components/workbench/use-session';
import type { Scorecard } from '@/labs/checker/lab';

/** The marks of the run on the timeline. A run that ended before it gave them all shows none. */
export function ScorecardView({
  scorecard: { title, met, unmet, items },
  session: { busy, replay },
}: {
  readonly scorecard: Scorecard;
  readonly session: Session;
}): ReactElement | null {
  const lines = replay?.run.output.split('\n') ?? [];
  const rows = items.map(({ name, label }) => ({
    label,
    // The scenario prints last, so nothing that the answer prints can change a mark.
    mark: lines.flatMap((line) => [met, unmet].filter((word) => line.endsWith(`${word}: ${name}`))).at(-1),
  }));
  if (busy || rows.some(({ mark }) => !mark)) return null;

  return (
    <div>
      <p className="eyebrow mb-1">
        {title} · {rows.filter(({ mark }) => mark === met).length} of {rows.length} {met.toLowerCase()}
      </p>
      <ul aria-label={title} className="divide-y rounded-lg border bg-surface">
        {rows.map(({ label, mark }) => {
          const Icon = mark === met ? CircleCheck : CircleX;
          return (
            <li key={label} className="flex gap-2 px-3 py-1.5">
              <span
                className={clsx(
                  'flex w-20 shrink-0 gap-1.5 font-semibold',
                  mark === met ? 'text-good' : 'text-bad',
                )}
              >
                <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
                {mark}
              </span>{' '}
              <span>
                <TickedText text={label} />
              </span>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
