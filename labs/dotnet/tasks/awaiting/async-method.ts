import { machine, type Routine } from '../../kernel';
import { type DotnetObject, type Eventually, type RuntimeType } from '../../objects';
import { post, OPERATION_COMPLETED, OPERATION_STARTED } from '../../threading/synchronization-context';
import type { Outcome } from '../outcome';
import { TaskObject } from '../task';
import { CallOrigin, Coroutine } from './coroutine';
import { rethrow, throwOnPool } from './resumption';
import { valueTaskFrom, SingleUse, valueTaskOver } from './value-task';
import { completedTask, isCachedResult, taskFromResult } from '../finished-tasks';
import { stateMachineBox } from '../task-classes';

class MethodOrigin extends CallOrigin {
  declare readonly call: TaskMethod;

  constructor(
    call: TaskMethod,
    private readonly stateMachine: string,
  ) {
    super(call);
  }

  taskClass(resultType: RuntimeType | null): RuntimeType {
    return this.call.hasSuspended ? stateMachineBox(resultType, this.stateMachine) : this.call.task.type;
  }
}

class TaskMethod extends Coroutine {
  override readonly task: TaskObject;
  /** Until it has suspended, nothing else can see its task. */
  hasSuspended = false;

  constructor(body: Routine<unknown>, label: string, resultType: RuntimeType | null, stateMachine = label) {
    super(body, label);
    this.task = new TaskObject(resultType, new MethodOrigin(this, stateMachine));
  }

  protected override suspended(): void {
    this.hasSuspended = true;
    this.task.show();
  }

  protected end(outcome: Outcome): Eventually<void> {
    if (outcome.kind !== 'succeeded') this.task.show();
    if (this.hasSuspended) return this.publish(this.task, outcome, 'completes');
    this.task.settle(outcome);
  }
}

/** With no task to hold it, its exception is rethrown on the context where it began, or else on the pool. */
class VoidMethod extends Coroutine {
  readonly context: DotnetObject | null = machine.thread.synchronizationContext;

  protected *end(outcome: Outcome): Routine {
    const { context } = this;
    const exception =
      outcome.kind === 'faulted' ? outcome.exceptions[0] : outcome.kind === 'canceled' && outcome.exception;
    if (exception) {
      const sentence = 'is async void, so no task holds its exception and no caller can catch it';
      machine.trace?.event('throw', `${this.name} ${sentence}.`);
      const why = 'The exception of an async void method is rethrown on the context where the method began.';
      if (context) yield* post(context, () => rethrow(exception), why);
      else throwOnPool(exception);
    }
    if (context) yield* OPERATION_COMPLETED.call(context);
  }
}

export type AsyncKind = 'task' | 'valueTask' | 'pooledValueTask' | 'void';

/** Calls an async method. Gives its Task or ValueTask once the body has finished or first suspended. */
export function* runAsync(
  body: Routine<unknown>,
  label: string,
  kind: AsyncKind,
  resultType: RuntimeType | null,
  stateMachine: string,
): Routine<unknown> {
  if (kind === 'void') {
    const method = new VoidMethod(body, label);
    if (method.context) yield* OPERATION_STARTED.call(method.context);
    return yield* method.start();
  }
  const method = new TaskMethod(body, label, resultType, stateMachine);
  yield* method.start();
  const { task, hasSuspended } = method;
  if (!hasSuspended && task.outcome?.kind === 'succeeded')
    return kind === 'task' ? sharedIfCached(task, task.outcome.value) : valueTaskFrom(task);
  if (kind !== 'pooledValueTask') return kind === 'task' ? task : valueTaskFrom(task);
  // Its state machine goes back to the pool as soon as the result has been taken.
  return valueTaskOver(
    resultType,
    new SingleUse(task, undefined, undefined, (use) => void (use.isStale = true)),
  );
}

function sharedIfCached(task: TaskObject, value: unknown): TaskObject {
  const { resultType } = task;
  if (!resultType) return completedTask();
  return isCachedResult(resultType, value) ? taskFromResult(resultType, value) : task;
}

/** An async method of the library's own, which the timeline draws as a library frame. */
export function* libraryAsync(
  label: string,
  resultType: RuntimeType | null,
  body: Routine<unknown>,
): Routine<TaskObject> {
  const method = new TaskMethod(body, label, resultType);
  method.frame.method = { label, role: 'library' };
  yield* method.start();
  return method.task;
}
