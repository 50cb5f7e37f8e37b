import type { InspectOptions } from 'node-inspect-extracted';
import type { Subject } from '../../core/trace';
import { machine } from '../kernel/current';
import { coerceDelay, Timer } from '../kernel/timer';
import { isCallback } from '../kernel/values';
import { DOMException, invalidArgument, nodeError } from './errors';
import { dispatch, Event, EventTarget } from './event-target';
import { INSPECT, inspectFields } from './inspect';
import { attach, detach, listenersOf } from './listeners';

const CONSTRUCT = Symbol('construct');

let abort: (signal: AbortSignal, reason: unknown) => void;

function defaultReason(): DOMException {
  return new DOMException('This operation was aborted', 'AbortError');
}

export class AbortSignal extends EventTarget {
  #aborted = false;
  #reason: unknown;
  #onabort: unknown = null;
  #subject: Subject | undefined;
  /** For a signal from `any`, the plain signals behind it. */
  #sources: AbortSignal[] | null = null;
  readonly #dependents = new Set<AbortSignal>();

  static {
    /** Every dependent signal is marked before any listener runs. */
    abort = (signal, reason) => {
      if (signal.#aborted) return;
      const signals = [signal, ...signal.#dependents].filter((each) => !each.#aborted);
      machine.errors.note(reason);
      for (const each of signals) {
        each.#aborted = true;
        each.#reason = reason;
        if (each.#subject) machine.narrator?.aborted(each.#subject);
      }
      if (signals.length === 1 && listenersOf(signal, 'abort').length === 0)
        machine.leaks.noteUnheardAbort(signal);
      for (const each of signals) dispatch(each, new Event('abort'), 'abort()');
    };
  }

  constructor(key: unknown, madeBy: string) {
    super();
    if (key !== CONSTRUCT) throw nodeError(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'Illegal constructor');
    this.#subject = machine.narrator?.showSignal(madeBy);
  }

  static abort(reason: unknown = defaultReason()): AbortSignal {
    const signal = new AbortSignal(CONSTRUCT, 'AbortSignal.abort');
    signal.#aborted = true;
    signal.#reason = reason;
    if (signal.#subject) machine.narrator?.aborted(signal.#subject);
    return signal;
  }

  /** Its timer does not keep the process alive. */
  static timeout(delay: unknown): AbortSignal {
    if (typeof delay !== 'number') throw invalidArgument('delay', 'of type number', delay);
    if (!Number.isInteger(delay) || delay < 0) {
      const range = Number.isInteger(delay) ? '>= 0 && <= 4294967295' : 'an integer';
      throw nodeError(
        RangeError,
        'ERR_OUT_OF_RANGE',
        `The value of "delay" is out of range. It must be ${range}. Received ${delay}`,
      );
    }
    const signal = new AbortSignal(CONSTRUCT, 'AbortSignal.timeout');
    const timer = new Timer('AbortSignal.timeout', coerceDelay(delay), false, () =>
      abort(signal, new DOMException('The operation was aborted due to timeout', 'TimeoutError')),
    );
    timer.refed = false;
    machine.timers.add(timer);
    return signal;
  }

  static any(signals: Iterable<unknown>): AbortSignal {
    const given = [...signals].map((signal, index) => requireSignal(signal, `signals[${index}]`));
    const done = given.find((signal) => signal.aborted);
    if (done) return AbortSignal.abort(done.#reason);
    const combined = new AbortSignal(CONSTRUCT, 'AbortSignal.any');
    combined.#sources = given.flatMap((signal) => signal.#sources ?? [signal]);
    for (const source of combined.#sources) source.#dependents.add(combined);
    return combined;
  }

  get aborted(): boolean {
    if (this.#aborted) machine.leaks.noteAbortSeen(this);
    return this.#aborted;
  }

  get reason(): unknown {
    return this.#reason;
  }

  get onabort(): unknown {
    return this.#onabort;
  }

  set onabort(handler: unknown) {
    if (this.#onabort === null)
      attach(this, 'abort', (event) => isCallback(this.#onabort) && this.#onabort(event));
    this.#onabort = handler;
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.#reason;
  }

  override [INSPECT](depth: number, options: InspectOptions): string {
    return inspectFields('AbortSignal', { aborted: this.#aborted }, depth, options);
  }
}

export class AbortController {
  readonly #signal = new AbortSignal(CONSTRUCT, 'AbortController');

  get signal(): AbortSignal {
    return this.#signal;
  }

  abort(reason: unknown = defaultReason()): void {
    abort(this.#signal, reason);
  }

  [INSPECT](depth: number, options: InspectOptions): string {
    return inspectFields('AbortController', { signal: this.#signal }, depth, options);
  }
}

export function requireSignal(signal: unknown, name = 'options.signal'): AbortSignal {
  if (!(signal instanceof AbortSignal)) throw invalidArgument(name, 'an instance of AbortSignal', signal);
  return signal;
}

/** Returns the function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, callback: (event: unknown) => void): () => void {
  if (!signal) return () => {};
  const listener = attach(signal, 'abort', callback, { once: true });
  return () => detach(signal, 'abort', listener);
}

export interface SignalOptions {
  readonly signal?: unknown;
}

export function signalOf(options: SignalOptions | undefined): AbortSignal | undefined {
  return options?.signal === undefined ? undefined : requireSignal(options.signal);
}
