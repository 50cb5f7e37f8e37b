import { type Comparer, sequencesEqual } from '../collections/comparers';
import { DictionaryObject } from '../collections/dictionary';
import { HashTable } from '../collections/key-table';
import type { Pair } from '../collections/key-value-pair';
import { Keyed } from '../collections/keyed';
import { listOf } from '../collections/list';
import { includeAll } from '../collections/sets';
import type { Routine } from '../kernel';
import {
  type DelegateObject,
  type RuntimeType,
  type TupleObject,
  type TypeArguments,
  arrayOf,
  libraryType,
  settle,
} from '../objects';
import { type Flow, KEY_SELECTOR, type Operators, SOURCE, collect, selected } from './operator';

const KEY_COMPARER = '~IEqualityComparer<TKey> comparer';

function* toDictionary(
  flow: Flow,
  source: unknown,
  split: (element: never) => Routine<readonly unknown[]> | readonly unknown[],
  comparer: Comparer,
  types: { TKey: RuntimeType; TValue: RuntimeType },
): Routine<DictionaryObject> {
  const dictionary = new DictionaryObject(
    libraryType('Dictionary', types.TKey, types.TValue),
    new HashTable(comparer),
  );
  yield* flow.each(source, function* (element) {
    const parts = split(element as never);
    const [key, value] = 'length' in parts ? parts : yield* parts;
    yield* settle(dictionary.add(key, value, types));
  });
  return dictionary;
}

function bySelectors(
  flow: Flow,
  source: unknown,
  keyOf: DelegateObject,
  valueOf: DelegateObject | undefined,
  comparer: Comparer,
  types: TypeArguments,
): Routine<unknown> {
  function* split(element: unknown): Routine<unknown[]> {
    return [yield* flow.apply(keyOf, element), yield* selected(flow, valueOf, element)];
  }
  return toDictionary(flow, source, split, comparer, {
    TKey: types.TKey,
    TValue: types.TElement ?? types.TSource,
  });
}

export const conversionOperators: Operators = {
  *[`TSource[] ToArray<TSource>(${SOURCE})`](flow: Flow, source: unknown, { TSource }: TypeArguments) {
    return arrayOf(TSource, yield* collect(flow, source));
  },
  *[`List<TSource> ToList<TSource>(${SOURCE})`](flow: Flow, source: unknown, { TSource }: TypeArguments) {
    return listOf(TSource, yield* collect(flow, source));
  },
  *[`HashSet<TSource> ToHashSet<TSource>(${SOURCE}, ~IEqualityComparer<TSource> comparer)`](
    flow: Flow,
    source: unknown,
    comparer: Comparer,
    { TSource }: TypeArguments,
  ) {
    const set = new Keyed(libraryType('HashSet', TSource), new HashTable(comparer));
    yield* includeAll(set, yield* collect(flow, source));
    return set;
  },
  [`Dictionary<TKey, TSource> ToDictionary<TSource, TKey>(${SOURCE}, ${KEY_SELECTOR}, ${KEY_COMPARER})`]: (
    flow: Flow,
    source: unknown,
    keyOf: DelegateObject,
    comparer: Comparer,
    types: TypeArguments,
  ) => bySelectors(flow, source, keyOf, undefined, comparer, types),
  [`Dictionary<TKey, TElement> ToDictionary<TSource, TKey, TElement>(${SOURCE}, ${KEY_SELECTOR}, Func<TSource, TElement> elementSelector, ${KEY_COMPARER})`]:
    bySelectors,
  [`Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(this IEnumerable<KeyValuePair<TKey, TValue>> source, ${KEY_COMPARER})`]:
    (flow: Flow, source: unknown, comparer: Comparer, { TKey, TValue }: TypeArguments) =>
      toDictionary(flow, source, ({ key, value }: Pair) => [key, value], comparer, { TKey, TValue }),
  [`Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(this IEnumerable<(TKey Key, TValue Value)> source, ${KEY_COMPARER})`]:
    (flow: Flow, source: unknown, comparer: Comparer, { TKey, TValue }: TypeArguments) =>
      toDictionary(flow, source, ({ items }: TupleObject) => items, comparer, { TKey, TValue }),
  *'bool SequenceEqual<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second, ~IEqualityComparer<TSource> comparer)'(
    flow: Flow,
    first: unknown,
    second: unknown,
    comparer: Comparer,
  ) {
    return yield* sequencesEqual(yield* collect(flow, first), yield* collect(flow, second), comparer);
  },
};
