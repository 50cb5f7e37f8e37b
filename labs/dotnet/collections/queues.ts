import type { Routine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import type { Members } from '../library/overloads';
import {
  type Eventually,
  type Ref,
  type TypeArguments,
  enumerate,
  exception,
  required,
  unknownType,
} from '../objects';
import { nonNegative } from '../system/arguments';
import { afterSwitch, andThen } from '../system/eventually';
import {
  Collection,
  GENERIC,
  MODIFIED,
  MODIFIED_SINCE_ENUMERATOR,
  Version,
  collectionMembers,
  contains,
  giveIfAny,
  toArray,
} from './collection';

/** Items that go in at the end, and come out at the start (a queue) or at the end (a stack). */
export class Line extends Collection {
  readonly version = new Version();
  items: unknown[] = [];
  /** Taken items stay in place until half of the array is theirs. */
  private taken = 0;

  constructor(readonly order: 'fifo' | 'lifo') {
    super(unknownType);
  }

  get count(): number {
    return this.items.length - this.taken;
  }

  /** Undefined if there is none. */
  get next(): unknown {
    return this.order === 'fifo' ? this.items[this.taken] : this.items.at(-1);
  }

  override toItems(): unknown[] {
    return this.order === 'fifo' ? this.items.slice(this.taken) : this.items.toReversed();
  }

  elements(): Iterator<unknown> {
    return this.version.guard(
      this.toItems().values(),
      this.order === 'fifo' ? MODIFIED : MODIFIED_SINCE_ENUMERATOR,
    );
  }

  put(item: unknown): void {
    this.items.push(item);
    this.version.advance(1);
  }

  take(): unknown {
    const { next } = this;
    if (next === undefined) return next;
    if (this.order === 'lifo') this.items.pop();
    else if (2 * ++this.taken >= this.items.length) [this.items, this.taken] = [this.toItems(), 0];
    this.version.advance();
    return next;
  }

  clear(): void {
    [this.items, this.taken] = [[], 0];
    this.version.advance();
  }

  *putAll(collection: unknown): Routine<void> {
    for (const item of yield* enumerate(required(collection, 'collection'))) this.put(item);
  }
}

/** Both threads write the size from what they read, so when two changes overlap, one of them is lost. */
function putUnguarded(self: Line, item: unknown): Eventually<void> {
  const { number } = self.version;
  return afterSwitch(() => {
    if (self.version.number === number) self.put(item);
  });
}

/** Two threads that overlap are both given the same item. */
function takeUnguarded(self: Line): Eventually<unknown> {
  const { next } = self;
  if (next === undefined) return next;
  return afterSwitch(() => (Object.is(self.next, next) ? self.take() : next));
}

export function lineMembers(name: string): Members {
  return {
    [`${name}()`]: () => {},
    [`${name}(IEnumerable<T> collection)`]: (self: Line, collection: unknown) => self.putAll(collection),

    'T[] ToArray()': toArray,
    'void Clear()': (self: Line) => self.clear(),
    'bool TryPeek(out T result)': (self: Line, result: Ref, { T }: TypeArguments) =>
      giveIfAny(result, self.next, T),
  };
}

export function orEmpty(item: unknown, name: string): unknown {
  if (item === undefined) throw exception('InvalidOperationException', `${name} empty.`);
  return item;
}

function declareLine(name: string, order: Line['order'], put: string, take: string): TypeDeclaration {
  return declareType(
    GENERIC,
    `class ${name}<T> : IReadOnlyCollection<T>, ICollection`,
    {
      ...lineMembers(name),
      'void TrimExcess()': () => {},
      ...collectionMembers(name),
      [`${name}(int capacity)`]: (_self: Line, capacity: number) => void nonNegative(capacity, 'capacity'),
      [`void ${put}(T item)`]: putUnguarded,
      [`T ${take}()`]: (self: Line) => andThen(takeUnguarded(self), (item) => orEmpty(item, name)),
      [`bool Try${take}(out T result)`]: (self: Line, result: Ref, { T }: TypeArguments) =>
        andThen(takeUnguarded(self), (item) => giveIfAny(result, item, T)),
      'T Peek()': (self: Line) => orEmpty(self.next, name),
      'bool Contains(T item)': contains,
    },
    { create: () => new Line(order), access: 'shared' },
  );
}

export const queueTypes: readonly TypeDeclaration[] = [
  declareLine('Queue', 'fifo', 'Enqueue', 'Dequeue'),
  declareLine('Stack', 'lifo', 'Push', 'Pop'),
];
