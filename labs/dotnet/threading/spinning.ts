import { INFINITE, machine, type Routine } from '../kernel';
import { declareType } from '../library/declare';
import {
  argumentException,
  type DelegateObject,
  DotnetObject,
  exception,
  invoke,
  libraryType,
  type Ref,
  required,
  shallowCopy,
} from '../objects';
import { OwnedLock } from './owned-lock';
import { sleep } from './thread';
import { Deadline, type Timeout, timeoutOverloads, toMilliseconds } from './timeouts';

const SPINS_BEFORE_YIELDING = 10;
const SPINS_BEFORE_SLEEPING = 20;

class SpinWaitObject extends DotnetObject {
  count = 0;

  constructor() {
    super(libraryType('SpinWait'));
  }

  /** It burns CPU only at first, and then sleeps a millisecond at a time. */
  spinOnce(sleepThreshold = SPINS_BEFORE_SLEEPING): Routine<boolean> {
    if (this.count < Math.max(SPINS_BEFORE_SLEEPING, sleepThreshold)) machine.counted();
    const sleeps = sleepThreshold >= 0 && this.count >= Math.max(SPINS_BEFORE_YIELDING, sleepThreshold);
    this.count++;
    return sleep(sleeps ? 1 : 0, 'SpinWait');
  }
}

function* spinUntil(condition: DelegateObject | null, timeout: Timeout = INFINITE): Routine<boolean> {
  const deadline = new Deadline(toMilliseconds(timeout));
  const spinner = new SpinWaitObject();
  while (!(yield* invoke<boolean>(required(condition, 'condition')))) {
    if (deadline.remaining === 0) return false;
    // It is bound to end, however long it finds nothing changed.
    if (deadline.remaining !== INFINITE) machine.progress++;
    yield* spinner.spinOnce();
  }
  return true;
}

class SpinLockObject extends DotnetObject {
  readonly lock = new OwnedLock('spin lock', this);

  constructor(readonly tracksOwner = true) {
    super(libraryType('SpinLock'));
  }

  *enter(timeout: Timeout, lockTaken: Ref<boolean>): Routine {
    if (lockTaken.get())
      throw argumentException(null, 'The tookLock argument must be set to false before calling this method.');
    if (this.tracksOwner && this.lock.isHeld)
      throw exception('LockRecursionException', 'The calling thread already holds the lock.');
    lockTaken.set(yield* this.lock.enter('SpinLock.Enter', toMilliseconds(timeout)));
  }
}

function copyLock({ lock: { owner, levels }, tracksOwner, label }: SpinLockObject): SpinLockObject {
  const copy = new SpinLockObject(tracksOwner);
  copy.label = label;
  Object.assign(copy.lock, { owner, levels });
  return copy;
}

function exit({ lock, tracksOwner }: SpinLockObject): void {
  if (tracksOwner && !lock.isHeld)
    throw exception('SynchronizationLockException', 'The calling thread does not hold the lock.');
  lock.exitFully();
}

export const spinningTypes = [
  declareType(
    'System.Threading',
    'struct SpinWait',
    {
      'int Count { get; }': (self: SpinWaitObject) => {
        machine.changed();
        return self.count;
      },
      'bool NextSpinWillYield { get; }': (self: SpinWaitObject) => self.count >= SPINS_BEFORE_YIELDING,
      'void SpinOnce()': (self: SpinWaitObject) => self.spinOnce(),
      'void SpinOnce(int sleep1Threshold)': (self: SpinWaitObject, threshold: number) =>
        self.spinOnce(threshold),
      'void Reset()': (self: SpinWaitObject) => void (self.count = 0),
      'static void SpinUntil(Func<bool> condition)': spinUntil,
      ...timeoutOverloads('static bool SpinUntil(Func<bool> condition, $)', spinUntil),
    },
    { defaultValue: () => new SpinWaitObject(), copy: shallowCopy },
  ),
  declareType(
    'System.Threading',
    'struct SpinLock',
    {
      'SpinLock(bool enableThreadOwnerTracking)': (tracksOwner: boolean) => new SpinLockObject(tracksOwner),
      'bool IsHeld { get; }': ({ lock }: SpinLockObject) => lock.owner !== null,
      'bool IsHeldByCurrentThread { get; }': ({ lock }: SpinLockObject) => lock.isHeld,
      'void Enter(ref bool lockTaken)': (self: SpinLockObject, lockTaken: Ref<boolean>) =>
        self.enter(INFINITE, lockTaken),
      'void TryEnter(ref bool lockTaken)': (self: SpinLockObject, lockTaken: Ref<boolean>) =>
        self.enter(0, lockTaken),
      ...timeoutOverloads(
        'void TryEnter($, ref bool lockTaken)',
        (self: SpinLockObject, timeout: Timeout, lockTaken: Ref<boolean>) => self.enter(timeout, lockTaken),
      ),
      'void Exit()': exit,
      'void Exit(bool useMemoryBarrier)': exit,
    },
    { access: 'synchronising', defaultValue: () => new SpinLockObject(), copy: copyLock },
  ),
];
