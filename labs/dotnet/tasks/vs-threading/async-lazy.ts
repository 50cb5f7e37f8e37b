import { machine, type Routine, runWithAmbient, type Waitable } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import {
  caught,
  type DelegateObject,
  DISPOSE,
  DotnetObject,
  exception,
  invoke,
  libraryType,
  nullReference,
  objectDisposed,
  required,
  type RuntimeType,
  settle,
  toText,
  unknownType,
} from '../../objects';
import { DISPOSE_ASYNC } from '../awaiting/async-enumerable-types';
import { libraryAsync } from '../awaiting/async-method';
import { awaitDetached, awaitValue } from '../awaiting/awaitable';
import { withoutContext } from '../awaiting/value-task';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { taskFromException } from '../finished-tasks';
import { type Outcome, succeeded, thrownOutcome } from '../outcome';
import { TOKEN } from '../../library/overloads';
import { TaskObject } from '../task';
import { waitForResult } from '../waiting';
import { callingSite, describeObject } from '../wording';
import { withCancellation } from './bounded-waits';
import { afterwards } from './mirrors';
import { VS_THREADING } from './namespace';

function outcomeOfAwaiting(task: TaskObject): Outcome {
  try {
    return succeeded(task.resultForAwait());
  } catch (thrown) {
    return thrownOutcome(caught(thrown));
  }
}

/** Runs its factory once, on the first caller's thread. A failure is kept just as a value is. */
class AsyncLazy extends DotnetObject {
  factory: DelegateObject | null = null;
  value: TaskObject | null = null;
  isDisposed = false;
  allowsRecursion = false;
  private readonly site = callingSite();

  get valueType(): RuntimeType {
    return this.type.viewAs(libraryType('AsyncLazy', unknownType))?.argument(0) ?? unknownType;
  }

  /** Like an AsyncLocal, the mark follows the factory through its awaits. */
  markFlow(isInFactory: boolean): void {
    const { ambient } = machine.thread;
    machine.thread.ambient = { ...ambient, values: new Map(ambient.values).set(this, isInFactory) };
  }

  get isInFactory(): boolean {
    return machine.thread.ambient.values.get(this) === true;
  }

  *getValue(token: TokenObject): Routine<TaskObject> {
    if (!this.value?.isCompleted && this.isInFactory) {
      throw exception(
        'InvalidOperationException',
        'The value factory has called for the value on the same instance.',
      );
    }
    if (!this.value) token.throwIfCancellationRequested();
    const value = this.value ?? (yield* runWithAmbient(machine.thread.ambient, this.startFactory()));
    return yield* settle(withCancellation(value, token));
  }

  *dispose(): Routine {
    const { value, isDisposed } = this;
    if (isDisposed) return;
    this.isDisposed = true;
    this.value = taskFromException(this.valueType, objectDisposed('AsyncLazy'));
    this.value.observed = true;
    const made = value && (yield* awaitDetached(value));
    if (!(made instanceof DotnetObject)) return;
    if (DISPOSE_ASYNC.isImplementedBy(made))
      yield* awaitValue(withoutContext(yield* DISPOSE_ASYNC.call(made)));
    else if (DISPOSE.isImplementedBy(made)) yield* DISPOSE.call(made);
  }

  private *startFactory(): Routine<TaskObject> {
    let maker: Waitable | null = null;
    const { thread } = machine;
    const value = new TaskObject(this.valueType, {
      describe: () => `the value of ${describeObject('`AsyncLazy`', this, this.site)}`,
      dependence: () =>
        maker
          ? { kind: 'all', of: [maker] }
          : { kind: 'parties', parties: [thread], because: 'whose factory is running on' },
    });
    this.value = value.show();
    if (!this.allowsRecursion) this.markFlow(true);
    try {
      const task = yield* invoke<TaskObject | null>(this.factory);
      if (!task) throw nullReference();
      maker = task;
      yield* afterwards(task, 'AsyncLazy', () => value.complete(outcomeOfAwaiting(task)));
    } catch (thrown) {
      yield* value.complete(thrownOutcome(caught(thrown)));
    }
    return value;
  }
}

/** Puts back what SuppressRelevance took away. */
class Relevance extends DotnetObject {
  private readonly wasInFactory: boolean;

  constructor(private readonly lazy: AsyncLazy) {
    super(libraryType('AsyncLazy.RevertRelevance', lazy.valueType));
    this.wasInFactory = lazy.isInFactory;
    lazy.markFlow(false);
  }

  revert(): void {
    this.lazy.markFlow(this.wasInFactory);
  }
}

function* blockForValue(self: AsyncLazy, token: TokenObject): Routine<unknown> {
  return yield* waitForResult(yield* self.getValue(token), 'AsyncLazy.GetValue');
}

function disposeAsync(self: AsyncLazy): Routine<TaskObject> {
  return libraryAsync('AsyncLazy.DisposeValueAsync', null, self.dispose());
}

function* describeValue({ value, valueType }: AsyncLazy): Routine<string> {
  if (!value?.outcome) return 'Lazily created value not yet constructed.';
  if (value.outcome.kind !== 'succeeded') return 'Lazily created value faulted during construction.';
  return yield* toText(value.outcome.value, valueType);
}

export const asyncLazyTypes: readonly TypeDeclaration[] = [
  declareType(
    VS_THREADING,
    'class AsyncLazy<T>',
    {
      'AsyncLazy(Func<Task<T>> valueFactory, JoinableTaskFactory? joinableTaskFactory = null)': (
        self: AsyncLazy,
        factory: DelegateObject | null,
      ) => void (self.factory = required(factory, 'valueFactory')),
      'bool SuppressRecursiveFactoryDetection { get; init; }': {
        get: (self: AsyncLazy) => self.allowsRecursion,
        set: (self: AsyncLazy, allows: boolean) => void (self.allowsRecursion = allows),
      },
      'bool IsValueCreated { get; }': (self: AsyncLazy) => self.value !== null && !self.isDisposed,
      'bool IsValueFactoryCompleted { get; }': (self: AsyncLazy) =>
        self.value?.isCompleted === true && !self.isDisposed,
      'bool IsValueDisposed { get; }': (self: AsyncLazy) => self.isDisposed,
      'Task<T> GetValueAsync()': (self: AsyncLazy) => self.getValue(NO_TOKEN),
      [`Task<T> GetValueAsync(${TOKEN})`]: (self: AsyncLazy, token: TokenObject) => self.getValue(token),
      'T GetValue()': (self: AsyncLazy) => blockForValue(self, NO_TOKEN),
      [`T GetValue(${TOKEN})`]: blockForValue,
      'AsyncLazy<T>.RevertRelevance SuppressRelevance()': (self: AsyncLazy) => new Relevance(self),
      'Task DisposeValueAsync()': disposeAsync,
      *'void DisposeValue()'(self: AsyncLazy): Routine {
        yield* waitForResult(yield* disposeAsync(self), 'AsyncLazy.DisposeValue');
      },
      'override string ToString()': describeValue,
    },
    { create: () => new AsyncLazy(libraryType('AsyncLazy', unknownType)), access: 'synchronising' },
  ),
  declareType(
    VS_THREADING,
    'struct RevertRelevance : IDisposable',
    { 'void Dispose()': (self: Relevance | null) => self?.revert() },
    { nestedIn: 'AsyncLazy`1' },
  ),
  // Declared only so that the constructor's optional parameter can be named.
  declareType(VS_THREADING, 'class JoinableTaskFactory'),
];
