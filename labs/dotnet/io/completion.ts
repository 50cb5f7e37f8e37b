import type { Routine } from '../kernel';
import { type Eventually, type RuntimeType, caught, settle } from '../objects';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { canceledTask, completedTask, taskFromException, taskFromResult } from '../tasks/finished-tasks';
import type { TaskObject } from '../tasks/task';

/** An "async" method that does all its work before it returns, and puts any exception in the task. */
export function* completeAtOnce(
  resultType: RuntimeType | null,
  work: () => Eventually<unknown>,
  token: TokenObject = NO_TOKEN,
): Routine<TaskObject> {
  if (token.isCancellationRequested) return canceledTask(resultType, token);
  try {
    const result = yield* settle(work());
    return resultType ? taskFromResult(resultType, result) : completedTask();
  } catch (thrown) {
    return taskFromException(resultType, caught(thrown));
  }
}
