import type { Microseconds } from '../../core/trace';
import { machine } from '../kernel';

/** Longer than the model holds back a thread that is ready to run. */
const GRACE: Microseconds = 20_000;

/** Whether code that was set off at the given time, such as a clean-up, has surely had its turn. */
export function hasHadTimeSince(time: Microseconds): boolean {
  const { scheduler, startedPool, now, ended } = machine;
  if (scheduler.stalled) return false;
  if (now - time > GRACE && !machine.settings.longStalls) return true;
  return (ended || machine.timers.firing !== null) && scheduler.ready.length === 0 && !startedPool?.pending;
}
