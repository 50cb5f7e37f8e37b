import type { Exports } from '../image';
import { assertModule, strictAssertModule } from './assert';
import { eventsModule } from './events';
import { modelProcess } from './process';
import { modelPerformance } from './time';
import { timersModule } from './timers';
import { timersPromisesModule } from './timers-promises';
import { utilModule } from './util';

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
