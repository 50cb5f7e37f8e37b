import {
  enumUnderlying,
  isDelegate,
  isValueType,
  keywordOf,
  nullableUnderlying,
  sameType,
  type Type,
  withoutNullable,
} from '../../symbols/types';
import type { BinaryOperator, OperandKind } from '../bound-expressions';
import { compareConversions, consensus } from '../calls/betterness';
import { isConvertible } from '../conversions/convertible';
import { keywordType, nullableOf } from '../declarations/library';
import type { Operand } from '../operands';
import type { Scope } from '../scope';

/** One of the language's predefined operators. */
export interface BuiltInOperator {
  readonly operands: readonly Type[];
  readonly result: Type;
  readonly operandKind: OperandKind;
  /** For an operator on enums, the number type that it really works in. */
  readonly promoted?: Type;
}

const INTEGERS = ['int', 'uint', 'long', 'ulong'] as const;
const NUMBERS = [...INTEGERS, 'float', 'double', 'decimal'] as const;
const SIGNED_NUMBERS = ['int', 'long', 'float', 'double', 'decimal'] as const;

export const isEquality = (operator: string): boolean => operator === '==' || operator === '!=';
export const isComparison = (operator: string): boolean =>
  isEquality(operator) || ['<', '<=', '>', '>='].includes(operator);
const isBitwise = (operator: string): boolean => ['&', '|', '^'].includes(operator);
const isShift = (operator: string): boolean => ['<<', '>>', '>>>'].includes(operator);

type Primitive = Exclude<OperandKind, 'reference' | 'delegate'>;

function onEnum(underlying: Type, operands: readonly Type[], result: Type): BuiltInOperator {
  const operandKind = INTEGERS.find((keyword) => keyword === keywordOf(underlying)) ?? 'int';
  return { operands, result, operandKind, promoted: keywordType(operandKind) };
}

function distinctTypes(operands: readonly Operand[]): Type[] {
  const types = operands.flatMap(({ type }) => (type ? [withoutNullable(type)] : []));
  return types.length === 2 && sameType(types[0], types[1]) ? [types[0]] : types;
}

export function unaryOperators(operator: '+' | '-' | '!' | '~', operand: Operand): BuiltInOperator[] {
  const kinds: readonly Primitive[] = {
    '+': NUMBERS,
    '-': SIGNED_NUMBERS,
    '~': INTEGERS,
    '!': ['bool'] as const,
  }[operator];
  const [type] = distinctTypes([operand]);
  const underlying = type && operator === '~' && enumUnderlying(type);
  if (underlying) return [onEnum(underlying, [type], type)];
  return kinds.map((operandKind) => ({
    operands: [keywordType(operandKind)],
    result: keywordType(operandKind),
    operandKind,
  }));
}

export function binaryOperators(operator: BinaryOperator, operands: readonly Operand[]): BuiltInOperator[] {
  const bool = keywordType('bool');
  const resultOn = (type: Type): Type => (isComparison(operator) ? bool : type);
  const primitives = primitiveKinds(operator).map((operandKind): BuiltInOperator => {
    const type = keywordType(operandKind);
    return {
      operands: [type, isShift(operator) ? keywordType('int') : type],
      result: resultOn(type),
      operandKind,
    };
  });
  const others = distinctTypes(operands).flatMap((type): BuiltInOperator[] => {
    if (isDelegate(type) && (isEquality(operator) || operator === '+' || operator === '-')) {
      return [{ operands: [type, type], result: resultOn(type), operandKind: 'delegate' }];
    }
    const underlying = enumUnderlying(type);
    if (!underlying) return [];
    if (isComparison(operator) || isBitwise(operator))
      return [onEnum(underlying, [type, type], resultOn(type))];
    const offset = onEnum(underlying, [type, underlying], type);
    if (operator === '+') return [offset, onEnum(underlying, [underlying, type], type)];
    return operator === '-' ? [offset, onEnum(underlying, [type, type], underlying)] : [];
  });
  return [...primitives, ...others];
}

function primitiveKinds(operator: BinaryOperator): readonly Primitive[] {
  if (operator === '&&' || operator === '||') return ['bool'];
  if (isShift(operator)) return INTEGERS;
  if (isBitwise(operator)) return [...INTEGERS, 'bool'];
  return isEquality(operator) ? [...NUMBERS, 'bool', 'string'] : NUMBERS;
}

export function mayBeNull({ kind, type }: Operand): boolean {
  return kind === 'nullLiteral' || (type !== null && nullableUnderlying(type) !== null);
}

/** The type that an operand is converted to: the operator's own, lifted if the operand may be null. */
export function liftedFor(operand: Operand, type: Type): Type {
  return mayBeNull(operand) && isValueType(type) && !nullableUnderlying(type) ? nullableOf(type) : type;
}

/** The candidates that take the operands and that no other beats. One is a choice, and more an ambiguity. */
export function bestOperators<Candidate extends { readonly operands: readonly Type[] }>(
  scope: Scope,
  candidates: readonly Candidate[],
  operands: readonly Operand[],
): Candidate[] {
  const exact = candidates.find((each) =>
    operands.every(({ type }, index) => type && sameType(type, each.operands[index])),
  );
  if (exact) return [exact];
  const target = (candidate: Candidate, index: number): Type =>
    liftedFor(operands[index], candidate.operands[index]);
  const applicable = candidates.filter((each) =>
    operands.every((operand, index) => isConvertible(scope, operand, target(each, index))),
  );
  const beats = (a: Candidate, b: Candidate): boolean =>
    consensus(
      operands.map((operand, index) => compareConversions(operand, target(a, index), target(b, index))),
    ) > 0;
  return applicable.filter((each) => !applicable.some((other) => beats(other, each)));
}
