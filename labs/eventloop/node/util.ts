import type { InspectOptions } from 'node-inspect-extracted';
import { isCallback, machine, type Callback } from '../kernel/current';
import { CallbackJob } from '../kernel/job';
import { ModelPromise } from '../promises/promise';
import { isDeepEqual } from './deep-equal';
import { nodeError, requireCallback } from './errors';
import { format, inspect, INSPECT } from './inspect';
import { timersModule } from './timers';
import { timersPromisesModule } from './timers-promises';

const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');

Object.defineProperty(timersModule.setTimeout, PROMISIFY, { value: timersPromisesModule.setTimeout });
Object.defineProperty(timersModule.setImmediate, PROMISIFY, { value: timersPromisesModule.setImmediate });

function promisify(original: unknown): unknown {
  const callback = requireCallback(original, 'original');
  const custom: unknown = Reflect.get(callback, PROMISIFY);
  if (isCallback(custom)) return custom;
  function promisified(this: unknown, ...args: unknown[]): object {
    return new ModelPromise((resolve: Callback, reject: Callback) => {
      callback.call(this, ...args, (error: unknown, value: unknown) =>
        error ? reject(error) : resolve(value),
      );
    });
  }
  return Object.defineProperties(promisified, {
    name: { value: callback.name },
    [PROMISIFY]: { value: promisified },
  });
}

function callbackify(original: unknown): Callback {
  const callback = requireCallback(original, 'original');
  return function (this: unknown, ...args: unknown[]): void {
    const done = requireCallback(args.pop(), 'last argument');
    const finish = (...results: unknown[]): void =>
      machine.loop.queueTick(new CallbackJob('callbackify', done, results, this));
    const falsy = (reason: unknown): Error =>
      Object.assign(nodeError(Error, 'ERR_FALSY_VALUE_REJECTION', 'Promise was rejected with falsy value'), {
        reason,
      });
    (callback.apply(this, args) as ModelPromise).then(
      (value: unknown) => finish(null, value),
      (reason: unknown) => finish(reason || falsy(reason)),
    );
  };
}

export const utilModule = {
  format,
  inspect: Object.assign(
    (value: unknown, options?: InspectOptions | boolean, depth: number | null = 2): string =>
      inspect(value, typeof options === 'object' ? options : { showHidden: !!options, depth }),
    { custom: INSPECT },
  ),
  promisify: Object.assign(promisify, { custom: PROMISIFY }),
  callbackify,
  isDeepStrictEqual: (actual: unknown, expected: unknown): boolean => isDeepEqual(actual, expected, true),
};
