import { LIMITS } from '../core/limits';
import type { ExploreReport } from './reports';
import { DEFAULT_SCHEDULES, search, type SearchOptions } from './search';
import { shrink } from './shrink';
import { reportOf, type Rig, type Trial } from './trial';

/** Shrinking costs up to a few hundred runs, so only the outcomes that a person will open first get it. */
const SHRUNK_OUTCOMES = 5;

/** Every outcome keeps its output, so a program that prints much, and differently each time, ends a search early. */
const MOST_KEPT_CHARACTERS = 20 * LIMITS.output.most;

/** Messages quote times and thread names, which differ between runs that a person would call the same. */
function outcomeKey({ result, failure }: Trial): string {
  const ending = failure ? `${failure.kind} ${failure.code} ${failure.at?.file} ${failure.at?.line}` : '';
  // Beside a failure, warnings are mostly its side effects.
  const warned = failure
    ? []
    : [...new Set(result.warnings.map(({ kind, code }) => `${kind} ${code}`))].sort();
  return `${ending}${warned.join()}\n${result.output}`;
}

export function explore(rig: Rig, options: SearchOptions = {}): ExploreReport {
  const groups = new Map<string, { simplest: Trial; count: number }>();
  let kept = 0;
  const end = search(rig, options, (trial) => {
    const key = outcomeKey(trial);
    const group = groups.get(key) ?? { simplest: trial, count: 0 };
    if (group.count++ === 0) {
      groups.set(key, group);
      kept += key.length;
    }
    if (trial.switches < group.simplest.switches) group.simplest = trial;
    return kept > MOST_KEPT_CHARACTERS;
  });

  let shrinksLeft = SHRUNK_OUTCOMES;
  const outcomes = [...groups]
    .sort(([, a], [, b]) => b.count - a.count)
    .map(([key, { simplest, count }]) => {
      const worthShrinking = simplest.failure !== null && shrinksLeft-- > 0;
      const shown = worthShrinking ? shrink(rig, simplest, (trial) => outcomeKey(trial) === key) : simplest;
      const { output, failure, warnings, schedule } = reportOf(rig, shown);
      return { output, failure, warnings, count, schedule };
    });
  return { ...end, cutShort: end.schedules < (options.schedules ?? DEFAULT_SCHEDULES), outcomes };
}
