import { type Routine, machine } from '../kernel';
import { type Eventually, isRoutine, settle } from '../objects';

/** Goes on with a result: at once if it is there, so that the usual case costs no frame. */
export function andThen<T, TNext>(
  first: Eventually<T>,
  next: (value: T) => Eventually<TNext>,
): Eventually<TNext> {
  return isRoutine(first) ? inSequence(first as Routine<T>, next) : next(first as T);
}

/**
 * The second half of a change to an unsynchronised collection. Another thread may step first,
 * which makes stale whatever the first half read.
 */
export function afterSwitch<T>(finish: () => T): Eventually<T> {
  return machine.access() ? inSequence(letOthersStep(), finish) : finish();
}

function* letOthersStep(): Routine<void> {
  yield;
}

function* inSequence<T, TNext>(first: Routine<T>, next: (value: T) => Eventually<TNext>): Routine<TNext> {
  return yield* settle(next(yield* first));
}
