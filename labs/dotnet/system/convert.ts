import { declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import {
  type ArrayObject,
  argumentException,
  arrayOf,
  byteType,
  exception,
  libraryType,
  required,
  typeOf,
  unbox,
} from '../objects';
import { Decimal } from './decimal';
import {
  INT32,
  INT64,
  INTEGER_KINDS,
  type IntegerKind,
  integerOverflow,
  narrow,
  wrap,
} from './numeric-kinds';
import { parseBoolean, parseDecimal, parseDouble, parseInteger } from './parsing';
import { Rounding, roundDouble } from './rounding';
import { type Slice, sliceOfBuffer } from './slice';
import { codesOf, textOf } from './text/characters';
import { BASIC_TYPES } from './formatting/printing';
import { formatValue } from './formatting/values';

type Convertible = number | bigint | boolean | string | Decimal;
type Bytes = ArrayObject<number>;

function toInteger(value: Convertible, kind: IntegerKind, provider?: unknown): number | bigint {
  if (typeof value === 'string') return parseInteger(kind, value, undefined, provider);
  if (value instanceof Decimal) return narrow(value.round(0, Rounding.ToEven).toBigInt(), kind);
  if (typeof value !== 'number') return narrow(BigInt(value), kind);
  if (!Number.isFinite(value)) throw integerOverflow(kind);
  return narrow(BigInt(roundDouble(value)), kind);
}

function toDouble(value: Convertible, provider?: unknown): number {
  if (typeof value === 'string') return parseDouble(value, undefined, provider);
  return value instanceof Decimal ? value.toNumber() : Number(value);
}

function toDecimal(value: Convertible, provider?: unknown): Decimal {
  if (typeof value === 'string') return parseDecimal(value, undefined, provider);
  if (value instanceof Decimal) return value;
  return typeof value === 'number' ? Decimal.fromDouble(value) : Decimal.fromInteger(BigInt(value));
}

function conversionsTo(
  name: string,
  keyword: string,
  convert: (value: Convertible, provider?: unknown) => unknown,
): Members {
  const body = (given: unknown, provider?: unknown): unknown => {
    const value = unbox(given) ?? 0;
    if (typeof value !== 'object' || value instanceof Decimal) return convert(value as Convertible, provider);
    const message = `Unable to cast object of type '${typeOf(value).fullName}' to type 'System.IConvertible'.`;
    throw exception('InvalidCastException', message);
  };
  return {
    ...family(BASIC_TYPES, (source) => ({ [`static ${keyword} To${name}(${source} value)`]: body })),
    [`static ${keyword} To${name}(object value, IFormatProvider provider)`]: body,
  };
}

function checkBase(base: number): number {
  if (![2, 8, 10, 16].includes(base)) throw argumentException(null, 'Invalid Base.');
  return base;
}

function fromBase(text: string | null, base: number, kind: IntegerKind): number | bigint {
  if (checkBase(base) === 10 || text === null) return toInteger(text ?? 0, kind);
  const digits = [...(base === 16 ? text.replace(/^0x/i, '') : text)].map((digit) => parseInt(digit, base));
  if (Number.isNaN(digits[0] ?? NaN))
    throw exception('FormatException', 'Could not find any recognizable digits.');
  if (digits.includes(NaN))
    throw exception('FormatException', 'Additional non-parsable characters are at the end of the string.');
  const bits = digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
  if (bits >> BigInt(kind.bits)) throw integerOverflow(kind);
  return wrap(bits, kind);
}

function fromBase64(text: string | null): Bytes {
  const bare = required(text, 's').replace(/\s/g, '');
  if (bare.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(bare))
    return arrayOf(byteType, codesOf(atob(bare)));
  const message =
    'The input is not a valid Base-64 string as it contains a non-base 64 character, more than two padding characters, or an illegal character among the padding characters.';
  throw exception('FormatException', message);
}

function fromHex(text: string | null): Bytes {
  const pairs = required(text, 's').match(/[^]{1,2}/g) ?? [];
  if (pairs.every((pair) => /[\da-f]{2}/i.test(pair)))
    return arrayOf(
      byteType,
      pairs.map((pair) => parseInt(pair, 16)),
    );
  const reason =
    pairs.at(-1)?.length === 1 ? 'its length is not a multiple of 2' : 'it contains a non-hex character';
  throw exception('FormatException', `The input is not a valid hex string as ${reason}.`);
}

export function hex(bytes: Slice<number>, separator: string): string {
  return bytes
    .toItems()
    .map((byte) => byte.toString(16).toUpperCase().padStart(2, '0'))
    .join(separator);
}

const convertMembers = overloads({
  ...family(INTEGER_KINDS, (kind) => ({
    ...conversionsTo(kind.name, kind.keyword, (value, provider) => toInteger(value, kind, provider)),
    [`static ${kind.keyword} To${kind.name}(string value, int fromBase)`]: (text: string, base: number) =>
      fromBase(text, base, kind),
  })),
  ...conversionsTo('Double', 'double', toDouble),
  ...conversionsTo('Single', 'float', (value, provider) => Math.fround(toDouble(value, provider))),
  ...conversionsTo('Decimal', 'decimal', toDecimal),
  ...conversionsTo('Boolean', 'bool', (value) =>
    typeof value === 'string' ? parseBoolean(value) : toDouble(value) !== 0,
  ),
  'static char ToChar(int value)': (value: number) =>
    narrow(BigInt(value), { ...INT32, least: 0n, most: 0xffffn, noun: 'a character' }),
  ...family(BASIC_TYPES, (source) => ({
    [`static string ToString(${source} value, ~IFormatProvider provider)`]: (
      value: unknown,
      provider?: unknown,
    ) => (source === 'string' ? value : formatValue(value, libraryType(source), null, 0, provider)),
  })),
  ...family([INT32, INT64], ({ keyword, bits }) => ({
    [`static string ToString(${keyword} value, int toBase)`]: (value: number | bigint, base: number) =>
      (checkBase(base) === 10 ? value : BigInt.asUintN(bits, BigInt(value))).toString(base),
  })),
  'static string ToBase64String(byte[] inArray, ~int offset, +int length)': (
    bytes: Bytes,
    offset?: number,
    length?: number,
  ) => btoa(textOf(sliceOfBuffer(bytes, offset, length).toItems())),
  'static byte[] FromBase64String(string s)': fromBase64,
  'static string ToHexString(byte[] inArray, ~int offset, +int length)': (
    bytes: Bytes,
    offset?: number,
    length?: number,
  ) => hex(sliceOfBuffer(bytes, offset, length), ''),
  'static string ToHexString(ReadOnlySpan<byte> bytes)': (bytes: Slice<number>) => hex(bytes, ''),
  'static string ToHexStringLower(byte[] inArray)': (bytes: Bytes) =>
    hex(sliceOfBuffer(bytes), '').toLowerCase(),
  'static string ToHexStringLower(ReadOnlySpan<byte> bytes)': (bytes: Slice<number>) =>
    hex(bytes, '').toLowerCase(),
  'static byte[] FromHexString(string s)': fromHex,
});

export const convertType = declareType('System', 'static class Convert', convertMembers);
