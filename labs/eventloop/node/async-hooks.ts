import { machine } from '../kernel/current';
import type { AsyncContext } from '../kernel/job';
import type { Callback } from '../kernel/values';
import { invalidArgument, requireCallback } from './errors';

function runIn(context: AsyncContext, callback: unknown, receiver: unknown, args: unknown[]): unknown {
  const outer = machine.context;
  machine.context = context;
  try {
    return Reflect.apply(callback as Callback, receiver, args);
  } finally {
    machine.context = outer;
  }
}

function bindTo(context: AsyncContext, original: unknown, receiver?: unknown): Callback {
  const callback = requireCallback(original, 'fn');
  function bound(this: unknown, ...args: unknown[]): unknown {
    return runIn(context, callback, receiver === undefined ? this : receiver, args);
  }
  return Object.defineProperty(bound, 'length', { value: callback.length });
}

export class AsyncLocalStorage {
  readonly #defaultValue: unknown;
  readonly #name: string;

  constructor({ defaultValue, name = '' }: { defaultValue?: unknown; name?: unknown } = {}) {
    this.#defaultValue = defaultValue;
    this.#name = String(name);
  }

  static bind(callback: unknown): Callback {
    return bindTo(machine.context, callback);
  }

  static snapshot(): Callback {
    const { context } = machine;
    return (callback, ...args) => runIn(context, callback, undefined, args);
  }

  get name(): string {
    return this.#name;
  }

  getStore(): unknown {
    return machine.context?.has(this) ? machine.context.get(this) : this.#defaultValue;
  }

  /** It makes a new context, so jobs that were asked for earlier keep theirs. */
  enterWith(store: unknown): void {
    machine.context = new Map(machine.context).set(this, store);
  }

  /** Only this storage is put back afterwards: what the callback entered in another one stays. */
  run(store: unknown, callback: unknown, ...args: unknown[]): unknown {
    const outer = this.getStore();
    if (Object.is(outer, store)) return Reflect.apply(callback as Callback, null, args);
    this.enterWith(store);
    try {
      return Reflect.apply(callback as Callback, null, args);
    } finally {
      this.enterWith(outer);
    }
  }

  exit(callback: unknown, ...args: unknown[]): unknown {
    return this.run(undefined, callback, ...args);
  }

  /** It changes the context in place, so jobs that share it lose the store too. */
  disable(): void {
    machine.context?.delete(this);
  }
}

/** Carries the context in which it was made to callbacks that a queue or a pool runs later. */
export class AsyncResource {
  readonly #context = machine.context;

  constructor(type: unknown) {
    if (typeof type !== 'string') throw invalidArgument('type', 'of type string', type);
  }

  static bind(callback: unknown, _type?: unknown, receiver?: unknown): Callback {
    return bindTo(machine.context, callback, receiver);
  }

  bind(callback: unknown, receiver?: unknown): Callback {
    return bindTo(this.#context, callback, receiver);
  }

  runInAsyncScope(callback: unknown, receiver?: unknown, ...args: unknown[]): unknown {
    return runIn(this.#context, callback, receiver, args);
  }

  /** Only `createHook`, which the model lacks, could hear it. */
  emitDestroy(): this {
    return this;
  }
}
