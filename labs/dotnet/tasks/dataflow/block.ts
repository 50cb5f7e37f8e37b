import { Deque, machine, type Routine, SignalHistory } from '../../kernel';
import {
  aggregate,
  boolType,
  caught,
  type DelegateObject,
  DotnetObject,
  type ExceptionObject,
  invoke,
  type RuntimeType,
} from '../../objects';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { canceledTask, taskFromResult } from '../finished-tasks';
import { canceled, DONE, faulted, type Outcome, succeeded } from '../outcome';
import { queueCallback } from '../pool-callbacks';
import { TaskObject } from '../task';
import { callingSite, describeObject } from '../wording';

export const UNBOUNDED = -1;

/** The options of every kind of block, and of a link. */
export class Options extends DotnetObject {
  BoundedCapacity = UNBOUNDED;
  MaxDegreeOfParallelism = 1;
  EnsureOrdered = true;
  CancellationToken = NO_TOKEN;
  PropagateCompletion = false;
  /** A promise that lets .NET go faster, and changes nothing here. */
  SingleProducerConstrained = false;
}

export interface Link {
  readonly target: Block;
  readonly predicate: DelegateObject | null;
  readonly propagatesCompletion: boolean;
}

/** An item that is ready to leave, and how much of the block's capacity it takes up. */
export interface Output {
  readonly value: unknown;
  readonly weight: number;
}

/** A call that waits for output. `answer` is given the next item, or nothing if there will be none. */
export interface Receiver {
  readonly takes: boolean;
  answer(item: Output | undefined): Outcome;
}

const WHY = 'A dataflow block passes on its items and its news from the thread pool.';

/** What all blocks share: a bounded way in, a queue on the way out, and completion. Alone, it is a BufferBlock. */
export class Block extends DotnetObject {
  readonly output = new Deque<Output>();
  readonly links = new Set<Link>();
  readonly completion: TaskObject;
  protected held = 0;
  protected isDeclining = false;
  protected readonly exceptions: ExceptionObject[] = [];
  private readonly capacity: number;
  private readonly token: TokenObject;
  private readonly site = callingSite();
  private readonly history = new SignalHistory('supply');
  private readonly senders = new Map<TaskObject, unknown>();
  protected readonly receivers = new Map<TaskObject, Receiver>();
  /** The linked sources that found it full. */
  private readonly postponed = new Set<Block>();
  private offering: 'idle' | 'queued' | 'running' | 'again' = 'idle';
  private hasEnded = false;

  constructor(type: RuntimeType, { BoundedCapacity, CancellationToken }: Options) {
    super(type);
    this.capacity = BoundedCapacity === UNBOUNDED ? Infinity : BoundedCapacity;
    this.token = CancellationToken;
    this.completion = this.promise(null, 'the end of');
    const subscription = this.token.onCancel(() => this.close());
    this.completion.cleanUpWith(() => void subscription.unregister());
    if (this.isAbandoned) this.conclude(canceled());
  }

  protected get isAbandoned(): boolean {
    return this.exceptions.length > 0 || this.token.isCancellationRequested;
  }

  /** Whether it still has items on their way to the output. */
  protected get isBusy(): boolean {
    return false;
  }

  protected get hasAudience(): boolean {
    return this.links.size + this.receivers.size > 0;
  }

  *post(value: unknown): Routine<boolean> {
    if (this.isDeclining || this.isAbandoned || this.held >= this.capacity) return false;
    this.held++;
    this.accept(value);
    yield* this.advance();
    return true;
  }

  /** A block that is only full will ask the source to offer again. */
  hasRoomFor(source: Block): boolean {
    if (this.isDeclining || this.isAbandoned) return false;
    if (this.held >= this.capacity) this.postponed.add(source);
    return this.held < this.capacity;
  }

  *send(value: unknown, token: TokenObject): Routine<TaskObject> {
    if (token.isCancellationRequested) return canceledTask(boolType, token);
    const isAccepted = yield* this.post(value);
    if (isAccepted || this.isDeclining) return taskFromResult(boolType, isAccepted);
    return this.wait(this.senders, value, this.promise(boolType, 'room in'), token);
  }

  peek(): Output | undefined {
    return this.output.oldest;
  }

  *tryTake(): Routine<Output | undefined> {
    const item = this.isAbandoned ? undefined : this.takeOldest();
    if (item) yield* this.advance();
    return item;
  }

  *receive(resultType: RuntimeType, receiver: Receiver, token: TokenObject): Routine<TaskObject> {
    if (token.isCancellationRequested) return canceledTask(resultType, token);
    const task = this.promise(resultType, 'an item from');
    const item = receiver.takes ? yield* this.tryTake() : this.peek();
    if (!item && !this.hasEnded) return this.wait(this.receivers, receiver, task, token);
    task.settle(receiver.answer(item));
    return task;
  }

  /** Ends a receive that is still waiting. */
  giveUp(task: TaskObject, outcome: Outcome): void {
    if (this.receivers.delete(task)) this.announce(task, outcome);
  }

  *link(link: Link): Routine {
    this.links.add(link);
    yield* this.completion.isCompleted ? this.propagate(link) : this.advance();
  }

  /** Complete, or with an exception Fault, which comes too late once the block has been closed. */
  *close(error: ExceptionObject | null = null): Routine {
    if (error && !this.isDeclining) this.exceptions.push(error);
    this.isDeclining = true;
    yield* this.advance();
  }

  /** Does all that the latest change allows. */
  *advance(): Routine {
    if (this.hasEnded) return;
    machine.changed();
    if (this.isAbandoned) {
      this.isDeclining = true;
      while (this.takeOldest());
    }
    this.admitPostponed();
    yield* this.work();
    if (this.output.size > 0) this.offerSoon();
    else if (this.isDeclining && !this.isBusy && !this.hasEnded) this.end();
  }

  protected accept(value: unknown): void {
    this.output.push({ value, weight: 1 });
  }

  /** Moves accepted items towards the output. */
  protected *work(): Routine {}

  protected takeOldest(): Output | undefined {
    const item = this.output.takeOldest();
    this.held -= item?.weight ?? 0;
    return item;
  }

  /** A closed block turns its waiting senders away only once its work is done. */
  private admitPostponed(): void {
    if (this.isDeclining && this.isBusy) return;
    for (const [task, value] of this.senders) {
      if (!this.isDeclining) {
        if (this.held >= this.capacity) return;
        this.held++;
        this.accept(value);
      }
      this.senders.delete(task);
      this.announce(task, succeeded(!this.isDeclining));
    }
    if (this.held >= this.capacity) return;
    for (const source of this.postponed) source.offerSoon();
    this.postponed.clear();
  }

  private offerSoon(): void {
    if (this.offering === 'running') this.offering = 'again';
    if (this.offering !== 'idle' || !this.hasAudience) return;
    this.offering = 'queued';
    this.later(() => this.offerAll());
  }

  private *offerAll(): Routine {
    for (let again = true; again;) {
      this.offering = 'running';
      const item = this.output.oldest;
      try {
        again = item !== undefined && ((yield* this.offer(item)) || this.offering !== 'running');
      } catch (thrown) {
        this.exceptions.push(caught(thrown));
        yield* this.advance();
      }
    }
    this.offering = 'idle';
    if (this.output.size === 0) yield* this.advance();
  }

  /** The first taker gets it. An item that nobody takes holds up all those behind it. */
  protected *offer(item: Output): Routine<boolean> {
    for (const { target, predicate } of this.links) {
      if (predicate && !(yield* invoke<boolean>(predicate, item.value))) continue;
      if (this.output.oldest !== item) return true;
      if (!target.hasRoomFor(this)) continue;
      this.takeOldest();
      yield* target.post(item.value);
      yield* this.advance();
      return true;
    }
    if (this.output.oldest !== item) return true;
    for (const [task, receiver] of this.receivers) {
      this.giveUp(task, receiver.answer(item));
      if (receiver.takes) return (yield* this.tryTake()) !== undefined;
    }
    return false;
  }

  private end(): void {
    this.hasEnded = true;
    const { exceptions } = this;
    const outcome = exceptions.length > 0 ? faulted(exceptions) : this.isAbandoned ? canceled() : DONE;
    this.later(() => this.publish(outcome));
  }

  private conclude(outcome: Outcome): void {
    this.isDeclining = this.hasEnded = true;
    this.completion.settle(outcome);
  }

  private *publish(outcome: Outcome): Routine {
    const links = [...this.links];
    this.conclude(outcome);
    for (const [task, receiver] of this.receivers) this.giveUp(task, receiver.answer(undefined));
    for (const link of links) this.later(() => this.propagate(link));
    yield this.completion.notify();
  }

  /** A fault arrives wrapped once more, and a cancellation as a plain completion. */
  private *propagate({ target, propagatesCompletion }: Link): Routine {
    if (!propagatesCompletion) return;
    const outcome = this.completion.observe();
    yield* target.close(outcome.kind === 'faulted' ? aggregate(outcome.exceptions) : null);
  }

  private promise(resultType: RuntimeType | null, what: string): TaskObject {
    return new TaskObject(resultType, {
      describe: () => `${what} ${describeObject('block', this, this.site)}`,
      dependence: () => ({ kind: 'signal', history: this.history }),
    });
  }

  private wait<T>(waits: Map<TaskObject, T>, entry: T, task: TaskObject, token: TokenObject): TaskObject {
    waits.set(task, entry);
    const subscription = token.onCancel(() => {
      if (waits.delete(task)) this.announce(task, canceled(token));
    });
    task.cleanUpWith(() => void subscription.unregister());
    return task.show();
  }

  private announce(task: TaskObject, outcome: Outcome): void {
    this.later(() => task.complete(outcome));
  }

  private later(step: () => Routine<unknown>): void {
    queueCallback('DataflowBlock', WHY, step, 'global');
  }
}
