import { type TypeDeclaration, declareType } from '../../library/declare';
import { intType } from '../casts';
import { DotnetObject } from '../dotnet-object';
import { argumentOutOfRange } from '../exception';
import { libraryType } from '../library-types';
import { tupleOf } from '../tuples';

class IndexObject extends DotnetObject {
  constructor(
    readonly value: number,
    readonly isFromEnd: boolean,
  ) {
    super(libraryType('Index'));
    if (value < 0) {
      throw argumentOutOfRange('value', `value ('${value}') must be a non-negative value.`, {
        value,
        text: `${value}`,
      });
    }
  }

  offsetIn(length: number): number {
    return this.isFromEnd ? length - this.value : this.value;
  }

  get text(): string {
    return `${this.isFromEnd ? '^' : ''}${this.value}`;
  }
}

const START = new IndexObject(0, false);
const END = new IndexObject(0, true);

export class RangeObject extends DotnetObject {
  constructor(
    readonly start: IndexObject = START,
    readonly end: IndexObject = END,
  ) {
    super(libraryType('Range'));
  }

  offsetAndLength(length: number): [number, number] {
    const [start, end] = [this.start.offsetIn(length), this.end.offsetIn(length)];
    if (start < 0 || end > length || start > end) throw argumentOutOfRange('length');
    return [start, end - start];
  }
}

export const rangeTypes: readonly TypeDeclaration[] = [
  declareType(
    'System',
    'readonly struct Index',
    {
      'Index(int value, bool fromEnd = false)': (value: number, fromEnd: boolean) =>
        new IndexObject(value, fromEnd),
      'static Index Start { get; }': () => START,
      'static Index End { get; }': () => END,
      'static Index FromStart(int value)': (value: number) => new IndexObject(value, false),
      'static Index FromEnd(int value)': (value: number) => new IndexObject(value, true),
      'static implicit operator Index(int value)': (value: number) => new IndexObject(value, false),
      'int Value { get; }': (self: IndexObject) => self.value,
      'bool IsFromEnd { get; }': (self: IndexObject) => self.isFromEnd,
      'int GetOffset(int length)': (self: IndexObject, length: number) => self.offsetIn(length),
      'override string ToString()': (self: IndexObject) => self.text,
    },
    { defaultValue: () => START },
  ),
  declareType(
    'System',
    'readonly struct Range',
    {
      'Range(Index start, Index end)': (start: IndexObject, end: IndexObject) => new RangeObject(start, end),
      'static Range All { get; }': () => new RangeObject(),
      'static Range StartAt(Index start)': (start: IndexObject) => new RangeObject(start),
      'static Range EndAt(Index end)': (end: IndexObject) => new RangeObject(START, end),
      'Index Start { get; }': (self: RangeObject) => self.start,
      'Index End { get; }': (self: RangeObject) => self.end,
      '(int Offset, int Length) GetOffsetAndLength(int length)': (self: RangeObject, length: number) =>
        tupleOf([intType, intType], self.offsetAndLength(length)),
      'override string ToString()': (self: RangeObject) => `${self.start.text}..${self.end.text}`,
    },
    { defaultValue: () => new RangeObject(START, START) },
  ),
];
