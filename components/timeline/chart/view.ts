import type { Step, Trace } from '@/labs/core/trace';
import { layAxis, type Axis, type Gap } from '../model/axis';
import { IntervalIndex, type Interval } from '../model/interval-index';
import { arrangeRows, SIZES, type LaneRow, type Rows } from '../model/rows';
import { waitChainsOf, type WaitChain } from '../model/wait-chain';

export interface DrawnEdge extends Interval {
  readonly edge: Trace['edges'][number];
}

/** All that the chart works out once for a trace. */
export interface Drawing {
  readonly trace: Trace;
  readonly rows: Rows;
  readonly axis: Axis;
  readonly edges: IntervalIndex<DrawnEdge>;
  readonly gaps: IntervalIndex<Gap>;
  readonly chains: readonly WaitChain[];
}

/** The part of a drawing to put on the page, and at what size. */
export interface View extends Drawing {
  readonly zoom: number;
  readonly first: Step;
  readonly last: Step;
  /** Starts the ids of this chart's patterns, since a page can hold several charts. */
  readonly id: string;
}

export function prepareDrawing(trace: Trace): Drawing {
  const rows = arrangeRows(trace);
  const axis = layAxis(trace, rows);
  const edges = trace.edges
    .filter(({ from, to }) => from >= 0 && from < to && to < trace.events.length)
    .map((edge) => ({ edge, from: edge.from, to: edge.to + 1 }))
    .sort((a, b) => a.from - b.from);
  const chains = waitChainsOf(trace.waiters);
  return { trace, rows, axis, edges: new IntervalIndex(edges), gaps: new IntervalIndex(axis.gaps), chains };
}

/** The height of the line along which a thread's events are marked. */
export function spineOf({ top }: Pick<LaneRow, 'top'>): number {
  return top + SIZES.padding + SIZES.band / 2 - 1;
}

/** A step can be stretched to make room for a label. Its mark stays at its start, but a failure is at the very end. */
export function xOfStep({ trace, axis, zoom }: Pick<View, 'trace' | 'axis' | 'zoom'>, step: Step): number {
  const inset = Math.min((axis.ends[step] - axis.starts[step]) / 2, 6);
  return (trace.events[step].kind === 'failure' ? axis.ends[step] - inset : axis.starts[step] + inset) * zoom;
}

/** Drops what would be drawn over its neighbour, so a long run seen whole costs no more than a short one. */
export function thinned<T>(items: readonly T[], xOf: (item: T) => number, spacing: number): T[] {
  let next = -Infinity;
  return items.filter((item) => {
    const x = xOf(item);
    if (x < next) return false;
    next = x + spacing;
    return true;
  });
}
