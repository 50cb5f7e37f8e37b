import { type Routine, sendTo } from '../kernel/routine';

/** What any implementation, slot or delegate returns: its result, or a routine that the caller must yield. */
export type Eventually<T> = T | Routine<T>;

/** Code of either kind, with its parameters left unchecked. */
export type Callable = (...args: unknown[]) => unknown;

export function isRoutine(value: unknown): value is Routine<unknown> {
  return typeof value === 'object' && value !== null && (value as Routine<unknown>).next === sendTo;
}

/** `yield* settle(result)` runs it as a frame of its own if it is a routine. */
export function* settle<T>(result: Eventually<T>): Routine<T> {
  return (isRoutine(result) ? yield result : result) as T;
}
