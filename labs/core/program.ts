import type { Chooser } from './choices';
import type { Diagnosis } from './diagnosis';
import type { Diagnostic, SourceFile, SourcePosition } from './source';
import type { LaneKind, Microseconds, Trace } from './trace';

/** The machine that a program runs on. A schedule carries these, so it replays on its own. */
export interface RunSettings {
  readonly processors: number;
  /** Runs the entry point on a UI thread with a message loop, as a desktop app would. */
  readonly uiThread: boolean;
  /** Offers the `stall` choice, so that no sleep can cure a race. */
  readonly longStalls: boolean;
  /**
   * A long stall ends in time for the learner's own timeouts of at least this length. It is for labs that
   * forbid `elapsed`, and like their rules it stays with the lab: a schedule does not carry it.
   */
  readonly generousTimeoutMilliseconds?: number;
}

export const MOST_PROCESSORS = 64;

export const DEFAULT_SETTINGS: RunSettings = { processors: 4, uiThread: false, longStalls: false };

/**
 * - `block`: a thread waited on a task, lock, signal or other thread.
 * - `sleep`: a thread slept.
 * - `timer`: a delay, timeout or timer was started.
 * - `elapsed`: a delay or timer ran out, or a timed wait gave up. It is tallied where it was started.
 * - `spin`: a loop that changed nothing burned CPU.
 * - `thread`: a dedicated thread was started.
 * - `poolWork`: work was handed to the thread pool by a call such as Task.Run.
 * - `yield`: a method gave up its turn with Task.Yield.
 * - `repeat`: a JavaScript timer or immediate was started again by its own firing, as a polling loop's is.
 * - `leftTimer`: a JavaScript timer that keeps nothing alive was still pending when the program ended.
 * - `leftRegistration`: a callback was still on one of the scenario's tokens when the program ended.
 */
export type ActivityKind =
  | 'block'
  | 'sleep'
  | 'timer'
  | 'elapsed'
  | 'spin'
  | 'thread'
  | 'poolWork'
  | 'yield'
  | 'repeat'
  | 'leftTimer'
  | 'leftRegistration';

/** A tally of one kind of thing done at one place on one thread. A lab's rules read these. */
export interface Activity {
  readonly kind: ActivityKind;
  /** The library member responsible, such as `Task.Result`, `lock`, `Task.Delay` or `setTimeout`. */
  readonly api: string;
  /** Tells apart threads that share a name. */
  readonly threadId: number;
  readonly laneName: string;
  readonly laneKind: LaneKind;
  /** The innermost learner's line on the stack; null when none of the learner's code was on it. */
  readonly learnerAt: SourcePosition | null;
  /** Whether the learner's own code made the call, as opposed to scenario code that it called. */
  readonly direct: boolean;
  readonly count: number;
  /** Virtual time blocked, asleep or spinning, in total; for timers, the delays asked for. */
  readonly duration: Microseconds;
}

export interface RunResult {
  readonly output: string;
  readonly failure: Diagnosis | null;
  readonly warnings: readonly Diagnosis[];
  /** Set when the program ended itself by a call such as Environment.Exit. */
  readonly exit: { readonly code: number; readonly at: SourcePosition | null } | null;
  readonly activities: readonly Activity[];
  /** Totals of the program's own counters: Counter<T>.Add in .NET and performance.mark in JavaScript. */
  readonly counters: Readonly<Record<string, number>>;
  readonly duration: Microseconds;
  readonly steps: number;
  readonly trace: Trace | null;
}

/** Compiled once and run many times; no state survives from one run to the next. */
export interface Program {
  /** Recording a trace never changes the choice points offered or the result. */
  run(chooser: Chooser, settings: RunSettings, recordTrace: boolean): RunResult;
}

export interface Compilation {
  /** Null when any diagnostic is more than a warning. */
  readonly program: Program | null;
  readonly diagnostics: readonly Diagnostic[];
}

export type Compiler = (files: readonly SourceFile[]) => Compilation;
