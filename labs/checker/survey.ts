import type { Plan } from './plan';
import { below, type Fraction } from './seeded';
import { placeOf } from './strategies/ambush';
import { runTrial, type Rig, type Trial } from './trial';

/**
 * What runs have shown of a program's choice points, from which later runs are planned. Plans take their
 * measure from any one surveyed run, since going by the longest would let one rare, huge run blunt them all.
 */
export class Survey {
  /** How many visits each place had, in each run that reached it. */
  private readonly visits = new Map<number, number[]>();
  private readonly places: number[] = [];
  private readonly lengths: number[] = [];
  private ambushes = 0;

  run(rig: Rig, plan: Plan): Trial {
    const visits = new Map<number, number>();
    const trial = runTrial(rig, plan, {
      watch: (point) => {
        const place = placeOf(point);
        visits.set(place, (visits.get(place) ?? 0) + 1);
      },
    });
    for (const [place, count] of visits) {
      const counts = this.visits.get(place);
      if (counts) {
        counts.push(count);
      } else {
        this.places.push(place);
        this.visits.set(place, [count]);
      }
    }
    this.lengths.push(Math.max(trial.choicePoints, 1));
    return trial;
  }

  priorityPlan(seed: number): Plan {
    return { strategy: 'priority', seed, parameters: [this.lengths[seed % this.lengths.length] ?? 1] };
  }

  /** Takes the places in turn, so that each is tried as often as any other. */
  ambushPlan(seed: number, random: Fraction): Plan {
    const place = this.places[this.ambushes++ % this.places.length] ?? 0;
    const counts = this.visits.get(place) ?? [1];
    return { strategy: 'ambush', seed, parameters: [place, below(random, counts[seed % counts.length])] };
  }
}
