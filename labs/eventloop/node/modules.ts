import type { InspectOptions } from 'node-inspect-extracted';
import type { Exports } from '../image';
import { assertModule, strictAssertModule } from './assert';
import { isDeepEqual } from './deep-equal';
import { eventsModule } from './events';
import { format, inspect, INSPECT } from './inspect';
import { modelProcess } from './process';
import { callbackify, promisify, PROMISIFY } from './promisify';
import { modelPerformance } from './time';
import { timersModule } from './timers';
import { timersPromisesModule } from './timers-promises';

const utilModule = {
  format,
  inspect: Object.assign(
    (value: unknown, options?: InspectOptions | boolean, depth: number | null = 2): string =>
      inspect(value, typeof options === 'object' ? options : { showHidden: !!options, depth }),
    { custom: INSPECT },
  ),
  promisify: Object.assign(promisify, { custom: PROMISIFY }),
  callbackify,
  isDeepStrictEqual: (actual: unknown, expected: unknown): boolean => isDeepEqual(actual, expected, true),
};

/** Node's modules that a program may import, with or without `node:`. Each value is the default export. */
export const BUILTIN_MODULES: ReadonlyMap<string, object> = new Map<string, object>([
  ['assert', assertModule],
  ['assert/strict', strictAssertModule],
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
