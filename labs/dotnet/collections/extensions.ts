import { declareType } from '../library/declare';
import { overloads } from '../library/overloads';
import { Cell, type Ref, type TypeArguments, defaultValue, required, virtualMember } from '../objects';
import type { Slice } from '../system/slice';
import { GENERIC } from './collection';
import type { ListObject } from './list';
import { readOnlyDictionary } from './read-only-dictionary';

const TRY_GET_VALUE = virtualMember<boolean>('IReadOnlyDictionary<TKey, TValue>', 'TryGetValue');
const TRY_GET_CHANGEABLE = virtualMember<boolean>('IDictionary<TKey, TValue>', 'TryGetValue');
const ADD = virtualMember('IDictionary<TKey, TValue>', 'Add');
const REMOVE = virtualMember<boolean>('IDictionary<TKey, TValue>', 'Remove');

export const collectionExtensionsType = declareType(
  GENERIC,
  'static class CollectionExtensions',
  overloads({
    'static void AddRange<T>(this List<T> list, params ReadOnlySpan<T> source)': (
      list: ListObject,
      source: Slice,
    ) => required(list, 'list').splice(list.count, 0, source.toItems()),
    'static ReadOnlyDictionary<TKey, TValue> AsReadOnly<TKey, TValue>(this IDictionary<TKey, TValue> dictionary)':
      readOnlyDictionary,
    *'static TValue GetValueOrDefault<TKey, TValue>(this IReadOnlyDictionary<TKey, TValue> dictionary, TKey key, ~TValue defaultValue)'(
      dictionary: unknown,
      key: unknown,
      fallback: unknown,
      { TValue }: TypeArguments,
    ) {
      const found = new Cell(null);
      if (yield* TRY_GET_VALUE.call(required(dictionary, 'dictionary'), key, found)) return found.value;
      return fallback === undefined ? defaultValue(TValue) : fallback;
    },
    *'static bool TryAdd<TKey, TValue>(this IDictionary<TKey, TValue> dictionary, TKey key, TValue value)'(
      dictionary: unknown,
      key: unknown,
      value: unknown,
    ) {
      if (yield* TRY_GET_CHANGEABLE.call(required(dictionary, 'dictionary'), key, new Cell(null)))
        return false;
      yield* ADD.call(dictionary, key, value);
      return true;
    },
    *'static bool Remove<TKey, TValue>(this IDictionary<TKey, TValue> dictionary, TKey key, out TValue value)'(
      dictionary: unknown,
      key: unknown,
      result: Ref,
    ) {
      if (!(yield* TRY_GET_CHANGEABLE.call(required(dictionary, 'dictionary'), key, result))) return false;
      yield* REMOVE.call(dictionary, key);
      return true;
    },
  }),
);
