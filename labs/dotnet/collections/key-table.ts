import { machine, type Routine } from '../kernel';
import { type Eventually, hasPlainEquality, settle } from '../objects';
import { Version, noteChange } from './collection';
import { type Comparer, areEqual, comparisonOf, hashOf } from './comparers';
import { binarySearch } from './introsort';

/** A key with its value, or, while it is not `present`, the place where the key would go. */
export interface Entry {
  readonly key: unknown;
  value: unknown;
  present: boolean;
  position: number;
  /** Null for a key that a JavaScript Map can find by itself. */
  readonly hash: number | null;
}

const BYTES_WHEN_EMPTY = 256;

/** The store behind every dictionary and set. Only finding a key can run the program's code. */
export abstract class KeyTable {
  readonly version = new Version();
  /** Counts removals too, which a hash table's enumerators do not mind. */
  changes = 0;
  count = 0;

  constructor(readonly comparer: Comparer) {
    machine.allocate(BYTES_WHEN_EMPTY);
  }

  abstract locate(key: unknown): Eventually<Entry>;
  abstract entries(): IterableIterator<Entry>;
  protected abstract link(entry: Entry): void;
  protected abstract unlink(entry: Entry): void;

  /** Stores the value, whether or not the key was there. */
  put(entry: Entry, value: unknown = null): void {
    entry.value = value;
    if (entry.present) return noteChange();
    entry.present = true;
    this.link(entry);
    this.count++;
    this.changes++;
    this.version.advance(4);
  }

  remove(entry: Entry): boolean {
    if (!entry.present) return false;
    entry.present = false;
    this.count--;
    this.changes++;
    this.unlink(entry);
    noteChange();
    return true;
  }

  clear(): void {
    for (const entry of [...this.entries()].reverse()) this.remove(entry);
  }

  /** Adds a key with no value, and says whether it was new. */
  *include(key: unknown): Routine<boolean> {
    const entry = yield* settle(this.locate(key));
    if (entry.present) return false;
    this.put(entry);
    return true;
  }
}

function absent(key: unknown, hash: number | null, position = -1): Entry {
  return { key, value: null, present: false, position, hash };
}

/** Enumerates by slot, and a new key takes the slot that was freed last, as in Dictionary and HashSet. */
export class HashTable extends KeyTable {
  private readonly slots: (Entry | null)[] = [];
  private readonly freed: number[] = [];
  private readonly plain = new Map<unknown, Entry>();
  private readonly hashed = new Map<number, Entry[]>();

  locate(key: unknown): Eventually<Entry> {
    if (this.comparer || !hasPlainEquality(key)) return this.locateByHash(key);
    return this.plain.get(key) ?? absent(key, null);
  }

  *entries(): IterableIterator<Entry> {
    for (const entry of this.slots) if (entry) yield entry;
  }

  /** Takes on another hash table's entries, without running any code to find their places. */
  copyFrom(source: KeyTable): void {
    for (const entry of source.entries()) this.link({ ...entry });
    this.count = source.count;
  }

  override clear(): void {
    super.clear();
    this.slots.length = this.freed.length = 0;
  }

  protected link(entry: Entry): void {
    entry.position = this.freed.pop() ?? this.slots.length;
    this.slots[entry.position] = entry;
    if (entry.hash === null) this.plain.set(entry.key, entry);
    else this.hashed.set(entry.hash, [entry, ...this.chain(entry.hash)]);
  }

  protected unlink(entry: Entry): void {
    this.slots[entry.position] = null;
    this.freed.push(entry.position);
    if (entry.hash === null) this.plain.delete(entry.key);
    else
      this.hashed.set(
        entry.hash,
        this.chain(entry.hash).filter((other) => other !== entry),
      );
  }

  private chain(hash: number): readonly Entry[] {
    return this.hashed.get(hash) ?? [];
  }

  private *locateByHash(key: unknown): Routine<Entry> {
    const hash = yield* hashOf(key, this.comparer);
    for (const entry of this.chain(hash)) if (yield* areEqual(entry.key, key, this.comparer)) return entry;
    return absent(key, hash);
  }
}

/** Enumerates in the order of adding, whatever has been removed. */
export class OrderedTable extends HashTable {
  readonly sorted: Entry[] = [];

  override entries(): IterableIterator<Entry> {
    return this.sorted.values();
  }

  protected override link(entry: Entry): void {
    super.link(entry);
    this.sorted.push(entry);
  }

  protected override unlink(entry: Entry): void {
    super.unlink(entry);
    this.sorted.splice(this.sorted.lastIndexOf(entry), 1);
    this.version.advance();
  }
}

export class SortedTable extends KeyTable {
  readonly sorted: Entry[] = [];

  *locate(key: unknown): Routine<Entry> {
    const compare = comparisonOf(this.comparer);
    const { sorted } = this;
    // Another thread may shorten the table while the program's comparer runs.
    const index = yield* binarySearch(sorted.length, (at) => compare((sorted[at] ?? { key }).key, key));
    return sorted[index] ?? absent(key, null, ~index);
  }

  entries(): IterableIterator<Entry> {
    return this.sorted.values();
  }

  protected link(entry: Entry): void {
    this.sorted.splice(entry.position, 0, entry);
  }

  protected unlink(entry: Entry): void {
    this.sorted.splice(this.sorted.lastIndexOf(entry), 1);
    this.version.advance();
  }
}
