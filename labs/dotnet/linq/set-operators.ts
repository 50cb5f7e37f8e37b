import type { Comparer } from '../collections/comparers';
import { HashTable } from '../collections/key-table';
import type { Routine } from '../kernel';
import { type DelegateObject, settle } from '../objects';
import { type Flow, KEY_SELECTOR, type Operators, SOURCE, selected, piped } from './operator';

type Selector = DelegateObject | undefined;

/** Produces the elements whose keys pass the test, and says whether more is wanted. */
function* emitWhere(
  flow: Flow,
  source: unknown,
  keyOf: Selector,
  test: (key: unknown) => Routine<boolean>,
): Routine<boolean> {
  let isWanted = true;
  const emit = (element: unknown): Routine<boolean> => piped(flow.emit(element), (more) => (isWanted = more));
  yield* flow.each(source, (element) =>
    piped(piped(selected(flow, keyOf, element), test), (passes) => !passes || emit(element)),
  );
  return isWanted;
}

function* tableOf(flow: Flow, keys: unknown, comparer: Comparer): Routine<HashTable> {
  const table = new HashTable(comparer);
  yield* flow.each(keys, (key) => piped(table.include(key), () => true));
  return table;
}

function* union(flow: Flow, sources: readonly unknown[], keyOf: Selector, comparer: Comparer): Routine<void> {
  const seen = new HashTable(comparer);
  for (const source of sources)
    if (!(yield* emitWhere(flow, source, keyOf, (key) => seen.include(key)))) return;
}

function* except(
  flow: Flow,
  first: unknown,
  second: unknown,
  keyOf: Selector,
  comparer: Comparer,
): Routine<void> {
  const seen = yield* tableOf(flow, second, comparer);
  yield* emitWhere(flow, first, keyOf, (key) => seen.include(key));
}

function* intersect(
  flow: Flow,
  first: unknown,
  second: unknown,
  keyOf: Selector,
  comparer: Comparer,
): Routine<void> {
  const wanted = yield* tableOf(flow, second, comparer);
  yield* emitWhere(flow, first, keyOf, function* (key) {
    return wanted.remove(yield* settle(wanted.locate(key)));
  });
}

const BY_ELEMENT = '~IEqualityComparer<TSource> comparer';
const BY_KEY = `${KEY_SELECTOR}, ~IEqualityComparer<TKey> comparer`;

function combining(name: string, second: string, combine: typeof except): Operators {
  const first = 'this IEnumerable<TSource> first';
  return {
    [`IEnumerable<TSource> ${name}<TSource>(${first}, IEnumerable<TSource> second, ${BY_ELEMENT})`]: (
      flow: Flow,
      left: unknown,
      right: unknown,
      comparer: Comparer,
    ) => combine(flow, left, right, undefined, comparer),
    [`IEnumerable<TSource> ${name}By<TSource, TKey>(${first}, IEnumerable<${second}> second, ${BY_KEY})`]:
      combine,
  };
}

export const setOperators: Operators = {
  [`IEnumerable<TSource> Distinct<TSource>(${SOURCE}, ${BY_ELEMENT})`]: (
    flow: Flow,
    source: unknown,
    comparer: Comparer,
  ) => union(flow, [source], undefined, comparer),
  [`IEnumerable<TSource> DistinctBy<TSource, TKey>(${SOURCE}, ${BY_KEY})`]: (
    flow: Flow,
    source: unknown,
    keyOf: Selector,
    comparer: Comparer,
  ) => union(flow, [source], keyOf, comparer),
  ...combining('Union', 'TSource', (flow, first, second, keyOf, comparer) =>
    union(flow, [first, second], keyOf, comparer),
  ),
  ...combining('Except', 'TKey', except),
  ...combining('Intersect', 'TKey', intersect),
};
