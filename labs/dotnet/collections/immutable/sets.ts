import type { Routine } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import { family, type Members } from '../../library/overloads';
import { enumerate, libraryType, required, type RuntimeType, type TypeArguments } from '../../objects';
import { getEnumerator } from '../collection';
import type { Comparer } from '../comparers';
import { SortedTable } from '../key-table';
import { Keyed } from '../keyed';
import { includeAll, setReadingMembers, sortedEnds } from '../sets';
import { changed, emptyLike, HashOrderedTable, withTable } from './copying';
import { declareFactory, FROZEN, IMMUTABLE } from './factories';

function* setOf(name: string, T: RuntimeType, items: unknown, comparer: Comparer = null): Routine<Keyed> {
  const set = new Keyed(
    libraryType(name, T),
    new (name.includes('Sorted') ? SortedTable : HashOrderedTable)(comparer),
  );
  yield* includeAll(set, items, 'source');
  return set;
}

function readingMembers(item: string): Members {
  const members = Object.entries(setReadingMembers).map(([signature, body]) => [
    signature.replace('T item', `T ${item}`),
    body,
  ]);
  return { ...Object.fromEntries(members), 'IEnumerator<T> IEnumerable<T>.GetEnumerator()': getEnumerator };
}

function declareSet(name: string, item: string, members: Members): TypeDeclaration[] {
  const own = `${name}<T>`;
  return [
    declareType(IMMUTABLE, `sealed class ${own} : IReadOnlySet<T>`, {
      [`static readonly ${own} Empty`]: ({ T }: TypeArguments) => setOf(name, T, []),
      ...readingMembers(item),
      'bool IsEmpty { get; }': (self: Keyed) => self.count === 0,
      [`${own} Add(T ${item})`]: (self: Keyed, key: unknown) => changed(self, [{ key, value: null }]),
      [`${own} Remove(T ${item})`]: (self: Keyed, key: unknown) => changed(self, [{ key }]),
      [`${own} Clear()`]: (self: Keyed) => withTable(self, emptyLike(self.table)),
      ...family(Object.entries({ Union: null, Except: undefined }), ([operation, value]) => ({
        *[`${own} ${operation}(IEnumerable<T> other)`](self: Keyed, other: unknown): Routine<Keyed> {
          return yield* changed(
            self,
            (yield* enumerate(required(other, 'other'))).map((key) => ({ key, value })),
          );
        },
      })),
      ...members,
    }),
    declareFactory(name, (T, items) => setOf(name, T, items)),
  ];
}

export const immutableSetTypes: readonly TypeDeclaration[] = [
  ...declareSet('ImmutableHashSet', 'item', {}),
  ...declareSet('ImmutableSortedSet', 'value', sortedEnds),
  declareType(FROZEN, 'abstract class FrozenSet<T> : IReadOnlySet<T>', readingMembers('item')),
  declareType(FROZEN, 'static class FrozenSet', {
    'static FrozenSet<T> ToFrozenSet<T>(this IEnumerable<T> source, IEqualityComparer<T> comparer = null)': (
      source: unknown,
      comparer: Comparer,
      { T }: TypeArguments,
    ) => setOf('FrozenSet', T, source, comparer),
  }),
];
