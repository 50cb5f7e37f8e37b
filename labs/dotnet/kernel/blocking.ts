import type { Microseconds } from '../../core/trace';
import { machine } from './current';
import { warnOfTimedOutDeadlock } from './diagnoses/deadlock';
import type { Routine } from './routine';
import type { VirtualThread, Wait, WaitStyle } from './thread';
import type { Waitable } from './waitable';

export const INFINITE = -1;

/** How long the real runtime typically takes to get a woken thread going. */
const WAKE_LATENCY: Microseconds = 60;

/** Takes the thread off the processor until `machine.wake`. Gives false if the timeout came first. */
export function* block(
  on: Waitable,
  api: string,
  timeout: number = INFINITE,
  style: WaitStyle = 'blocked',
): Routine<boolean> {
  const { thread } = machine;
  if (style !== 'runtime') throwIfInterrupted(thread);
  if (timeout === 0) return false;
  const activity = style === 'runtime' ? null : machine.note(style === 'sleep' ? 'sleep' : 'block', api);
  const since = machine.now;
  const wait: Wait = {
    on,
    api,
    style,
    since,
    activity,
    timeout: null,
    outcome: 'pending',
    step: 0,
    cause: null,
  };
  if (timeout !== INFINITE) {
    wait.timeout = machine.timers.alarm(thread, timeout * 1000, () => timeOut(thread, wait));
    if (style !== 'sleep') wait.timeout.startedAs = machine.note('timer', api, timeout * 1000);
  }
  const reported = style === 'task' && thread.isPool;
  if (reported) machine.pool.workerBlocked();
  thread.wait = wait;
  thread.waits++;
  thread.state = 'blocked';
  machine.trace?.blocked(wait, timeout);
  yield;
  if (reported) machine.pool.workerUnblocked();
  machine.trace?.unblocked(wait);
  if (style !== 'runtime') throwIfInterrupted(thread);
  return wait.outcome === 'woken';
}

export function wake(thread: VirtualThread, on?: Waitable): boolean {
  const { wait } = thread;
  if (!wait || (on && wait.on !== on)) return false;
  wait.timeout?.cancel();
  wait.outcome = 'woken';
  if (wait.style !== 'runtime') machine.counted();
  machine.trace?.waking(thread, wait);
  release(thread, wait, WAKE_LATENCY);
  return true;
}

function timeOut(thread: VirtualThread, wait: Wait): void {
  if (wait.style === 'blocked' || wait.style === 'task') warnOfTimedOutDeadlock(thread, wait);
  wait.outcome = 'timedOut';
  release(thread, wait, 0);
}

function release(thread: VirtualThread, wait: Wait, latency: Microseconds): void {
  charge(wait);
  thread.wait = null;
  machine.scheduler.makeReady(thread, latency);
}

/** Adds a wait's length to the program's activities, when it ends or the run does. */
export function charge({ activity, since }: Wait): void {
  if (activity) activity.duration += Math.round(machine.now - since);
}

function throwIfInterrupted(thread: VirtualThread): void {
  const { interruption } = thread;
  thread.interruption = null;
  if (interruption) throw interruption;
}

/** Blocked threads, oldest first. */
export class WaitQueue {
  private readonly threads: VirtualThread[] = [];

  get size(): number {
    return this.threads.length;
  }

  *wait(on: Waitable, api: string, timeout?: number, style?: WaitStyle): Routine<boolean> {
    const { thread } = machine;
    this.threads.push(thread);
    try {
      return yield* block(on, api, timeout, style);
    } finally {
      const index = this.threads.indexOf(thread);
      if (index >= 0) this.threads.splice(index, 1);
    }
  }

  /** Passes over threads whose wait has already timed out. */
  wakeOne(): VirtualThread | null {
    for (let thread = this.threads.shift(); thread; thread = this.threads.shift()) {
      if (machine.wake(thread)) return thread;
    }
    return null;
  }

  wakeAll(): void {
    while (this.wakeOne());
  }
}
