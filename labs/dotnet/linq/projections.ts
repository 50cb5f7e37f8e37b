/**
 * .NET calls the selector of a Select only for the elements that it needs, and reaches those of a list by index.
 * A program can tell when the selector has effects, such as starting a task.
 */
import { ListObject } from '../collections/list';
import { type Routine, machine } from '../kernel';
import {
  ArrayObject,
  type DelegateObject,
  type Eventually,
  forEach,
  invoke,
  IteratorEnumerator,
  produce,
  type RuntimeType,
  SequenceObject,
  settle,
  arrayOf,
} from '../objects';

interface Indexed {
  readonly count: () => number;
  readonly at: (index: number) => Eventually<unknown>;
}

/** A Select over a sequence that can only be enumerated. */
interface Selected {
  readonly source: unknown;
  readonly selector: DelegateObject;
}

/** A lazy sequence with a shorter way to one of its elements. */
class Projection extends SequenceObject {
  constructor(
    element: RuntimeType,
    body: () => Routine<void>,
    readonly shape: Indexed | Selected,
  ) {
    super(element, () => new IteratorEnumerator(element, body()));
  }
}

function indexedOf(source: unknown): Indexed | null {
  if (source instanceof Projection) return 'at' in source.shape ? source.shape : null;
  if (!(source instanceof ArrayObject || source instanceof ListObject)) return null;
  return { count: () => source.items.length, at: (index) => source.items[index] };
}

function* selectAt(whole: Indexed, selector: DelegateObject, index: number): Routine<unknown> {
  return yield* invoke(selector, yield* settle(whole.at(index)));
}

function windowOn(whole: Indexed, start: number, most: number): Indexed {
  return {
    count: () => Math.max(Math.min(whole.count() - start, most), 0),
    at: (index) => whole.at(start + index),
  };
}

/** Unlike the list's own enumerator, this does not notice a change to it. */
function* produceEach(indexed: Indexed): Routine<void> {
  for (let index = 0; ; index++) {
    if (machine.access()) yield;
    if (index >= indexed.count()) return;
    yield produce(yield* settle(indexed.at(index)));
  }
}

/** The result of a lazy operator, if it has such a way. `body` enumerates it as usual. */
export function projectionOf(
  signature: string,
  [source, argument]: readonly unknown[],
  element: RuntimeType,
  body: () => Routine<void>,
): Projection | null {
  if (signature.includes(' Range('))
    return new Projection(element, body, {
      count: () => argument as number,
      at: (index) => (source as number) + index,
    });
  const whole = indexedOf(source);
  if (signature.includes(' Select<') && !signature.includes('int,')) {
    const selector = argument as DelegateObject;
    return new Projection(
      element,
      body,
      whole ? { count: whole.count, at: (index) => selectAt(whole, selector, index) } : { source, selector },
    );
  }
  if (!whole || typeof argument !== 'number' || !/ (Skip|Take)</.test(signature)) return null;
  const part = signature.includes('Skip')
    ? windowOn(whole, Math.max(argument, 0), Infinity)
    : windowOn(whole, 0, argument);
  return new Projection(element, () => produceEach(part), part);
}

/** The element at an index, or with none the last. Empty if there is no such element. */
function* findElement(shape: Indexed | Selected, wanted: number | undefined): Routine<unknown[]> {
  if ('at' in shape) {
    const index = wanted ?? shape.count() - 1;
    return index >= 0 && index < shape.count() ? [yield* settle(shape.at(index))] : [];
  }
  let found: unknown;
  let seen = 0;
  yield* forEach(shape.source, (element) => {
    if (wanted === undefined || seen === wanted) found = element;
    return seen++ !== wanted;
  });
  return found === undefined ? [] : [yield* invoke(shape.selector, found)];
}

/** The arguments of an operator that gives one value, with its source cut down to as little as decides the answer. */
export function* narrowed(signature: string, args: readonly unknown[]): Routine<readonly unknown[]> {
  const [source, argument, ...rest] = args;
  if (!(source instanceof Projection)) return args;
  const { shape } = source;
  const only = (items: unknown[]): ArrayObject => arrayOf(source.type.argument(0), items);
  if (signature.includes(' ElementAt'))
    return [only(yield* findElement(shape, argument as number)), 0, ...rest];
  if (argument !== undefined) return args;
  if (/ Last(OrDefault)?</.test(signature))
    return [only(yield* findElement(shape, undefined)), argument, ...rest];
  return signature.includes(' Any<') && 'at' in shape
    ? [only(shape.count() > 0 ? [null] : []), argument, ...rest]
    : args;
}
