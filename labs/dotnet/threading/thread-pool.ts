import {
  type Ambient,
  captureAmbient,
  INFINITE,
  machine,
  type Routine,
  runWithAmbient,
  type Timer,
  RunLocal,
} from '../kernel';
import { declareType, type Implementation } from '../library/declare';
import {
  type DelegateObject,
  DotnetObject,
  invoke,
  libraryType,
  type Ref,
  required,
  virtualMember,
} from '../objects';
import { type Timeout, toMilliseconds } from './timeouts';
import { HandleWait, type WaitHandleObject, type WaitLease } from './wait-handle';

const EXECUTE = virtualMember<void>('IThreadPoolWorkItem', 'Execute');
const MOST_IO_THREADS = 1_000;

/** Queues a delegate, to run with the values that `ambient` captured. */
function queueCallback(
  callback: DelegateObject,
  args: readonly unknown[],
  ambient: Ambient | null,
  where: 'local' | 'global' = 'global',
): void {
  const run = (): Routine<unknown> => runWithAmbient(ambient, invoke(callback, ...args));
  machine.pool.queue({ describe: () => `\`${callback.label}\``, run }, where);
}

function queueUserWorkItem(api: string, flows: boolean): Implementation {
  return (callback: DelegateObject | null, state: unknown = null, preferLocal: unknown = false) => {
    machine.note('poolWork', api);
    queueCallback(
      required(callback, 'callBack'),
      [state],
      flows ? captureAmbient() : null,
      preferLocal === true ? 'local' : 'global',
    );
    return true;
  };
}

/** A wait that the pool makes without holding any of its workers. `ended` may only queue work. */
export class RegisteredWait extends DotnetObject {
  private wait: HandleWait | null = null;
  private timer: Timer | null = null;
  private registered = true;
  private unfinishedCallbacks = 0;
  private notifyWhenDone: WaitHandleObject | null = null;
  private readonly lease: WaitLease | null;

  constructor(
    private readonly handle: WaitHandleObject,
    private readonly timeout: number,
    private readonly repeats: boolean,
    private readonly ended: (timedOut: boolean, callbackReturned: () => void) => void,
  ) {
    super(libraryType('RegisteredWaitHandle'));
    this.lease = handle.leaseWait?.() ?? null;
    this.begin();
  }

  /** Returns whether it was still registered. If so, `notify` is set once no callback is queued or running. */
  unregister(notify: WaitHandleObject | null = null): boolean {
    if (!this.registered) return false;
    this.registered = false;
    this.lease?.giveBack();
    this.stop();
    this.notifyWhenDone = notify;
    this.notifyIfDone();
    return true;
  }

  private notifyIfDone(): void {
    const notify = this.notifyWhenDone;
    if (this.unfinishedCallbacks === 0 && notify && !notify.disposed) notify.signal();
  }

  private begin(): void {
    if (!this.registered) return;
    this.wait = new HandleWait([this.handle], false, null, () => this.end(false));
    if (this.wait.tryTake()) return this.end(false);
    this.wait.enlist();
    if (this.timeout !== INFINITE) {
      this.timer = machine.timers.start('ThreadPool.RegisterWaitForSingleObject', this.timeout, () =>
        this.end(true),
      );
    }
  }

  private stop(): void {
    this.wait?.withdraw();
    this.timer?.cancel();
  }

  private end(timedOut: boolean): void {
    this.stop();
    if (!this.repeats) this.lease?.expire();
    this.unfinishedCallbacks++;
    this.ended(timedOut, () => {
      this.unfinishedCallbacks--;
      this.notifyIfDone();
    });
    if (!this.repeats) return;
    // Waiting again is a step of its own, or a handle that stays set would be served for ever on the spot.
    const rearm = (): Routine => this.rearm();
    machine.pool.queue({ describe: () => 'the next wait on the handle', run: rearm }, 'global');
  }

  private *rearm(): Routine {
    if (machine.synchronise()) yield;
    this.begin();
  }
}

function* followedBy(callback: Routine<unknown>, returned: () => void): Routine {
  yield* callback;
  returned();
}

function registerWaitMembers(name: string, flows: boolean): Record<string, Implementation> {
  const register = (
    handle: WaitHandleObject | null,
    callback: DelegateObject | null,
    state: unknown,
    timeout: Timeout,
    once: boolean,
  ): RegisteredWait => {
    const ambient = flows ? captureAmbient() : null;
    const target = required(callback, 'callBack');
    return new RegisteredWait(
      required(handle, 'waitObject').open(),
      toMilliseconds(timeout),
      !once,
      (timedOut, callbackReturned) => {
        const run = (): Routine =>
          followedBy(runWithAmbient(ambient, invoke(target, state, timedOut)), callbackReturned);
        machine.pool.queue({ describe: () => `\`${target.label}\``, run }, 'global');
      },
    );
  };
  const overload = <T>(
    parameter: string,
    convert: (timeout: T) => Timeout,
  ): Record<string, Implementation> => ({
    [`static RegisteredWaitHandle ${name}(WaitHandle waitObject, WaitOrTimerCallback callBack, object state, ${parameter}, bool executeOnlyOnce)`]:
      (
        handle: WaitHandleObject | null,
        callback: DelegateObject | null,
        state: unknown,
        timeout: T,
        once: boolean,
      ) => register(handle, callback, state, convert(timeout), once),
  });
  return {
    ...overload('int millisecondsTimeOutInterval', (timeout: number) => timeout),
    // The largest uint has the bits of -1, and means no timeout too.
    ...overload('uint millisecondsTimeOutInterval', (timeout: number) => timeout | 0),
    ...overload('long millisecondsTimeOutInterval', (timeout: bigint) => Number(timeout)),
    ...overload('TimeSpan timeout', (timeout: Timeout) => timeout),
  };
}

/** Linux has no completion ports, so the pool only remembers these. */
const portThreads = new RunLocal(() => ({ least: 1, most: MOST_IO_THREADS }));

function setPortThreads(bound: 'least' | 'most', count: number): true {
  portThreads.value[bound] = count;
  return true;
}

function threadCounts(workers: () => number, bound: 'least' | 'most'): Implementation {
  return (workerThreads: Ref<number>, completionPortThreads: Ref<number>) => {
    workerThreads.set(workers());
    completionPortThreads.set(portThreads.value[bound]);
  };
}

export const threadPoolTypes = [
  declareType('System.Threading', 'delegate void WaitCallback(object state);'),
  declareType('System.Threading', 'delegate void WaitOrTimerCallback(object state, bool timedOut);'),
  declareType('System.Threading', 'interface IThreadPoolWorkItem', { 'void Execute()': null }),
  declareType(
    'System.Threading',
    'sealed class RegisteredWaitHandle',
    {
      'bool Unregister(WaitHandle waitObject)': (self: RegisteredWait, notify: WaitHandleObject | null) =>
        self.unregister(notify),
    },
    { access: 'synchronising' },
  ),
  declareType(
    'System.Threading',
    'static class ThreadPool',
    {
      'static bool QueueUserWorkItem(WaitCallback callBack)': queueUserWorkItem(
        'ThreadPool.QueueUserWorkItem',
        true,
      ),
      'static bool QueueUserWorkItem(WaitCallback callBack, object state)': queueUserWorkItem(
        'ThreadPool.QueueUserWorkItem',
        true,
      ),
      'static bool QueueUserWorkItem<TState>(Action<TState> callBack, TState state, bool preferLocal)':
        queueUserWorkItem('ThreadPool.QueueUserWorkItem', true),
      'static bool UnsafeQueueUserWorkItem(WaitCallback callBack, object state)': queueUserWorkItem(
        'ThreadPool.UnsafeQueueUserWorkItem',
        false,
      ),
      'static bool UnsafeQueueUserWorkItem<TState>(Action<TState> callBack, TState state, bool preferLocal)':
        queueUserWorkItem('ThreadPool.UnsafeQueueUserWorkItem', false),
      'static bool UnsafeQueueUserWorkItem(IThreadPoolWorkItem callBack, bool preferLocal)': (
        item: DotnetObject | null,
        preferLocal: boolean,
      ) => {
        const { type } = required(item, 'callBack');
        machine.note('poolWork', 'ThreadPool.UnsafeQueueUserWorkItem');
        machine.pool.queue(
          { describe: () => `a \`${type.name}\``, run: () => EXECUTE.call(item) },
          preferLocal ? 'local' : 'global',
        );
        return true;
      },
      ...registerWaitMembers('RegisterWaitForSingleObject', true),
      ...registerWaitMembers('UnsafeRegisterWaitForSingleObject', false),
      'static int ThreadCount { get; }': () => machine.pool.threadCount,
      'static long PendingWorkItemCount { get; }': () => BigInt(machine.pool.pending),
      'static long CompletedWorkItemCount { get; }': () => BigInt(machine.pool.completed),
      'static void GetMinThreads(out int workerThreads, out int completionPortThreads)': threadCounts(
        () => machine.pool.goal.minimum,
        'least',
      ),
      'static void GetMaxThreads(out int workerThreads, out int completionPortThreads)': threadCounts(
        () => machine.pool.goal.maximum,
        'most',
      ),
      'static void GetAvailableThreads(out int workerThreads, out int completionPortThreads)': threadCounts(
        () => Math.max(0, machine.pool.goal.maximum - machine.pool.active),
        'most',
      ),
      'static bool SetMinThreads(int workerThreads, int completionPortThreads)': (
        workers: number,
        ports: number,
      ) => ports >= 0 && machine.pool.goal.setMinimum(workers) && setPortThreads('least', Math.max(ports, 1)),
      'static bool SetMaxThreads(int workerThreads, int completionPortThreads)': (
        workers: number,
        ports: number,
      ) => ports > 0 && machine.pool.goal.setMaximum(workers) && setPortThreads('most', ports),
    },
    { access: 'synchronising' },
  ),
];
