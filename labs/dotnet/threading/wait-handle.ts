import {
  block,
  type Dependence,
  INFINITE,
  machine,
  type Routine,
  type VirtualThread,
  type Waitable,
} from '../kernel';
import { declareType } from '../library/declare';
import {
  argumentException,
  argumentNull,
  type ArrayObject,
  DotnetObject,
  exception,
  objectDisposed,
  required,
} from '../objects';
import { type Timeout, timeoutOverloads, toMilliseconds } from './timeouts';

const WAIT_TIMEOUT = 258;
const MOST_HANDLES = 64;

export interface WaitLease {
  giveBack(): void;
  expire(): void;
}

/** A wait in progress on one or more handles. */
export class HandleWait {
  /** Which handle ended it; -1 until one has. */
  index = -1;
  abandoned = false;

  constructor(
    private readonly handles: readonly WaitHandleObject[],
    private readonly needsAll: boolean,
    /** Null for a wait that the pool makes on a callback's behalf. */
    readonly thread: VirtualThread | null,
    private readonly satisfied: () => void,
  ) {}

  tryTake(): boolean {
    const { handles, thread } = this;
    const available = (handle: WaitHandleObject): boolean => handle.isAvailableTo(thread);
    this.index = this.needsAll ? (handles.every(available) ? 0 : -1) : handles.findIndex(available);
    if (this.index < 0) return false;
    for (const handle of this.needsAll ? handles : [handles[this.index]]) {
      if (handle.take(thread) === 'abandoned') this.abandoned = true;
    }
    return true;
  }

  enlist(): void {
    for (const handle of this.handles) handle.waits.add(this);
  }

  withdraw(): void {
    for (const handle of this.handles) handle.waits.delete(this);
  }

  offer(): void {
    if (!this.tryTake()) return;
    this.withdraw();
    this.satisfied();
  }
}

/** The operating system hands a signal straight to the oldest waiter, so nothing can take it back. */
export abstract class WaitHandleObject extends DotnetObject implements Waitable {
  readonly waits = new Set<HandleWait>();
  /** A named one is opened again by each constructor call with its name. */
  openings = 1;
  /** Set on a token's handle, where a wait that the pool keeps is as much a leak as a registration. */
  leaseWait: (() => WaitLease | null) | null = null;

  abstract isAvailableTo(thread: VirtualThread | null): boolean;
  abstract take(thread: VirtualThread | null): 'taken' | 'abandoned';
  /** What SignalAndWait does to it. */
  abstract signal(): void;
  abstract describe(): string;
  abstract dependence(): Dependence;

  get disposed(): boolean {
    return this.openings === 0;
  }

  /** Returns the handle, or throws if it has been disposed. */
  open(): this {
    if (this.disposed) throw objectDisposed('Microsoft.Win32.SafeHandles.SafeWaitHandle');
    return this;
  }

  protected serveWaiters(): void {
    for (const wait of this.waits) {
      if (!this.isAvailableTo(wait.thread)) return;
      wait.offer();
    }
  }
}

function several(handles: readonly WaitHandleObject[], needsAll: boolean): Waitable {
  return {
    describe: () => handles.map((handle) => handle.describe()).join(needsAll ? ' and ' : ' or '),
    dependence: () => ({
      kind: needsAll ? 'all' : 'any',
      of: handles.filter((handle) => !handle.isAvailableTo(null)),
    }),
  };
}

/** Gives the index of the handle that ended the wait, or -1 if it timed out. */
function* waitFor(
  handles: readonly WaitHandleObject[],
  needsAll: boolean,
  api: string,
  timeout: Timeout,
): Routine<number> {
  const milliseconds = toMilliseconds(timeout);
  for (const handle of handles) handle.open();
  const { thread } = machine;
  const wait = new HandleWait(handles, needsAll, thread, () => machine.wake(thread));
  if (!wait.tryTake()) {
    wait.enlist();
    try {
      yield* block(handles.length === 1 ? handles[0] : several(handles, needsAll), api, milliseconds);
    } finally {
      wait.withdraw();
    }
  }
  if (wait.abandoned) throw exception('AbandonedMutexException');
  return wait.index;
}

export function* waitOne(handle: WaitHandleObject, timeout: Timeout = INFINITE): Routine<boolean> {
  return (yield* waitFor([handle], false, 'WaitHandle.WaitOne', timeout)) === 0;
}

type Handles = ArrayObject<WaitHandleObject | null> | null;

function checked(waitHandles: Handles): WaitHandleObject[] {
  const { items } = required(waitHandles, 'waitHandles');
  if (items.length === 0) throw argumentException('waitHandles', 'Waithandle array may not be empty.');
  if (items.length > MOST_HANDLES) {
    throw exception(
      'NotSupportedException',
      `The number of WaitHandles must be less than or equal to ${MOST_HANDLES}.`,
    );
  }
  return items.map((handle, index) => {
    if (!handle) throw argumentNull(`waitHandles[${index}]`);
    return handle;
  });
}

function* waitAny(handles: Handles, timeout: Timeout = INFINITE): Routine<number> {
  const index = yield* waitFor(checked(handles), false, 'WaitHandle.WaitAny', timeout);
  return index < 0 ? WAIT_TIMEOUT : index;
}

function* waitAll(handles: Handles, timeout: Timeout = INFINITE): Routine<boolean> {
  return (yield* waitFor(checked(handles), true, 'WaitHandle.WaitAll', timeout)) === 0;
}

function dispose(self: WaitHandleObject): void {
  self.openings = Math.max(0, self.openings - 1);
}

export const waitHandleType = declareType(
  'System.Threading',
  'abstract class WaitHandle : IDisposable',
  {
    [`const int WaitTimeout = ${WAIT_TIMEOUT}`]: null,
    'virtual bool WaitOne()': waitOne,
    ...timeoutOverloads('virtual bool WaitOne($)', waitOne),
    ...timeoutOverloads('virtual bool WaitOne($, bool exitContext)', waitOne),
    'static int WaitAny(WaitHandle[] waitHandles)': waitAny,
    ...timeoutOverloads('static int WaitAny(WaitHandle[] waitHandles, $)', waitAny),
    'static bool WaitAll(WaitHandle[] waitHandles)': waitAll,
    ...timeoutOverloads('static bool WaitAll(WaitHandle[] waitHandles, $)', waitAll),
    'static bool SignalAndWait(WaitHandle toSignal, WaitHandle toWaitOn)': (
      toSignal: WaitHandleObject | null,
      toWaitOn: WaitHandleObject | null,
    ) => {
      required(toSignal, 'toSignal').signal();
      return waitOne(required(toWaitOn, 'toWaitOn'));
    },
    'virtual void Close()': dispose,
    'void Dispose()': dispose,
  },
  { access: 'synchronising' },
);
