import { machine, type Routine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { type DelegateObject, DotnetObject, exception, invoke, libraryType, required } from '../objects';
import { COMPONENT_MODEL } from '../tasks/apm/event-args';
import { OPERATION_COMPLETED, OPERATION_STARTED, post } from '../threading/synchronization-context';

const WHY =
  'An event-based component posts its events to the context on which it was started, or else to the pool.';

/** One operation of the event-based pattern, and the context that it reports to. */
export class AsyncOperation extends DotnetObject {
  /** It leaves a plain context on a thread that had none. */
  readonly context = (machine.thread.synchronizationContext ??= new DotnetObject(
    libraryType('SynchronizationContext'),
  ));
  private isCompleted = false;

  constructor(readonly state: unknown) {
    super(libraryType('AsyncOperation'));
  }

  post(callback: () => Routine<unknown>): Routine {
    this.checkPending();
    return post(this.context, callback, WHY);
  }

  *complete(last?: () => Routine<unknown>): Routine {
    this.checkPending();
    this.isCompleted = true;
    if (last) yield* post(this.context, last, WHY);
    yield* OPERATION_COMPLETED.call(this.context);
  }

  private checkPending(): void {
    if (!this.isCompleted) return;
    throw exception(
      'InvalidOperationException',
      'This operation has already had OperationCompleted called on it and further calls are illegal.',
    );
  }
}

export function* startOperation(state: unknown): Routine<AsyncOperation> {
  const operation = new AsyncOperation(state);
  yield* OPERATION_STARTED.call(operation.context);
  return operation;
}

function calling(callback: DelegateObject | null, argument: unknown): () => Routine<unknown> {
  required(callback, 'd');
  return () => invoke(callback, argument);
}

export const asyncOperationTypes: readonly TypeDeclaration[] = [
  declareType(COMPONENT_MODEL, 'static class AsyncOperationManager', {
    'static AsyncOperation CreateOperation(object userSuppliedState)': startOperation,
  }),
  declareType(
    COMPONENT_MODEL,
    'sealed class AsyncOperation',
    {
      'object UserSuppliedState { get; }': (self: AsyncOperation) => self.state,
      'SynchronizationContext SynchronizationContext { get; }': (self: AsyncOperation) => self.context,
      'void Post(SendOrPostCallback d, object arg)': (
        self: AsyncOperation,
        callback: DelegateObject | null,
        argument: unknown,
      ) => self.post(calling(callback, argument)),
      'void PostOperationCompleted(SendOrPostCallback d, object arg)': (
        self: AsyncOperation,
        callback: DelegateObject | null,
        argument: unknown,
      ) => self.complete(calling(callback, argument)),
      'void OperationCompleted()': (self: AsyncOperation) => self.complete(),
    },
    { access: 'synchronising' },
  ),
];
