import {
  type Dependence,
  INFINITE,
  machine,
  type Party,
  type Routine,
  SignalHistory,
  type Waitable,
  WaitQueue,
} from '../kernel';
import { declareType } from '../library/declare';
import {
  argumentOutOfRange,
  boolType,
  DISPOSE,
  DotnetObject,
  exception,
  libraryType,
  objectDisposed,
  operationCanceled,
} from '../objects';
import { waitUntil } from '../threading/cancellable-wait';
import { type EventObject, manualResetEvent } from '../threading/events';
import { SubjectLine } from '../threading/subject-line';
import { Coroutine } from './awaiting/coroutine';
import { NO_TOKEN, type TokenObject } from './cancellation/token';
import { canceledTask, taskFromResult } from './finished-tasks';
import { canceled, succeeded } from './outcome';
import { combinations, namedOverloads, TOKEN } from '../library/overloads';
import { queueCallback, startPoolTimer } from './pool-callbacks';
import { type Origin, TaskObject } from './task';
import { type TimeoutArguments, TIMEOUTS, waitTimeout } from './timeouts';
import { waitForResult } from './waiting';
import { callingSite, describeObject } from './wording';
import { disposalMembers } from '../library/members';

const SEMAPHORE = libraryType('SemaphoreSlim');
const MOST_PERMITS = 0x7fff_ffff;
const NEVER_INLINE = '`SemaphoreSlim.Release` never runs the next waiter itself.';

/** Who took a permit, and who called them. */
interface Holder {
  readonly party: Party;
  readonly caller: Party;
}

function currentHolder(): Holder {
  const party = machine.party();
  let frame = party instanceof Coroutine ? party.frame.parent : null;
  while (frame && !frame.call && !frame.completesSource) frame = frame.parent;
  return { party, caller: frame?.call ?? machine.thread };
}

/** A method that takes a permit and returns something to dispose has handed the permit to its caller. */
function partyOf({ party, caller }: Holder): Party {
  const outcome = party instanceof Coroutine ? party.outcome : null;
  const handsOver =
    outcome?.kind === 'succeeded' &&
    outcome.value instanceof DotnetObject &&
    DISPOSE.isImplementedBy(outcome.value);
  return handsOver ? caller : party;
}

interface AsyncWaiter {
  readonly task: TaskObject;
  readonly holder: Holder;
  /** Set when it has a timeout or a token, and so can finish only after a trip through the pool. */
  concludeOnPool: (() => void) | null;
}

export class SlimSemaphore extends DotnetObject implements Waitable {
  count = 0;
  /** Whether it is used as a lock: each permit is given back by whoever took it. Otherwise it is a signal. */
  private isOwned = false;
  private maxCount = MOST_PERMITS;
  private isDisposed = false;
  private handle: EventObject | null = null;
  private readonly site = callingSite();
  private readonly history = new SignalHistory('event');
  private readonly subject = new SubjectLine(this, 'lock');
  private readonly holders: Holder[] = [];
  private readonly blocked = new WaitQueue();
  /** Threads inside Wait, including those that have been woken and have not yet taken a permit. */
  private blockedCount = 0;
  /** Oldest first. */
  private readonly asyncWaiters = new Set<AsyncWaiter>();

  constructor() {
    super(SEMAPHORE);
  }

  initialise(initialCount: number, maxCount = MOST_PERMITS): void {
    const refuse = (name: string, value: number, message: string): never => {
      throw argumentOutOfRange(name, message, { value: null, text: String(value) });
    };
    if (initialCount < 0 || initialCount > maxCount) {
      refuse(
        'initialCount',
        initialCount,
        'The initialCount argument must be non-negative and less than or equal to the maximumCount.',
      );
    }
    if (maxCount <= 0) {
      refuse(
        'maxCount',
        maxCount,
        'The maximumCount argument must be a positive number. If a maximum is not required, use the constructor without a maxCount parameter.',
      );
    }
    this.count = initialCount;
    this.isOwned = initialCount > 0;
    this.maxCount = maxCount;
  }

  /** It is set while a permit is free, and waiting on it takes none. */
  get availableHandle(): EventObject {
    this.throwIfDisposed();
    return (this.handle ??= manualResetEvent(this.count > 0));
  }

  describe(): string {
    return describeObject('semaphore', this, this.label ? null : this.site);
  }

  dependence(): Dependence {
    if (this.isDisposed) return { kind: 'nobody', because: 'but it was disposed, which releases no waiter' };
    if (this.holders.length === 0) return { kind: 'signal', history: this.history };
    return { kind: 'parties', parties: [...new Set(this.holders.map(partyOf))], because: 'which is held by' };
  }

  /** A blocked thread is only woken, so a newcomer may take the permit first. */
  *wait(timeout: number, token: TokenObject): Routine<boolean> {
    const api = 'SemaphoreSlim.Wait';
    this.throwIfDisposed();
    token.throwIfCancellationRequested();
    if (timeout === 0 && this.count === 0) return false;
    if (this.asyncWaiters.size > 0)
      return (yield* waitForResult(this.waitAsync(timeout, token), api)) as boolean;
    this.blockedCount++;
    try {
      const isFree = yield* waitUntil(
        () => this.count > 0,
        { waiters: this.blocked, on: this, api },
        timeout,
        token,
      );
      return (isFree || this.count > 0) && this.take(currentHolder());
    } finally {
      this.blockedCount--;
    }
  }

  waitAsync(timeout: number, token: TokenObject): TaskObject {
    this.throwIfDisposed();
    if (token.isCancellationRequested) return canceledTask(boolType, token);
    if (this.count > 0 || timeout === 0)
      return taskFromResult(boolType, this.count > 0 && this.take(currentHolder()));
    const origin: Origin = {
      verb: 'hands over',
      describe: () => `a permit of ${this.describe()}`,
      dependence: () =>
        timeout === INFINITE && (this.isDisposed || this.asyncWaiters.has(waiter))
          ? this.dependence()
          : { kind: 'time' },
    };
    const task = new TaskObject(boolType, origin).show();
    const waiter: AsyncWaiter = { task, holder: currentHolder(), concludeOnPool: null };
    this.asyncWaiters.add(waiter);
    if (timeout === INFINITE && !token.canBeCanceled) task.refusal = NEVER_INLINE;
    else this.limit(waiter, timeout, token);
    return task;
  }

  /** Blocked threads come first. Async waiters are handed their permits directly, oldest first. */
  *release(permits: number): Routine<number> {
    this.throwIfDisposed();
    if (permits < 1) {
      throw argumentOutOfRange('releaseCount', 'The releaseCount argument must be greater than zero.', {
        value: null,
        text: String(permits),
      });
    }
    const before = this.count;
    if (this.maxCount - before < permits) throw exception('SemaphoreFullException');
    this.count += permits;
    this.history.released('SemaphoreSlim.Release');
    this.dropHolders(permits);
    this.tell('releases');
    for (let woken = 0; woken < permits && this.blocked.wakeOne(); woken++);
    const granted: TaskObject[] = [];
    for (const waiter of this.asyncWaiters) {
      if (this.count <= this.blockedCount) break;
      this.asyncWaiters.delete(waiter);
      this.take(waiter.holder, null);
      if (waiter.concludeOnPool) waiter.concludeOnPool();
      else if (waiter.task.settle(succeeded(true))) granted.push(waiter.task);
    }
    for (const task of granted) yield task.notify();
    return before;
  }

  dispose(): void {
    this.isDisposed = true;
    this.asyncWaiters.clear();
  }

  /** It stays in the queue until the pool gets to it, so a Release in between still gives it the permit. */
  private limit(waiter: AsyncWaiter, timeout: number, token: TokenObject): void {
    const api = 'SemaphoreSlim.WaitAsync';
    const { task } = waiter;
    const conclude = (): Routine => {
      const gaveUp = this.asyncWaiters.delete(waiter) || this.isDisposed;
      const isCanceled = gaveUp && token.isCancellationRequested;
      task.settle(isCanceled ? canceled(token, operationCanceled(token)) : succeeded(!gaveUp));
      return task.notify();
    };
    const why = 'A wait with a timeout or a token is always finished by a pool thread.';
    const concludeOnPool = (): void => queueCallback(api, why, conclude, 'local');
    waiter.concludeOnPool = concludeOnPool;
    const timer = timeout === INFINITE ? null : startPoolTimer(api, timeout, why, conclude);
    const subscription = token.onCancel(waiter.concludeOnPool);
    task.cleanUpWith(() => {
      timer?.cancel();
      subscription.unregister();
    });
  }

  private take(holder: Holder, deed: string | null = 'takes a permit of'): true {
    this.count--;
    if (this.isOwned) this.holders.push(holder);
    this.tell(deed);
    return true;
  }

  private dropHolders(permits: number): void {
    const party = machine.party();
    const own = this.holders.findIndex((holder) => holder.party === party || holder.caller === party);
    this.isOwned &&= own >= 0;
    if (this.isOwned) this.holders.splice(own, permits);
    else this.holders.length = 0;
  }

  private tell(deed: string | null): void {
    if (this.count > 0) this.handle?.signal();
    else this.handle?.flag.reset();
    if (this.isOwned) machine.counted();
    else machine.changed();
    if (machine.trace)
      this.subject.tell(
        `${this.count} free`,
        this.count > 0 ? 'neutral' : 'pending',
        deed && `${deed} ${this.describe()}`,
      );
  }

  private throwIfDisposed(): void {
    if (this.isDisposed) throw objectDisposed(SEMAPHORE.fullName);
  }
}

interface WaitArguments extends TimeoutArguments {
  readonly self: SlimSemaphore;
  readonly cancellationToken?: TokenObject;
}

const wait = (named: WaitArguments): Routine<boolean> =>
  named.self.wait(waitTimeout(named), named.cancellationToken ?? NO_TOKEN);
const waitAsync = (named: WaitArguments): TaskObject =>
  named.self.waitAsync(waitTimeout(named), named.cancellationToken ?? NO_TOKEN);
const TIMED = combinations(TIMEOUTS, ['', TOKEN]);

export const semaphoreSlimType = declareType(
  'System.Threading',
  'class SemaphoreSlim : IDisposable',
  {
    'SemaphoreSlim(int initialCount)': (self: SlimSemaphore, count: number) => self.initialise(count),
    'SemaphoreSlim(int initialCount, int maxCount)': (self: SlimSemaphore, count: number, most: number) =>
      self.initialise(count, most),
    'int CurrentCount { get; }': (self: SlimSemaphore) => self.count,
    'WaitHandle AvailableWaitHandle { get; }': (self: SlimSemaphore) => self.availableHandle,
    ...namedOverloads('void Wait', ['', TOKEN], wait),
    ...namedOverloads('bool Wait', TIMED, wait),
    ...namedOverloads('Task WaitAsync', ['', TOKEN], waitAsync),
    ...namedOverloads('Task<bool> WaitAsync', TIMED, waitAsync),
    'int Release()': (self: SlimSemaphore) => self.release(1),
    'int Release(int releaseCount)': (self: SlimSemaphore, permits: number) => self.release(permits),
    ...disposalMembers('SemaphoreSlim', (self: SlimSemaphore) => self.dispose()),
  },
  { create: () => new SlimSemaphore(), access: 'synchronising' },
);
