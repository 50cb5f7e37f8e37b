import type { Routine } from '../../kernel';
import { type TypeDeclaration, declareType } from '../../library/declare';
import { type Members, overloads, family } from '../../library/overloads';
import {
  type DelegateObject,
  type ExceptionObject,
  type Ref,
  type RuntimeType,
  type TypeArguments,
  argumentOutOfRange,
  enumerate,
  exception,
  libraryType,
  required,
  forEach,
  invoke,
} from '../../objects';
import { andThen } from '../../system/eventually';
import { Collection, contains, getEnumerator, noteChange } from '../collection';
import { indexIn, type Comparer } from '../comparers';
import { filter, sortRange } from '../searches';
import { IMMUTABLE, declareFactory } from './factories';
import { equalityMembers } from '../../tasks/equality';

/** An immutable list, array, queue or stack. A change copies it, but is metered as the one node that .NET would add. */
export class Sequence extends Collection {
  constructor(
    type: RuntimeType,
    readonly items: unknown[],
  ) {
    super(type);
  }

  get count(): number {
    return this.items.length;
  }

  elements(): Iterator<unknown> {
    return this.items.values();
  }

  spliced(start: number, removed: number, added: readonly unknown[] = []): Sequence {
    if (start < 0 || start + removed > this.count) throw argumentOutOfRange('index');
    if (removed === 0 && added.length === 0) return this;
    noteChange(added.length);
    return new Sequence(
      this.type,
      this.items.slice(0, start).concat(added, this.items.slice(start + removed)),
    );
  }
}

function declareSequence(
  name: string,
  header: string,
  members: Members,
  arrange = (items: unknown[]): unknown[] => items,
): TypeDeclaration[] {
  const make = (T: RuntimeType, items: unknown[]): Sequence =>
    new Sequence(libraryType(name, T), arrange(items));
  const empty = ({ T }: TypeArguments): Sequence => make(T, []);
  const isList = header.includes('IReadOnlyList');
  const shared = {
    [isList ? `static readonly ${name}<T> Empty` : `static ${name}<T> Empty { get; }`]: empty,
    'bool IsEmpty { get; }': (self: Sequence) => self.count === 0,
    'IEnumerator<T> IEnumerable<T>.GetEnumerator()': getEnumerator,
    [`${name}<T> Clear()`]: (self: Sequence) => self.spliced(0, self.count),
  };
  return [
    declareType(
      IMMUTABLE,
      header,
      overloads({ ...shared, ...members }),
      header.includes('struct') ? { defaultValue: empty } : {},
    ),
    declareFactory(name, make, isList),
  ];
}

function listMembers(list: string, item: string, outOfRange: () => ExceptionObject): Members {
  return {
    'T this[int index] { get; }': ({ items }: Sequence, index: number) => {
      if (index < 0 || index >= items.length) throw outOfRange();
      return items[index];
    },
    [`bool Contains(T ${item})`]: contains,
    [`int IndexOf(T ${item})`]: ({ items }: Sequence, wanted: unknown) => indexIn(items, wanted),
    [`${list} Add(T ${item})`]: (self: Sequence, added: unknown) => self.spliced(self.count, 0, [added]),
    *[`${list} AddRange(IEnumerable<T> items)`](self: Sequence, items: unknown): Routine<Sequence> {
      return self.spliced(self.count, 0, yield* enumerate(required(items, 'items')));
    },
    [`${list} Insert(int index, T item)`]: (self: Sequence, index: number, added: unknown) =>
      self.spliced(index, 0, [added]),
    [`${list} SetItem(int index, T ${item})`]: (self: Sequence, index: number, added: unknown) =>
      self.spliced(index, 1, [added]),
    [`${list} RemoveAt(int index)`]: (self: Sequence, index: number) => self.spliced(index, 1),
    [`${list} Remove(T ${item})`]: (self: Sequence, unwanted: unknown) =>
      andThen(indexIn(self.items, unwanted), (index) => (index < 0 ? self : self.spliced(index, 1))),
    [`${list} RemoveRange(int index, int ${item === 'item' ? 'length' : 'count'})`]: (
      self: Sequence,
      index: number,
      count: number,
    ) => self.spliced(index, count),
    ...family(['~IComparer<T> comparer', 'Comparison<T> comparison'], (parameter) => ({
      *[`${list} Sort(${parameter})`](self: Sequence, comparer: Comparer): Routine<Sequence> {
        const sorted = new Sequence(self.type, [...self.items]);
        yield* sortRange(sorted, 0, undefined, comparer);
        return sorted;
      },
    })),
    *[`${list} RemoveAll(Predicate<T> match)`](self: Sequence, match: DelegateObject): Routine<Sequence> {
      const kept = yield* filter(self, match, false);
      return kept.length === self.count ? self : new Sequence(self.type, kept);
    },
  };
}

/** Both a queue and a stack give up their first item. */
function takingMembers(type: string, take: string): Members {
  const peek = ({ items }: Sequence): unknown => {
    if (items.length === 0)
      throw exception('InvalidOperationException', 'This operation does not apply to an empty instance.');
    return items[0];
  };
  return {
    'T Peek()': peek,
    [`${type} ${take}(~out T value)`]: (self: Sequence, result?: Ref) => {
      const first = peek(self);
      result?.set(first);
      return self.spliced(0, 1);
    },
  };
}

export const immutableSequenceTypes: readonly TypeDeclaration[] = [
  ...declareSequence('ImmutableList', 'sealed class ImmutableList<T> : IReadOnlyList<T>', {
    ...listMembers('ImmutableList<T>', 'value', () => argumentOutOfRange('index')),
    'int Count { get; }': (self: Sequence) => self.count,
    'ImmutableList<T> Reverse()': (self: Sequence) => new Sequence(self.type, self.items.toReversed()),
    'void ForEach(Action<T> action)': (self: Sequence, action: DelegateObject) =>
      forEach(self, (item) => invoke<void>(action, item)),
  }),
  ...declareSequence('ImmutableArray', 'readonly struct ImmutableArray<T> : IReadOnlyList<T>', {
    ...listMembers('ImmutableArray<T>', 'item', () => exception('IndexOutOfRangeException')),
    // Two are equal only if they wrap the same array.
    ...equalityMembers<Sequence>(
      'ImmutableArray<T>',
      (left, right) => left.items === right.items || left.count + right.count === 0,
    ),
    'int Length { get; }': (self: Sequence) => self.count,
    'int IReadOnlyCollection<T>.Count { get; }': (self: Sequence) => self.count,
  }),
  ...declareSequence('ImmutableQueue', 'sealed class ImmutableQueue<T> : IEnumerable<T>', {
    ...takingMembers('ImmutableQueue<T>', 'Dequeue'),
    'ImmutableQueue<T> Enqueue(T value)': (self: Sequence, item: unknown) =>
      self.spliced(self.count, 0, [item]),
  }),
  ...declareSequence(
    'ImmutableStack',
    'sealed class ImmutableStack<T> : IEnumerable<T>',
    {
      ...takingMembers('ImmutableStack<T>', 'Pop'),
      'ImmutableStack<T> Push(T value)': (self: Sequence, item: unknown) => self.spliced(0, 0, [item]),
    },
    (items) => items.reverse(),
  ),
];
