import { type TypeDeclaration, declareType } from '../library/declare';
import { family } from '../library/overloads';
import {
  DotnetObject,
  type Eventually,
  type ExceptionObject,
  type RuntimeType,
  type TypeArguments,
  enumerate,
  exception,
  libraryType,
  required,
  unknownType,
} from '../objects';
import { afterSwitch, andThen } from '../system/eventually';
import {
  Collection,
  GENERIC,
  MODIFIED_SINCE_ENUMERATOR,
  Version,
  collectionMembers,
  contains,
  noteChange,
} from './collection';
import { indexIn } from './comparers';

class Node extends DotnetObject {
  list: LinkedList | null = null;
  previous: Node | null = null;
  next: Node | null = null;

  constructor(
    T: RuntimeType,
    public value: unknown,
  ) {
    super(libraryType('LinkedListNode', T));
  }
}

class LinkedList extends Collection {
  readonly version = new Version();
  first: Node | null = null;
  last: Node | null = null;
  count = 0;

  *nodes(): Generator<Node> {
    for (let node = this.first; node; node = node.next) yield node;
  }

  elements(): Iterator<unknown> {
    return this.version.guard(
      Array.from(this.nodes(), (node) => node.value).values(),
      MODIFIED_SINCE_ENUMERATOR,
    );
  }

  /** Null stands for the end of the list. */
  linkBefore(next: Node | null, node: Node): void {
    this.join(next ? next.previous : this.last, node);
    this.join(node, next);
    node.list = this;
    this.count++;
    this.version.advance(3);
  }

  /** A node that is added while another thread changes the list is linked to stale neighbours, and lost. */
  add(next: Node | null, node: Node): Eventually<Node> {
    if (node.list) throw invalid('The LinkedList node already belongs to a LinkedList.');
    const { number } = this.version;
    return afterSwitch(() => {
      if (this.version.number === number) this.linkBefore(next, node);
      return node;
    });
  }

  remove(node: Node | null): void {
    if (!node) throw invalid('The LinkedList is empty.');
    this.join(node.previous, node.next);
    node.list = node.previous = node.next = null;
    this.count--;
    this.version.advance();
  }

  own(node: Node | null): Node {
    const given = required(node, 'node');
    if (given.list !== this) throw invalid('The LinkedList node does not belong to current LinkedList.');
    return given;
  }

  private join(left: Node | null, right: Node | null): void {
    if (left) left.next = right;
    else this.first = right;
    if (right) right.previous = left;
    else this.last = left;
  }
}

const invalid = (message: string): ExceptionObject => exception('InvalidOperationException', message);

function find(nodes: readonly Node[], value: unknown): Eventually<Node | null> {
  return andThen(
    indexIn(
      nodes.map((node) => node.value),
      value,
    ),
    (index) => nodes[index] ?? null,
  );
}

const addLast = (self: LinkedList, value: unknown, { T }: TypeArguments): Eventually<Node> =>
  self.add(null, new Node(T, value));

export const linkedListTypes: readonly TypeDeclaration[] = [
  declareType(
    GENERIC,
    'sealed class LinkedListNode<T>',
    {
      'LinkedListNode(T value)': (value: unknown, { T }: TypeArguments) => new Node(T, value),
      'T Value { get; set; }': {
        get: (self: Node) => self.value,
        set: (self: Node, value: unknown) => {
          self.value = value;
          noteChange();
        },
      },
      'LinkedList<T> List { get; }': (self: Node) => self.list,
      'LinkedListNode<T> Next { get; }': (self: Node) => self.next,
      'LinkedListNode<T> Previous { get; }': (self: Node) => self.previous,
    },
    { access: 'shared' },
  ),
  declareType(
    GENERIC,
    'class LinkedList<T> : ICollection<T>, IReadOnlyCollection<T>, ICollection',
    {
      'LinkedList()': () => {},
      *'LinkedList(IEnumerable<T> collection)'(self: LinkedList, collection: unknown, { T }: TypeArguments) {
        for (const value of yield* enumerate(required(collection, 'collection')))
          self.linkBefore(null, new Node(T, value));
      },
      ...collectionMembers('LinkedList', 'index'),
      'bool ICollection<T>.IsReadOnly { get; }': () => false,
      'void ICollection<T>.Add(T item)': addLast,
      'LinkedListNode<T> First { get; }': (self: LinkedList) => self.first,
      'LinkedListNode<T> Last { get; }': (self: LinkedList) => self.last,
      'LinkedListNode<T> AddLast(T value)': addLast,
      'LinkedListNode<T> AddFirst(T value)': (self: LinkedList, value: unknown, { T }: TypeArguments) =>
        self.add(self.first, new Node(T, value)),
      'void AddLast(LinkedListNode<T> node)': (self: LinkedList, node: Node | null) =>
        self.add(null, required(node, 'node')),
      'void AddFirst(LinkedListNode<T> node)': (self: LinkedList, node: Node | null) =>
        self.add(self.first, required(node, 'node')),
      ...family(['Before', 'After'], (side) => {
        const add = (self: LinkedList, anchor: Node, node: Node | null): Eventually<Node> =>
          self.add(side === 'Before' ? self.own(anchor) : self.own(anchor).next, required(node, 'newNode'));
        return {
          [`void Add${side}(LinkedListNode<T> node, LinkedListNode<T> newNode)`]: add,
          [`LinkedListNode<T> Add${side}(LinkedListNode<T> node, T value)`]: (
            self: LinkedList,
            anchor: Node,
            value: unknown,
            { T }: TypeArguments,
          ) => add(self, anchor, new Node(T, value)),
        };
      }),
      'bool Contains(T value)': contains,
      'LinkedListNode<T> Find(T value)': (self: LinkedList, value: unknown) => find([...self.nodes()], value),
      'LinkedListNode<T> FindLast(T value)': (self: LinkedList, value: unknown) =>
        find([...self.nodes()].reverse(), value),
      'bool Remove(T value)': (self: LinkedList, value: unknown) =>
        andThen(find([...self.nodes()], value), (node) => {
          if (node) self.remove(node);
          return node !== null;
        }),
      'void Remove(LinkedListNode<T> node)': (self: LinkedList, node: Node | null) =>
        self.remove(self.own(node)),
      'void RemoveFirst()': (self: LinkedList) => self.remove(self.first),
      'void RemoveLast()': (self: LinkedList) => self.remove(self.last),
      'void Clear()': (self: LinkedList) => {
        while (self.first) self.remove(self.first);
      },
    },
    { create: () => new LinkedList(unknownType), access: 'shared' },
  ),
];
