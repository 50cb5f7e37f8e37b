import { machine, type Routine, shown, type Timer } from '../kernel';
import type { Lease } from './leaks';
import { callingSite, describeCall } from './wording';

/** A timer whose callback runs on a pool thread, inside a library frame named after `api`. */
export function startPoolTimer(
  api: string,
  milliseconds: number,
  why: string,
  callback: () => Routine<unknown>,
  lease: Lease | null = null,
): Timer {
  const site = callingSite();
  function* run(): Routine {
    yield shown(api, callback());
  }
  return machine.timers.start(api, milliseconds, () => {
    lease?.expire();
    machine.pool.queue({ describe: () => `the end of ${describeCall(api, site)}`, run, why }, 'global');
  });
}
