import {
  type Ambient,
  captureAmbient,
  INFINITE,
  machine,
  type Routine,
  runWithAmbient,
  type Timer,
  type VirtualThread,
} from '../kernel';
import { declareType } from '../library/declare';
import {
  argumentException,
  argumentOutOfRange,
  caught,
  type DelegateObject,
  DotnetObject,
  invoke,
  libraryType,
  objectDisposed,
  required,
  settle,
  type Eventually,
} from '../objects';
import { currentLocalTime } from '../system/date-time';
import { TimeSpan } from '../system/time-span';
import { valueTaskFrom } from '../tasks/awaiting/value-task';
import { type Lease, leaseDeadline, methodFrame } from '../tasks/leaks';
import { succeeded } from '../tasks/outcome';
import { promisedBy } from '../tasks/task';
import type { EventObject } from './events';
import { storedEvent } from '../library/members';
import { setRooted } from '../system/reachability';

type Interval = number | bigint | TimeSpan;

const DEFAULT_INTERVAL = 100;

function millisecondsOf(interval: Interval, name: string): number {
  const milliseconds =
    interval instanceof TimeSpan ? Math.trunc(interval.totalMilliseconds) : Number(interval);
  if (milliseconds >= INFINITE) return milliseconds;
  const text = String(milliseconds);
  throw argumentOutOfRange(name, `${name} ('${text}') must be greater than or equal to '-1'.`, {
    value: null,
    text,
  });
}

/** Each tick is queued to the pool whether or not the last has finished, so callbacks can overlap. */
abstract class Ticker extends DotnetObject {
  disposed = false;
  protected ambient: Ambient | null = captureAmbient();
  private timer: Timer | null = null;
  private lease: Lease | null = null;
  private readonly madeIn = methodFrame(machine.frame);

  protected abstract tick(): void;

  arm(dueTime: number, period: number): void {
    this.timer?.cancel();
    this.lease?.giveBack();
    setRooted(this, dueTime !== INFINITE);
    if (dueTime === INFINITE) return;
    const fire = (): void => {
      if (period <= 0) this.lease?.expire();
      setRooted(this, period > 0);
      this.tick();
    };
    this.timer = machine.timers.start('Timer', dueTime, fire, period);
    this.lease = leaseDeadline('Timer', this.madeIn);
  }

  dispose(): void {
    this.disposed = true;
    this.arm(INFINITE, INFINITE);
  }
}

class ThreadingTimer extends Ticker {
  private readonly running: VirtualThread[] = [];
  private whenQuiet: (() => Eventually<unknown>) | null = null;

  constructor(
    private readonly callback: DelegateObject,
    private readonly state: unknown,
  ) {
    super(libraryType('Timer'));
  }

  change(dueTime: Interval, period: Interval): boolean {
    const [due, every] = [millisecondsOf(dueTime, 'dueTime'), millisecondsOf(period, 'period')];
    if (!this.disposed) this.arm(due, every);
    return !this.disposed;
  }

  /** Dispose itself does not wait for callbacks that are running. This gives notice when they have ended. */
  disposeThen(notify: () => Eventually<unknown>): Routine<unknown> {
    this.dispose();
    if (this.running.length > 0) this.whenQuiet = notify;
    return settle(this.whenQuiet ? null : notify());
  }

  *disposeAsync(): Routine<DotnetObject> {
    const quiet = promisedBy('Timer.DisposeAsync', null, () => ({
      kind: 'parties',
      parties: this.running,
      because: 'which waits for its callback on',
    }));
    yield* this.disposeThen(() => quiet.complete(succeeded(null)));
    return valueTaskFrom(quiet);
  }

  protected tick(): void {
    const run = (): Routine => runWithAmbient(this.ambient, this.callBack());
    machine.pool.queue({ describe: () => `\`${this.callback.label}\``, run }, 'global');
  }

  private *callBack(): Routine {
    if (this.disposed) return;
    const { running } = this;
    running.push(machine.thread);
    yield* invoke(this.callback, this.state === undefined ? this : this.state);
    running.splice(running.indexOf(machine.thread), 1);
    if (running.length === 0 && this.whenQuiet) yield* settle(this.whenQuiet());
  }
}

export function startTimer(
  callback: DelegateObject | null,
  state: unknown,
  dueTime: Interval,
  period: Interval,
): ThreadingTimer {
  const timer = new ThreadingTimer(required(callback, 'callback'), state);
  timer.change(dueTime, period);
  return timer;
}

class ElapsedArguments extends DotnetObject {
  readonly signalTime = currentLocalTime();
}

/** System.Timers.Timer, which swallows whatever its handlers throw. */
class ComponentTimer extends Ticker {
  handlers: DelegateObject | null = null;
  interval = DEFAULT_INTERVAL;
  autoReset = true;
  enabled = false;

  enable(enabled: boolean): void {
    if (enabled === this.enabled) return;
    if (enabled && this.disposed) throw objectDisposed(this.type.fullName);
    this.enabled = enabled;
    this.ambient = captureAmbient();
    machine.changed();
    this.update();
  }

  setInterval(interval: number): void {
    if (interval <= 0) throw argumentException(null, `Invalid value '${interval}' for parameter 'interval'.`);
    this.interval = interval;
    this.update();
  }

  update(): void {
    const interval = Math.ceil(this.interval);
    this.arm(this.enabled ? interval : INFINITE, this.autoReset ? interval : 0);
  }

  protected tick(): void {
    const run = (): Routine => runWithAmbient(this.ambient, this.raise());
    machine.pool.queue({ describe: () => 'the `Elapsed` event', run }, 'global');
  }

  private *raise(): Routine {
    if (!this.enabled) return;
    this.enabled = this.autoReset;
    try {
      if (this.handlers)
        yield* invoke(this.handlers, this, new ElapsedArguments(libraryType('ElapsedEventArgs')));
    } catch (thrown) {
      caught(thrown);
    }
  }
}

function close(self: ComponentTimer): void {
  self.enable(false);
  self.dispose();
}

export const timerTypes = [
  declareType('System.Threading', 'interface ITimer : IDisposable, IAsyncDisposable', {
    'bool Change(TimeSpan dueTime, TimeSpan period)': null,
  }),
  declareType('System.Threading', 'delegate void TimerCallback(object state);'),
  declareType(
    'System.Threading',
    'sealed class Timer : ITimer',
    {
      'Timer(TimerCallback callback)': (callback: DelegateObject | null) =>
        startTimer(callback, undefined, INFINITE, INFINITE),
      ...Object.fromEntries(
        ['int', 'long', 'TimeSpan'].flatMap((type) => [
          [`Timer(TimerCallback callback, object state, ${type} dueTime, ${type} period)`, startTimer],
          [
            `bool Change(${type} dueTime, ${type} period)`,
            (self: ThreadingTimer, dueTime: Interval, period: Interval) => self.change(dueTime, period),
          ],
        ]),
      ),
      'static long ActiveCount { get; }': () =>
        BigInt(machine.timers.queue.pending.filter(({ payload }) => payload.kind === 'program').length),
      'void Dispose()': (self: ThreadingTimer) => self.dispose(),
      'bool Dispose(WaitHandle notifyObject)': function* (
        self: ThreadingTimer,
        done: EventObject | null,
      ): Routine<boolean> {
        const event = required(done, 'notifyObject');
        if (self.disposed) return false;
        yield* self.disposeThen(() => event.signal());
        return true;
      },
      'ValueTask DisposeAsync()': (self: ThreadingTimer) => self.disposeAsync(),
    },
    { access: 'synchronising' },
  ),
  declareType('System.Timers', 'delegate void ElapsedEventHandler(object sender, ElapsedEventArgs e);'),
  declareType('System.Timers', 'sealed class ElapsedEventArgs : EventArgs', {
    'DateTime SignalTime { get; }': (self: ElapsedArguments) => self.signalTime,
  }),
  declareType(
    'System.Timers',
    'class Timer : IDisposable',
    {
      'Timer()': () => {},
      'Timer(double interval)': (self: ComponentTimer, interval: number) => self.setInterval(interval),
      'Timer(TimeSpan interval)': (self: ComponentTimer, interval: TimeSpan) =>
        self.setInterval(interval.totalMilliseconds),
      'event ElapsedEventHandler Elapsed': storedEvent('handlers'),
      'double Interval { get; set; }': {
        get: (self: ComponentTimer) => self.interval,
        set: (self: ComponentTimer, interval: number) => self.setInterval(interval),
      },
      'bool AutoReset { get; set; }': {
        get: (self: ComponentTimer) => self.autoReset,
        set: (self: ComponentTimer, autoReset: boolean) => {
          if (self.autoReset === autoReset) return;
          self.autoReset = autoReset;
          self.update();
        },
      },
      'bool Enabled { get; set; }': {
        get: (self: ComponentTimer) => self.enabled,
        set: (self: ComponentTimer, enabled: boolean) => self.enable(enabled),
      },
      'void Start()': (self: ComponentTimer) => self.enable(true),
      'void Stop()': (self: ComponentTimer) => self.enable(false),
      'void Close()': (self: ComponentTimer) => self.enable(false),
      'void Dispose()': close,
    },
    { access: 'synchronising', create: () => new ComponentTimer(libraryType('System.Timers.Timer')) },
  ),
];
