import type { LiteralValue } from '../tree';
import type { Scanner } from './scanner';

const PREFIXED_DIGITS = /0[xX][\da-fA-F_]*|0[bB][01_]*/y;
const DECIMAL_DIGITS = /[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?[\d_]*)?/y;
const REAL_SUFFIX = /[fFdDmM]/y;
const INTEGER_SUFFIX = /[uU][lL]?|[lL][uU]?/y;
const MALFORMED = /_$|^0[xXbB]$/;
const MALFORMED_DECIMAL = /_[.eE]|[eE][+-]?_/;
const LARGEST_DECIMAL = 2 ** 96;

export function scanNumber(scanner: Scanner): void {
  const start = scanner.offset;
  const prefixed = scanner.take(PREFIXED_DIGITS);
  const written = prefixed || scanner.take(DECIMAL_DIGITS);
  const realSuffix = prefixed ? '' : scanner.take(REAL_SUFFIX).toLowerCase();
  const isReal = realSuffix !== '' || (!prefixed && /[.eE]/.test(written));
  let digits = written.replaceAll('_', '');
  if (MALFORMED.test(written) || (!prefixed && MALFORMED_DECIMAL.test(written))) {
    scanner.error('CS1013', 'Invalid number', start);
    digits = '0';
  } else if (Number.isNaN(Number(digits))) {
    scanner.error('CS0595', 'Invalid real literal.', start);
    digits = '0';
  }
  scanner.emitLiteral(
    start,
    isReal ? real(scanner, start, digits, realSuffix) : integer(scanner, start, digits),
  );
}

function real(scanner: Scanner, start: number, digits: string, suffix: string): LiteralValue {
  const type = suffix === 'm' ? 'decimal' : suffix === 'f' ? 'float' : 'double';
  const value = type === 'float' ? Math.fround(Number(digits)) : Number(digits);
  if (!Number.isFinite(value) || (type === 'decimal' && value > LARGEST_DECIMAL)) {
    scanner.error('CS0594', `Floating-point constant is outside the range of type '${type}'`, start);
  }
  return type === 'decimal' ? { type, value: digits } : { type, value };
}

function integer(scanner: Scanner, start: number, digits: string): LiteralValue {
  const suffix = scanner.take(INTEGER_SUFFIX).toLowerCase();
  const mayBeSigned = !suffix.includes('u');
  const mayBeShort = !suffix.includes('l');
  const size = Number(digits);
  if (mayBeShort && size < 2 ** 32)
    return { type: mayBeSigned && size < 2 ** 31 ? 'int' : 'uint', value: size };
  const value = size <= 2 ** 64 ? BigInt(digits) : null;
  if (value === null || value >= 2n ** 64n) {
    scanner.error('CS1021', 'Integral constant is too large', start);
    return { type: 'int', value: 0 };
  }
  return { type: mayBeSigned && value < 2n ** 63n ? 'long' : 'ulong', value };
}
