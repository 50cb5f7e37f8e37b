import { machine, type Routine, RunLocal } from '../kernel';
import { declareType } from '../library/declare';
import {
  argumentException,
  construct,
  type DelegateObject,
  DotnetObject,
  invoke,
  libraryType,
  type Ref,
  required,
  type TypeArguments,
} from '../objects';
import { holdCaptures } from '../system/reachability';

const COMPILER = 'System.Runtime.CompilerServices';

class WeakTable extends DotnetObject {
  /** Tracing does not look inside a WeakMap. A value is kept alive by its key. */
  readonly values = new WeakMap<object, unknown>();

  has(key: unknown): boolean {
    return this.values.has(identityOf(key));
  }

  get(key: unknown): unknown {
    return this.values.get(identityOf(key)) ?? null;
  }

  set(key: unknown, value: unknown): void {
    this.values.set(identityOf(key), value);
    holdCaptures(identityOf(key), [value]);
    machine.changed();
  }

  /** Two threads may both make a value, and the first to finish wins. */
  *getOrAdd(key: unknown, make: () => Routine<unknown>): Routine<unknown> {
    const made = this.has(key) ? null : yield* make();
    if (!this.has(key)) this.set(key, made);
    return this.get(key);
  }
}

const strings = new RunLocal(() => new Map<unknown, object>());

/** A string has no identity here but its text. */
function identityOf(key: unknown): object {
  if (typeof required(key, 'key') === 'object') return key as object;
  const standIn = strings.value.get(key) ?? {};
  strings.value.set(key, standIn);
  return standIn;
}

const byCallback = (self: WeakTable, key: unknown, callback: DelegateObject): Routine<unknown> =>
  self.getOrAdd(key, () => invoke(callback, key));

export const weakTableTypes = [
  declareType(
    COMPILER,
    'sealed class ConditionalWeakTable<TKey, TValue> where TKey : class where TValue : class',
    {
      'ConditionalWeakTable()': ({ TKey, TValue }: TypeArguments) =>
        new WeakTable(libraryType('ConditionalWeakTable', TKey, TValue)),
      'void Add(TKey key, TValue value)': (self: WeakTable, key: unknown, value: unknown) => {
        if (self.has(key)) throw argumentException(null, 'An item with the same key has already been added.');
        self.set(key, value);
      },
      'void AddOrUpdate(TKey key, TValue value)': (self: WeakTable, key: unknown, value: unknown) =>
        self.set(key, value),
      'bool Remove(TKey key)': (self: WeakTable, key: unknown) => self.values.delete(identityOf(key)),
      'bool TryGetValue(TKey key, out TValue value)': (self: WeakTable, key: unknown, value: Ref) => {
        value.set(self.get(key));
        return self.has(key);
      },
      'TValue GetValue(TKey key, ConditionalWeakTable<TKey, TValue>.CreateValueCallback createValueCallback)':
        byCallback,
      'TValue GetOrAdd(TKey key, Func<TKey, TValue> valueFactory)': byCallback,
      'TValue GetOrCreateValue(TKey key)': (self: WeakTable, key: unknown, { TValue }: TypeArguments) =>
        self.getOrAdd(key, () => construct(TValue)),
    },
    { access: 'synchronising' },
  ),
  declareType(
    COMPILER,
    'delegate TValue CreateValueCallback(TKey key);',
    {},
    { nestedIn: 'ConditionalWeakTable`2' },
  ),
];
