import { LIKELIEST } from './plan';
import type { ExploreReport } from './reports';
import { replay } from './strategies/replay';
import { runTrial, type Rig, type Trial } from './trial';

export type Coverage = ExploreReport['coverage'];

/**
 * Runs every schedule with no departure from the likeliest, then every one with one departure, then two
 * (delay bounding), for as long as a whole level fits in the budget. Returns the bound that it reached.
 * Values from Random cannot be listed, so a program that draws one has no coverage.
 */
export function* exhaustive(rig: Rig, budget: number): Generator<Trial, Coverage> {
  let level: (readonly number[])[] = [[]];
  let room = budget - 1;

  for (let switches = 0; ; switches++) {
    const next: (readonly number[])[] = [];
    for (const departures of level) {
      const decide = replay(departures);
      let departuresLeft = switches;
      let passed = 0;
      const trial = runTrial(rig, LIKELIEST, {
        strategy: (point) => {
          const option = decide(point);
          if (departuresLeft > 0) {
            if (option > 0) departuresLeft--;
            return option;
          }
          for (let other = 1; other < point.actors.length && next.length <= room; other++) {
            next.push([...departures, passed, other]);
          }
          passed++;
          return option;
        },
      });
      yield trial;
      if (trial.drew) return null;
    }
    if (next.length === 0) return { switches, all: true };
    if (next.length > room) return switches > 0 ? { switches, all: false } : null;
    room -= next.length;
    level = next;
  }
}
