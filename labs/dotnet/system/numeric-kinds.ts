import { type ExceptionObject, exception } from '../objects';

export interface IntegerKind {
  readonly name: string;
  readonly keyword: string;
  readonly bits: number;
  readonly least: bigint;
  readonly most: bigint;
  /** How an overflow message names the type. */
  readonly noun: string;
}

function integerKind(
  name: string,
  keyword: string,
  bits: number,
  signed: boolean,
  noun: string,
): IntegerKind {
  const span = 1n << BigInt(signed ? bits - 1 : bits);
  return { name, keyword, bits, least: signed ? -span : 0n, most: span - 1n, noun };
}

export const INT32 = integerKind('Int32', 'int', 32, true, 'an Int32');
export const INT64 = integerKind('Int64', 'long', 64, true, 'an Int64');

export const INTEGER_KINDS: readonly IntegerKind[] = [
  INT32,
  INT64,
  integerKind('Int16', 'short', 16, true, 'an Int16'),
  integerKind('SByte', 'sbyte', 8, true, 'a signed byte'),
  integerKind('Byte', 'byte', 8, false, 'an unsigned byte'),
  integerKind('UInt16', 'ushort', 16, false, 'a UInt16'),
  integerKind('UInt32', 'uint', 32, false, 'a UInt32'),
  integerKind('UInt64', 'ulong', 64, false, 'a UInt64'),
];

export const NUMERIC_KEYWORDS = [
  ...INTEGER_KINDS.map(({ keyword }) => keyword),
  'float',
  'double',
  'decimal',
];

/** The value as the type holds it, or OverflowException. */
export function narrow(value: bigint, kind: IntegerKind): number | bigint {
  if (value < kind.least || value > kind.most) throw integerOverflow(kind);
  return kind.bits === 64 ? value : Number(value);
}

/** Reads the low bits of a value as the type does. */
export function wrap(value: bigint, kind: IntegerKind): number | bigint {
  return narrow((kind.least < 0n ? BigInt.asIntN : BigInt.asUintN)(kind.bits, value), kind);
}

export function integerOverflow({ noun }: IntegerKind): ExceptionObject {
  return exception('OverflowException', `Value was either too large or too small for ${noun}.`);
}
