import type { Routine } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import {
  defaultValue,
  equals,
  type Eventually,
  type ExceptionObject,
  libraryType,
  required,
  type RuntimeType,
  toText,
  settle,
} from '../../objects';
import type { TokenObject } from '../cancellation/token';
import { equalityMembers } from '../equality';
import { alreadyCanceledTask, taskFromException } from '../finished-tasks';
import { TASKS } from '../options';
import type { Members } from '../../library/overloads';
import type { TaskObject } from '../task';
import { AwaitableObject } from './awaitable';
import { ProgramSource } from './reusable-source';
import {
  asTask,
  hasStatus,
  ReadyValue,
  type SourceStatus,
  TaskValue,
  ValueAwait,
  valueTaskFrom,
  type ValueTaskObject,
  valueTaskOf,
  valueTaskOver,
} from './value-task';

interface Result {
  readonly TResult: RuntimeType;
}

export function* preserve(self: ValueTaskObject): Routine<ValueTaskObject> {
  const { source } = self.inner;
  if (source instanceof ReadyValue || source instanceof TaskValue) return self;
  return valueTaskFrom(yield* asTask(self));
}

export function configureValueTask(
  { type, inner }: ValueTaskObject,
  capturesContext: boolean,
): AwaitableObject {
  const configured = libraryType('ConfiguredValueTaskAwaitable', ...type.args);
  return new AwaitableObject(configured, new ValueAwait(inner.source, capturesContext));
}

function statusIs(wanted: SourceStatus): (self: ValueTaskObject) => Eventually<boolean> {
  return (self) => hasStatus(self.inner.source, (status) => status === wanted);
}

function sameValueTask(left: ValueTaskObject, right: ValueTaskObject): Eventually<boolean> {
  const [first, second] = [left.inner.source, right.inner.source];
  if (first instanceof ReadyValue && second instanceof ReadyValue) return equals(first.value, second.value);
  return first === second || (first.target !== null && first.target === second.target);
}

function sharedMembers(parameters: string): Members {
  return {
    ...equalityMembers(`ValueTask${parameters}`, sameValueTask),
    'bool IsCompleted { get; }': (self: ValueTaskObject) => self.inner.isReady(),
    'bool IsCompletedSuccessfully { get; }': statusIs('succeeded'),
    'bool IsFaulted { get; }': statusIs('faulted'),
    'bool IsCanceled { get; }': statusIs('canceled'),
    [`Task${parameters} AsTask()`]: asTask,
    [`ValueTask${parameters} Preserve()`]: preserve,
    [`ValueTaskAwaiter${parameters} GetAwaiter()`]: ({ type, inner }: ValueTaskObject) =>
      new AwaitableObject(libraryType('ValueTaskAwaiter', ...type.args), inner),
    [`ConfiguredValueTaskAwaitable${parameters} ConfigureAwait(bool continueOnCapturedContext)`]:
      configureValueTask,
  };
}

function fromException(exception: ExceptionObject | null, types?: Result): ValueTaskObject {
  return valueTaskFrom(taskFromException(types?.TResult ?? null, required(exception, 'exception')));
}

function fromCanceled(token: TokenObject, types?: Result): ValueTaskObject {
  return valueTaskFrom(alreadyCanceledTask(token, types));
}

export const valueTaskTypes: readonly TypeDeclaration[] = [
  declareType(
    TASKS,
    'struct ValueTask : IEquatable<ValueTask>',
    {
      'ValueTask(Task task)': (task: TaskObject | null) =>
        valueTaskOver(null, new TaskValue(required(task, 'task'))),
      'ValueTask(IValueTaskSource source, short token)': (source: unknown, token: number) =>
        valueTaskOver(null, new ProgramSource(required(source, 'source'), token, 'IValueTaskSource')),
      ...sharedMembers(''),
      'static ValueTask CompletedTask { get; }': () => valueTaskOf(null),
      'static ValueTask<TResult> FromResult<TResult>(TResult result)': (
        value: unknown,
        { TResult }: Result,
      ) => valueTaskOf(TResult, value),
      'static ValueTask FromException(Exception exception)': fromException,
      'static ValueTask<TResult> FromException<TResult>(Exception exception)': fromException,
      'static ValueTask FromCanceled(CancellationToken cancellationToken)': fromCanceled,
      'static ValueTask<TResult> FromCanceled<TResult>(CancellationToken cancellationToken)': fromCanceled,
    },
    { defaultValue: () => valueTaskOf(null), access: 'synchronising' },
  ),
  declareType(
    TASKS,
    'struct ValueTask<TResult> : IEquatable<ValueTask<TResult>>',
    {
      'ValueTask(TResult result)': (value: unknown, { TResult }: Result) => valueTaskOf(TResult, value),
      'ValueTask(Task<TResult> task)': (task: TaskObject | null) => valueTaskFrom(required(task, 'task')),
      'ValueTask(IValueTaskSource<TResult> source, short token)': (
        source: unknown,
        token: number,
        { TResult }: Result,
      ) =>
        valueTaskOver(
          TResult,
          new ProgramSource(required(source, 'source'), token, 'IValueTaskSource<TResult>'),
        ),
      ...sharedMembers('<TResult>'),
      'TResult Result { get; }': (self: ValueTaskObject) => self.inner.source.result('ValueTask.Result'),
      *'override string ToString()'(
        { inner: { source } }: ValueTaskObject,
        { TResult }: Result,
      ): Routine<string> {
        if ((yield* settle(source.status())) !== 'succeeded') return '';
        return yield* toText(yield* settle(source.result('ValueTask.Result')), TResult);
      },
    },
    {
      defaultValue: ({ TResult }: Result) => valueTaskOf(TResult, defaultValue(TResult)),
      access: 'synchronising',
    },
  ),
];
