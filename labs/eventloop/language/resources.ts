import type { Routine } from '../image';
import { machine } from '../kernel/current';
import { isCallback, isObject } from '../kernel/values';
import { describeOperand } from '../node/errors';
import { awaitValue, runAsync } from './coroutine';

const hostSymbols = Symbol as { dispose?: symbol; asyncDispose?: symbol };
export const DISPOSE: unique symbol = (hostSymbols.dispose ?? Symbol('Symbol.dispose')) as never;
export const ASYNC_DISPOSE: unique symbol = (hostSymbols.asyncDispose ??
  Symbol('Symbol.asyncDispose')) as never;

export class SuppressedError extends Error {
  static {
    Object.defineProperty(this.prototype, 'name', {
      value: 'SuppressedError',
      writable: true,
      configurable: true,
    });
  }

  constructor(error: unknown, suppressed: unknown, message?: string) {
    super(message);
    Object.defineProperty(this, 'error', { value: error, writable: true, configurable: true });
    Object.defineProperty(this, 'suppressed', { value: suppressed, writable: true, configurable: true });
  }
}

interface Resource {
  /** Null for `await using x = null`, which disposes of nothing but still awaits. */
  readonly release: (() => unknown) | null;
  readonly awaited: boolean;
  readonly point: number;
}

/** The `using` declarations of one block. */
export class Resources {
  private readonly held: Resource[] = [];
  private failure: { readonly error: unknown } | null = null;

  use<T>(value: T, awaited: boolean): T {
    if (value === null || value === undefined) {
      if (awaited) this.defer(null, true);
      return value;
    }
    if (!isObject(value)) throw new TypeError('An object is expected with `using` declarations');
    const asyncMethod = awaited ? value[ASYNC_DISPOSE] : undefined;
    const method = asyncMethod ?? value[DISPOSE];
    if (!isCallback(method))
      throw new TypeError(`Symbol(Symbol.${awaited ? 'asyncDispose' : 'dispose'}) is not a function`);
    this.defer(asyncMethod ? () => method.call(value) : () => void method.call(value), awaited);
    return value;
  }

  defer(release: Resource['release'], awaited: boolean): void {
    this.held.push({ release, awaited, point: machine.point });
  }

  fail(error: unknown): void {
    machine.caught(error);
    const earlier = this.failure;
    this.failure = {
      error: earlier
        ? new SuppressedError(error, earlier.error, 'An error was suppressed during disposal')
        : error,
    };
  }

  /** For a block with no `await using`, which never suspends. */
  dispose(): void {
    this.disposeAsync().next();
  }

  *disposeAsync(): Routine<void> {
    if (machine.halted) return;
    let owesAwait = false;
    let hasAwaited = false;
    for (const { release, awaited, point } of this.held.splice(0).reverse()) {
      if (!awaited && owesAwait && !hasAwaited) {
        owesAwait = false;
        yield awaitValue(undefined, point);
      }
      if (!release) owesAwait = true;
      try {
        const result = release?.();
        if (release && awaited) {
          hasAwaited = true;
          yield awaitValue(result, point);
        }
      } catch (error) {
        this.fail(error);
      }
    }
    if (owesAwait && !hasAwaited) yield awaitValue(undefined);
    if (this.failure) throw this.failure.error;
  }
}

let take: (stack: ResourceStack) => Resources | null;

/** What DisposableStack and AsyncDisposableStack share. */
class ResourceStack {
  #resources: Resources | null = new Resources();

  static {
    take = (stack) => {
      const resources = stack.#resources;
      stack.#resources = null;
      return resources;
    };
  }

  get disposed(): boolean {
    return this.#resources === null;
  }

  use<T>(value: T): T {
    return this.#open('use').use(value, this instanceof AsyncDisposableStack);
  }

  adopt<T>(value: T, release: unknown): T {
    if (!isCallback(release)) throw new TypeError(`${describeOperand(release)} is not a function`);
    this.#open('adopt').defer(() => release(value), this instanceof AsyncDisposableStack);
    return value;
  }

  defer(release: unknown): void {
    if (!isCallback(release)) throw new TypeError(`${describeOperand(release)} is not a function`);
    this.#open('defer').defer(() => release(), this instanceof AsyncDisposableStack);
  }

  move(): ResourceStack {
    const moved = this instanceof AsyncDisposableStack ? new AsyncDisposableStack() : new DisposableStack();
    moved.#resources = this.#open('move');
    this.#resources = null;
    return moved;
  }

  #open(method: string): Resources {
    if (this.#resources) return this.#resources;
    const kind = this instanceof AsyncDisposableStack ? 'AsyncDisposableStack' : 'DisposableStack';
    throw new ReferenceError(
      `Cannot call ${kind}.prototype.${method} on an already-disposed DisposableStack`,
    );
  }
}

export class DisposableStack extends ResourceStack {
  dispose(): void {
    take(this)?.dispose();
  }

  [DISPOSE](): void {
    this.dispose();
  }
}

export class AsyncDisposableStack extends ResourceStack {
  disposeAsync(): unknown {
    const resources = take(this) ?? new Resources();
    return runAsync('disposeAsync', () => resources.disposeAsync());
  }

  [ASYNC_DISPOSE](): unknown {
    return this.disposeAsync();
  }
}
