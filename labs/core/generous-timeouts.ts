import type { RunSettings } from './program';
import type { TimerQueue } from './timer-queue';
import type { Microseconds } from './trace';

/**
 * Whether a long stall must end now, because the next jump of the clock would leave one of the learner's
 * generous timeouts less than half of its time. A sleep gains nothing by this: it runs out whether or not
 * the stall goes on, and the lab's rule against `elapsed` then fails the run.
 */
export function nearsGenerousTimeout<Timer extends { readonly delay: Microseconds }>(
  { generousTimeoutMilliseconds }: RunSettings,
  timers: TimerQueue<Timer>,
  isLearners: (timer: Timer) => boolean,
): boolean {
  const next = timers.earliest();
  if (generousTimeoutMilliseconds === undefined || !next) return false;
  return timers.pending.some(
    ({ due, payload }) =>
      payload.delay >= generousTimeoutMilliseconds * 1000 &&
      due - next.due < payload.delay / 2 &&
      isLearners(payload),
  );
}
