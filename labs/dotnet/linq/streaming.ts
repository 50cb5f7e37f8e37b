import { type Routine, machine } from '../kernel';
import {
  type DelegateObject,
  type TypeArguments,
  argumentOutOfRange,
  arrayOf,
  arrayType,
  box,
  cast,
  defaultValue,
  elementTypeOf,
  intType,
  isInstance,
  libraryType,
  tupleOf,
  type RangeObject,
} from '../objects';
import { shuffled } from '../system/random';
import { type Flow, type Operators, SOURCE, collect, emitAll, emitEach, indexing, piped } from './operator';

/** The operators whose delegate may also take the element's index. */
function withDelegate(isIndexed: boolean): Operators {
  const from = isIndexed ? 'TSource, int' : 'TSource';
  return {
    [`IEnumerable<TResult> Select<TSource, TResult>(${SOURCE}, Func<${from}, TResult> selector)`]: (
      flow: Flow,
      source: unknown,
      selector: DelegateObject,
    ) => emitEach(flow, source, indexing(flow, selector, isIndexed)),
    [`IEnumerable<TSource> Where<TSource>(${SOURCE}, Func<${from}, bool> predicate)`](
      flow: Flow,
      source: unknown,
      predicate: DelegateObject,
    ) {
      const test = indexing<boolean>(flow, predicate, isIndexed);
      return flow.each(source, (element) => piped(test(element), (passes) => !passes || flow.emit(element)));
    },
    [`IEnumerable<TSource> TakeWhile<TSource>(${SOURCE}, Func<${from}, bool> predicate)`](
      flow: Flow,
      source: unknown,
      predicate: DelegateObject,
    ) {
      const test = indexing<boolean>(flow, predicate, isIndexed);
      return flow.each(source, (element) => piped(test(element), (passes) => passes && flow.emit(element)));
    },
    [`IEnumerable<TSource> SkipWhile<TSource>(${SOURCE}, Func<${from}, bool> predicate)`](
      flow: Flow,
      source: unknown,
      predicate: DelegateObject,
    ) {
      const test = indexing<boolean>(flow, predicate, isIndexed);
      let isSkipping = true;
      return flow.each(source, function* (element) {
        isSkipping &&= yield* test(element);
        return isSkipping || (yield* flow.emit(element));
      });
    },
    [`IEnumerable<TResult> SelectMany<TSource, TResult>(${SOURCE}, Func<${from}, IEnumerable<TResult>> selector)`]:
      (flow: Flow, source: unknown, selector: DelegateObject) =>
        flatten(flow, source, indexing(flow, selector, isIndexed)),
    [`IEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(${SOURCE}, Func<${from}, IEnumerable<TCollection>> collectionSelector, Func<TSource, TCollection, TResult> resultSelector)`]:
      (flow: Flow, source: unknown, selector: DelegateObject, result: DelegateObject) =>
        flatten(flow, source, indexing(flow, selector, isIndexed), result),
  };
}

function flatten(
  flow: Flow,
  source: unknown,
  select: (element: unknown) => Routine<unknown>,
  result?: DelegateObject,
): Routine<void> {
  return flow.each(source, (outer) =>
    piped(select(outer), (inners) =>
      emitEach(flow, inners, result && ((inner) => flow.apply(result, outer, inner))),
    ),
  );
}

/** A source of its own, which a program can make as long as it likes, so each element costs a step. */
function* generate(flow: Flow, count: number, elementAt: (index: number) => unknown): Routine<void> {
  for (let index = 0; index < count && (yield* flow.emit(elementAt(index))); index++)
    if (machine.iterate()) yield;
}

function* reverse(flow: Flow, source: unknown): Routine<void> {
  yield* emitAll(flow, (yield* collect(flow, source)).reverse());
}

function check(isValid: boolean, name: string): void {
  if (!isValid) throw argumentOutOfRange(name);
}

export const streamingOperators: Operators = {
  ...withDelegate(false),
  ...withDelegate(true),
  'IEnumerable<int> Range(int start, int count)': {
    check: (start: number, count: number) => check(count >= 0 && start + count <= 2 ** 31, 'count'),
    element: () => intType,
    body: (flow: Flow, start: number, count: number) => generate(flow, count, (index) => start + index),
  },
  'IEnumerable<TResult> Repeat<TResult>(TResult element, int count)': {
    check: (_element: unknown, count: number) => check(count >= 0, 'count'),
    body: (flow: Flow, element: unknown, count: number) => generate(flow, count, () => element),
  },
  'IEnumerable<TResult> Empty<TResult>()': (flow: Flow) => emitAll(flow, []),
  *[`IEnumerable<TSource> Take<TSource>(${SOURCE}, int count)`](flow: Flow, source: unknown, count: number) {
    if (count <= 0) return;
    yield* flow.each(source, (element) => piped(flow.emit(element), (more) => more && --count > 0));
  },
  *[`IEnumerable<TSource> Take<TSource>(${SOURCE}, Range range)`](
    flow: Flow,
    source: unknown,
    { start, end }: RangeObject,
  ) {
    if (start.isFromEnd || end.isFromEnd) {
      const all = yield* collect(flow, source);
      const [from, to] = [start, end].map(({ isFromEnd, value }) =>
        Math.max(isFromEnd ? all.length - value : value, 0),
      );
      return yield* emitAll(flow, all.slice(from, to));
    }
    let seen = 0;
    if (start.value >= end.value) return;
    yield* flow.each(
      source,
      (element) => seen++ < start.value || piped(flow.emit(element), (more) => more && seen < end.value),
    );
  },
  [`IEnumerable<TSource> Skip<TSource>(${SOURCE}, int count)`]: (
    flow: Flow,
    source: unknown,
    count: number,
  ) => flow.each(source, (element) => count-- > 0 || flow.emit(element)),
  *[`IEnumerable<TSource> TakeLast<TSource>(${SOURCE}, int count)`](
    flow: Flow,
    source: unknown,
    count: number,
  ) {
    if (count > 0) yield* emitAll(flow, (yield* collect(flow, source)).slice(-count));
  },
  [`IEnumerable<TSource> SkipLast<TSource>(${SOURCE}, int count)`](
    flow: Flow,
    source: unknown,
    count: number,
  ) {
    const held: unknown[] = [];
    return flow.each(source, (element) => held.push(element) <= count || flow.emit(held.shift()));
  },
  *'IEnumerable<TSource> Concat<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second)'(
    flow: Flow,
    first: unknown,
    second: unknown,
  ) {
    if (yield* emitEach(flow, first)) yield* emitEach(flow, second);
  },
  *[`IEnumerable<TSource> Append<TSource>(${SOURCE}, TSource element)`](
    flow: Flow,
    source: unknown,
    element: unknown,
  ) {
    if (yield* emitEach(flow, source)) yield* flow.emit(element);
  },
  *[`IEnumerable<TSource> Prepend<TSource>(${SOURCE}, TSource element)`](
    flow: Flow,
    source: unknown,
    element: unknown,
  ) {
    if (yield* flow.emit(element)) yield* emitEach(flow, source);
  },
  [`IEnumerable<TSource> Reverse<TSource>(${SOURCE})`]: reverse,
  *[`IEnumerable<TSource> Shuffle<TSource>(${SOURCE})`](flow: Flow, source: unknown) {
    yield* emitAll(
      flow,
      shuffled(yield* collect(flow, source), (bound) => machine.draw(bound)),
    );
  },
  *[`IEnumerable<TSource> DefaultIfEmpty<TSource>(${SOURCE}, ~TSource defaultValue)`](
    flow: Flow,
    source: unknown,
    fallback: unknown,
    { TSource }: TypeArguments,
  ) {
    let isEmpty = true;
    yield* flow.each(source, (element) => {
      isEmpty = false;
      return flow.emit(element);
    });
    if (isEmpty) yield* flow.emit(fallback === undefined ? defaultValue(TSource) : fallback);
  },
  [`IEnumerable<TSource[]> Chunk<TSource>(${SOURCE}, int size)`]: {
    check: (_source: unknown, size: number) => check(size >= 1, 'size'),
    element: ({ TSource }) => arrayType(TSource),
    *body(flow: Flow, source: unknown, size: number, { TSource }: TypeArguments) {
      const chunk: unknown[] = [];
      const emitChunk = (): Routine<boolean> => flow.emit(arrayOf(TSource, chunk.splice(0)));
      yield* flow.each(source, (element) => chunk.push(element) < size || emitChunk());
      if (chunk.length > 0) yield* emitChunk();
    },
  },
  [`IEnumerable<(int Index, TSource Item)> Index<TSource>(${SOURCE})`]: {
    element: ({ TSource }) => libraryType('ValueTuple', intType, TSource),
    body(flow: Flow, source: unknown, { TSource }: TypeArguments) {
      let index = 0;
      return flow.each(source, (element) => flow.emit(tupleOf([intType, TSource], [index++, element])));
    },
  },
};

function eachBoxed(
  flow: Flow,
  source: unknown,
  visit: (element: unknown) => boolean | Routine<boolean>,
): Routine<void> {
  const type = elementTypeOf(source);
  return flow.each(source, (element) => visit(box(element, type)));
}

export const synchronousOperators: Operators = {
  // Without this one, an array would go to the Reverse of spans, which works in place.
  'IEnumerable<TSource> Reverse<TSource>(this TSource[] source)': reverse,
  'IEnumerable<TResult> Cast<TResult>(this IEnumerable source)': (
    flow: Flow,
    source: unknown,
    { TResult }: TypeArguments,
  ) => eachBoxed(flow, source, (element) => flow.emit(cast(element, TResult))),
  'IEnumerable<TResult> OfType<TResult>(this IEnumerable source)': (
    flow: Flow,
    source: unknown,
    { TResult }: TypeArguments,
  ) =>
    eachBoxed(flow, source, (element) => !isInstance(element, TResult) || flow.emit(cast(element, TResult))),
};
