import { Fragment, memo, type ReactElement } from 'react';
import { formatDuration } from '@/labs/core/duration';
import { isQueue } from '../model/moment';
import { SIZES, type Rows } from '../model/rows';
import { Arrows, CycleArrows } from './arrows';
import { fitText } from './box';
import { Marks } from './marks';
import { colour, FONTS, type Hue } from './palette';
import { QueueLane } from './queue-lane';
import { SubjectLane } from './subject-lane';
import { ThreadLane } from './thread-lane';
import { spineOf, thinned, type View } from './view';

/** Room to the right of the run for the arrows of a deadlock. */
export const END_MARGIN = 34;

const HUES: readonly Hue[] = ['accent', 'bad', 'warn', 'violet', 'teal', 'muted'];

export function Definitions({ id }: { readonly id: string }): ReactElement {
  return (
    <defs>
      {HUES.map((hue) => (
        <Fragment key={hue}>
          <pattern
            id={`${id}-hatch-${hue}`}
            width={6}
            height={6}
            patternUnits="userSpaceOnUse"
            patternTransform="rotate(45)"
          >
            <path d="M3 0V6" stroke={colour(hue)} strokeOpacity={0.3} strokeWidth={1.5} />
          </pattern>
          <marker
            id={`${id}-head-${hue}`}
            viewBox="0 0 8 8"
            refX={7}
            refY={4}
            markerWidth={7}
            markerHeight={7}
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0 0L8 4L0 8z" fill={colour(hue)} />
          </marker>
        </Fragment>
      ))}
      <pattern id={`${id}-zigzag-bad`} width={6} height={6} patternUnits="userSpaceOnUse">
        <path d="M0 5L3 1L6 5" fill="none" stroke={colour('bad')} strokeOpacity={0.4} />
      </pattern>
    </defs>
  );
}

function Gaps({ view }: { readonly view: View }): ReactElement {
  const { gaps, first, last, zoom, rows } = view;
  const wide = gaps.during(first, last).filter(({ left, right }) => (right - left) * zoom >= 3);
  const labelled = thinned(wide, ({ left, right }) => ((left + right) / 2) * zoom, 52);
  return (
    <g>
      {wide.map(({ left, right }, index) => (
        <rect
          key={index}
          x={left * zoom}
          y={SIZES.axis}
          width={(right - left) * zoom}
          height={rows.height - SIZES.axis}
          fill={colour('sunken')}
          opacity={0.7}
        />
      ))}
      {labelled.map(({ left, right, duration }, index) => (
        <text
          key={index}
          x={((left + right) / 2) * zoom}
          y={16}
          textAnchor="middle"
          fontFamily={FONTS.sans}
          fontSize={10.5}
          fill={colour('muted')}
        >
          +{formatDuration(duration)}
        </text>
      ))}
    </g>
  );
}

function Rules({ rows, width }: { readonly rows: Rows; readonly width: number }): ReactElement {
  return (
    <path
      d={[...rows.lanes, ...rows.subjects].map(({ top }) => `M0 ${top + 0.5}H${width}`).join('')}
      stroke={colour('line')}
    />
  );
}

/** Everything that stays put while the learner steps. Shapes are keyed by position, so a far jump reuses their nodes. */
export const Scene = memo(function Scene({ view }: { readonly view: View }): ReactElement {
  const { rows, axis, zoom, id } = view;
  return (
    <>
      <Definitions id={id} />
      <Gaps view={view} />
      <Rules rows={rows} width={axis.width * zoom + END_MARGIN} />
      {rows.lanes.map((row) =>
        isQueue(row.lane) ? (
          <QueueLane key={row.index} view={view} row={row} />
        ) : (
          <ThreadLane key={row.index} view={view} row={row} />
        ),
      )}
      {rows.subjects.map((row) => (
        <SubjectLane key={row.top} view={view} row={row} />
      ))}
      <Arrows view={view} />
      <Marks view={view} />
      <CycleArrows view={view} />
    </>
  );
});

interface LaneNamesProps {
  readonly rows: Rows;
  readonly width: number;
  readonly active?: number;
}

export function LaneNames({ rows, width, active }: LaneNamesProps): ReactElement {
  return (
    <g fontFamily={FONTS.sans} fontSize={12}>
      {rows.lanes.map((row) => (
        <g key={row.index}>
          <title>{row.lane.name}</title>
          {row.index === active && (
            <rect y={row.top} width={width} height={row.height} fill={colour('mark')} />
          )}
          <text
            x={10}
            y={spineOf(row) + 4}
            fontWeight={isQueue(row.lane) ? 400 : 600}
            fill={colour(isQueue(row.lane) ? 'muted' : 'ink')}
          >
            {fitText(row.lane.name, width - 12, 6.2)}
          </text>
        </g>
      ))}
      {rows.subjects.map((row) => (
        <text key={row.top} x={10} y={spineOf(row) + 4} fill={colour('muted')}>
          <title>{row.name}</title>
          {fitText(row.name, width - 12, 6.2)}
        </text>
      ))}
      <Rules rows={rows} width={width} />
    </g>
  );
}

export function laneNamesWidth({ lanes, subjects }: Rows, most: number): number {
  const lengths = [...lanes.map(({ lane }) => lane), ...subjects].map(({ name }) => name.length);
  return Math.min(Math.ceil(Math.max(...lengths, 6) * 6.2) + 20, most);
}
