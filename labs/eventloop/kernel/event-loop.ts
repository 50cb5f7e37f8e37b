import type { Microseconds } from '../../core/trace';
import { raiseUncaught, reportRejections } from '../node/process-events';
import { Fifo } from './fifo';
import { lineOf, type Job } from './job';
import type { Machine } from './machine';

export type QueueName = 'nextTick' | 'microtask' | 'immediate' | 'timer';

const TASK_COST: Microseconds = 5;

export interface ImmediateTask {
  readonly job: Job;
  pending: boolean;
  refed: boolean;
}

/** Node's queues, and the order in which it empties them. */
export class EventLoop {
  /** Counts timer and immediate callbacks. */
  tasksRun = 0;
  running: Job | null = null;
  readonly ticks = new Fifo<Job>();
  readonly microtasks = new Fifo<Job>();
  private immediates: ImmediateTask[] = [];
  private refedImmediates = 0;
  /** The timer or immediate that ran last, and so led to whatever is running now. */
  private task: Job | null = null;

  constructor(private readonly machine: Machine) {}

  get hasImmediates(): boolean {
    return this.refedImmediates > 0;
  }

  /** The immediate that has waited longest. */
  get nextImmediate(): Job | undefined {
    return this.immediates.find(({ pending }) => pending)?.job;
  }

  /** Node exits when no timer or immediate that is still referenced is left. */
  get alive(): boolean {
    return this.hasImmediates || this.machine.timers.keepAlive;
  }

  queueMicrotask(job: Job): void {
    this.microtasks.push(job);
    this.machine.rehearsal?.noteQueued(job);
    this.machine.narrator?.queued('microtask', job);
  }

  queueTick(job: Job): void {
    this.ticks.push(job);
    this.machine.narrator?.queued('nextTick', job);
  }

  queueImmediate(job: Job): ImmediateTask {
    const task = { job, pending: true, refed: true };
    this.immediates.push(task);
    this.refedImmediates++;
    this.machine.noteActivity('timer', 'setImmediate', 0);
    this.noteIfRepeated(job, 'setImmediate');
    this.machine.narrator?.queued('immediate', job);
    return task;
  }

  /** A task that queues another from the place that queued it is a turn of a loop. */
  noteIfRepeated(next: Job, api: string): void {
    if (next.point === this.task?.point) this.machine.noteActivity('repeat', api, 0);
  }

  refImmediate(task: ImmediateTask, refed: boolean): void {
    if (!task.pending || task.refed === refed) return;
    task.refed = refed;
    this.refedImmediates += refed ? 1 : -1;
  }

  cancelImmediate(task: ImmediateTask): void {
    if (this.retire(task))
      this.machine.narrator?.cancelled(task.job, `the immediate from ${lineOf(task.job.point)}`);
  }

  /** An ES module is evaluated inside a promise job, so its microtasks run before its nextTick callbacks. */
  start(evaluate: () => void): void {
    evaluate();
    if (this.ticks.size > 0 && this.microtasks.size > 0) {
      this.machine.narrator?.say(
        'signal',
        'An ES module itself runs inside a microtask, so the other microtasks go ahead of the nextTick queue. In CommonJS they would not.',
      );
    }
    this.runMicrotasks();
    this.drain();
  }

  run(): void {
    while (this.alive) {
      this.machine.timers.runPhase();
      this.runImmediates();
    }
  }

  runTask(queue: QueueName, job: Job): void {
    this.tasksRun++;
    this.task = job;
    this.machine.clock.advance(TASK_COST);
    this.runJob(queue, job);
  }

  /** What follows every task: all nextTick callbacks, all microtasks, and again until both are empty. */
  drain(): void {
    do {
      for (let job = this.ticks.shift(); job; job = this.ticks.shift()) this.runJob('nextTick', job);
      this.runMicrotasks();
    } while (this.ticks.size > 0 || reportRejections());
    this.machine.context = null;
    this.machine.clock.taskEnded();
    this.machine.spins.taskEnded();
  }

  private runMicrotasks(): void {
    for (let job = this.microtasks.shift(); job; job = this.microtasks.shift()) this.runJob('microtask', job);
  }

  /** An immediate queued by an immediate waits for the next turn. */
  private runImmediates(): void {
    // Tasks stay listed while they wait, so that a diagnosis can name the one being starved.
    const count = this.immediates.length;
    if (count === 0) return;
    for (let index = 0; index < count; index++) {
      const task = this.immediates[index];
      if (!this.retire(task)) continue;
      this.runTask('immediate', task.job);
      this.drain();
    }
    this.immediates = this.immediates.slice(count);
  }

  private retire(task: ImmediateTask): boolean {
    if (!task.pending) return false;
    this.refImmediate(task, false);
    task.pending = false;
    return true;
  }

  private runJob(queue: QueueName, job: Job): void {
    const { machine } = this;
    this.running = job;
    machine.point = job.point;
    machine.context = job.context;
    machine.spins.noteJob(queue);
    machine.rehearsal?.noteJob(job);
    try {
      if (machine.narrator) machine.narrator.run(queue, job);
      else job.run();
    } catch (error) {
      raiseUncaught(machine.caught(error), 'uncaughtException');
    }
  }
}
