import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import { type Ref, argumentException, argumentOutOfRange, exception, intType, tupleOf } from '../objects';
import { Decimal } from './decimal';
import { INTEGER_KINDS, NUMERIC_KEYWORDS } from './numeric-kinds';
import { Rounding, roundDouble } from './rounding';
import { compareNumbers } from './value-members';

type Numeric = number | bigint | Decimal;

function order(left: Numeric, right: Numeric): number {
  if (left instanceof Decimal) return left.compareTo(right as Decimal);
  return compareNumbers(left, right as number | bigint);
}

function max(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'number') return Math.max(left, right as number);
  return order(left, right) >= 0 ? left : right;
}

function min(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'number') return Math.min(left, right as number);
  return order(left, right) < 0 ? left : right;
}

function clamp(value: Numeric, least: Numeric, most: Numeric): Numeric {
  if (order(least, most) > 0) throw argumentException(null, `'${least}' cannot be greater than ${most}.`);
  return min(max(value, least), most);
}

function sign(value: Numeric): number {
  if (Number.isNaN(value)) {
    throw exception('ArithmeticException', 'Function does not accept floating point Not-a-Number values.');
  }
  return compareNumbers(value instanceof Decimal ? value.units : value, 0);
}

/** Min, Max, Clamp, Abs and Sign, which both Math and the numeric types have. */
export function orderingMembers(keyword: string): Members {
  const least = INTEGER_KINDS.find((kind) => kind.keyword === keyword)?.least;
  const abs = (value: Numeric): Numeric => {
    if (value instanceof Decimal) return value.abs();
    if (least !== undefined && value <= least) {
      throw exception(
        'OverflowException',
        'Negating the minimum value of a twos complement number is invalid.',
      );
    }
    return typeof value === 'number' ? Math.abs(value) : value < 0n ? -value : value;
  };
  return {
    [`static ${keyword} Max(${keyword} val1, ${keyword} val2)`]: max,
    [`static ${keyword} Min(${keyword} val1, ${keyword} val2)`]: min,
    [`static ${keyword} Clamp(${keyword} value, ${keyword} min, ${keyword} max)`]: clamp,
    ...(least !== 0n && {
      [`static ${keyword} Abs(${keyword} value)`]: abs,
      [`static int Sign(${keyword} value)`]: sign,
    }),
  };
}

export const decimalRoundingMembers = overloads({
  'static decimal Round(decimal d, ~int decimals, ~MidpointRounding mode)': (
    value: Decimal,
    places = 0,
    mode = Rounding.ToEven,
  ) => {
    if (places >= 0 && places <= 28) return value.round(places, mode);
    throw argumentOutOfRange('decimals', 'Decimal can only round to between 0 and 28 digits of precision.');
  },
  'static decimal Floor(decimal d)': (value: Decimal) => value.round(0, Rounding.ToNegativeInfinity),
  'static decimal Ceiling(decimal d)': (value: Decimal) => value.round(0, Rounding.ToPositiveInfinity),
  'static decimal Truncate(decimal d)': (value: Decimal) => value.round(0, Rounding.ToZero),
});

function round(value: number, digits = 0, mode = Rounding.ToEven): number {
  if (digits < 0 || digits > 15) {
    throw argumentOutOfRange('digits', 'Rounding digits must be between 0 and 15, inclusive.');
  }
  return Math.abs(value) < 1e16 ? roundDouble(value * 10 ** digits, mode) / 10 ** digits : value;
}

function divideWithRemainder(left: number, right: number): [number, number] {
  if (right === 0) throw exception('DivideByZeroException');
  return [(left / right) | 0, (left % right) | 0];
}

const FUNCTIONS = Object.entries({
  Floor: Math.floor,
  Ceiling: Math.ceil,
  Truncate: Math.trunc,
  Sqrt: Math.sqrt,
  Cbrt: Math.cbrt,
  Exp: Math.exp,
  Log: Math.log,
  Log2: Math.log2,
  Log10: Math.log10,
  Sin: Math.sin,
  Cos: Math.cos,
  Tan: Math.tan,
  Asin: Math.asin,
  Acos: Math.acos,
  Atan: Math.atan,
  Sinh: Math.sinh,
  Cosh: Math.cosh,
  Tanh: Math.tanh,
});

function floatingPointMembers(type: string, fit: (value: number) => number): Members {
  return overloads({
    [`const ${type} PI = ${Math.PI}${type[0]}`]: null,
    [`const ${type} E = ${Math.E}${type[0]}`]: null,
    [`const ${type} Tau = ${2 * Math.PI}${type[0]}`]: null,
    ...family(FUNCTIONS, ([name, compute]) => ({
      [`static ${type} ${name}(${type} d)`]: (value: number) => fit(compute(value)),
    })),
    [`static ${type} Pow(${type} x, ${type} y)`]: (x: number, y: number) => (x === 1 ? 1 : fit(x ** y)),
    [`static ${type} Atan2(${type} y, ${type} x)`]: (y: number, x: number) => fit(Math.atan2(y, x)),
    [`static ${type} Log(${type} a, ${type} newBase)`]: (value: number, base: number) =>
      fit(Math.log(value) / Math.log(base)),
    [`static ${type} Round(${type} value, ~int digits, ~MidpointRounding mode)`]: (
      ...args: Parameters<typeof round>
    ) => fit(round(...args)),
  });
}

export const mathTypes: readonly TypeDeclaration[] = [
  declareType(
    'System',
    'enum MidpointRounding { ToEven, AwayFromZero, ToZero, ToNegativeInfinity, ToPositiveInfinity }',
  ),
  declareType('System', 'static class Math', {
    ...floatingPointMembers('double', Number),
    ...decimalRoundingMembers,
    ...family(NUMERIC_KEYWORDS, orderingMembers),
    'static long BigMul(int a, int b)': (left: number, right: number) => BigInt(left) * BigInt(right),
    'static (int Quotient, int Remainder) DivRem(int left, int right)': (left: number, right: number) =>
      tupleOf([intType, intType], divideWithRemainder(left, right)),
    'static int DivRem(int a, int b, out int result)': (left: number, right: number, result: Ref) => {
      const [quotient, remainder] = divideWithRemainder(left, right);
      result.set(remainder);
      return quotient;
    },
  }),
  declareType('System', 'static class MathF', {
    ...floatingPointMembers('float', Math.fround),
    ...orderingMembers('float'),
  }),
];
