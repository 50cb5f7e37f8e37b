import { type Routine, machine } from '../kernel';
import { declareType } from '../library/declare';
import { overloads } from '../library/overloads';
import {
  DotnetObject,
  type Ref,
  type TupleObject,
  type TypeArguments,
  enumerate,
  required,
  unknownType,
} from '../objects';
import { GENERIC, giveIfAny, noteChange } from './collection';
import { type Comparer, comparisonOf } from './comparers';
import type { Comparison } from './introsort';
import { orEmpty } from './queues';

type Node = readonly [element: unknown, priority: unknown];

/** The order of equal priorities follows from the shape of the heap, so it has four branches, as .NET's does. */
const BRANCHES = 4;

class PriorityQueue extends DotnetObject {
  nodes: Node[] = [];
  compare: Comparison = comparisonOf(null);

  *enqueue(node: Node): Routine<void> {
    const { nodes } = this;
    let index = nodes.length;
    if (machine.access()) yield;
    nodes.splice(index, Infinity, node);
    noteChange(2);
    while (index > 0) {
      const parent = Math.floor((index - 1) / BRANCHES);
      if (!(yield* this.precedes(index, parent))) return;
      this.swap(index, (index = parent));
    }
  }

  *dequeue(): Routine<Node | undefined> {
    const [first] = this.nodes;
    const last = this.nodes.pop();
    if (last) noteChange();
    if (last && this.nodes.length > 0) {
      this.nodes[0] = last;
      yield* this.sink(0);
    }
    return first;
  }

  *fill(nodes: Node[]): Routine<void> {
    this.nodes = nodes;
    noteChange(2 * nodes.length);
    for (let index = Math.floor((nodes.length - 2) / BRANCHES); index >= 0; index--) yield* this.sink(index);
  }

  private *sink(start: number): Routine<void> {
    for (
      let index = start, first = BRANCHES * index + 1;
      first < this.nodes.length;
      first = BRANCHES * index + 1
    ) {
      let least = first;
      for (let child = first + 1; child < first + BRANCHES; child++)
        if (yield* this.precedes(child, least)) least = child;
      if (!(yield* this.precedes(least, index))) return;
      this.swap(index, (index = least));
    }
  }

  private *precedes(left: number, right: number): Routine<boolean> {
    const { nodes } = this;
    return Math.max(left, right) < nodes.length && (yield* this.compare(nodes[left][1], nodes[right][1])) < 0;
  }

  private swap(left: number, right: number): void {
    const { nodes } = this;
    if (Math.max(left, right) < nodes.length) [nodes[left], nodes[right]] = [nodes[right], nodes[left]];
  }
}

function give(
  node: Node | undefined,
  element: Ref,
  priority: Ref,
  { TElement, TPriority }: TypeArguments,
): boolean {
  giveIfAny(element, node?.[0], TElement);
  return giveIfAny(priority, node?.[1], TPriority);
}

export const priorityQueueType = declareType(
  GENERIC,
  'class PriorityQueue<TElement, TPriority>',
  overloads({
    'PriorityQueue(~int initialCapacity, ~IComparer<TPriority> comparer)': (
      self: PriorityQueue,
      _capacity: number,
      comparer: Comparer,
    ) => {
      self.compare = comparisonOf(comparer);
    },
    *'PriorityQueue(IEnumerable<(TElement Element, TPriority Priority)> items, ~IComparer<TPriority> comparer)'(
      self: PriorityQueue,
      items: unknown,
      comparer: Comparer,
    ) {
      self.compare = comparisonOf(comparer);
      const tuples = yield* enumerate<TupleObject>(required(items, 'items'));
      yield* self.fill(tuples.map((tuple) => tuple.items as Node));
    },
    'int Count { get; }': (self: PriorityQueue) => self.nodes.length,
    'void Enqueue(TElement element, TPriority priority)': (
      self: PriorityQueue,
      element: unknown,
      priority: unknown,
    ) => self.enqueue([element, priority]),
    'TElement Peek()': (self: PriorityQueue) => orEmpty(self.nodes[0]?.[0], 'Queue'),
    *'TElement Dequeue()'(self: PriorityQueue) {
      return orEmpty((yield* self.dequeue())?.[0], 'Queue');
    },
    'bool TryPeek(out TElement element, out TPriority priority)': (
      self: PriorityQueue,
      element: Ref,
      priority: Ref,
      types: TypeArguments,
    ) => give(self.nodes[0], element, priority, types),
    *'bool TryDequeue(out TElement element, out TPriority priority)'(
      self: PriorityQueue,
      element: Ref,
      priority: Ref,
      types: TypeArguments,
    ) {
      return give(yield* self.dequeue(), element, priority, types);
    },
    'void Clear()': (self: PriorityQueue) => self.fill([]),
  }),
  { create: () => new PriorityQueue(unknownType), access: 'shared' },
);
