import type { Routine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, overloads } from '../library/overloads';
import {
  type Eventually,
  type Ref,
  type RuntimeType,
  type TypeArguments,
  argumentException,
  elementTypeOf,
  enumerate,
  equals,
  exception,
  hiddenType,
  libraryType,
  required,
  settle,
  toText,
  unknownType,
  argumentOutOfRange,
} from '../objects';
import { andThen } from '../system/eventually';
import {
  Collection,
  GENERIC,
  contains,
  copyTo,
  declareEnumerator,
  getEnumerator,
  giveIfAny,
} from './collection';
import { type Comparer, defaultEquality } from './comparers';
import { type Entry, HashTable, type KeyTable, SortedTable, OrderedTable } from './key-table';
import { Pair } from './key-value-pair';
import { Keyed, emptyConstructors } from './keyed';
import { listReadingMembers, readAt, refusedChanges } from './read-only';

export const PAIR = 'KeyValuePair<TKey, TValue>';
export const DICTIONARY_INTERFACES =
  'IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, ICollection';

export class DictionaryObject extends Keyed {
  override elements(): Iterator<unknown> {
    const type = elementTypeOf(this);
    return this.project(({ key, value }) => new Pair(type, key, value));
  }

  override withEntry<T>(key: unknown, act: (entry: Entry) => Eventually<T>): Eventually<T> {
    return super.withEntry(required(key, 'key'), act);
  }

  add(key: unknown, value: unknown, types: TypeArguments): Eventually<void> {
    return this.withEntry(key, (entry) =>
      entry.present ? this.rejectDuplicate(key, value, types) : this.store(entry, value),
    );
  }

  *addAll(pairs: unknown, types: TypeArguments): Routine<void> {
    for (const { key, value } of yield* enumerate<Pair>(pairs)) yield* settle(this.add(key, value, types));
  }

  /** The keys or the values, as a collection of their own. */
  column(type: RuntimeType, select: (entry: Entry) => unknown): Collection {
    return new Column(COLUMN.of(type), this, select);
  }

  protected *rejectDuplicate(key: unknown, value: unknown, { TKey, TValue }: TypeArguments): Routine<void> {
    const isA = (name: string): boolean => this.type.isSubtypeOf(libraryType(name, TKey, TValue));
    const keyText = yield* toText(key, TKey);
    const shown = isA('SortedDictionary') ? `[${keyText}, ${yield* toText(value, TValue)}]` : keyText;
    throw argumentException(
      isA('SortedList') || isA('OrderedDictionary') ? 'key' : null,
      `An item with the same key has already been added. Key: ${shown}`,
    );
  }
}

const keyOf = ({ key }: Entry): unknown => key;

class Column extends Collection {
  constructor(
    type: RuntimeType,
    readonly owner: Keyed,
    readonly select: (entry: Entry) => unknown,
  ) {
    super(type);
  }

  get count(): number {
    return this.owner.count;
  }

  get items(): unknown[] {
    return this.toItems();
  }

  elements(): Iterator<unknown> {
    return this.owner.project(this.select);
  }
}

const COLUMN = hiddenType(GENERIC, 'class KeyCollection<T> : IList<T>, IReadOnlyCollection<T>, ICollection', {
  ...listReadingMembers,
  'bool Contains(T value)': (self: Column, item: unknown) =>
    self.select === keyOf ? self.owner.withEntry(item, (entry) => entry.present) : contains(self, item),
  ...refusedChanges('Mutating a key collection derived from a dictionary is not allowed.'),
});

function* keyNotFound(key: unknown, type: RuntimeType): Routine<never> {
  throw exception(
    'KeyNotFoundException',
    `The given key '${yield* toText(key, type)}' was not present in the dictionary.`,
  );
}

export function readValue(self: DictionaryObject, key: unknown, { TKey }: TypeArguments): unknown {
  return self.withEntry(key, (entry) => (entry.present ? entry.value : keyNotFound(key, TKey)));
}

export const tryAdd = (self: DictionaryObject, key: unknown, value: unknown): Eventually<boolean> =>
  self.withEntry(key, (entry) => !entry.present && andThen(self.store(entry, value), () => true));

const removeKey = (self: DictionaryObject, key: unknown): Eventually<boolean> =>
  self.withEntry(key, (entry) => self.table.remove(entry));

export const takeValue = (
  self: DictionaryObject,
  key: unknown,
  result: Ref,
  { TValue }: TypeArguments,
): Eventually<boolean> =>
  self.withEntry(key, (entry) =>
    giveIfAny(result, self.table.remove(entry) ? entry.value : undefined, TValue),
  );

/** Acts on the entry that has both the key and the value, if there is one. */
export function* ifHolds(
  self: DictionaryObject,
  { key, value }: Pick<Pair, 'key' | 'value'>,
  act: (entry: Entry) => boolean,
): Routine<boolean> {
  for (;;) {
    const entry = yield* settle(self.withEntry(key, (found) => found));
    const seen = entry.value;
    if (!entry.present || !(yield* equals(seen, value))) return false;
    // The program's Equals may have let another thread in.
    if (entry.present && Object.is(entry.value, seen)) return act(entry);
  }
}

export const removePair = (self: DictionaryObject, pair: Pair): Eventually<boolean> =>
  ifHolds(self, pair, (entry) => self.table.remove(entry));

export function dictionaryReadingMembers(
  keys = 'ICollection<TKey>',
  values = 'ICollection<TValue>',
  enumerator = `IEnumerator<${PAIR}>`,
): Members {
  return {
    'int Count { get; }': (self: DictionaryObject) => self.count,
    [`${enumerator} GetEnumerator()`]: getEnumerator,
    [`void ICollection<${PAIR}>.CopyTo(${PAIR}[] array, int index)`]: copyTo,
    [`${keys} Keys { get; }`]: (self: DictionaryObject, { TKey }: TypeArguments) => self.column(TKey, keyOf),
    [`${values} Values { get; }`]: (self: DictionaryObject, { TValue }: TypeArguments) =>
      self.column(TValue, ({ value }) => value),
    'bool ContainsKey(TKey key)': (self: DictionaryObject, key: unknown) =>
      self.withEntry(key, (entry) => entry.present),
    'bool TryGetValue(TKey key, out TValue value)': (
      self: DictionaryObject,
      key: unknown,
      result: Ref,
      { TValue }: TypeArguments,
    ) => self.withEntry(key, (entry) => giveIfAny(result, entry.present ? entry.value : undefined, TValue)),
  };
}

export const dictionaryChangingMembers: Members = {
  'TValue this[TKey key] { get; set; }': {
    get: readValue,
    set: (self: DictionaryObject, key: unknown, value: unknown) =>
      self.withEntry(key, (entry) => self.store(entry, value)),
  },
  'void Clear()': (self: DictionaryObject) => self.table.clear(),
  'void IDictionary<TKey, TValue>.Add(TKey key, TValue value)': add,
  'bool IDictionary<TKey, TValue>.Remove(TKey key)': removeKey,
  [`bool ICollection<${PAIR}>.IsReadOnly { get; }`]: () => false,
  [`void ICollection<${PAIR}>.Add(${PAIR} item)`]: (
    self: DictionaryObject,
    { key, value }: Pair,
    types: TypeArguments,
  ) => self.add(key, value, types),
  [`bool ICollection<${PAIR}>.Contains(${PAIR} item)`]: (self: DictionaryObject, pair: Pair) =>
    ifHolds(self, pair, () => true),
  [`bool ICollection<${PAIR}>.Remove(${PAIR} item)`]: removePair,
};

function add(self: DictionaryObject, key: unknown, value: unknown, types: TypeArguments): Eventually<void> {
  return self.add(key, value, types);
}

function declareDictionary(
  name: string,
  Table: new (comparer: Comparer) => KeyTable,
  members: Members,
): TypeDeclaration {
  const comparer = `~${Table === SortedTable ? 'IComparer' : 'IEqualityComparer'}<TKey> comparer`;
  const copy = (
    self: DictionaryObject,
    source: unknown,
    given: Comparer,
    types: TypeArguments,
  ): Routine<void> => {
    self.table = new Table(given);
    return self.addAll(required(source, 'dictionary'), types);
  };
  return declareType(
    GENERIC,
    `class ${name}<TKey, TValue> : ${DICTIONARY_INTERFACES}`,
    overloads({
      ...emptyConstructors(name, comparer, Table),
      [`${name}(IDictionary<TKey, TValue> dictionary, ${comparer})`]: copy,
      ...(Table !== SortedTable && { [`${name}(IEnumerable<${PAIR}> collection, ${comparer})`]: copy }),
      ...(name === 'SortedList'
        ? dictionaryReadingMembers('IList<TKey>', 'IList<TValue>')
        : dictionaryReadingMembers(
            ...['KeyCollection', 'ValueCollection', 'Enumerator'].map(
              (nested) => `${name}<TKey, TValue>.${nested}`,
            ),
          )),
      ...dictionaryChangingMembers,
      'void Add(TKey key, TValue value)': add,
      'bool Remove(TKey key)': removeKey,
      'bool ContainsValue(TValue value)': (self: DictionaryObject, wanted: unknown) =>
        contains(
          self.column(unknownType, ({ value }) => value),
          wanted,
        ),
      ...members,
    }),
    { create: () => new DictionaryObject(unknownType), access: 'shared' },
  );
}

export function declareColumn(owner: string, part: 'Key' | 'Value', index = 'index'): TypeDeclaration {
  const header = `sealed class ${part}Collection : ICollection<T${part}>, IReadOnlyCollection<T${part}>`;
  const members = {
    'int Count { get; }': (self: Column) => self.count,
    [`void CopyTo(T${part}[] array, int ${index})`]: copyTo,
  };
  return declareType(GENERIC, header, members, { nestedIn: owner, access: 'shared' });
}

function entryAt({ table }: DictionaryObject, index: number): Entry {
  if (!(table instanceof OrderedTable))
    return readAt({ items: (table as SortedTable).sorted }, index) as Entry;
  if (index < 0 || index >= table.count) throw argumentOutOfRange('index');
  return table.sorted[index];
}

const hashingMembers: Members = {
  'bool TryAdd(TKey key, TValue value)': tryAdd,
  'void TrimExcess()': () => {},
  'bool Remove(TKey key, out TValue value)': takeValue,
  'IEqualityComparer<TKey> Comparer { get; }': (self: DictionaryObject, { TKey }: TypeArguments) =>
    self.table.comparer ?? defaultEquality(TKey),
};

function positionMembers(search: string): Members {
  return {
    'void RemoveAt(int index)': (self: DictionaryObject, index: number) =>
      void self.table.remove(entryAt(self, index)),
    [`int ${search}(TKey key)`]: (self: DictionaryObject, key: unknown) =>
      self.withEntry(key, (entry) => [...self.table.entries()].indexOf(entry)),
  };
}

export const dictionaryTypes: readonly TypeDeclaration[] = [
  declareDictionary('Dictionary', HashTable, hashingMembers),
  declareDictionary('SortedDictionary', SortedTable, {}),
  declareDictionary('OrderedDictionary', OrderedTable, {
    ...hashingMembers,
    ...positionMembers('IndexOf'),
    [`${PAIR} GetAt(int index)`]: (self: DictionaryObject, index: number) => {
      const { key, value } = entryAt(self, index);
      return new Pair(elementTypeOf(self), key, value);
    },
  }),
  ...Object.entries({
    'Dictionary`2': 'index',
    'SortedDictionary`2': 'index',
    'OrderedDictionary`2': 'arrayIndex',
  }).flatMap(([owner, index]) => [
    declareEnumerator(GENERIC, owner, PAIR),
    declareColumn(owner, 'Key', index),
    declareColumn(owner, 'Value', index),
  ]),
  declareDictionary('SortedList', SortedTable, {
    'TKey GetKeyAtIndex(int index)': (self: DictionaryObject, index: number) => entryAt(self, index).key,
    'TValue GetValueAtIndex(int index)': (self: DictionaryObject, index: number) =>
      entryAt(self, index).value,
    ...positionMembers('IndexOfKey'),
  }),
];
