import type { Routine } from '../../kernel';
import { boolType, type Eventually, exception, required } from '../../objects';
import type { TimeSpan } from '../../system/time-span';
import { waitOne, type WaitHandleObject } from '../../threading/wait-handle';
import { whenSignalled } from '../apm/wait-handles';
import { libraryAsync } from '../awaiting/async-method';
import { awaitDetached } from '../awaiting/awaitable';
import { CancellationSource } from '../cancellation/source';
import type { TokenObject } from '../cancellation/token';
import { whenAny } from '../combinators';
import { delay } from '../delay';
import { canceledTask, taskFromResult } from '../finished-tasks';
import { canceled, DONE, succeeded } from '../outcome';
import { promisedBy, TASK, TaskObject } from '../task';
import { timerLength } from '../timeouts';

function* raceTimeout(given: TaskObject | null, timeout: TimeSpan, api: string): Routine<unknown> {
  const task = required(given, 'task');
  const stop = new CancellationSource();
  const deadline = delay(timerLength(timeout, 'delay'), stop.token, api);
  if ((yield* awaitDetached(whenAny([task, deadline], TASK, api))) === deadline)
    throw exception('TimeoutException');
  yield* stop.cancel(api);
  return task.resultForAwait();
}

/** The task goes on after a timeout. If it wins, the timer is stopped. */
export function withTimeout(given: TaskObject | null, timeout: TimeSpan): Routine<TaskObject> {
  const api = 'WithTimeout';
  return libraryAsync(api, given?.resultType ?? null, raceTimeout(given, timeout, api));
}

function* raceSignal(
  task: TaskObject,
  signal: TaskObject,
  api: string,
  ended: (winner: unknown) => void,
): Routine<unknown> {
  ended(yield* awaitDetached(whenAny([task, signal], TASK, api)));
  return task.resultForAwait();
}

/** Cancelling abandons the wait, not the task. */
export function withCancellation(given: TaskObject | null, token: TokenObject): Eventually<TaskObject> {
  const api = 'WithCancellation';
  const task = required(given, 'task');
  const { source } = token;
  if (!source || task.isCompleted) return task;
  if (token.isCancellationRequested) return canceledTask(task.resultType, token);
  const signal = new TaskObject(null, source);
  const subscription = token.onCancel(() => signal.complete(DONE));
  const race = raceSignal(task, signal, api, (winner) => {
    subscription.unregister();
    if (winner !== task) token.throwIfCancellationRequested();
  });
  return libraryAsync(api, task.resultType, race);
}

/** The first look at the handle already consumes an auto-reset signal, and comes before the token is read. */
export function* toTask(
  given: WaitHandleObject | null,
  timeout: number,
  token: TokenObject,
): Routine<TaskObject> {
  const api = 'ToTask';
  const handle = required(given, 'handle');
  const isSet = yield* waitOne(handle, 0);
  if (isSet || timeout === 0) return taskFromResult(boolType, isSet);
  token.throwIfCancellationRequested();
  const task = promisedBy(api, boolType, () =>
    timeout > 0 ? { kind: 'time' } : { kind: 'all', of: [handle] },
  );
  const wait = whenSignalled(api, handle, timeout, (timedOut) => task.complete(succeeded(!timedOut)));
  const subscription = token.onCancel(() => task.complete(canceled(token)));
  task.cleanUpWith(() => {
    wait.unregister();
    subscription.unregister();
  });
  return task;
}
