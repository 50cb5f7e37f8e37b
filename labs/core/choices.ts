import type { SourcePosition } from './source';

/** Where a thread that can run stands. */
export interface Standing {
  readonly name: string;
  /** Null before it has reached any of the program's code. */
  readonly at: SourcePosition | null;
}

/**
 * A moment at which a run could go more than one way.
 * Models reuse one object for every point, so a chooser must not keep it.
 */
export interface ChoicePoint {
  /**
   * - `thread`: which ready thread steps, or which due timer fires, next.
   * - `order`: any other pick, such as which of two racing timers is first or which waiter wakes.
   * - `stall`: option 0 carries on; option 1 holds the running thread back for longer than any sleep.
   */
  readonly kind: 'thread' | 'order' | 'stall';
  /**
   * The actor (a thread or a timer) behind each option; two or more. Ids are small, never negative
   * and handed out in order of creation. Option 0 is what the real runtime most likely does.
   */
  readonly actors: readonly number[];
  /** The actor that took the last step, whether or not it can go on; -1 if there is none. */
  readonly running: number;
  /** A number, never negative, that tells apart the source lines at which the running actor can stand. */
  readonly site?: number;
  /** An option in the learner's words; for a thread, what follows its name. Only a person scheduling by hand asks. */
  describe(option: number): string;
  /** Null for an option that is no thread. Models without threads leave it out. */
  standing?(option: number): Standing | null;
  /** Equal for the points that are met between one step of the program and the next. */
  readonly moment?: number;
}

/** Returned by `pick` to end the run on the spot, with the trace so far and no diagnosis. */
export const PAUSE = -1;

/** Everything undetermined in a run comes from here, so a run is a pure function of program and chooser. */
export interface Chooser {
  /** Returns an index into `point.actors`, or PAUSE. */
  pick(point: ChoicePoint): number;
  /** Returns an integer from 0 up to but excluding `bound` (at most 2^32), for Random and Math.random. */
  draw(bound: number): number;
}
