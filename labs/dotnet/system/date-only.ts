import { declareType, type TypeDeclaration } from '../library/declare';
import { family, type Members, overloads } from '../library/overloads';
import { libraryType } from '../objects';
import { addMonths, compareMoments, dateTime, Moment, startOfDay, ticksOf } from './date-time';
import { calendarOf, formatDate } from './formatting/dates';
import { TICKS_PER } from './formatting/durations';
import { TIME_UNITS, TimeSpan } from './time-span';
import { comparableMembers, formattableMembers, relationalOperators, valueInterfaces } from './value-members';
import { dateParsingMembers } from './date-parsing-members';

const date = (ticks: bigint): Moment => new Moment(libraryType('DateOnly'), startOfDay(ticks));
const time = (ticks: bigint): Moment =>
  new Moment(libraryType('TimeOnly'), ((ticks % TICKS_PER.Day) + TICKS_PER.Day) % TICKS_PER.Day);

function declarePart(
  name: string,
  make: (ticks: bigint) => Moment,
  usual: string,
  roundTrip: string,
  members: Members,
): TypeDeclaration {
  const format = ({ ticks }: Moment, given: string | null, provider?: unknown): string =>
    formatDate(ticks, 'unspecified', given?.toUpperCase() === 'O' ? roundTrip : given || usual, provider);
  return declareType(
    'System',
    `readonly struct ${name} : ${valueInterfaces(name)}`,
    overloads({
      [`static ${name} FromDateTime(DateTime dateTime)`]: ({ ticks }: Moment) => make(ticks),
      ...relationalOperators(name, compareMoments),
      ...comparableMembers(name, compareMoments, ({ ticks }) => ticks),
      ...formattableMembers(format),
      ...dateParsingMembers(name, ({ ticks }) => make(ticks)),
      ...members,
    }),
    { defaultValue: () => make(0n) },
  );
}

export const dateOnlyTypes: readonly TypeDeclaration[] = [
  declarePart('DateOnly', date, 'd', 'yyyy-MM-dd', {
    'DateOnly(int year, int month, int day)': (...parts: number[]) => date(ticksOf(parts)),
    'int Year { get; }': ({ ticks }: Moment) => calendarOf(ticks).getUTCFullYear(),
    'int Month { get; }': ({ ticks }: Moment) => calendarOf(ticks).getUTCMonth() + 1,
    'int Day { get; }': ({ ticks }: Moment) => calendarOf(ticks).getUTCDate(),
    'DayOfWeek DayOfWeek { get; }': ({ ticks }: Moment) => calendarOf(ticks).getUTCDay(),
    'int DayNumber { get; }': ({ ticks }: Moment) => Number(ticks / TICKS_PER.Day),
    'DateOnly AddDays(int value)': (self: Moment, days: number) => self.plus(BigInt(days) * TICKS_PER.Day),
    'DateOnly AddMonths(int value)': addMonths,
    'DateOnly AddYears(int value)': (self: Moment, years: number) => addMonths(self, 12 * years),
    'DateTime ToDateTime(TimeOnly time)': (self: Moment, { ticks }: Moment) => dateTime(self.ticks + ticks),
  }),
  declarePart('TimeOnly', time, 't', 'HH:mm:ss.fffffff', {
    'new TimeOnly(int hour, int minute, ~int second)': (...parts: number[]) =>
      time(ticksOf([1, 1, 1, ...parts])),
    'static TimeOnly MinValue { get; }': () => time(0n),
    ...family(TIME_UNITS.slice(1, 4), ({ name, ticks, modulus }) => ({
      [`int ${name} { get; }`]: (self: Moment) => Number((self.ticks / ticks) % modulus),
    })),
    ...family(TIME_UNITS.slice(1, 3), ({ name, ticks }) => ({
      [`TimeOnly Add${name}s(double value)`]: (self: Moment, count: number) =>
        time(self.ticks + BigInt(Math.trunc(count * Number(ticks)))),
    })),
    'TimeOnly Add(TimeSpan value)': (self: Moment, { ticks }: TimeSpan) => time(self.ticks + ticks),
    'TimeSpan ToTimeSpan()': ({ ticks }: Moment) => new TimeSpan(ticks),
    'static TimeSpan operator -(TimeOnly t1, TimeOnly t2)': (left: Moment, right: Moment) =>
      new TimeSpan(time(left.ticks - right.ticks).ticks),
  }),
];
