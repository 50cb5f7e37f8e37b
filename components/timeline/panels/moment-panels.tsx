import clsx from 'clsx';
import type { ReactElement } from 'react';
import { formatDuration } from '@/labs/core/duration';
import type { Microseconds, QueueEntry, Step, Trace } from '@/labs/core/trace';
import { colour, describeState, frameHue, STATE_HUES, TONE_HUES } from '../chart/palette';
import type { Moment, StackMoment } from '../model/moment';
import { plain } from '../model/story';
import { nameOf } from '../model/subject-groups';
import { Empty, More, Panel } from './panel';

function Stack({ stack: { lane, active, state, frames } }: { readonly stack: StackMoment }): ReactElement {
  return (
    <li className="mb-1.5">
      <p className="truncate" title={state ? describeState(state) : undefined}>
        <span className={clsx('font-semibold', active && 'bg-mark')}>{lane.name}</span>{' '}
        {state && <span style={{ color: colour(STATE_HUES[state.state]) }}>{describeState(state)}</span>}
      </p>
      <ol className="ml-0.5 border-l pl-2">
        {frames.shown.map(({ frame, at }, index) => (
          <li key={index} className="flex justify-between gap-2" title={plain(frame.arrival?.why ?? '')}>
            <span className="truncate font-mono" style={{ color: colour(frameHue(frame)) }}>
              {plain(frame.label)}
              {frame.arrival && <span className="font-sans"> ({frame.arrival.how})</span>}
            </span>
            {at && frame.owner !== 'library' && <span className="shrink-0 text-muted">line {at.line}</span>}
          </li>
        ))}
        <More of={frames} />
      </ol>
    </li>
  );
}

function entryNote({ events }: Trace, { due, from }: QueueEntry, now: Microseconds): string {
  if (due !== null)
    return due >= now ? `in ${formatDuration(due - now)}` : `${formatDuration(now - due)} late`;
  const at = events[from]?.at;
  return at ? `from line ${at.line}` : '';
}

interface PanelsProps {
  readonly trace: Trace;
  readonly step: Step;
  readonly moment: Moment;
}

function Queues({ trace, step, moment }: PanelsProps): ReactElement {
  // The event loop's few queues are the lesson, even when empty. A thread pool's many are not.
  const queues = moment.queues.filter(({ entries }) => entries.total > 0 || trace.model === 'eventloop');
  if (queues.length === 0) return <Empty>Nothing is queued.</Empty>;
  return (
    <ul>
      {queues.map(({ lane, entries }, index) => (
        <li key={index} className="mb-1.5">
          <span className="font-semibold">{lane.name}</span>{' '}
          {entries.total === 0 && <span className="text-muted">empty</span>}
          <ol className="ml-0.5 border-l pl-2">
            {entries.shown.map((entry, place) => (
              <li
                key={place}
                className="flex justify-between gap-2"
                title={plain(trace.events[entry.from]?.text ?? '')}
              >
                <span className="truncate">{plain(entry.label)}</span>
                <span className="shrink-0 text-muted">
                  {entryNote(trace, entry, trace.events[step].time)}
                </span>
              </li>
            ))}
            <More of={entries} />
          </ol>
        </li>
      ))}
    </ul>
  );
}

/** The stacks, queues, task states and output as they were at one step. */
export function MomentPanels(props: PanelsProps): ReactElement {
  const { trace, step, moment } = props;
  const { stacks, subjects, output } = moment;
  const dotnet = trace.model === 'dotnet';
  return (
    <div className="grid gap-px border-t bg-line @lg:grid-cols-2 @3xl:grid-cols-4">
      <Panel title={dotnet ? 'Stacks' : 'Call stack'}>
        {stacks.total === 0 && <Empty>No thread is running.</Empty>}
        <ul>
          {stacks.shown.map((stack, index) => (
            <Stack key={index} stack={stack} />
          ))}
          <More of={stacks} />
        </ul>
      </Panel>
      <Panel title="Queues and timers">
        <Queues {...props} />
      </Panel>
      <Panel title={dotnet ? 'Tasks, locks and signals' : 'Promises and listeners'}>
        {subjects.total === 0 && <Empty>None yet.</Empty>}
        <ul>
          {subjects.shown.map(({ subject, change }, index) => (
            <li
              key={index}
              className={clsx('flex justify-between gap-2', change.step === step && 'bg-mark')}
              title={plain(subject.name)}
            >
              <span className="truncate">{nameOf(subject)}</span>
              <span className="shrink-0" style={{ color: colour(TONE_HUES[change.tone]) }}>
                {plain(change.state)}
              </span>
            </li>
          ))}
          <More of={subjects} />
        </ul>
      </Panel>
      <Panel title="Output so far">
        {output.earlierLines && <Empty>Only the latest lines are shown.</Empty>}
        {output.text === '' ? (
          <Empty>Nothing printed yet.</Empty>
        ) : (
          <pre className="font-mono whitespace-pre-wrap wrap-anywhere">{output.text}</pre>
        )}
      </Panel>
    </div>
  );
}
