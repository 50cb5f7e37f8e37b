import { below, seeded } from '../seeded';
import type { Strategy } from './strategy';

const MOST_CHANGE_POINTS = 3;

/**
 * PCT (Burckhardt, Kothari, Musuvathi and Nagarakatte, 2010). Each actor gets a random priority and the
 * highest runs; at a few random points among the first `horizon`, the running one drops to the bottom.
 * A bug that needs d orderings among n actors is then found with probability at least 1/(n·horizon^(d-1)).
 */
export function priority(seed: number, horizon: number): Strategy {
  const random = seeded(seed, 'order');
  const changePoints: number[] = [];
  for (let left = below(random, MOST_CHANGE_POINTS + 1); left > 0; left--)
    changePoints.push(below(random, horizon));
  const priorities: number[] = [];
  const priorityOf = (actor: number): number => (priorities[actor] ??= random());
  let ordinal = 0;
  let bottom = 0;

  return ({ kind, actors, running }) => {
    const changes = changePoints.includes(ordinal++);
    if (kind === 'stall') return changes ? 1 : 0;
    if (kind === 'order') return below(random, actors.length);
    if (changes && running >= 0) priorities[running] = --bottom;
    let best = 0;
    for (let option = 1; option < actors.length; option++) {
      if (priorityOf(actors[option]) > priorityOf(actors[best])) best = option;
    }
    return best;
  };
}
