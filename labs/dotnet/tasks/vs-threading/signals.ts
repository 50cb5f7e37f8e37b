import {
  type Dependence,
  INFINITE,
  machine,
  type Routine,
  shown,
  SignalHistory,
  type Waitable,
} from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import { DotnetObject, type Eventually, libraryType } from '../../objects';
import { libraryAsync } from '../awaiting/async-method';
import { AwaitableObject, awaitDetached, TaskAwait } from '../awaiting/awaitable';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { canceledTask, completedTask } from '../finished-tasks';
import { canceled, DONE } from '../outcome';
import { OPTIONAL_TOKEN, TOKEN } from '../../library/overloads';
import { SlimSemaphore } from '../semaphore-slim';
import { TaskObject } from '../task';
import { callingSite, describeObject } from '../wording';
import { withCancellation } from './bounded-waits';
import { VS_THREADING } from './namespace';

class AsyncEvent extends DotnetObject implements Waitable {
  isSet = false;
  allowsInlining = false;
  private readonly site = callingSite();
  private readonly history = new SignalHistory('event');
  /** Oldest first. The waiters on a manual event all share one task. */
  private readonly waits = new Set<TaskObject>();

  describe(): string {
    return describeObject('event', this, this.site);
  }

  dependence(): Dependence {
    return { kind: 'signal', history: this.history };
  }

  waitShared(token: TokenObject): Eventually<TaskObject> {
    const [shared] = this.waits;
    return this.isSet ? completedTask() : withCancellation(shared ?? this.addWait(), token);
  }

  waitAlone(token: TokenObject): TaskObject {
    if (token.isCancellationRequested) return canceledTask(null, token);
    if (this.isSet) {
      this.change(false);
      return completedTask();
    }
    const task = this.addWait();
    const subscription = token.onCancel(() => this.waits.delete(task) && task.complete(canceled(token)));
    task.cleanUpWith(() => void subscription.unregister());
    return task;
  }

  /** Releases the oldest wait. `staysSet` says what becomes of the flag, given whether there was one. */
  *release(staysSet: (hadWaiter: boolean) => boolean): Routine {
    const api = `${this.type.name}.Set`;
    const [task] = this.waits;
    this.history.released(api);
    this.change(staysSet(this.waits.delete(task)));
    if (task?.settle(DONE)) yield shown(api, task.notify(), true);
  }

  change(isSet: boolean): void {
    if (this.isSet !== isSet) machine.changed();
    this.isSet = isSet;
  }

  private addWait(): TaskObject {
    const task = new TaskObject(null, this).show();
    if (!this.allowsInlining)
      task.refusal = `An \`${this.type.name}\` does not run its waiters inside \`Set\`.`;
    this.waits.add(task);
    return task;
  }
}

class Releaser extends DotnetObject {
  constructor(readonly semaphore: SlimSemaphore | null) {
    super(libraryType('AsyncSemaphore.Releaser'));
  }
}

function* hold(semaphore: SlimSemaphore, permit: TaskObject): Routine<Releaser> {
  yield* awaitDetached(permit);
  return new Releaser(semaphore);
}

function enter(self: SlimSemaphore, token: TokenObject): Routine<TaskObject> {
  const holding = hold(self, self.waitAsync(INFINITE, token));
  return libraryAsync('AsyncSemaphore.EnterAsync', libraryType('AsyncSemaphore.Releaser'), holding);
}

function eventTraits(name: string): Pick<TypeDeclaration, 'create' | 'access'> {
  return { create: () => new AsyncEvent(libraryType(name)), access: 'synchronising' };
}

export const signalTypes: readonly TypeDeclaration[] = [
  declareType(
    VS_THREADING,
    'class AsyncManualResetEvent',
    {
      'AsyncManualResetEvent(bool initialState = false, bool allowInliningAwaiters = false)': (
        self: AsyncEvent,
        isSet: boolean,
        allowsInlining: boolean,
      ) => void Object.assign(self, { isSet, allowsInlining }),
      'bool IsSet { get; }': (self: AsyncEvent) => self.isSet,
      'Task WaitAsync()': (self: AsyncEvent) => self.waitShared(NO_TOKEN),
      [`Task WaitAsync(${TOKEN})`]: (self: AsyncEvent, token: TokenObject) => self.waitShared(token),
      'void Set()': (self: AsyncEvent) => self.release(() => true),
      'void Reset()': (self: AsyncEvent) => self.change(false),
      'void PulseAll()': (self: AsyncEvent) => self.release(() => false),
      'TaskAwaiter GetAwaiter()': (self: AsyncEvent) =>
        new AwaitableObject(
          libraryType('TaskAwaiter'),
          new TaskAwait(self.waitShared(NO_TOKEN) as TaskObject),
        ),
    },
    eventTraits('AsyncManualResetEvent'),
  ),
  declareType(
    VS_THREADING,
    'class AsyncAutoResetEvent',
    {
      'AsyncAutoResetEvent()': () => {},
      'AsyncAutoResetEvent(bool allowInliningAwaiters)': (self: AsyncEvent, allows: boolean) =>
        void (self.allowsInlining = allows),
      'Task WaitAsync()': (self: AsyncEvent) => self.waitAlone(NO_TOKEN),
      [`Task WaitAsync(${TOKEN})`]: (self: AsyncEvent, token: TokenObject) => self.waitAlone(token),
      'void Set()': (self: AsyncEvent) => self.release((hadWaiter) => !hadWaiter),
    },
    eventTraits('AsyncAutoResetEvent'),
  ),
  declareType(
    VS_THREADING,
    'class AsyncSemaphore : IDisposable',
    {
      'AsyncSemaphore(int initialCount)': (self: SlimSemaphore, count: number) => self.initialise(count),
      'int CurrentCount { get; }': (self: SlimSemaphore) => self.count,
      [`Task<AsyncSemaphore.Releaser> EnterAsync(${OPTIONAL_TOKEN})`]: enter,
      'void Dispose()': (self: SlimSemaphore) => self.dispose(),
    },
    { create: () => new SlimSemaphore(), access: 'synchronising' },
  ),
  declareType(
    VS_THREADING,
    'struct Releaser : IDisposable',
    { 'void Dispose()': (self: Releaser) => self.semaphore?.release(1) },
    { nestedIn: 'AsyncSemaphore', defaultValue: () => new Releaser(null), access: 'synchronising' },
  ),
];
