import { Collection } from '../collections/collection';
import { type Comparer, areEqual } from '../collections/comparers';
import { ListObject } from '../collections/list';
import type { Routine } from '../kernel';
import {
  ArrayObject,
  type DelegateObject,
  type TypeArguments,
  defaultValue,
  virtualMember,
} from '../objects';
import { elementIndex } from '../system/arguments';
import { type Flow, type Operators, PREDICATE, SOURCE, sequenceContains, piped } from './operator';

const CONTAINS = virtualMember<boolean>('ICollection<T>', 'Contains');

type Predicate = DelegateObject | undefined;
type Pick = 'First' | 'Last' | 'Single';

/** The items of an array or a list, which LINQ reaches by index instead of by enumerating. */
function indexable(source: unknown): readonly unknown[] | undefined {
  return source instanceof ArrayObject || source instanceof ListObject ? source.items : undefined;
}

/** Visits the elements that match, until the visitor returns false. */
function eachMatch(
  flow: Flow,
  source: unknown,
  predicate: Predicate,
  visit: (element: unknown) => boolean | void,
): Routine<void> {
  if (!predicate) return flow.each(source, visit);
  return flow.each(source, (element) =>
    piped(flow.apply(predicate, element), (matches) => !matches || visit(element)),
  );
}

/** Undefined if there is no such element. */
function* find(which: Pick, flow: Flow, source: unknown, predicate: Predicate): Routine<unknown> {
  let found: unknown;
  const items = which === 'Last' && indexable(source);
  if (items) return yield* findBackwards(flow, items, predicate);
  yield* eachMatch(flow, source, predicate, (element) => {
    if (which === 'Single' && found !== undefined)
      sequenceContains(`more than one ${predicate ? 'matching ' : ''}element`);
    found = element;
    return which !== 'First';
  });
  return found;
}

function* findBackwards(flow: Flow, items: readonly unknown[], predicate: Predicate): Routine<unknown> {
  for (let index = items.length - 1; index >= 0; index--) {
    if (!predicate || (yield* flow.apply(predicate, items[index]))) return items[index];
  }
  return undefined;
}

function picking(which: Pick): Operators {
  return {
    *[`TSource ${which}<TSource>(${SOURCE}, ~${PREDICATE})`](
      flow: Flow,
      source: unknown,
      predicate: Predicate,
    ) {
      const found = yield* find(which, flow, source, predicate);
      return found === undefined
        ? sequenceContains(predicate ? 'no matching element' : 'no elements')
        : found;
    },
    *[`TSource ${which}OrDefault<TSource>(${SOURCE}, ~${PREDICATE}, ~TSource defaultValue)`](
      flow: Flow,
      source: unknown,
      predicate: Predicate,
      fallback: unknown,
      { TSource }: TypeArguments,
    ) {
      const found = yield* find(which, flow, source, predicate);
      return found === undefined ? (fallback ?? defaultValue(TSource)) : found;
    },
  };
}

function* elementAt(flow: Flow, source: unknown, index: number): Routine<unknown> {
  let found: unknown;
  if (index < 0 || indexable(source)) return indexable(source)?.[index];
  yield* flow.each(source, (element) => {
    if (index-- === 0) found = element;
    return index >= 0;
  });
  return found;
}

function* count(flow: Flow, source: unknown, predicate: Predicate): Routine<number> {
  const known = source instanceof Collection ? source.count : indexable(source)?.length;
  if (known !== undefined && !predicate) return known;
  let total = 0;
  yield* eachMatch(flow, source, predicate, () => void total++);
  return total;
}

function* every(
  flow: Flow,
  source: unknown,
  test: (element: unknown) => Routine<boolean>,
  wanted: boolean,
): Routine<boolean> {
  let holds = true;
  yield* flow.each(source, (element) => piped(test(element), (result) => (holds = result === wanted)));
  return holds;
}

export const elementOperators: Operators = {
  ...picking('First'),
  ...picking('Last'),
  ...picking('Single'),
  *[`TSource ElementAt<TSource>(${SOURCE}, int index)`](flow: Flow, source: unknown, index: number) {
    const found = yield* elementAt(flow, source, index);
    return found === undefined ? elementIndex(index, 0) : found;
  },
  *[`TSource ElementAtOrDefault<TSource>(${SOURCE}, int index)`](
    flow: Flow,
    source: unknown,
    index: number,
    { TSource }: TypeArguments,
  ) {
    return (yield* elementAt(flow, source, index)) ?? defaultValue(TSource);
  },
  [`int Count<TSource>(${SOURCE}, ~${PREDICATE})`]: count,
  *[`long LongCount<TSource>(${SOURCE}, ~${PREDICATE})`](flow: Flow, source: unknown, predicate: Predicate) {
    return BigInt(yield* count(flow, source, predicate));
  },
  *[`bool Any<TSource>(${SOURCE}, ~${PREDICATE})`](flow: Flow, source: unknown, predicate: Predicate) {
    return (yield* find('First', flow, source, predicate)) !== undefined;
  },
  [`bool All<TSource>(${SOURCE}, ${PREDICATE})`]: (flow: Flow, source: unknown, predicate: DelegateObject) =>
    every(flow, source, (element) => flow.apply(predicate, element), true),
  *[`bool Contains<TSource>(${SOURCE}, TSource value, ~IEqualityComparer<TSource> comparer)`](
    flow: Flow,
    source: unknown,
    value: unknown,
    comparer: Comparer,
  ) {
    // A set answers by its own comparer.
    if (comparer === undefined && CONTAINS.isImplementedBy(source))
      return yield* CONTAINS.call(source, value);
    return !(yield* every(flow, source, (element) => areEqual(element, value, comparer), false));
  },
};
