import {
  INFINITE,
  machine,
  type Routine,
  RunLocal,
  WaitQueue,
  type Waitable,
  SignalHistory,
} from '../kernel';
import { declareType } from '../library/declare';
import { argumentException, DotnetObject, exception, libraryType, type Ref, argumentNull } from '../objects';
import { OwnedLock } from './owned-lock';
import { type Timeout, timeoutOverloads, toMilliseconds } from './timeouts';

const NOT_OWNED = 'Object synchronization method was called from an unsynchronized block of code.';

class MonitorLock extends OwnedLock {
  private condition: Condition | null = null;

  get pulses(): Condition {
    return (this.condition ??= new Condition(this));
  }
}

class Condition implements Waitable {
  readonly waiters = new WaitQueue();
  readonly history = new SignalHistory('event', () => this.waiters.wakeAll());

  constructor(private readonly lock: OwnedLock) {}

  describe(): string {
    return `a pulse on ${this.lock.describe()}`;
  }

  dependence(): ReturnType<Waitable['dependence']> {
    return { kind: 'signal', history: this.history };
  }
}

/** System.Threading.Lock. */
class LockObject extends DotnetObject {
  readonly lock = new OwnedLock('lock', this);
}

class LockScope extends DotnetObject {
  constructor(readonly owner: LockObject) {
    super(libraryType('Lock.Scope'));
  }
}

const monitors = new RunLocal(() => new Map<unknown, MonitorLock>());

function monitorOf(target: unknown, text: string | null = null): MonitorLock {
  if (target === null) throw argumentNull(null);
  let monitor = monitors.value.get(target);
  if (!monitor) monitors.value.set(target, (monitor = new MonitorLock('lock', target, text)));
  return monitor;
}

function owned(target: unknown): MonitorLock {
  const monitor = monitorOf(target);
  if (!monitor.isHeld) throw exception('SynchronizationLockException', NOT_OWNED);
  return monitor;
}

function lockFor(target: unknown, text: string | null): OwnedLock {
  return target instanceof LockObject ? target.lock : monitorOf(target, text);
}

/** The `lock` statement. `text` is its expression as written. */
export function* enterLock(target: unknown, text: string): Routine {
  if (machine.synchronise()) yield;
  const lock = lockFor(target, text);
  if (!lock.tryEnter()) yield* lock.enter('lock', INFINITE);
}

export function exitLock(target: unknown): void {
  exit(lockFor(target, null));
}

function exit(lock: OwnedLock): void {
  if (!lock.isHeld) throw exception('SynchronizationLockException', NOT_OWNED);
  lock.exit();
}

function* enterNoting(target: unknown, api: string, timeout: Timeout, lockTaken: Ref<boolean>): Routine {
  if (lockTaken.get()) throw argumentException('lockTaken', 'Argument must be initialized to false');
  lockTaken.set(yield* monitorOf(target).enter(api, toMilliseconds(timeout)));
}

/** Gives up every level of the lock, and takes them all back before returning. */
function* wait(target: unknown, timeout: Timeout): Routine<boolean> {
  const milliseconds = toMilliseconds(timeout);
  const monitor = owned(target);
  const levels = monitor.exitFully();
  try {
    return yield* monitor.pulses.waiters.wait(monitor.pulses, 'Monitor.Wait', milliseconds);
  } finally {
    yield* monitor.enter('Monitor.Wait', INFINITE);
    monitor.levels = levels;
  }
}

function pulse(target: unknown, api: 'Pulse' | 'PulseAll'): void {
  const monitor = owned(target);
  const { waiters, history } = monitor.pulses;
  const set = history.released(`Monitor.${api}`);
  history.lost = waiters.size === 0 ? { how: 'unheard', set } : null;
  const unheard = waiters.size === 0 ? ', but nobody is waiting' : '';
  machine.trace?.event('signal', `${machine.thread.name} pulses ${monitor.describe()}${unheard}.`);
  if (api === 'Pulse') waiters.wakeOne();
  else waiters.wakeAll();
}

export const monitorTypes = [
  declareType(
    'System.Threading',
    'static class Monitor',
    {
      'static void Enter(object obj)': (target: unknown) =>
        monitorOf(target).enter('Monitor.Enter', INFINITE),
      'static void Enter(object obj, ref bool lockTaken)': (target: unknown, lockTaken: Ref<boolean>) =>
        enterNoting(target, 'Monitor.Enter', INFINITE, lockTaken),
      'static bool TryEnter(object obj)': (target: unknown) => monitorOf(target).enter('Monitor.TryEnter', 0),
      'static void TryEnter(object obj, ref bool lockTaken)': (target: unknown, lockTaken: Ref<boolean>) =>
        enterNoting(target, 'Monitor.TryEnter', 0, lockTaken),
      ...timeoutOverloads('static bool TryEnter(object obj, $)', (target: unknown, timeout: Timeout) =>
        monitorOf(target).enter('Monitor.TryEnter', toMilliseconds(timeout)),
      ),
      ...timeoutOverloads(
        'static void TryEnter(object obj, $, ref bool lockTaken)',
        (target: unknown, timeout: Timeout, lockTaken: Ref<boolean>) =>
          enterNoting(target, 'Monitor.TryEnter', timeout, lockTaken),
      ),
      'static void Exit(object obj)': (target: unknown) => exit(monitorOf(target)),
      'static bool IsEntered(object obj)': (target: unknown) => monitorOf(target).isHeld,
      'static bool Wait(object obj)': (target: unknown) => wait(target, INFINITE),
      ...timeoutOverloads('static bool Wait(object obj, $)', wait),
      'static void Pulse(object obj)': (target: unknown) => pulse(target, 'Pulse'),
      'static void PulseAll(object obj)': (target: unknown) => pulse(target, 'PulseAll'),
    },
    { access: 'synchronising' },
  ),
  declareType(
    'System.Threading',
    'sealed class Lock',
    {
      'Lock()': () => new LockObject(libraryType('Lock')),
      'bool IsHeldByCurrentThread { get; }': ({ lock }: LockObject) => lock.isHeld,
      'void Enter()': ({ lock }: LockObject) => lock.enter('Lock.Enter', INFINITE),
      'bool TryEnter()': ({ lock }: LockObject) => lock.enter('Lock.TryEnter', 0),
      ...timeoutOverloads('bool TryEnter($)', ({ lock }: LockObject, timeout: Timeout) =>
        lock.enter('Lock.TryEnter', toMilliseconds(timeout)),
      ),
      'void Exit()': ({ lock }: LockObject) => {
        if (!lock.isHeld)
          throw exception('SynchronizationLockException', 'The calling thread does not hold the lock.');
        lock.exit();
      },
      *'Lock.Scope EnterScope()'(self: LockObject): Routine<LockScope> {
        yield* self.lock.enter('Lock.EnterScope', INFINITE);
        return new LockScope(self);
      },
    },
    { access: 'synchronising' },
  ),
  declareType(
    'System.Threading',
    'ref struct Scope : IDisposable',
    {
      'void Dispose()': (self: LockScope | null) => void (self?.owner.lock.isHeld && self.owner.lock.exit()),
    },
    { nestedIn: 'Lock' },
  ),
];
