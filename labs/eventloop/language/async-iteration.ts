import type { Routine } from '../image';
import { machine } from '../kernel/current';
import { isCallback, isObject, type Callback } from '../kernel/values';
import { describeOperand } from '../node/errors';
import { newPromise, resolvePromise, toPromise, watch } from '../promises/promise';
import { awaitValue, runAsync, type Resumption } from './coroutine';

type AnyObject = Record<PropertyKey, unknown>;

export function iteratorResult(result: unknown): AnyObject {
  if (!isObject(result)) throw new TypeError(`Iterator result ${describeOperand(result)} is not an object`);
  return result;
}

function closeQuietly(iterator: AnyObject): void {
  try {
    if (isCallback(iterator.return)) iterator.return();
  } catch (error) {
    // The error that ended the iteration outranks one from closing it.
    machine.caught(error);
  }
}

/** CreateAsyncFromSyncIterator: each value is awaited, and a rejected one closes the iterator. */
function asyncFromSync(iterator: AnyObject): AnyObject {
  const { next } = iterator;
  const forward =
    (how: Resumption) =>
    (...args: unknown[]): object => {
      const promise = newPromise('api', 'for await');
      try {
        const method = how === 'next' ? next : iterator[how];
        if (how === 'return' && !isCallback(method)) {
          resolvePromise(promise, { value: args[0], done: true });
          return promise.object;
        }
        if (how === 'throw' && !isCallback(method)) {
          closeQuietly(iterator);
          throw new TypeError("The iterator does not provide a 'throw' method");
        }
        const { done, value } = iteratorResult(Reflect.apply(method as Callback, iterator, args));
        const onRejected = (reason: unknown): void => {
          if (!done && how !== 'return') closeQuietly(iterator);
          promise.reject(reason);
        };
        watch(
          toPromise(value),
          (ready: unknown) => promise.fulfil({ value: ready, done: !!done }),
          onRejected,
          promise,
        );
      } catch (error) {
        promise.reject(machine.caught(error));
      }
      return promise.object;
    };
  return { next: forward('next'), return: forward('return'), throw: forward('throw') };
}

export function asyncIteratorOf(
  iterable: unknown,
  text = describeOperand(iterable),
): { iterator: AnyObject; next: unknown } {
  const source = iterable as AnyObject;
  const asyncMethod = source[Symbol.asyncIterator];
  const method = asyncMethod ?? source[Symbol.iterator];
  if (!isCallback(method)) throw new TypeError(`${text} is not async iterable`);
  const opened = method.call(iterable);
  if (!isObject(opened)) throw new TypeError('Result of the Symbol.asyncIterator method is not an object');
  const iterator = method === asyncMethod ? opened : asyncFromSync(opened);
  return { iterator, next: iterator.next };
}

export function* closeIterator(iterator: AnyObject, point: number): Routine<void> {
  const close = iterator.return;
  if (close === undefined || close === null) return;
  iteratorResult(yield awaitValue(Reflect.apply(close as Callback, iterator, []), point));
}

/** One run of a `for await` loop. */
export class AsyncLoop {
  value: unknown;
  private readonly source: ReturnType<typeof asyncIteratorOf>;
  /** Only leaving from the loop's body closes the iterator. */
  inBody = false;

  constructor(
    iterable: unknown,
    private readonly point: number,
    text?: string,
  ) {
    this.source = asyncIteratorOf(iterable, text);
  }

  *advance(): Routine<boolean> {
    const { iterator, next } = this.source;
    this.inBody = false;
    machine.point = this.point;
    const result = iteratorResult(
      yield awaitValue(Reflect.apply(next as Callback, iterator, []), this.point),
    );
    if (result.done) return false;
    this.value = result.value;
    return (this.inBody = true);
  }

  *close(): Routine<void> {
    if (!this.inBody || machine.halted) return;
    this.inBody = false;
    yield* closeIterator(this.source.iterator, this.point);
  }

  /** Closes the iterator because the body threw, and throws that on. */
  *abandon(error: unknown): Routine<never> {
    machine.caught(error);
    try {
      yield* this.close();
    } catch (closing) {
      machine.caught(closing);
    }
    throw error;
  }
}

export function arrayFromAsync(items: unknown, mapper?: unknown, receiver?: unknown): unknown {
  return runAsync('Array.fromAsync', function* () {
    if (mapper !== undefined && !isCallback(mapper))
      throw new TypeError(`${describeOperand(mapper)} is not a function`);
    const values: unknown[] = [];
    function* add(value: unknown): Routine<void> {
      values.push(isCallback(mapper) ? yield awaitValue(mapper.call(receiver, value, values.length)) : value);
    }
    const source = items as AnyObject;
    if (!(source[Symbol.asyncIterator] ?? source[Symbol.iterator])) {
      for (let index = 0; index < Number(source.length); index++) yield* add(yield awaitValue(source[index]));
      return values;
    }
    const loop = new AsyncLoop(items, machine.point);
    try {
      while (yield* loop.advance()) yield* add(loop.value);
    } catch (error) {
      // Unlike `for await`, V8 closes the iterator here even when it was `next` that failed.
      loop.inBody = true;
      yield* loop.abandon(error);
    }
    return values;
  });
}
