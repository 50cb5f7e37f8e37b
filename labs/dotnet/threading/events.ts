import { type Dependence, INFINITE, machine, type Routine, WaitQueue } from '../kernel';
import { declareType } from '../library/declare';
import { argumentOutOfRange, DotnetObject, exception, libraryType, objectDisposed } from '../objects';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { waitMembers, waitUntil } from './cancellable-wait';
import { SignalFlag } from './signal-flag';
import { type Timeout, toMilliseconds } from './timeouts';
import { WaitHandleObject } from './wait-handle';

const MANUAL_RESET_EVENT = libraryType('ManualResetEvent');
const MANUAL_RESET_MODE = 1;

export class EventObject extends WaitHandleObject {
  readonly flag: SignalFlag = new SignalFlag(this, () => this.serveWaiters());
  resetsItself = false;

  isAvailableTo(): boolean {
    return this.flag.isSet;
  }

  take(): 'taken' {
    this.flag.pass(this.resetsItself);
    return 'taken';
  }

  signal(): void {
    this.open().flag.set(this.resetsItself);
  }

  describe(): string {
    return this.flag.describe();
  }

  dependence(): Dependence {
    return this.flag.dependence();
  }
}

/** The handle that a slim event, a task or a token gives out. Its owner calls `signal` on it. */
export function manualResetEvent(isSet: boolean): EventObject {
  const event = new EventObject(MANUAL_RESET_EVENT);
  event.flag.isSet = isSet;
  return event;
}

/** Its waiters are only woken and look at the flag again, so a quick Set and Reset can pass them by. */
class SlimEvent extends DotnetObject {
  readonly flag: SignalFlag = new SignalFlag(this, () => this.waiters.wakeAll());
  readonly waiters = new WaitQueue();
  handle: EventObject | null = null;
  disposed = false;

  open(): this {
    if (this.disposed) throw objectDisposed(this.type.fullName);
    return this;
  }

  set(): void {
    this.flag.set(false);
    if (!this.disposed) this.handle?.signal();
  }

  reset(): void {
    this.open().flag.reset();
    this.handle?.flag.reset();
  }

  *wait(timeout: Timeout = INFINITE, token: TokenObject = NO_TOKEN): Routine<boolean> {
    const { flag, waiters, type } = this.open();
    token.throwIfCancellationRequested();
    const api = `${type.name}.Wait`;
    const isSet =
      flag.isSet ||
      (yield* waitUntil(() => flag.isSet, { waiters, on: flag, api }, toMilliseconds(timeout), token));
    if (isSet) flag.pass(false);
    return isSet;
  }
}

class CountdownObject extends SlimEvent {
  count = 0;
  initialCount = 0;

  restart(count: number): void {
    if (count < 0) throw argumentOutOfRange('count');
    this.count = this.initialCount = count;
    this.open().flag.isSet = count === 0;
    machine.changed();
  }

  signal(count = 1): boolean {
    if (count <= 0) throw argumentOutOfRange('signalCount');
    if (this.open().count < count) {
      throw exception(
        'InvalidOperationException',
        "Invalid attempt made to decrement the event's count below zero.",
      );
    }
    this.count -= count;
    machine.changed();
    if (this.count > 0) this.flag.history.released('Signal');
    if (this.count === 0) this.set();
    else
      machine.trace?.event(
        'signal',
        `${machine.thread.name} signals ${this.flag.describe()}, leaving ${this.count}.`,
      );
    return this.count === 0;
  }

  tryAdd(count = 1): boolean {
    if (count <= 0) throw argumentOutOfRange('signalCount');
    if (this.open().count === 0) return false;
    this.count += count;
    machine.changed();
    return true;
  }
}

function addCount(self: CountdownObject, count = 1): void {
  if (self.tryAdd(count)) return;
  throw exception('InvalidOperationException', 'The event is already signaled and cannot be incremented.');
}

function newEvent(typeName: string, isSet: boolean, resetsItself: boolean): EventObject {
  const event = new EventObject(libraryType(typeName));
  event.flag.begin(isSet);
  event.resetsItself = resetsItself;
  return event;
}

function initialiseSlim({ flag }: SlimEvent, isSet = false): void {
  flag.begin(isSet);
}

const SLIM_MEMBERS = {
  'bool IsSet { get; }': ({ flag }: SlimEvent) => flag.isSet,
  'WaitHandle WaitHandle { get; }': (self: SlimEvent) =>
    (self.open().handle ??= manualResetEvent(self.flag.isSet)),
  ...waitMembers('Wait', (self: SlimEvent, timeout, token) => self.wait(timeout, token)),
  'void Dispose()': (self: SlimEvent) => void (self.disposed = true),
};

const SYNCHRONISING = { access: 'synchronising' } as const;

export const eventTypes = [
  declareType('System.Threading', 'enum EventResetMode { AutoReset, ManualReset }'),
  declareType(
    'System.Threading',
    'class EventWaitHandle : WaitHandle',
    {
      'EventWaitHandle(bool initialState, EventResetMode mode)': (isSet: boolean, mode: number) =>
        newEvent('EventWaitHandle', isSet, mode !== MANUAL_RESET_MODE),
      'bool Set()': (self: EventObject) => {
        self.signal();
        return true;
      },
      'bool Reset()': (self: EventObject) => {
        self.open().flag.reset();
        return true;
      },
    },
    SYNCHRONISING,
  ),
  declareType(
    'System.Threading',
    'sealed class ManualResetEvent : EventWaitHandle',
    { 'ManualResetEvent(bool initialState)': (isSet: boolean) => newEvent('ManualResetEvent', isSet, false) },
    SYNCHRONISING,
  ),
  declareType(
    'System.Threading',
    'sealed class AutoResetEvent : EventWaitHandle',
    { 'AutoResetEvent(bool initialState)': (isSet: boolean) => newEvent('AutoResetEvent', isSet, true) },
    SYNCHRONISING,
  ),
  declareType(
    'System.Threading',
    'class ManualResetEventSlim : IDisposable',
    {
      'ManualResetEventSlim()': initialiseSlim,
      'ManualResetEventSlim(bool initialState)': initialiseSlim,
      'ManualResetEventSlim(bool initialState, int spinCount)': initialiseSlim,
      'void Set()': (self: SlimEvent) => self.set(),
      'void Reset()': (self: SlimEvent) => self.reset(),
      ...SLIM_MEMBERS,
    },
    { ...SYNCHRONISING, create: () => new SlimEvent(libraryType('ManualResetEventSlim')) },
  ),
  declareType(
    'System.Threading',
    'class CountdownEvent : IDisposable',
    {
      'CountdownEvent(int initialCount)': (self: CountdownObject, count: number) => self.restart(count),
      'int CurrentCount { get; }': (self: CountdownObject) => self.count,
      'int InitialCount { get; }': (self: CountdownObject) => self.initialCount,
      'bool Signal()': (self: CountdownObject) => self.signal(),
      'bool Signal(int signalCount)': (self: CountdownObject, count: number) => self.signal(count),
      'void AddCount()': addCount,
      'void AddCount(int signalCount)': addCount,
      'bool TryAddCount()': (self: CountdownObject) => self.tryAdd(),
      'bool TryAddCount(int signalCount)': (self: CountdownObject, count: number) => self.tryAdd(count),
      'void Reset()': (self: CountdownObject) => self.restart(self.initialCount),
      'void Reset(int count)': (self: CountdownObject, count: number) => self.restart(count),
      ...SLIM_MEMBERS,
    },
    { ...SYNCHRONISING, create: () => new CountdownObject(libraryType('CountdownEvent')) },
  ),
];
