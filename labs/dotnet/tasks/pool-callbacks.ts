import { machine, type Routine, shown, type Timer } from '../kernel';
import { type Eventually, settle } from '../objects';
import type { Lease } from './leaks';

type Callback = () => Eventually<unknown>;

function* runShown(api: string, callback: Callback): Routine {
  yield shown(api, settle(callback()));
}

/** Has a pool thread run a step of the library call `api`, in a frame of that name. */
export function queueCallback(api: string, why: string, callback: Callback, where: 'local' | 'global'): void {
  const describe = (): string => `the next step of \`${api}\``;
  machine.pool.queue({ describe, run: () => runShown(api, callback), why }, where);
}

export function startPoolTimer(
  api: string,
  milliseconds: number,
  why: string,
  callback: Callback,
  lease: Lease | null = null,
): Timer {
  return machine.timers.start(api, milliseconds, () => {
    lease?.expire();
    queueCallback(api, why, callback, 'global');
  });
}
