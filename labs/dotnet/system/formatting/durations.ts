import { type ExceptionObject, exception } from '../../objects';
import { withoutTrailingZeros } from './digits';

export const TICKS_PER = {
  Microsecond: 10n,
  Millisecond: 10_000n,
  Second: 10_000_000n,
  Minute: 600_000_000n,
  Hour: 36_000_000_000n,
  Day: 864_000_000_000n,
} as const;

/** Quoted text, an escaped character, or a run of one character. */
export const TIME_FORMAT_TOKEN = /'[^']*'|"[^"]*"|\\[^]|([^])\1*/g;

export function pad(value: number | bigint, width: number): string {
  return String(value).padStart(width, '0');
}

/** The text that a quoted or escaped token of a time format stands for. */
export function literalOf(token: string): string | undefined {
  if (token[0] === '\\' && token.length > 1) return token[1];
  return /^(['"])([^]*)\1$/.exec(token)?.[2];
}

/** The part of a second that a run of `f` or `F` asks for. */
export function secondFraction(ticks: bigint, token: string): string {
  if (token.length > 7) throw badTimeFormat();
  const digits = pad(ticks % TICKS_PER.Second, 7).slice(0, token.length);
  return token[0] === 'F' ? withoutTrailingZeros(digits) : digits;
}

export function badTimeFormat(): ExceptionObject {
  return exception('FormatException', 'Input string was not in a correct format.');
}

export function formatTicks(signedTicks: bigint, format: string | null): string {
  const ticks = signedTicks < 0n ? -signedTicks : signedTicks;
  if (format && format.length > 1) return formatCustom(ticks, format);
  const hasDays = ticks >= TICKS_PER.Day;
  const hasFraction = ticks % TICKS_PER.Second !== 0n;
  const sign = signedTicks < 0n ? '-' : '';
  switch (format || 'c') {
    case 'c':
    case 't':
    case 'T':
      return (
        sign + formatCustom(ticks, `${hasDays ? "d'.'" : ''}hh':'mm':'ss${hasFraction ? "'.'fffffff" : ''}`)
      );
    case 'g':
      return (
        sign + formatCustom(ticks, `${hasDays ? "d':'" : ''}h':'mm':'ss${hasFraction ? "'.'FFFFFFF" : ''}`)
      );
    case 'G':
      return sign + formatCustom(ticks, "d':'hh':'mm':'ss'.'fffffff");
    default:
      throw badTimeFormat();
  }
}

function formatCustom(ticks: bigint, format: string): string {
  const parts: Partial<Record<string, bigint>> = {
    d: ticks / TICKS_PER.Day,
    h: (ticks / TICKS_PER.Hour) % 24n,
    m: (ticks / TICKS_PER.Minute) % 60n,
    s: (ticks / TICKS_PER.Second) % 60n,
  };
  return format.replace(TIME_FORMAT_TOKEN, (token) => {
    if (token === '%') return '';
    if (/^f/i.test(token)) return secondFraction(ticks, token);
    const part = parts[token[0]];
    if (part !== undefined && token.length <= (token[0] === 'd' ? 8 : 2)) return pad(part, token.length);
    const literal = literalOf(token);
    if (literal === undefined) throw badTimeFormat();
    return literal;
  });
}

/** Reads `[-]d` or `[-][d.]hh:mm[:ss[.fffffff]]`. */
export function parseTicks(text: string): bigint | 'format' | 'overflow' {
  const match = /^(-)?(?:(\d+)|(?:(\d+)[.:](?=\d+:))??(\d+):(\d+)(?::(\d+)(?:\.(\d{1,7}))?)?)$/.exec(
    text.trim(),
  );
  if (!match) return 'format';
  const [, minus, onlyDays, leadingDays, hours = '0', minutes = '0', seconds = '0', fraction = ''] = match;
  const days = onlyDays ?? leadingDays ?? '0';
  // Three numbers whose first cannot be hours are read as days, hours and minutes.
  if (Number(hours) > 23 && /^-?\d+:\d+:\d+$/.test(text.trim())) return parseTicks(text.replace(':', '.'));
  if (Number(days) > 10_675_199 || Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59) {
    return 'overflow';
  }
  const whole = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n + BigInt(seconds);
  const ticks = whole * TICKS_PER.Second + BigInt(fraction.padEnd(7, '0'));
  return minus ? -ticks : ticks;
}

const UNITS = { d: 'Day', h: 'Hour', m: 'Minute', s: 'Second' } as const;
const LIMITS = { d: 10_675_199, h: 23, m: 59, s: 59 };

/** Reads text in a custom format. */
export function parseTicksExactly(text: string, format: string): bigint | 'format' | 'overflow' {
  let [rest, ticks, overflows] = [text, 0n, false];
  for (const token of format.match(TIME_FORMAT_TOKEN) ?? []) {
    if (token === '%') continue;
    const [letter, { length }] = [token[0], token];
    const isUnit = letter in UNITS;
    const width =
      letter === 'F' ? `0,${length}` : isUnit && length === 1 ? `1,${letter === 'd' ? 8 : 2}` : length;
    const digits = isUnit || /f/i.test(letter) ? new RegExp(`^\\d{${width}}`).exec(rest)?.[0] : undefined;
    const read = digits ?? literalOf(token);
    if (read === undefined || !rest.startsWith(read)) throw badTimeFormat();
    rest = rest.slice(read.length);
    if (isUnit) {
      const unit = letter as keyof typeof UNITS;
      overflows ||= Number(read) > LIMITS[unit];
      ticks += BigInt(read) * TICKS_PER[UNITS[unit]];
    } else if (digits) ticks += BigInt(digits.padEnd(7, '0'));
  }
  return rest !== '' ? 'format' : overflows ? 'overflow' : ticks;
}
