import type { Routine } from '../kernel';
import { declareType } from '../library/declare';
import { overloads } from '../library/overloads';
import {
  type ArrayObject,
  type DelegateObject,
  type Eventually,
  type RuntimeType,
  type TypeArguments,
  argumentOutOfRange,
  arrayOf,
  enumerate,
  genericType,
  required,
  settle,
  unknownType,
} from '../objects';
import { NEEDS_NON_NEGATIVE, boundaryIndex, checkRange, elementIndex } from '../system/arguments';
import { afterSwitch, andThen } from '../system/eventually';
import { copyArray } from '../system/slice';
import { Collection, GENERIC, Version, collectionMembers, noteChange, toArray } from './collection';
import { type Comparer, indexIn } from './comparers';
import { readAt, readOnlyView } from './read-only';
import { filter, reverseRange, searchMembers, sortRange } from './searches';

const LIST = genericType('List', 1);

export class ListObject extends Collection {
  readonly version = new Version();
  capacity: number;

  constructor(
    T: RuntimeType,
    public items: unknown[] = [],
  ) {
    super(LIST.of(T));
    this.capacity = items.length;
  }

  get count(): number {
    return this.items.length;
  }

  elements(): Iterator<unknown> {
    return this.version.guard(this.items.values());
  }

  reserve(capacity: number): number {
    if (capacity > this.capacity) this.capacity = Math.max(2 * this.capacity || 4, capacity);
    return this.capacity;
  }

  /** Works from the size that it read first, so whatever another thread adds in the meantime is lost. */
  splice(start: number, removed: number, added: readonly unknown[] = []): Eventually<void> {
    const size = this.count;
    return afterSwitch(() => {
      if (this.count > size) this.items.length = size;
      if (start >= size) for (const item of added) this.items.push(item);
      else if (added.length <= 1) this.items.splice(start, removed, ...added);
      else this.items = this.items.slice(0, start).concat(added, this.items.slice(start + removed));
      this.reserve(this.count);
      this.version.advance(added.length);
    });
  }
}

export function listOf(T: RuntimeType, items: unknown[]): ListObject {
  noteChange(items.length);
  return new ListObject(T, items);
}

function* insertRange(self: ListObject, index: number | null, collection: unknown): Routine<void> {
  const added = yield* enumerate(required(collection, 'collection'));
  yield* settle(self.splice(boundaryIndex(index ?? self.count, self.count), 0, added));
}

function* sort(self: ListObject, start?: number, count?: number, comparer?: Comparer): Routine<void> {
  yield* sortRange(self, start, count, comparer);
  self.version.advance();
}

function getRange(self: ListObject, start: number, count: number, { T }: TypeArguments): ListObject {
  checkRange(start, count, self.count);
  return listOf(T, self.items.slice(start, start + count));
}

export const listType = declareType(
  GENERIC,
  'class List<T> : IList<T>, IReadOnlyList<T>, ICollection',
  overloads({
    'List(~int capacity)': (self: ListObject, capacity = 0) => {
      if (capacity < 0) throw argumentOutOfRange('capacity', NEEDS_NON_NEGATIVE);
      self.capacity = capacity;
    },
    *'List(IEnumerable<T> collection)'(self: ListObject, collection: unknown) {
      self.items = yield* enumerate(required(collection, 'collection'));
      noteChange((self.capacity = self.count));
    },
    ...collectionMembers('List'),
    'bool ICollection<T>.IsReadOnly { get; }': () => false,
    'T this[int index] { get; set; }': {
      get: readAt,
      set: (self: ListObject, index: number, value: unknown) => {
        self.items[elementIndex(index, self.count)] = value;
        self.version.advance();
      },
    },
    'int Capacity { get; set; }': {
      get: (self: ListObject) => self.capacity,
      set: (self: ListObject, capacity: number) => {
        if (capacity < self.count)
          throw argumentOutOfRange('value', 'capacity was less than the current size.');
        self.capacity = capacity;
      },
    },
    'int EnsureCapacity(int capacity)': (self: ListObject, capacity: number) => self.reserve(capacity),
    'void TrimExcess()': (self: ListObject) => {
      if (self.count < Math.trunc(0.9 * self.capacity)) self.capacity = self.count;
    },
    'void Add(T item)': (self: ListObject, item: unknown) => self.splice(self.count, 0, [item]),
    'void AddRange(IEnumerable<T> collection)': (self: ListObject, collection: unknown) =>
      insertRange(self, null, collection),
    'void Insert(int index, T item)': (self: ListObject, index: number, item: unknown) => {
      if (index >= 0 && index <= self.count) return self.splice(index, 0, [item]);
      throw argumentOutOfRange('index', 'Index must be within the bounds of the List.');
    },
    'void InsertRange(int index, IEnumerable<T> collection)': insertRange,
    'bool Contains(T item)': ({ items }: ListObject, item: unknown) =>
      andThen(indexIn(items, item), (index) => index >= 0),
    'bool Remove(T item)': (self: ListObject, item: unknown) =>
      andThen(indexIn(self.items, item), (index) => index >= 0 && andThen(self.splice(index, 1), () => true)),
    'void RemoveAt(int index)': (self: ListObject, index: number) =>
      self.splice(elementIndex(index, self.count), 1),
    'void RemoveRange(int index, int count)': (self: ListObject, start: number, count: number) => {
      checkRange(start, count, self.count);
      return self.splice(start, count);
    },
    *'int RemoveAll(Predicate<T> match)'(self: ListObject, match: DelegateObject) {
      const kept = yield* filter(self, match, false);
      const removed = self.count - kept.length;
      if (removed === 0) return 0;
      self.items = kept;
      self.version.advance();
      return removed;
    },
    'void Clear()': (self: ListObject) => self.splice(0, self.count),
    'void Reverse(~int index, +int count)': (self: ListObject, start?: number, count?: number) => {
      reverseRange(self, start, count);
      self.version.advance();
    },
    'void Sort(~IComparer<T> comparer)': (self: ListObject, comparer: Comparer) =>
      sort(self, 0, undefined, comparer),
    'void Sort(Comparison<T> comparison)': (self: ListObject, comparison: DelegateObject | null) =>
      sort(self, 0, undefined, required(comparison, 'comparison')),
    'void Sort(int index, int count, IComparer<T> comparer)': sort,
    'List<T> GetRange(int index, int count)': getRange,
    'List<T> Slice(int start, int length)': getRange,
    'T[] ToArray()': ({ items }: ListObject, { T }: TypeArguments) => arrayOf(T, [...items]),
    'void CopyTo(T[] array)': (self: ListObject, array: ArrayObject) =>
      copyArray(toArray(self), 0, array, 0, self.count),
    'ReadOnlyCollection<T> AsReadOnly()': (self: ListObject, { T }: TypeArguments) => readOnlyView(T, self),
    ...searchMembers('list', listOf),
  }),
  { create: () => new ListObject(unknownType), access: 'shared' },
);
