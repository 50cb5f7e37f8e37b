import { type Waitable, RunLocal } from '../../kernel';
import type { Eventually } from '../../objects';
import { type EventObject, manualResetEvent } from '../../threading/events';
import { RegisteredWait } from '../../threading/thread-pool';
import type { WaitHandleObject, WaitLease } from '../../threading/wait-handle';
import type { CancellationSource } from '../cancellation/source';
import type { TokenObject } from '../cancellation/token';
import { leaseRegistration } from '../leaks';
import { queueCallback } from '../pool-callbacks';
import type { TaskObject } from '../task';

const handles = new RunLocal(() => new WeakMap<object, EventObject>());

/** An event that only its owner sets, so a wait on it is really a wait on the owner. */
function handleOf(owner: Waitable, isSet: boolean, onSet: (signal: () => void) => void): EventObject {
  const known = handles.value.get(owner);
  if (known) return known;
  const handle = manualResetEvent(isSet);
  Object.assign(handle, {
    describe: () => `the wait handle of ${owner.describe()}`,
    dependence: () => ({ kind: 'all', of: [owner] }),
  } satisfies Waitable);
  handles.value.set(owner, handle);
  if (!isSet) onSet(() => void (handle.disposed || handle.signal()));
  return handle;
}

/** It is signalled before the task's continuations run. */
export function asyncWaitHandle(task: TaskObject): EventObject {
  return handleOf(task, task.isCompleted, (signal) => task.cleanUpWith(signal));
}

function leaseWaitOnToken(source: CancellationSource): WaitLease {
  const lease = leaseRegistration(source, 'ThreadPool.RegisterWaitForSingleObject');
  let tally = source.countAsLeft();
  const remove = (): void => {
    if (tally) tally.count--;
    tally = null;
  };
  return {
    giveBack() {
      lease?.giveBack();
      remove();
    },
    expire() {
      lease?.expire();
      remove();
    },
  };
}

export function tokenWaitHandle({ source }: TokenObject): EventObject {
  if (!source) return manualResetEvent(false);
  source.throwIfDisposed();
  const handle = handleOf(source, source.isRequested, (signal) => (source.signalHandle = signal));
  handle.leaseWait ??= leaseWaitOnToken.bind(null, source);
  return handle;
}

/** Calls back on a pool thread once the handle is signalled or the time is up, holding no thread meanwhile. */
export function whenSignalled(
  api: string,
  handle: WaitHandleObject,
  timeout: number,
  callback: (timedOut: boolean) => Eventually<unknown>,
): RegisteredWait {
  const why = 'The pool watches the handle, and hands the news to one of its threads.';
  return new RegisteredWait(handle, timeout, false, (timedOut) => {
    queueCallback(api, why, () => callback(timedOut), 'global');
  });
}
