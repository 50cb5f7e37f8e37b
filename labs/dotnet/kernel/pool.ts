import type { Arrival, Microseconds, QueueEntry } from '../../core/trace';
import { DEFAULT_AMBIENT } from './ambient';
import { block, INFINITE } from './blocking';
import { Deque } from './deque';
import { StarvationWatch } from './diagnoses/starvation';
import type { Machine } from './machine';
import { PoolGoal } from './pool-goal';
import type { Routine } from './routine';
import type { VirtualThread } from './thread';
import type { Waitable } from './waitable';

export interface WorkItem {
  describe(): string;
  run(): Routine<unknown>;
  /** The rule that sent it to the pool, for the timeline. */
  readonly why?: string;
}

interface Job {
  readonly item: WorkItem;
  readonly queuedAt: Microseconds;
  /** Only when tracing. */
  told: { entry: QueueEntry; readonly cause: number; readonly arrival: Arrival } | null;
}

class WorkQueue extends Deque<Job> {
  constructor(readonly name: string) {
    super();
  }
}

interface Worker {
  readonly thread: VirtualThread;
  readonly local: WorkQueue;
}

const WORK: Waitable = {
  describe: () => 'work',
  dependence: () => ({ kind: 'nobody', because: 'and none is queued' }),
};

export class ThreadPool {
  readonly goal: PoolGoal;
  /** Items queued and not yet taken. */
  pending = 0;
  completed = 0;
  lastDequeue: Microseconds;
  private readonly workers = new Map<VirtualThread, Worker>();
  private readonly idle: Worker[] = [];
  /** Workers whose own queue may hold something to steal. */
  private readonly victims = new Set<Worker>();
  private readonly global = new WorkQueue('Pool queue');
  private readonly urgent = new WorkQueue('High-priority queue');
  private readonly starvation = new StarvationWatch();
  /** Workers that have been woken and have not yet looked for work. */
  private summoned = 0;

  constructor(private readonly machine: Machine) {
    this.goal = new PoolGoal(machine, this);
    this.lastDequeue = machine.now;
  }

  get threadCount(): number {
    return this.workers.size;
  }

  get active(): number {
    return this.workers.size - this.idle.length;
  }

  get threads(): VirtualThread[] {
    return [...this.workers.keys()];
  }

  /** `local` means the global queue on a thread that has no queue of its own. */
  queue(item: WorkItem, where: 'local' | 'global'): void {
    const { machine } = this;
    const timer = machine.timers.firing;
    const worker = where === 'local' && !timer ? this.workers.get(machine.thread) : undefined;
    // The timer thread's callbacks go ahead of ordinary work.
    const queue = timer ? this.urgent : (worker?.local ?? this.global);
    const job: Job = { item, queuedAt: machine.now, told: null };
    queue.push(job);
    if (worker) this.victims.add(worker);
    this.pending++;
    if (!timer) machine.counted();
    if (machine.trace) {
      const entry = machine.trace.queued(queue.name, item.describe());
      const why =
        item.why ??
        (timer ? `\`${timer.api}\` fires on the thread pool.` : 'It was queued to the thread pool.');
      job.told = { entry, cause: entry.from, arrival: { how: timer ? 'timer' : 'queued', why } };
    }
    this.summon();
  }

  /** A pool thread about to wait for an item in its own queue may run it instead. */
  takeBack(item: WorkItem): boolean {
    const job = this.workers.get(this.machine.thread)?.local.takeWhere((queued) => queued.item === item);
    if (!job) return false;
    this.pending--;
    if (job.told) this.machine.trace?.recorder.dequeue(job.told.entry, 'ran');
    return true;
  }

  /** A worker about to block on a task hands on its own items, and the pool makes up for its loss. */
  workerBlocked(): void {
    const local = this.workers.get(this.machine.thread)?.local;
    for (let job = local?.takeNewest(); job; job = local?.takeNewest()) {
      this.urgent.push(job);
      if (job.told && this.machine.trace)
        job.told.entry = this.machine.trace.moved(job.told.entry, this.urgent.name);
    }
    this.goal.blockedChanged(1);
  }

  workerUnblocked(): void {
    this.goal.blockedChanged(-1);
  }

  /** Wakes or makes a worker for each waiting item, as far as the goal allows. */
  summon(): void {
    while (this.summoned < this.pending) {
      if (this.active >= this.goal.value) return this.goal.watchForStarvation();
      this.summoned++;
      const worker = this.idle.pop();
      if (worker) this.machine.wake(worker.thread);
      else this.addWorker();
    }
  }

  beforeIdling(): void {
    if (this.pending > 0) this.starvation.observe(this);
  }

  warnOfStarvation(): void {
    for (const { oldest } of [this.global, this.urgent, ...[...this.victims].map(({ local }) => local)]) {
      if (oldest) this.starvation.waited(oldest.queuedAt);
    }
    this.starvation.warn();
  }

  private addWorker(): void {
    const thread = this.machine.threads.create('pool', `Pool ${this.workers.size + 1}`);
    thread.background = true;
    const worker = { thread, local: new WorkQueue(`${thread.name} queue`) };
    this.workers.set(thread, worker);
    this.machine.threads.launch(thread, this.work(worker));
  }

  private *work(worker: Worker): Routine {
    const { machine } = this;
    const { thread } = worker;
    for (;;) {
      this.summoned--;
      for (
        let job = this.take(worker);
        job;
        job = this.active > this.goal.value ? undefined : this.take(worker)
      ) {
        this.begin(job);
        yield job.item.run();
        this.completed++;
        thread.job++;
        thread.ambient = DEFAULT_AMBIENT;
        thread.synchronizationContext = null;
        thread.givenName = null;
        machine.trace?.jobEnded();
        if (this.pending > 0 && machine.synchronise()) yield;
      }
      this.idle.push(worker);
      if (this.pending > 0) this.goal.watchForStarvation();
      yield* block(WORK, 'ThreadPool', INFINITE, 'runtime');
    }
  }

  private take(worker: Worker): Job | undefined {
    if (this.pending === 0) return undefined;
    return worker.local.takeNewest() ?? this.urgent.takeOldest() ?? this.global.takeOldest() ?? this.steal();
  }

  private steal(): Job | undefined {
    const queues: WorkQueue[] = [];
    for (const victim of this.victims) {
      if (victim.local.size === 0) this.victims.delete(victim);
      else if (queues.push(victim.local) === this.machine.settings.processors) break;
    }
    const describe = (option: number): string => `Steal from the ${queues[option].name}`;
    return queues[this.machine.choose(queues.length, describe)]?.takeOldest();
  }

  private begin({ queuedAt, told }: Job): void {
    const { machine } = this;
    this.pending--;
    this.lastDequeue = machine.now;
    this.starvation.waited(queuedAt);
    if (told) machine.trace?.jobStarted(told.entry, told.arrival, told.cause);
  }
}
