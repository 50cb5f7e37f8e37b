import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import {
  type Ref,
  argumentException,
  argumentOutOfRange,
  exception,
  intType,
  tupleOf,
  compareNumbers,
} from '../objects';
import { Decimal } from './decimal';
import { INTEGER_KINDS, NUMERIC_KEYWORDS } from './numeric-kinds';
import { Rounding, roundDouble } from './rounding';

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
export function orderingMembers(keyword: string, [first, second] = ['x', 'y'], operand = 'value'): Members {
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
    [`static ${keyword} Max(${keyword} ${first}, ${keyword} ${second})`]: max,
    [`static ${keyword} Min(${keyword} ${first}, ${keyword} ${second})`]: min,
    [`static ${keyword} Clamp(${keyword} value, ${keyword} min, ${keyword} max)`]: clamp,
    ...(least !== 0n && {
      [`static ${keyword} Abs(${keyword} value)`]: abs,
      [`static int Sign(${keyword} ${operand})`]: sign,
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

/** Each with the name of its parameter. */
const FUNCTIONS = [
  ['Floor', 'd', Math.floor],
  ['Ceiling', 'a', Math.ceil],
  ['Truncate', 'd', Math.trunc],
  ['Round', 'a', roundDouble],
  ['Sqrt', 'd', Math.sqrt],
  ['Cbrt', 'd', Math.cbrt],
  ['Exp', 'd', Math.exp],
  ['Log', 'd', Math.log],
  ['Log2', 'x', Math.log2],
  ['Log10', 'd', Math.log10],
  ['Sin', 'a', Math.sin],
  ['Cos', 'd', Math.cos],
  ['Tan', 'a', Math.tan],
  ['Asin', 'd', Math.asin],
  ['Acos', 'd', Math.acos],
  ['Atan', 'd', Math.atan],
  ['Sinh', 'value', Math.sinh],
  ['Cosh', 'value', Math.cosh],
  ['Tanh', 'value', Math.tanh],
] as const;

const realMembers = overloads({
  [`const double PI = ${Math.PI}`]: null,
  [`const double E = ${Math.E}`]: null,
  [`const double Tau = ${2 * Math.PI}`]: null,
  ...family(FUNCTIONS, ([name, parameter, compute]) => ({
    [`static double ${name}(double ${parameter})`]: compute,
  })),
  'static double Pow(double x, double y)': (x: number, y: number) => (x === 1 ? 1 : x ** y),
  'static double Atan2(double y, double x)': Math.atan2,
  'static double Log(double a, double newBase)': (value: number, base: number) =>
    Math.log(value) / Math.log(base),
  'static double Round(double value, int digits, ~MidpointRounding mode)': round,
  'static double Round(double value, MidpointRounding mode)': roundDouble,
});

/** MathF has the same functions, each rounded to a float. */
const singleMembers = overloads({
  [`const float PI = ${Math.PI}f`]: null,
  ...family(FUNCTIONS, ([name, , compute]) => ({
    [`static float ${name}(float x)`]: (value: number) => Math.fround(compute(value)),
  })),
  'static float Abs(float x)': Math.abs,
  'static float Max(float x, float y)': max,
  'static float Min(float x, float y)': min,
  'static float Pow(float x, float y)': (x: number, y: number) => Math.fround(x ** y),
});

export const mathTypes: readonly TypeDeclaration[] = [
  declareType(
    'System',
    'enum MidpointRounding { ToEven, AwayFromZero, ToZero, ToNegativeInfinity, ToPositiveInfinity }',
  ),
  declareType('System', 'static class MathF', singleMembers),
  declareType('System', 'static class Math', {
    ...realMembers,
    ...decimalRoundingMembers,
    ...family(NUMERIC_KEYWORDS, (keyword) => orderingMembers(keyword, ['val1', 'val2'])),
    'static long BigMul(int a, int b)': (left: number, right: number) => BigInt(left) * BigInt(right),
    'static (int Quotient, int Remainder) DivRem(int left, int right)': (left: number, right: number) =>
      tupleOf([intType, intType], divideWithRemainder(left, right)),
    'static int DivRem(int a, int b, out int result)': (left: number, right: number, result: Ref) => {
      const [quotient, remainder] = divideWithRemainder(left, right);
      result.set(remainder);
      return quotient;
    },
  }),
];
