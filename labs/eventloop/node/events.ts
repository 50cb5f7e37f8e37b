import { machine } from '../kernel/current';
import { Fifo } from '../kernel/fifo';
import { CallbackJob } from '../kernel/job';
import type { Callback } from '../kernel/values';
import { AsyncIteratorPrototype } from '../language/async-generator';
import { runAsync } from '../language/coroutine';
import { DISPOSE } from '../language/resources';
import { newCapability, type Capability } from '../promises/promise';
import { PromiseConstructor } from '../promises/statics';
import { writable } from '../realm/shared-objects';
import { onAbort, requireSignal, signalOf, type SignalOptions } from './abort';
import { AbortError, invalidArgument, requireCallback } from './errors';
import { captureRejectionSymbol, errorMonitor, EventEmitter, initialise, settingsOf } from './event-emitter';
import { EventTarget } from './event-target';
import { listenersOf } from './listeners';

/** Listens on either kind of source, and returns the function that stops. */
function listen(source: unknown, event: unknown, listener: Callback): () => void {
  if (source instanceof EventTarget) {
    source.addEventListener(event, listener);
    return () => source.removeEventListener(event, listener);
  }
  const emitter = source as EventEmitter | undefined;
  if (typeof emitter?.on !== 'function')
    throw invalidArgument('emitter', 'an instance of EventEmitter', source);
  emitter.on(event, listener);
  return () => emitter.removeListener(event, listener);
}

/** An emitter's 'error' event ends a wait for any other. */
function listenForErrors(source: unknown, event: unknown, listener: Callback): (() => void)[] {
  return event === 'error' || source instanceof EventTarget ? [] : [listen(source, 'error', listener)];
}

/** Node's is an async function that returns a promise, which costs two more ticks. */
function once(source: unknown, event: unknown, options?: SignalOptions): unknown {
  return runAsync('events.once', () =>
    returning(() => {
      const signal = signalOf(options);
      if (signal?.aborted) throw new AbortError(signal.reason);
      const { promise, resolve, reject } = newCapability(PromiseConstructor, String(event), 'event');
      const finish = (settle: Capability['resolve'], value: unknown): void => {
        for (const stop of stops) stop();
        settle(value);
      };
      const stops = [
        listen(source, event, (...args) => finish(resolve, args)),
        ...listenForErrors(source, event, (error) => finish(reject, error)),
        onAbort(signal, () => finish(reject, new AbortError(signal?.reason))),
      ];
      return promise;
    }),
  );
}

function* returning(compute: () => unknown): Generator<unknown, unknown, unknown> {
  return yield compute();
}

function on(source: unknown, event: unknown, options?: SignalOptions & { close?: unknown[] }): object {
  const signal = signalOf(options);
  if (signal?.aborted) throw new AbortError(signal.reason);
  const buffered = new Fifo<unknown[]>();
  const readers = new Fifo<Capability>();
  let failure: { error: unknown } | null = null;
  let finished = false;

  const close = (): object => {
    for (const stop of stops.splice(0)) stop();
    finished = true;
    const done = { value: undefined, done: true };
    for (let reader = readers.shift(); reader; reader = readers.shift()) reader.resolve(done);
    return PromiseConstructor.resolve(done);
  };
  const fail = (error: unknown): void => {
    if (readers.size === 0) failure = { error };
    readers.shift()?.reject(error);
    close();
  };
  const deliver = (...value: unknown[]): void => {
    if (readers.size === 0) buffered.push(value);
    readers.shift()?.resolve({ value, done: false });
  };
  const stops = [
    listen(source, event, deliver),
    ...listenForErrors(source, event, fail),
    ...(options?.close ?? []).map((closing) => listen(source, closing, close)),
    onAbort(signal, () => fail(new AbortError(signal?.reason))),
  ];

  const next = (): object => {
    if (buffered.size > 0) return PromiseConstructor.resolve({ value: buffered.shift(), done: false });
    if (failure) {
      const { error } = failure;
      failure = null;
      return PromiseConstructor.reject(error);
    }
    if (finished) return close();
    const reader = newCapability(PromiseConstructor, String(event), 'event');
    readers.push(reader);
    return reader.promise;
  };
  return Object.setPrototypeOf({ next, return: close, throw: fail }, AsyncIteratorPrototype);
}

function addAbortListener(signal: unknown, listener: unknown): object {
  const callback = requireCallback(listener, 'listener');
  const source = requireSignal(signal, 'signal');
  if (source.aborted) machine.loop.queueMicrotask(new CallbackJob('addAbortListener', callback));
  return { [DISPOSE]: onAbort(source.aborted ? undefined : source, callback) };
}

function setMaxListeners(most: number, ...targets: object[]): void {
  if (targets.length === 0) writable(EventEmitter).defaultMaxListeners = most;
  for (const target of targets) settingsOf(target).maxListeners = most;
}

/** Node's is older than classes: code calls it as `EventEmitter.call(this)`, and copies its methods as a mixin. */
const CallableEmitter = new Proxy(EventEmitter, {
  apply: (_, emitter: object, [options]) => initialise(emitter, options),
});
for (const name of Object.getOwnPropertyNames(EventEmitter.prototype)) {
  const change = name === 'constructor' ? { value: CallableEmitter } : { enumerable: true };
  Object.defineProperty(EventEmitter.prototype, name, change);
}

export const eventsModule = Object.assign(CallableEmitter, {
  EventEmitter: CallableEmitter,
  listenerCount: (emitter: object, event: unknown): number => listenersOf(emitter, event).length,
  once,
  on,
  addAbortListener,
  setMaxListeners,
  getEventListeners: (target: object, event: unknown): unknown[] =>
    listenersOf(target, event).map(({ identity }) => identity),
  errorMonitor,
  captureRejectionSymbol,
});
