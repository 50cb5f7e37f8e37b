import { type ExceptionObject, exception } from '../../objects';
import { formatPicture } from './custom-number';
import {
  type Digits,
  exactDigits,
  fractionPart,
  roundDigits,
  scaledDigits,
  shiftDigits,
  shortestDigits,
  wholePart,
} from './digits';
import type { NumberConventions } from '../globalization/conventions';
import { numbersOf } from '../globalization/culture';

const STANDARD_FORMAT = /^([A-Za-z])(\d{0,9})$/;
const LONGEST_PRECISION = 10_000;

/** `bits` is the width of the type, which decides how a negative number looks in hexadecimal. */
export function formatInteger(
  value: number | bigint,
  format: string | null,
  bits: number,
  provider?: unknown,
): string {
  if (!format) return String(value);
  const whole = BigInt(value);
  const standard = readStandard(format);
  if (!standard) return formatPicture(scaledDigits(whole), format, false, numbersOf(provider));
  const { letter, precision } = standard;
  const padded = (digits: string): string => digits.padStart(precision ?? 0, '0');
  if (letter === 'x') return padded(BigInt.asUintN(bits, whole).toString(16));
  if (letter === 'X') return padded(BigInt.asUintN(bits, whole).toString(16).toUpperCase());
  if (/b/i.test(letter)) return padded(BigInt.asUintN(bits, whole).toString(2));
  if (/d/i.test(letter)) return whole < 0n ? `-${padded(String(-whole))}` : padded(String(whole));
  if (/[gr]/i.test(letter) && !precision) return String(value);
  return formatStandard(scaledDigits(whole), standard, false, numbersOf(provider));
}

export function formatFloatingPoint(
  value: number,
  format: string | null,
  single: boolean,
  provider?: unknown,
): string {
  const conventions = numbersOf(provider);
  if (!Number.isFinite(value)) return String(value).replace('Infinity', conventions.infinity);
  const standard = readStandard(format || 'G');
  if (!standard)
    return formatPicture(
      roundDigits(exactDigits(value), single ? 7 : 15, true),
      format ?? '',
      true,
      conventions,
    );
  const { letter, precision } = standard;
  if (/r/i.test(letter) || (/g/i.test(letter) && !precision)) {
    const number = shortestDigits(value, single);
    return withPoint(general(number, Math.max(number.digits.length, single ? 9 : 17), letter), conventions);
  }
  return formatStandard(exactDigits(value), standard, true, conventions);
}

/** Formats `units` / 10^`scale`. With no precision a decimal keeps its trailing zeros. */
export function formatScaled(
  units: bigint,
  scale: number,
  format: string | null,
  provider?: unknown,
): string {
  const conventions = numbersOf(provider);
  const number = scaledDigits(units, scale);
  const standard = readStandard(format || 'G');
  if (!standard) return formatPicture(number, format ?? '', false, conventions);
  if (!/[gr]/i.test(standard.letter)) return formatStandard(number, standard, false, conventions);
  if (standard.precision === undefined) return withPoint(sign(number) + fixed(number, scale), conventions);
  return formatStandard(number, { ...standard, precision: standard.precision || 29 }, false, conventions);
}

interface StandardFormat {
  readonly letter: string;
  readonly precision: number | undefined;
}

function readStandard(format: string): StandardFormat | null {
  const match = STANDARD_FORMAT.exec(format);
  if (!match) return null;
  if (Number(match[2]) > LONGEST_PRECISION) throw badSpecifier();
  return { letter: match[1], precision: match[2] ? Number(match[2]) : undefined };
}

/** Binary floating point rounds a tie to even and keeps the sign of a zero; the other types do neither. */
function formatStandard(
  number: Digits,
  { letter, precision }: StandardFormat,
  binary: boolean,
  conventions: NumberConventions,
): string {
  const round = (value: Digits, count: number): Digits => {
    const rounded = roundDigits(value, count, binary);
    return binary || rounded.digits ? rounded : { ...rounded, negative: false };
  };
  const kind = letter.toUpperCase();
  const [point, comma, usualPlaces] = separatorsFor(kind, conventions);
  const places = precision ?? usualPlaces;
  if (kind === 'G' || kind === 'R')
    return withPoint(general(round(number, places), places, letter), conventions);
  if (kind === 'E') {
    const rounded = round(number, (precision ?? 6) + 1);
    return withPoint(sign(rounded) + scientific(rounded, precision ?? 6, letter, 3), conventions);
  }
  const scaled = kind === 'P' ? shiftDigits(number, 2) : number;
  const rounded = round(scaled, scaled.point + places);
  const [whole, fraction] = fixed(rounded, places).split('.');
  const digits =
    (kind === 'F' ? whole : whole.replace(/\B(?=(\d{3})+$)/g, comma)) + (fraction ? point + fraction : '');
  if (kind === 'F' || kind === 'N') return sign(rounded) + digits;
  if (kind === 'P') return sign(rounded) + conventions.percent.replace('n', digits);
  if (kind !== 'C') throw badSpecifier();
  const pattern = rounded.negative ? conventions.negativeCurrency : conventions.currency;
  return pattern.replace(/[n$]/g, (mark) => (mark === 'n' ? digits : conventions.CurrencySymbol));
}

function separatorsFor(kind: string, conventions: NumberConventions): NumberConventions['usual'] {
  if (kind === 'P') return conventions.usual;
  const of = kind === 'C' ? 'Currency' : 'Number';
  return [
    conventions[`${of}DecimalSeparator`],
    conventions[`${of}GroupSeparator`],
    conventions[`${of}DecimalDigits`],
  ];
}

function withPoint(text: string, { NumberDecimalSeparator: point }: NumberConventions): string {
  return point === '.' ? text : text.replace('.', point);
}

function general(number: Digits, widest: number, letter: string): string {
  if (number.point <= widest && number.point >= -3) return sign(number) + fixed(number, 0);
  return sign(number) + scientific(number, 0, letter >= 'a' ? 'e' : 'E', 2);
}

function scientific(number: Digits, places: number, letter: string, width: number): string {
  const exponent = number.digits ? number.point - 1 : 0;
  const power = String(Math.abs(exponent)).padStart(width, '0');
  return `${fixed(shiftDigits(number, -exponent), places)}${letter}${exponent < 0 ? '-' : '+'}${power}`;
}

function fixed(number: Digits, leastPlaces: number): string {
  const fraction = fractionPart(number).padEnd(leastPlaces, '0');
  return (wholePart(number) || '0') + (fraction && `.${fraction}`);
}

function sign(number: Digits): string {
  return number.negative ? '-' : '';
}

function badSpecifier(): ExceptionObject {
  return exception('FormatException', 'Format specifier was invalid.');
}
