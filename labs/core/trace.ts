import type { SourcePosition, SourceRole } from './source';

/** Virtual time since the run began. */
export type Microseconds = number;

/** An index into `Trace.events`. Intervals are half open: `from` is inside, `to` is not. */
export type Step = number;

/** `main` is also JavaScript's one call stack. `queue` and `timers` lanes hold entries, not spans. */
export type LaneKind = 'main' | 'ui' | 'pool' | 'thread' | 'queue' | 'timers';

export interface Lane {
  readonly name: string;
  readonly kind: LaneKind;
}

/** What a thread is doing over an interval. A lane's state spans never overlap. */
export interface StateSpan {
  readonly lane: number;
  /** `waiting` is idle for lack of work, and `stalled` is held back by the checker. */
  readonly state: 'running' | 'spinning' | 'blocked' | 'sleeping' | 'waiting' | 'stalled';
  /** What it is blocked on or waiting for; empty while it runs. */
  readonly label: string;
  readonly from: Step;
  to: Step;
  readonly start: Microseconds;
  end: Microseconds;
}

/** How a continuation or callback came to run, and the rule that sent it that way. */
export interface Arrival {
  readonly how: 'inlined' | 'posted' | 'queued' | 'microtask' | 'timer';
  readonly why: string;
}

/** One stay of a call on a stack. An async method has one for each stretch between awaits. */
export interface FrameSpan {
  readonly lane: number;
  /** The index of the frame beneath it on the stack, or -1. */
  readonly parent: number;
  readonly depth: number;
  readonly label: string;
  /** `library` frames are the few runtime calls that matter, such as a SetResult with code inlined in it. */
  readonly owner: SourceRole | 'library';
  readonly arrival: Arrival | null;
  readonly from: Step;
  to: Step;
}

/** A job's stay in a queue, or a timer's life. */
export interface QueueEntry {
  readonly lane: number;
  readonly label: string;
  /** The event at `from` is what queued it. */
  readonly from: Step;
  to: Step;
  /** When a timer was meant to fire; it ran late by the time of step `to` less this. */
  readonly due: Microseconds | null;
  fate: 'ran' | 'cancelled' | 'pending';
}

/** Something that the program made or used, with each state that it passed through. */
export interface Subject {
  name: string;
  /** A `subscription` is an event handler or a token registration that the learner's code added. */
  readonly kind: 'task' | 'promise' | 'lock' | 'signal' | 'subscription';
  readonly changes: SubjectChange[];
}

export interface SubjectChange {
  readonly step: Step;
  /** In the runtime's own words: `RanToCompletion`, `rejected`, `held by Reader`, `set`. */
  readonly state: string;
  readonly tone: 'pending' | 'good' | 'bad' | 'neutral';
}

export type EventKind =
  | 'line'
  | 'output'
  | 'start'
  | 'end'
  | 'await'
  | 'resume'
  | 'complete'
  | 'enqueue'
  | 'timer'
  | 'block'
  | 'wake'
  | 'signal'
  | 'unheard'
  | 'spin'
  | 'stall'
  | 'count'
  | 'throw'
  | 'failure';

export interface TraceEvent {
  readonly kind: EventKind;
  readonly time: Microseconds;
  readonly lane: number;
  /** The innermost open frame on the lane, or -1. */
  readonly frame: number;
  readonly at: SourcePosition | null;
  /** One sentence of the story. For `output` it is the text written, and for `line` it is empty. */
  readonly text: string;
}

/** Joins a cause, such as a completion, to what it resumed or woke, or an ambient value to where it was read. */
export interface Edge {
  readonly from: Step;
  readonly to: Step;
  readonly kind: Arrival['how'] | 'woke' | 'started' | 'flowed';
}

/** A party that was stuck when the run failed. Following `waitsFor` round to the start is a deadlock. */
export interface Waiter {
  /** A thread or a suspended async call. */
  readonly name: string;
  /** The lane of a blocked thread; null for a suspended call, which holds none. */
  readonly lane: number | null;
  readonly at: SourcePosition | null;
  /** The event at which it began to wait. */
  readonly step: Step;
  /** What it needs, as a noun phrase: `the task from LoadAsync`. */
  readonly needs: string;
  /** Why only `waitsFor` can give it that, or why nobody can. */
  readonly because: string;
  /** Indexes into `Trace.waiters`; empty when nothing left can release it. */
  readonly waitsFor: readonly number[];
}

/** The moments at which one of the program's counters rose, for throughput. */
export interface CounterSeries {
  readonly name: string;
  readonly increments: { readonly step: Step; readonly amount: number }[];
}

/** Plain data: all that the timeline knows of a run. Whatever is open at the end has `to` = events.length. */
export interface Trace {
  readonly model: 'dotnet' | 'eventloop';
  readonly duration: Microseconds;
  readonly lanes: readonly Lane[];
  readonly events: readonly TraceEvent[];
  readonly states: readonly StateSpan[];
  readonly frames: readonly FrameSpan[];
  readonly entries: readonly QueueEntry[];
  readonly subjects: readonly Subject[];
  readonly edges: readonly Edge[];
  readonly waiters: readonly Waiter[];
  readonly counters: readonly CounterSeries[];
  /** The run went on past the limit of timeline events, and only its start and its failure are here. */
  readonly truncated: boolean;
}
