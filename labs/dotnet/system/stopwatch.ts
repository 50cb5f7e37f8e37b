import { machine } from '../kernel';
import { declareType } from '../library/declare';
import { overloads } from '../library/overloads';
import { DotnetObject, libraryType } from '../objects';
import { formatTicks } from './formatting/durations';
import { TimeSpan } from './time-span';

const STOPWATCH = libraryType('Stopwatch');
/** Programs use a timestamp of zero to mean "never", so the machine has been up for an hour. */
const UPTIME_NANOSECONDS = 3_600_000_000_000n;

export const TIMESTAMP_FREQUENCY = 1_000_000_000n;

export function timestamp(): bigint {
  return UPTIME_NANOSECONDS + BigInt(Math.floor(machine.readClock())) * 1000n;
}

class Stopwatch extends DotnetObject {
  startedAt: bigint | null = null;
  private banked = 0n;

  constructor() {
    super(STOPWATCH);
  }

  get nanoseconds(): bigint {
    return this.banked + (this.startedAt === null ? 0n : timestamp() - this.startedAt);
  }

  set(nanoseconds: bigint, isRunning: boolean): this {
    this.banked = nanoseconds;
    this.startedAt = isRunning ? timestamp() : null;
    machine.changed();
    return this;
  }
}

export const stopwatchType = declareType(
  'System.Diagnostics',
  'class Stopwatch',
  overloads({
    'Stopwatch()': () => {},
    'static Stopwatch StartNew()': () => new Stopwatch().set(0n, true),
    'static readonly long Frequency': () => TIMESTAMP_FREQUENCY,
    'static readonly bool IsHighResolution': () => true,
    'static long GetTimestamp()': timestamp,
    'static TimeSpan GetElapsedTime(long startingTimestamp, ~long endingTimestamp)': (
      start: bigint,
      end = timestamp(),
    ) => new TimeSpan((end - start) / 100n),
    'void Start()': (self: Stopwatch) => void self.set(self.nanoseconds, true),
    'void Stop()': (self: Stopwatch) => void self.set(self.nanoseconds, false),
    'void Reset()': (self: Stopwatch) => void self.set(0n, false),
    'void Restart()': (self: Stopwatch) => void self.set(0n, true),
    'bool IsRunning { get; }': (self: Stopwatch) => self.startedAt !== null,
    'TimeSpan Elapsed { get; }': (self: Stopwatch) => new TimeSpan(self.nanoseconds / 100n),
    'long ElapsedMilliseconds { get; }': (self: Stopwatch) => self.nanoseconds / 1_000_000n,
    'long ElapsedTicks { get; }': (self: Stopwatch) => self.nanoseconds,
    'override string ToString()': (self: Stopwatch) => formatTicks(self.nanoseconds / 100n, null),
  }),
  { create: () => new Stopwatch() },
);
