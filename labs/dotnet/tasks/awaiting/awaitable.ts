import { captureAmbient, machine, type Routine, runWithAmbient, type Waitable, RunLocal } from '../../kernel';
import {
  type DelegateObject,
  delegateOf,
  DotnetObject,
  type Eventually,
  invoke,
  isRoutine,
  libraryType,
  nullReference,
  required,
  type RuntimeType,
} from '../../objects';
import { realContext } from '../../threading/synchronization-context';
import { Awaiting } from '../options';
import { TaskObject } from '../task';
import { waitForCompletion } from '../waiting';
import { currentCoroutine, type Suspension } from './coroutine';
import { AwaitContinuation, capture, type Resumable, type ResumeRules } from './resumption';

const ACTION = libraryType('Action');

/** The awaiter pattern, as the library's own awaitables have it. */
export interface Awaitable extends Suspension {
  /** What the await is waiting for, if the model can tell. */
  readonly target: Waitable | null;
  /** Whether the await comes back to the context on which it began. Unset if it chooses a place of its own. */
  readonly capturesContext?: boolean;
  isReady(): Eventually<boolean>;
  /** GetResult. It may block, where the real one would. */
  result(): Eventually<unknown>;
}

/** Any library struct that is awaitable or is an awaiter. They differ only in their type. */
export class AwaitableObject<Inner extends Awaitable = Awaitable> extends DotnetObject {
  constructor(
    type: RuntimeType,
    readonly inner: Inner,
  ) {
    super(type);
  }
}

export class TaskAwait implements Awaitable {
  constructor(
    readonly target: TaskObject,
    private readonly options: number = Awaiting.ContinueOnCapturedContext,
  ) {}

  get capturesContext(): boolean {
    return (this.options & Awaiting.ContinueOnCapturedContext) !== 0;
  }

  isReady(): boolean {
    return this.target.isCompleted && !(this.options & Awaiting.ForceYielding);
  }

  subscribe(rest: Resumable): Eventually<void> {
    const continuation = new AwaitContinuation(rest, capture(this.capturesContext));
    const forced = '`ForceYielding` makes an await leave the thread even though its task has finished.';
    return continuation.follow(this.target, this.options & Awaiting.ForceYielding ? forced : undefined);
  }

  result(): Eventually<unknown> {
    return this.target.isCompleted ? this.read() : this.blockAndRead();
  }

  private read(): unknown {
    return this.options & Awaiting.SuppressThrowing
      ? void this.target.observe()
      : this.target.resultForAwait();
  }

  private *blockAndRead(): Routine<unknown> {
    yield* waitForCompletion(this.target, 'GetAwaiter().GetResult()');
    return this.read();
  }
}

const YIELD_RULES: ResumeRules = { inlinesAnywhere: false, inlinesAtHome: false, queue: 'global' };
const NEXT_TURN: Waitable = { describe: () => '`Task.Yield`', dependence: () => ({ kind: 'pool' }) };

export function yielding(capturesContext: boolean): Awaitable {
  const why = '`Task.Yield` always suspends, and sends the rest of the method to the back of the queue.';
  machine.note('yield', 'Task.Yield');
  return {
    target: NEXT_TURN,
    capturesContext,
    isReady: () => false,
    subscribe: (rest) => new AwaitContinuation(rest, capture(capturesContext), YIELD_RULES).dispatch(why),
    result: () => undefined,
  };
}

function awaitableOf(value: unknown): Awaitable {
  if (value instanceof TaskObject) return new TaskAwait(value);
  if (value instanceof AwaitableObject) return (value as AwaitableObject).inner;
  throw nullReference();
}

/** `await value`, for a task or any other awaitable or awaiter of the library. */
export function awaitValue(value: unknown): Routine<unknown> {
  return awaitOn(awaitableOf(value));
}

function captureRemark({ capturesContext }: Awaitable): string {
  if (capturesContext === undefined || !realContext()) return '';
  return capturesContext
    ? "It captures the thread's SynchronizationContext, and can resume only through it."
    : "It does not capture the thread's SynchronizationContext, so it can resume without this thread.";
}

export function* awaitOn(awaitable: Awaitable): Routine<unknown> {
  if (machine.synchronise()) yield;
  const ready = awaitable.isReady();
  if (!(isRoutine(ready) ? yield ready : ready)) {
    const coroutine = currentCoroutine();
    coroutine.suspension = awaitable;
    yield coroutine.suspend(awaitable.target, machine.trace ? captureRemark(awaitable) : '');
  } else if (machine.trace && machine.frame.site?.role === 'learner') {
    const finished = 'has already finished, so the await carries straight on';
    machine.trace.event('await', `What \`${machine.frame.method?.label}\` awaits ${finished}.`);
  }
  const result = awaitable.result();
  return isRoutine(result) ? yield result : result;
}

/** `await task.ConfigureAwait(false)`. */
export function awaitDetached(task: TaskObject): Routine<unknown> {
  return awaitOn(new TaskAwait(task, Awaiting.None));
}

/** Suspends on one of the program's own awaiters, whose IsCompleted has just said no. */
export function* awaitCustom(
  onCompleted: (continuation: DelegateObject) => Eventually<void>,
  flowsContext: boolean,
): Routine {
  const coroutine = currentCoroutine();
  coroutine.suspension = {
    flowsContext,
    subscribe: (rest) => onCompleted(resumeDelegate(ACTION, rest, coroutine.label)),
  };
  yield coroutine.suspend(null);
}

const restsByDelegate = new RunLocal(() => new WeakMap<DelegateObject, Resumable>());

export function resumeDelegate(type: RuntimeType, rest: Resumable, label: string): DelegateObject {
  const delegate = delegateOf(type, () => rest.run(), label);
  restsByDelegate.value.set(delegate, rest);
  return delegate;
}

/** A callback given to OnCompleted. If it only resumes an async method, it is that method's rest again. */
export function callbackRest(
  callback: DelegateObject | null,
  flowsContext: boolean,
  ...args: unknown[]
): Resumable {
  const delegate = required(callback, 'continuation');
  const ambient = flowsContext ? captureAmbient() : null;
  return (
    restsByDelegate.value.get(delegate) ?? {
      awaiting: null,
      describe: () => `\`${delegate.label}\``,
      run: () => runWithAmbient(ambient, invoke(delegate, ...args)),
    }
  );
}
