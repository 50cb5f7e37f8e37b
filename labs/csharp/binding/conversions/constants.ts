import { displayType } from '../../symbols/display';
import type { ConstantValue } from '../../symbols/symbols';
import {
  enumUnderlying,
  type IntegralKeyword,
  isIntegral,
  numericKeywordOf,
  type Type,
} from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import type { BoundBinary, BoundConstant, BoundExpression, BoundUnary } from '../bound-expressions';
import { constant } from '../nodes';
import { report, type Scope } from '../scope';
import { foldDecimals } from './decimal-constants';

const WIDTHS: Readonly<Record<IntegralKeyword, readonly [bits: number, isSigned: boolean]>> = {
  sbyte: [8, true],
  byte: [8, false],
  short: [16, true],
  ushort: [16, false],
  char: [16, false],
  int: [32, true],
  uint: [32, false],
  long: [64, true],
  ulong: [64, false],
};

function wrap(value: bigint, keyword: IntegralKeyword): bigint {
  const [bits, isSigned] = WIDTHS[keyword];
  return isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function fitsIn(value: bigint, keyword: IntegralKeyword): boolean {
  return wrap(value, keyword) === value;
}

function integerConstant(value: bigint, keyword: IntegralKeyword, type: Type, span: Span): BoundConstant {
  const wrapped = wrap(value, keyword);
  return constant(WIDTHS[keyword][0] === 64 ? wrapped : Number(wrapped), type, span);
}

/** Null where the conversion is left to run time. */
export function convertConstant(
  scope: Scope,
  { value, type: from, span }: BoundConstant,
  to: Type,
): BoundExpression | null {
  const target = numericKeywordOf(enumUnderlying(to) ?? to);
  if (value === null || typeof value === 'boolean' || target === null) return null;
  if (target === 'float' || target === 'double')
    return constant(target === 'float' ? Math.fround(Number(value)) : Number(value), to, span);
  if (target === 'decimal')
    return isIntegral(numericKeywordOf(enumUnderlying(from) ?? from))
      ? constant(String(value), to, span)
      : null;
  if (
    typeof value !== 'bigint' &&
    !(Math.abs(Number(value)) <= (typeof value === 'string' ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE))
  )
    return null;
  const whole = typeof value === 'bigint' ? value : BigInt(Math.trunc(Number(value)));
  if (fitsIn(whole, target)) return integerConstant(whole, target, to, span);
  if (scope.overflow !== 'unchecked') {
    return report(
      scope,
      span,
      'CS0221',
      `Constant value '${value}' cannot be converted to a '${displayType(to)}' (use 'unchecked' syntax to override)`,
    );
  }
  return isIntegral(numericKeywordOf(enumUnderlying(from) ?? from))
    ? integerConstant(whole, target, to, span)
    : null;
}

/** Constant arithmetic is checked unless the source says otherwise. */
function checkedInteger(
  scope: Scope,
  value: bigint,
  keyword: IntegralKeyword,
  { type, span }: BoundExpression,
): BoundExpression {
  if (fitsIn(value, keyword) || scope.overflow === 'unchecked')
    return integerConstant(value, keyword, type, span);
  return report(scope, span, 'CS0220', 'The operation overflows at compile time in checked mode');
}

export function foldUnary(scope: Scope, node: BoundUnary): BoundExpression {
  const { operand, operator, type, span } = node;
  if (operand.kind !== 'constant' || operand.value === null) return node;
  const { value } = operand;
  const keyword = numericKeywordOf(type);
  if (typeof value === 'boolean') return constant(!value, type, span);
  if (typeof value === 'string')
    return constant(value.startsWith('-') ? value.slice(1) : `-${value}`, type, span);
  if (!isIntegral(keyword)) return constant(-value, type, span);
  return operator === '~'
    ? integerConstant(~BigInt(value), keyword, type, span)
    : checkedInteger(scope, -BigInt(value), keyword, node);
}

export function foldBinary(scope: Scope, node: BoundBinary): BoundExpression {
  const { left, right, operator, operandKind, type, span } = node;
  if (right.kind !== 'constant') return node;
  const isExact = operandKind !== 'float' && operandKind !== 'double';
  if (
    left.kind === 'constant' &&
    isExact &&
    (operator === '/' || operator === '%') &&
    Number(right.value) === 0
  ) {
    return report(scope, span, 'CS0020', 'Division by constant zero');
  }
  if (left.kind !== 'constant') return node;
  const [a, b] = [left.value, right.value];
  if (operandKind === 'decimal') {
    const value = foldDecimals(operator, String(a), String(b));
    return value === null ? node : constant(value, type, span);
  }
  const value = compare(operator, a, b) ?? combineBooleans(operator, a, b);
  if (value !== null) return constant(value, type, span);
  const keyword = numericKeywordOf(type);
  if (a === null || b === null || keyword === null) return node;
  if (isIntegral(keyword)) return foldIntegers(scope, node, keyword, BigInt(a), BigInt(b));
  const real = foldReals(operator, Number(a), Number(b));
  return constant(keyword === 'float' ? Math.fround(real) : real, type, span);
}

export function compare(
  operator: BoundBinary['operator'],
  a: ConstantValue,
  b: ConstantValue,
): boolean | null {
  if (operator === '==' || operator === '!=') return (a === b) === (operator === '==');
  if (a === null || b === null) return null;
  switch (operator) {
    case '<':
      return a < b;
    case '<=':
      return a <= b;
    case '>':
      return a > b;
    case '>=':
      return a >= b;
    default:
      return null;
  }
}

function combineBooleans(
  operator: BoundBinary['operator'],
  a: ConstantValue,
  b: ConstantValue,
): boolean | null {
  if (typeof a !== 'boolean' || typeof b !== 'boolean') return null;
  return operator === '^' ? a !== b : operator.startsWith('&') ? a && b : a || b;
}

function foldReals(operator: BoundBinary['operator'], a: number, b: number): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    default:
      return a % b;
  }
}

function foldIntegers(
  scope: Scope,
  node: BoundBinary,
  keyword: IntegralKeyword,
  a: bigint,
  b: bigint,
): BoundExpression {
  const [bits] = WIDTHS[keyword];
  const shift = b & BigInt(bits - 1);
  const checked = (value: bigint): BoundExpression => checkedInteger(scope, value, keyword, node);
  const wrapped = (value: bigint): BoundExpression => integerConstant(value, keyword, node.type, node.span);
  switch (node.operator) {
    case '+':
      return checked(a + b);
    case '-':
      return checked(a - b);
    case '*':
      return checked(a * b);
    case '/':
      return checked(a / b);
    case '%':
      return wrapped(a % b);
    case '&':
      return wrapped(a & b);
    case '|':
      return wrapped(a | b);
    case '^':
      return wrapped(a ^ b);
    case '<<':
      return wrapped(a << shift);
    case '>>':
      return wrapped(a >> shift);
    case '>>>':
      return wrapped(BigInt.asUintN(bits, a) >> shift);
    default:
      return node;
  }
}
