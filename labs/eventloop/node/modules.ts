import type { InspectOptions } from 'node-inspect-extracted';
import type { Exports } from '../image';
import { recordOf } from '../promises/promise';
import { isAsyncFunction } from '../realm/function-constructors';
import { refuse, writable } from '../realm/shared-objects';
import { assertModule, strictAssertModule } from './assert';
import { AsyncLocalStorage, AsyncResource } from './async-hooks';
import { isDeepEqual } from './deep-equal';
import { requireCallback } from './errors';
import { eventsModule } from './events';
import { format, inspect, INSPECT } from './inspect';
import { modelProcess } from './process';
import { callbackify, promisify, PROMISIFY } from './promisify';
import { randomInt, randomUUID } from './random';
import { modelPerformance } from './time';
import { timersModule } from './timers';
import { timersPromisesModule } from './timers-promises';

function inherits(derived: unknown, base: unknown): void {
  const constructor = writable(requireCallback(derived, 'ctor'));
  const { prototype } = requireCallback(base, 'superCtor');
  Object.defineProperty(constructor, 'super_', { value: base, writable: true, configurable: true });
  Object.setPrototypeOf(writable(constructor.prototype), prototype);
}

/** The compiler checks a module's members, but not those of an object inside it. */
const types = new Proxy(
  { isPromise: (value: unknown): boolean => recordOf(value) !== null, isAsyncFunction },
  {
    get: (known, key) =>
      typeof key === 'string' && key.startsWith('is') && !(key in known)
        ? refuse(`util.types.${key}`)
        : Reflect.get(known, key),
  },
);

const utilModule = {
  format,
  inspect: Object.assign(
    (value: unknown, options?: InspectOptions | boolean, depth: number | null = 2): string =>
      inspect(value, typeof options === 'object' ? options : { showHidden: !!options, depth }),
    { custom: INSPECT },
  ),
  promisify: Object.assign(promisify, { custom: PROMISIFY }),
  callbackify,
  inherits,
  types,
  isDeepStrictEqual: (actual: unknown, expected: unknown): boolean => isDeepEqual(actual, expected, true),
};

/** Node's modules that a program may import, with or without `node:`. Each value is the default export. */
export const BUILTIN_MODULES: ReadonlyMap<string, object> = new Map<string, object>([
  ['assert', assertModule],
  ['assert/strict', strictAssertModule],
  ['async_hooks', { AsyncLocalStorage, AsyncResource }],
  ['crypto', { randomInt, randomUUID }],
  ['events', eventsModule],
  ['perf_hooks', { performance: modelPerformance }],
  ['process', modelProcess],
  ['timers', timersModule],
  ['timers/promises', timersPromisesModule],
  ['util', utilModule],
]);

const EXPORTS = new Map(
  [...BUILTIN_MODULES].map(([name, module]): [string, Exports] => {
    const named = Object.keys(module).map((key) => [key, (): unknown => Reflect.get(module, key)]);
    return [name, { ...Object.fromEntries(named), default: () => module }];
  }),
);

export function builtinExports(name: string): Exports {
  return EXPORTS.get(name) ?? {};
}
