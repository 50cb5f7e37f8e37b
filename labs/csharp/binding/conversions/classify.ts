import { baseChain } from '../../symbols/hierarchy';
import type { MethodRef } from '../../symbols/symbols';
import {
  enumUnderlying,
  isInterface,
  isReferenceType,
  isValueType,
  keywordOf,
  type NamedType,
  nullableUnderlying,
  type NumericKeyword,
  numericKeywordOf,
  sameType,
  type Type,
  withoutNullable,
  isRefStruct,
} from '../../symbols/types';
import { supertypesOf } from '../lookup';

export type Conversion =
  | { readonly kind: 'identity' | 'reference' | 'numeric' | 'box' | 'cast' }
  /** To or from a nullable, around the conversion between the underlying types. */
  | { readonly kind: 'nullable'; readonly underlying: Conversion }
  | { readonly kind: 'tuple' }
  | { readonly kind: 'userDefined'; readonly operator: MethodRef; readonly isLifted: boolean };

const IDENTITY: Conversion = { kind: 'identity' };
const NUMERIC: Conversion = { kind: 'numeric' };

const REALS = ['float', 'double', 'decimal'] as const;
const WIDENINGS: Readonly<Record<NumericKeyword, readonly NumericKeyword[]>> = {
  sbyte: ['short', 'int', 'long', ...REALS],
  byte: ['short', 'ushort', 'int', 'uint', 'long', 'ulong', ...REALS],
  short: ['int', 'long', ...REALS],
  ushort: ['int', 'uint', 'long', 'ulong', ...REALS],
  char: ['ushort', 'int', 'uint', 'long', 'ulong', ...REALS],
  int: ['long', ...REALS],
  uint: ['long', 'ulong', ...REALS],
  long: REALS,
  ulong: REALS,
  float: ['double'],
  double: [],
  decimal: [],
};

/** How the parts of two tuples are compared; it may involve user-defined conversions, which are built on this file. */
export type ElementTest = (from: Type, to: Type) => boolean;

/** The language's own implicit conversion between two types. */
export function standardConversion(
  from: Type,
  to: Type,
  elements: ElementTest = hasStandardConversion,
): Conversion | null {
  if (from.kind === 'error' || to.kind === 'error') return IDENTITY;
  if (from.kind === 'void' || to.kind === 'void') return null;
  if (sameType(from, to)) return IDENTITY;
  const [source, target] = [numericKeywordOf(from), numericKeywordOf(to)];
  if (source && target) return WIDENINGS[source].includes(target) ? NUMERIC : null;
  const underlying = nullableUnderlying(to);
  if (underlying)
    return lifted(isValueType(from) ? standardConversion(withoutNullable(from), underlying, elements) : null);
  if (to.kind === 'tuple') return tupleConversion(from, to, elements);
  if (nullableUnderlying(from) && isValueType(to)) return null;
  if (isValueType(to) || isRefStruct(from) || !inheritsFrom(withoutNullable(from), to)) return null;
  if (to.kind === 'typeParameter') return { kind: 'cast' };
  return { kind: isReferenceType(from) ? 'reference' : 'box' };
}

export function hasStandardConversion(from: Type, to: Type): boolean {
  return standardConversion(from, to) !== null;
}

function lifted(underlying: Conversion | null): Conversion | null {
  return underlying && { kind: 'nullable', underlying };
}

function tupleConversion(from: Type, to: Type, test: ElementTest): Conversion | null {
  if (from.kind !== 'tuple' || to.kind !== 'tuple' || from.elements.length !== to.elements.length)
    return null;
  return from.elements.every((element, index) => test(element, to.elements[index]))
    ? { kind: 'tuple' }
    : null;
}

/** Whether every `from` is a `to`: by derivation, implementation, constraint or variance. */
export function inheritsFrom(from: Type, to: Type): boolean {
  if (sameType(from, to) || keywordOf(to) === 'object' || from.kind === 'error' || to.kind === 'error')
    return true;
  if (from.kind === 'typeParameter') {
    const isValueBase = to.kind === 'named' && to.definition.metadataName === 'System.ValueType';
    return (
      (isValueBase && from.constraints.valueType) ||
      from.constraints.types.some((bound) => inheritsFrom(bound, to))
    );
  }
  if (to.kind === 'array')
    return from.kind === 'array' && from.rank === to.rank && isReferenceConvertible(from.element, to.element);
  if (to.kind !== 'named' || isValueType(to)) return false;
  const candidates = from.kind === 'named' && !isInterface(to) ? baseChain(from) : supertypesOf(from);
  return candidates.some(
    (each) => each.definition === to.definition && isVarianceConvertible(each, to, from.kind === 'array'),
  );
}

/** An identity or implicit reference conversion: one that leaves the value as it is. */
export function isReferenceConvertible(from: Type, to: Type): boolean {
  return (
    sameType(from, to) ||
    from.kind === 'error' ||
    to.kind === 'error' ||
    (isReferenceType(from) && inheritsFrom(from, to))
  );
}

function isVarianceConvertible(from: NamedType, to: NamedType, isCovariantArray: boolean): boolean {
  return from.definition.typeParameters.every(({ variance }, index) => {
    const [source, target] = [from.args[index], to.args[index]];
    if (variance === 'out' || isCovariantArray) return isReferenceConvertible(source, target);
    if (variance === 'in') return isReferenceConvertible(target, source);
    return sameType(source, target) || source.kind === 'error' || target.kind === 'error';
  });
}

export function isNumericOrEnum(type: Type): boolean {
  return numericKeywordOf(type) !== null || enumUnderlying(type) !== null;
}

/** The language's own conversion between two types when a cast asks for one. */
export function explicitConversion(
  from: Type,
  to: Type,
  elements: ElementTest = hasExplicitConversion,
): Conversion | null {
  const implicit = standardConversion(from, to);
  if (implicit || from.kind === 'void' || to.kind === 'void') return implicit;
  if (isNumericOrEnum(from) && isNumericOrEnum(to)) return NUMERIC;
  if (isValueType(from) && isValueType(to)) {
    if (!nullableUnderlying(from) && !nullableUnderlying(to)) return tupleConversion(from, to, elements);
    return lifted(explicitConversion(withoutNullable(from), withoutNullable(to), elements));
  }
  return !isRefStruct(from) && mayBeInstanceOf(from, withoutNullable(to)) ? { kind: 'cast' } : null;
}

function hasExplicitConversion(from: Type, to: Type): boolean {
  return explicitConversion(from, to) !== null;
}

/** Whether a downcast or unboxing from `from` to `to` could succeed. */
export function mayBeInstanceOf(from: Type, to: Type): boolean {
  if (inheritsFrom(to, from) || inheritsFrom(from, to)) return true;
  const isOpen = (type: Type): boolean =>
    type.kind === 'typeParameter' || (type.kind === 'named' && !type.definition.isSealed);
  if ((isInterface(from) && isOpen(to)) || (isInterface(to) && isOpen(from))) return true;
  const mayConvert = (source: Type, target: Type): boolean =>
    isReferenceType(source) && isReferenceType(target) && mayBeInstanceOf(source, target);
  if (from.kind === 'array' && to.kind === 'array')
    return from.rank === to.rank && mayConvert(from.element, to.element);
  if (
    from.kind !== 'named' ||
    to.kind !== 'named' ||
    from.definition !== to.definition ||
    from.definition.typeKind !== 'delegate'
  )
    return false;
  return from.args.every((arg, index) => sameType(arg, to.args[index]) || mayConvert(arg, to.args[index]));
}
