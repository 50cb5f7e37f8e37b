import { RunLocal, type Waitable } from '../kernel';
import { argumentOutOfRange, type ExceptionObject, type RuntimeType } from '../objects';
import type { TokenObject } from './cancellation/token';
import { canceled, DONE, faulted, type Outcome, succeeded } from './outcome';
import { TaskObject } from './task';

const FINISHED: Waitable = {
  describe: () => 'a task',
  dependence: () => ({ kind: 'time' }),
};

export function finishedTask(resultType: RuntimeType | null, outcome: Outcome): TaskObject {
  const task = new TaskObject(resultType, FINISHED);
  task.settle(outcome);
  return task;
}

const completed = new RunLocal(() => finishedTask(null, DONE));

export function completedTask(): TaskObject {
  return completed.value;
}

export function taskFromResult(resultType: RuntimeType, value: unknown): TaskObject {
  return finishedTask(resultType, succeeded(value));
}

export function taskFromException(resultType: RuntimeType | null, exception: ExceptionObject): TaskObject {
  return finishedTask(resultType, faulted([exception]));
}

export function canceledTask(resultType: RuntimeType | null, token: TokenObject): TaskObject {
  return finishedTask(resultType, canceled(token));
}

/** Task.FromCanceled, which insists on a token that has been cancelled. */
export function alreadyCanceledTask(
  token: TokenObject,
  types?: { readonly TResult: RuntimeType },
): TaskObject {
  if (!token.isCancellationRequested) throw argumentOutOfRange('cancellationToken');
  return canceledTask(types?.TResult ?? null, token);
}
