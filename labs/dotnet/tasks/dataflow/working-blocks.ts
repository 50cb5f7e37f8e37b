import { Deque, type Routine } from '../../kernel';
import { arrayOf, caught, type DelegateObject, enumerate, invoke, type RuntimeType } from '../../objects';
import { canceled, type Outcome, succeeded, thrownOutcome } from '../outcome';
import { whenCompleted } from '../reactions';
import { runOnPool } from '../scheduling/starting';
import type { TaskObject } from '../task';
import { Block, type Options, UNBOUNDED } from './block';

export interface Work {
  readonly delegate: DelegateObject;
  readonly isAsync: boolean;
  /** How many items it makes of each: an ActionBlock, a TransformBlock and a TransformManyBlock. */
  readonly gives: 'none' | 'one' | 'many';
}

/** An item in hand, which keeps its place in the order until its results are known. */
interface Turn {
  results: readonly unknown[] | null;
}

/** A block that runs a delegate for each item. */
export class ExecutionBlock extends Block {
  readonly input = new Deque<{ readonly value: unknown }>();
  private readonly turns = new Set<Turn>();
  private readonly mostWorkers: number;
  private readonly isOrdered: boolean;
  private workers = 0;
  /** Workers that are on the pool's queue. */
  private starting = 0;

  constructor(
    type: RuntimeType,
    options: Options,
    private readonly job: Work,
  ) {
    super(type, options);
    const { MaxDegreeOfParallelism: degree, EnsureOrdered } = options;
    this.mostWorkers = degree === UNBOUNDED ? Infinity : degree;
    this.isOrdered = EnsureOrdered && job.gives !== 'none';
  }

  protected override get isBusy(): boolean {
    return this.workers > 0 || (this.input.size > 0 && !this.isAbandoned);
  }

  protected override accept(value: unknown): void {
    this.input.push({ value });
  }

  protected override *work(): Routine {
    if (this.isAbandoned) while (this.input.takeOldest());
    if (this.starting > 0 || this.input.size === 0 || this.workers >= this.mostWorkers) return;
    this.workers++;
    this.starting++;
    yield* runOnPool(this.type.name.replace(/`.*/, ''), null, () => this.drain());
  }

  /** A worker leaves its thread at an unfinished task, but keeps its place until that task ends. */
  private *drain(): Routine {
    this.starting--;
    while (!this.isAbandoned) {
      const item = this.input.takeOldest();
      if (!item) break;
      const turn: Turn = { results: null };
      this.turns.add(turn);
      yield* this.work();
      let outcome = yield* this.call(item.value);
      if (this.job.isAsync && outcome.kind === 'succeeded') {
        const task = outcome.value as TaskObject | null;
        if (task && !task.isCompleted) {
          whenCompleted(task, 'DataflowBlock', () => this.resume(turn, task));
          return;
        }
        outcome = task?.observe() ?? canceled();
      }
      yield* this.finish(turn, outcome);
    }
    yield* this.retire();
  }

  private *call(value: unknown): Routine<Outcome> {
    try {
      return succeeded(yield* invoke(this.job.delegate, value));
    } catch (thrown) {
      return thrownOutcome(caught(thrown));
    }
  }

  private *resume(turn: Turn, task: TaskObject): Routine {
    yield* this.finish(turn, task.observe());
    yield* this.retire();
  }

  private retire(): Routine {
    this.workers--;
    return this.advance();
  }

  /** A cancellation from the delegate drops the item and does no other harm. */
  private *finish(turn: Turn, outcome: Outcome): Routine {
    const { gives } = this.job;
    let results: unknown[] = [];
    if (outcome.kind === 'faulted') this.exceptions.push(...outcome.exceptions);
    else if (outcome.kind === 'succeeded' && gives === 'one') results = [outcome.value];
    else if (outcome.kind === 'succeeded' && gives === 'many' && outcome.value !== null) {
      try {
        results = yield* enumerate(outcome.value);
      } catch (thrown) {
        return yield* this.finish(turn, thrownOutcome(caught(thrown)));
      }
    }
    turn.results = results;
    this.held += results.length - 1;
    for (const next of this.isOrdered ? this.turns : [turn]) {
      if (!next.results) break;
      this.turns.delete(next);
      for (const value of next.results) this.output.push({ value, weight: 1 });
    }
    yield* this.advance();
  }
}

export class BatchBlock extends Block {
  private gathered: unknown[] = [];

  constructor(
    type: RuntimeType,
    options: Options,
    readonly batchSize: number,
  ) {
    super(type, options);
  }

  trigger(): Routine {
    this.flush();
    return this.advance();
  }

  protected override accept(value: unknown): void {
    if (this.gathered.push(value) === this.batchSize) this.flush();
  }

  override advance(): Routine {
    if (this.isDeclining) this.flush();
    return super.advance();
  }

  private flush(): void {
    const items = this.gathered;
    if (items.length === 0 || this.isAbandoned) return;
    this.gathered = [];
    this.output.push({ value: arrayOf(this.type.argument(0), items), weight: items.length });
  }
}

export class NullTarget extends Block {
  protected override accept(): void {}

  override *close(): Routine {}
}
