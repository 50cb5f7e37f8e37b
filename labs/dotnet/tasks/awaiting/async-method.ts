import { machine, type Routine } from '../../kernel';
import { type DotnetObject, type Eventually, type RuntimeType } from '../../objects';
import { post, OPERATION_COMPLETED, OPERATION_STARTED } from '../../threading/synchronization-context';
import type { Outcome } from '../outcome';
import { TaskObject } from '../task';
import { CallOrigin, Coroutine } from './coroutine';
import { rethrow, throwOnPool } from './resumption';
import { valueTaskFrom } from './value-task';

class TaskMethod extends Coroutine {
  override readonly task: TaskObject;
  /** Until it has suspended, nothing else can see its task. */
  private hasSuspended = false;

  constructor(body: Routine<unknown>, label: string, resultType: RuntimeType | null) {
    super(body, label);
    this.task = new TaskObject(resultType, new CallOrigin(this));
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

export type AsyncKind = 'task' | 'valueTask' | 'void';

/** Calls an async method. Gives its Task or ValueTask once the body has finished or first suspended. */
export function* runAsync(
  body: Routine<unknown>,
  label: string,
  kind: AsyncKind,
  resultType: RuntimeType | null,
): Routine<unknown> {
  if (kind === 'void') {
    const method = new VoidMethod(body, label);
    if (method.context) yield* OPERATION_STARTED.call(method.context);
    return yield* method.start();
  }
  const method = new TaskMethod(body, label, resultType);
  yield* method.start();
  return kind === 'task' ? method.task : valueTaskFrom(method.task);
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
