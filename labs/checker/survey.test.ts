import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../core/program';
import { randomPlan } from './plan';
import { seeded } from './seeded';
import { Survey } from './survey';

/** A program that offers one choice this many times. */
function rigOfLength(length) {
  const run = ({ pick }) => {
    for (let i = 0; i < length; i++) pick({ kind: 'thread', actors: [0, 1], running: 0, site: 1 });
    return {};
  };
  return { program: { run }, settings: DEFAULT_SETTINGS, judge: () => null };
}

test('one huge run sizes only its share of the later plans', () => {
  const survey = new Survey();
  for (const length of [5, 5, 5000, 5]) survey.run(rigOfLength(length), randomPlan(1));
  const random = seeded(0, 'plans');
  const seeds = Array.from({ length: 100 }, (_, seed) => seed);

  const horizons = seeds.map((seed) => survey.priorityPlan(seed).parameters[0]);
  const visits = seeds.map((seed) => survey.ambushPlan(seed, random).parameters[1]);
  expect(horizons.filter((horizon) => horizon === 5)).toHaveLength(75);
  expect(visits.filter((visit) => visit < 5).length).toBeGreaterThanOrEqual(75);
  expect(Math.max(...visits)).toBeGreaterThan(1000);
});
