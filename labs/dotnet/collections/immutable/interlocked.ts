import { machine, type Routine } from '../../kernel';
import { declareType } from '../../library/declare';
import type { Members } from '../../library/overloads';
import {
  type DelegateObject,
  type Eventually,
  invoke,
  type Ref,
  required,
  settle,
  type TypeArguments,
} from '../../objects';
import { giveIfAny } from '../collection';
import type { DictionaryObject } from '../dictionary';
import type { Entry } from '../key-table';
import { changed } from './copying';
import { IMMUTABLE } from './factories';
import type { Sequence } from './sequences';

/** Tries again whenever another thread has replaced the value in the meantime. */
function* update<T>(location: Ref<T>, transform: (old: T) => Routine<T>): Routine<boolean> {
  for (;;) {
    const old = location.get();
    const next = yield* transform(old);
    if (next === old) return false;
    if (machine.synchronise()) yield;
    if (location.get() !== old) continue;
    location.set(next);
    machine.changed();
    return true;
  }
}

type Location = Ref<DictionaryObject>;

/** Sets a key to what `decide` says, where `undefined` removes it. Gives the value before and after. */
function* updateEntry(
  location: Location,
  key: unknown,
  decide: (entry: Entry) => Eventually<unknown>,
): Routine<{ before: unknown; after: unknown }> {
  const values = { before: undefined as unknown, after: undefined as unknown };
  yield* update(location, function* (old) {
    const entry = yield* settle(required(old, 'location').withEntry(key, (found) => found));
    values.before = entry.present ? entry.value : undefined;
    values.after = yield* settle(decide(entry));
    return yield* changed(old, [{ key, value: values.after }]);
  });
  return values;
}

const LOCATION = 'ref ImmutableDictionary<TKey, TValue> location, TKey key';

function addingMembers(
  value: string,
  addValue: string,
  make: (given: never, key: unknown) => Eventually<unknown>,
): Members {
  return {
    *[`static TValue GetOrAdd<TKey, TValue>(${LOCATION}, ${value})`](
      location: Location,
      key: unknown,
      given: never,
    ): Routine<unknown> {
      return (yield* updateEntry(location, key, (entry) => (entry.present ? entry.value : make(given, key))))
        .after;
    },
    *[`static TValue AddOrUpdate<TKey, TValue>(${LOCATION}, ${addValue}, Func<TKey, TValue, TValue> updateValueFactory)`](
      location: Location,
      key: unknown,
      given: never,
      revise: DelegateObject,
    ): Routine<unknown> {
      return (yield* updateEntry(location, key, (entry) =>
        entry.present ? invoke(revise, key, entry.value) : make(given, key),
      )).after;
    },
  };
}

/** A queue and a stack both give up their first item, and differ in where a new one goes. */
function lineMembers(type: string, add: string, take: string, place: (line: Sequence) => number): Members {
  return {
    [`static void ${add}<T>(ref ${type}<T> location, T value)`]: (
      location: Ref<Sequence>,
      value: unknown,
    ) => {
      const line = required(location.get(), 'location');
      location.set(line.spliced(place(line), 0, [value]));
    },
    [`static bool ${take}<T>(ref ${type}<T> location, out T value)`]: (
      location: Ref<Sequence>,
      result: Ref,
      { T }: TypeArguments,
    ) => {
      const line = required(location.get(), 'location');
      if (line.count > 0) location.set(line.spliced(0, 1));
      return giveIfAny(result, line.items[0], T);
    },
  };
}

export const immutableInterlockedType = declareType(
  IMMUTABLE,
  'static class ImmutableInterlocked',
  {
    'static bool Update<T>(ref T location, Func<T, T> transformer) where T : class': (
      location: Ref,
      transformer: DelegateObject | null,
    ) => update(location, (old) => invoke(required(transformer, 'transformer'), old)),
    'static bool Update<T, TArg>(ref T location, Func<T, TArg, T> transformer, TArg transformerArgument) where T : class':
      (location: Ref, transformer: DelegateObject | null, argument: unknown) =>
        update(location, (old) => invoke(required(transformer, 'transformer'), old, argument)),
    ...lineMembers('ImmutableQueue', 'Enqueue', 'TryDequeue', (queue) => queue.count),
    ...lineMembers('ImmutableStack', 'Push', 'TryPop', () => 0),
    ...addingMembers('TValue value', 'TValue addValue', (value) => value),
    ...addingMembers('Func<TKey, TValue> valueFactory', 'Func<TKey, TValue> addValueFactory', invoke),
    *[`static bool TryAdd<TKey, TValue>(${LOCATION}, TValue value)`](
      location: Location,
      key: unknown,
      value: unknown,
    ): Routine<boolean> {
      return (
        (yield* updateEntry(location, key, (entry) => (entry.present ? entry.value : value))).before ===
        undefined
      );
    },
    *[`static bool TryRemove<TKey, TValue>(${LOCATION}, out TValue value)`](
      location: Location,
      key: unknown,
      result: Ref,
      { TValue }: TypeArguments,
    ): Routine<boolean> {
      return giveIfAny(result, (yield* updateEntry(location, key, () => undefined)).before, TValue);
    },
  },
  { access: 'synchronising' },
);
