import { Deque, machine, type Routine, shown } from '../../kernel';
import {
  boolType,
  type DelegateObject,
  DotnetObject,
  exception,
  type ExceptionObject,
  invoke,
  libraryType,
  operationCanceled,
  type RuntimeType,
} from '../../objects';
import { valueTaskFrom, type ValueTaskObject, valueTaskOf } from '../awaiting/value-task';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { canceledTask, finishedTask } from '../finished-tasks';
import { canceled, DONE, faulted, isCancellation, type Outcome, succeeded, tokenOf } from '../outcome';
import { TaskObject } from '../task';
import { callingSite, describeObject } from '../wording';
import { WaitList } from './wait-list';
import { type Comparison } from '../../collections/introsort';

/** The members of BoundedChannelFullMode, in order. */
export const FULL_MODES = ['Wait', 'DropNewest', 'DropOldest', 'DropWrite'] as const;

export interface ChannelPlan {
  readonly capacity: number;
  readonly fullMode: (typeof FULL_MODES)[number];
  readonly allowsInlining: boolean;
  readonly itemDropped: DelegateObject | null;
  /** Set on an unbounded channel with `SingleReader`, which has room for one wait of each kind and no count. */
  readonly hasOneReader?: boolean;
  /** Set on a prioritised channel, which gives its least item first. */
  readonly order?: Comparison;
}

const READER_QUEUED =
  'A channel does not run its reader inside the write, unless it has `AllowSynchronousContinuations`.';
const WRITER_QUEUED = 'A channel never runs a waiting writer inside the read that made room for it.';
const BYTES_PER_ITEM = 8;
const YES = succeeded(true);

/** A channel's reader or its writer. */
export class ChannelEnd extends DotnetObject {
  constructor(
    type: RuntimeType,
    readonly channel: ChannelObject,
  ) {
    super(type);
  }
}

export class ChannelObject extends DotnetObject {
  readonly reader: ChannelEnd;
  readonly writer: ChannelEnd;
  readonly items = new Deque<{ readonly value: unknown }>();
  readonly completion: TaskObject;
  private readonly site = callingSite();
  private readonly reads: WaitList;
  private readonly readWatchers: WaitList;
  private readonly writes = new WaitList(() => `room in ${this.describe()}`, WRITER_QUEUED);
  private readonly writeWatchers = new WaitList(() => `room in ${this.describe()}`, WRITER_QUEUED);
  private closed: { readonly error: ExceptionObject | null } | null = null;

  constructor(
    readonly itemType: RuntimeType,
    readonly plan: ChannelPlan,
  ) {
    super(libraryType('Channel', itemType));
    this.reader = new ChannelEnd(libraryType('ChannelReader', itemType), this);
    this.writer = new ChannelEnd(libraryType('ChannelWriter', itemType), this);
    const refusal = plan.allowsInlining ? null : READER_QUEUED;
    this.reads = new WaitList(() => `an item from ${this.describe()}`, refusal);
    this.readWatchers = new WaitList(() => `an item from ${this.describe()}`, refusal);
    this.completion = new TaskObject(null, {
      describe: () => `the end of ${this.describe()}`,
      dependence: () => ({ kind: 'signal', history: (this.closed ? this.writes : this.reads).history }),
    });
    this.completion.refusal = refusal;
    this.completion.observed = true;
  }

  /** A channel with no capacity has only what a waiting writer is holding out. */
  peek(): { readonly value: unknown } | undefined {
    return this.items.oldest ?? (this.writes.size > 0 ? { value: this.writes.oldestItem } : undefined);
  }

  *tryRead(api: string): Routine<{ readonly value: unknown } | undefined> {
    if (!this.peek()) return undefined;
    const { writes, writeWatchers, items, closed } = this;
    if (writes.size > 0) items.push({ value: writes.oldestItem });
    const taken = items.takeOldest();
    this.noteCall(api, writes, writeWatchers);
    if (closed) yield* this.notify(api, items.size === 0 ? this.finish(closed.error) : []);
    else yield* this.notify(api, writes.size > 0 ? writes.end(DONE, 1) : writeWatchers.end(YES));
    return taken;
  }

  *read(token: TokenObject): Routine<ValueTaskObject> {
    const api = 'ChannelReader.ReadAsync';
    const { itemType, closed } = this;
    if (token.isCancellationRequested) return valueTaskFrom(canceledTask(itemType, token));
    const taken = yield* this.tryRead(api);
    if (taken) return valueTaskOf(itemType, taken.value);
    if (closed) return valueTaskFrom(finishedTask(itemType, closedOutcome(closed.error)));
    const displaced = this.displace(this.reads);
    const waiting = this.reads.add(itemType, token);
    yield* this.notify(api, [...displaced, ...this.writeWatchers.end(YES)]);
    return waiting;
  }

  *waitToRead(token: TokenObject): Routine<ValueTaskObject> {
    const displaced = token.isCancellationRequested ? [] : this.displace(this.readWatchers);
    const waiting = this.watch(this.peek() !== undefined, this.readWatchers, token);
    yield* this.notify('ChannelReader.WaitToReadAsync', displaced);
    return waiting;
  }

  *tryWrite(value: unknown, api: string): Routine<boolean> {
    const { items, reads, readWatchers, plan } = this;
    const place = plan.order ? yield* this.placeOf(value, plan.order) : items.size;
    if (this.closed || !this.accepts()) return false;
    this.noteCall(api, reads, readWatchers);
    if (reads.size > 0) {
      yield* this.notify(api, reads.end(succeeded(value), 1));
    } else if (items.size < plan.capacity) {
      machine.allocate(BYTES_PER_ITEM);
      items.insert(place, { value });
      yield* this.notify(api, readWatchers.end(YES));
    } else {
      const dropped =
        plan.fullMode === 'DropWrite'
          ? undefined
          : plan.fullMode === 'DropNewest'
            ? items.takeNewest()
            : items.takeOldest();
      if (dropped) items.push({ value });
      machine.trace?.event(
        'signal',
        `The write succeeds, but ${this.describe()} is full, so an item is dropped.`,
      );
      if (plan.itemDropped) yield* invoke(plan.itemDropped, dropped ? dropped.value : value);
    }
    return true;
  }

  *write(value: unknown, token: TokenObject): Routine<ValueTaskObject> {
    const api = 'ChannelWriter.WriteAsync';
    if (token.isCancellationRequested) return valueTaskFrom(canceledTask(null, token));
    if (yield* this.tryWrite(value, api)) return valueTaskOf(null);
    if (this.closed) return valueTaskFrom(finishedTask(null, closedOutcome(this.closed.error)));
    const waiting = this.writes.add(null, token, value);
    yield* this.notify(api, this.readWatchers.end(YES));
    return waiting;
  }

  waitToWrite(token: TokenObject): ValueTaskObject {
    return this.watch(!this.closed && this.accepts(), this.writeWatchers, token);
  }

  /** Items already written can still be read, and the channel ends with the last of them. */
  *tryComplete(error: ExceptionObject | null): Routine<boolean> {
    if (this.closed) return false;
    const api = 'ChannelWriter.Complete';
    this.closed = { error };
    this.noteCall(api, this.reads, this.readWatchers);
    machine.trace?.event('signal', `${machine.thread.name} closes ${this.describe()}.`);
    const verdict = error ? faulted([error]) : succeeded(false);
    yield* this.notify(api, [
      ...(this.items.size === 0 ? this.finish(error) : []),
      ...[this.reads, this.writes].flatMap((list) => list.end(closedOutcome(error))),
      ...[this.readWatchers, this.writeWatchers].flatMap((list) => list.end(verdict)),
    ]);
    return true;
  }

  /** Looks again if the program's comparer let another thread change the items. */
  private *placeOf(value: unknown, order: Comparison): Routine<number> {
    for (;;) {
      const seen = this.items.toArray();
      let place = seen.length;
      while (place > 0 && (yield* order(value, seen[place - 1].value)) < 0) place--;
      const now = this.items.toArray();
      if (now.length === seen.length && now.every((item, index) => item === seen[index])) return place;
    }
  }

  /** Cancels the earlier wait, if the channel has no room for another. */
  private displace(waits: WaitList): TaskObject[] {
    if (!this.plan.hasOneReader || waits.size === 0) return [];
    return waits.end(canceled(NO_TOKEN, operationCanceled(NO_TOKEN)));
  }

  private describe(): string {
    return describeObject('channel', this, this.site);
  }

  private accepts(): boolean {
    return this.reads.size > 0 || this.items.size < this.plan.capacity || this.plan.fullMode !== 'Wait';
  }

  private watch(isReady: boolean, watchers: WaitList, token: TokenObject): ValueTaskObject {
    if (token.isCancellationRequested) return valueTaskFrom(canceledTask(boolType, token));
    if (!isReady && !this.closed) return watchers.add(boolType, token);
    const error = isReady ? null : this.closed?.error;
    return error ? valueTaskFrom(finishedTask(boolType, faulted([error]))) : valueTaskOf(boolType, isReady);
  }

  private finish(error: ExceptionObject | null): TaskObject[] {
    this.completion.settle(
      !error ? DONE : isCancellation(error) ? canceled(tokenOf(error)) : faulted([error]),
    );
    return [this.completion];
  }

  private noteCall(api: string, ...served: readonly WaitList[]): void {
    machine.changed();
    for (const { history } of served) history.released(api);
  }

  private *notify(api: string, ended: readonly TaskObject[]): Routine {
    for (const task of ended) if (task.continuations) yield shown(api, task.notify(), true);
  }
}

function closedOutcome(error: ExceptionObject | null): Outcome {
  if (error && isCancellation(error)) return canceled(tokenOf(error), error);
  return faulted([exception('ChannelClosedException', null, error)]);
}
