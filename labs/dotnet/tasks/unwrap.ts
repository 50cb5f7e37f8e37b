import type { Routine } from '../kernel';
import { type Eventually, type RuntimeType, settle } from '../objects';
import { canceled, isCancellation, thrownOutcome } from './outcome';
import { whenCompleted } from './reactions';
import { promisedBy, type TaskObject } from './task';
import { TASK_CLASSES } from './task-classes';

/**
 * A proxy for the task that `outer` gives. Task.Run also treats a cancellation thrown by its delegate
 * itself as an async method would.
 */
export function* unwrap(
  outer: TaskObject,
  resultType: RuntimeType | null,
  api: 'Task.Run' | 'Unwrap',
): Routine<TaskObject> {
  let followed = outer;
  const proxy = promisedBy(api, resultType, () => ({ kind: 'all', of: [followed] }), TASK_CLASSES.unwrap);
  const follow = (): Eventually<unknown> => {
    const outcome = outer.observe();
    if (outcome.kind === 'faulted' && api === 'Task.Run' && isCancellation(outcome.exceptions[0])) {
      return proxy.complete(thrownOutcome(outcome.exceptions[0]));
    }
    if (outcome.kind !== 'succeeded') return proxy.complete(outcome);
    if (outcome.value === null) return proxy.complete(canceled());
    followed = outcome.value as TaskObject;
    return whenCompleted(followed, api, (inner) => proxy.complete(inner.observe()));
  };
  yield* settle(whenCompleted(outer, api, follow));
  return proxy;
}
