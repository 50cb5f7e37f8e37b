import type { Body, FunctionSite, Routine } from '../image';
import { machine } from '../kernel/current';
import { Fifo } from '../kernel/fifo';
import { isCallback } from '../kernel/values';
import { newPromise, resolvePromise, toPromise, watch } from '../promises/promise';
import type { PromiseRecord } from '../promises/record';
import { asyncIteratorOf, closeIterator, iteratorResult } from './async-iteration';
import { awaitValue, Coroutine, drive, ForcedReturn, runAsync, SUSPEND, type Resumption } from './coroutine';
import { ASYNC_DISPOSE } from './resources';

interface Completion {
  readonly how: Resumption;
  readonly value: unknown;
  /** It began as a call to `return`, with a promise that was rejected. */
  readonly failedReturn?: boolean;
}

interface Request extends Completion {
  readonly promise: PromiseRecord;
}

/** The state of an async generator, after section 27.6 of the specification. */
class GeneratorCall extends Coroutine {
  private state: 'unstarted' | 'suspended' | 'busy' | 'completed' = 'unstarted';
  private readonly requests = new Fifo<Request>();

  override get promise(): PromiseRecord | null {
    return this.requests.peek()?.promise ?? null;
  }

  request(how: Resumption, value: unknown): object {
    const promise = newPromise('call', `${this.site.label}.${how}`);
    this.requests.push({ how, value, promise });
    if (this.state === 'completed' || (this.state === 'unstarted' && how !== 'next')) {
      this.drainRequests();
    } else if (this.state !== 'busy') {
      this.state = 'busy';
      drive(this, 'next', undefined);
    }
    return promise.object;
  }

  override finish(returned: boolean, value: unknown): void {
    this.answer(returned, value, true);
    this.drainRequests();
  }

  /** Hands out a value, and comes back with what the consumer asks for next. */
  *offer(value: unknown): Routine<Completion> {
    this.answer(true, value, false);
    if (this.requests.size === 0) {
      this.state = 'suspended';
      yield SUSPEND;
    }
    const request = this.requests.peek() as Request;
    if (request.how !== 'return') return request;
    try {
      return { how: 'return', value: yield awaitValue(request.value) };
    } catch (error) {
      return { how: 'throw', value: machine.caught(error), failedReturn: true };
    }
  }

  private answer(returned: boolean, value: unknown, done: boolean): void {
    const { promise } = this.requests.shift() as Request;
    if (returned) resolvePromise(promise, { value, done });
    else promise.reject(value);
  }

  private drainRequests(): void {
    this.state = 'busy';
    for (let request = this.requests.peek(); request; request = this.requests.peek()) {
      if (request.how === 'return') {
        const onFulfilled = (value: unknown): void => this.finish(true, value);
        const onRejected = (reason: unknown): void => this.finish(false, reason);
        return watch(toPromise(request.value), onFulfilled, onRejected, request.promise);
      }
      this.answer(request.how === 'next', request.how === 'next' ? undefined : request.value, true);
    }
    this.state = 'completed';
  }
}

export const AsyncIteratorPrototype = {
  [Symbol.asyncIterator](): unknown {
    return this;
  },
  [ASYNC_DISPOSE](this: { return?: unknown }): unknown {
    const close = (): unknown => (isCallback(this.return) ? this.return() : undefined);
    return runAsync('asyncDispose', function* () {
      yield awaitValue(close());
    });
  },
};

export class AsyncGeneratorObject {
  readonly #call: GeneratorCall;

  static {
    Object.setPrototypeOf(this.prototype, AsyncIteratorPrototype);
    Object.defineProperty(this.prototype, Symbol.toStringTag, {
      value: 'AsyncGenerator',
      configurable: true,
    });
    Reflect.deleteProperty(this.prototype, 'constructor');
  }

  constructor(site: FunctionSite, body: Body, receiver: unknown, args: ArrayLike<unknown>) {
    this.#call = new GeneratorCall(site, body, receiver, args);
    this.#call.begin();
  }

  next(value?: unknown): object {
    return this.#call.request('next', value);
  }

  return(value?: unknown): object {
    return this.#call.request('return', value);
  }

  throw(error?: unknown): object {
    return this.#call.request('throw', error);
  }
}

function runningGenerator(): GeneratorCall {
  return machine.frame?.coroutine as GeneratorCall;
}

/** `yield value` in an async generator. */
export function* yieldValue(value: unknown, point: number): Routine {
  const received = yield* runningGenerator().offer(yield awaitValue(value, point));
  if (received.how === 'throw') throw received.value;
  return received.how === 'next' ? received.value : yield new ForcedReturn(received.value);
}

/** `yield* iterable` in an async generator. */
export function* yieldEach(iterable: unknown, point: number): Routine {
  const { iterator, next } = asyncIteratorOf(iterable);
  for (let received: Completion = { how: 'next', value: undefined }; ;) {
    const method = received.how === 'next' ? next : iterator[received.how];
    if (method === undefined || method === null) {
      if (received.how === 'return') return yield new ForcedReturn(yield awaitValue(received.value, point));
      yield* closeIterator(iterator, point);
      throw new TypeError("The iterator does not provide a 'throw' method");
    }
    const result = iteratorResult(
      yield awaitValue(Reflect.apply(method as () => unknown, iterator, [received.value]), point),
    );
    if (result.done) return received.how === 'return' ? yield new ForcedReturn(result.value) : result.value;
    received = yield* runningGenerator().offer(result.value);
    // The specification passes this on as a throw, but V8 takes it for `next`.
    if (received.failedReturn) received = { how: 'next', value: received.value };
  }
}
