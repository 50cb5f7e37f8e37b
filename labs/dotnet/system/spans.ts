import { machine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import { declareEnumerator } from '../collections/collection';
import { indexIn, sequencesEqual } from '../collections/comparers';
import {
  type ArrayObject,
  type RangeObject,
  type RuntimeType,
  type TypeArguments,
  arrayOf,
  charType,
  defaultValue,
  enumeratorOver,
  required,
  type DelegateObject,
} from '../objects';
import { andThen } from './eventually';
import { type Slice, type SliceKind, sliceOver } from './slice';
import { codesOf, textOf } from './text/characters';
import { sortRange } from '../collections/searches';

type Chars = Slice<number>;

function windowOn(
  kind: SliceKind,
  T: RuntimeType,
  array: ArrayObject | null,
  start = 0,
  length?: number,
): Slice {
  return sliceOver(kind, array ?? arrayOf(T, [])).slice(start, length);
}

const read = (self: Slice, index: number): unknown => self.array.items[self.positionOf(index)];
const fill = (self: Slice, value: unknown): void => void self.write(new Array(self.length).fill(value));

const writableIndexer: Members = {
  'T this[int index] { get; set; }': {
    get: read,
    set: (self: Slice, index: number, value: unknown) => {
      self.array.items[self.positionOf(index)] = value;
      machine.changed();
    },
  },
};

function conversion(from: SliceKind, to: SliceKind): Members {
  return {
    [`static implicit operator ${to}<T>(${from}<T> ${from === 'ArraySegment' ? 'segment' : from.toLowerCase()})`]:
      (source: Slice) => source.as(to),
  };
}

function declareSlice(kind: SliceKind, header: string, members: Members): TypeDeclaration {
  const empty = ({ T }: TypeArguments): Slice => windowOn(kind, T, null);
  const isSegment = kind === 'ArraySegment';
  const range = isSegment ? '~int offset, +int count' : '~int start, +int length';
  const shared = overloads({
    [`new ${kind}(T[] array, ${range})`]: (
      array: ArrayObject,
      start: number,
      length: number,
      { T }: TypeArguments,
    ) => windowOn(kind, T, isSegment ? required(array, 'array') : array, start, length),
    [`static implicit operator ${kind}<T>(T[] array)`]: (array: ArrayObject, { T }: TypeArguments) =>
      windowOn(kind, T, array),
    [`static ${kind}<T> Empty { get; }`]: empty,
    [`int ${isSegment ? 'Count' : 'Length'} { get; }`]: (self: Slice) => self.length,
    [`${kind}<T> Slice(${isSegment ? 'int index, ~int count' : 'int start, ~int length'})`]: (
      self: Slice,
      start: number,
      length?: number,
    ) => self.slice(start, length),
    'T[] ToArray()': (self: Slice, { T }: TypeArguments) => arrayOf(T, self.toItems()),
    [`void CopyTo(${kind.replace('ReadOnly', '')}<T> destination)`]: (self: Slice, destination: Slice) =>
      void destination.write(self.toItems()),
    ...(!isSegment && {
      ...conversion('ArraySegment', kind),
      'bool IsEmpty { get; }': (self: Slice) => self.length === 0,
      'override string ToString()': (self: Chars, { T }: TypeArguments) =>
        T === charType ? textOf(self.toItems()) : `System.${kind}<${T.name}>[${self.length}]`,
    }),
  });
  return declareType('System', header, { ...shared, ...members }, { defaultValue: empty });
}

const extensions = overloads({
  ...family(['Span', 'Memory'] as const, (kind) => ({
    [`static ${kind}<T> As${kind}<T>(this T[] array, ~int start, ~int length)`]: (
      array: ArrayObject,
      start: number,
      length: number,
      { T }: TypeArguments,
    ) => windowOn(kind, T, array, start, length),
    [`static ${kind}<T> As${kind}<T>(this T[] array, Range range)`]: (
      array: ArrayObject,
      range: RangeObject,
      { T }: TypeArguments,
    ) => windowOn(kind, T, array, ...range.offsetAndLength(array?.items.length ?? 0)),
    [`static ${kind}<T> As${kind}<T>(this ArraySegment<T> segment)`]: (segment: Slice) => segment.as(kind),
    [`static ReadOnly${kind}<char> As${kind}(this string text, ~int start, ~int length)`]: (
      text: string | null,
      start?: number,
      length?: number,
    ) => windowOn(`ReadOnly${kind}`, charType, arrayOf(charType, codesOf(text ?? '')), start, length),
  })),
  ...family(['Span', 'ReadOnlySpan'], (kind) => ({
    [`static int IndexOf<T>(this ${kind}<T> span, T value)`]: (span: Slice, value: unknown) =>
      indexIn(span.toItems(), value),
    [`static bool Contains<T>(this ${kind}<T> span, T value)`]: (span: Slice, value: unknown) =>
      andThen(indexIn(span.toItems(), value), (index) => index >= 0),
    [`static bool SequenceEqual<T>(this ${kind}<T> span, ReadOnlySpan<T> other)`]: (
      span: Slice,
      other: Slice,
    ) => sequencesEqual(span.toItems(), other.toItems()),
  })),
  ...family(['Span', 'Memory'], (kind) => ({
    [`static void CopyTo<T>(this T[] source, ${kind}<T> destination)`]: (
      source: ArrayObject | null,
      destination: Slice,
    ) => void destination.write(source?.items.slice() ?? []),
  })),
  ...family(['StartsWith', 'EndsWith'], (name) => ({
    [`static bool ${name}<T>(this ReadOnlySpan<T> span, ReadOnlySpan<T> value)`]: (
      span: Slice,
      value: Slice,
    ) =>
      value.length <= span.length &&
      sequencesEqual(
        span.slice(name === 'EndsWith' ? span.length - value.length : 0, value.length).toItems(),
        value.toItems(),
      ),
  })),
  'static ReadOnlySpan<char> Trim(this ReadOnlySpan<char> span)': (span: Chars) => {
    const text = textOf(span.toItems());
    return span.slice(text.length - text.trimStart().length, text.trim().length);
  },
  'static void Sort<T>(this Span<T> span, ~Comparison<T> comparison)': (
    span: Slice,
    comparison?: DelegateObject,
  ) => sortRange(span.array, span.offset, span.length, comparison),
  'static void Reverse<T>(this Span<T> span)': (span: Slice) => void span.write(span.toItems().reverse()),
});

export const spanTypes: readonly TypeDeclaration[] = [
  declareSlice('Span', 'readonly ref struct Span<T>', {
    ...writableIndexer,

    ...conversion('Span', 'ReadOnlySpan'),
    'void Fill(T value)': fill,
    'void Clear()': (self: Slice, { T }: TypeArguments) => fill(self, defaultValue(T)),
  }),
  declareSlice('ReadOnlySpan', 'readonly ref struct ReadOnlySpan<T>', {
    'T this[int index] { get; }': read,
  }),
  declareSlice('Memory', 'readonly struct Memory<T>', {
    'Span<T> Span { get; }': (self: Slice) => self.as('Span'),
    ...conversion('Memory', 'ReadOnlyMemory'),
  }),
  declareSlice('ReadOnlyMemory', 'readonly struct ReadOnlyMemory<T>', {
    'ReadOnlySpan<T> Span { get; }': (self: Slice) => self.as('ReadOnlySpan'),
  }),
  declareSlice('ArraySegment', 'readonly struct ArraySegment<T> : IReadOnlyList<T>', {
    ...writableIndexer,
    'ArraySegment<T>.Enumerator GetEnumerator()': (self: Slice, { T }: TypeArguments) =>
      enumeratorOver(T, self.elements()),
    'T[] Array { get; }': (self: Slice) => self.array,
    'int Offset { get; }': (self: Slice) => self.offset,
  }),
  declareEnumerator('System', 'ArraySegment`1'),
  declareType('System', 'static class MemoryExtensions', extensions),
];
