import type { Routine } from '../../kernel/routine';
import { type TypeDeclaration, declareType } from '../../library/declare';
import { type ArrayObject, arrayOf } from '../arrays';
import { DotnetObject } from '../dotnet-object';
import { type ExceptionObject, required } from '../exception';
import { identityHash } from '../identity';
import { primitiveHash, toText } from '../values';
import { declareException, usualConstructors } from './exceptions';
import type { RangeObject } from './ranges';

function subArray(source: ArrayObject | null, range: RangeObject): ArrayObject {
  const { items, elementType } = required(source, 'array');
  const [offset, length] = range.offsetAndLength(items.length);
  return arrayOf(elementType, items.slice(offset, offset + length));
}

const NAMESPACE = 'System.Runtime.CompilerServices';
const NO_MATCH = 'Non-exhaustive switch expression failed to match its input.';

function* setUnmatched(self: ExceptionObject, value: unknown): Routine {
  self.properties.UnmatchedValue = value;
  if (value !== null) self.givenMessage = `${NO_MATCH}\nUnmatched value was ${yield* toText(value)}.`;
}

/** What the compiler's own lowerings call. */
export const compilerServiceTypes: readonly TypeDeclaration[] = [
  declareException(NAMESPACE, 'SwitchExpressionException', 'InvalidOperationException', NO_MATCH, {
    ...usualConstructors('SwitchExpressionException'),
    'SwitchExpressionException(object? unmatchedValue)': setUnmatched,
    'object? UnmatchedValue { get; }': (self: ExceptionObject) => self.properties.UnmatchedValue ?? null,
  }),
  declareType(NAMESPACE, 'static class RuntimeHelpers', {
    'static T[] GetSubArray<T>(T[] array, Range range)': subArray,
    'static int GetHashCode(object? o)': (value: unknown) =>
      value instanceof DotnetObject ? identityHash(value) : primitiveHash(value),
  }),
];
