import type { Routine } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import {
  argumentException,
  type DelegateObject,
  DotnetObject,
  hiddenType,
  required,
  type RuntimeType,
  settle,
  virtualMember,
} from '../../objects';
import type { WaitHandleObject } from '../../threading/wait-handle';
import { callbackRest, TaskAwait } from '../awaiting/awaitable';
import { Awaiting, TASKS } from '../options';
import { type TaskObject, taskType } from '../task';
import { waitForResult } from '../waiting';
import { asyncWaitHandle } from './wait-handles';

export const IS_COMPLETED = virtualMember<boolean>('IAsyncResult', 'IsCompleted');
export const COMPLETED_SYNCHRONOUSLY = virtualMember<boolean>('IAsyncResult', 'CompletedSynchronously');
export const ASYNC_WAIT_HANDLE = virtualMember<WaitHandleObject>('IAsyncResult', 'AsyncWaitHandle');

const TASK_RESULT = hiddenType(TASKS, 'class TaskAsyncResult : IAsyncResult', {
  'object? AsyncState { get; }': (self: TaskResult) => self.state,
  'WaitHandle AsyncWaitHandle { get; }': (self: TaskResult) => asyncWaitHandle(self.task),
  'bool CompletedSynchronously { get; }': (self: TaskResult) => self.completedSynchronously,
  'bool IsCompleted { get; }': (self: TaskResult) => self.task.isCompleted,
});

class TaskResult extends DotnetObject {
  readonly completedSynchronously: boolean;

  constructor(
    readonly task: TaskObject,
    readonly state: unknown,
  ) {
    super(TASK_RESULT);
    this.completedSynchronously = task.isCompleted;
  }
}

type Types = { readonly TResult: RuntimeType } | undefined;

/** A finished task calls back before this returns. Otherwise the callback is like an await that captures nothing. */
export function* beginFromTask(
  task: TaskObject | null,
  callback: DelegateObject | null,
  state: unknown,
): Routine<DotnetObject> {
  const result = new TaskResult(required(task, 'task'), state);
  if (!callback) return result;
  const rest = callbackRest(callback, true, result);
  if (result.completedSynchronously) yield rest.run();
  else yield* settle(new TaskAwait(result.task, Awaiting.None).subscribe(rest));
  return result;
}

function unwrapResult(asyncResult: unknown, types: Types): TaskObject {
  const given = required(asyncResult, 'asyncResult');
  if (given instanceof TaskResult && given.task.type.isSubtypeOf(taskType(types?.TResult ?? null)))
    return given.task;
  throw argumentException('asyncResult', null);
}

export function endFromTask(asyncResult: unknown, types?: Types): Routine<unknown> {
  return waitForResult(unwrapResult(asyncResult, types), 'TaskToAsyncResult.End');
}

export const asyncResultTypes: readonly TypeDeclaration[] = [
  declareType('System', 'interface IAsyncResult', {
    'object? AsyncState { get; }': null,
    'WaitHandle AsyncWaitHandle { get; }': null,
    'bool CompletedSynchronously { get; }': null,
    'bool IsCompleted { get; }': null,
  }),
  declareType('System', 'delegate void AsyncCallback(IAsyncResult ar);'),
  declareType(
    TASKS,
    'static class TaskToAsyncResult',
    {
      'static IAsyncResult Begin(Task task, AsyncCallback? callback, object? state)': beginFromTask,
      'static void End(IAsyncResult asyncResult)': endFromTask,
      'static TResult End<TResult>(IAsyncResult asyncResult)': endFromTask,
      'static Task Unwrap(IAsyncResult asyncResult)': unwrapResult,
      'static Task<TResult> Unwrap<TResult>(IAsyncResult asyncResult)': unwrapResult,
    },
    { access: 'synchronising' },
  ),
];
