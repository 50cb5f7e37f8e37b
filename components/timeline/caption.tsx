import clsx from 'clsx';
import type { ReactElement } from 'react';
import { formatDuration } from '@/labs/core/duration';
import type { Step, Trace } from '@/labs/core/trace';
import { colour, EDGE_HUES, tint } from './chart/palette';
import { arrivalAt } from './model/story';
import { Reason, Sentence } from './sentence';

interface CaptionProps {
  readonly trace: Trace;
  readonly step: Step;
}

/** What happens at this step, and why the code runs where it does. */
export function Caption({ trace, step }: CaptionProps): ReactElement {
  const { kind, time, at } = trace.events[step];
  const arrival = arrivalAt(trace, step);
  const hue = arrival && EDGE_HUES[arrival.how];
  return (
    <div className="flex min-h-17 flex-col gap-x-4 gap-y-0.5 border-t px-3 py-2.5 @lg:flex-row">
      <p className="flex shrink-0 gap-x-2 text-xs leading-5 text-muted tabular-nums @lg:w-32 @lg:flex-col">
        <span>at {formatDuration(time)}</span>
        {at && <span className="truncate">{`${at.file}:${at.line}`}</span>}
      </p>
      <div className="min-w-0 text-sm leading-5 wrap-anywhere">
        <p className={clsx('font-medium', kind === 'failure' && 'text-bad')}>
          <Sentence trace={trace} step={step} />
        </p>
        {hue && (
          <p className="mt-1 text-muted">
            <span
              className="mr-1.5 rounded px-1.5 py-0.5 text-xs font-semibold"
              style={{ color: colour(hue), background: tint(hue) }}
            >
              {arrival.how}
            </span>
            <Reason trace={trace} step={step} />
          </p>
        )}
      </div>
    </div>
  );
}
