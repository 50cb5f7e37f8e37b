import { exhaustive, type Coverage } from './exhaustive';
import { randomPlan } from './plan';
import type { Progress } from './reports';
import { below, seeded } from './seeded';
import { Survey } from './survey';
import { runTrial, type Rig, type Trial } from './trial';

export const DEFAULT_SCHEDULES = 1000;
export const MOST_SCHEDULES = 10_000_000;
export const MOST_SEED = 2 ** 32 - 1;

/** A search of a very long program ends early. Counting steps, not time, ends it alike on every host. */
const STEPS_PER_SCHEDULE = 100_000;

/** The first few sampled runs, and every so often after, are watched to learn where the choice points are. */
const SURVEYED = { first: 4, every: 32 };

export interface SearchOptions {
  readonly schedules?: number;
  readonly seed?: number;
  readonly onProgress?: (progress: Progress) => void;
}

export interface SearchEnd {
  readonly schedules: number;
  readonly coverage: Coverage;
  readonly cutShort: boolean;
}

function* sampled(rig: Rig, seed: number): Generator<Trial, never> {
  const random = seeded(seed, 'plans');
  const survey = new Survey();
  for (let turn = 0; ; turn++) {
    const planSeed = below(random, 2 ** 20);
    if (turn < SURVEYED.first || turn % SURVEYED.every === 0) yield survey.run(rig, randomPlan(planSeed));
    else if (turn % 4 === 0) yield runTrial(rig, randomPlan(planSeed));
    else if (turn % 4 === 2) yield runTrial(rig, survey.priorityPlan(planSeed));
    else yield runTrial(rig, survey.ambushPlan(planSeed, random));
  }
}

/**
 * Shows `visit` one run after another until it returns true: the likeliest first, then all that are near
 * it if there are few enough, then a mix of random walks, priority schedules and ambushes.
 */
export function search(rig: Rig, options: SearchOptions, visit: (trial: Trial) => boolean): SearchEnd {
  const { schedules: total = DEFAULT_SCHEDULES, seed = 0, onProgress } = options;
  let coverage: Coverage = null;
  function* trials(): Generator<Trial, never> {
    coverage = yield* exhaustive(rig, Math.ceil(total / 2));
    return yield* sampled(rig, seed);
  }

  let schedules = 0;
  let stepsLeft = Math.max(total, DEFAULT_SCHEDULES) * STEPS_PER_SCHEDULE;
  for (const trial of trials()) {
    schedules++;
    onProgress?.({ done: schedules, total });
    stepsLeft -= trial.result.steps;
    if (visit(trial) || schedules >= total || stepsLeft <= 0) break;
  }
  return { schedules, coverage, cutShort: stepsLeft <= 0 && schedules < total };
}

/** Searches for a failure that `wanted` accepts. */
export function findFailure(
  rig: Rig,
  options: SearchOptions,
  wanted: (trial: Trial) => boolean,
): { found: Trial | null; schedules: number } {
  let found: Trial | null = null;
  const { schedules } = search(rig, options, (trial) => {
    if (trial.failure && wanted(trial)) found = trial;
    return found !== null;
  });
  return { found, schedules };
}
