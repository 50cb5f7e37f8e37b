import type { InspectOptions } from 'node-inspect-extracted';
import { machine } from '../kernel/current';
import { CallbackJob } from '../kernel/job';
import { isCallback, isObject } from '../kernel/values';
import { thenOf } from '../promises/record';
import type { AbortSignal } from './abort';
import { invalidArgument, nodeError } from './errors';
import { INSPECT, inspectFields } from './inspect';
import { attach, detach, listenersOf, raise, type Listener } from './listeners';
import { timeStamp } from './time';

interface EventInit {
  readonly bubbles?: boolean;
  readonly cancelable?: boolean;
  readonly composed?: boolean;
  readonly detail?: unknown;
}

interface EventState extends EventInit {
  readonly type: string;
  readonly timeStamp: number;
  target: object | null;
  dispatching: boolean;
  stopped: boolean;
  prevented: boolean;
}

let stateOf: (event: Event) => EventState;

export class Event {
  readonly #state: EventState;

  static {
    stateOf = (event) => event.#state;
  }

  constructor(type: unknown, init?: EventInit) {
    if (type === undefined)
      throw nodeError(TypeError, 'ERR_MISSING_ARGS', 'The "type" argument must be specified');
    this.#state = {
      ...init,
      type: String(type),
      timeStamp: timeStamp(),
      target: null,
      dispatching: false,
      stopped: false,
      prevented: false,
    };
  }

  get type(): string {
    return this.#state.type;
  }
  get timeStamp(): number {
    return this.#state.timeStamp;
  }
  get target(): object | null {
    return this.#state.target;
  }
  get currentTarget(): object | null {
    return this.#state.dispatching ? this.#state.target : null;
  }
  get eventPhase(): number {
    return this.#state.dispatching ? 2 : 0;
  }
  get bubbles(): boolean {
    return !!this.#state.bubbles;
  }
  get composed(): boolean {
    return !!this.#state.composed;
  }
  get cancelable(): boolean {
    return !!this.#state.cancelable;
  }
  get defaultPrevented(): boolean {
    return this.cancelable && this.#state.prevented;
  }

  preventDefault(): void {
    this.#state.prevented = true;
  }

  /** Node's targets form no tree, so there is nowhere to propagate to. */
  stopPropagation(): void {}

  stopImmediatePropagation(): void {
    this.#state.stopped = true;
  }

  [INSPECT](depth: number, options: InspectOptions): string {
    const { type, defaultPrevented, cancelable, timeStamp } = this;
    return inspectFields(
      this.constructor.name,
      { type, defaultPrevented, cancelable, timeStamp },
      depth,
      options,
    );
  }
}

export class CustomEvent extends Event {
  get detail(): unknown {
    return stateOf(this).detail ?? null;
  }
}

/** A listener's error does not reach the dispatcher: Node throws it from the next tick. */
function throwLater(error: unknown): void {
  machine.loop.queueTick(
    new CallbackJob('dispatchEvent', () => {
      throw error;
    }),
  );
}

export function dispatch(target: object, event: Event, caller: string): void {
  const state = stateOf(event);
  if (state.dispatching) {
    throw nodeError(Error, 'ERR_EVENT_RECURSION', `The event "${state.type}" is already being dispatched`);
  }
  Object.assign(state, { target, dispatching: true });
  raise(target, state.type, caller, (listener, call) => {
    if (listener.removed || state.stopped) return;
    if (listener.once) detach(target, state.type, listener);
    try {
      const result = call([event]);
      thenOf(result)?.call(result, undefined, throwLater);
    } catch (error) {
      throwLater(machine.caught(error));
    }
  });
  state.dispatching = false;
}

function findListener(
  target: object,
  event: string,
  identity: unknown,
  capture: boolean,
): Listener | undefined {
  return listenersOf(target, event).find(
    (listener) => listener.identity === identity && listener.capture === capture,
  );
}

export class EventTarget {
  addEventListener(
    type: unknown,
    identity: unknown,
    options?: { once?: boolean; capture?: boolean; signal?: AbortSignal } | boolean,
  ): void {
    if (identity === null || identity === undefined) return;
    if (!isObject(identity)) throw invalidArgument('listener', 'an instance of EventListener', identity);
    const { once, capture, signal } = typeof options === 'object' && options ? options : { capture: options };
    const event = String(type);
    if (signal?.aborted || findListener(this, event, identity, !!capture)) return;
    const callback = isCallback(identity)
      ? identity
      : (raised: unknown): unknown => isCallback(identity.handleEvent) && identity.handleEvent(raised);
    const listener = attach(this, event, callback, { once: !!once, capture: !!capture, identity });
    if (signal) attach(signal, 'abort', () => detach(this, event, listener), { once: true });
  }

  /** Unlike a browser, Node reads `capture` here only from an object. */
  removeEventListener(type: unknown, identity: unknown, options?: { capture?: boolean }): void {
    const listener = findListener(this, String(type), identity, options?.capture === true);
    if (listener) detach(this, String(type), listener);
  }

  dispatchEvent(event: unknown): boolean {
    if (!(event instanceof Event)) throw invalidArgument('event', 'an instance of Event', event);
    dispatch(this, event, `dispatchEvent('${event.type}')`);
    return !event.defaultPrevented;
  }

  [INSPECT](depth: number, options: InspectOptions): string {
    return inspectFields(this.constructor.name, {}, depth, options);
  }
}
