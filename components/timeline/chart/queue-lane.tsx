import type { ReactElement } from 'react';
import { formatDuration } from '@/labs/core/duration';
import type { Microseconds, QueueEntry, Trace } from '@/labs/core/trace';
import { xAtTime } from '../model/axis';
import { countBefore } from '../model/interval-index';
import { SIZES, type DrawnEntry, type LaneRow } from '../model/rows';
import { Box } from './box';
import { thinned, type View } from './view';

/** Every real timer is a little late, and only more than this is worth pointing at. */
const NOTICEABLY_LATE: Microseconds = 5_000;

function lateness({ events, duration }: Trace, { due, to, fate }: QueueEntry): Microseconds {
  return due === null || fate === 'cancelled' ? 0 : Math.max((events[to]?.time ?? duration) - due, 0);
}

function describeEntry(trace: Trace, entry: QueueEntry): string {
  const late = lateness(trace, entry);
  const fates = {
    ran: late > 0 ? `ran ${formatDuration(late)} late` : 'ran',
    cancelled: 'cancelled',
    pending: 'never ran',
  };
  return `${entry.label}: ${fates[entry.fate]}\n${trace.events[entry.from]?.text ?? ''}`;
}

function Entry({
  view,
  row,
  box,
}: {
  readonly view: View;
  readonly row: LaneRow;
  readonly box: DrawnEntry;
}): ReactElement {
  const { trace, axis, zoom, id } = view;
  const { entry, from, to } = box;
  const shape = {
    right: axis.starts[to] * zoom,
    top: row.top + SIZES.padding + box.row * SIZES.entry,
    height: SIZES.entry - 2,
  };
  const title = describeEntry(trace, entry);
  const late = lateness(trace, entry);
  const due = entry.due ?? 0;
  const dueStep = countBefore(trace.events.length, (step) => trace.events[step].time < due);
  const dueX =
    late < NOTICEABLY_LATE
      ? null
      : Math.min(xAtTime(trace, axis, dueStep, due), axis.ends.at(-1) ?? 0) * zoom;
  const stranded = entry.fate === 'pending' && entry.due === null && trace.waiters.length > 0;
  const label = stranded ? `never runs: ${entry.label}` : entry.label;
  return (
    <>
      <Box
        {...shape}
        left={axis.starts[from] * zoom}
        right={dueX ?? shape.right}
        hue={stranded ? 'bad' : entry.due === null ? 'teal' : entry.fate === 'pending' ? 'warn' : 'muted'}
        label={label}
        title={title}
        dashed={entry.fate === 'cancelled'}
        strong={stranded}
        prose
      />
      {dueX !== null && (
        <Box
          {...shape}
          left={dueX}
          hue="warn"
          label={`${formatDuration(late)} late`}
          title={title}
          pattern={`${id}-hatch-warn`}
          prose
        />
      )}
    </>
  );
}

/** Each job or timer for as long as it waited. */
export function QueueLane({ view, row }: { readonly view: View; readonly row: LaneRow }): ReactElement {
  const { axis, zoom, first, last } = view;
  const boxes = thinned(
    row.entries.during(first, last),
    ({ from }) => axis.starts[from] * zoom,
    zoom < 0.3 ? 3 : 0,
  );
  return (
    <g>
      {boxes.map((box, index) => (
        <Entry key={index} view={view} row={row} box={box} />
      ))}
    </g>
  );
}
