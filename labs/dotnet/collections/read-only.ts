import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family } from '../library/overloads';
import {
  type ArrayObject,
  arrayOf,
  enumeratorOver,
  type DotnetObject,
  type RuntimeType,
  type TypeArguments,
  enumerate,
  exception,
  hiddenType,
  libraryType,
  required,
} from '../objects';
import { elementIndex } from '../system/arguments';
import { copyArray, sliceOfBuffer } from '../system/slice';
import { Collection, collectionMembers, contains } from './collection';
import { indexIn } from './comparers';
import type { Items } from './searches';

type Listed = DotnetObject & Items;

/** A live window on an array or a list. */
export class ListView extends Collection {
  constructor(
    type: RuntimeType,
    private readonly source: Listed,
  ) {
    super(type);
  }

  get items(): unknown[] {
    return this.source.items;
  }

  get count(): number {
    return this.items.length;
  }

  elements(): Iterator<unknown> {
    return this.source.elements?.() ?? this.items.values();
  }
}

export function readOnlyView(T: RuntimeType, source: Listed): ListView {
  return new ListView(libraryType('ReadOnlyCollection', T), source);
}

export const readAt = ({ items }: Items, index: number): unknown => items[elementIndex(index, items.length)];

/** The changes of IList, for a collection that allows none. */
export function refusedChanges(message: string): Members {
  const refuse = (): never => {
    throw exception('NotSupportedException', message);
  };
  return {
    'bool ICollection<T>.IsReadOnly { get; }': () => true,
    ...family(
      [
        'void ICollection<T>.Add(T item)',
        'void ICollection<T>.Clear()',
        'bool ICollection<T>.Remove(T item)',
        'void IList<T>.Insert(int index, T item)',
        'void IList<T>.RemoveAt(int index)',
      ],
      (signature) => ({ [signature]: refuse }),
    ),
    'T IList<T>.this[int index] { get; set; }': { get: readAt, set: refuse },
  };
}

export const listReadingMembers: Members = {
  ...collectionMembers(null, 'index'),
  'T this[int index] { get; }': readAt,
  'bool Contains(T value)': contains,
  'int IndexOf(T value)': ({ items }: Items, item: unknown) => indexIn(items, item),
};

const viewOf = (array: Listed, { T }: TypeArguments): ListView => readOnlyView(T, array);

// The object model finds an array's generic interfaces under this name.
hiddenType('System', 'class SZArrayHelper<T>', {
  ...refusedChanges('Collection was of a fixed size.'),
  'int Count { get; }': ({ items }: Items) => items.length,
  'T this[int index] { get; }': readAt,
  'T IList<T>.this[int index] { get; set; }': {
    get: readAt,
    set: (self: ArrayObject, index: number, value: unknown) =>
      void sliceOfBuffer(self, elementIndex(index, self.items.length)).write([value]),
  },
  'bool Contains(T value)': (self: Listed, item: unknown, types: TypeArguments) =>
    contains(viewOf(self, types), item),
  'int IndexOf(T value)': ({ items }: Items, item: unknown) => indexIn(items, item),
  'void CopyTo(T[] array, int index)': (self: ArrayObject, array: ArrayObject, index: number) =>
    copyArray(self, 0, array, index, self.items.length),
  'IEnumerator<T> IEnumerable<T>.GetEnumerator()': (self: ArrayObject) =>
    enumeratorOver(self.elementType, self.elements()),
});

export const readOnlyCollectionType: TypeDeclaration = declareType(
  'System.Collections.ObjectModel',
  'class ReadOnlyCollection<T> : IList<T>, IReadOnlyList<T>, ICollection',
  {
    *'ReadOnlyCollection(IList<T> list)'(list: DotnetObject | null, { T }: TypeArguments) {
      const source = required(list, 'list');
      return readOnlyView(T, 'items' in source ? (source as Listed) : arrayOf(T, yield* enumerate(source)));
    },
    ...listReadingMembers,
    ...refusedChanges('Collection is read-only.'),
  },
);
