import type { Microseconds } from '../../core/trace';
import { MILLISECOND } from './clock';
import type { Timer } from './timer';

/** Node rounds start times to a millisecond and real code takes time, so timers this close can swap. */
export const JITTER: Microseconds = 3 * MILLISECOND;

/** A real timer fires up to about this late, and a timer started from it inherits the lateness. */
const DRIFT_PER_LINK: Microseconds = MILLISECOND;
const MOST_LINKS = 20;

export const MOST_SLACK: Microseconds = JITTER + MOST_LINKS * DRIFT_PER_LINK;

/** How many firings led to `timer` but not to `rival`. Lateness that both inherit cannot reorder them. */
function unsharedLinks(timer: Timer, rival: Timer): number {
  let own = timer.cause;
  let other = rival.cause;
  let links = 0;
  for (let walked = 0; own && own !== other && walked < 2 * MOST_LINKS; walked++) {
    if (other && other.depth > own.depth) {
      other = other.cause;
    } else {
      own = own.cause;
      links++;
    }
  }
  return Math.min(links, MOST_LINKS);
}

/** Whether `timer` falls due before `rival` in every real run. */
export function alwaysBefore(timer: Timer, rival: Timer): boolean {
  if (timer.sequence < rival.sequence && timer.delay <= rival.delay) return true;
  const lead = rival.due - timer.due;
  return lead > JITTER && lead > JITTER + unsharedLinks(timer, rival) * DRIFT_PER_LINK;
}
