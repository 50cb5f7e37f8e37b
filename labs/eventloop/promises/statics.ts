import { machine } from '../kernel/current';
import { isCallback, type Callback } from '../kernel/values';
import { iterableOf } from '../node/errors';
import { follow, ModelPromise, newCapability, promiseResolve, recordOf, type Capability } from './promise';

/** What a combinator does with one outcome of an input: keep this of it, or with null settle at once. */
type Keep = ((value: unknown) => unknown) | null;

interface Combinator {
  readonly api: string;
  readonly fulfilled: Keep;
  readonly rejected: Keep;
  /** Runs once something has been kept from every input. */
  readonly finish: (kept: unknown[], capability: Capability) => void;
}

const keep: Keep = (value) => value;
const fulfilWithAll: Combinator['finish'] = (kept, { resolve }) => resolve(kept);

const ALL: Combinator = { api: 'Promise.all', fulfilled: keep, rejected: null, finish: fulfilWithAll };
const RACE: Combinator = { api: 'Promise.race', fulfilled: null, rejected: null, finish: () => {} };
const ALL_SETTLED: Combinator = {
  api: 'Promise.allSettled',
  fulfilled: (value) => ({ status: 'fulfilled', value }),
  rejected: (reason) => ({ status: 'rejected', reason }),
  finish: fulfilWithAll,
};
const ANY: Combinator = {
  api: 'Promise.any',
  fulfilled: null,
  rejected: keep,
  finish: (errors, { reject }) => reject(new AggregateError(errors, 'All promises were rejected')),
};

function combine(constructor: unknown, inputs: unknown, combinator: Combinator): object {
  const capability = newCapability(constructor, combinator.api);
  const feeds = recordOf(capability.promise);
  const kept: unknown[] = [];
  let remaining = 1;
  const countDown = (): void => {
    if (--remaining === 0) combinator.finish(kept, capability);
  };
  try {
    const { resolve } = constructor as { resolve: unknown };
    if (!isCallback(resolve)) throw new TypeError('Promise resolve or reject function is not callable');
    for (const input of iterableOf(inputs)) {
      machine.allocate(64);
      const index = kept.push(undefined) - 1;
      let called = false;
      const keeper = (how: Keep): Callback | null =>
        how &&
        ((value) => {
          if (called) return;
          called = true;
          kept[index] = how(value);
          countDown();
        });
      const promise = resolve.call(constructor, input) as { then: unknown };
      remaining++;
      const onFulfilled = keeper(combinator.fulfilled) ?? capability.resolve;
      follow(promise, promise.then, onFulfilled, keeper(combinator.rejected) ?? capability.reject, feeds);
    }
    countDown();
  } catch (error) {
    capability.reject(machine.caught(error));
  }
  return capability.promise;
}

const statics = {
  resolve(this: unknown, value: unknown): object {
    if (!isCallback(this)) throw new TypeError('PromiseResolve called on non-object');
    return promiseResolve(this, value);
  },
  reject(this: unknown, reason: unknown): object {
    const { promise, reject } = newCapability(this, 'Promise.reject');
    reject(reason);
    return promise;
  },
  withResolvers(this: unknown): Capability {
    const capability = newCapability(this, 'Promise.withResolvers', 'hand');
    const record = recordOf(capability.promise);
    if (record) machine.narrator?.showPromise(record);
    // A function that makes one is taken to serve it. A module's top level does many unrelated things.
    if (machine.frame && machine.frame.site?.kind !== 'module') machine.frame.operation = record;
    return capability;
  },
  try(this: unknown, callback: unknown, ...args: unknown[]): object {
    const { promise, resolve, reject } = newCapability(this, 'Promise.try');
    try {
      resolve(Reflect.apply(callback as Callback, undefined, args));
    } catch (error) {
      reject(machine.caught(error));
    }
    return promise;
  },
  all(this: unknown, inputs: unknown): object {
    return combine(this, inputs, ALL);
  },
  allSettled(this: unknown, inputs: unknown): object {
    return combine(this, inputs, ALL_SETTLED);
  },
  any(this: unknown, inputs: unknown): object {
    return combine(this, inputs, ANY);
  },
  race(this: unknown, inputs: unknown): object {
    return combine(this, inputs, RACE);
  },
};

for (const [name, value] of Object.entries(statics)) {
  Object.defineProperty(ModelPromise, name, { value, writable: true, configurable: true });
}

/** `Promise` as the program sees it. */
export const PromiseConstructor = ModelPromise as typeof ModelPromise & typeof statics;
