import { type Routine, machine } from '../kernel';
import { declareType } from '../library/declare';
import { overloads } from '../library/overloads';
import {
  type DelegateObject,
  type Eventually,
  type RuntimeType,
  type TypeArguments,
  argumentException,
  arrayOf,
  invoke,
  primitiveHash,
  required,
  settle,
  unknownType,
} from '../objects';
import { type Collection, toArray } from './collection';
import type { Comparer } from './comparers';
import { CONCURRENT } from './concurrent-lines';
import {
  DICTIONARY_INTERFACES,
  DictionaryObject,
  PAIR,
  dictionaryChangingMembers,
  dictionaryReadingMembers,
  ifHolds,
  removePair,
  takeValue,
  tryAdd,
} from './dictionary';
import { type Entry, HashTable } from './key-table';
import { selecting } from './keyed';
import { readOnlyView } from './read-only';

const FIRST_BUCKET_COUNT = 37;

/** The hash that string keys have here. Unlike GetHashCode it is the same in every process. */
function stringHash(text: string): number {
  const lanes = [0x15051505, 0x15051505];
  for (let index = 0; index < text.length; index += 2) {
    const lane = index % 4 === 0 && index + 2 < text.length ? 0 : 1;
    const state = lanes[lane];
    lanes[lane] =
      (((state << 5) | (state >>> 27)) + state) ^
      (text.charCodeAt(index) | (text.charCodeAt(index + 1) << 16));
  }
  return lanes[0] + Math.imul(lanes[1], 1_566_083_941);
}

class ConcurrentDictionary extends DictionaryObject {
  /** By bucket, newest first. The real table grows by a rule that depends on the machine, so only a small one's order is exact. */
  override project(select: (entry: Entry) => unknown): Iterator<unknown> {
    const buckets = this.count <= FIRST_BUCKET_COUNT ? FIRST_BUCKET_COUNT : 2 * this.count + 1;
    const bucketOf = ({ key, hash, position }: Entry): number => {
      const code =
        hash ??
        (typeof key === 'string' ? stringHash(key) : typeof key === 'object' ? position : primitiveHash(key));
      return (code >>> 0) % buckets;
    };
    const entries = [...this.table.entries()]
      .reverse()
      .sort((left, right) => bucketOf(left) - bucketOf(right));
    return selecting(stillPresent(entries), select);
  }

  override column(type: RuntimeType, select: (entry: Entry) => unknown): Collection {
    return readOnlyView(type, arrayOf(type, super.column(type, select).toItems()));
  }

  /** The program's hash or equality can let another thread in, and then the search starts again. */
  override withEntry<T>(key: unknown, act: (entry: Entry) => Eventually<T>): Eventually<T> {
    const { changes } = this.table;
    return super.withEntry(key, (entry) =>
      this.table.changes === changes ? act(entry) : this.withEntry(key, act),
    );
  }

  override store(entry: Entry, value: unknown): void {
    this.table.put(entry, value);
  }

  protected override rejectDuplicate(): never {
    throw argumentException(null, 'The key already existed in the dictionary.');
  }
}

function* stillPresent(entries: readonly Entry[]): Iterable<Entry> {
  for (const entry of entries) if (entry.present) yield entry;
}

const valueOf = (self: ConcurrentDictionary, key: unknown): Routine<unknown> =>
  settle(self.withEntry(key, (entry) => (entry.present ? entry.value : undefined)));

/** Factories run outside the lock, so another thread may get in first and their work be thrown away. */
function* runFactory(factory: DelegateObject, ...args: unknown[]): Routine<unknown> {
  const value = yield* invoke(factory, ...args.filter((argument) => argument !== undefined));
  if (machine.synchronise()) yield;
  return value;
}

function getOrAdd(self: ConcurrentDictionary, key: unknown, value: unknown): unknown {
  return self.withEntry(key, (entry) => {
    if (!entry.present) self.store(entry, value);
    return entry.value;
  });
}

function* getOrCreate(
  self: ConcurrentDictionary,
  key: unknown,
  factory: DelegateObject,
  argument?: unknown,
): Routine<unknown> {
  required(factory, 'valueFactory');
  const found = yield* valueOf(self, key);
  return found === undefined
    ? yield* settle(getOrAdd(self, key, yield* runFactory(factory, key, argument)))
    : found;
}

function tryUpdate(
  self: ConcurrentDictionary,
  key: unknown,
  value: unknown,
  expected: unknown,
): Eventually<boolean> {
  return ifHolds(self, { key, value: expected }, (entry) => {
    self.store(entry, value);
    return true;
  });
}

function* addOrUpdate(
  self: ConcurrentDictionary,
  key: unknown,
  create: () => unknown,
  update: DelegateObject,
  argument?: unknown,
): Routine<unknown> {
  required(update, 'updateValueFactory');
  for (;;) {
    const old = yield* valueOf(self, key);
    const value = yield* old === undefined ? settle(create()) : runFactory(update, key, old, argument);
    if (yield* settle(old === undefined ? tryAdd(self, key, value) : tryUpdate(self, key, value, old)))
      return value;
  }
}

export const concurrentDictionaryType = declareType(
  CONCURRENT,
  `class ConcurrentDictionary<TKey, TValue> : ${DICTIONARY_INTERFACES}`,
  overloads({
    'ConcurrentDictionary(~int concurrencyLevel, +int capacity, ~IEqualityComparer<TKey> comparer)': (
      self: ConcurrentDictionary,
      _level: number,
      _capacity: number,
      comparer: Comparer,
    ) => {
      self.table = new HashTable(comparer);
    },
    [`ConcurrentDictionary(IEnumerable<${PAIR}> collection, ~IEqualityComparer<TKey> comparer)`]: (
      self: ConcurrentDictionary,
      pairs: unknown,
      comparer: Comparer,
      types: TypeArguments,
    ) => {
      self.table = new HashTable(comparer);
      return self.addAll(required(pairs, 'collection'), types);
    },
    ...dictionaryReadingMembers(),
    ...dictionaryChangingMembers,
    'bool IsEmpty { get; }': (self: ConcurrentDictionary) => self.count === 0,
    [`${PAIR}[] ToArray()`]: toArray,
    'bool TryAdd(TKey key, TValue value)': tryAdd,
    'bool TryRemove(TKey key, out TValue value)': takeValue,
    [`bool TryRemove(${PAIR} item)`]: removePair,
    'bool TryUpdate(TKey key, TValue newValue, TValue comparisonValue)': tryUpdate,
    'TValue GetOrAdd(TKey key, TValue value)': getOrAdd,
    'TValue GetOrAdd(TKey key, Func<TKey, TValue> valueFactory)': (
      self: ConcurrentDictionary,
      key: unknown,
      factory: DelegateObject,
    ) => getOrCreate(self, key, factory),
    'TValue GetOrAdd<TArg>(TKey key, Func<TKey, TArg, TValue> valueFactory, TArg factoryArgument)':
      getOrCreate,
    'TValue AddOrUpdate(TKey key, TValue addValue, Func<TKey, TValue, TValue> updateValueFactory)': (
      self: ConcurrentDictionary,
      key: unknown,
      value: unknown,
      update: DelegateObject,
    ) => addOrUpdate(self, key, () => value, update),
    'TValue AddOrUpdate(TKey key, Func<TKey, TValue> addValueFactory, Func<TKey, TValue, TValue> updateValueFactory)':
      (self: ConcurrentDictionary, key: unknown, create: DelegateObject, update: DelegateObject) =>
        addOrUpdate(self, key, () => runFactory(create, key), update),
    'TValue AddOrUpdate<TArg>(TKey key, Func<TKey, TArg, TValue> addValueFactory, Func<TKey, TValue, TArg, TValue> updateValueFactory, TArg factoryArgument)':
      (
        self: ConcurrentDictionary,
        key: unknown,
        create: DelegateObject,
        update: DelegateObject,
        argument: unknown,
      ) => addOrUpdate(self, key, () => runFactory(create, key, argument), update, argument),
  }),
  { create: () => new ConcurrentDictionary(unknownType), access: 'synchronising' },
);
