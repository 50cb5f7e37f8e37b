import type { Routine } from '../kernel';
import { declareType } from '../library/declare';
import { family } from '../library/overloads';
import { exception, libraryType, required, type TypeArguments } from '../objects';
import {
  declareColumn,
  DICTIONARY_INTERFACES,
  DictionaryObject,
  dictionaryReadingMembers,
  ifHolds,
  PAIR,
  readValue,
} from './dictionary';
import type { Pair } from './key-value-pair';

/** A live view of one of the library's dictionaries, or a copy of one of the program's own. */
export function* readOnlyDictionary(source: unknown, types: TypeArguments): Routine<DictionaryObject> {
  const type = libraryType('ReadOnlyDictionary', types.TKey, types.TValue);
  if (source instanceof DictionaryObject) return new DictionaryObject(type, source.table);
  const copy = new DictionaryObject(type);
  yield* copy.addAll(required(source, 'dictionary'), types);
  return copy;
}

function refuse(): never {
  throw exception('NotSupportedException', 'Collection is read-only.');
}

const CHANGES = [
  'void IDictionary<TKey, TValue>.Add(TKey key, TValue value)',
  'bool IDictionary<TKey, TValue>.Remove(TKey key)',
  `void ICollection<${PAIR}>.Add(${PAIR} item)`,
  `bool ICollection<${PAIR}>.Remove(${PAIR} item)`,
  `void ICollection<${PAIR}>.Clear()`,
];

const OWN = 'ReadOnlyDictionary<TKey, TValue>';

export const readOnlyDictionaryTypes = [
  declareType(
    'System.Collections.ObjectModel',
    `class ${OWN} : ${DICTIONARY_INTERFACES}`,
    {
      'ReadOnlyDictionary(IDictionary<TKey, TValue> dictionary)': readOnlyDictionary,
      ...dictionaryReadingMembers(`${OWN}.KeyCollection`, `${OWN}.ValueCollection`),
      'TValue this[TKey key] { get; }': readValue,
      'TValue IDictionary<TKey, TValue>.this[TKey key] { get; set; }': { get: readValue, set: refuse },
      [`bool ICollection<${PAIR}>.IsReadOnly { get; }`]: () => true,
      [`bool ICollection<${PAIR}>.Contains(${PAIR} item)`]: (self: DictionaryObject, pair: Pair) =>
        ifHolds(self, pair, () => true),
      ...family(CHANGES, (signature) => ({ [signature]: refuse })),
    },
    { access: 'shared' },
  ),
  ...(['Key', 'Value'] as const).map((part) => ({
    ...declareColumn('ReadOnlyDictionary`2', part, 'arrayIndex'),
    namespace: 'System.Collections.ObjectModel',
  })),
];
