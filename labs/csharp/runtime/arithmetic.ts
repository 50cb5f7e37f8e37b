import { type ExceptionObject, exception } from '../../dotnet/objects';
import { Decimal } from '../../dotnet/system/decimal';
import type { IntegralKeyword } from '../symbols/types';

export interface IntegerRange {
  readonly bits: number;
  readonly isSigned: boolean;
  readonly least: bigint;
  readonly most: bigint;
}

function range(bits: number, isSigned: boolean): IntegerRange {
  const least = isSigned ? -(1n << BigInt(bits - 1)) : 0n;
  return { bits, isSigned, least, most: least + (1n << BigInt(bits)) - 1n };
}

export const INTEGER_RANGES: Readonly<Record<IntegralKeyword, IntegerRange>> = {
  sbyte: range(8, true),
  byte: range(8, false),
  short: range(16, true),
  ushort: range(16, false),
  char: range(16, false),
  int: range(32, true),
  uint: range(32, false),
  long: range(64, true),
  ulong: range(64, false),
};

function overflow(): ExceptionObject {
  return exception('OverflowException');
}

/** Passes an exact result through, or throws if it does not fit. NaN fits nothing. */
export function checked<T extends number | bigint>(value: T, { least, most }: IntegerRange): T {
  if (value >= least && value <= most) return value;
  throw overflow();
}

/** The least value divided by -1 traps on the processor, in a checked context or not, and for `%` too. */
export function divisor<T extends number | bigint>(left: T, right: T, { least, isSigned }: IntegerRange): T {
  const approximate = Number(right);
  if (approximate === 0) throw exception('DivideByZeroException');
  if (approximate === -1 && isSigned && BigInt(left) === least) throw overflow();
  return right;
}

/** An unchecked conversion from floating point saturates, and NaN becomes zero. */
export function saturate(value: number, { least, most }: IntegerRange): bigint {
  if (Number.isNaN(value)) return 0n;
  return value <= least ? least : value >= most ? most : BigInt(Math.trunc(value));
}

/** Going through a double would round twice, so bits that it cannot hold are first folded into one. */
export function longToSingle(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  const folded =
    magnitude >> 53n !== 0n && (magnitude & 0x7ffn) !== 0n ? (magnitude & ~0x7ffn) | 0x800n : magnitude;
  return Math.fround(Number(value < 0n ? -folded : folded));
}

/** A conversion from decimal is always checked. */
export function decimalToInteger(value: Decimal, { least, most }: IntegerRange, typeName: string): bigint {
  const whole = value.toBigInt();
  if (whole >= least && whole <= most) return whole;
  throw exception('OverflowException', `Value was either too large or too small for ${typeName}.`);
}

export function singleToDecimal(value: number): Decimal {
  return Decimal.fromDouble(Number(value.toPrecision(7)));
}
