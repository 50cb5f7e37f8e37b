import type { ReactElement } from 'react';
import type { Edge } from '@/labs/core/trace';
import { SIZES } from '../model/rows';
import { colour, EDGE_HUES } from './palette';
import { spineOf, thinned, xOfStep, type View } from './view';

const HEAD_CLEARANCE = 5;

function pathOf(view: View, { from, to, kind }: Edge): string | null {
  const { trace, rows } = view;
  const source = rows.byIndex.get(trace.events[from].lane);
  const target = rows.byIndex.get(trace.events[to].lane);
  if (!source || !target) return null;
  const [x1, y1, x2, y2] = [xOfStep(view, from), spineOf(source), xOfStep(view, to), spineOf(target)];

  const arrived = target.frames.during(to).findLast((box) => box.from === to && box.frame.arrival);
  const frameTop = arrived && target.top + SIZES.padding + SIZES.band + arrived.depth * SIZES.frame;
  if (frameTop && (kind === 'inlined' || source.top < target.top)) {
    return `M${x1} ${y1}C${x1} ${(y1 + frameTop) / 2} ${x2} ${(y1 + frameTop) / 2} ${x2} ${frameTop - 1}`;
  }
  if (source === target) return `M${x1} ${y1 - 3}C${x1} ${y1 - 15} ${x2} ${y1 - 17} ${x2} ${y1 - 4}`;
  const end = y2 - Math.sign(y2 - y1) * HEAD_CLEARANCE;
  return `M${x1} ${y1}C${x1} ${(y1 + end) / 2} ${x2} ${(y1 + end) / 2} ${x2} ${end}`;
}

export function Arrow({
  view,
  edge,
  strong = false,
}: {
  readonly view: View;
  readonly edge: Edge;
  readonly strong?: boolean;
}): ReactElement | null {
  const path = pathOf(view, edge);
  const hue = EDGE_HUES[edge.kind];
  return path === null ? null : (
    <path
      d={path}
      fill="none"
      stroke={colour(hue)}
      strokeWidth={strong ? 2 : 1.25}
      opacity={strong ? 1 : 0.6}
      strokeDasharray={hue === 'muted' ? '3 3' : undefined}
      markerEnd={`url(#${view.id}-head-${hue})`}
    />
  );
}

/** From each completion to what it resumed. Those from timers and thread starts show only at their own steps. */
export function Arrows({ view }: { readonly view: View }): ReactElement {
  const edges = view.edges
    .during(view.first, view.last)
    .filter(({ edge }) => edge.kind !== 'timer' && edge.kind !== 'started');
  return (
    <g>
      {thinned(edges, ({ from }) => xOfStep(view, from), view.zoom < 0.3 ? 12 : 0).map(({ edge }, index) => (
        <Arrow key={index} view={view} edge={edge} />
      ))}
    </g>
  );
}

/** At the right-hand end, from each thread in a deadlock to the next, which may be itself. */
export function CycleArrows({ view }: { readonly view: View }): ReactElement {
  const { rows, axis, zoom, id } = view;
  const chain = view.chains.at(0);
  const lanes = chain?.closed
    ? chain.links.flatMap(({ lane }) => (lane === null ? [] : (rows.byIndex.get(lane) ?? [])))
    : [];
  const x = axis.width * zoom;
  return (
    <g fill="none" stroke={colour('bad')} strokeWidth={1.75}>
      {lanes.map((row, index) => {
        const y1 = spineOf(row) + 4;
        const y2 = spineOf(lanes[(index + 1) % lanes.length]) - 4;
        const [reach, flare] = lanes.length === 1 ? [30, 16] : [y2 > y1 ? 24 : 38, 0];
        const path = `M${x} ${y1}C${x + reach} ${y1 + flare} ${x + reach} ${y2 - flare} ${x + 2} ${y2}`;
        return <path key={index} d={path} markerEnd={`url(#${id}-head-bad)`} />;
      })}
    </g>
  );
}
