import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, overloads, family } from '../library/overloads';
import { type Ref, compareNumbers } from '../objects';
import { Decimal } from './decimal';
import { formatFloatingPoint, formatInteger, formatScaled } from './formatting/numbers';
import { decimalRoundingMembers, orderingMembers } from './math';
import { INTEGER_KINDS, type IntegerKind } from './numeric-kinds';
import {
  FLOAT_STYLE,
  INTEGER_STYLE,
  NUMBER_STYLE,
  parseBoolean,
  parseDecimal,
  parseDouble,
  parseInteger,
  tryParse,
} from './parsing';
import type { Slice } from './slice';
import { textOf } from './text/characters';
import { comparableMembers, formattableMembers, valueInterfaces } from './value-members';

type Integer = number | bigint;

function parsingMembers<T>(
  keyword: string,
  zero: T,
  parse: (text: string, style?: number, provider?: unknown) => T,
): Members {
  const usualStyle =
    keyword === 'decimal' ? NUMBER_STYLE : /float|double/.test(keyword) ? FLOAT_STYLE : INTEGER_STYLE;
  return overloads({
    [`static ${keyword} Parse(string s, ~NumberStyles style, ~IFormatProvider provider)`]: parse,
    [`static ${keyword} Parse(ReadOnlySpan<char> s, NumberStyles style = (NumberStyles)${usualStyle}, IFormatProvider provider = null)`]:
      (text: Slice<number>, style: number, provider: unknown) =>
        parse(textOf(text.toItems()), style, provider),
    [`static bool TryParse(ReadOnlySpan<char> s, out ${keyword} result)`]: (
      text: Slice<number>,
      result: Ref<T>,
    ) => tryParse(result, zero, () => parse(textOf(text.toItems()))),
    [`static bool TryParse(string s, ~IFormatProvider provider, out ${keyword} result)`]: (
      text: string,
      provider: unknown,
      result: Ref<T>,
    ) => tryParse(result, zero, () => parse(text, undefined, provider)),
    [`static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out ${keyword} result)`]: (
      text: string,
      style: number,
      provider: unknown,
      result: Ref<T>,
    ) => tryParse(result, zero, () => parse(text, style, provider)),
  });
}

function declareInteger(kind: IntegerKind): TypeDeclaration {
  const { name, keyword, bits, least, most } = kind;
  // The narrow types compare by subtracting.
  const compare =
    bits < 32 ? (left: Integer, right: Integer) => Number(left) - Number(right) : compareNumbers;
  return declareType('System', `readonly struct ${name} : ${valueInterfaces(keyword)}`, {
    [`const ${keyword} MinValue = ${least}`]: null,
    [`const ${keyword} MaxValue = ${most}`]: null,
    ...comparableMembers(keyword, compare),
    ...formattableMembers((value: Integer, format, provider) => formatInteger(value, format, bits, provider)),
    ...parsingMembers<Integer>(keyword, bits === 64 ? 0n : 0, (...args) => parseInteger(kind, ...args)),
    ...orderingMembers(keyword),
    [`static bool IsEvenInteger(${keyword} value)`]: (value: Integer) => BigInt(value) % 2n === 0n,
    [`static bool IsOddInteger(${keyword} value)`]: (value: Integer) => BigInt(value) % 2n !== 0n,
  });
}

function declareFloatingPoint(name: string, keyword: string, most: string, least: string): TypeDeclaration {
  const single = keyword === 'float';
  const suffix = keyword[0];
  return declareType('System', `readonly struct ${name} : ${valueInterfaces(keyword)}`, {
    [`const ${keyword} MinValue = -${most}${suffix}`]: null,
    [`const ${keyword} MaxValue = ${most}${suffix}`]: null,
    [`const ${keyword} Epsilon = ${least}${suffix}`]: null,
    [`const ${keyword} NaN = 0${suffix} / 0${suffix}`]: null,
    [`const ${keyword} PositiveInfinity = 1${suffix} / 0${suffix}`]: null,
    [`const ${keyword} NegativeInfinity = -1${suffix} / 0${suffix}`]: null,
    [`static bool IsNaN(${keyword} ${suffix})`]: Number.isNaN,
    [`static bool IsFinite(${keyword} ${suffix})`]: Number.isFinite,
    [`static bool IsInteger(${keyword} value)`]: Number.isInteger,
    [`static bool IsInfinity(${keyword} ${suffix})`]: (value: number) => Math.abs(value) === Infinity,
    [`static bool IsPositiveInfinity(${keyword} ${suffix})`]: (value: number) => value === Infinity,
    [`static bool IsNegativeInfinity(${keyword} ${suffix})`]: (value: number) => value === -Infinity,
    ...comparableMembers(keyword, compareNumbers),
    ...formattableMembers((value: number, format, provider) =>
      formatFloatingPoint(value, format, single, provider),
    ),
    ...parsingMembers(keyword, 0, (...args) => (single ? Math.fround : Number)(parseDouble(...args))),
    ...orderingMembers(keyword),
  });
}

const ZERO = Decimal.fromInteger(0);

export const numberTypes: readonly TypeDeclaration[] = [
  ...INTEGER_KINDS.map(declareInteger),
  declareFloatingPoint('Double', 'double', '1.7976931348623157E+308', '4.9406564584124654E-324'),
  declareFloatingPoint('Single', 'float', '3.40282347E+38', '1.4E-45'),
  declareType(
    'System',
    `readonly struct Decimal : ${valueInterfaces('decimal')}`,
    {
      'const decimal Zero = 0m': null,
      'const decimal One = 1m': null,
      'const decimal MinusOne = -1m': null,
      'const decimal MaxValue = 79228162514264337593543950335m': null,
      'const decimal MinValue = -79228162514264337593543950335m': null,
      'Decimal(int value)': Decimal.fromInteger,
      'Decimal(double value)': Decimal.fromDouble,
      'static int Compare(decimal d1, decimal d2)': (left: Decimal, right: Decimal) => left.compareTo(right),
      'static decimal Negate(decimal d)': (value: Decimal) => value.negate(),
      ...family(['Add', 'Subtract', 'Multiply', 'Divide', 'Remainder'] as const, (name) => ({
        [`static decimal ${name}(decimal d1, decimal d2)`]: (left: Decimal, right: Decimal) =>
          left[name.toLowerCase() as Lowercase<typeof name>](right),
      })),
      'static double ToDouble(decimal d)': (value: Decimal) => value.toNumber(),
      ...comparableMembers<Decimal>(
        'decimal',
        (left, right) => left.compareTo(right),
        (value) => value.trimmed(0).toString(),
      ),
      ...formattableMembers((value: Decimal, format, provider) =>
        formatScaled(value.units, value.scale, format, provider),
      ),
      ...parsingMembers('decimal', ZERO, parseDecimal),
      ...orderingMembers('decimal', ['x', 'y'], 'd'),
      ...decimalRoundingMembers,
    },
    { defaultValue: () => ZERO },
  ),
  declareType('System', 'readonly struct Boolean : IComparable, IComparable<bool>, IEquatable<bool>', {
    'static readonly string TrueString': () => 'True',
    'static readonly string FalseString': () => 'False',
    'override string ToString()': (self: boolean) => (self ? 'True' : 'False'),
    'static bool Parse(string value)': parseBoolean,
    'static bool TryParse(string value, out bool result)': (text: string, result: Ref<boolean>) =>
      tryParse(result, false, () => parseBoolean(text)),
    ...comparableMembers<boolean>('bool', (left, right) => Number(left) - Number(right)),
  }),
];
