import { type VirtualThread, machine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import type { Members } from '../library/overloads';
import { type ArrayObject, type Ref, type TypeArguments, required } from '../objects';
import { sliceOfBuffer } from '../system/slice';
import { collectionMembers, giveIfAny } from './collection';
import { Line, lineMembers } from './queues';

export const CONCURRENT = 'System.Collections.Concurrent';

/** Its enumerators work on a snapshot. */
class ConcurrentLine extends Line {
  override elements(): Iterator<unknown> {
    return this.toItems().values();
  }
}

/** Each thread has a stack of its own, and steals the oldest item of another when that is empty. */
class ConcurrentBag extends ConcurrentLine {
  private readonly stacks = new Map<VirtualThread, unknown[]>();

  override get count(): number {
    return [...this.stacks.values()].reduce((sum, stack) => sum + stack.length, 0);
  }

  override get next(): unknown {
    const own = this.stacks.get(machine.thread);
    return own?.length ? own.at(-1) : this.victim?.[0];
  }

  override toItems(): unknown[] {
    return [...this.stacks.values()].flat().reverse();
  }

  override put(item: unknown): void {
    const own = this.stacks.get(machine.thread) ?? [];
    this.stacks.set(machine.thread, own);
    own.push(item);
    this.version.advance(1);
  }

  override take(): unknown {
    const own = this.stacks.get(machine.thread);
    const item = own?.length ? own.pop() : this.victim?.shift();
    if (item !== undefined) this.version.advance();
    return item;
  }

  override clear(): void {
    this.stacks.clear();
    this.version.advance();
  }

  private get victim(): unknown[] | undefined {
    return [...this.stacks.values()].findLast((stack) => stack.length > 0);
  }
}

const put = (self: Line, item: unknown): void => self.put(item);
const tryTake = (self: Line, result: Ref, { T }: TypeArguments): boolean => giveIfAny(result, self.take(), T);

function declareConcurrent(name: string, create: () => Line, members: Members): TypeDeclaration {
  return declareType(
    CONCURRENT,
    `class ${name}<T> : IProducerConsumerCollection<T>, IReadOnlyCollection<T>`,
    {
      ...lineMembers(name),
      ...collectionMembers(null, 'index'),
      'bool IsEmpty { get; }': (self: Line) => self.next === undefined,
      'bool IProducerConsumerCollection<T>.TryAdd(T item)': (self: Line, item: unknown) => {
        self.put(item);
        return true;
      },
      'bool IProducerConsumerCollection<T>.TryTake(out T item)': tryTake,
      ...members,
    },
    { create, access: 'synchronising' },
  );
}

export const concurrentLineTypes: readonly TypeDeclaration[] = [
  declareType(CONCURRENT, 'interface IProducerConsumerCollection<T> : IEnumerable<T>, ICollection', {
    'bool TryAdd(T item)': null,
    'bool TryTake(out T item)': null,
    'T[] ToArray()': null,
  }),
  declareConcurrent('ConcurrentQueue', () => new ConcurrentLine('fifo'), {
    'void Enqueue(T item)': put,
    'bool TryDequeue(out T result)': tryTake,
  }),
  declareConcurrent('ConcurrentStack', () => new ConcurrentLine('lifo'), {
    'void Push(T item)': put,
    'bool TryPop(out T result)': tryTake,
    'void PushRange(T[] items)': (self: Line, array: ArrayObject | null) =>
      required(array, 'items').items.forEach((item) => self.put(item)),
    'int TryPopRange(T[] items)': (self: Line, array: ArrayObject | null) => {
      const window = sliceOfBuffer(required(array, 'items'));
      return window.write(Array.from({ length: Math.min(window.length, self.count) }, () => self.take()));
    },
  }),
  declareConcurrent('ConcurrentBag', () => new ConcurrentBag('lifo'), {
    'void Add(T item)': put,
    'bool TryTake(out T result)': tryTake,
  }),
];
