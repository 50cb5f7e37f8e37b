import clsx from 'clsx';
import { History } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import type { ExploreReport } from '@/labs/checker/reports';
import { plural } from '@/labs/core/plural';
import { DIAGNOSIS_TITLES, DiagnosisView, Output, Warnings } from './findings';

const PAGE = 10;

export function describeCoverage({ schedules, coverage, cutShort }: ExploreReport): string {
  const tried = `${plural(schedules, 'schedule')} tried`;
  if (coverage?.all) return `${tried}, which covers every order of threads and timers that this program has.`;
  if (coverage) {
    const bound = plural(coverage.switches, 'departure');
    return `${tried}, including every one with up to ${bound} from the likeliest order.`;
  }
  return cutShort
    ? `${tried} before the search used up its budget of steps or output.`
    : `${tried}. Others may exist.`;
}

interface OutcomeListProps {
  readonly report: ExploreReport;
  /** The schedule on the timeline. */
  readonly shown: string | undefined;
  readonly onReplay: (schedule: string) => void;
}

export function OutcomeList({ report, shown, onReplay }: OutcomeListProps): ReactElement {
  const [limit, setLimit] = useState(PAGE);
  // A rare failure is what the reader is looking for, so it must not sink below common successes.
  const outcomes = report.outcomes.toSorted((a, b) => Number(!a.failure) - Number(!b.failure));
  return (
    <>
      <ol aria-label="Outcomes" className="space-y-3">
        {outcomes.slice(0, limit).map(({ output, failure, warnings, count, schedule }, index) => (
          <li key={index} className="space-y-2 rounded-lg border bg-surface p-3">
            <div className="flex items-center gap-3">
              <div className="min-w-0 flex-1">
                <p className="flex flex-wrap justify-between gap-x-2">
                  <span className={clsx('font-semibold', failure && 'text-bad')}>
                    {failure ? DIAGNOSIS_TITLES[failure.kind] : 'Finished'}
                  </span>
                  <span className="text-muted tabular-nums">{plural(count, 'schedule')}</span>
                </p>
                <div aria-hidden className="mt-1 h-1 rounded-full bg-line">
                  <div
                    className={clsx('h-full min-w-1 rounded-full', failure ? 'bg-bad' : 'bg-accent')}
                    style={{ width: `${(100 * count) / report.schedules}%` }}
                  />
                </div>
              </div>
              <Button
                icon={History}
                aria-label={`Replay outcome ${index + 1}`}
                aria-pressed={schedule === shown}
                onClick={() => onReplay(schedule)}
              >
                Replay
              </Button>
            </div>
            {failure && <DiagnosisView diagnosis={failure} />}
            <div className={clsx(failure && 'border-t pt-2')}>
              <Output text={output} />
            </div>
            <Warnings warnings={warnings} />
          </li>
        ))}
      </ol>
      {outcomes.length > limit && (
        <Button variant="quiet" onClick={() => setLimit(limit + PAGE)}>
          Show more of the {plural(outcomes.length, 'outcome')}
        </Button>
      )}
    </>
  );
}
