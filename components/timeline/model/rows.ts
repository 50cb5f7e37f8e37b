import type { FrameSpan, Lane, QueueEntry, StateSpan, Step, Trace } from '@/labs/core/trace';
import { IntervalIndex, type Interval } from './interval-index';
import { isQueue } from './moment';
import { groupSubjects, type Spell } from './subject-groups';

export const SIZES = { axis: 24, band: 20, frame: 21, nestingInset: 3, entry: 17, padding: 5 } as const;

const MOST_THREADS = 24;
const DEEPEST_FRAME = 6;
const MOST_ENTRY_ROWS = 6;

/** In microseconds. A thread pool's queue is only worth a lane if something waited longer than this in it. */
const BRIEF_WAIT = 10_000;

export interface DrawnFrame extends Interval {
  readonly frame: FrameSpan;
  readonly depth: number;
  /** How many levels of drawn frames lie inside it. */
  inside: number;
}

export interface DrawnEntry extends Interval {
  readonly entry: QueueEntry;
  readonly row: number;
}

export interface LaneRow {
  readonly index: number;
  readonly lane: Lane;
  readonly top: number;
  readonly height: number;
  readonly states: IntervalIndex<StateSpan>;
  readonly frames: IntervalIndex<DrawnFrame>;
  readonly entries: IntervalIndex<DrawnEntry>;
}

export interface SubjectRow {
  readonly name: string;
  readonly top: number;
  readonly spells: IntervalIndex<Spell>;
}

export interface Rows {
  readonly subjects: readonly SubjectRow[];
  readonly lanes: readonly LaneRow[];
  readonly byIndex: ReadonlyMap<number, LaneRow>;
  readonly hiddenThreads: number;
  readonly height: number;
}

/** Props, and calls in which nothing notable happens, would bury the few frames that tell the story. */
function drawnFrames({ frames, events, subjects }: Trace): DrawnFrame[] {
  const notable = new Set<number>();
  const births = new Set(subjects.map(({ changes }) => changes[0].step - 1));
  for (const [step, { kind, frame }] of events.entries()) {
    if (kind === 'line' && !(births.has(step) && frames[frame]?.owner === 'learner')) continue;
    for (let index = frame; index >= 0 && !notable.has(index); index = frames[index].parent)
      notable.add(index);
  }

  const drawn: DrawnFrame[] = [];
  const enclosing: (readonly DrawnFrame[])[] = [];
  frames.forEach((frame, index) => {
    const outer = enclosing[frame.parent] ?? [];
    const { from, to, owner, arrival } = frame;
    const worthDrawing =
      owner === 'prop' ? arrival?.how === 'inlined' : notable.has(index) || arrival !== null;
    enclosing[index] = outer;
    if (!worthDrawing || from === to || outer.length > DEEPEST_FRAME) return;
    const box = { frame, from, to, depth: outer.length, inside: 0 };
    for (const around of outer) around.inside = Math.max(around.inside, box.depth - around.depth);
    enclosing[index] = [...outer, box];
    drawn.push(box);
  });
  return drawn;
}

/** A prop's timeout that never ran out would only crowd the learner's timers. */
function isWatchdog({ events, frames }: Trace, { from, fate }: QueueEntry): boolean {
  return fate === 'cancelled' && frames[events[from]?.frame]?.owner === 'prop';
}

function packEntries(entries: readonly QueueEntry[]): DrawnEntry[] {
  const freeFrom: Step[] = [];
  return entries.map((entry) => {
    const free = freeFrom.findIndex((step) => step <= entry.from);
    const row = free >= 0 ? free : Math.min(freeFrom.length, MOST_ENTRY_ROWS - 1);
    freeFrom[row] = Math.max(freeFrom[row] ?? 0, entry.to);
    return { entry, row, from: entry.from, to: entry.to };
  });
}

function groupByLane<T>(items: readonly T[], laneOf: (item: T) => number): T[][] {
  const groups: T[][] = [];
  for (const item of items) (groups[laneOf(item)] ??= []).push(item);
  return groups;
}

function isWorthALane({ model, events }: Trace, lane: Lane, entries: readonly QueueEntry[]): boolean {
  if (model === 'eventloop' || lane.kind === 'timers') return true;
  return entries.some(
    ({ from, to }) => to >= events.length || events[to].time - events[from].time > BRIEF_WAIT,
  );
}

const KIND_ORDER: readonly Lane['kind'][] = ['main', 'ui', 'thread', 'pool', 'queue', 'timers'];

/** Chooses the lanes worth drawing and stacks them from top to bottom. */
export function arrangeRows(trace: Trace): Rows {
  const states = groupByLane(trace.states, ({ lane }) => lane);
  const frames = groupByLane(drawnFrames(trace), ({ frame }) => frame.lane);
  const entries = groupByLane(
    trace.entries.filter((entry) => entry.to > entry.from && !isWatchdog(trace, entry)),
    ({ lane }) => lane,
  );
  const eventful = new Set(trace.events.map(({ lane }) => lane));
  const crucial = new Set([trace.events.at(-1)?.lane, ...trace.waiters.slice(0, 8).map(({ lane }) => lane)]);

  const all = trace.lanes.map((lane, index) => ({ lane, index }));
  const threads = all.filter(({ lane, index }) => !isQueue(lane) && eventful.has(index));
  const shownThreads = threads.filter(({ index }, place) => place < MOST_THREADS || crucial.has(index));
  const queues = all
    .filter(({ lane, index }) => entries[index] && isWorthALane(trace, lane, entries[index]))
    .slice(0, MOST_THREADS);

  let top: number = SIZES.axis;
  const lanes = [...shownThreads, ...queues]
    .sort((a, b) => KIND_ORDER.indexOf(a.lane.kind) - KIND_ORDER.indexOf(b.lane.kind))
    .map(({ lane, index }): LaneRow => {
      const boxes = frames[index] ?? [];
      const packed = packEntries(entries[index] ?? []);
      const levels = boxes.reduce((most, { depth }) => Math.max(most, depth + 1), 0);
      const entryRows = packed.reduce((most, { row }) => Math.max(most, row + 1), 0);
      const content = isQueue(lane)
        ? entryRows * SIZES.entry
        : SIZES.band + levels * (SIZES.frame + SIZES.nestingInset);
      const height = content + 2 * SIZES.padding;
      top += height;
      return {
        index,
        lane,
        top: top - height,
        height,
        states: new IntervalIndex(states[index] ?? []),
        frames: new IntervalIndex(boxes),
        entries: new IntervalIndex(packed),
      };
    });
  const byIndex = new Map(lanes.map((row) => [row.index, row]));
  const subjects = groupSubjects(trace).map(({ name, spells }): SubjectRow => {
    const row = { name, top, spells: new IntervalIndex(spells) };
    top += spells.reduce((most, spell) => Math.max(most, spell.row + 1), 1) * SIZES.entry + 2 * SIZES.padding;
    return row;
  });
  return { lanes, subjects, byIndex, hiddenThreads: threads.length - shownThreads.length, height: top };
}
