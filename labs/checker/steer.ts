import { PAUSE } from '../core/choices';
import { LIKELIEST } from './plan';
import type { SteerReport } from './reports';
import type { Strategy } from './strategies/strategy';
import { reportOf, runTrial, type Rig } from './trial';

/** Runs as far as a person's picks go, and says what they can pick next. */
export function steer(rig: Rig, picks: readonly number[], finish: boolean): SteerReport {
  let options: string[] | null = null;
  let taken = 0;
  const strategy: Strategy = (point) => {
    if (taken < picks.length) return Math.min(Math.max(picks[taken++], 0), point.actors.length - 1);
    if (finish) return 0;
    options = point.actors.map((_, option) => point.describe(option));
    return PAUSE;
  };
  // Rules judge whole runs, and a paused one has not had the chance to keep them.
  const judge: Rig['judge'] = (result) => (options ? null : rig.judge(result));
  const trial = runTrial({ ...rig, judge }, LIKELIEST, { strategy, trace: true });
  return { run: reportOf(rig, trial), options };
}
