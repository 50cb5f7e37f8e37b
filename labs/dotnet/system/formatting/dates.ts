import { badTimeFormat, literalOf, pad, secondFraction, TICKS_PER, TIME_FORMAT_TOKEN } from './durations';
import { type DateConventions, INVARIANT_CONVENTIONS } from '../globalization/conventions';
import { datesOf } from '../globalization/culture';

export const UNIX_EPOCH_TICKS = 621_355_968_000_000_000n;

/** These are the same in every culture. */
const FIXED_FORMATS: Partial<Record<string, string>> = {
  O: "yyyy-MM-dd'T'HH:mm:ss.fffffffK",
  R: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: "yyyy-MM-dd'T'HH:mm:ss",
  u: "yyyy-MM-dd HH:mm:ss'Z'",
};

/** The pattern that a format stands for, and the conventions that fill it in. */
export function expandFormat(format: string, provider: unknown): [string, DateConventions] {
  const fixed = FIXED_FORMATS[format.replace(/^[or]$/, (letter) => letter.toUpperCase())];
  if (fixed) return [fixed, INVARIANT_CONVENTIONS.dates];
  const conventions = datesOf(provider);
  if (format.length > 1) return [format, conventions];
  const {
    ShortDatePattern: d,
    LongDatePattern: D,
    ShortTimePattern: t,
    LongTimePattern: T,
    MonthDayPattern: M,
    YearMonthPattern: Y,
  } = conventions;
  const patterns: Partial<Record<string, string>> = {
    d,
    D,
    t,
    T,
    M,
    m: M,
    Y,
    y: Y,
    f: `${D} ${t}`,
    F: `${D} ${T}`,
    U: `${D} ${T}`,
    g: `${d} ${t}`,
    G: `${d} ${T}`,
  };
  const pattern = patterns[format];
  if (pattern === undefined) throw badTimeFormat();
  return [pattern, conventions];
}

/** What `/` in a pattern stands for. */
export function dateSeparator({ ShortDatePattern }: DateConventions): string {
  return ShortDatePattern.includes('.') ? '.' : '/';
}

/** Minutes ahead of UTC, or how a DateTime that has no offset describes itself. */
export type Zone = number | 'utc' | 'unspecified';

/** The calendar fields of a tick count, to be read with the UTC getters. */
export function calendarOf(ticks: bigint): Date {
  return new Date(Number(ticks / TICKS_PER.Millisecond - UNIX_EPOCH_TICKS / TICKS_PER.Millisecond));
}

/** The ticks at the start of a day, or null if the calendar has no such day. */
export function ticksOfDate(year: number, month: number, day: number): bigint | null {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (year < 1 || year > 9999 || date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return null;
  return BigInt(date.getTime()) * TICKS_PER.Millisecond + UNIX_EPOCH_TICKS;
}

export function ticksOfTime(hour: number, minute: number, second: number): bigint | null {
  if (Math.min(hour, minute, second) < 0 || hour > 23 || minute > 59 || second > 59) return null;
  return BigInt((hour * 60 + minute) * 60 + second) * TICKS_PER.Second;
}

export function formatDate(ticks: bigint, zone: Zone, format: string, provider: unknown): string {
  const [pattern, given] = expandFormat(format, provider);
  const conventions = /(?<!d)dd?(?!d)/.test(pattern)
    ? { ...given, shortMonths: given.shortMonthsWithDay }
    : given;
  const date = calendarOf(ticks);
  let text = '';
  for (const token of pattern.match(TIME_FORMAT_TOKEN) ?? []) {
    const piece = /^f/i.test(token)
      ? secondFraction(ticks, token)
      : formatField(date, zone, token, conventions);
    // An empty run of F takes its decimal point with it.
    text = token[0] === 'F' && !piece ? text.replace(/\.$/, '') : text + piece;
  }
  return text;
}

function formatField(date: Date, zone: Zone, token: string, conventions: DateConventions): string {
  const { length } = token;
  const number = (value: number): string => pad(value, Math.min(length, 2));
  switch (token[0]) {
    case 'y':
      return pad(length > 2 ? date.getUTCFullYear() : date.getUTCFullYear() % 100, length);
    case 'M':
      return length > 2
        ? conventions[length === 3 ? 'shortMonths' : 'months'][date.getUTCMonth()]
        : number(date.getUTCMonth() + 1);
    case 'd':
      return length > 2
        ? conventions[length === 3 ? 'shortDays' : 'days'][date.getUTCDay()]
        : number(date.getUTCDate());
    case 'H':
      return number(date.getUTCHours());
    case 'h':
      return number(date.getUTCHours() % 12 || 12);
    case 'm':
      return number(date.getUTCMinutes());
    case 's':
      return number(date.getUTCSeconds());
    case 't':
      return conventions[date.getUTCHours() < 12 ? 'AMDesignator' : 'PMDesignator'].slice(
        0,
        length > 1 ? undefined : 1,
      );
    case '/':
      return dateSeparator(conventions).repeat(length);
    case 'g':
      return 'A.D.';
    case 'z':
      return formatOffset(typeof zone === 'number' ? zone : 0, length);
    case 'K':
      return zone === 'utc' ? 'Z' : zone === 'unspecified' ? '' : formatOffset(zone, 3);
    case '%':
      return '';
    default:
      return literalOf(token) ?? token;
  }
}

function formatOffset(minutes: number, length: number): string {
  const size = Math.abs(minutes);
  const hours = (minutes < 0 ? '-' : '+') + pad(Math.floor(size / 60), Math.min(length, 2));
  return length > 2 ? `${hours}:${pad(size % 60, 2)}` : hours;
}
