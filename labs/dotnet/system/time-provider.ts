import type { Routine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { overloads } from '../library/overloads';
import { DotnetObject, hiddenType, libraryType, virtualMember } from '../objects';
import { startTimer } from '../threading/timer';
import { currentUtcTime, type Moment } from './date-time';
import { timestamp, TIMESTAMP_FREQUENCY } from './stopwatch';
import { TimeSpan } from './time-span';

const TICKS_PER_SECOND = 10_000_000n;
const GET_UTC_NOW = virtualMember<Moment>('TimeProvider', 'GetUtcNow');
const GET_TIMESTAMP = virtualMember<bigint>('TimeProvider', 'GetTimestamp');
const FREQUENCY = virtualMember<bigint>('TimeProvider', 'TimestampFrequency');
const SYSTEM = new DotnetObject(hiddenType('System', 'class SystemTimeProvider : TimeProvider'));

export const timeProviderType: TypeDeclaration = declareType(
  'System',
  'abstract class TimeProvider',
  overloads({
    'protected TimeProvider()': () => {},
    'static TimeProvider System { get; }': () => SYSTEM,
    'virtual DateTimeOffset GetUtcNow()': currentUtcTime,
    'DateTimeOffset GetLocalNow()': (self: DotnetObject) => GET_UTC_NOW.start(self),
    'virtual long GetTimestamp()': timestamp,
    'virtual long TimestampFrequency { get; }': () => TIMESTAMP_FREQUENCY,
    *'TimeSpan GetElapsedTime(long startingTimestamp, ~long endingTimestamp)'(
      self: DotnetObject,
      start: bigint,
      end?: bigint,
    ): Routine<TimeSpan> {
      const elapsed = (end ?? (yield* GET_TIMESTAMP.call(self))) - start;
      return new TimeSpan((elapsed * TICKS_PER_SECOND) / (yield* FREQUENCY.call(self)));
    },
    'virtual ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)': (
      _self: DotnetObject,
      ...args: Parameters<typeof startTimer>
    ) => startTimer(...args),
  }),
  { create: () => new DotnetObject(libraryType('TimeProvider')) },
);
