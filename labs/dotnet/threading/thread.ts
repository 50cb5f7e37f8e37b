import {
  block,
  captureAmbient,
  INFINITE,
  machine,
  type Routine,
  runWithAmbient,
  type VirtualThread,
  type Waitable,
  WaitQueue,
  RunLocal,
} from '../kernel';
import { declareType } from '../library/declare';
import {
  type DelegateObject,
  DotnetObject,
  exception,
  invoke,
  libraryType,
  required,
  type Ref,
} from '../objects';
import { TimeSpan } from '../system/time-span';
import { type Timeout, timeoutOverloads, toMilliseconds } from './timeouts';
import { currentCultureMembers } from '../system/globalization/culture-types';
import { family } from '../library/overloads';

const THREAD = libraryType('Thread');
/** The threads that the default scheduler made for LongRunning tasks. */
export const longRunningThreads = new RunLocal(() => new WeakSet<VirtualThread>());

function runtimeNameOf(thread: VirtualThread): string | null {
  if (thread.isPool) return '.NET TP Worker';
  return longRunningThreads.value.has(thread) ? '.NET Long Running Task' : null;
}
const NORMAL_PRIORITY = 2;
const MICROSECONDS_PER_SPIN = 0.04;
const STATE = { running: 0, background: 4, unstarted: 8, stopped: 16, waiting: 32 } as const;

const TIME: Waitable = {
  describe: () => 'the end of its sleep',
  dependence: () => ({ kind: 'nobody', because: 'which has no end' }),
};

class ThreadObject extends DotnetObject implements Waitable {
  readonly joiners = new WaitQueue();
  priority = NORMAL_PRIORITY;

  constructor(
    readonly thread: VirtualThread,
    readonly body: DelegateObject | null = null,
  ) {
    super(THREAD);
    thread.handle = this;
    thread.onExit(() => this.joiners.wakeAll());
  }

  describe(): string {
    return `the end of ${this.thread.mention}`;
  }

  dependence(): ReturnType<Waitable['dependence']> {
    return { kind: 'parties', parties: [this.thread], because: 'which is up to' };
  }

  /** Returns the thread, or throws if it has ended. */
  living(what = 'state'): VirtualThread {
    if (this.thread.state !== 'finished') return this.thread;
    throw exception('ThreadStateException', `Thread is dead; ${what} cannot be accessed.`);
  }

  start(flows: boolean, ...args: unknown[]): void {
    const { thread, body } = this;
    if (!body || thread.state !== 'unstarted') {
      throw exception('ThreadStateException', 'Thread is running or terminated; it cannot restart.');
    }
    const takesParameter = body.type.name === 'ParameterizedThreadStart';
    if (args.length > 0 && !takesParameter) {
      throw exception(
        'InvalidOperationException',
        'The thread was created with a ThreadStart delegate that does not accept a parameter.',
      );
    }
    if (this.label) thread.defaultName += ` (${this.label})`;
    machine.note('thread', 'Thread.Start');
    machine.changed();
    const routine = takesParameter ? invoke(body, args[0] ?? null) : invoke(body);
    machine.threads.launch(thread, thenEnd(runWithAmbient(flows ? captureAmbient() : null, routine)));
  }
}

/** Others can see a thread still alive after its last line, so ending is a step of its own. */
function* thenEnd(body: Routine<unknown>): Routine {
  yield* body;
  if (machine.synchronise('end')) yield;
}

function newThread(start: DelegateObject | null): ThreadObject {
  return new ThreadObject(machine.threads.create('thread'), required(start, 'start'));
}

function* yieldProcessor(): Routine<boolean> {
  machine.scheduler.endTurn();
  if (machine.synchronise()) yield;
  return machine.scheduler.ready.length >= machine.settings.processors;
}

export function sleep(milliseconds: number, api: string): Routine<boolean> {
  return milliseconds === 0 ? yieldProcessor() : block(TIME, api, milliseconds, 'sleep');
}

function* join(self: ThreadObject, timeout: Timeout = INFINITE): Routine<boolean> {
  const milliseconds = toMilliseconds(timeout);
  if (self.thread.state === 'unstarted')
    throw exception('ThreadStateException', 'Thread has not been started.');
  return self.thread.state === 'finished' || (yield* self.joiners.wait(self, 'Thread.Join', milliseconds));
}

function stateOf({ thread: { state, background } }: ThreadObject): number {
  if (state === 'finished') return STATE.stopped;
  const activity =
    state === 'unstarted' ? STATE.unstarted : state === 'blocked' ? STATE.waiting : STATE.running;
  return activity | (background ? STATE.background : 0);
}

const UNKNOWN_APARTMENT = 2;

export const threadTypes = [
  declareType('System.Threading', 'enum ApartmentState { STA, MTA, Unknown }'),
  declareType('System.Threading', 'delegate void ThreadStart();'),
  declareType('System.Threading', 'delegate void ParameterizedThreadStart(object obj);'),
  declareType(
    'System.Threading',
    'enum ThreadPriority { Lowest, BelowNormal, Normal, AboveNormal, Highest }',
  ),
  declareType(
    'System.Threading',
    '[Flags] enum ThreadState { Running = 0, StopRequested = 1, SuspendRequested = 2, Background = 4, Unstarted = 8, Stopped = 16, WaitSleepJoin = 32, Suspended = 64, AbortRequested = 128, Aborted = 256 }',
  ),
  declareType(
    'System.Threading',
    'sealed class Thread',
    {
      'Thread(ThreadStart start)': newThread,
      'Thread(ThreadStart start, int maxStackSize)': newThread,
      'Thread(ParameterizedThreadStart start)': newThread,
      'Thread(ParameterizedThreadStart start, int maxStackSize)': newThread,
      'static Thread CurrentThread { get; }': () => machine.thread.handle ?? new ThreadObject(machine.thread),
      ...currentCultureMembers(''),
      ...family(['int', 'long', 'double', 'object'], (type) => ({
        [`static ${type} VolatileRead(ref ${type} address)`]: (address: Ref) => address.get(),
        [`static void VolatileWrite(ref ${type} address, ${type} value)`]: (address: Ref, value: unknown) =>
          address.set(value),
      })),
      // Apartments exist only on Windows.
      'ApartmentState GetApartmentState()': () => UNKNOWN_APARTMENT,
      'bool TrySetApartmentState(ApartmentState state)': (_self: ThreadObject, state: number) =>
        state === UNKNOWN_APARTMENT,
      'void SetApartmentState(ApartmentState state)': (_self: ThreadObject, state: number) => {
        if (state !== UNKNOWN_APARTMENT)
          throw exception('PlatformNotSupportedException', 'COM Interop is not supported on this platform.');
      },
      'int ManagedThreadId { get; }': ({ thread }: ThreadObject) => thread.managedId,
      'override int GetHashCode()': ({ thread }: ThreadObject) => thread.managedId,
      'bool IsThreadPoolThread { get; }': (self: ThreadObject) => self.living().isPool,
      'bool IsAlive { get; }': ({ thread }: ThreadObject) =>
        thread.state !== 'unstarted' && thread.state !== 'finished',
      'ThreadState ThreadState { get; }': stateOf,
      'string Name { get; set; }': {
        get: ({ thread }: ThreadObject) => thread.givenName ?? runtimeNameOf(thread),
        set: ({ thread }: ThreadObject, name: string | null) => {
          thread.givenName = name;
          machine.trace?.renamed(thread);
        },
      },
      'bool IsBackground { get; set; }': {
        get: (self: ThreadObject) => self.living().background,
        set: (self: ThreadObject, background: boolean) => {
          const thread = self.living();
          if (thread.role !== 'main') thread.background = background;
          machine.threads.endIfOnlyBackground();
        },
      },
      'ThreadPriority Priority { get; set; }': {
        get: (self: ThreadObject) => self.living('priority') && self.priority,
        set: (self: ThreadObject, priority: number) => void (self.priority = priority),
      },
      'void Start()': (self: ThreadObject) => self.start(true),
      'void Start(object parameter)': (self: ThreadObject, parameter: unknown) => self.start(true, parameter),
      'void UnsafeStart()': (self: ThreadObject) => self.start(false),
      'void UnsafeStart(object parameter)': (self: ThreadObject, parameter: unknown) =>
        self.start(false, parameter),
      'void Join()': join,
      ...timeoutOverloads('bool Join($)', join),
      'void Interrupt()': ({ thread }: ThreadObject) => {
        thread.interruption = exception('ThreadInterruptedException');
        if (thread.wait?.style !== 'runtime') machine.wake(thread);
      },
      'void Abort()': () => {
        throw exception('PlatformNotSupportedException', 'Thread abort is not supported on this platform.');
      },
      ...timeoutOverloads('static void Sleep($)', (timeout: Timeout) =>
        sleep(toMilliseconds(timeout), 'Thread.Sleep'),
      ),
      'static bool Yield()': yieldProcessor,
      'static void SpinWait(int iterations)': (iterations: number) =>
        machine.loops.burn(iterations * MICROSECONDS_PER_SPIN),
      'static void MemoryBarrier()': () => {},
    },
    { access: 'synchronising' },
  ),
  declareType('System.Threading', 'static class Timeout', {
    'const int Infinite = -1': null,
    'static readonly TimeSpan InfiniteTimeSpan': () => TimeSpan.fromMilliseconds(INFINITE),
  }),
];
