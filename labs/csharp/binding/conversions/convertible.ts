import {
  admitsNull,
  argumentOf,
  enumUnderlying,
  isIntegral,
  keywordOf,
  type Type,
  withoutNullable,
} from '../../symbols/types';
import { lambdaFits } from '../calls/lambdas';
import { methodGroupFits } from '../calls/method-groups';
import { collectionFits } from '../expressions/collections';
import type { Operand } from '../operands';
import type { Scope } from '../scope';
import { type Conversion, explicitConversion, hasStandardConversion, standardConversion } from './classify';
import { fitsIn } from './constants';
import { userDefinedConversion } from './user-defined';
import { convertsToFormattable } from './formattable';

function implicitConversion(from: Type, to: Type): Conversion | null {
  return (
    standardConversion(from, to, isImplicitlyConvertible) ??
    userDefinedConversion(from, to, false, (parameter) => hasStandardConversion(from, parameter))
  );
}

export function isImplicitlyConvertible(from: Type, to: Type): boolean {
  return implicitConversion(from, to) !== null;
}

export function castConversion(from: Type, to: Type): Conversion | null {
  return (
    explicitConversion(from, to, (source, target) => castConversion(source, target) !== null) ??
    userDefinedConversion(from, to, true, (parameter) => hasStandardConversion(from, parameter))
  );
}

/** An int constant converts to any integer type that holds it, and zero to any enum. */
function constantConversion(operand: Operand, to: Type): Conversion | null {
  if (operand.kind !== 'constant' || (typeof operand.value !== 'number' && typeof operand.value !== 'bigint'))
    return null;
  const target = withoutNullable(to);
  const [from, keyword] = [keywordOf(operand.type), keywordOf(target)];
  const narrows =
    (from === 'int' || (from === 'long' && keyword === 'ulong')) &&
    isIntegral(keyword) &&
    keyword !== 'char' &&
    fitsIn(BigInt(operand.value), keyword);
  const isEnumZero =
    isIntegral(from) && from !== 'char' && Number(operand.value) === 0 && enumUnderlying(target) !== null;
  if (!narrows && !isEnumZero) return null;
  return target === to ? { kind: 'numeric' } : { kind: 'nullable', underlying: { kind: 'numeric' } };
}

/** The implicit conversion of a value that has a type, or of null to a type with an operator that takes it. */
export function valueConversion(operand: Operand, to: Type): Conversion | null {
  const { type } = operand;
  const standard = (target: Type): Conversion | null =>
    type &&
    (standardConversion(type, target, isImplicitlyConvertible) ?? constantConversion(operand, target));
  return (
    standard(to) ??
    userDefinedConversion(type, to, false, (parameter) =>
      type ? standard(parameter) !== null : admitsNull(parameter),
    )
  );
}

/** Whether the operand converts implicitly. This reports nothing and commits to nothing. */
export function isConvertible(scope: Scope, operand: Operand, to: Type): boolean {
  if (to.kind === 'error' || convertsToFormattable(operand, to)) return true;
  switch (operand.kind) {
    case 'nullLiteral':
      return admitsNull(to) || valueConversion(operand, to) !== null;
    case 'defaultLiteral':
    case 'throwOperand':
    case 'targetTypedNew':
    case 'outVariable':
      return true;
    case 'unboundLambda':
      return lambdaFits(operand, to);
    case 'methodGroup':
      return methodGroupFits(scope, operand, to);
    case 'collectionLiteral':
      return collectionFits(scope, operand, to);
    case 'tupleLiteral': {
      const target = withoutNullable(to);
      if (target.kind !== 'tuple') return operand.type !== null && isImplicitlyConvertible(operand.type, to);
      const { elements } = operand;
      return (
        elements.length === target.elements.length &&
        elements.every((each, index) => isConvertible(scope, each, target.elements[index]))
      );
    }
    case 'branches':
      return (
        (operand.type !== null && isImplicitlyConvertible(operand.type, to)) ||
        operand.arms.every((arm) => isConvertible(scope, arm, to))
      );
    default:
      return valueConversion(operand, to) !== null;
  }
}

/** The T of Span<T> or ReadOnlySpan<T>. */
export function spanElementOf(type: Type): Type | null {
  return argumentOf(type, 'System.ReadOnlySpan`1') ?? argumentOf(type, 'System.Span`1');
}

/** From an array, string or span to a span, which the language counts as one of its own conversions. */
export function isSpanConversion(from: Type, to: Type): boolean {
  const isContiguous = from.kind === 'array' || keywordOf(from) === 'string' || spanElementOf(from) !== null;
  return isContiguous && spanElementOf(to) !== null && isImplicitlyConvertible(from, to);
}

/** The one candidate that all the others convert to. */
export function bestCommonType(candidates: readonly Type[]): Type | null {
  const error = candidates.find(({ kind }) => kind === 'error');
  const distinct = [...new Set(candidates)];
  return (
    error ??
    distinct.find((to) => distinct.every((from) => from === to || isImplicitlyConvertible(from, to))) ??
    null
  );
}
