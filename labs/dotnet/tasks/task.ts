import type { Microseconds, Step, Subject } from '../../core/trace';
import {
  type Dependence,
  machine,
  type Routine,
  RunLocal,
  type VirtualThread,
  type Waitable,
} from '../kernel';
import {
  aggregate,
  DotnetObject,
  type Eventually,
  type ExceptionObject,
  genericType,
  isRoutine,
  libraryType,
  operationCanceled,
  type RuntimeType,
} from '../objects';
import { NO_TOKEN } from './cancellation/token';
import { Creation, type StatusName } from './options';
import type { Outcome } from './outcome';
import { keeperOfNewTask, watchFault } from './unobserved';
import { callingSite, describeCall } from './wording';
import type { TaskClass } from './task-classes';

export const TASK = libraryType('Task');
const TASK_OF = genericType('Task', 1);

/** .NET stops inlining when the stack is nearly full. The model's stack is that full at this many frames. */
const DEEPEST_INLINING = 10_000;
const BYTES_PER_TASK = 72;
/** Whatever will complete a task, and whatever waits for it, is let go when it completes. */
const BYTES_WHILE_PENDING = 440;

/** Why a continuation may not run inline, as the timeline says it. */
const REFUSALS = {
  asynchronous:
    'The task has `RunContinuationsAsynchronously`, so whoever completes it never runs its continuations.',
  deepStack: 'The stack of the completing thread was nearly full, so .NET stopped inlining.',
  notFirst: 'Only the first `await` on a task may resume inline, and this one came later.',
};

/** Something that happens when a task completes. */
export interface Continuation {
  /** `queued` never runs inline, and `direct` does not compete with the awaits for that right. */
  readonly kind: 'await' | 'queued' | 'direct';
  /** The task that a ContinueWith returned. */
  readonly task?: TaskObject;
  fire(completed: TaskObject, refusal: string | null): Eventually<void>;
}

/** What a task stands for, and who can complete it. */
export interface Origin extends Waitable {
  /** What success does to it, where `completes` would read badly. */
  readonly verb?: string;
  /** Unset if .NET makes it a plain Task. */
  readonly taskClass?: TaskClass;
}

const FINAL_STATUS = { succeeded: 'RanToCompletion', faulted: 'Faulted', canceled: 'Canceled' } as const;
const TONES = { succeeded: 'good', faulted: 'bad', canceled: 'neutral' } as const;

const lastId = new RunLocal(() => 0);

export function taskType(resultType: RuntimeType | null): RuntimeType {
  return resultType ? TASK_OF.of(resultType) : TASK;
}

export function stackHasRoom(): boolean {
  return machine.frame.depth < DEEPEST_INLINING;
}

export class TaskObject extends DotnetObject implements Waitable {
  status: StatusName = 'WaitingForActivation';
  outcome: Outcome | null = null;
  options: number = Creation.None;
  asyncState: unknown = null;
  /** Why it never runs its continuations inline, where the runtime and not an option decides that. */
  refusal: string | null = null;
  /** Whether anything has looked at its exception. */
  observed = false;
  /** Whether anything has ever waited for it or continued from it. */
  hadListener = false;
  /** The delegate task that last caught its fault through Wait or Result. */
  waitedBy: unknown = null;
  completedAt = 0;
  /** When a WhenAny last ended without it. */
  lostRaceAt: Microseconds | null = null;
  /** The trace's event for its completion. */
  step: Step | null = null;
  continuations: Continuation[] | null = null;
  readonly keeper = keeperOfNewTask();
  private cleanUps: (() => void)[] | null = null;
  private subject: Subject | null = null;
  private assignedId = 0;
  /** The thread that is part of the way through its continuations. */
  private notifier: VirtualThread | null = null;

  constructor(
    resultType: RuntimeType | null,
    public origin: Origin,
  ) {
    super(taskType(resultType));
    machine.allocate(BYTES_PER_TASK + BYTES_WHILE_PENDING);
  }

  get isCompleted(): boolean {
    return this.outcome !== null;
  }

  /** When it lost a race, if it is still pending and nothing else waits for it. */
  get abandonedAt(): Microseconds | null {
    return this.isCompleted || this.continuations?.length ? null : this.lostRaceAt;
  }

  get resultType(): RuntimeType | null {
    return this.type.viewAs(TASK_OF)?.argument(0) ?? null;
  }

  get id(): number {
    return (this.assignedId ||= ++lastId.value);
  }

  override revealType(): RuntimeType {
    return this.origin.taskClass?.(this.resultType) ?? this.type;
  }

  describe(): string {
    return this.origin.describe();
  }

  dependence(): Dependence {
    if (!this.outcome) return this.origin.dependence();
    if (!this.notifier) return { kind: 'time' };
    return {
      kind: 'parties',
      parties: [this.notifier],
      because: 'which has finished, but the news is held up on',
    };
  }

  /** Puts it on the timeline. Tasks that nobody could wait for are left off. */
  show(): this {
    const { trace } = machine;
    if (trace) this.subject ??= trace.recorder.addSubject(this.describe(), 'task', this.status, 'pending');
    return this;
  }

  setStatus(status: StatusName): void {
    this.status = status;
    if (!this.subject) return;
    this.subject.name = this.describe();
    machine.trace?.recorder.change(this.subject, status, this.outcome ? TONES[this.outcome.kind] : 'pending');
  }

  /**
   * Gives up what the task held, such as a timer, at the moment that it completes. This is a method because V8 puts
   * a function literal that is assigned to a property in old space, where it keeps its whole run alive.
   */
  cleanUpWith(cleanUp: () => void): void {
    if (this.cleanUps) this.cleanUps.push(cleanUp);
    else this.cleanUps = [cleanUp];
  }

  /** The task must still be pending. Blocked threads go first. */
  listen(continuation: Continuation, place: 'first' | 'last' = 'last'): void {
    this.hadListener = true;
    if (this.subject) this.subject.name = this.describe();
    if (!this.continuations) this.continuations = [continuation];
    else if (place === 'first') this.continuations.unshift(continuation);
    else this.continuations.push(continuation);
  }

  unlisten(continuation: Continuation): void {
    const index = this.continuations?.lastIndexOf(continuation) ?? -1;
    if (index >= 0) this.continuations?.splice(index, 1);
  }

  /** Completes it and runs its continuations. The first completion wins. */
  *complete(outcome: Outcome): Routine<boolean> {
    if (machine.synchronise()) yield;
    if (!this.settle(outcome)) return false;
    if (this.continuations) yield this.notify();
    return true;
  }

  /** The first half of `complete`, which is all that a task without continuations needs. */
  settle(outcome: Outcome): boolean {
    if (this.outcome) return false;
    this.outcome = outcome;
    this.completedAt = machine.now;
    machine.allocate(-BYTES_WHILE_PENDING);
    this.setStatus(FINAL_STATUS[outcome.kind]);
    if (outcome.kind === 'faulted') watchFault(this, outcome.exceptions);
    machine.counted();
    if (this.subject && machine.trace) this.step = machine.trace.event('complete', this.tell(outcome));
    if (this.cleanUps) for (const cleanUp of this.cleanUps) cleanUp();
    this.cleanUps = null;
    return true;
  }

  /** What must leave this thread is sent on its way first, and then the rest run here, in order. */
  *notify(): Routine {
    let continuations = this.continuations ?? [];
    this.continuations = null;
    const refusal = this.inliningRefusal();
    if (refusal === null && continuations.length > 1) {
      const inline: Continuation[] = [];
      let awaits = 0;
      for (const continuation of continuations) {
        const { kind } = continuation;
        if (kind === 'direct' || (kind === 'await' && awaits++ === 0)) {
          inline.push(continuation);
          continue;
        }
        const work = continuation.fire(this, kind === 'await' ? REFUSALS.notFirst : null);
        if (isRoutine(work)) yield work;
      }
      continuations = inline;
    }
    for (const continuation of continuations) {
      this.notifier = continuation === continuations.at(-1) ? null : machine.thread;
      const work = continuation.fire(this, refusal);
      if (isRoutine(work)) yield work;
    }
  }

  /** The outcome of a completed task, for a caller that takes over the duty to look at any fault. */
  observe(): Outcome {
    if (!this.outcome) throw new Error('The outcome of a pending task was read.');
    this.observed = true;
    return this.outcome;
  }

  /** What `await` gives: the result, or else the first exception on its own. */
  resultForAwait(): unknown {
    const outcome = this.observe();
    if (outcome.kind === 'succeeded') return outcome.value;
    throw (outcome.kind === 'canceled' && outcome.exception) || this.failures()[0];
  }

  /** What Wait and Result give: the result, or else every exception in one AggregateException. */
  resultForWait(): unknown {
    const outcome = this.observe();
    if (outcome.kind === 'succeeded') return outcome.value;
    this.waitedBy = machine.thread.currentTask;
    throw aggregate(this.failures());
  }

  /** Its exceptions, or a new TaskCanceledException, or nothing if it succeeded. */
  failures(): readonly ExceptionObject[] {
    const outcome = this.observe();
    if (outcome.kind !== 'canceled') return outcome.kind === 'faulted' ? outcome.exceptions : [];
    return [taskCanceledException(this)];
  }

  private inliningRefusal(): string | null {
    if (this.refusal) return this.refusal;
    if (this.options & Creation.RunContinuationsAsynchronously) return REFUSALS.asynchronous;
    return stackHasRoom() ? null : REFUSALS.deepStack;
  }

  private tell(outcome: Outcome): string {
    const { name } = machine.thread;
    switch (outcome.kind) {
      case 'succeeded':
        return `${name} ${this.origin.verb ?? 'completes'} ${this.describe()}.`;
      case 'faulted':
        return `${name} faults ${this.describe()} with \`${outcome.exceptions[0].type.name}\`.`;
      case 'canceled':
        return `${name} cancels ${this.describe()}.`;
    }
  }
}

function taskCanceledException(task: TaskObject): ExceptionObject {
  const token = task.outcome?.kind === 'canceled' ? task.outcome.token : NO_TOKEN;
  const exception = operationCanceled(token, 'TaskCanceledException');
  exception.properties.Task = task;
  return exception;
}

/** A pending task that is known by the library call, at the current line, that returned it. */
export function promisedBy(
  api: string,
  resultType: RuntimeType | null,
  dependence: () => Dependence,
  taskClass?: TaskClass,
): TaskObject {
  const site = callingSite();
  return new TaskObject(resultType, {
    describe: () => describeCall(api, site),
    dependence,
    taskClass,
  }).show();
}
