import type { SourcePosition } from '@/labs/core/source';
import type {
  FrameSpan,
  Lane,
  QueueEntry,
  StateSpan,
  Step,
  Subject,
  SubjectChange,
  Trace,
} from '@/labs/core/trace';
import { countBefore, IntervalIndex } from './interval-index';

/** No panel lists more, so that a step costs the same however large the run. */
const MOST_LISTED = 24;

export interface Listing<T> {
  readonly shown: readonly T[];
  readonly total: number;
}

export interface StackMoment {
  readonly lane: Lane;
  readonly active: boolean;
  readonly state: StateSpan | null;
  /** Innermost first. */
  readonly frames: Listing<{ readonly frame: FrameSpan; readonly at: SourcePosition | null }>;
}

export interface Moment {
  readonly stacks: Listing<StackMoment>;
  readonly queues: readonly { readonly lane: Lane; readonly entries: Listing<QueueEntry> }[];
  /** Newest first. */
  readonly subjects: Listing<{ readonly subject: Subject; readonly change: SubjectChange }>;
  readonly output: { readonly earlierLines: boolean; readonly text: string };
}

function listing<T, U>(items: readonly T[], present: (item: T) => U): Listing<U> {
  return { shown: items.slice(0, MOST_LISTED).map(present), total: items.length };
}

export function isQueue({ kind }: Lane): boolean {
  return kind === 'queue' || kind === 'timers';
}

/** Indexes a trace once, to answer what the stacks, queues, tasks and output were at any step. */
export function indexMoments(trace: Trace): (step: Step) => Moment {
  const { events, frames, lanes, subjects } = trace;
  const states = new IntervalIndex(trace.states);
  const openFrames = new IntervalIndex(
    frames.map(({ from, to, lane }, index) => ({ from, to, lane, index })),
  );
  const entries = new IntervalIndex(trace.entries);
  const usedLanes = new Set(trace.entries.map(({ lane }) => lane));
  const outputSteps: Step[] = [];
  const stepsInFrame: Step[][] = [];
  events.forEach(({ kind, frame, at }, step) => {
    if (kind === 'output') outputSteps.push(step);
    // A failure points at the line to blame, which need not be where its frame stands.
    if (frame >= 0 && at && kind !== 'failure') (stepsInFrame[frame] ??= []).push(step);
  });

  function positionIn(frame: number, step: Step): SourcePosition | null {
    const steps = stepsInFrame[frame] ?? [];
    return events[steps[countBefore(steps.length, (index) => steps[index] <= step) - 1]]?.at ?? null;
  }

  function stacksAt(step: Step): Moment['stacks'] {
    const active = events[step].lane;
    const byLane = new Map<number, { state: StateSpan | null; stack: number[] }>();
    for (const state of states.during(step)) byLane.set(state.lane, { state, stack: [] });
    for (const { lane, index } of openFrames.during(step)) {
      if (!byLane.has(lane)) byLane.set(lane, { state: null, stack: [] });
      byLane.get(lane)?.stack.push(index);
    }
    const rank = (lane: number, stack: readonly number[]): number =>
      lane === active ? 0 : stack.length > 0 ? 1 : 2;
    const ordered = [...byLane].sort(
      ([a, first], [b, second]) => rank(a, first.stack) - rank(b, second.stack) || a - b,
    );
    return listing(ordered, ([lane, { state, stack }]) => ({
      lane: lanes[lane],
      active: lane === active,
      state,
      frames: listing(stack.reverse(), (index) => ({ frame: frames[index], at: positionIn(index, step) })),
    }));
  }

  function queuesAt(step: Step): Moment['queues'] {
    const waiting = entries.during(step).sort((a, b) => (a.due ?? 0) - (b.due ?? 0));
    return [...usedLanes]
      .sort((a, b) => a - b)
      .map((lane) => ({
        lane: lanes[lane],
        entries: listing(
          waiting.filter((entry) => entry.lane === lane),
          (entry) => entry,
        ),
      }));
  }

  function subjectsAt(step: Step): Moment['subjects'] {
    const total = countBefore(subjects.length, (index) => subjects[index].changes[0].step <= step);
    const shown = subjects.slice(Math.max(total - MOST_LISTED, 0), total).map((subject) => {
      const { changes } = subject;
      return {
        subject,
        change: changes[countBefore(changes.length, (index) => changes[index].step <= step) - 1],
      };
    });
    return { shown: shown.reverse(), total };
  }

  function outputAt(step: Step): Moment['output'] {
    const written = countBefore(outputSteps.length, (index) => outputSteps[index] <= step);
    const first = Math.max(written - 4 * MOST_LISTED, 0);
    const text = outputSteps.slice(first, written).map((at) => events[at].text);
    return { earlierLines: first > 0, text: text.join('') };
  }

  return (step) => ({
    stacks: stacksAt(step),
    queues: queuesAt(step),
    subjects: subjectsAt(step),
    output: outputAt(step),
  });
}
