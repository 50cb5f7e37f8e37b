import type { Routine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import {
  type DelegateObject,
  type Eventually,
  type Ref,
  type TypeArguments,
  defaultValue,
  enumerate,
  lazySequence,
  produce,
  required,
  settle,
  unknownType,
} from '../objects';
import { andThen } from '../system/eventually';
import { GENERIC, collectionMembers, giveIfAny } from './collection';
import type { Comparer } from './comparers';
import { type Entry, HashTable, type KeyTable, SortedTable } from './key-table';
import { Keyed, emptyConstructors } from './keyed';
import { filter } from './searches';

/** How another sequence stands to a set: the entries that they share, and the items that the set lacks. */
interface Overlap {
  readonly shared: Set<Entry>;
  readonly missing: unknown[];
}

function* overlapWith({ table }: Keyed, other: unknown): Routine<Overlap> {
  const overlap: Overlap = { shared: new Set(), missing: [] };
  for (const item of yield* enumerate(required(other, 'other'))) {
    const entry = yield* settle(table.locate(item));
    if (entry.present) overlap.shared.add(entry);
    else overlap.missing.push(item);
  }
  return overlap;
}

const TESTS: Record<string, (covered: boolean, exceeded: boolean, overlaps: boolean) => boolean> = {
  IsSubsetOf: (covered) => covered,
  IsSupersetOf: (_, exceeded) => !exceeded,
  IsProperSubsetOf: (covered, exceeded) => covered && exceeded,
  IsProperSupersetOf: (covered, exceeded) => !covered && !exceeded,
  SetEquals: (covered, exceeded) => covered && !exceeded,
  Overlaps: (_covered, _exceeded, overlaps) => overlaps,
};

export const setReadingMembers: Members = {
  'int Count { get; }': (self: Keyed) => self.count,

  'bool Contains(T item)': (self: Keyed, item: unknown) => self.withEntry(item, (entry) => entry.present),
  'bool TryGetValue(T equalValue, out T actualValue)': (
    self: Keyed,
    item: unknown,
    result: Ref,
    { T }: TypeArguments,
  ) => self.withEntry(item, (entry) => giveIfAny(result, entry.present ? entry.key : undefined, T)),
  ...family(Object.entries(TESTS), ([name, holds]) => ({
    *[`bool ${name}(IEnumerable<T> other)`](self: Keyed, other: unknown) {
      const { shared, missing } = yield* overlapWith(self, other);
      return holds(shared.size === self.count, missing.length > 0, shared.size > 0);
    },
  })),
};

export function* includeAll({ table }: Keyed, items: unknown, name = 'other'): Routine<void> {
  for (const item of Array.isArray(items) ? items : yield* enumerate(required(items, name)))
    yield* table.include(item);
}

const remove = (self: Keyed, item: unknown): Eventually<boolean> =>
  self.withEntry(item, (entry) => self.table.remove(entry));

function declareSet(
  name: string,
  Table: new (comparer: Comparer) => KeyTable,
  members: Members,
): TypeDeclaration {
  const comparer = `~${Table === HashTable ? 'IEqualityComparer' : 'IComparer'}<T> comparer`;
  return declareType(
    GENERIC,
    `class ${name}<T> : ISet<T>, IReadOnlySet<T>`,
    overloads({
      ...emptyConstructors(name, comparer, Table),
      [`${name}(IEnumerable<T> collection, ${comparer})`]: (self: Keyed, items: unknown, given: Comparer) => {
        self.table = new Table(given);
        return includeAll(self, items, 'collection');
      },
      ...setReadingMembers,
      ...collectionMembers(name, Table === HashTable ? 'arrayIndex' : 'index'),
      'bool ICollection<T>.IsReadOnly { get; }': () => false,
      'bool Add(T item)': (self: Keyed, item: unknown) =>
        self.withEntry(item, (entry) => !entry.present && andThen(self.store(entry), () => true)),
      'bool Remove(T item)': remove,
      'void Clear()': (self: Keyed) => self.table.clear(),
      *'int RemoveWhere(Predicate<T> match)'(self: Keyed, match: DelegateObject) {
        const unwanted = yield* filter({ items: self.toItems() }, match);
        for (const item of unwanted) yield* settle(remove(self, item));
        return unwanted.length;
      },
      'void UnionWith(IEnumerable<T> other)': (self: Keyed, other: unknown) => includeAll(self, other),
      *'void ExceptWith(IEnumerable<T> other)'(self: Keyed, other: unknown) {
        for (const entry of (yield* overlapWith(self, other)).shared) self.table.remove(entry);
      },
      *'void IntersectWith(IEnumerable<T> other)'(self: Keyed, other: unknown) {
        const { shared } = yield* overlapWith(self, other);
        for (const entry of [...self.table.entries()]) if (!shared.has(entry)) self.table.remove(entry);
      },
      *'void SymmetricExceptWith(IEnumerable<T> other)'(self: Keyed, other: unknown) {
        const { shared, missing } = yield* overlapWith(self, other);
        yield* includeAll(self, missing);
        for (const entry of shared) self.table.remove(entry);
      },
      ...members,
    }),
    { create: () => new Keyed(unknownType), access: 'shared' },
  );
}

export const sortedEnds: Members = family(Object.entries({ Min: 0, Max: -1 }), ([name, index]) => ({
  [`T ${name} { get; }`]: ({ table }: Keyed, { T }: TypeArguments) =>
    (table as SortedTable).sorted.at(index)?.key ?? defaultValue(T),
}));

export const setTypes: readonly TypeDeclaration[] = [
  declareSet('HashSet', HashTable, { 'void TrimExcess()': () => {} }),
  declareSet('SortedSet', SortedTable, {
    ...sortedEnds,
    'IEnumerable<T> Reverse()': (self: Keyed, { T }: TypeArguments) =>
      lazySequence(T, function* () {
        for (const item of self.toItems().reverse()) yield produce(item);
      }),
  }),
];
