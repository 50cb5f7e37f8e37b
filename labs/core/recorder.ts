import { LIMITS } from './limits';
import type { SourcePosition } from './source';
import type {
  Arrival,
  CounterSeries,
  Edge,
  EventKind,
  FrameSpan,
  Lane,
  LaneKind,
  Microseconds,
  QueueEntry,
  StateSpan,
  Step,
  Subject,
  SubjectChange,
  Trace,
  TraceEvent,
  Waiter,
} from './trace';

const STILL_OPEN = -1;

/**
 * Builds a trace. Every change takes effect at the next event, so a model makes the change first and
 * then records the event that tells of it. Past the limit of events, only a failure is still recorded.
 */
export class TraceRecorder {
  private readonly lanes: Lane[] = [];
  private readonly events: TraceEvent[] = [];
  private readonly states: StateSpan[] = [];
  private readonly frames: FrameSpan[] = [];
  private readonly entries: QueueEntry[] = [];
  private readonly subjects: Subject[] = [];
  private readonly edges: Edge[] = [];
  private readonly counters = new Map<string, CounterSeries>();
  private readonly openStates: (StateSpan | null)[] = [];
  private readonly topFrames: number[] = [];

  constructor(
    private readonly model: Trace['model'],
    private readonly now: () => Microseconds,
  ) {}

  get nextStep(): Step {
    return this.events.length;
  }

  /** Once true, a model may skip the work of describing events. */
  get full(): boolean {
    return this.events.length >= LIMITS.traceEvents.most;
  }

  addLane(name: string, kind: LaneKind): number {
    this.openStates.push(null);
    this.topFrames.push(-1);
    return this.lanes.push({ name, kind }) - 1;
  }

  renameLane(lane: number, name: string, kind: LaneKind): void {
    this.lanes[lane] = { name, kind };
  }

  event(kind: EventKind, lane: number, at: SourcePosition | null, text = ''): Step {
    if (this.full && kind !== 'failure') return this.events.length - 1;
    return this.events.push({ kind, time: this.now(), lane, frame: this.topFrames[lane], at, text }) - 1;
  }

  /** Null ends the thread. Repeating the current state does nothing. */
  setState(lane: number, state: StateSpan['state'] | null, label = ''): void {
    if (this.full) return;
    const open = this.openStates[lane];
    if (open?.state === state && open.label === label) return;
    const time = this.now();
    if (open) {
      open.to = this.nextStep;
      open.end = time;
    }
    const next = state && { lane, state, label, from: this.nextStep, to: STILL_OPEN, start: time, end: time };
    if (next) this.states.push(next);
    this.openStates[lane] = next;
  }

  enter(lane: number, label: string, owner: FrameSpan['owner'], arrival: Arrival | null = null): void {
    if (this.full) return;
    const parent = this.topFrames[lane];
    const depth = parent < 0 ? 0 : this.frames[parent].depth + 1;
    const frame = { lane, parent, depth, label, owner, arrival, from: this.nextStep, to: STILL_OPEN };
    this.topFrames[lane] = this.frames.push(frame) - 1;
  }

  leave(lane: number): void {
    if (this.full) return;
    const frame = this.frames[this.topFrames[lane]];
    frame.to = this.nextStep;
    this.topFrames[lane] = frame.parent;
  }

  enqueue(lane: number, label: string, due: Microseconds | null = null): QueueEntry {
    const entry: QueueEntry = { lane, label, from: this.nextStep, to: STILL_OPEN, due, fate: 'pending' };
    if (!this.full) this.entries.push(entry);
    return entry;
  }

  dequeue(entry: QueueEntry, fate: 'ran' | 'cancelled'): void {
    if (this.full) return;
    entry.to = this.nextStep;
    entry.fate = fate;
  }

  addSubject(name: string, kind: Subject['kind'], state: string, tone: SubjectChange['tone']): Subject {
    const subject: Subject = { name, kind, changes: [{ step: this.nextStep, state, tone }] };
    if (!this.full) this.subjects.push(subject);
    return subject;
  }

  change(subject: Subject, state: string, tone: SubjectChange['tone']): void {
    if (!this.full) subject.changes.push({ step: this.nextStep, state, tone });
  }

  edge(from: Step, to: Step, kind: Edge['kind']): void {
    if (!this.full) this.edges.push({ from, to, kind });
  }

  count(name: string, amount: number): void {
    if (this.full) return;
    const series = this.counters.get(name) ?? { name, increments: [] };
    series.increments.push({ step: this.nextStep, amount });
    this.counters.set(name, series);
  }

  finish(waiters: readonly Waiter[] = []): Trace {
    const duration = this.now();
    for (const span of this.openStates) if (span) span.end = duration;
    for (const intervals of [this.states, this.frames, this.entries]) {
      for (const interval of intervals) if (interval.to === STILL_OPEN) interval.to = this.nextStep;
    }
    const { model, lanes, events, states, frames, entries, subjects, edges } = this;
    const counters = [...this.counters.values()];
    return {
      model,
      duration,
      lanes,
      events,
      states,
      frames,
      entries,
      subjects,
      edges,
      waiters,
      counters,
      truncated: this.full,
    };
  }
}
