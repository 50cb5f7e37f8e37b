import type { ChoicePoint } from '../../core/choices';
import { below, seeded } from '../seeded';
import type { Strategy } from './strategy';

/** A line of the program together with whether the choice there is a stall. */
export function placeOf({ kind, site = 0 }: ChoicePoint): number {
  return Math.max(site, 0) * 2 + (kind === 'stall' ? 1 : 0);
}

/**
 * Holds back whichever actor makes the given visit to one place, for as long as the model allows.
 * Aiming at places, not at steps, gives a line that runs once the same chance as one in a hot loop,
 * and the narrow window of a lost wake-up is usually on such a line.
 */
export function ambush(seed: number, place: number, visit: number): Strategy {
  const random = seeded(seed, 'order');
  const noise = random() < 0.5 ? 0 : 0.1;
  let visits = 0;
  let held = -1;

  return (point) => {
    const { kind, actors } = point;
    if (visits <= visit && placeOf(point) === place && visits++ === visit) {
      if (kind !== 'thread') return 1;
      held = point.running;
    }
    if (kind === 'stall') return 0;
    const option = noise > 0 && random() < noise ? below(random, actors.length) : 0;
    return kind === 'thread' && actors[option] === held ? (option + 1) % actors.length : option;
  };
}
