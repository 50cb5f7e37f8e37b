import type { Step } from '../../../core/trace';
import { machine, postedTo, queuedOnPool, type Routine, shown, type Waitable } from '../../kernel';
import { caught, type DotnetObject, type Eventually, type ExceptionObject } from '../../objects';
import { post, realContext } from '../../threading/synchronization-context';
import { Creation } from '../options';
import { DelegateTask } from '../scheduling/delegate-task';
import { customScheduler, type SchedulerObject } from '../scheduling/scheduler';
import type { Continuation, TaskObject } from '../task';

/** The code that follows an await: the rest of an async method, or a callback given to an awaiter. */
export interface Resumable {
  awaiting: Waitable | null;
  describe(): string;
  run(): Routine<unknown>;
}

/** What an await remembers of the place where it suspended. */
export type Capture =
  | { readonly kind: 'context'; readonly context: DotnetObject }
  | { readonly kind: 'scheduler'; readonly scheduler: SchedulerObject }
  | { readonly kind: 'nothing' | 'declined' };

const NOTHING: Capture = { kind: 'nothing' };
const DECLINED: Capture = { kind: 'declined' };

export function capture(wanted: boolean): Capture {
  if (!wanted) return DECLINED;
  const context = realContext();
  if (context) return { kind: 'context', context };
  const scheduler = customScheduler();
  return scheduler ? { kind: 'scheduler', scheduler } : NOTHING;
}

/** Tasks, channels and reusable sources each have their own idea of when to resume inline. */
export interface ResumeRules {
  /** With nothing captured: even on a thread that has a context or a scheduler. */
  readonly inlinesAnywhere: boolean;
  /** With something captured: if the completing thread is already there. */
  readonly inlinesAtHome: boolean;
  readonly queue: 'local' | 'global';
}

const TASK_RULES: ResumeRules = { inlinesAnywhere: false, inlinesAtHome: true, queue: 'local' };

const WHY = {
  nothing:
    'The await captured no context, so the thread that completed the task runs the rest of the method itself.',
  declined:
    'The await was told not to capture a context, so the thread that completed the task runs the rest of the method itself.',
  atHome: 'The task was completed on the very context that the await captured, so there was no need to post.',
  awayFromHome: 'The await captured a SynchronizationContext, and the task was completed outside it.',
  alwaysPosts: 'The await captured a SynchronizationContext, and this kind of source always posts to it.',
  busyContext: 'The await captured no context, and .NET does not run such code on a thread that has one.',
  busyScheduler: 'The await captured no scheduler, and the task was completed on a custom one.',
  schedulerAgreed: 'The await captured a TaskScheduler, which agreed to run it on the completing thread.',
  scheduler: 'The await captured a TaskScheduler, so the rest of the method is a task on it.',
  tooLate: 'The task finished just as the await was signing up, and an await never resumes inline then.',
};

export class AwaitContinuation implements Continuation {
  readonly kind = 'await';

  constructor(
    private readonly rest: Resumable,
    private readonly captured: Capture,
    private readonly rules: ResumeRules = TASK_RULES,
  ) {}

  /** Waits for the task, or leaves the thread at once if it is too late for that. */
  follow(task: TaskObject, whyIfFinished = WHY.tooLate): Eventually<void> {
    return task.isCompleted ? this.dispatch(whyIfFinished) : task.listen(this);
  }

  fire(completed: TaskObject, refusal: string | null): Eventually<void> {
    if (refusal !== null) return this.dispatch(refusal);
    const { captured, rules } = this;
    switch (captured.kind) {
      case 'context':
        if (machine.thread.synchronizationContext !== captured.context)
          return this.dispatch(WHY.awayFromHome);
        return rules.inlinesAtHome
          ? this.runInline(WHY.atHome, completed.step)
          : this.dispatch(WHY.alwaysPosts);
      case 'scheduler': {
        const isOffered =
          customScheduler() === captured.scheduler || (rules === TASK_RULES && machine.thread.isPool);
        if (!isOffered || !rules.inlinesAtHome) return this.dispatch(WHY.scheduler);
        const task = this.asTask(WHY.scheduler);
        return ignoringFailure(task.startInline(captured.scheduler, WHY.schedulerAgreed, completed.step));
      }
      case 'nothing':
      case 'declined':
        if (!rules.inlinesAnywhere && realContext()) return this.dispatch(WHY.busyContext);
        if (!rules.inlinesAnywhere && customScheduler()) return this.dispatch(WHY.busyScheduler);
        return this.runInline(WHY[captured.kind], completed.step);
    }
  }

  /** Sends it to whatever it captured, or else to the pool. */
  dispatch(why: string): Eventually<void> {
    const { rest, captured, rules } = this;
    switch (captured.kind) {
      case 'context':
        rest.awaiting = postedTo(captured.context);
        return crashingOnFailure(
          post(
            captured.context,
            () => rest.run(),
            why,
            () => rest.describe(),
          ),
        );
      case 'scheduler':
        return ignoringFailure(this.asTask(why).start(captured.scheduler));
      case 'nothing':
      case 'declined':
        rest.awaiting = queuedOnPool;
        return machine.pool.queue(
          { describe: () => rest.describe(), run: () => rest.run(), why },
          rules.queue,
        );
    }
  }

  private *runInline(why: string, cause: Step | null): Routine {
    const { thread } = machine;
    const { currentTask } = thread;
    thread.currentTask = null;
    machine.trace?.arrive({ how: 'inlined', why }, cause);
    try {
      yield* this.rest.run();
    } catch (thrown) {
      throwOnPool(caught(thrown));
    }
    thread.currentTask = currentTask;
  }

  private asTask(why: string): DelegateTask {
    const { rest } = this;
    const task = new DelegateTask('await', null, () => crashingOnFailure(rest.run()));
    task.describe = rest.describe.bind(rest);
    task.why = why;
    if (this.rules.queue === 'global') task.options = Creation.PreferFairness;
    rest.awaiting = task;
    return task;
  }
}

/** An exception with no task to hold it is thrown on the pool, where it ends the process. */
function* rethrowOnPool(exception: ExceptionObject): Routine {
  yield shown('rethrow', rethrow(exception));
}

export function throwOnPool(exception: ExceptionObject): void {
  machine.pool.queue(
    { describe: () => `an unhandled \`${exception.type.name}\``, run: () => rethrowOnPool(exception) },
    'global',
  );
}

export function* rethrow(exception: ExceptionObject): Routine {
  if (machine.synchronise()) yield;
  throw exception;
}

function* crashingOnFailure(routine: Routine<unknown>): Routine {
  try {
    yield routine;
  } catch (thrown) {
    throwOnPool(caught(thrown));
  }
}

/** A scheduler that throws has already faulted the task, and there is no caller to tell. */
export function* ignoringFailure(starting: Routine): Routine {
  try {
    yield* starting;
  } catch (thrown) {
    caught(thrown);
  }
}
