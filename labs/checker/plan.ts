import { ambush } from './strategies/ambush';
import { priority } from './strategies/priority';
import { randomWalk } from './strategies/random';
import { replay } from './strategies/replay';
import type { Strategy } from './strategies/strategy';

/** Schedule strings store an index into this list, so it only ever grows at its end. */
export const STRATEGY_NAMES = ['replay', 'random', 'priority', 'ambush'] as const;

/** All the choices of a run, as a few numbers. */
export interface Plan {
  readonly strategy: (typeof STRATEGY_NAMES)[number];
  /** Seeds the strategy, and the values that Random and Math.random return. */
  readonly seed: number;
  readonly parameters: readonly number[];
}

export const LIKELIEST: Plan = { strategy: 'replay', seed: 0, parameters: [] };

export function randomPlan(seed: number): Plan {
  return { strategy: 'random', seed, parameters: [] };
}

export function strategyOf({ strategy, seed, parameters }: Plan): Strategy {
  switch (strategy) {
    case 'replay':
      return replay(parameters);
    case 'random':
      return randomWalk(seed);
    case 'priority':
      return priority(seed, parameters[0]);
    case 'ambush':
      return ambush(seed, parameters[0], parameters[1]);
  }
}
