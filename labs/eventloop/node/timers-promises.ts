import type { Routine } from '../image';
import { machine } from '../kernel/current';
import type { Callback } from '../kernel/values';
import { AsyncGeneratorObject, yieldValue } from '../language/async-generator';
import { awaitValue, librarySite } from '../language/coroutine';
import { DISPOSE } from '../language/resources';
import { ModelPromise, newCapability, type Capability } from '../promises/promise';
import { PromiseConstructor } from '../promises/statics';
import { onAbort, signalOf, type SignalOptions } from './abort';
import { AbortError, invalidArgument } from './errors';
import { timersModule, type Immediate, type Timeout } from './timers';

interface TimerOptions extends SignalOptions {
  readonly ref?: boolean;
}

function promised(
  api: string,
  options: TimerOptions | undefined,
  start: (resolve: Callback) => Timeout | Immediate,
): unknown {
  try {
    const signal = signalOf(options);
    if (signal?.aborted) throw new AbortError(signal.reason);
    const { promise, resolve, reject } = newCapability(PromiseConstructor, api);
    const handle = start(resolve);
    if (options?.ref === false) handle.unref();
    if (!signal) return promise;
    const stop = onAbort(signal, () => {
      handle[DISPOSE]();
      reject(new AbortError(signal.reason));
    });
    // Node guards this `finally` with a promise on either side of it, and each costs ticks.
    return new ModelPromise((pass: Callback, fail: Callback) => {
      const guarded = new ModelPromise((inner: Callback, innerFail: Callback) =>
        (promise as ModelPromise).then(inner, innerFail),
      );
      (guarded.finally(stop) as ModelPromise).then(pass, fail);
    });
  } catch (error) {
    return PromiseConstructor.reject(machine.caught(error));
  }
}

function setTimeout(delay?: unknown, value?: unknown, options?: TimerOptions): unknown {
  if (delay !== undefined && typeof delay !== 'number') {
    return PromiseConstructor.reject(invalidArgument('delay', 'of type number', delay));
  }
  return promised('setTimeout', options, (resolve) => timersModule.setTimeout(resolve, delay, value));
}

function setImmediate(value?: unknown, options?: TimerOptions): unknown {
  return promised('setImmediate', options, (resolve) => timersModule.setImmediate(resolve, value));
}

function setInterval(delay?: unknown, value?: unknown, options?: TimerOptions): object {
  const { point } = machine;
  function* ticks(): Routine<void> {
    const signal = signalOf(options);
    if (signal?.aborted) throw new AbortError(signal.reason);
    let owed = 0;
    let reader: Capability | null = null;
    const interval = timersModule.setInterval(() => {
      owed++;
      reader?.resolve();
      reader = null;
    }, delay);
    if (options?.ref === false) interval.unref();
    const stop = onAbort(signal, () => {
      interval.close();
      reader?.resolve(PromiseConstructor.reject(new AbortError(signal?.reason)));
    });
    try {
      while (!signal?.aborted) {
        if (owed === 0)
          yield awaitValue((reader = newCapability(PromiseConstructor, 'setInterval')).promise, point);
        for (; owed > 0; owed--) yield* yieldValue(value, point);
      }
      throw new AbortError(signal.reason);
    } finally {
      interval.close();
      stop();
    }
  }
  return new AsyncGeneratorObject(librarySite('setInterval', 'asyncGenerator'), ticks, undefined, []);
}

export const timersPromisesModule = {
  setTimeout,
  setImmediate,
  setInterval,
  scheduler: {
    wait: (delay: unknown, options?: TimerOptions): unknown => setTimeout(delay, undefined, options),
    yield: (): unknown => setImmediate(),
  },
};
