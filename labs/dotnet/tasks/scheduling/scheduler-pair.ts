import { type Dependence, Deque, machine, type Routine, type VirtualThread } from '../../kernel';
import { declareType } from '../../library/declare';
import {
  argumentOutOfRange,
  DotnetObject,
  type Eventually,
  exception,
  hiddenType,
  libraryType,
  required,
} from '../../objects';
import { Creation, TASKS } from '../options';
import { DONE } from '../outcome';
import { namedOverloads } from '../../library/overloads';
import { promisedBy, type TaskObject } from '../task';
import { DelegateTask } from './delegate-task';
import { defaultScheduler, SchedulerObject, UNLIMITED_CONCURRENCY } from './scheduler';

const NAME = 'ConcurrentExclusiveSchedulerPair';
const SIDE = hiddenType(TASKS, 'class ConcurrentExclusiveTaskScheduler : TaskScheduler');

class Side extends SchedulerObject {
  readonly waiting = new Deque<DelegateTask>();
  /** Workers that have been started for this side, and the threads of those that are running. */
  workers = 0;
  readonly threads = new Set<VirtualThread>();

  constructor(private readonly pair: SchedulerPair) {
    super(SIDE);
  }

  override dependence(): Dependence {
    const parties = [...this.pair.exclusive.threads, ...this.pair.concurrent.threads];
    return parties.length > 0
      ? { kind: 'parties', parties, because: 'whose scheduler is taken up by' }
      : { kind: 'pool' };
  }

  override queue(task: DelegateTask): Routine {
    if (this.pair.isCompleting)
      throw exception('InvalidOperationException', 'ConcurrentExclusiveTaskScheduler');
    this.tellQueued(task, `the ${this === this.pair.exclusive ? 'exclusive' : 'concurrent'} scheduler`);
    this.waiting.push(task);
    return this.pair.dispatch();
  }

  /** Only a thread that is already working for this side may run another of its tasks. */
  override tryInline(task: DelegateTask, wasQueued: boolean): Eventually<boolean> {
    return (wasQueued || !this.pair.isCompleting) && this.threads.has(machine.thread) && task.run();
  }
}

/** A reader-writer lock over tasks. Exclusive tasks go first, one at a time. */
class SchedulerPair extends DotnetObject {
  readonly exclusive: Side = new Side(this);
  readonly concurrent: Side = new Side(this);
  readonly completion: TaskObject = promisedBy(`${NAME}.Completion`, null, () =>
    this.isCompleting
      ? this.exclusive.dependence()
      : { kind: 'nobody', because: 'but nothing has called `Complete`' },
  );
  underlying = defaultScheduler();
  isCompleting = false;

  *dispatch(): Routine {
    const { exclusive, concurrent } = this;
    if (exclusive.workers > 0) return;
    if (exclusive.waiting.size > 0) {
      if (concurrent.workers === 0) yield* this.startWorker(exclusive);
    } else if (concurrent.waiting.size > 0) {
      let wanted = concurrent.waiting.size;
      while (wanted-- > 0 && concurrent.workers < concurrent.maximumConcurrency)
        yield* this.startWorker(concurrent);
    } else if (this.isCompleting && concurrent.workers === 0) {
      machine.pool.queue(
        { describe: () => `the end of a \`${NAME}\``, run: () => this.completion.complete(DONE) },
        'global',
      );
    }
  }

  private startWorker(side: Side): Routine {
    side.workers++;
    const worker = new DelegateTask(NAME, null, () => this.work(side));
    worker.options = Creation.DenyChildAttach | Creation.PreferFairness;
    return worker.start(this.underlying);
  }

  private *work(side: Side): Routine {
    const { thread } = machine;
    side.threads.add(thread);
    while (side === this.exclusive || this.exclusive.waiting.size === 0) {
      const task = side.waiting.takeOldest();
      if (!task) break;
      yield task.run();
    }
    side.threads.delete(thread);
    side.workers--;
    yield* this.dispatch();
  }
}

interface PairArguments {
  readonly self: SchedulerPair;
  readonly taskScheduler?: SchedulerObject | null;
  readonly maxConcurrencyLevel?: number;
}

function construct({
  self,
  taskScheduler = defaultScheduler(),
  maxConcurrencyLevel = machine.settings.processors,
}: PairArguments): void {
  if (maxConcurrencyLevel === 0 || maxConcurrencyLevel < -1) throw argumentOutOfRange('maxConcurrencyLevel');
  self.underlying = required(taskScheduler, 'taskScheduler');
  self.exclusive.maximumConcurrency = 1;
  const asked = maxConcurrencyLevel === -1 ? UNLIMITED_CONCURRENCY : maxConcurrencyLevel;
  self.concurrent.maximumConcurrency = Math.min(asked, self.underlying.maximumConcurrency);
}

export const schedulerPairType = declareType(
  TASKS,
  `class ${NAME}`,
  {
    ...namedOverloads(
      NAME,
      ['', 'TaskScheduler taskScheduler', 'TaskScheduler taskScheduler, int maxConcurrencyLevel'],
      construct,
    ),
    'TaskScheduler ConcurrentScheduler { get; }': (self: SchedulerPair) => self.concurrent,
    'TaskScheduler ExclusiveScheduler { get; }': (self: SchedulerPair) => self.exclusive,
    'Task Completion { get; }': (self: SchedulerPair) => self.completion,
    'void Complete()': (self: SchedulerPair) => {
      self.isCompleting = true;
      return self.dispatch();
    },
  },
  { create: () => new SchedulerPair(libraryType(NAME)), access: 'synchronising' },
);
