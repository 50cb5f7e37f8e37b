import type { Routine } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import { type Members, overloads, family } from '../../library/overloads';
import {
  argumentException,
  type DelegateObject,
  enumerate,
  invoke,
  libraryType,
  required,
  toText,
  type TypeArguments,
} from '../../objects';
import { declareEnumerator } from '../collection';
import type { Comparer } from '../comparers';
import { DictionaryObject, dictionaryReadingMembers, PAIR, readValue } from '../dictionary';
import { SortedTable } from '../key-table';
import type { Pair } from '../key-value-pair';
import { changed, emptyLike, HashOrderedTable, withTable } from './copying';
import { FROZEN, IMMUTABLE } from './factories';
import { Sequence } from './sequences';

type Pairs = readonly Pick<Pair, 'key' | 'value'>[];

function* addAll(self: DictionaryObject, pairs: Pairs): Routine<DictionaryObject> {
  const result = yield* changed(self, pairs);
  if (result.count === self.count + pairs.length) return result;
  // Some key came twice, which is allowed only with the same value.
  let grown = self;
  for (const pair of pairs) {
    const next = yield* changed(grown, [pair]);
    if (next !== grown && next.count === grown.count) {
      const key = yield* toText(pair.key, self.type.argument(0));
      throw argumentException(
        null,
        `An element with the same key but a different value already exists. Key: '${key}'`,
      );
    }
    grown = next;
  }
  return grown;
}

const frozenColumns: Members = family(['key', 'value'] as const, (part) => {
  const name = part === 'key' ? 'Key' : 'Value';
  return {
    [`ImmutableArray<T${name}> ${name}s { get; }`]: ({ table }: DictionaryObject, types: TypeArguments) =>
      new Sequence(
        libraryType('ImmutableArray', types[`T${name}`]),
        [...table.entries()].map((entry) => entry[part]),
      ),
  };
});

function changingMembers(own: string): Members {
  return {
    'bool IsEmpty { get; }': (self: DictionaryObject) => self.count === 0,
    [`${own} Add(TKey key, TValue value)`]: (self: DictionaryObject, key: unknown, value: unknown) =>
      addAll(self, [{ key, value }]),
    [`${own} SetItem(TKey key, TValue value)`]: (self: DictionaryObject, key: unknown, value: unknown) =>
      changed(self, [{ key, value }]),
    *[`${own} SetItems(IEnumerable<${PAIR}> items)`](
      self: DictionaryObject,
      pairs: unknown,
    ): Routine<unknown> {
      return yield* changed(self, yield* enumerate<Pair>(required(pairs, 'items')));
    },
    [`${own} Remove(TKey ${own.includes('Sorted') ? 'value' : 'key'})`]: (
      self: DictionaryObject,
      key: unknown,
    ) => changed(self, [{ key }]),
    *[`${own} RemoveRange(IEnumerable<TKey> keys)`](self: DictionaryObject, keys: unknown): Routine<unknown> {
      return yield* changed(
        self,
        (yield* enumerate(required(keys, 'keys'))).map((key) => ({ key })),
      );
    },
    [`${own} Clear()`]: (self: DictionaryObject) => withTable(self, emptyLike(self.table)),
  };
}

function declareDictionary(
  name: 'ImmutableDictionary' | 'ImmutableSortedDictionary' | 'FrozenDictionary',
): TypeDeclaration[] {
  const own = `${name}<TKey, TValue>`;
  const [isFrozen, isSorted] = [name.startsWith('Frozen'), name.includes('Sorted')];
  const namespace = isFrozen ? FROZEN : IMMUTABLE;
  const comparerType = `I${isSorted ? '' : 'Equality'}Comparer<TKey>`;
  const comparer = isFrozen ? `${comparerType} comparer = null` : `~${comparerType} keyComparer`;
  const empty = (given: Comparer, { TKey, TValue, TElement }: TypeArguments): DictionaryObject =>
    new DictionaryObject(
      libraryType(name, TKey, TValue ?? TElement),
      new (isSorted ? SortedTable : HashOrderedTable)(given),
    );
  const fill = isFrozen ? changed<DictionaryObject> : addAll;
  function* fromPairs(source: unknown, given: Comparer, types: TypeArguments): Routine<DictionaryObject> {
    return yield* fill(empty(given, types), yield* enumerate<Pair>(required(source, 'source')));
  }
  function* bySelectors(
    source: unknown,
    keyOf: DelegateObject,
    valueOf: DelegateObject,
    given: Comparer,
    types: TypeArguments,
  ): Routine<DictionaryObject> {
    const pairs = [];
    for (const item of yield* enumerate(required(source, 'source')))
      pairs.push({ key: yield* invoke(keyOf, item), value: yield* invoke(valueOf, item) });
    return yield* addAll(empty(given, types), pairs);
  }
  const column = isFrozen ? 'ImmutableArray' : 'IEnumerable';
  const value = isFrozen ? 'TElement' : 'TValue';
  return [
    declareType(
      namespace,
      `${isFrozen ? 'abstract' : 'sealed'} class ${own} : IReadOnlyDictionary<TKey, TValue>`,
      {
        [isFrozen ? `static ${own} Empty { get; }` : `static readonly ${own} Empty`]: (
          types: TypeArguments,
        ) => empty(null, types),
        ...dictionaryReadingMembers(`${column}<TKey>`, `${column}<TValue>`, `${own}.Enumerator`),
        'TValue this[TKey key] { get; }': readValue,
        ...(isFrozen ? frozenColumns : changingMembers(own)),
      },
    ),
    declareEnumerator(namespace, `${name}\`2`, PAIR),
    declareType(
      namespace,
      `static class ${name}`,
      overloads({
        ...(!isFrozen && {
          [`static ${own} Create<TKey, TValue>(${comparer})`]: empty,
          [`static ${own} CreateRange<TKey, TValue>(IEnumerable<${PAIR}> items)`]: (
            pairs: unknown,
            types: TypeArguments,
          ) => fromPairs(pairs, null, types),
        }),
        [`static ${own} To${name}<TKey, TValue>(this IEnumerable<${PAIR}> source, ${comparer})`]: fromPairs,
        [`static ${name}<TKey, ${value}> To${name}<TSource, TKey, ${value}>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, ${value}> elementSelector, ${comparer})`]:
          bySelectors,
      }),
    ),
  ];
}

export const immutableDictionaryTypes: readonly TypeDeclaration[] = (
  ['ImmutableDictionary', 'ImmutableSortedDictionary', 'FrozenDictionary'] as const
).flatMap(declareDictionary);
