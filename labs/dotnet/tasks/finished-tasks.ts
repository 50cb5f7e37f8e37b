import { RunLocal, type Waitable } from '../kernel';
import { argumentOutOfRange, type ExceptionObject, type RuntimeType, intType } from '../objects';
import type { TokenObject } from './cancellation/token';
import { canceled, DONE, faulted, type Outcome, succeeded } from './outcome';
import { type Origin, TaskObject } from './task';
import { TASK_CLASSES } from './task-classes';

const FINISHED: Waitable = {
  describe: () => 'a task',
  dependence: () => ({ kind: 'time' }),
};

export function finishedTask(resultType: RuntimeType | null, outcome: Outcome): TaskObject {
  const task = new TaskObject(resultType, FINISHED);
  task.settle(outcome);
  return task;
}

const COMPLETED: Origin = { ...FINISHED, taskClass: TASK_CLASSES.completed };

const completed = new RunLocal(() => Object.assign(finishedTask(null, DONE), { origin: COMPLETED }));
const cached = new RunLocal(() => new Map<RuntimeType, Map<unknown, TaskObject>>());

/** .NET keeps one task for each of these results, so two calls can give the very same task. */
export function isCachedResult(resultType: RuntimeType, value: unknown): boolean {
  if (typeof value !== 'number') return value === null || value === 0n || typeof value === 'boolean';
  return Object.is(value, 0) || (resultType === intType && value >= -1 && value <= 8);
}

export function completedTask(): TaskObject {
  return completed.value;
}

export function taskFromResult(resultType: RuntimeType, value: unknown): TaskObject {
  if (!isCachedResult(resultType, value)) return finishedTask(resultType, succeeded(value));
  const byValue = cached.value.get(resultType) ?? new Map<unknown, TaskObject>();
  const task = byValue.get(value) ?? finishedTask(resultType, succeeded(value));
  cached.value.set(resultType, byValue.set(value, task));
  return task;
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
