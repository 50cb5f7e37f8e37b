import { machine, type Routine, RunLocal } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import {
  aggregate,
  boolType,
  caught,
  type DelegateObject,
  type DotnetObject,
  type ExceptionObject,
  invoke,
  libraryType,
  required,
} from '../../objects';
import type { WaitHandleObject } from '../../threading/wait-handle';
import { libraryAsync } from '../awaiting/async-method';
import { type Awaitable, AwaitableObject, awaitValue, TaskAwait, yielding } from '../awaiting/awaitable';
import { declareAwaiter } from '../awaiting/awaiter-types';
import { AwaitContinuation, type Capture } from '../awaiting/resumption';

import { preserve } from '../awaiting/value-task-types';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import type { CompletionSource } from '../completion-source';
import { completedTask, taskFromResult } from '../finished-tasks';
import { Awaiting } from '../options';
import { OPTIONAL_TOKEN, TOKEN } from '../../library/overloads';
import { continueWith } from '../scheduling/continue-with';
import { currentScheduler, defaultScheduler, type SchedulerObject } from '../scheduling/scheduler';
import type { TaskObject } from '../task';
import { waitForCompletion } from '../waiting';
import { toTask, withCancellation, withTimeout } from './bounded-waits';
import { applyCompletion, applyResult, attachToParent, followToCompletion, toApm } from './mirrors';
import { VS_THREADING } from './namespace';

const SYNCHRONISING = { access: 'synchronising' } as const;

/** It waits for a continuation instead, so it never runs the task itself, but needs the pool in order to wake. */
function* waitWithoutInlining(given: TaskObject | null): Routine {
  const api = 'WaitWithoutInlining';
  const task = required(given, 'task');
  if (!task.isCompleted) yield* waitForCompletion(yield* continueWith(task, { api, body: () => {} }), api);
  task.resultForWait();
}

function appendAction(
  task: TaskObject | null,
  action: DelegateObject | null,
  options: number,
  token: TokenObject,
): Routine<TaskObject> {
  return continueWith(required(task, 'task'), {
    api: 'AppendAction',
    body: () => invoke(action),
    options,
    token,
  });
}

/** One handler at a time, carrying on past failures. */
function* callEach(handlers: DelegateObject | null, sender: unknown, args: unknown): Routine {
  const exceptions: ExceptionObject[] = [];
  for (const handler of handlers?.invocationList ?? []) {
    try {
      yield* awaitValue(yield* invoke(handler, sender, args));
    } catch (thrown) {
      exceptions.push(caught(thrown));
    }
  }
  if (exceptions.length > 0) throw aggregate(exceptions);
}

function invokeAsync(handlers: DelegateObject | null, sender: unknown, args: unknown): Routine<TaskObject> {
  return libraryAsync('InvokeAsync', null, callEach(handlers, sender, args));
}

/** Unlike SuppressThrowing, it leaves a fault unobserved. */
class NoThrowAwait extends TaskAwait {
  override result(): void {}
}

function noThrow(task: TaskObject | null, capturesContext: boolean): AwaitableObject {
  const inner = new NoThrowAwait(
    required(task, 'task'),
    capturesContext ? Awaiting.ContinueOnCapturedContext : Awaiting.None,
  );
  return new AwaitableObject(libraryType('TplExtensions.NoThrowTaskAwaitable'), inner);
}

/** An await that only moves the method to another place. */
function switchTo(name: string, place: Capture, isThere: () => boolean): AwaitableObject {
  const why = 'The method awaited a scheduler or a context in order to move there.';
  const inner: Awaitable = {
    target: null,
    isReady: isThere,
    subscribe: (rest) => new AwaitContinuation(rest, place).dispatch(why),
    result: () => undefined,
  };
  return new AwaitableObject(libraryType(`AwaitExtensions.${name}`), inner);
}

function switchToScheduler(
  name: string,
  given: SchedulerObject | null,
  alwaysYield: boolean,
): AwaitableObject {
  const scheduler = required(given, 'scheduler');
  const isDefault = scheduler === defaultScheduler();
  const isThere = (): boolean =>
    !alwaysYield && (isDefault ? machine.thread.isPool : scheduler === currentScheduler());
  return switchTo(name, isDefault ? { kind: 'declined' } : { kind: 'scheduler', scheduler }, isThere);
}

function declareNestedAwaitable(owner: string, stem: string): TypeDeclaration[] {
  const getAwaiter = ({ inner }: AwaitableObject): AwaitableObject =>
    new AwaitableObject(libraryType(`${owner}.${stem}Awaiter`), inner);
  return [
    declareType(
      VS_THREADING,
      `struct ${stem}Awaitable`,
      { [`${owner}.${stem}Awaiter GetAwaiter()`]: getAwaiter },
      { nestedIn: owner },
    ),
    declareAwaiter(VS_THREADING, `${stem}Awaiter`, owner),
  ];
}

const constants = new RunLocal(() => ({
  yes: taskFromResult(boolType, true),
  no: taskFromResult(boolType, false),
}));

const tplExtensions = declareType(
  VS_THREADING,
  'static class TplExtensions',
  {
    'static readonly Task CompletedTask': completedTask,
    'static readonly Task<bool> TrueTask': () => constants.value.yes,
    'static readonly Task<bool> FalseTask': () => constants.value.no,
    'static void WaitWithoutInlining(this Task task)': waitWithoutInlining,
    'static Task WithTimeout(this Task task, TimeSpan timeout)': withTimeout,
    'static Task<T> WithTimeout<T>(this Task<T> task, TimeSpan timeout)': withTimeout,
    'static void ApplyResultTo<T>(this Task<T> task, TaskCompletionSource<T> tcs)': (
      task: TaskObject | null,
      tcs: CompletionSource | null,
    ) => applyResult(task, tcs),
    'static void ApplyResultTo<T>(this Task task, TaskCompletionSource<T> tcs)': applyCompletion,
    'static Task AttachToParent(this Task task)': attachToParent,
    'static Task<T> AttachToParent<T>(this Task<T> task)': attachToParent,
    'static Task AppendAction(this Task task, Action action, TaskContinuationOptions options = TaskContinuationOptions.None, CancellationToken cancellation = default)':
      appendAction,
    'static Task<T> FollowCancelableTaskToCompletion<T>(Func<Task<T>> taskToFollow, CancellationToken ultimateCancellation, TaskCompletionSource<T>? taskThatFollows = null)':
      followToCompletion,
    'static TplExtensions.NoThrowTaskAwaitable NoThrowAwaitable(this Task task, bool captureContext = true)':
      noThrow,
    'static void Forget(this Task? task)': () => {},
    'static void Forget(this ValueTask task)': preserve,
    'static void Forget<T>(this ValueTask<T> task)': preserve,
    'static Task InvokeAsync(this AsyncEventHandler? handlers, object? sender, EventArgs args)': invokeAsync,
    'static Task InvokeAsync<TEventArgs>(this AsyncEventHandler<TEventArgs>? handlers, object? sender, TEventArgs args)':
      invokeAsync,
    'static Task ToApm(this Task task, AsyncCallback? callback, object? state)': toApm,
    'static Task<TResult> ToApm<TResult>(this Task<TResult> task, AsyncCallback? callback, object? state)':
      toApm,
    [`static Task<bool> ToTask(this WaitHandle handle, int timeout = -1, ${OPTIONAL_TOKEN})`]: toTask,
  },
  SYNCHRONISING,
);

const awaitExtensions = declareType(VS_THREADING, 'static class AwaitExtensions', {
  'static AwaitExtensions.TaskSchedulerAwaiter GetAwaiter(this TaskScheduler scheduler)': (
    scheduler: SchedulerObject | null,
  ) => switchToScheduler('TaskSchedulerAwaiter', scheduler, false),
  'static AwaitExtensions.TaskSchedulerAwaitable SwitchTo(this TaskScheduler scheduler, bool alwaysYield = false)':
    (scheduler: SchedulerObject | null, alwaysYield: boolean) =>
      switchToScheduler('TaskSchedulerAwaitable', scheduler, alwaysYield),
  'static AwaitExtensions.SynchronizationContextAwaiter GetAwaiter(this SynchronizationContext synchronizationContext)':
    (context: DotnetObject | null) =>
      switchTo(
        'SynchronizationContextAwaiter',
        { kind: 'context', context: required(context, 'synchronizationContext') },
        () => false,
      ),
  *'static TaskAwaiter GetAwaiter(this WaitHandle handle)'(
    handle: WaitHandleObject | null,
  ): Routine<AwaitableObject> {
    return new AwaitableObject(
      libraryType('TaskAwaiter'),
      new TaskAwait(yield* toTask(handle, -1, NO_TOKEN)),
    );
  },
  'static AwaitExtensions.ConfiguredTaskYieldAwaitable ConfigureAwait(this YieldAwaitable yieldAwaitable, bool continueOnCapturedContext)':
    (_: AwaitableObject, captures: boolean) =>
      new AwaitableObject(libraryType('AwaitExtensions.ConfiguredTaskYieldAwaitable'), yielding(captures)),
});

export const extensionTypes: readonly TypeDeclaration[] = [
  tplExtensions,
  ...declareNestedAwaitable('TplExtensions', 'NoThrowTask'),
  awaitExtensions,
  ...declareNestedAwaitable('AwaitExtensions', 'TaskScheduler'),
  ...declareNestedAwaitable('AwaitExtensions', 'ConfiguredTaskYield'),
  declareAwaiter(VS_THREADING, 'SynchronizationContextAwaiter', 'AwaitExtensions'),
  declareType(
    VS_THREADING,
    'static class ThreadingTools',
    {
      [`static Task WithCancellation(this Task task, ${TOKEN})`]: withCancellation,
      [`static Task<T> WithCancellation<T>(this Task<T> task, ${TOKEN})`]: withCancellation,
    },
    SYNCHRONISING,
  ),
  declareType(VS_THREADING, 'delegate Task AsyncEventHandler(object? sender, EventArgs args);'),
  declareType(
    VS_THREADING,
    'delegate Task AsyncEventHandler<in TEventArgs>(object? sender, TEventArgs args);',
  ),
];
