import { Deque, INFINITE, machine, type Routine, SignalHistory, type Waitable, WaitQueue } from '../kernel';
import { declareType, type Implementation } from '../library/declare';
import {
  argumentOutOfRange,
  arrayOf,
  Cell,
  defaultValue,
  DotnetObject,
  enumerate,
  exception,
  genericType,
  lazySequence,
  objectDisposed,
  produce,
  type Ref,
  required,
  type RuntimeType,
  unknownType,
  virtualMember,
  argumentException,
  type ArrayObject,
} from '../objects';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { waitUntil } from './cancellable-wait';
import { describeObject } from './signal-flag';
import { type Timeout, timeoutOverloads, toMilliseconds } from './timeouts';
import { overloads, TOKEN } from '../library/overloads';

const COLLECTION = genericType('BlockingCollection', 1);
const TRY_ADD = virtualMember<boolean>('IProducerConsumerCollection<T>', 'TryAdd');
const TRY_TAKE = virtualMember<boolean>('IProducerConsumerCollection<T>', 'TryTake');
const UNBOUNDED = -1;

class BlockingCollectionObject extends DotnetObject {
  /** The program's own store, if it gave one in place of a queue. */
  store: DotnetObject | null = null;
  size = 0;
  capacity = UNBOUNDED;
  addingCompleted = false;
  disposed = false;
  /** Those who wait for an item from this or some other collection. */
  readonly anyTakers = new Set<WaitQueue>();
  private readonly queue = new Deque<unknown>();
  private readonly takers = new WaitQueue();
  private readonly adders = new WaitQueue();
  private readonly takings = new SignalHistory('event');

  readonly nextItem: Waitable = {
    describe: () => `an item from ${describeObject('collection', this)}`,
    dependence: () => ({
      kind: 'nobody',
      because: 'but nothing is left to add one or to call `CompleteAdding`',
    }),
  };

  private readonly room: Waitable = {
    describe: () => `room in ${describeObject('collection', this)}`,
    dependence: () => ({ kind: 'signal', history: this.takings }),
  };

  open(): this {
    if (this.disposed) throw objectDisposed(this.type.fullName);
    return this;
  }

  override elements(): Iterator<unknown> {
    return this.store?.elements?.() ?? this.open().queue.toArray().values();
  }

  *add(item: unknown, timeout: Timeout, token: TokenObject): Routine<boolean> {
    const milliseconds = toMilliseconds(timeout);
    this.open();
    token.throwIfCancellationRequested();
    const canAdd = (): boolean => this.addingCompleted || this.size !== this.capacity;
    const place = { waiters: this.adders, on: this.room, api: 'BlockingCollection.Add' };
    const mustWait = !canAdd();
    if (mustWait && !(yield* waitUntil(canAdd, place, milliseconds, token))) return false;
    if (this.addingCompleted) {
      throw exception(
        'InvalidOperationException',
        mustWait
          ? 'CompleteAdding may not be used concurrently with additions to the collection.'
          : 'The collection has been marked as complete with regards to additions.',
      );
    }
    if (this.store) yield* TRY_ADD.call(this.store, item);
    else this.queue.push(item);
    this.size++;
    machine.allocate(8);
    machine.changed();
    this.takers.wakeOne();
    this.anyTakers.forEach((waiters) => waiters.wakeAll());
    return true;
  }

  *take(item: Ref, timeout: Timeout, token: TokenObject): Routine<boolean> {
    const milliseconds = toMilliseconds(timeout);
    this.open();
    token.throwIfCancellationRequested();
    machine.thread.inbox = this;
    const canTake = (): boolean => this.size > 0 || this.addingCompleted;
    const place = {
      waiters: this.takers,
      on: this.nextItem,
      api: 'BlockingCollection.Take',
      style: 'idle',
    } as const;
    if (!canTake()) yield* waitUntil(canTake, place, milliseconds, token);
    if (this.size === 0) {
      item.set(defaultValue(this.type.argument(0)));
      return false;
    }
    this.size--;
    if (this.store) yield* TRY_TAKE.call(this.store, item);
    else item.set(this.queue.takeOldest());
    machine.changed();
    if (this.capacity !== UNBOUNDED) this.takings.released('Take');
    this.adders.wakeOne();
    return true;
  }

  completeAdding(): void {
    this.open().addingCompleted = true;
    machine.changed();
    this.takers.wakeAll();
    this.anyTakers.forEach((waiters) => waiters.wakeAll());
    this.adders.wakeAll();
  }
}

type Self = BlockingCollectionObject;

function setCapacity(self: Self, capacity: number): void {
  if (capacity < 1) throw argumentOutOfRange('boundedCapacity');
  self.capacity = capacity;
}

function* setStore(self: Self, store: DotnetObject | null): Routine {
  self.size = (yield* enumerate(required(store, 'collection'))).length;
  self.store = store;
}

function* take(self: Self, token: TokenObject): Routine<unknown> {
  const item = new Cell<unknown>(null);
  if (yield* self.take(item, INFINITE, token)) return item.value;
  throw exception(
    'InvalidOperationException',
    'The collection argument is empty and has been marked as complete with regards to additions.',
  );
}

/** The index of the collection that gave an item, or -1. */
function* tryTakeFromAny(
  array: ArrayObject<Self> | null,
  item: Ref,
  timeout: Timeout,
  token: TokenObject,
): Routine<number> {
  const { items: all, elementType } = required(array, 'collections');
  if (all.length === 0)
    throw argumentException('collections', 'The collections argument is a zero-length array.');
  token.throwIfCancellationRequested();
  const firstReady = (): number => all.findIndex((each) => each.open().size > 0);
  const canEnd = (): boolean => firstReady() >= 0 || all.every((each) => each.addingCompleted);
  const place = {
    waiters: new WaitQueue(),
    on: all[0].nextItem,
    api: 'BlockingCollection.TakeFromAny',
    style: 'idle',
  } as const;
  for (const each of all) each.anyTakers.add(place.waiters);
  try {
    yield* waitUntil(canEnd, place, toMilliseconds(timeout), token);
  } finally {
    for (const each of all) each.anyTakers.delete(place.waiters);
  }
  const index = firstReady();
  if (index >= 0) yield* all[index].take(item, 0, NO_TOKEN);
  else item.set(defaultValue(elementType.argument(0)));
  return index;
}

function* takeFromAny(array: ArrayObject<Self> | null, item: Ref, token = NO_TOKEN): Routine<number> {
  const index = yield* tryTakeFromAny(array, item, INFINITE, token);
  if (index >= 0) return index;
  throw argumentException('collections', 'All collections are marked as complete with regards to additions.');
}

const FROM_ANY = 'FromAny(BlockingCollection<T>[] collections, out T item';

function consuming(self: Self, token: TokenObject): DotnetObject {
  return lazySequence(self.type.argument(0), () => consume(self, token));
}

function* consume(self: Self, token: TokenObject): Routine {
  const item = new Cell<unknown>(null);
  for (;;) {
    if (machine.synchronise()) yield;
    if ((self.addingCompleted && self.size === 0) || !(yield* self.take(item, INFINITE, token))) return;
    yield produce(item.value);
  }
}

function tryMembers<TItem, TSelf = Self>(
  start: string,
  attempt: (self: TSelf, item: TItem, timeout: Timeout, token: TokenObject) => Routine<unknown>,
): Record<string, Implementation> {
  return {
    [`${start})`]: (self: TSelf, item: TItem) => attempt(self, item, 0, NO_TOKEN),
    ...timeoutOverloads(`${start}, $)`, (self: TSelf, item: TItem, timeout: Timeout) =>
      attempt(self, item, timeout, NO_TOKEN),
    ),
    [`${start}, int millisecondsTimeout, CancellationToken cancellationToken)`]: attempt,
  };
}

export const blockingCollectionType = declareType(
  'System.Collections.Concurrent',
  'class BlockingCollection<T> : IEnumerable<T>, IReadOnlyCollection<T>, IDisposable',
  {
    'BlockingCollection()': () => {},
    'BlockingCollection(int boundedCapacity)': setCapacity,
    'BlockingCollection(IProducerConsumerCollection<T> collection)': setStore,
    'BlockingCollection(IProducerConsumerCollection<T> collection, int boundedCapacity)': (
      self: Self,
      store: DotnetObject | null,
      capacity: number,
    ) => {
      setCapacity(self, capacity);
      return setStore(self, store);
    },
    'int Count { get; }': (self: Self) => self.open().size,
    'int BoundedCapacity { get; }': (self: Self) => self.open().capacity,
    'bool IsAddingCompleted { get; }': (self: Self) => self.open().addingCompleted,
    'bool IsCompleted { get; }': (self: Self) => self.open().addingCompleted && self.size === 0,
    'void Add(T item)': (self: Self, item: unknown) => self.add(item, INFINITE, NO_TOKEN),
    'void Add(T item, CancellationToken cancellationToken)': (
      self: Self,
      item: unknown,
      token: TokenObject,
    ) => self.add(item, INFINITE, token),
    ...tryMembers('bool TryAdd(T item', (self, item, timeout, token) => self.add(item, timeout, token)),
    'T Take()': (self: Self) => take(self, NO_TOKEN),
    'T Take(CancellationToken cancellationToken)': take,
    ...tryMembers<Ref>('bool TryTake(out T item', (self, item, timeout, token) =>
      self.take(item, timeout, token),
    ),
    ...overloads({ [`static int Take${FROM_ANY}, ~${TOKEN})`]: takeFromAny }),
    ...tryMembers(`static int TryTake${FROM_ANY}`, tryTakeFromAny),
    'IEnumerable<T> GetConsumingEnumerable()': (self: Self) => consuming(self, NO_TOKEN),
    'IEnumerable<T> GetConsumingEnumerable(CancellationToken cancellationToken)': consuming,
    'void CompleteAdding()': (self: Self) => self.completeAdding(),
    *'T[] ToArray()'(self: Self, { T }: { T: RuntimeType }): Routine<DotnetObject> {
      return arrayOf(T, yield* enumerate(self));
    },
    'void Dispose()': (self: Self) => void (self.disposed = true),
  },
  { access: 'synchronising', create: () => new BlockingCollectionObject(COLLECTION.of(unknownType)) },
);
