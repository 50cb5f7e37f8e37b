import type { Arrival, Step } from '../../../core/trace';
import {
  captureAmbient,
  type Dependence,
  machine,
  type Routine,
  runWithAmbient,
  shown,
  type VirtualThread,
  type Waitable,
  type WorkItem,
} from '../../kernel';
import {
  aggregate,
  caught,
  type Eventually,
  exception,
  type ExceptionObject,
  isRoutine,
  type RuntimeType,
  settle,
} from '../../objects';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { Creation } from '../options';
import { canceled, faulted, isCancellation, type Outcome, succeeded, tokenOf } from '../outcome';
import { stackHasRoom, TaskObject } from '../task';
import { atLine, callingSite } from '../wording';
import { currentTask, defaultScheduler, type SchedulerObject } from './scheduler';

export const UNSTARTED: Waitable = {
  describe: () => 'a call of `Start`',
  dependence: () => ({ kind: 'nobody', because: 'but nothing has started it' }),
};

/** A task that runs code of its own on a scheduler, as opposed to one that stands for a promise. */
export class DelegateTask extends TaskObject implements WorkItem {
  token: TokenObject = NO_TOKEN;
  scheduler: SchedulerObject | null = null;
  /** The rule that sent it to its scheduler. */
  why = 'It was started as a task, which its scheduler runs when a thread is free.';
  private readonly site = callingSite();
  private readonly ambient = captureAmbient();
  private thread: VirtualThread | null = null;
  private isClaimed = false;
  private arrival: { readonly arrival: Arrival; readonly cause: Step | null } | null = null;
  private children: TaskObject[] | null = null;
  private pendingChildren = 0;
  /** How its own code ended, while it waits for its children. */
  private ownOutcome: Outcome | null = null;

  constructor(
    readonly api: string,
    resultType: RuntimeType | null,
    public body: () => Eventually<unknown>,
  ) {
    super(resultType, UNSTARTED);
    this.status = 'Created';
  }

  get isStarted(): boolean {
    return this.status !== 'Created' && this.status !== 'WaitingForActivation';
  }

  override describe(): string {
    return `the \`${this.api}\` task${atLine(this.site)}`;
  }

  override dependence(): Dependence {
    if (this.outcome || !this.isStarted) return super.dependence();
    if (this.thread) return { kind: 'parties', parties: [this.thread], because: 'which is running on' };
    if (this.ownOutcome)
      return { kind: 'all', of: this.children?.filter((child) => !child.isCompleted) ?? [] };
    return (this.scheduler ?? defaultScheduler()).dependence();
  }

  /** Lets its token cancel it at once. Without this, the token is read only when the task is about to run. */
  *cancelEagerly(): Routine {
    if (!this.token.canBeCanceled) return;
    if (this.token.isCancellationRequested) return yield* this.cancelBeforeRunning();
    const subscription = this.token.onCancel(() => this.cancelBeforeRunning());
    this.cleanUpWith(() => void subscription.unregister());
  }

  expectArrival(how: Arrival['how'], why: string, cause: Step | null): void {
    if (machine.trace) this.arrival = { arrival: { how, why }, cause };
  }

  *start(scheduler: SchedulerObject): Routine {
    this.markStarted(scheduler);
    try {
      const queueing = scheduler.queue(this);
      if (isRoutine(queueing)) yield queueing;
    } catch (thrown) {
      throw yield* this.failInScheduler(caught(thrown));
    }
  }

  /** Offers to run it on this thread, and queues it if the scheduler declines. */
  *startInline(scheduler: SchedulerObject, why: string, cause: Step | null): Routine {
    this.markStarted(scheduler);
    try {
      if (!(yield* this.offerInline(false, why, cause))) yield* settle(scheduler.queue(this));
    } catch (thrown) {
      throw yield* this.failInScheduler(caught(thrown));
    }
  }

  *offerInline(wasQueued: boolean, why: string, cause: Step | null): Routine<boolean> {
    if (!this.scheduler || this.status !== 'WaitingToRun' || !stackHasRoom()) return false;
    const { arrival } = this;
    this.expectArrival('inlined', why, cause);
    const ran = yield* settle(this.scheduler.tryInline(this, wasQueued));
    if (!ran) this.arrival = arrival;
    return ran;
  }

  /** Gives false if it has already been run. It stays the current task while its continuations fire. */
  *run(): Routine<boolean> {
    // Its token can still be cancelled between a thread taking it and that thread starting on it.
    if (this.token.canBeCanceled && machine.synchronise()) yield;
    if (this.isClaimed) return false;
    this.isClaimed = true;
    if (this.outcome) return true;
    if (this.token.isCancellationRequested) return yield* this.complete(canceled(this.token));
    const { thread } = machine;
    const previous = thread.currentTask;
    thread.currentTask = this;
    this.thread = thread;
    this.setStatus('Running');
    if (this.arrival) machine.trace?.arrive(this.arrival.arrival, this.arrival.cause);
    let outcome: Outcome;
    try {
      outcome = succeeded((yield* runWithAmbient(this.ambient, this.callBody())) ?? null);
    } catch (thrown) {
      outcome = this.outcomeOf(caught(thrown));
    }
    if (machine.synchronise()) yield;
    this.thread = null;
    this.ownOutcome = outcome;
    if (this.pendingChildren > 0) this.setStatus('WaitingForChildrenToComplete');
    else yield* this.finish(outcome);
    thread.currentTask = previous;
    return true;
  }

  adopt(child: TaskObject): void {
    (this.children ??= []).push(child);
    this.pendingChildren++;
    const fire = (): Eventually<void> => {
      if (--this.pendingChildren === 0 && this.ownOutcome) return this.finish(this.ownOutcome);
    };
    child.listen({ kind: 'direct', fire });
  }

  private *callBody(): Routine<unknown> {
    const result = this.body();
    return isRoutine(result) ? yield result : result;
  }

  private markStarted(scheduler: SchedulerObject): void {
    this.scheduler = scheduler;
    this.setStatus('WaitingToRun');
  }

  /** Only an exception that carries the task's own token, once cancelled, counts as cancellation. */
  private outcomeOf(thrown: ExceptionObject): Outcome {
    const { token } = this;
    const acknowledged = token.isCancellationRequested && isCancellation(thrown) && tokenOf(thrown) === token;
    return acknowledged ? canceled(token, thrown) : faulted([thrown]);
  }

  /** Each child's fault arrives whole, in an AggregateException, unless the body has already caught it. */
  private withFaultsOf(children: readonly TaskObject[], own: Outcome): Outcome {
    const inherited = children
      .filter((child) => child.status === 'Faulted' && child.waitedBy !== this)
      .sort((a, b) => a.completedAt - b.completedAt)
      .map((child) => aggregate(child.failures()));
    return inherited.length > 0
      ? faulted([...(own.kind === 'faulted' ? own.exceptions : []), ...inherited])
      : own;
  }

  private *finish(own: Outcome): Routine {
    this.settle(this.children ? this.withFaultsOf(this.children, own) : own);
    if (this.continuations) yield shown('Task completes', this.notify());
  }

  private *cancelBeforeRunning(): Routine {
    if (this.isClaimed) return;
    if (this.isStarted && !(this.scheduler && (yield* settle(this.scheduler.tryDequeue(this))))) return;
    if (this.settle(canceled(this.token))) yield this.notify();
  }

  private *failInScheduler(cause: ExceptionObject): Routine<ExceptionObject> {
    const failure = exception('TaskSchedulerException', null, cause);
    this.observed = true;
    yield* this.complete(faulted([failure]));
    return failure;
  }
}

/** A child attaches when it is made, to the delegate task then running, unless that denies it. */
export function attachIfAsked(task: TaskObject): void {
  const parent = currentTask();
  if (task.options & Creation.AttachedToParent && parent && !(parent.options & Creation.DenyChildAttach)) {
    if (!parent.isCompleted) parent.adopt(task);
  }
}
