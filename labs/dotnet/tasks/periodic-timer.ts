import { INFINITE, machine, type Routine, shown, type Timer } from '../kernel';
import { declareType } from '../library/declare';
import {
  argumentOutOfRange,
  boolType,
  DotnetObject,
  libraryType,
  objectDisposed,
  exception,
  operationCanceled,
} from '../objects';
import type { TimeSpan } from '../system/time-span';
import {
  SingleUse,
  valueTaskFrom,
  type ValueTaskObject,
  valueTaskOf,
  valueTaskOver,
} from './awaiting/value-task';
import type { TokenObject } from './cancellation/token';
import { canceledTask } from './finished-tasks';
import { canceled, type Outcome, succeeded } from './outcome';
import { OPTIONAL_TOKEN } from '../library/overloads';
import { promisedBy } from './task';
import { timerLength } from './timeouts';
import { hasOwnTimers } from './provided-timers';
import { notModelled } from '../library/not-modelled';

const API = 'PeriodicTimer';

/** Ticks that nobody is waiting for merge into one. */
class PeriodicTimer extends DotnetObject {
  period: TimeSpan;
  private timer: Timer | null = null;
  private hasTick = false;
  private isStopped = false;
  private waiting: SingleUse | null = null;

  constructor(period: TimeSpan) {
    super(libraryType(API));
    this.period = period;
    this.restart(period, 'period');
  }

  restart(period: TimeSpan, paramName: string): void {
    const milliseconds = timerLength(period, paramName, null);
    if (milliseconds === 0) throw argumentOutOfRange(paramName);
    if (this.isStopped) throw objectDisposed(this.type.fullName);
    this.period = period;
    this.timer?.cancel();
    const item = { describe: () => `a tick of a \`${API}\``, run: () => this.tick() };
    this.timer =
      milliseconds === INFINITE
        ? null
        : machine.timers.start(API, milliseconds, () => machine.pool.queue(item, 'global'), milliseconds);
  }

  waitForTick(token: TokenObject): ValueTaskObject {
    if (this.waiting) throw exception('InvalidOperationException');
    if (token.isCancellationRequested) return valueTaskFrom(canceledTask(boolType, token));
    if (this.hasTick || this.isStopped) {
      this.hasTick = false;
      return valueTaskOf(boolType, !this.isStopped);
    }
    const task = promisedBy('WaitForNextTickAsync', boolType, () => ({ kind: 'time' }));
    const subscription = token.onCancel(() => task.complete(canceled(token, operationCanceled(token))));
    task.cleanUpWith(() => void subscription.unregister());
    this.waiting = new SingleUse(task, undefined, undefined, (use) => {
      use.isStale = true;
      this.waiting = null;
      this.hasTick = false;
    });
    return valueTaskOver(boolType, this.waiting);
  }

  stop(): Routine {
    this.isStopped = true;
    this.timer?.cancel();
    return this.answer(`${API}.Dispose`, succeeded(false));
  }

  private tick(): Routine {
    this.hasTick = true;
    return this.answer(API, succeeded(!this.isStopped));
  }

  private *answer(api: string, outcome: Outcome): Routine {
    if (this.waiting) yield shown(api, this.waiting.target.complete(outcome));
  }
}

export const periodicTimerType = declareType(
  'System.Threading',
  'sealed class PeriodicTimer : IDisposable',
  {
    'PeriodicTimer(TimeSpan period)': (period: TimeSpan) => new PeriodicTimer(period),
    'PeriodicTimer(TimeSpan period, TimeProvider timeProvider)': (
      period: TimeSpan,
      provider: DotnetObject | null,
    ) =>
      hasOwnTimers(provider)
        ? notModelled('A `PeriodicTimer` on a `TimeProvider` with timers of its own')
        : new PeriodicTimer(period),
    'TimeSpan Period { get; set; }': {
      get: (self: PeriodicTimer) => self.period,
      set: (self: PeriodicTimer, period: TimeSpan) => self.restart(period, 'value'),
    },
    [`ValueTask<bool> WaitForNextTickAsync(${OPTIONAL_TOKEN})`]: (self: PeriodicTimer, token: TokenObject) =>
      self.waitForTick(token),
    'void Dispose()': (self: PeriodicTimer) => self.stop(),
  },
  { access: 'synchronising' },
);
