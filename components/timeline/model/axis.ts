import type { FrameSpan, Microseconds, Step, Trace } from '@/labs/core/trace';
import { countBefore, type Interval } from './interval-index';
import type { Rows } from './rows';

export const CHARACTER_WIDTH = 6.6;

const MARGIN = 12;
const WIDTHS = { line: 2, beat: 13, stall: 190, stuck: 210, longestLabel: 200 } as const;

/** Anything shorter is a thread switch, not a wait that a learner should notice. */
const SHORTEST_GAP: Microseconds = 900;

/** Repeats of a call get room for their label only near the start and the end of the run. */
const LABELLED_REPEATS = 2;

/** Time that passed between two events. */
export interface Gap extends Interval {
  readonly left: number;
  readonly right: number;
  readonly duration: Microseconds;
}

/**
 * The horizontal axis, at its natural zoom. Steps get equal room whatever they cost, and the time between
 * them grows only with its logarithm, so a microsecond's race and a minute's wait fit in one picture.
 */
export interface Axis {
  /** Where each step begins; one more gives the right-hand end. */
  readonly starts: Float64Array;
  /** Where each step ends, before any gap. */
  readonly ends: Float64Array;
  readonly gaps: readonly Gap[];
  readonly width: number;
}

/** `brief` leaves out the name of the method's class. */
export function frameLabel({ label, arrival }: FrameSpan, brief = false): string {
  const name = brief ? label.replace(/\b[A-Z]\w*\.(?=[A-Z])/, '') : label;
  return arrival?.how === 'inlined' ? `inlined: ${name}` : name;
}

function roomForLabels(rows: Rows): Map<Step, { from: Step; width: number }[]> {
  const byLabel = new Map<string, Interval[]>();
  const note = (label: string, interval: Interval): void => {
    if (!byLabel.get(label)?.push(interval)) byLabel.set(label, [interval]);
  };
  for (const { frames, entries } of rows.lanes) {
    for (const box of frames.items) {
      const { owner, arrival } = box.frame;
      const label = frameLabel(box.frame, true);
      // The learner's own calls matter most, and the runtime's least.
      if (owner !== 'library') note(owner === 'learner' ? label : label.slice(0, arrival ? 16 : 10), box);
    }
    for (const box of entries.items) note(box.entry.label.slice(0, 12), box);
  }

  for (const { spells } of rows.subjects)
    for (const spell of spells.items) note(spell.label.slice(0, 22), spell);

  const byLastStep = new Map<Step, { from: Step; width: number }[]>();
  for (const [label, intervals] of byLabel) {
    const width = Math.min(label.length * CHARACTER_WIDTH + 24, WIDTHS.longestLabel);
    intervals.sort((a, b) => a.from - b.from);
    for (const { from, to } of [
      ...intervals.slice(0, LABELLED_REPEATS),
      ...intervals.slice(-LABELLED_REPEATS),
    ]) {
      byLastStep.set(to - 1, [...(byLastStep.get(to - 1) ?? []), { from, width }]);
    }
  }
  return byLastStep;
}

export function layAxis(trace: Trace, rows: Rows): Axis {
  const { events, duration, states, waiters } = trace;
  const labels = roomForLabels(rows);
  const beats = events.filter(({ kind }) => kind !== 'line').length;
  const density = Math.max(Math.min(90 / beats, 1), 0.4);
  const starts = new Float64Array(events.length + 1);
  const ends = new Float64Array(events.length);
  const gaps: Gap[] = [];

  const endsStuck =
    waiters.length > 0 || states.some(({ to, state }) => to === events.length && state === 'spinning');

  let x = MARGIN;
  events.forEach(({ kind, time }, step) => {
    // What never ends needs room to be seen, and the failure belongs at the far end of it.
    if (kind === 'failure' && endsStuck) x += WIDTHS.stuck;
    starts[step] = x;
    x += kind === 'stall' ? WIDTHS.stall : (kind === 'line' ? WIDTHS.line : WIDTHS.beat) * density;
    for (const { from, width } of labels.get(step) ?? []) x = Math.max(x, starts[from] + width);
    ends[step] = x;
    const passed = (events[step + 1]?.time ?? duration) - time;
    if (passed < SHORTEST_GAP) return;
    x += Math.min(14 + 17 * Math.log10(passed / SHORTEST_GAP), 80) * (passed < 50_000 ? density : 1);
    gaps.push({ from: step, to: step + 1, left: ends[step], right: x, duration: passed });
  });

  const width = x + (events.at(-1)?.kind === 'failure' ? 0 : MARGIN);
  starts[events.length] = width;
  return { starts, ends, gaps, width };
}

export function stepAt({ starts, ends }: Axis, x: number): Step {
  return Math.max(countBefore(ends.length, (step) => starts[step] <= x) - 1, 0);
}

/** Where a change that took effect at `step` is drawn: before the gap that leads to it, within it, or after. */
export function xAtTime({ events }: Trace, { starts, ends }: Axis, step: Step, time: Microseconds): number {
  if (step === 0 || step >= events.length) return starts[Math.min(step, events.length)];
  const before = events[step - 1].time;
  const share = Math.min(Math.max((time - before) / (events[step].time - before || 1), 0), 1);
  return ends[step - 1] + share * (starts[step] - ends[step - 1]);
}
