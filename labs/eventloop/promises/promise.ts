import { machine } from '../kernel/current';
import { callbackLabel, type Job, type Ticket } from '../kernel/job';
import { isCallback, isObject, type Callback } from '../kernel/values';
import { describeOperand } from '../node/errors';
import { promisePhrase } from './naming';
import { PromiseRecord, Reaction, thenOf, type PromiseMaker } from './record';

export interface Resolvers {
  readonly resolve: (value?: unknown) => unknown;
  readonly reject: (reason?: unknown) => unknown;
}

/** A promise of any constructor, with the means to settle it. */
export interface Capability extends Resolvers {
  readonly promise: object;
}

/** Handed to the constructor in place of an executor when the model makes a promise for itself. */
let adopted: PromiseRecord | null = null;
let readRecord: (value: object) => PromiseRecord | null;

export function recordOf(value: unknown): PromiseRecord | null {
  return isObject(value) ? readRecord(value) : null;
}

/** The program's `Promise`. Its static methods are in statics.ts. */
export class ModelPromise {
  readonly #record: PromiseRecord;

  static {
    readRecord = (value) => (#record in value ? value.#record : null);
    Object.defineProperty(this.prototype, Symbol.toStringTag, { value: 'Promise', configurable: true });
  }

  constructor(executor: unknown) {
    if (adopted) {
      this.#record = adopted;
      adopted.object = this;
      adopted = null;
      return;
    }
    if (!isCallback(executor))
      throw new TypeError(`Promise resolver ${describeOperand(executor)} is not a function`);
    const record = (this.#record = new PromiseRecord('hand', 'new Promise'));
    record.object = this;
    machine.narrator?.showPromise(record);
    runExecutor(record, executor);
  }

  static get [Symbol.species](): unknown {
    return this;
  }

  then(onFulfilled?: unknown, onRejected?: unknown): object {
    return chain(
      this,
      isCallback(onFulfilled) || !isCallback(onRejected) ? 'then' : 'catch',
      onFulfilled,
      onRejected,
    );
  }

  catch(onRejected: unknown): unknown {
    return this.then(undefined, onRejected);
  }

  finally(onFinally: unknown): unknown {
    if (!isCallback(onFinally)) return this.then(onFinally, onFinally);
    const constructor = speciesOf(this);
    const after = (passOn: () => unknown): unknown =>
      (promiseResolve(constructor, onFinally()) as ModelPromise).then(passOn);
    const onFulfilled = (value: unknown): unknown => after(() => value);
    const onRejected = (reason: unknown): unknown =>
      after(() => {
        throw reason;
      });
    if (this.then !== intrinsicThen) return this.then(onFulfilled, onRejected);
    return chain(this, 'finally', onFulfilled, onRejected, onFinally);
  }
}

const intrinsicThen: unknown = ModelPromise.prototype.then;

function runExecutor(record: PromiseRecord, executor: Callback): void {
  const { resolve, reject } = resolversOf(record);
  const { frame } = machine;
  const outer = frame?.operation ?? null;
  if (frame) frame.operation = record;
  try {
    executor(resolve, reject);
  } catch (error) {
    reject(machine.caught(error));
  }
  if (frame) frame.operation = outer;
}

export function newPromise(maker: PromiseMaker, madeBy: string): PromiseRecord & { object: object } {
  const record = (adopted = new PromiseRecord(maker, madeBy));
  new ModelPromise(undefined);
  return record as PromiseRecord & { object: object };
}

/** The pair of functions of which only the first call counts. */
function resolversOf(record: PromiseRecord): Resolvers {
  let resolved = false;
  const once =
    (fulfils: boolean) =>
    (value: unknown): void => {
      machine.leaks.noteSettling(record, resolved);
      if (resolved) return machine.narrator?.settledAgain(record, fulfils);
      resolved = true;
      if (!fulfils) return record.reject(value);
      machine.rehearsal?.noteResolved(record);
      resolvePromise(record, value);
    };
  return { resolve: once(true), reject: once(false) };
}

export function resolvePromise(record: PromiseRecord, value: unknown): void {
  if (!isObject(value)) return record.fulfil(value);
  if (value === record.object)
    return record.reject(new TypeError('Chaining cycle detected for promise #<Promise>'));
  let then: Callback | null;
  try {
    then = thenOf(value);
  } catch (error) {
    return record.reject(machine.caught(error));
  }
  if (!then) return record.fulfil(value);
  machine.narrator?.following(record);
  machine.loop.queueMicrotask(new AdoptionJob(record, value, then));
}

/** Resolving with a thenable calls its `then` from a microtask, which is where the extra ticks come from. */
class AdoptionJob implements Job {
  readonly point = machine.point;
  readonly callback = null;
  readonly context = machine.context;
  ticket: Ticket | null = null;

  constructor(
    private readonly record: PromiseRecord,
    private readonly thenable: object,
    private readonly then: Callback,
  ) {}

  run(): void {
    const { resolve, reject } = resolversOf(this.record);
    try {
      follow(this.thenable, this.then, resolve, reject, this.record);
    } catch (error) {
      reject(machine.caught(error));
    }
  }

  label(): string {
    return 'step that follows the inner promise';
  }

  reason(): string {
    return `${promisePhrase(this.record)} was resolved with another promise`;
  }
}

class ThenReaction extends Reaction {
  constructor(
    source: PromiseRecord,
    feeds: PromiseRecord | null,
    private readonly onFulfilled: unknown,
    private readonly onRejected: unknown,
    /** Null when nothing can see what the handlers return. */
    private readonly result: Resolvers | PromiseRecord | null,
    /** The program's function behind the handlers, where they are wrappers. */
    private readonly wrapped?: unknown,
  ) {
    super(source, feeds);
  }

  get callback(): unknown {
    return this.wrapped ?? (this.source.state === 'rejected' ? this.onRejected : this.onFulfilled);
  }

  get party(): string | null {
    if (!this.result || !isCallback(this.callback)) return null;
    return callbackLabel(this.callback, 'then callback');
  }

  label(): string {
    return (
      this.party ??
      (this.feeds ? `step that passes the result to ${this.feeds.madeBy}` : 'step that passes the result on')
    );
  }

  react(fulfilled: boolean, value: unknown): void {
    const handler = fulfilled ? this.onFulfilled : this.onRejected;
    if (isCallback(handler)) {
      try {
        value = handler(value);
        fulfilled = true;
      } catch (error) {
        value = machine.caught(error);
        fulfilled = false;
      }
    }
    const { result } = this;
    if (!result) return;
    if (result instanceof PromiseRecord)
      return fulfilled ? resolvePromise(result, value) : result.reject(value);
    Reflect.apply(fulfilled ? result.resolve : result.reject, undefined, [value]);
  }
}

function speciesOf(promise: object): unknown {
  const { constructor } = promise as { constructor: unknown };
  if (constructor === undefined) return ModelPromise;
  if (!isObject(constructor)) throw new TypeError('The .constructor property is not an object');
  return constructor[Symbol.species] ?? ModelPromise;
}

function chain(
  promise: unknown,
  api: string,
  onFulfilled: unknown,
  onRejected: unknown,
  wrapped?: unknown,
): object {
  const source = recordOf(promise);
  if (!source) {
    throw new TypeError(
      `Method Promise.prototype.then called on incompatible receiver ${describeOperand(promise)}`,
    );
  }
  const constructor = speciesOf(promise as object);
  const result = constructor === ModelPromise ? newPromise('api', api) : newCapability(constructor, api);
  const derived = result instanceof PromiseRecord ? result.object : result.promise;
  const reaction = new ThenReaction(source, recordOf(derived), onFulfilled, onRejected, result, wrapped);
  const { narrator } = machine;
  if (narrator && source.state === 'pending') {
    narrator.showPromise(source);
    reaction.step = narrator.say('await', `\`${api}\` adds a callback to ${promisePhrase(source)}.`);
  }
  source.subscribe(reaction);
  return derived;
}

/** Calls a thenable's `then` on behalf of `feeds`, which a diagnosis can then trace to it. */
export function follow(
  thenable: unknown,
  then: unknown,
  onFulfilled: unknown,
  onRejected: unknown,
  feeds: PromiseRecord | null,
): void {
  const source = then === intrinsicThen ? recordOf(thenable) : null;
  if (source && (thenable as object).constructor === ModelPromise)
    watch(source, onFulfilled, onRejected, feeds);
  else Reflect.apply(then as Callback, thenable, [onFulfilled, onRejected]);
}

/** PerformPromiseThen, for handlers of the model's own. */
export function watch(
  source: PromiseRecord,
  onFulfilled: unknown,
  onRejected: unknown,
  feeds: PromiseRecord | null,
): void {
  machine.narrator?.showPromise(source);
  source.subscribe(new ThenReaction(source, feeds, onFulfilled, onRejected, null));
}

export function newCapability(constructor: unknown, api: string, maker: PromiseMaker = 'api'): Capability {
  if (constructor === ModelPromise) {
    const record = newPromise(maker, api);
    return { promise: record.object, ...resolversOf(record) };
  }
  if (!isCallback(constructor)) throw new TypeError(`${api} called on non-object`);
  let given: unknown[] = [];
  const promise: object = Reflect.construct(constructor, [
    (resolve: unknown, reject: unknown) => void (given = [resolve, reject]),
  ]);
  const [resolve, reject] = given;
  if (!isCallback(resolve) || !isCallback(reject))
    throw new TypeError('Promise resolve or reject function is not callable');
  return { promise, resolve: (value) => resolve(value), reject: (reason) => reject(reason) };
}

export function promiseResolve(constructor: unknown, value: unknown): object {
  if (recordOf(value) && (value as object).constructor === constructor) return value as object;
  if (constructor === ModelPromise) {
    const record = newPromise('api', 'Promise.resolve');
    resolvePromise(record, value);
    return record.object;
  }
  const { promise, resolve } = newCapability(constructor, 'Promise.resolve');
  resolve(value);
  return promise;
}

/** The promise that `await value` waits for. */
export function toPromise(value: unknown): PromiseRecord {
  const own = recordOf(value);
  if (own && (value as object).constructor === ModelPromise) return own;
  const record = new PromiseRecord('api', 'await');
  resolvePromise(record, value);
  return record;
}
