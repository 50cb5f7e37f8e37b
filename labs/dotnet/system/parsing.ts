import { type ExceptionObject, type Ref, caught, exception, required } from '../objects';
import { Decimal } from './decimal';
import { type IntegerKind, integerOverflow, narrow, wrap } from './numeric-kinds';
import { numbersOf } from './globalization/culture';

/** The bits of NumberStyles. */
const ALLOWS = {
  leadingWhite: 1,
  trailingWhite: 2,
  sign: 4,
  point: 32,
  thousands: 64,
  exponent: 128,
  currency: 256,
  hex: 512,
};
export const INTEGER_STYLE = 7;
export const NUMBER_STYLE = 111;
export const FLOAT_STYLE = 231;

const NUMBER = /^(\s*)([+-]?)(\d[\d,]*)?(\.\d*)?(e[+-]?\d+)?(\s*)$/i;
const NON_FINITE = new Map([
  ['nan', NaN],
  ['infinity', Infinity],
  ['+infinity', Infinity],
  ['-infinity', -Infinity],
]);

/** A point or comma that means nothing in the culture becomes `?`, which no number has. */
function inInvariantMarks(text: string, style: number, provider: unknown): string {
  if (!/[^\d-]/.test(text)) return text;
  const { NumberDecimalSeparator: point, NumberGroupSeparator: group, CurrencySymbol } = numbersOf(provider);
  const bare = style & ALLOWS.currency ? text.replace(CurrencySymbol, '') : text;
  // Nobody types a no-break space, so a plain one passes for it.
  const isGroup = (mark: string): boolean => mark === group || (mark === ' ' && /\s/.test(group));
  return bare.replace(/[^\w\s+-]|(?<=\d)\s(?=\d)/g, (mark) =>
    mark === point ? '.' : isGroup(mark) ? ',' : '?',
  );
}

/** The text as JavaScript would write the number. */
function normalise(text: string, style: number, provider: unknown): string {
  const [, before, sign, whole = '', fraction = '', exponent = '', after] =
    NUMBER.exec(inInvariantMarks(text, style, provider)) ?? [];
  const needs =
    (before ? ALLOWS.leadingWhite : 0) |
    (after ? ALLOWS.trailingWhite : 0) |
    (sign ? ALLOWS.sign : 0) |
    (fraction ? ALLOWS.point : 0) |
    (whole.includes(',') ? ALLOWS.thousands : 0) |
    (exponent ? ALLOWS.exponent : 0);
  if ((!whole && fraction.length < 2) || (needs & ~style) !== 0) throw notANumber(text);
  return `${sign === '-' ? '-' : ''}0${whole.replaceAll(',', '')}${fraction}${exponent}`;
}

export function parseInteger(
  kind: IntegerKind,
  text: string | null,
  style = INTEGER_STYLE,
  provider?: unknown,
): number | bigint {
  const given = required(text, 's');
  if (style & ALLOWS.hex) {
    if (!/^[\da-f]+$/i.test(given.trim())) throw notANumber(given);
    const bits = BigInt(`0x${given.trim()}`);
    if (bits >> BigInt(kind.bits)) throw integerOverflow(kind);
    return wrap(bits, kind);
  }
  const plain = normalise(given, style, provider);
  if (Math.abs(Number(plain)) > 1e20 || !Number.isInteger(Number(plain))) throw integerOverflow(kind);
  return narrow(Decimal.parse(plain).toBigInt(), kind);
}

export function parseDouble(text: string | null, style = FLOAT_STYLE, provider?: unknown): number {
  const given = required(text, 's');
  return NON_FINITE.get(given.trim().toLowerCase()) ?? Number(normalise(given, style, provider));
}

export function parseDecimal(text: string | null, style = NUMBER_STYLE, provider?: unknown): Decimal {
  return Decimal.parse(normalise(required(text, 's'), style, provider));
}

export function parseBoolean(text: string | null): boolean {
  const word = required(text, 'value').trim().toLowerCase();
  if (word === 'true' || word === 'false') return word === 'true';
  throw exception('FormatException', `String '${text}' was not recognized as a valid Boolean.`);
}

/** Turns a Parse into a TryParse. */
export function tryParse<T>(result: Ref<T>, fallback: T, parse: () => T): boolean {
  try {
    result.set(parse());
    return true;
  } catch (thrown) {
    caught(thrown);
    result.set(fallback);
    return false;
  }
}

function notANumber(text: string): ExceptionObject {
  return exception('FormatException', `The input string '${text}' was not in a correct format.`);
}
