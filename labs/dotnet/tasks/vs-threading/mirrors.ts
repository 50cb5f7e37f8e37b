import type { Routine } from '../../kernel';
import {
  type DelegateObject,
  defaultValue,
  type Eventually,
  invoke,
  required,
  type RuntimeType,
  settle,
} from '../../objects';
import type { TokenObject } from '../cancellation/token';
import type { CompletionSource } from '../completion-source';
import { Continuing, Creation } from '../options';
import { canceled, type Outcome, succeeded } from '../outcome';
import { continueWith } from '../scheduling/continue-with';
import { attachIfAsked } from '../scheduling/delegate-task';
import { promisedBy, type TaskObject } from '../task';

interface Result {
  readonly T: RuntimeType;
}

/** Every exception is kept, but a cancellation loses its token. */
function copyOf(task: TaskObject): Outcome {
  const outcome = task.observe();
  return outcome.kind === 'canceled' ? canceled() : outcome;
}

/** At once if the task has finished, and otherwise by an ExecuteSynchronously continuation. */
export function* afterwards(task: TaskObject, api: string, body: () => Eventually<unknown>): Routine {
  if (task.isCompleted) yield* settle(body());
  else yield* continueWith(task, { api, body, options: Continuing.ExecuteSynchronously });
}

export function applyResult(
  given: TaskObject | null,
  tcs: CompletionSource | null,
  blank?: { value: unknown },
): Routine {
  const api = 'ApplyResultTo';
  const [task, target] = [required(given, 'task'), required(tcs, 'tcs')];
  return afterwards(task, api, () => {
    const outcome = copyOf(task);
    return target.trySet(api, blank && outcome.kind === 'succeeded' ? succeeded(blank.value) : outcome);
  });
}

export function applyCompletion(
  task: TaskObject | null,
  tcs: CompletionSource | null,
  { T }: Result,
): Routine {
  return applyResult(task, tcs, { value: defaultValue(T) });
}

export function* attachToParent(given: TaskObject | null): Routine<TaskObject> {
  const api = 'AttachToParent';
  const task = required(given, 'task');
  const copy = promisedBy(api, task.resultType, () => ({ kind: 'all', of: [task] }));
  copy.options = Creation.AttachedToParent;
  attachIfAsked(copy);
  yield* afterwards(task, api, () => copy.complete(copyOf(task)));
  return copy;
}

/** The callback is always queued to the pool, even for a finished task. */
export function* toApm(
  given: TaskObject | null,
  callback: DelegateObject | null,
  state: unknown,
): Routine<TaskObject> {
  const api = 'ToApm';
  const task = required(given, 'task');
  const needsCopy = task.asyncState !== state;
  const result = needsCopy ? promisedBy(api, task.resultType, () => ({ kind: 'all', of: [task] })) : task;
  result.asyncState = state;
  function* body(): Routine {
    if (needsCopy) yield* result.complete(copyOf(task));
    if (callback) yield* invoke(callback, result);
  }
  if (needsCopy || callback) yield* continueWith(task, { api, body });
  return result;
}

/** Mirrors success and failure. On cancellation it asks for a replacement, and only `ultimate` cancels it. */
export function* followToCompletion(
  taskToFollow: DelegateObject | null,
  ultimate: TokenObject,
  follower: CompletionSource | null,
  { T }: Result,
): Routine<TaskObject> {
  const api = 'FollowCancelableTaskToCompletion';
  const latest = required(taskToFollow, 'taskToFollow');
  let followed: TaskObject | null = null;
  const result: TaskObject =
    follower?.task ??
    promisedBy(api, T, () =>
      followed && followed.status !== 'Canceled'
        ? { kind: 'all', of: [followed] }
        : {
            kind: 'nobody',
            because: 'but the task that it followed was cancelled before a replacement was in place',
          },
    );
  function* follow(): Routine {
    const task = required(yield* invoke<TaskObject | null>(latest), 'currentTask');
    if (task === followed) return;
    followed = task;
    const body = (): Routine<unknown> =>
      task.status === 'Canceled' ? follow() : result.complete(task.observe());
    yield* continueWith(task, { api, body, options: Continuing.ExecuteSynchronously });
  }
  if (ultimate.isCancellationRequested) yield* result.complete(canceled(ultimate));
  const subscription = ultimate.onCancel(() => result.complete(canceled(ultimate)));
  result.cleanUpWith(() => void subscription.unregister());
  yield* follow();
  return result;
}
