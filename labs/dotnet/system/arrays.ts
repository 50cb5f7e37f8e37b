import { machine } from '../kernel';
import { readOnlyView } from '../collections/read-only';
import { searchMembers, sortRange, reverseRange, type Items } from '../collections/searches';
import { comparisonOf } from '../collections/comparers';
import { introsort } from '../collections/introsort';
import { type TypeDeclaration, declareType } from '../library/declare';
import { overloads } from '../library/overloads';
import {
  ArrayObject,
  type DelegateObject,
  type Ref,
  type TypeArguments,
  arrayOf,
  box,
  byteType,
  cast,
  defaultValue,
  enumeratorOver,
  exception,
  newArray,
  objectType,
  required,
} from '../objects';
import { checkRange, nonNegative } from './arguments';
import { copyArray, sliceOfBuffer } from './slice';
import { notModelled } from '../library/not-modelled';

function fill(array: ArrayObject | null, value: unknown, start = 0, count?: number): void {
  const { items } = required(array, 'array');
  checkRange(start, count ?? 0, items.length);
  items.fill(value, start, start + (count ?? items.length));
  machine.changed();
}

function lengthOf({ lengths, items }: ArrayObject, dimension: number): number {
  const length = (lengths ?? [items.length])[dimension];
  if (length === undefined)
    throw exception('IndexOutOfRangeException', 'Array does not have that many dimensions.');
  return length;
}

const boxedItems = ({ items, elementType }: ArrayObject): unknown[] =>
  items.map((item) => box(item, elementType));

export const arrayTypes: readonly TypeDeclaration[] = [
  declareType(
    'System',
    'abstract class Array : ICloneable, ICollection',
    overloads({
      'int Length { get; }': (self: Items) => self.items.length,
      'int ICollection.Count { get; }': (self: Items) => self.items.length,
      'long LongLength { get; }': (self: Items) => BigInt(self.items.length),
      'int Rank { get; }': (self: ArrayObject) => self.lengths?.length ?? 1,
      'int GetLength(int dimension)': lengthOf,
      'int GetUpperBound(int dimension)': (self: ArrayObject, dimension: number) =>
        lengthOf(self, dimension) - 1,
      'int GetLowerBound(int dimension)': (self: ArrayObject, dimension: number) =>
        Math.min(lengthOf(self, dimension), 0),
      'object GetValue(int index)': (self: ArrayObject, index: number) =>
        box(self.items[sliceOfBuffer(self).positionOf(index)], self.elementType),
      'void SetValue(object value, int index)': (self: ArrayObject, value: unknown, index: number) =>
        fill(self, cast(value, self.elementType), sliceOfBuffer(self).positionOf(index), 1),
      'IEnumerator GetEnumerator()': (self: ArrayObject) =>
        enumeratorOver(objectType, boxedItems(self).values()),
      'object Clone()': (self: ArrayObject) =>
        new ArrayObject(self.type, arrayOf(self.elementType, [...self.items]).items, self.lengths),
      'void CopyTo(Array array, int index)': (self: ArrayObject, destination: ArrayObject, index: number) =>
        copyArray(self, 0, destination, index, self.items.length),
      'static T[] Empty<T>()': ({ T }: TypeArguments) => arrayOf(T, []),
      'static ReadOnlyCollection<T> AsReadOnly<T>(T[] array)': (array: ArrayObject, { T }: TypeArguments) =>
        readOnlyView(T, required(array, 'array')),
      'static void Copy(Array sourceArray, Array destinationArray, int length)': (
        source: ArrayObject,
        destination: ArrayObject,
        length: number,
      ) => copyArray(source, 0, destination, 0, length),
      'static void Copy(Array sourceArray, int sourceIndex, Array destinationArray, int destinationIndex, int length)':
        copyArray,
      'static void Clear(Array array, ~int index, +int length)': (
        array: ArrayObject,
        start?: number,
        count?: number,
      ) => fill(array, defaultValue(required(array, 'array').elementType), start, count),
      'static void Fill<T>(T[] array, T value, ~int startIndex, +int count)': fill,
      'static void Resize<T>(ref T[] array, int newSize)': (
        variable: Ref<ArrayObject | null>,
        size: number,
        { T }: TypeArguments,
      ) => {
        const old = variable.get()?.items;
        if (old?.length === size) return;
        const resized = newArray(T, nonNegative(size, 'newSize'));
        sliceOfBuffer(resized).write(old?.slice(0, size) ?? []);
        variable.set(resized);
      },
      'static void Reverse<T>(T[] array, ~int index, +int length)': reverseRange,
      'static void Sort<T>(T[] array, ~int index, +int length, ~IComparer<T> comparer)': sortRange,
      'static void Sort<T>(T[] array, Comparison<T> comparison)': (
        array: ArrayObject,
        comparison: DelegateObject,
      ) => sortRange(array, 0, undefined, required(comparison, 'comparison')),
      *'static void Sort<TKey, TValue>(TKey[] keys, TValue[] items)'(keys: ArrayObject, values: ArrayObject) {
        const compare = comparisonOf(null);
        const pairs = required(keys, 'keys').items.map((key, index) => [key, values.items[index]]);
        yield* introsort(pairs, ([left], [right]) => compare(left, right));
        sliceOfBuffer(keys).write(pairs.map(([key]) => key));
        sliceOfBuffer(values).write(pairs.map(([, value]) => value));
      },
      ...searchMembers('array', arrayOf),
    }),
  ),
  declareType('System', 'static class Buffer', {
    'static void BlockCopy(Array src, int srcOffset, Array dst, int dstOffset, int count)': (
      ...args: Parameters<typeof copyArray>
    ) => {
      const [source, , destination] = args;
      if (
        required(source, 'src').elementType === byteType &&
        required(destination, 'dst').elementType === byteType
      )
        return copyArray(...args);
      notModelled('`Buffer.BlockCopy` on anything but arrays of bytes');
    },
  }),
];
