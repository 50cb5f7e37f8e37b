import { machine } from '../kernel/current';
import { AsyncDisposableStack, DisposableStack, SuppressedError } from '../language/resources';
import { AbortController, AbortSignal } from '../node/abort';
import { modelConsole } from '../node/console';
import { DOMException } from '../node/errors';
import { CustomEvent, Event, EventTarget } from '../node/event-target';
import { modelProcess } from '../node/process';
import { randomUUID } from '../node/random';
import { ModelDate, modelPerformance } from '../node/time';
import { queueMicrotask, timersModule } from '../node/timers';
import { PromiseConstructor } from '../promises/statics';
import { meteredConstructor } from './allocation';
import { FunctionStandIn } from './function-constructors';
import { IteratorConstructor } from './polyfills/iterators';
import { share, writable } from './shared-objects';
import { cloneValue } from './structured-clone';

/** The host's own, which know nothing of time, threads or the outside world. */
export const HOST_GLOBALS = {
  ...{ undefined, NaN, Infinity, Object, Array, Boolean, Number, BigInt, String, Symbol, RegExp, Math, JSON },
  ...{ Map, Set, WeakMap, WeakSet, WeakRef, Proxy, Reflect, DataView, Intl },
  ...{ Error, AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError },
  ...{ parseInt, parseFloat, isNaN, isFinite, encodeURI, encodeURIComponent, decodeURI, decodeURIComponent },
  ...{ URL, URLSearchParams, TextEncoder, TextDecoder },
};

export const BUFFER_CONSTRUCTORS = {
  ...{
    ArrayBuffer,
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
  },
  ...{ Float32Array, Float64Array, BigInt64Array, BigUint64Array },
};

/** As in a browser, an instance of one of these converts to text with its class's name. */
export const WEB_CLASSES = { AbortController, AbortSignal, Event, CustomEvent, EventTarget, DOMException };

/** Classes of the model, whose names a program can see and a minifier must not change. */
export const MODEL_CLASSES = {
  ...WEB_CLASSES,
  Promise: PromiseConstructor,
  Date: ModelDate,
  SuppressedError,
  DisposableStack,
  AsyncDisposableStack,
};

export const GLOBALS: Readonly<Record<string, unknown>> = {
  ...HOST_GLOBALS,
  ...Object.fromEntries(
    Object.entries(BUFFER_CONSTRUCTORS).map(([name, constructor]) => [
      name,
      meteredConstructor(constructor, 'BYTES_PER_ELEMENT' in constructor ? constructor.BYTES_PER_ELEMENT : 1),
    ]),
  ),
  ...MODEL_CLASSES,
  ...timersModule,
  Function: FunctionStandIn,
  Iterator: IteratorConstructor,
  console: modelConsole,
  process: modelProcess,
  performance: modelPerformance,
  crypto: { randomUUID },
  queueMicrotask,
  structuredClone: cloneValue,
  atob: (text: string): string => atob(text),
  btoa: (text: string): string => btoa(text),
};

/** The names of the global object itself. */
export const GLOBAL_OBJECT_NAMES: readonly string[] = ['globalThis', 'global'];

function createGlobalObject(): Record<PropertyKey, unknown> {
  const global: Record<PropertyKey, unknown> = { ...GLOBALS };
  for (const name of GLOBAL_OBJECT_NAMES) global[name] = global;
  share('model', [global]);
  return global;
}

/** Each run that asks for `globalThis` gets one of its own. */
export function globalObject(): Record<PropertyKey, unknown> {
  return machine.slot(createGlobalObject);
}

function holderOf(name: string | symbol): Record<PropertyKey, unknown> {
  if (!(name in globalObject())) throw new ReferenceError(`${String(name)} is not defined`);
  return globalObject();
}

/** Free variables that can only be looked up as the program runs. */
export const globalScope: object = new Proxy(Object.create(null), {
  get: (_, name) => holderOf(name)[name],
  set: (_, name, value) => Reflect.set(writable(holderOf(name)), name, value),
});
