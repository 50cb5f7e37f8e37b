import type { Standing } from '../core/choices';
import type { Diagnosis } from '../core/diagnosis';
import type { Trace } from '../core/trace';

/** One run, as a person sees it. */
export interface RunReport {
  readonly output: string;
  readonly failure: Diagnosis | null;
  readonly warnings: readonly Diagnosis[];
  readonly schedule: string;
  readonly trace: Trace | null;
  /** How often the schedule departs from the likeliest order of threads and timers. */
  readonly switches: number;
}

/**
 * How a stored schedule fared against today's program and model.
 * `refound` means that it no longer fits, and that a search found the same kind of failure again.
 */
export type ScheduleFit = 'exact' | 'refound' | 'lost';

export interface ReplayReport {
  readonly fit: ScheduleFit;
  /** When the fit is `lost`, this is the likeliest run instead. */
  readonly run: RunReport;
}

export interface Outcome {
  readonly output: string;
  readonly failure: Diagnosis | null;
  readonly warnings: readonly Diagnosis[];
  readonly count: number;
  readonly schedule: string;
}

export interface ExploreReport {
  readonly schedules: number;
  /** Most frequent first. */
  readonly outcomes: readonly Outcome[];
  /**
   * Set when a systematic search ran every schedule with at most `switches` departures from the
   * likeliest one; `all` says that the program has no other schedules.
   */
  readonly coverage: { readonly switches: number; readonly all: boolean } | null;
  /** The search used up its budget, of steps or of output, before it had tried as many schedules as were asked for. */
  readonly cutShort: boolean;
}

export interface CheckReport {
  readonly passed: boolean;
  /** How many were tried; a check ends at its first failure. */
  readonly schedules: number;
  /** The shrunk failing run or, on a pass, the likeliest run. */
  readonly run: RunReport;
}

/** One thing that can go next in a run that is scheduled by hand. */
export interface SteerOption {
  /** The same for one thread or timer throughout the run. */
  readonly actor: number;
  /** For a thread, what follows its name. Backticks mark code. */
  readonly text: string;
  readonly thread: Standing | null;
  /** Added to the report's picks, these take the option. */
  readonly picks: readonly number[];
  /** Or these stall the thread, if the model allows that now. */
  readonly stallPicks: readonly number[] | null;
}

/** A run that a person schedules by hand, as far as their picks go. */
export interface SteerReport {
  readonly run: RunReport;
  /** The option taken at every choice point so far. */
  readonly picks: readonly number[];
  /** What can go next; null once the run has ended. */
  readonly options: readonly SteerOption[] | null;
  /** Whether the program has asked for a random value, so that another seed may change the run. */
  readonly drew: boolean;
}

export interface Progress {
  readonly done: number;
  readonly total: number;
}
