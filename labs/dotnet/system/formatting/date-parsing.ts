import { exception, type ExceptionObject } from '../../objects';
import { type DateConventions, INVARIANT_CONVENTIONS } from '../globalization/conventions';
import { datesOf } from '../globalization/culture';
import { dateSeparator, expandFormat, ticksOfDate, ticksOfTime } from './dates';
import { literalOf, TIME_FORMAT_TOKEN } from './durations';

export interface ParsedDate {
  readonly ticks: bigint;
  /** Minutes ahead of UTC, if the text says. */
  readonly zone: number | 'utc' | null;
}

/** The text of each part of a date, by its letter in a format. */
type Fields = Partial<Record<string, string>>;

/** Every run takes place on the first day of this year. */
const CURRENT_YEAR = 2025;
const ZONE = 'Z|GMT|[+-]\\d\\d?(?::?\\d\\d)?';
const TIME = new RegExp(
  `T?(?<H>\\d\\d?):(?<m>\\d\\d?)(?::(?<s>\\d\\d?)(?:\\.(?<f>\\d+))?)?\\s*(?<t>[AP]M)?\\s*(?<z>${ZONE})?`,
  'i',
);

function notADate(text: string): ExceptionObject {
  return exception('FormatException', `String '${text}' was not recognized as a valid DateTime.`);
}

function zoneOf(text: string | undefined): ParsedDate['zone'] {
  if (!text) return null;
  const [, sign, hours, minutes = '0'] = /([+-])(\d\d?):?(\d\d)?/.exec(text) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : 'utc';
}

function assemble({ y, M = '1', d = '1', H, h, m = '0', s = '0', f = '', t, z }: Fields): ParsedDate | null {
  const year = y === undefined ? CURRENT_YEAR : Number(y) + (y.length > 2 ? 0 : Number(y) < 50 ? 2000 : 1900);
  const shown = Number(H ?? h ?? 0);
  const hour = shown <= 12 && (t || h) ? (shown % 12) + (/p/i.test(t ?? '') ? 12 : 0) : shown;
  const date = ticksOfDate(year, Number(M), Number(d));
  const time = ticksOfTime(hour, Number(m), Number(s));
  if (date === null || time === null) return null;
  return { ticks: date + time + BigInt(f.slice(0, 7).padEnd(7, '0')), zone: zoneOf(z) };
}

function indexOfName(word: string, ...lists: (readonly string[])[]): number {
  const isWord = (name: string): boolean => name.replace('.', '').toLowerCase() === word.toLowerCase();
  return Math.max(...lists.map((list) => list.findIndex(isWord)));
}

/** Which field each number is, given whether the month was a word. A long first number can only be the year. */
function orderOf(
  numbers: readonly string[],
  hasMonth: boolean,
  { ShortDatePattern }: DateConventions,
): string {
  const usual = numbers[0]?.length > 2 ? 'yMd' : ShortDatePattern.replace(/[^yMd]|(.)(?=\1)/g, '');
  const order = hasMonth ? usual.replace('M', '') : usual;
  if (numbers.length === order.length) return order;
  return order.replace(numbers.some(({ length }) => length > 2) ? 'd' : 'y', '');
}

/** Reads a date, a time or both, in numbers or with the names of the culture or of English. */
export function parseDate(text: string, provider: unknown): ParsedDate {
  const conventions = datesOf(provider);
  const known = [conventions, INVARIANT_CONVENTIONS.dates];
  const time = TIME.exec(text);
  const fields: Fields = { ...time?.groups };
  const rest = text.replace(TIME, ({ length }) => ' '.repeat(length));
  for (const { 0: word, index } of rest.matchAll(/\p{L}+/gu)) {
    const month = indexOfName(
      word,
      ...known.flatMap((each) => [each.months, each.shortMonths, each.shortMonthsWithDay]),
    );
    if (month >= 0) fields.M = String(month + 1);
    else if (indexOfName(word, ...known.flatMap((each) => [each.days, each.shortDays])) < 0) {
      const message = `The string '${text}' was not recognized as a valid DateTime. There is an unknown word starting at index '${index}'.`;
      throw exception('FormatException', message);
    }
  }
  const numbers = rest.match(/\d+/g) ?? [];
  const order = time && numbers.length === 0 ? '' : orderOf(numbers, fields.M !== undefined, conventions);
  numbers.forEach((number, index) => (fields[order[index]] = number));
  const parsed = numbers.length === order.length && assemble(fields);
  if (!parsed) throw notADate(text);
  return parsed;
}

/** The names that a token of a format can match, if it is not a number. */
function namesFor(token: string, conventions: DateConventions): readonly string[] | null {
  if (token[0] === 't')
    return [conventions.AMDesignator, conventions.PMDesignator].map((name) =>
      token === 't' ? name[0] : name,
    );
  if (token.length < 3) return null;
  if (token[0] === 'M') return token === 'MMM' ? conventions.shortMonths : conventions.months;
  return token[0] === 'd' ? (token === 'ddd' ? conventions.shortDays : conventions.days) : null;
}

function patternFor(token: string): string | null {
  if (/^[yMdHhms]$/.test(token)) return '\\d\\d?';
  if (/^[yMdHhmsf]/.test(token)) return `\\d{${token.length}}`;
  if (token[0] === 'F') return `\\d{0,${token.length}}`;
  return token[0] === 'z' ? ZONE : token === 'K' ? `${ZONE}|` : null;
}

export function parseDateExactly(text: string, format: string, provider: unknown): ParsedDate {
  const [pattern, conventions] = expandFormat(format, provider);
  const fields: Fields = {};
  let rest = text;
  for (const token of pattern.match(TIME_FORMAT_TOKEN) ?? []) {
    const names = namesFor(token, conventions);
    const shape = patternFor(token);
    let piece: string | undefined;
    if (names) {
      const index = names.findIndex((name) => rest.toLowerCase().startsWith(name.toLowerCase()));
      piece = names[index];
      if (token[0] === 'M') fields.M = String(index + 1);
      if (token[0] === 't') fields.t = 'ap'[index];
    } else if (shape) {
      piece = new RegExp(`^(?:${shape})`).exec(rest)?.[0];
      fields[token[0].replace('F', 'f').replace('K', 'z')] = piece;
    } else {
      const literal = token === '/' ? dateSeparator(conventions) : (literalOf(token) ?? token);
      piece = rest.startsWith(literal) ? literal : undefined;
      if (token === 'Z') fields.z = token;
    }
    if (piece === undefined) throw notADate(text);
    rest = rest.slice(piece.length);
  }
  const parsed = rest === '' && assemble(fields);
  if (!parsed) throw notADate(text);
  return parsed;
}
