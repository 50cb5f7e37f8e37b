import { type Routine, machine } from '../../kernel';
import { type TypeDeclaration, declareType } from '../../library/declare';
import {
  type DelegateObject,
  type Ref,
  type RuntimeType,
  type TypeArguments,
  argumentException,
  enumerate,
  equals,
  invoke,
  libraryType,
  primitiveHash,
  required,
  settle,
  toText,
} from '../../objects';
import { declareEnumerator, getEnumerator } from '../collection';
import { DictionaryObject, PAIR, dictionaryReadingMembers, readValue } from '../dictionary';
import { type Entry, HashTable } from '../key-table';
import type { Pair } from '../key-value-pair';
import { Keyed } from '../keyed';
import { includeAll, setReadingMembers } from '../sets';
import { IMMUTABLE, declareFactory } from './factories';

/** These collections are trees ordered by hash code. Only that of an integer is the same in every process. */
class HashOrderedTable extends HashTable {
  override entries(): IterableIterator<Entry> {
    const rank = ({ key }: Entry): number =>
      typeof key === 'number' || typeof key === 'bigint' ? primitiveHash(key) : 0;
    return [...super.entries()].sort((left, right) => rank(left) - rank(right)).values();
  }
}

/** A copy with the key set to the value, or removed if there is none. It is the same object if nothing would change. */
function* changed<T extends Keyed>(self: T, key: unknown, value?: unknown): Routine<T> {
  const seen = yield* settle(self.withEntry(key, (entry) => entry));
  if (value === undefined ? !seen.present : seen.present && (yield* equals(seen.value, value))) return self;
  const table = new HashOrderedTable(null);
  table.copyFrom(self.table);
  const entry = yield* settle(table.locate(key));
  if (value === undefined) table.remove(entry);
  else table.put(entry, value);
  return new (self.constructor as new (type: RuntimeType, table: HashTable) => T)(self.type, table);
}

function* add(
  self: DictionaryObject,
  key: unknown,
  value: unknown,
  { TKey }: TypeArguments,
): Routine<DictionaryObject> {
  const result = yield* changed(self, key, value);
  if (result === self || result.count > self.count) return result;
  throw argumentException(
    null,
    `An element with the same key but a different value already exists. Key: '${yield* toText(key, TKey)}'`,
  );
}

function emptyDictionary({ TKey, TValue }: TypeArguments): DictionaryObject {
  return new DictionaryObject(libraryType('ImmutableDictionary', TKey, TValue), new HashOrderedTable(null));
}

function* dictionaryOf(pairs: unknown, types: TypeArguments): Routine<DictionaryObject> {
  let dictionary = emptyDictionary(types);
  for (const { key, value } of yield* enumerate<Pair>(required(pairs, 'source')))
    dictionary = yield* add(dictionary, key, value, types);
  return dictionary;
}

function* setOf(T: RuntimeType, items: unknown[]): Routine<Keyed> {
  const set = new Keyed(libraryType('ImmutableHashSet', T), new HashOrderedTable(null));
  yield* includeAll(set, items);
  return set;
}

/** Tries again whenever another thread has replaced the value in the meantime. */
function* update(location: Ref, transformer: DelegateObject | null): Routine<boolean> {
  for (;;) {
    const old = location.get();
    const next = yield* invoke(required(transformer, 'transformer'), old);
    if (next === old) return false;
    if (machine.synchronise()) yield;
    if (location.get() !== old) continue;
    location.set(next);
    machine.changed();
    return true;
  }
}

const DICTIONARY = 'ImmutableDictionary<TKey, TValue>';

export const immutableTableTypes: readonly TypeDeclaration[] = [
  declareType(IMMUTABLE, `sealed class ${DICTIONARY} : IReadOnlyDictionary<TKey, TValue>`, {
    [`static readonly ${DICTIONARY} Empty`]: emptyDictionary,
    ...dictionaryReadingMembers('IEnumerable<TKey>', 'IEnumerable<TValue>', `${DICTIONARY}.Enumerator`),
    'bool IsEmpty { get; }': (self: Keyed) => self.count === 0,
    'TValue this[TKey key] { get; }': readValue,
    [`${DICTIONARY} Add(TKey key, TValue value)`]: add,
    [`${DICTIONARY} SetItem(TKey key, TValue value)`]: changed,
    [`${DICTIONARY} Remove(TKey key)`]: (self: Keyed, key: unknown) => changed(self, key),
    [`${DICTIONARY} Clear()`]: (_self: Keyed, types: TypeArguments) => emptyDictionary(types),
  }),
  declareEnumerator(IMMUTABLE, 'ImmutableDictionary`2', PAIR),
  declareType(IMMUTABLE, 'static class ImmutableDictionary', {
    [`static ${DICTIONARY} Create<TKey, TValue>()`]: emptyDictionary,
    [`static ${DICTIONARY} CreateRange<TKey, TValue>(IEnumerable<${PAIR}> items)`]: dictionaryOf,
    [`static ${DICTIONARY} ToImmutableDictionary<TKey, TValue>(this IEnumerable<${PAIR}> source)`]:
      dictionaryOf,
  }),
  declareType(IMMUTABLE, 'sealed class ImmutableHashSet<T> : IReadOnlySet<T>', {
    'static readonly ImmutableHashSet<T> Empty': ({ T }: TypeArguments) => setOf(T, []),
    ...setReadingMembers,
    'IEnumerator<T> IEnumerable<T>.GetEnumerator()': getEnumerator,
    'bool IsEmpty { get; }': (self: Keyed) => self.count === 0,
    'ImmutableHashSet<T> Add(T item)': (self: Keyed, item: unknown) => changed(self, item, null),
    'ImmutableHashSet<T> Remove(T item)': (self: Keyed, item: unknown) => changed(self, item),
  }),
  declareFactory('ImmutableHashSet', setOf),
  declareType(
    IMMUTABLE,
    'static class ImmutableInterlocked',
    { 'static bool Update<T>(ref T location, Func<T, T> transformer) where T : class': update },
    { access: 'synchronising' },
  ),
];
