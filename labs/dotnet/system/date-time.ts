import { machine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import { DotnetObject, type RuntimeType, argumentOutOfRange, libraryType, compareNumbers } from '../objects';
import { UNIX_EPOCH_TICKS, calendarOf, formatDate, ticksOfDate, ticksOfTime } from './formatting/dates';
import { TICKS_PER } from './formatting/durations';
import { Rounding, divideRounding } from './rounding';
import { TIME_UNITS, TimeSpan } from './time-span';
import { comparableMembers, formattableMembers, relationalOperators, valueInterfaces } from './value-members';
import { INVARIANT_CONVENTIONS } from './globalization/conventions';
import { datesOf } from './globalization/culture';
import { dateParsingMembers } from './date-parsing-members';
import type { ParsedDate } from './formatting/date-parsing';

const DATE_TIME = libraryType('DateTime');
const DATE_TIME_OFFSET = libraryType('DateTimeOffset');
const MOST_TICKS = 3_155_378_975_999_999_999n;
/** Every run starts at noon on 1 January 2025, on a machine whose time zone is UTC. */
const START_TICKS = 638_713_296_000_000_000n;

export enum Kind {
  Unspecified,
  Utc,
  Local,
}

/** A DateTime, which has a kind, or a DateTimeOffset, which has an offset. `ticks` is what a wall clock shows. */
export class Moment extends DotnetObject {
  constructor(
    type: RuntimeType,
    readonly ticks: bigint,
    readonly kind = Kind.Unspecified,
    readonly offset = 0n,
  ) {
    super(type);
  }

  get utcTicks(): bigint {
    return this.ticks - this.offset;
  }

  plus(ticks: bigint, parameter = 'value'): Moment {
    const sum = this.ticks + ticks;
    if (sum >= 0n && sum <= MOST_TICKS) return new Moment(this.type, sum, this.kind, this.offset);
    throw argumentOutOfRange(
      parameter,
      'The added or subtracted value results in an un-representable DateTime.',
    );
  }
}

export const dateTime = (ticks: bigint, kind?: Kind): Moment => new Moment(DATE_TIME, ticks, kind);
const withOffset = (ticks: bigint, offset = 0n): Moment =>
  new Moment(DATE_TIME_OFFSET, ticks, Kind.Unspecified, offset);
export const compareMoments = (left: Moment, right: Moment): number =>
  compareNumbers(left.utcTicks, right.utcTicks);

export function ticksNow(): bigint {
  return START_TICKS + BigInt(Math.floor(machine.readClock())) * TICKS_PER.Microsecond;
}

export function currentLocalTime(): Moment {
  return dateTime(ticksNow(), Kind.Local);
}

export function currentUtcTime(): Moment {
  return withOffset(ticksNow());
}

export function ticksOf([
  year,
  month,
  day,
  hour = 0,
  minute = 0,
  second = 0,
  millisecond = 0,
]: readonly number[]): bigint {
  const date = ticksOfDate(year, month, day);
  const time = ticksOfTime(hour, minute, second);
  if (date === null || time === null) {
    const parts = date === null ? 'Year, Month, and Day' : 'Hour, Minute, and Second';
    throw argumentOutOfRange(null, `${parts} parameters describe an un-representable DateTime.`);
  }
  if (millisecond < 0 || millisecond > 999) {
    throw argumentOutOfRange('millisecond', 'Valid values are between 0 and 999, inclusive.');
  }
  return date + time + BigInt(millisecond) * TICKS_PER.Millisecond;
}

function daysInMonth(year: number, month: number): number {
  return [31, 30, 29].find((day) => ticksOfDate(year, month, day) !== null) ?? 28;
}

export function addMonths(self: Moment, months: number): Moment {
  const date = calendarOf(self.ticks);
  const total = date.getUTCFullYear() * 12 + date.getUTCMonth() + months;
  const [year, month] = [Math.floor(total / 12), (total % 12) + 1];
  const start =
    ticksOfDate(year, month, Math.min(date.getUTCDate(), daysInMonth(year, month))) ?? -MOST_TICKS;
  return self.plus(start - startOfDay(self.ticks), 'months');
}

export function startOfDay(ticks: bigint): bigint {
  return ticks - (ticks % TICKS_PER.Day);
}

/** The bits of DateTimeStyles. */
const STYLES = { adjustToUniversal: 16, assumesZone: 32 | 64, roundtrip: 128 };

function parsedDateTime({ ticks, zone }: ParsedDate, style: number): Moment {
  if (zone === null && !(style & STYLES.assumesZone)) return dateTime(ticks);
  const isUtc = style & STYLES.adjustToUniversal || (style & STYLES.roundtrip && zone === 'utc');
  return dateTime(ticks - offsetOf(zone), isUtc ? Kind.Utc : Kind.Local);
}

function parsedWithOffset({ ticks, zone }: ParsedDate, style: number): Moment {
  return style & STYLES.adjustToUniversal
    ? withOffset(ticks - offsetOf(zone))
    : withOffset(ticks, offsetOf(zone));
}

function offsetOf(zone: ParsedDate['zone']): bigint {
  return typeof zone === 'number' ? BigInt(zone) * TICKS_PER.Minute : 0n;
}

function momentMembers(name: string): Members {
  const type = libraryType(name);
  /** Picks DateTime's name for a parameter, or DateTimeOffset's. */
  const named = (plain: string, offset: string): string => (type === DATE_TIME ? plain : offset);
  const shift = `${name} ${named('d', 'dateTimeOffset')}, TimeSpan ${named('t', 'timeSpan')}`;
  const difference = (left: Moment, right: Moment): TimeSpan => new TimeSpan(left.utcTicks - right.utcTicks);
  return overloads({
    [`static ${name} Now { get; }`]: () => new Moment(type, ticksNow(), Kind.Local),
    [`static ${name} UtcNow { get; }`]: () => new Moment(type, ticksNow(), Kind.Utc),
    [`static readonly ${name} MinValue`]: () => new Moment(type, 0n),
    [`static readonly ${name} MaxValue`]: () => new Moment(type, MOST_TICKS),
    [`static readonly ${name} UnixEpoch`]: () => new Moment(type, UNIX_EPOCH_TICKS, Kind.Utc),
    'long Ticks { get; }': (self: Moment) => self.ticks,
    'int Year { get; }': (self: Moment) => calendarOf(self.ticks).getUTCFullYear(),
    'int Month { get; }': (self: Moment) => calendarOf(self.ticks).getUTCMonth() + 1,
    'int Day { get; }': (self: Moment) => calendarOf(self.ticks).getUTCDate(),
    'DayOfWeek DayOfWeek { get; }': (self: Moment) => calendarOf(self.ticks).getUTCDay(),
    'int DayOfYear { get; }': (self: Moment) =>
      Number((self.ticks - ticksOf([calendarOf(self.ticks).getUTCFullYear(), 1, 1])) / TICKS_PER.Day) + 1,
    'TimeSpan TimeOfDay { get; }': (self: Moment) => new TimeSpan(self.ticks % TICKS_PER.Day),
    'DateTime Date { get; }': (self: Moment) =>
      dateTime(startOfDay(self.ticks), type === DATE_TIME ? self.kind : undefined),
    ...family(TIME_UNITS.slice(1), ({ name: unit, ticks, modulus }) => ({
      [`int ${unit} { get; }`]: (self: Moment) => Number((self.ticks / ticks) % modulus),
    })),
    ...family(TIME_UNITS, ({ name: unit, ticks }) => ({
      [`${name} Add${unit}s(double ${named('value', `${unit.toLowerCase()}s`)})`]: (
        self: Moment,
        value: number,
      ) => {
        if (!(Math.abs(value) <= MOST_TICKS / ticks))
          throw argumentOutOfRange('value', 'Value to add was out of range.');
        return self.plus(BigInt(Math.trunc(value)) * ticks + BigInt(Math.trunc((value % 1) * Number(ticks))));
      },
    })),
    [`${name} AddTicks(long ${named('value', 'ticks')})`]: (self: Moment, ticks: bigint) => self.plus(ticks),
    [`${name} AddMonths(int months)`]: addMonths,
    [`${name} AddYears(int ${named('value', 'years')})`]: (self: Moment, years: number) =>
      addMonths(self, 12 * years),
    [`${name} Add(TimeSpan ${named('value', 'timeSpan')})`]: (self: Moment, span: TimeSpan) =>
      self.plus(span.ticks),
    [`${name} Subtract(TimeSpan value)`]: (self: Moment, span: TimeSpan) => self.plus(-span.ticks),
    [`TimeSpan Subtract(${name} value)`]: difference,
    [`${name} ToUniversalTime()`]: (self: Moment) => new Moment(type, self.utcTicks, Kind.Utc),
    [`${name} ToLocalTime()`]: (self: Moment) => new Moment(type, self.utcTicks, Kind.Local),
    [`static ${name} operator +(${shift})`]: (self: Moment, span: TimeSpan) => self.plus(span.ticks, 't'),
    [`static ${name} operator -(${shift})`]: (self: Moment, span: TimeSpan) => self.plus(-span.ticks, 't'),
    [`static TimeSpan operator -(${name} ${named('d1', 'left')}, ${name} ${named('d2', 'right')})`]:
      difference,
    [`static int Compare(${name} ${named('t1', 'first')}, ${name} ${named('t2', 'second')})`]: compareMoments,
    ...dateParsingMembers(name, type === DATE_TIME ? parsedDateTime : parsedWithOffset),
    ...relationalOperators(name, compareMoments, named('t1 t2', 'left right'), named('d1 d2', 'left right')),
    ...comparableMembers(name, compareMoments, (moment) => moment.utcTicks),
  });
}

function formatDateTime({ ticks, kind }: Moment, format: string | null, provider?: unknown): string {
  return formatDate(ticks, (['unspecified', 'utc', 0] as const)[kind], format || 'G', provider);
}

function formatWithOffset(self: Moment, format: string | null, provider?: unknown): string {
  const ticks = format === 'u' || format?.toUpperCase() === 'R' ? self.utcTicks : self.ticks;
  const usual = (): string =>
    `${datesOf(provider).ShortDatePattern} ${datesOf(provider).LongTimePattern} zzz`;
  return formatDate(ticks, Number(self.offset / TICKS_PER.Minute), format || usual(), provider);
}

const DATE = 'int year, int month, int day';
const TIME = 'int hour, int minute, int second';

export const dateTimeTypes: readonly TypeDeclaration[] = [
  declareType('System', `enum DayOfWeek { ${INVARIANT_CONVENTIONS.dates.days.join(', ')} }`),
  declareType('System', 'enum DateTimeKind { Unspecified, Utc, Local }'),
  declareType(
    'System',
    `readonly struct DateTime : ${valueInterfaces('DateTime')}`,
    overloads({
      'new DateTime(long ticks, ~DateTimeKind kind)': dateTime,
      [`DateTime(${DATE})`]: (...parts: number[]) => dateTime(ticksOf(parts)),
      [`new DateTime(${DATE}, ${TIME}, ~int millisecond, ~DateTimeKind kind)`]: (...parts: number[]) =>
        dateTime(ticksOf(parts), parts[7]),
      ...momentMembers('DateTime'),
      'static DateTime Today { get; }': () => dateTime(startOfDay(ticksNow()), Kind.Local),
      'static DateTime SpecifyKind(DateTime value, DateTimeKind kind)': (self: Moment, kind: Kind) =>
        dateTime(self.ticks, kind),
      'static int DaysInMonth(int year, int month)': daysInMonth,
      'static bool IsLeapYear(int year)': (year: number) => daysInMonth(year, 2) === 29,
      'DateTimeKind Kind { get; }': (self: Moment) => self.kind,
      ...formattableMembers(formatDateTime),
      ...family(
        Object.entries({ ShortDate: 'd', LongDate: 'D', ShortTime: 't', LongTime: 'T' }),
        ([name, format]) => ({
          [`string To${name}String()`]: (self: Moment) => formatDateTime(self, format),
        }),
      ),
    }),
    { defaultValue: () => dateTime(0n) },
  ),
  declareType(
    'System',
    `readonly struct DateTimeOffset : ${valueInterfaces('DateTimeOffset')}`,
    overloads({
      'new DateTimeOffset(DateTime dateTime, ~TimeSpan offset)': (date: Moment, offset?: TimeSpan) =>
        withOffset(date.ticks, offset?.ticks),
      'DateTimeOffset(long ticks, TimeSpan offset)': (ticks: bigint, offset: TimeSpan) =>
        withOffset(ticks, offset.ticks),
      [`new DateTimeOffset(${DATE}, ${TIME}, ~int millisecond, TimeSpan offset)`]: (...parts: unknown[]) =>
        withOffset(ticksOf(parts as number[]), (parts[7] as TimeSpan).ticks),
      'static implicit operator DateTimeOffset(DateTime dateTime)': (date: Moment) => withOffset(date.ticks),
      ...momentMembers('DateTimeOffset'),
      'TimeSpan Offset { get; }': (self: Moment) => new TimeSpan(self.offset),
      'long UtcTicks { get; }': (self: Moment) => self.utcTicks,
      'DateTime DateTime { get; }': (self: Moment) => dateTime(self.ticks),
      'DateTime UtcDateTime { get; }': (self: Moment) => dateTime(self.utcTicks, Kind.Utc),
      'DateTime LocalDateTime { get; }': (self: Moment) => dateTime(self.utcTicks, Kind.Local),
      'DateTimeOffset ToOffset(TimeSpan offset)': (self: Moment, { ticks }: TimeSpan) =>
        withOffset(self.utcTicks + ticks, ticks),
      ...family(['Second', 'Millisecond'] as const, (unit) => ({
        [`long ToUnixTime${unit}s()`]: (self: Moment) =>
          divideRounding(self.utcTicks - UNIX_EPOCH_TICKS, TICKS_PER[unit], Rounding.ToNegativeInfinity),
        [`static DateTimeOffset FromUnixTime${unit}s(long ${unit.toLowerCase()}s)`]: (count: bigint) =>
          withOffset(UNIX_EPOCH_TICKS).plus(count * TICKS_PER[unit]),
      })),
      ...formattableMembers(formatWithOffset, 'formatProvider'),
    }),
    { defaultValue: () => withOffset(0n) },
  ),
];
