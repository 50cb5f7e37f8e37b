import { type TypeDeclaration, declareType } from '../../library/declare';
import { box } from '../box';
import { defaultValue } from '../casts';
import { virtualMember } from '../dispatch';
import { exception } from '../exception';
import type { TypeArguments } from '../runtime-type';
import { hash, toText } from '../values';

const EQUALS = virtualMember<boolean>('Object', 'Equals');

export function nullableValue(self: unknown): unknown {
  if (self === null) throw exception('InvalidOperationException', 'Nullable object must have a value.');
  return self;
}

export const nullableType: TypeDeclaration = declareType('System', 'struct Nullable<T> where T : struct', {
  'Nullable(T value)': (value: unknown) => value,
  'bool HasValue { get; }': (self: unknown) => self !== null,
  'T Value { get; }': nullableValue,
  'T GetValueOrDefault()': (self: unknown, { T }: TypeArguments) => self ?? defaultValue(T),
  'T GetValueOrDefault(T defaultValue)': (self: unknown, fallback: unknown) => self ?? fallback,
  'override string ToString()': (self: unknown, { T }: TypeArguments) => toText(self, T),
  'override bool Equals(object? other)': (self: unknown, other: unknown, { T }: TypeArguments) =>
    self === null ? other === null : EQUALS.start(box(self, T), other),
  'override int GetHashCode()': (self: unknown) => hash(self),
});
