import clsx from 'clsx';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { formatDuration } from '@/labs/core/duration';
import type { Step, Trace } from '@/labs/core/trace';
import { countBefore } from './model/interval-index';
import { Reason, Sentence } from './sentence';

const PAGE = 200;

interface StoryListProps {
  readonly trace: Trace;
  readonly beats: readonly Step[];
  readonly step: Step;
  readonly onSeek: (step: Step) => void;
}

/** The run as a list of sentences, for screen readers and small screens. */
export function StoryList({ trace, beats, step, onSeek }: StoryListProps): ReactElement {
  const current = Math.max(countBefore(beats.length, (index) => beats[index] <= step) - 1, 0);
  const first = current - (current % PAGE);
  const list = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const item = list.current?.querySelector<HTMLElement>('[aria-current]');
    // scrollIntoView would move the page as well as the list.
    if (item)
      list.current?.scrollTo({ top: item.offsetTop - (list.current.clientHeight - item.offsetHeight) / 2 });
  }, [current]);

  const pageButton = (label: string, index: number): ReactElement | false =>
    index in beats && (
      <button
        type="button"
        className="w-full cursor-pointer p-2 text-accent underline"
        onClick={() => onSeek(beats[index])}
      >
        {label}
      </button>
    );

  return (
    <div ref={list} className="relative max-h-80 overflow-y-auto text-sm">
      {pageButton('Earlier events', first - 1)}
      <ol aria-label="The story of this run" start={first + 1}>
        {beats.slice(first, first + PAGE).map((beat, index) => {
          const { time, kind, at } = trace.events[beat];
          return (
            <li key={beat}>
              <button
                type="button"
                aria-current={first + index === current ? 'step' : undefined}
                tabIndex={first + index === current ? 0 : -1}
                className="flex w-full cursor-pointer items-baseline gap-3 px-3 py-1.5 text-left -outline-offset-2 hover:bg-sunken aria-[current]:bg-mark"
                onClick={() => onSeek(beat)}
              >
                <span className="w-12 shrink-0 text-right text-xs text-muted tabular-nums">
                  {formatDuration(time)}
                </span>
                <span
                  className={clsx(
                    'min-w-0 flex-1 wrap-anywhere',
                    kind === 'failure' && 'font-semibold text-bad',
                  )}
                >
                  <Sentence trace={trace} step={beat} />{' '}
                  <span className="text-muted">
                    <Reason trace={trace} step={beat} />
                  </span>
                </span>
                {at && (
                  <span className="hidden shrink-0 text-xs text-muted @lg:inline">{`${at.file}:${at.line}`}</span>
                )}
              </button>
            </li>
          );
        })}
      </ol>
      {pageButton('Later events', first + PAGE)}
    </div>
  );
}
