import type { Routine, Waitable } from '../../kernel';
import {
  caught,
  type Eventually,
  exception,
  genericType,
  isRoutine,
  libraryType,
  type RuntimeType,
  settle,
} from '../../objects';
import { finishedTask, completedTask, taskFromResult } from '../finished-tasks';
import { canceled, faulted, isCancellation, type Outcome, succeeded, thrownOutcome } from '../outcome';
import { promisedBy, TaskObject } from '../task';
import { waitForResult } from '../waiting';
import { type Awaitable, AwaitableObject, TaskAwait } from './awaitable';
import { Awaiting } from '../options';
import { AwaitContinuation, capture, type Resumable, type ResumeRules } from './resumption';

const VALUE_TASK = libraryType('ValueTask');
const VALUE_TASK_OF = genericType('ValueTask', 1);

/** The members of ValueTaskSourceStatus, in order. */
export const SOURCE_STATUSES = ['pending', 'succeeded', 'faulted', 'canceled'] as const;
export type SourceStatus = (typeof SOURCE_STATUSES)[number];

/** What stands behind a ValueTask: a value, a task, or something that may be used only once. */
export interface ValueSource {
  readonly target: Waitable | null;
  status(): Eventually<SourceStatus>;
  result(api: string): Eventually<unknown>;
  subscribe(rest: Resumable, capturesContext: boolean): Eventually<void>;
}

function statusOf(task: TaskObject): SourceStatus {
  return task.outcome?.kind ?? 'pending';
}

export class ReadyValue implements ValueSource {
  readonly target = null;

  constructor(readonly value: unknown) {}

  status(): SourceStatus {
    return 'succeeded';
  }

  result(): unknown {
    return this.value;
  }

  subscribe(rest: Resumable, capturesContext: boolean): Eventually<void> {
    return new AwaitContinuation(rest, capture(capturesContext)).dispatch(
      'The value was ready before the await signed up.',
    );
  }
}

export class TaskValue implements ValueSource {
  constructor(readonly target: TaskObject) {}

  status(): SourceStatus {
    return statusOf(this.target);
  }

  result(api: string): Eventually<unknown> {
    return this.target.isCompleted ? this.target.resultForAwait() : waitForResult(this.target, api);
  }

  subscribe(rest: Resumable, capturesContext: boolean): Eventually<void> {
    return new AwaitContinuation(rest, capture(capturesContext)).follow(this.target);
  }
}

/** The rules of ManualResetValueTaskSourceCore, which async iterators and PeriodicTimer share. */
const REUSABLE_RULES: ResumeRules = { inlinesAnywhere: true, inlinesAtHome: false, queue: 'local' };

export interface Misuses {
  readonly early: string | null;
  readonly twoAwaits: string | null;
  readonly stale: string | null;
}

const UNEXPLAINED: Misuses = { early: null, twoAwaits: null, stale: null };

/** One use of a reusable source. It cannot block, takes one awaiter, and is worthless once it is stale. */
export class SingleUse implements ValueSource {
  isStale = false;
  private hasAwaiter = false;

  constructor(
    readonly target: TaskObject,
    private readonly rules: ResumeRules = REUSABLE_RULES,
    private readonly misuses: Misuses = UNEXPLAINED,
    private readonly onConsumed: ((use: SingleUse) => void) | null = null,
  ) {}

  status(): SourceStatus {
    this.throwIfStale();
    return statusOf(this.target);
  }

  result(): unknown {
    if (this.status() === 'pending') throw exception('InvalidOperationException', this.misuses.early);
    this.onConsumed?.(this);
    return this.target.resultForAwait();
  }

  subscribe(rest: Resumable, capturesContext: boolean): Eventually<void> {
    this.throwIfStale();
    if (this.hasAwaiter && !this.target.isCompleted)
      throw exception('InvalidOperationException', this.misuses.twoAwaits);
    this.hasAwaiter = true;
    return new AwaitContinuation(rest, capture(capturesContext), this.rules).follow(this.target);
  }

  private throwIfStale(): void {
    if (this.isStale) throw exception('InvalidOperationException', this.misuses.stale);
  }
}

export class ValueAwait implements Awaitable {
  constructor(
    readonly source: ValueSource,
    readonly capturesContext = true,
  ) {}

  get target(): Waitable | null {
    return this.source.target;
  }

  isReady(): Eventually<boolean> {
    return hasStatus(this.source, (status) => status !== 'pending');
  }

  subscribe(rest: Resumable): Eventually<void> {
    return this.source.subscribe(rest, this.capturesContext);
  }

  result(): Eventually<unknown> {
    return this.source.result('GetAwaiter().GetResult()');
  }
}

function* testLater(
  asking: Routine<SourceStatus>,
  test: (status: SourceStatus) => boolean,
): Routine<boolean> {
  return test(yield* settle(asking));
}

export function hasStatus(source: ValueSource, test: (status: SourceStatus) => boolean): Eventually<boolean> {
  const status = source.status();
  return isRoutine(status) ? testLater(status, test) : test(status);
}

export type ValueTaskObject = AwaitableObject<ValueAwait>;

export function valueTaskOver(resultType: RuntimeType | null, source: ValueSource): ValueTaskObject {
  return new AwaitableObject(resultType ? VALUE_TASK_OF.of(resultType) : VALUE_TASK, new ValueAwait(source));
}

export function valueTaskOf(resultType: RuntimeType | null, value: unknown = null): ValueTaskObject {
  return valueTaskOver(resultType, new ReadyValue(value));
}

export function valueTaskFrom(task: TaskObject): ValueTaskObject {
  return valueTaskOver(task.resultType, new TaskValue(task));
}

/** `value.ConfigureAwait(false)`, for a task or a ValueTask. */
export function withoutContext(value: TaskObject | ValueTaskObject): AwaitableObject {
  const inner =
    value instanceof TaskObject
      ? new TaskAwait(value, Awaiting.None)
      : new ValueAwait(value.inner.source, false);
  return new AwaitableObject(value.type, inner);
}

function* consume(source: ValueSource): Routine<Outcome> {
  let status: SourceStatus = 'faulted';
  try {
    status = yield* settle(source.status());
    return succeeded((yield* settle(source.result('ValueTask.AsTask'))) ?? null);
  } catch (thrown) {
    const failure = caught(thrown);
    if (status !== 'canceled') return faulted([failure]);
    return isCancellation(failure) ? thrownOutcome(failure) : canceled();
  }
}

function* completeFrom(source: ValueSource, task: TaskObject): Routine {
  yield* task.complete(yield* consume(source));
}

/** AsTask. It uses up a source that can be used only once. */
export function* asTask({ type, inner: { source } }: ValueTaskObject): Routine<TaskObject> {
  if (source instanceof TaskValue) return source.target;
  const resultType = type.args[0] ?? null;
  if (source instanceof ReadyValue)
    return resultType ? taskFromResult(resultType, source.value) : completedTask();
  if ((yield* settle(source.status())) !== 'pending') return finishedTask(resultType, yield* consume(source));
  const rest: Resumable = {
    awaiting: source.target,
    describe: () => `the completion of ${task.describe()}`,
    run: () => completeFrom(source, task),
  };
  const task: TaskObject = promisedBy('AsTask', resultType, () =>
    rest.awaiting
      ? { kind: 'all', of: [rest.awaiting] }
      : { kind: 'nobody', because: 'but its source never completed it' },
  );
  yield* settle(source.subscribe(rest, false));
  return task;
}
