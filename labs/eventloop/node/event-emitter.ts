import { machine } from '../kernel/current';
import { CallbackJob, lineOf } from '../kernel/job';
import { isCallback, type Callback } from '../kernel/values';
import { thenOf } from '../promises/record';
import { nodeError, requireCallback } from './errors';
import { inspect } from './inspect';
import {
  attach,
  detach,
  listenersOf,
  raise,
  tableOf,
  type Listener,
  type ListenerOptions,
} from './listeners';
import { announceWarning } from './process-events';

export const errorMonitor = Symbol('events.errorMonitor');
export const captureRejectionSymbol = Symbol.for('nodejs.rejection');

interface EmitterSettings {
  maxListeners?: number;
  captureRejections?: boolean;
  warned?: boolean;
}

function settingsByEmitter(): Map<object, EmitterSettings> {
  return new Map();
}

export function settingsOf(emitter: object): EmitterSettings {
  const all = machine.slot(settingsByEmitter);
  let settings = all.get(emitter);
  if (!settings) all.set(emitter, (settings = {}));
  return settings;
}

function add(emitter: EventEmitter, event: unknown, listener: unknown, options: ListenerOptions): void {
  const callback = requireCallback(listener, 'listener');
  if (listenersOf(emitter, 'newListener').length > 0) emitter.emit('newListener', event, callback);
  attach(emitter, event, callback, options);
  const most = emitter.getMaxListeners();
  const count = listenersOf(emitter, event).length;
  if (most > 0 && count > most && !settingsOf(emitter).warned) warnOfLeak(emitter, event, count, most);
}

function warnOfLeak(emitter: EventEmitter, event: unknown, count: number, most: number): void {
  settingsOf(emitter).warned = true;
  const message =
    `${count} '${String(event)}' listeners are attached to one emitter, the latest from ${lineOf(machine.point)}. ` +
    'Node prints a MaxListenersExceededWarning, since that usually means they are never removed.';
  machine.warnings.push({ kind: 'leak', code: 'listener', message, at: machine.blame(), details: [] });
  const told =
    `Possible EventEmitter memory leak detected. ${count} ${String(event)} listeners added to [${emitter.constructor.name}]. ` +
    `MaxListeners is ${most}. Use emitter.setMaxListeners() to increase limit`;
  announceWarning(
    Object.assign(new Error(told), { name: 'MaxListenersExceededWarning', emitter, type: event, count }),
  );
}

function remove(emitter: EventEmitter, event: unknown, listener: Listener): void {
  if (listener.removed) return;
  detach(emitter, event, listener);
  if (listenersOf(emitter, 'removeListener').length > 0)
    emitter.emit('removeListener', event, listener.callback);
}

function captureRejection(emitter: EventEmitter, result: unknown, event: unknown, args: unknown[]): void {
  const report = (error: unknown): void => {
    const handler: unknown = Reflect.get(emitter, captureRejectionSymbol);
    if (isCallback(handler)) handler.call(emitter, error, event, ...args);
    else emitter.emit('error', error);
  };
  thenOf(result)?.call(result, undefined, (error: unknown) => {
    machine.loop.queueTick(new CallbackJob('captureRejections', report, [error]));
  });
}

function firedOnce(): WeakSet<Listener> {
  return new WeakSet();
}

function callOnce(emitter: EventEmitter, event: unknown, listener: Listener, call: () => unknown): unknown {
  // A nested emit may have got to it first.
  if (machine.slot(firedOnce).has(listener)) return undefined;
  machine.slot(firedOnce).add(listener);
  remove(emitter, event, listener);
  return call();
}

export function initialise(emitter: object, options?: { captureRejections?: boolean }): void {
  if (options?.captureRejections) settingsOf(emitter).captureRejections = true;
}

export class EventEmitter {
  static defaultMaxListeners = 10;

  constructor(options?: { captureRejections?: boolean }) {
    initialise(this, options);
  }

  on(event: unknown, listener: unknown): this {
    add(this, event, listener, {});
    return this;
  }

  addListener(event: unknown, listener: unknown): this {
    add(this, event, listener, {});
    return this;
  }

  once(event: unknown, listener: unknown): this {
    add(this, event, listener, { once: true });
    return this;
  }

  prependListener(event: unknown, listener: unknown): this {
    add(this, event, listener, { first: true });
    return this;
  }

  prependOnceListener(event: unknown, listener: unknown): this {
    add(this, event, listener, { once: true, first: true });
    return this;
  }

  off(event: unknown, listener: unknown): this {
    return EventEmitter.prototype.removeListener.call(this, event, listener) as this;
  }

  removeListener(event: unknown, listener: unknown): this {
    const wrapped: unknown = Reflect.get(requireCallback(listener, 'listener'), 'listener');
    const found = listenersOf(this, event).findLast(
      ({ identity, once }) => identity === listener || (once && identity === wrapped),
    );
    if (found) remove(this, event, found);
    return this;
  }

  removeAllListeners(...only: unknown[]): this {
    const rank = (event: unknown): number => Number(event === 'removeListener');
    const events = only.length > 0 ? [only[0]] : this.eventNames().sort((a, b) => rank(a) - rank(b));
    for (const event of events) {
      for (const listener of [...listenersOf(this, event)].reverse()) remove(this, event, listener);
    }
    return this;
  }

  /** A listener removed during an emit is still called by that emit. */
  emit(event: unknown, ...args: unknown[]): boolean {
    if (event === 'error' && listenersOf(this, errorMonitor).length > 0) this.emit(errorMonitor, ...args);
    const heard = listenersOf(this, event).length > 0;
    if (event === 'error' && !heard) {
      if (args[0] instanceof Error) throw args[0];
      const error = nodeError(Error, 'ERR_UNHANDLED_ERROR', `Unhandled error. (${inspect(args[0])})`);
      throw Object.assign(error, { context: args[0] });
    }
    raise(this, event, `emit('${String(event)}')`, (listener, call) => {
      const result = listener.once ? callOnce(this, event, listener, () => call(args)) : call(args);
      if (result && event !== 'error' && settingsOf(this).captureRejections)
        captureRejection(this, result, event, args);
    });
    return heard;
  }

  listeners(event: unknown): Callback[] {
    return listenersOf(this, event).map(({ callback }) => callback);
  }

  /** Node keeps a `once` listener inside a wrapper that removes it. */
  rawListeners(event: unknown): Callback[] {
    return listenersOf(this, event).map((listener) => {
      const { callback, once } = listener;
      const wrapper: Callback = (...args) =>
        callOnce(this, event, listener, () => callback.apply(this, args));
      return once ? Object.assign(wrapper, { listener: callback }) : callback;
    });
  }

  listenerCount(event: unknown, listener?: unknown): number {
    const all = listenersOf(this, event);
    return listener ? all.filter(({ identity }) => identity === listener).length : all.length;
  }

  eventNames(): unknown[] {
    const names = [...tableOf(this).keys()];
    return [
      ...names.filter((name) => typeof name !== 'symbol'),
      ...names.filter((name) => typeof name === 'symbol'),
    ];
  }

  setMaxListeners(most: number): this {
    settingsOf(this).maxListeners = most;
    return this;
  }

  getMaxListeners(): number {
    return settingsOf(this).maxListeners ?? EventEmitter.defaultMaxListeners;
  }
}
