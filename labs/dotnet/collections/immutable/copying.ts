import type { Routine } from '../../kernel';
import { equals, primitiveHash, type RuntimeType, settle } from '../../objects';
import { type Entry, HashTable, type KeyTable, SortedTable } from '../key-table';
import type { Keyed } from '../keyed';

/** These collections are trees ordered by hash code. Only that of an integer is the same in every process. */
export class HashOrderedTable extends HashTable {
  override entries(): IterableIterator<Entry> {
    const rank = ({ key }: Entry): number =>
      typeof key === 'number' || typeof key === 'bigint' ? primitiveHash(key) : 0;
    return [...super.entries()].sort((left, right) => rank(left) - rank(right)).values();
  }
}

export function emptyLike(table: KeyTable): KeyTable {
  return new (table instanceof SortedTable ? SortedTable : HashOrderedTable)(table.comparer);
}

function copyOf(table: KeyTable): KeyTable {
  const copy = emptyLike(table);
  if (copy instanceof HashTable) copy.copyFrom(table);
  else
    for (const entry of table.entries())
      copy.put({ ...entry, present: false, position: copy.count }, entry.value);
  return copy;
}

/** An immutable collection of the same kind around another table. */
export function withTable<T extends Keyed>(self: T, table: KeyTable): T {
  return new (self.constructor as new (type: RuntimeType, table: KeyTable) => T)(self.type, table);
}

/** A copy with each key set to its value, or removed if it has none. It is the same object if nothing would change. */
export function* changed<T extends Keyed>(
  self: T,
  changes: Iterable<{ readonly key: unknown; readonly value?: unknown }>,
): Routine<T> {
  let result = self;
  for (const { key, value } of changes) {
    const seen = yield* settle(result.withEntry(key, (entry) => entry));
    if (value === undefined ? !seen.present : seen.present && (yield* equals(seen.value, value))) continue;
    if (result === self) result = withTable(self, copyOf(self.table));
    const entry = yield* settle(result.table.locate(key));
    if (value === undefined) result.table.remove(entry);
    else result.table.put(entry, value);
  }
  return result;
}
