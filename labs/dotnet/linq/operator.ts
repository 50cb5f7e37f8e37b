import { Collection } from '../collections/collection';
import type { Routine } from '../kernel';
import {
  type DelegateObject,
  type Eventually,
  type RuntimeType,
  type TypeArguments,
  exception,
  isRoutine,
} from '../objects';

export interface Cursor {
  /** Gives undefined at the end. */
  next(): Routine<unknown>;
  close(): Routine<unknown>;
}

/** How an operator reads, produces and calls, so that one body serves both IEnumerable and IAsyncEnumerable. */
export interface Flow {
  /** The visitor returns false to stop. */
  each(source: unknown, visit: (element: unknown) => Eventually<boolean | void>): Routine<void>;
  /** For a sequence that is read in step with another. */
  open(source: unknown): Routine<Cursor>;
  /** `yield return`. Gives false when nothing more is wanted, so a visitor can return it as it is. */
  emit(element: unknown): Routine<boolean>;
  apply<T = unknown>(delegate: DelegateObject, ...args: unknown[]): Routine<T>;
}

/** Takes the flow, one argument for each parameter, and the type arguments. */
export type OperatorBody = (flow: Flow, ...args: never[]) => Routine<unknown>;

/** Keyed by the signature in Enumerable, without `static`. One that returns IEnumerable is lazy. */
export type Operators = Readonly<Record<string, OperatorBody | Operator>>;

export interface Operator {
  readonly body: OperatorBody;
  /** The element type of a lazy result, where that is not simply TResult or TSource. */
  readonly element?: (types: TypeArguments) => RuntimeType;
  /** Checks that are made at the call, before any enumeration. */
  readonly check?: (...args: never[]) => void;
}

export const SOURCE = 'this IEnumerable<TSource> source';
export const PREDICATE = 'Func<TSource, bool> predicate';
export const KEY_SELECTOR = 'Func<TSource, TKey> keySelector';

/**
 * Runs a step and hands on its result, in one frame, so either may emit. A visitor is written with this, not as a nested `function*`,
 * for which V8 would build a new prototype and shape each time the operator ran.
 */
export function* piped<T, TResult>(
  step: Routine<T>,
  next: (value: T) => Eventually<TResult>,
): Routine<TResult> {
  const result = next(yield* step);
  return (isRoutine(result) ? yield* result : result) as TResult;
}

export function* collect(flow: Flow, source: unknown): Routine<unknown[]> {
  if (source instanceof Collection) return source.toItems();
  const elements: unknown[] = [];
  yield* flow.each(source, (element) => void elements.push(element));
  return elements;
}

export function* emitAll(flow: Flow, elements: Iterable<unknown>): Routine<boolean> {
  for (const element of elements) if (!(yield* flow.emit(element))) return false;
  return true;
}

/** Produces a whole sequence, and says whether more is wanted after it. */
export function* emitEach(
  flow: Flow,
  source: unknown,
  shape?: (element: unknown) => Routine<unknown>,
): Routine<boolean> {
  let isWanted = true;
  const emit = (element: unknown): Routine<boolean> => piped(flow.emit(element), (more) => (isWanted = more));
  yield* flow.each(source, shape ? (element) => piped(shape(element), emit) : emit);
  return isWanted;
}

/** The element as a selector that may be missing gives it. */
export function* selected(
  flow: Flow,
  selector: DelegateObject | undefined,
  element: unknown,
): Routine<unknown> {
  return selector ? yield* flow.apply(selector, element) : element;
}

/** Calls a delegate with the element, and with its index too if it takes one. */
export function indexing<T>(
  flow: Flow,
  delegate: DelegateObject,
  isIndexed: boolean,
): (element: unknown) => Routine<T> {
  let index = 0;
  return (element) =>
    isIndexed ? flow.apply<T>(delegate, element, index++) : flow.apply<T>(delegate, element);
}

export function sequenceContains(what: string): never {
  throw exception('InvalidOperationException', `Sequence contains ${what}`);
}
