import { declareType } from '../library/declare';
import { family, overloads } from '../library/overloads';
import {
  DotnetObject,
  type Ref,
  argumentException,
  argumentOutOfRange,
  exception,
  libraryType,
  required,
  compareNumbers,
} from '../objects';
import { TICKS_PER, formatTicks, parseTicks, parseTicksExactly } from './formatting/durations';
import { INT64 } from './numeric-kinds';
import { tryParse } from './parsing';
import { roundDouble } from './rounding';
import { comparableMembers, formattableMembers, relationalOperators, valueInterfaces } from './value-members';
import { notModelled } from '../library/not-modelled';

const TIME_SPAN = libraryType('TimeSpan');
const MOST_MILLISECONDS = Number(INT64.most / TICKS_PER.Millisecond);
const TOO_LONG = 'TimeSpan overflowed because the duration is too long.';

export class TimeSpan extends DotnetObject {
  constructor(readonly ticks: bigint) {
    super(TIME_SPAN);
    if (ticks < INT64.least || ticks > INT64.most) throw exception('OverflowException', TOO_LONG);
  }

  static fromMilliseconds(milliseconds: number): TimeSpan {
    return fromFractionalTicks(milliseconds * Number(TICKS_PER.Millisecond));
  }

  get totalMilliseconds(): number {
    const exact = Number(this.ticks) / Number(TICKS_PER.Millisecond);
    return Math.min(Math.max(exact, -MOST_MILLISECONDS), MOST_MILLISECONDS);
  }
}

const ZERO = new TimeSpan(0n);

/** From the largest down, each with how many of it make the one before. */
export const TIME_UNITS = [
  { name: 'Day', ticks: TICKS_PER.Day, modulus: INT64.most },
  { name: 'Hour', ticks: TICKS_PER.Hour, modulus: 24n },
  { name: 'Minute', ticks: TICKS_PER.Minute, modulus: 60n },
  { name: 'Second', ticks: TICKS_PER.Second, modulus: 60n },
  { name: 'Millisecond', ticks: TICKS_PER.Millisecond, modulus: 1000n },
  { name: 'Microsecond', ticks: TICKS_PER.Microsecond, modulus: 1000n },
] as const;

function fromFractionalTicks(ticks: number): TimeSpan {
  if (Number.isNaN(ticks)) {
    throw argumentException(null, 'TimeSpan does not accept floating point Not-a-Number values.');
  }
  if (Math.abs(ticks) > 2 ** 63) throw exception('OverflowException', TOO_LONG);
  return new TimeSpan(ticks === 2 ** 63 ? INT64.most : BigInt(Math.trunc(ticks)));
}

/** Adds up counts of consecutive units, starting from the one at `firstUnit`. */
function fromParts(firstUnit: number, parts: readonly (number | bigint | undefined)[]): TimeSpan {
  const ticks = parts.reduce<bigint>(
    (sum, part = 0, index) => sum + BigInt(part) * TIME_UNITS[firstUnit + index].ticks,
    0n,
  );
  if (ticks < INT64.least || ticks > INT64.most) throw argumentOutOfRange(null, TOO_LONG);
  return new TimeSpan(ticks);
}

const parse = (text: string | null): TimeSpan => fromParsed(parseTicks(required(text, 'input')), text);

function parseExact(text: string | null, format: string | null): TimeSpan {
  if (required(format, 'format').length === 1)
    return notModelled('`TimeSpan.ParseExact` with a standard format');
  return fromParsed(parseTicksExactly(required(text, 'input'), required(format, 'format')), text);
}

function fromParsed(ticks: ReturnType<typeof parseTicks>, text: string | null): TimeSpan {
  if (ticks === 'format')
    throw exception('FormatException', `String '${text}' was not recognized as a valid TimeSpan.`);
  if (ticks !== 'overflow') return new TimeSpan(ticks);
  const message = `The TimeSpan string '${text}' could not be parsed because at least one of the numeric components is out of range or contains too many digits.`;
  throw exception('OverflowException', message);
}

const compare = (left: TimeSpan, right: TimeSpan): number => compareNumbers(left.ticks, right.ticks);
const add = (left: TimeSpan, right: TimeSpan): TimeSpan => new TimeSpan(left.ticks + right.ticks);
const subtract = (left: TimeSpan, right: TimeSpan): TimeSpan => new TimeSpan(left.ticks - right.ticks);
const negate = (span: TimeSpan): TimeSpan => new TimeSpan(-span.ticks);
const ratio = (left: TimeSpan, right: TimeSpan): number => Number(left.ticks) / Number(right.ticks);
const multiply = (span: TimeSpan, factor: number): TimeSpan =>
  fromFractionalTicks(roundDouble(Number(span.ticks) * factor));
const divide = (span: TimeSpan, divisor: number): TimeSpan =>
  fromFractionalTicks(roundDouble(Number(span.ticks) / divisor));

const unitMembers = family([...TIME_UNITS.entries()], ([position, { name, ticks, modulus }]) => {
  const [whole, ...finer] = TIME_UNITS.slice(position).map(
    (unit) => `${unit.ticks >= TICKS_PER.Hour ? 'int' : 'long'} ${unit.name.toLowerCase()}s`,
  );
  const fromWhole = (...parts: (number | bigint)[]): TimeSpan => fromParts(position, parts);
  return {
    [`const long TicksPer${name} = ${ticks}`]: null,
    [`int ${name}s { get; }`]: (self: TimeSpan) => Number((self.ticks / ticks) % modulus),
    [`double Total${name}s { get; }`]: (self: TimeSpan) =>
      name === 'Millisecond' ? self.totalMilliseconds : Number(self.ticks) / Number(ticks),
    [`static TimeSpan From${name}s(double value)`]: (value: number) =>
      fromFractionalTicks(value * Number(ticks)),
    [`static TimeSpan From${name}s(${whole})`]: fromWhole,
    [`static TimeSpan From${name}s(${[whole, ...finer.map((part) => (finer.length > 1 ? `${part} = 0` : part))].join(', ')})`]:
      fromWhole,
  };
});

export const timeSpanType = declareType(
  'System',
  `readonly struct TimeSpan : ${valueInterfaces('TimeSpan')}`,
  overloads({
    'TimeSpan(long ticks)': (ticks: bigint) => new TimeSpan(ticks),
    'TimeSpan(int hours, int minutes, int seconds)': (...parts: number[]) => fromParts(1, parts),
    'new TimeSpan(int days, int hours, int minutes, int seconds, ~int milliseconds, ~int microseconds)': (
      ...parts: number[]
    ) => fromParts(0, parts),
    'static readonly TimeSpan Zero': () => ZERO,
    'static readonly TimeSpan MaxValue': () => new TimeSpan(INT64.most),
    'static readonly TimeSpan MinValue': () => new TimeSpan(INT64.least),
    'static TimeSpan FromTicks(long value)': (ticks: bigint) => new TimeSpan(ticks),
    'long Ticks { get; }': (self: TimeSpan) => self.ticks,
    'double TotalNanoseconds { get; }': (self: TimeSpan) => Number(self.ticks) * 100,
    ...unitMembers,
    'TimeSpan Add(TimeSpan ts)': add,
    'TimeSpan Subtract(TimeSpan ts)': subtract,
    'TimeSpan Multiply(double factor)': multiply,
    'TimeSpan Divide(double divisor)': divide,
    'double Divide(TimeSpan ts)': ratio,
    'TimeSpan Negate()': negate,
    'TimeSpan Duration()': (self: TimeSpan) => (self.ticks < 0n ? negate(self) : self),
    'static TimeSpan operator +(TimeSpan t1, TimeSpan t2)': add,
    'static TimeSpan operator -(TimeSpan t1, TimeSpan t2)': subtract,
    'static TimeSpan operator -(TimeSpan t)': negate,
    'static TimeSpan operator *(TimeSpan timeSpan, double factor)': multiply,
    'static TimeSpan operator *(double factor, TimeSpan timeSpan)': (factor: number, span: TimeSpan) =>
      multiply(span, factor),
    'static TimeSpan operator /(TimeSpan timeSpan, double divisor)': divide,
    'static double operator /(TimeSpan t1, TimeSpan t2)': ratio,
    'static int Compare(TimeSpan t1, TimeSpan t2)': compare,
    'static TimeSpan Parse(string s)': parse,
    'static TimeSpan Parse(string input, IFormatProvider formatProvider)': parse,
    'static TimeSpan ParseExact(string input, string format, IFormatProvider formatProvider)': parseExact,
    'static bool TryParseExact(string input, string format, IFormatProvider formatProvider, out TimeSpan result)':
      (text: string, format: string, _provider: unknown, result: Ref) =>
        tryParse(result, ZERO, () => parseExact(text, format)),
    'static bool TryParse(string s, out TimeSpan result)': (text: string, result: Ref) =>
      tryParse(result, ZERO, () => parse(text)),
    ...relationalOperators('TimeSpan', compare, 't1 t2'),
    ...comparableMembers('TimeSpan', compare, (span) => span.ticks),
    ...formattableMembers(
      (self: TimeSpan, format) => formatTicks(self.ticks, format),
      'formatProvider',
      false,
    ),
  }),
  { defaultValue: () => ZERO },
);
