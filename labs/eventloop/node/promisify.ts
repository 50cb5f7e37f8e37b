import { machine } from '../kernel/current';
import { CallbackJob } from '../kernel/job';
import { isCallback, type Callback } from '../kernel/values';
import { ModelPromise } from '../promises/promise';
import { nodeError, requireCallback } from './errors';
import { timersModule } from './timers';
import { timersPromisesModule } from './timers-promises';

export const PROMISIFY = Symbol.for('nodejs.util.promisify.custom');

Object.defineProperty(timersModule.setTimeout, PROMISIFY, { value: timersPromisesModule.setTimeout });
Object.defineProperty(timersModule.setImmediate, PROMISIFY, { value: timersPromisesModule.setImmediate });

export function promisify(original: unknown): unknown {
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

export function callbackify(original: unknown): Callback {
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
