import { below, seeded } from '../seeded';
import type { Strategy } from './strategy';

/** Some bugs need constant switching, and others need one thread to get a long way ahead. */
const SWITCH_RATES = [1, 0.5, 0.15, 0.04];

/** A random walk, at a rate of switching that the seed picks. */
export function randomWalk(seed: number): Strategy {
  const random = seeded(seed, 'order');
  const switchRate = SWITCH_RATES[below(random, SWITCH_RATES.length)];
  const stallRate = random() < 0.5 ? 0 : 0.1 ** (1 + 2 * random());
  return ({ kind, actors, running }) => {
    if (kind === 'stall') return random() < stallRate ? 1 : 0;
    if (kind === 'thread' && random() >= switchRate && actors.includes(running))
      return actors.indexOf(running);
    return below(random, actors.length);
  };
}
