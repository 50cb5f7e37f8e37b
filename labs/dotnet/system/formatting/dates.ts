import { badTimeFormat, literalOf, pad, secondFraction, TICKS_PER, TIME_FORMAT_TOKEN } from './durations';
import { exception } from '../../objects';

export const UNIX_EPOCH_TICKS = 621_355_968_000_000_000n;
export const DAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

const STANDARD_FORMATS: Partial<Record<string, string>> = {
  d: 'MM/dd/yyyy',
  D: 'dddd, dd MMMM yyyy',
  f: 'dddd, dd MMMM yyyy HH:mm',
  F: 'dddd, dd MMMM yyyy HH:mm:ss',
  g: 'MM/dd/yyyy HH:mm',
  G: 'MM/dd/yyyy HH:mm:ss',
  M: 'MMMM dd',
  O: "yyyy-MM-dd'T'HH:mm:ss.fffffffK",
  R: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: "yyyy-MM-dd'T'HH:mm:ss",
  t: 'HH:mm',
  T: 'HH:mm:ss',
  u: "yyyy-MM-dd HH:mm:ss'Z'",
  U: 'dddd, dd MMMM yyyy HH:mm:ss',
  Y: 'yyyy MMMM',
};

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

export function formatDate(ticks: bigint, zone: Zone, format: string): string {
  const pattern =
    format.length > 1 ? format : (STANDARD_FORMATS[format] ?? STANDARD_FORMATS[format.toUpperCase()]);
  if (pattern === undefined) throw badTimeFormat();
  const date = calendarOf(ticks);
  let text = '';
  for (const token of pattern.match(TIME_FORMAT_TOKEN) ?? []) {
    const piece = /^f/i.test(token) ? secondFraction(ticks, token) : formatField(date, zone, token);
    // An empty run of F takes its decimal point with it.
    text = token[0] === 'F' && !piece ? text.replace(/\.$/, '') : text + piece;
  }
  return text;
}

function formatField(date: Date, zone: Zone, token: string): string {
  const { length } = token;
  const number = (value: number): string => pad(value, Math.min(length, 2));
  const name = (full: string): string => (length === 3 ? full.slice(0, 3) : full);
  switch (token[0]) {
    case 'y':
      return pad(length > 2 ? date.getUTCFullYear() : date.getUTCFullYear() % 100, length);
    case 'M':
      return length > 2 ? name(MONTH_NAMES[date.getUTCMonth()]) : number(date.getUTCMonth() + 1);
    case 'd':
      return length > 2 ? name(DAY_NAMES[date.getUTCDay()]) : number(date.getUTCDate());
    case 'H':
      return number(date.getUTCHours());
    case 'h':
      return number(date.getUTCHours() % 12 || 12);
    case 'm':
      return number(date.getUTCMinutes());
    case 's':
      return number(date.getUTCSeconds());
    case 't':
      return (date.getUTCHours() < 12 ? 'AM' : 'PM').slice(0, length);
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

const DATE_AND_TIME =
  /^(?:(\d{4})[-/](\d\d?)[-/](\d\d?)|(\d\d?)[-/](\d\d?)[-/](\d{4}))(?:[T ]+(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d+))?)?\s*([AP]M)?)?\s*(Z|[+-]\d\d:?\d\d)?$/i;

/** Reads a numeric date, year first or month first, with an optional time and offset. */
export function parseDate(text: string): { ticks: bigint; offset: number | null } | null {
  const match = DATE_AND_TIME.exec(text.trim());
  if (!match) return null;
  const [year, month, day] = (match[1] ? [1, 2, 3] : [6, 4, 5]).map((group) => Number(match[group]));
  const [hour = '0', minute = '0', second = '0', fraction = '', half, zone] = match.slice(7);
  const hourOfDay = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const date = ticksOfDate(year, month, day);
  const time = ticksOfTime(hourOfDay, Number(minute), Number(second));
  if (date === null || time === null) return null;
  const ticks = date + time + BigInt(fraction.slice(0, 7).padEnd(7, '0'));
  if (!zone) return { ticks, offset: null };
  const minutes = zone.length === 1 ? 0 : Number(zone.slice(1, 3)) * 60 + Number(zone.slice(-2));
  return { ticks, offset: zone[0] === '-' ? -minutes : minutes };
}

/** The year in which every run takes place. */
const CURRENT_YEAR = 2025;
const NUMBERED_FIELDS = /^(yy|yyyy|MM?|dd?|HH?|mm?|ss?|f+)$/;

/** Reads a date whose format has only numbered fields. Null if the text does not fit it. */
export function parseDateExactly(text: string, format: string): bigint | null {
  const fields: Partial<Record<string, string>> = {};
  let rest = text;
  for (const token of (STANDARD_FORMATS[format] ?? format).match(TIME_FORMAT_TOKEN) ?? []) {
    const isField = NUMBERED_FIELDS.test(token);
    if (!isField && /^[yMdhtzKFg]/.test(token))
      throw exception(
        'NotSupportedException',
        `The model of ParseExact does not support the specifier '${token}'.`,
      );
    const width = /^[^f]$/.test(token) ? '1,2' : token.length;
    const piece = isField ? new RegExp(`^\\d{${width}}`).exec(rest)?.[0] : (literalOf(token) ?? token);
    if (piece === undefined || !rest.startsWith(piece)) return null;
    if (isField) fields[token[0]] = token === 'yy' ? `${piece < '50' ? 20 : 19}${piece}` : piece;
    rest = rest.slice(piece.length);
  }
  const { y, M = 1, d = 1, H = 0, m = 0, s = 0, f = '' } = fields;
  const date = ticksOfDate(Number(y ?? CURRENT_YEAR), Number(M), Number(d));
  const time = ticksOfTime(Number(H), Number(m), Number(s));
  return rest !== '' || date === null || time === null ? null : date + time + BigInt(f.padEnd(7, '0'));
}
