import { machine, type Routine, shown } from '../../kernel';
import {
  aggregate,
  caught,
  type DelegateObject,
  DotnetObject,
  exception,
  type ExceptionObject,
  invoke,
  libraryType,
  settle,
} from '../../objects';
import { isCancellation, tokenOf } from '../outcome';
import { DelegateTask } from '../scheduling/delegate-task';
import { waitForCompletion } from '../waiting';
import type { Feed, Iteration } from './feeds';
import type { LoopOptions } from './loop-options';

export interface LoopWork {
  /** Takes the worker's local value and gives the next one. */
  body(iteration: Iteration, state: LoopState, local: unknown): Routine<unknown>;
  readonly localInit?: DelegateObject;
  readonly localFinally?: DelegateObject;
  /** Parallel.Invoke runs every action, whatever the others throw. */
  readonly survivesExceptions?: boolean;
}

export class LoopState extends DotnetObject {
  constructor(
    readonly loop: Loop,
    readonly index: number,
  ) {
    super(libraryType('ParallelLoopState'));
  }
}

/** A blocking parallel loop, and afterwards its ParallelLoopResult. */
export class Loop extends DotnetObject {
  isStopped = false;
  lowestBreak: number | null = null;
  readonly exceptions: ExceptionObject[] = [];
  private readonly workers: DelegateTask[] = [];

  constructor(
    private readonly api: string,
    private readonly feed: Feed,
    private readonly work: LoopWork,
    private readonly options: LoopOptions,
  ) {
    super(libraryType('ParallelLoopResult'));
  }

  shouldExit(index: number): boolean {
    const hasFailed = this.exceptions.length > 0 && !this.work.survivesExceptions;
    return (
      this.isStopped ||
      hasFailed ||
      this.options.token.isCancellationRequested ||
      index > (this.lowestBreak ?? Infinity)
    );
  }

  stop(): void {
    if (this.lowestBreak !== null)
      throw exception('InvalidOperationException', 'Stop was called after Break was called.');
    this.isStopped = true;
  }

  breakAt(index: number): void {
    if (this.isStopped)
      throw exception('InvalidOperationException', 'Break was called after Stop was called.');
    this.lowestBreak = Math.min(index, this.lowestBreak ?? index);
  }

  /** The caller is the first worker, and each worker that finds an item calls up the next. */
  *run(): Routine<Loop> {
    const { api, options, workers, exceptions } = this;
    const { token } = options;
    token.throwIfCancellationRequested();
    machine.note('poolWork', api);
    const why = `The thread that calls \`${api}\` takes a share of the work.`;
    yield shown(api, this.newWorker().startInline(options.effectiveScheduler, why, null));
    for (const worker of workers) yield* waitForCompletion(worker, api);
    yield* settle(this.feed.dispose());
    if (exceptions.every((thrown) => isCancellation(thrown) && tokenOf(thrown) === token))
      token.throwIfCancellationRequested();
    if (exceptions.length > 0) throw aggregate(exceptions);
    return this;
  }

  private newWorker(): DelegateTask {
    const worker = new DelegateTask(this.api, null, () => this.recording(this.takeTurns()));
    worker.why = `\`${this.api}\` spreads its work over the thread pool.`;
    this.workers.push(worker);
    return worker;
  }

  private *recording(routine: Routine<unknown>): Routine<unknown> {
    try {
      return yield routine;
    } catch (thrown) {
      this.exceptions.push(caught(thrown));
      return null;
    }
  }

  private *next(): Routine<Iteration | null> {
    if (machine.synchronise()) yield;
    const iteration = this.shouldExit(-Infinity) ? null : yield* settle(this.feed.next());
    return iteration && !this.shouldExit(iteration.index) ? iteration : null;
  }

  private *takeTurns(): Routine {
    const { work, options } = this;
    let iteration = yield* this.next();
    if (!iteration) return;
    if (this.workers.length < options.mostWorkers(Infinity))
      yield* this.newWorker().start(options.effectiveScheduler);
    let local = work.localInit ? yield* invoke(work.localInit) : null;
    try {
      for (; iteration; iteration = yield* this.next()) {
        const turn = work.body(iteration, new LoopState(this, iteration.index), local);
        local = yield* work.survivesExceptions ? this.recording(turn) : turn;
      }
    } finally {
      if (work.localFinally) yield* invoke(work.localFinally, local);
    }
  }
}
