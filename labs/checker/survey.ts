import type { Plan } from './plan';
import { below, type Fraction } from './seeded';
import { placeOf } from './strategies/ambush';
import { runTrial, type Rig, type Trial } from './trial';

/** What runs have shown of a program's choice points, from which later runs are planned. */
export class Survey {
  /** The most visits that each place has had in one run. */
  private readonly visits = new Map<number, number>();
  private readonly places: number[] = [];
  private nextPlace = 0;
  private longestRun = 1;

  run(rig: Rig, plan: Plan): Trial {
    const visits = new Map<number, number>();
    const trial = runTrial(rig, plan, {
      watch: (point) => {
        const place = placeOf(point);
        visits.set(place, (visits.get(place) ?? 0) + 1);
      },
    });
    for (const [place, count] of visits) {
      const most = this.visits.get(place);
      if (most === undefined) this.places.push(place);
      this.visits.set(place, Math.max(most ?? 0, count));
    }
    this.longestRun = Math.max(this.longestRun, trial.choicePoints);
    return trial;
  }

  priorityPlan(seed: number): Plan {
    return { strategy: 'priority', seed, parameters: [this.longestRun] };
  }

  /** Takes the places in turn, so that each is tried as often as any other. */
  ambushPlan(seed: number, random: Fraction): Plan {
    const place = this.places[this.nextPlace++ % this.places.length] ?? 0;
    return { strategy: 'ambush', seed, parameters: [place, below(random, this.visits.get(place) ?? 1)] };
  }
}
