import { type Dependence, machine, type Routine, RunLocal, SignalHistory } from '../../kernel';
import {
  DotnetObject,
  type Eventually,
  hiddenType,
  libraryType,
  type RuntimeType,
  virtualMember,
} from '../../objects';
import { post } from '../../threading/synchronization-context';
import { Creation, TASKS } from '../options';
import type { DelegateTask } from './delegate-task';
import { longRunningThreads } from '../../threading/thread';

const SCHEDULER = libraryType('TaskScheduler');
const POOL_SCHEDULER = hiddenType(TASKS, 'class ThreadPoolTaskScheduler : TaskScheduler');
const CONTEXT_SCHEDULER = hiddenType(TASKS, 'class SynchronizationContextTaskScheduler : TaskScheduler');
const QUEUE_TASK = virtualMember<void>('TaskScheduler', 'QueueTask');
const TRY_EXECUTE_INLINE = virtualMember<boolean>('TaskScheduler', 'TryExecuteTaskInline');
const TRY_DEQUEUE = virtualMember<boolean>('TaskScheduler', 'TryDequeue');

export const UNLIMITED_CONCURRENCY = 0x7fff_ffff;

/** The default scheduler has the first id. */
const lastId = new RunLocal(() => 1);

/** On its own this is the base of the program's schedulers. The library's override its three steps. */
export class SchedulerObject extends DotnetObject {
  /** Which threads have run its tasks. */
  readonly history = new SignalHistory('source');
  maximumConcurrency = UNLIMITED_CONCURRENCY;
  private assignedId = 0;

  constructor(type: RuntimeType = SCHEDULER) {
    super(type);
  }

  get id(): number {
    return (this.assignedId ||= this === defaultScheduler() ? 1 : ++lastId.value);
  }

  /** What a task in its queue is waiting for. */
  dependence(): Dependence {
    return { kind: 'signal', history: this.history };
  }

  queue(task: DelegateTask): Eventually<void> {
    this.tellQueued(task, `\`${this.type.name}\``);
    return QUEUE_TASK.start(this, task);
  }

  tryInline(task: DelegateTask, wasQueued: boolean): Eventually<boolean> {
    return TRY_EXECUTE_INLINE.start(this, task, wasQueued);
  }

  tryDequeue(task: DelegateTask): Eventually<boolean> {
    return TRY_DEQUEUE.start(this, task);
  }

  protected tellQueued(task: DelegateTask, name: string): void {
    const cause = machine.trace?.event(
      'enqueue',
      `${machine.thread.name} hands ${task.describe()} to ${name}.`,
    );
    if (cause !== undefined) task.expectArrival('queued', task.why, cause);
  }
}

class PoolScheduler extends SchedulerObject {
  override dependence(): Dependence {
    return { kind: 'pool' };
  }

  override queue(task: DelegateTask): void {
    if (task.options & Creation.LongRunning) {
      longRunningThreads.value.add(
        machine.startThread({ background: true, api: task.api, body: task.run() }),
      );
    } else {
      machine.pool.queue(task, task.options & Creation.PreferFairness ? 'global' : 'local');
    }
  }

  /** A queued task can be had only from the asking thread's own queue. */
  override tryInline(task: DelegateTask, wasQueued: boolean): Eventually<boolean> {
    return (!wasQueued || this.tryDequeue(task)) && task.run();
  }

  override tryDequeue(task: DelegateTask): boolean {
    return machine.pool.takeBack(task);
  }
}

export class ContextScheduler extends SchedulerObject {
  override maximumConcurrency = 1;

  constructor(private readonly context: DotnetObject) {
    super(CONTEXT_SCHEDULER);
  }

  override dependence(): Dependence {
    return { kind: 'context', context: this.context };
  }

  override queue(task: DelegateTask): Routine {
    return post(
      this.context,
      () => task.run(),
      'Its scheduler was made from a SynchronizationContext, and posts to it.',
    );
  }

  override tryInline(task: DelegateTask): Eventually<boolean> {
    return machine.thread.synchronizationContext === this.context && task.run();
  }
}

const poolScheduler = new RunLocal<SchedulerObject>(() => new PoolScheduler(POOL_SCHEDULER));

export function defaultScheduler(): SchedulerObject {
  return poolScheduler.value;
}

export function currentTask(): DelegateTask | null {
  return machine.thread.currentTask as DelegateTask | null;
}

/** The scheduler of the running delegate task, unless that is the default one or is hidden. */
export function customScheduler(): SchedulerObject | null {
  const task = currentTask();
  if (!task || task.options & Creation.HideScheduler) return null;
  return task.scheduler instanceof PoolScheduler ? null : task.scheduler;
}

export function currentScheduler(): SchedulerObject {
  return customScheduler() ?? defaultScheduler();
}
