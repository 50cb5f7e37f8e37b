import { machine } from '../kernel/current';
import type { ImmediateTask } from '../kernel/event-loop';
import { CallbackJob } from '../kernel/job';
import { coerceDelay, Timer } from '../kernel/timer';
import { isObject, type Callback } from '../kernel/values';
import { DISPOSE } from '../language/resources';
import { requireCallback } from './errors';

/** Timers that the program has turned into numbers, by which it may then clear them. */
function timersByNumber(): Map<string, Timeout> {
  return new Map();
}

export class Timeout {
  readonly #timer: Timer;

  constructor(timer: Timer) {
    this.#timer = timer;
    timer.receiver = this;
  }

  ref(): this {
    machine.timers.setRefed(this.#timer, true);
    return this;
  }

  unref(): this {
    machine.timers.setRefed(this.#timer, false);
    return this;
  }

  hasRef(): boolean {
    return this.#timer.refed;
  }

  refresh(): this {
    machine.timers.refresh(this.#timer);
    return this;
  }

  close(): this {
    machine.timers.clear(this.#timer);
    return this;
  }

  [DISPOSE](): void {
    this.close();
  }

  [Symbol.toPrimitive](): number {
    machine.slot(timersByNumber).set(String(this.#timer.id), this);
    return this.#timer.id;
  }
}

export class Immediate {
  readonly #task: ImmediateTask;

  constructor(callback: Callback, args: readonly unknown[]) {
    this.#task = machine.loop.queueImmediate(new CallbackJob('setImmediate', callback, args, this));
  }

  ref(): this {
    machine.loop.refImmediate(this.#task, true);
    return this;
  }

  unref(): this {
    machine.loop.refImmediate(this.#task, false);
    return this;
  }

  hasRef(): boolean {
    return this.#task.pending && this.#task.refed;
  }

  [DISPOSE](): void {
    machine.loop.cancelImmediate(this.#task);
  }
}

function start(api: string, repeats: boolean, callback: unknown, delay: unknown, args: unknown[]): Timeout {
  return new Timeout(
    machine.timers.add(new Timer(api, coerceDelay(delay), repeats, requireCallback(callback), args)),
  );
}

function clear(handle: unknown): void {
  const timeout = isObject(handle) ? handle : machine.slot(timersByNumber).get(String(handle));
  if (timeout instanceof Timeout) timeout.close();
}

export const timersModule = {
  setTimeout: (callback: unknown, delay?: unknown, ...args: unknown[]): Timeout =>
    start('setTimeout', false, callback, delay, args),
  setInterval: (callback: unknown, delay?: unknown, ...args: unknown[]): Timeout =>
    start('setInterval', true, callback, delay, args),
  setImmediate: (callback: unknown, ...args: unknown[]): Immediate =>
    new Immediate(requireCallback(callback), args),
  clearTimeout: (handle: unknown): void => clear(handle),
  clearInterval: (handle: unknown): void => clear(handle),
  clearImmediate(handle: unknown): void {
    if (handle instanceof Immediate) handle[DISPOSE]();
  },
};

export function queueMicrotask(callback: unknown): void {
  machine.loop.queueMicrotask(new CallbackJob('queueMicrotask', requireCallback(callback)));
}
