import type { ReactElement } from 'react';
import type { StateSpan } from '@/labs/core/trace';
import { frameLabel, xAtTime } from '../model/axis';
import { SIZES, type DrawnFrame, type LaneRow } from '../model/rows';
import { Box } from './box';
import { colour, describeState, frameHue, STATE_HUES } from './palette';
import { Tooltip } from './tooltip';
import { spineOf, thinned, type View } from './view';

interface LaneProps {
  readonly view: View;
  readonly row: LaneRow;
}

function State({ view, row, span }: LaneProps & { readonly span: StateSpan }): ReactElement {
  const { trace, axis, zoom, id } = view;
  const { state, from, to, start, end, lane } = span;
  const atEnd = to >= trace.events.length;
  const left =
    (from >= trace.events.length ? (axis.ends.at(-1) ?? 0) : xAtTime(trace, axis, from, start)) * zoom;
  const right = xAtTime(trace, axis, to, end) * zoom;
  const y = spineOf(row);

  if (state === 'running' || state === 'waiting') {
    const idle = state === 'waiting';
    return (
      <path
        d={`M${left} ${y}H${right}`}
        stroke={colour(idle ? 'line-strong' : 'good')}
        strokeWidth={idle ? 1 : 3}
        strokeDasharray={idle ? '1 4' : undefined}
        strokeLinecap="round"
      >
        <Tooltip>{describeState(span)}</Tooltip>
      </path>
    );
  }
  const stuck = atEnd && view.chains.some(({ links }) => links.some((waiter) => waiter.lane === lane));
  const hue = stuck || (state === 'blocked' && row.lane.kind === 'ui') ? 'bad' : STATE_HUES[state];
  return (
    <Box
      left={left}
      right={right}
      top={y - 8}
      height={16}
      hue={hue}
      label={describeState(span)}
      briefLabel={right - left < 150 || state === 'sleeping' ? state : undefined}
      pattern={state === 'sleeping' ? undefined : `${id}-${state === 'spinning' ? 'zigzag' : 'hatch'}-${hue}`}
      dashed={state === 'sleeping'}
      strong={stuck}
      prose
    />
  );
}

function Frame({ view, row, box }: LaneProps & { readonly box: DrawnFrame }): ReactElement {
  const { trace, axis, zoom } = view;
  const { frame, from, to, depth, inside } = box;
  const right = to >= trace.events.length ? axis.width : axis.ends[to - 1];
  const { arrival, owner } = frame;
  return (
    <Box
      left={axis.starts[from] * zoom}
      right={right * zoom}
      top={row.top + SIZES.padding + SIZES.band + depth * SIZES.frame}
      height={SIZES.frame + inside * (SIZES.frame + SIZES.nestingInset)}
      hue={frameHue(frame)}
      label={frameLabel(frame)}
      briefLabel={frameLabel(
        (right - axis.starts[from]) * zoom < 150 ? { ...frame, arrival: null } : frame,
        true,
      )}
      title={arrival ? `${frame.label}\n${arrival.how}: ${arrival.why}` : undefined}
      dashed={owner === 'library'}
      strong={arrival?.how === 'inlined'}
    />
  );
}

/** What a thread is doing along the top, and beneath it the calls on its stack, each inside its caller. */
export function ThreadLane({ view, row }: LaneProps): ReactElement {
  const { axis, zoom, first, last } = view;
  const endOf = ({ to }: { readonly to: number }): number => axis.starts[to] * zoom;
  // One past the last step, for a state that began after the final event.
  const states = thinned(row.states.during(first, last + 1), endOf, 1);
  const frames = row.frames
    .during(first, last)
    .filter(({ from, to }) => (axis.starts[to] - axis.starts[from]) * zoom >= 2);
  return (
    <g>
      {states.map((span, index) => (
        <State key={index} view={view} row={row} span={span} />
      ))}
      {frames.map((box, index) => (
        <Frame key={index} view={view} row={row} box={box} />
      ))}
    </g>
  );
}
