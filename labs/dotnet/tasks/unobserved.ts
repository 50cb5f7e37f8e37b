import type { SourcePosition } from '../../core/source';
import { bestPosition, type Frame, machine, type Routine, RunLocal } from '../kernel';
import { declareType } from '../library/declare';
import {
  aggregate,
  combineDelegates,
  type DelegateObject,
  DotnetObject,
  type ExceptionObject,
  invoke,
  libraryType,
  removeDelegate,
} from '../objects';
import { hasHadTimeSince } from './aftermath';
import { methodFrame } from './leaks';
import { TASKS } from './options';
import type { TaskObject } from './task';
import { capitalised } from './wording';
import { type Finalizer } from '../system/finalizers';

const FINALIZER_MESSAGE =
  "A Task's exception(s) were not observed either by Waiting on the Task or accessing its Exception property. " +
  'As a result, the unobserved exception was rethrown by the finalizer thread.';

interface Fault {
  readonly task: TaskObject;
  readonly exceptions: readonly ExceptionObject[];
  /** The first exception's trace, which goes on growing if it is thrown again, and its length then. */
  readonly trace: ExceptionObject['trace'];
  readonly traceLength: number;
  readonly faultedAt: SourcePosition | null;
  collected: boolean;
}

class UnobservedEventArgs extends DotnetObject {
  observed = false;

  constructor(readonly exception: ExceptionObject) {
    super(libraryType('UnobservedTaskExceptionEventArgs'));
  }
}

const faults = new RunLocal<Fault[]>(() => {
  machine.atEnd(warnOfUnobservedFaults);
  return [];
});
const handlers = new RunLocal<DelegateObject | null>(() => null);

export function watchFault(task: TaskObject, exceptions: readonly ExceptionObject[]): void {
  const [{ trace }] = exceptions;
  const faultedAt = trace.length > 0 ? null : machine.position();
  faults.value.push({ task, exceptions, trace, traceLength: trace.length, faultedAt, collected: false });
}

function warnOfUnobservedFaults(): void {
  for (const { task, exceptions, trace, traceLength, faultedAt } of faults.value) {
    if (task.observed || (task.hadListener && !hasHadTimeSince(task.completedAt))) continue;
    const [{ type, message: text }] = exceptions;
    const message =
      `${capitalised(task.describe())} failed with \`${type.name}\` (“${text}”), and nothing awaited it ` +
      'or read its exception, so the failure went unnoticed.';
    const at = bestPosition(trace.slice(0, traceLength).map((entry) => entry.at)) ?? faultedAt;
    machine.warn({ kind: 'exception', code: 'unobserved', message, at, details: [] });
  }
}

/** In a Debug build, the ordinary method that receives a task keeps it alive until that method returns. */
export function keeperOfNewTask(): Frame | null {
  const frame = handlers.value && methodFrame(machine.frame);
  return frame && !frame.call ? frame : null;
}

/** A finalizer for each faulted task that is now garbage. */
export function collectFaults(reachable: ReadonlySet<unknown>): Finalizer[] {
  if (!handlers.value) return [];
  const due = faults.value.filter(
    ({ task, collected }) => !collected && !task.observed && !task.keeper?.parent && !reachable.has(task),
  );
  for (const fault of due) fault.collected = true;
  return due.map((fault) => () => finalize(fault));
}

function* finalize({ task, exceptions }: Fault): Routine {
  if (task.observed || !handlers.value) return;
  const eventArgs = new UnobservedEventArgs(aggregate(exceptions, FINALIZER_MESSAGE));
  yield* invoke(handlers.value, task, eventArgs);
  task.observed = eventArgs.observed;
}

export const unobservedTaskException = {
  add: (handler: DelegateObject | null): void =>
    void (handlers.value = combineDelegates(handlers.value, handler)),
  remove: (handler: DelegateObject | null): void =>
    void (handlers.value = removeDelegate(handlers.value, handler)),
};

export const unobservedEventArgsType = declareType(
  TASKS,
  'class UnobservedTaskExceptionEventArgs : EventArgs',
  {
    'AggregateException Exception { get; }': (self: UnobservedEventArgs) => self.exception,
    'bool Observed { get; }': (self: UnobservedEventArgs) => self.observed,
    'void SetObserved()': (self: UnobservedEventArgs) => void (self.observed = true),
  },
);
