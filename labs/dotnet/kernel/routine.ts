import type { Frame } from './frame';

/** Yielded to take the frame off its thread unfinished. Whoever pushed the frame receives it. */
export const SUSPEND = Symbol('suspend');

/**
 * A call in progress. It yields a routine or a frame to call it, nothing to let the scheduler in,
 * or SUSPEND. The trampoline sends back the callee's result, or throws its exception in.
 */
export type Routine<T = void> = Generator<Routine<unknown> | Frame | typeof SUSPEND | undefined, T, unknown>;

/** Each generator function has a shape of its own, so looking these up on every routine would be slow. */
export const { next: sendTo, throw: throwInto }: Routine<unknown> = (function* () {})();
