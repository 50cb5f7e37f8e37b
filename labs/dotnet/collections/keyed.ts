import { machine } from '../kernel';
import type { Members } from '../library/overloads';
import { type Eventually, type RuntimeType, exception } from '../objects';
import { afterSwitch, andThen } from '../system/eventually';
import { Collection, MODIFIED, MODIFIED_SINCE_ENUMERATOR } from './collection';
import type { Comparer } from './comparers';
import { type Entry, HashTable, type KeyTable, SortedTable, OrderedTable } from './key-table';

const CORRUPTED =
  "Operations that change non-concurrent collections must have exclusive access. A concurrent update was performed on this collection and corrupted its state. The collection's state is no longer correct.";

const RACE_OUTCOMES = ['The entry is lost', 'The collection notices that it is corrupted'];

/** A set, and the base of the dictionaries. */
export class Keyed extends Collection {
  constructor(
    type: RuntimeType,
    public table: KeyTable = new HashTable(null),
  ) {
    super(type);
  }

  get count(): number {
    return this.table.count;
  }

  elements(): Iterator<unknown> {
    return this.project((entry) => entry.key);
  }

  project(select: (entry: Entry) => unknown): Iterator<unknown> {
    const isInOrder = this.table instanceof SortedTable || this.table instanceof OrderedTable;
    const message = isInOrder ? MODIFIED_SINCE_ENUMERATOR : MODIFIED;
    return this.table.version.guard(selecting(this.table.entries(), select), message);
  }

  /** Finds a key's entry and acts on it, with no step of another thread between the two. */
  withEntry<T>(key: unknown, act: (entry: Entry) => Eventually<T>): Eventually<T> {
    return andThen(this.table.locate(key), act);
  }

  /**
   * Stores a value. If another thread adds or removes a key part of the way through an insertion,
   * the real table either loses an entry or finds its chains corrupted.
   */
  store(entry: Entry, value?: unknown): Eventually<void> {
    const { table } = this;
    if (entry.present) return table.put(entry, value);
    const { changes } = table;
    return afterSwitch(() => {
      if (table.changes === changes) table.put(entry, value);
      else if (table instanceof HashTable && machine.choose(2, (option) => RACE_OUTCOMES[option]) === 1)
        throw exception('InvalidOperationException', CORRUPTED);
    });
  }
}

export function* selecting(entries: Iterable<Entry>, select: (entry: Entry) => unknown): Iterator<unknown> {
  for (const entry of entries) yield select(entry);
}

/** The constructors that take no elements. A tree has no capacity. */
export function emptyConstructors(
  name: string,
  comparer: string,
  Table: new (comparer: Comparer) => KeyTable,
): Members {
  const start = (self: Keyed, given: Comparer): void => {
    self.table = new Table(given);
  };
  return {
    [`${name}(${comparer})`]: start,
    ...(!/Sorted(Set|Dictionary)/.test(name) && {
      [`${name}(int capacity, ${comparer})`]: (self: Keyed, _capacity: number, given: Comparer) =>
        start(self, given),
    }),
  };
}
