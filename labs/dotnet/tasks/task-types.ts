import { declareType, type TypeDeclaration } from '../library/declare';
import {
  aggregate,
  argumentOutOfRange,
  type Eventually,
  exception,
  type ExceptionObject,
  libraryType,
  required,
  type RuntimeType,
} from '../objects';
import { asyncWaitHandle } from './apm/wait-handles';
import { AwaitableObject, TaskAwait, yielding } from './awaiting/awaitable';
import { combinatorMembers } from './combinators';
import { delayMembers, waitAsyncMembers } from './delay';
import { alreadyCanceledTask, completedTask, taskFromException, taskFromResult } from './finished-tasks';
import { Awaiting, Status, TASKS } from './options';
import { joinMembers, type Members } from '../library/overloads';
import { continueWithMembers } from './scheduling/continue-with';
import { ACTIONS, defaultFactory, FUNCTIONS } from './scheduling/factory';
import { currentTask } from './scheduling/scheduler';
import { blankTask, constructorMembers, startingMembers } from './scheduling/starting';
import type { TaskObject } from './task';
import { unwrap } from './unwrap';
import { blockForResult, waitingMembers } from './waiting';

type Types = { readonly TResult: RuntimeType } | undefined;

const ANY_AWAIT_OPTION =
  Awaiting.ContinueOnCapturedContext | Awaiting.SuppressThrowing | Awaiting.ForceYielding;
const CANNOT_SUPPRESS =
  'Task<TResult>.ConfigureAwait does not support ConfigureAwaitOptions.SuppressThrowing. To suppress throwing, ' +
  'instead cast the Task<TResult> to its base class Task and await that with SuppressThrowing.';

function awaitable(name: string, task: TaskObject, options: number, types: Types): AwaitableObject {
  return new AwaitableObject(
    types ? libraryType(name, types.TResult) : libraryType(name),
    new TaskAwait(task, options),
  );
}

function configure(self: TaskObject, options: number, types: Types): AwaitableObject {
  if (options & ~ANY_AWAIT_OPTION) throw argumentOutOfRange('options');
  if (types && options & Awaiting.SuppressThrowing) throw argumentOutOfRange('options', CANNOT_SUPPRESS);
  return awaitable('ConfiguredTaskAwaitable', self, options, types);
}

function awaitMembers(parameters: string): Members {
  return {
    [`TaskAwaiter${parameters} GetAwaiter()`]: (self: TaskObject, types: Types) =>
      awaitable('TaskAwaiter', self, Awaiting.ContinueOnCapturedContext, types),
    [`ConfiguredTaskAwaitable${parameters} ConfigureAwait(bool continueOnCapturedContext)`]: (
      self: TaskObject,
      captures: boolean,
      types: Types,
    ) => configure(self, captures ? Awaiting.ContinueOnCapturedContext : Awaiting.None, types),
    [`ConfiguredTaskAwaitable${parameters} ConfigureAwait(ConfigureAwaitOptions options)`]: configure,
    [`static TaskFactory${parameters} Factory { get; }`]: defaultFactory,
  };
}

function fromException(given: ExceptionObject | null, types: Types): TaskObject {
  return taskFromException(types?.TResult ?? null, required(given, 'exception'));
}

function dispose(self: TaskObject): void {
  if (self.isCompleted) return;
  const message =
    'A task may only be disposed if it is in a completion state (RanToCompletion, Faulted or Canceled).';
  throw exception('InvalidOperationException', message);
}

const ownMembers: Members = {
  'TaskStatus Status { get; }': (self: TaskObject) => Status[self.status],
  'bool IsCompleted { get; }': (self: TaskObject) => self.isCompleted,
  'bool IsCompletedSuccessfully { get; }': (self: TaskObject) => self.status === 'RanToCompletion',
  'bool IsFaulted { get; }': (self: TaskObject) => self.status === 'Faulted',
  'bool IsCanceled { get; }': (self: TaskObject) => self.status === 'Canceled',
  'AggregateException? Exception { get; }': (self: TaskObject) =>
    self.status === 'Faulted' ? aggregate(self.failures()) : null,
  'int Id { get; }': (self: TaskObject) => self.id,
  'object? AsyncState { get; }': (self: TaskObject) => self.asyncState,
  'TaskCreationOptions CreationOptions { get; }': (self: TaskObject) => self.options,
  'bool IAsyncResult.CompletedSynchronously { get; }': () => false,
  'WaitHandle IAsyncResult.AsyncWaitHandle { get; }': asyncWaitHandle,
  'void Dispose()': dispose,
  'static int? CurrentId { get; }': () => currentTask()?.id ?? null,
  'static Task CompletedTask { get; }': completedTask,
  'static YieldAwaitable Yield()': () => new AwaitableObject(libraryType('YieldAwaitable'), yielding(true)),
  'static Task<TResult> FromResult<TResult>(TResult result)': (
    value: unknown,
    { TResult }: NonNullable<Types>,
  ) => taskFromResult(TResult, value),
  'static Task FromException(Exception exception)': fromException,
  'static Task<TResult> FromException<TResult>(Exception exception)': fromException,
  'static Task FromCanceled(CancellationToken cancellationToken)': alreadyCanceledTask,
  'static Task<TResult> FromCanceled<TResult>(CancellationToken cancellationToken)': alreadyCanceledTask,
};

/** If the outer task has already succeeded, no proxy is needed. */
function unwrapTask(task: TaskObject | null, types: Types): Eventually<TaskObject> {
  const outer = required(task, 'task');
  const inner = outer.outcome?.kind === 'succeeded' ? (outer.outcome.value as TaskObject | null) : null;
  return inner ?? unwrap(outer, types?.TResult ?? null, 'Unwrap');
}

const traits = { create: () => blankTask('new Task', null), access: 'synchronising' } as const;

export const taskTypes: readonly TypeDeclaration[] = [
  declareType(
    TASKS,
    'class Task : IAsyncResult, IDisposable',
    joinMembers([
      constructorMembers(ACTIONS),
      ownMembers,
      awaitMembers(''),
      startingMembers,
      continueWithMembers('Task', 'TResult'),
      waitingMembers,
      waitAsyncMembers('Task'),
      delayMembers,
      combinatorMembers,
    ]),
    traits,
  ),
  declareType(
    TASKS,
    'class Task<TResult> : Task',
    joinMembers([
      constructorMembers(FUNCTIONS),
      {
        'TResult Result { get; }': (self: TaskObject) =>
          self.isCompleted ? self.resultForWait() : blockForResult(self),
      },
      awaitMembers('<TResult>'),
      continueWithMembers('Task<TResult>', 'TNewResult'),
      waitAsyncMembers('Task<TResult>'),
    ]),
    traits,
  ),
  declareType(
    TASKS,
    'static class TaskExtensions',
    {
      'static Task Unwrap(this Task<Task> task)': unwrapTask,
      'static Task<TResult> Unwrap<TResult>(this Task<Task<TResult>> task)': unwrapTask,
    },
    { access: 'synchronising' },
  ),
];
