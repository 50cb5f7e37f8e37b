import { type TypeDeclaration, declareType } from '../library/declare';
import { abstract } from '../library/members';
import { GENERIC } from './collection';
import { fallbacks } from '../objects/dispatch';

fallbacks.set('SyncRoot', (self: unknown) => self);

const SET_TESTS = [
  'IsSubsetOf',
  'IsSupersetOf',
  'IsProperSubsetOf',
  'IsProperSupersetOf',
  'Overlaps',
  'SetEquals',
].map((name) => `bool ${name}(IEnumerable<T> other)`);
const LOOKUPS = ['bool ContainsKey(TKey key)', 'bool TryGetValue(TKey key, out TValue value)'];

export const interfaceTypes: readonly TypeDeclaration[] = [
  declareType(
    'System.Collections',
    'interface ICollection : IEnumerable',
    abstract('int Count { get; }', 'object SyncRoot { get; }'),
  ),
  declareType(
    GENERIC,
    'interface IReadOnlyCollection<out T> : IEnumerable<T>',
    abstract('int Count { get; }'),
  ),
  declareType(
    GENERIC,
    'interface IReadOnlyList<out T> : IReadOnlyCollection<T>',
    abstract('T this[int index] { get; }'),
  ),
  declareType(
    GENERIC,
    'interface ICollection<T> : IEnumerable<T>',
    abstract(
      'int Count { get; }',
      'bool IsReadOnly { get; }',
      'void Add(T item)',
      'void Clear()',
      'bool Contains(T item)',
      'void CopyTo(T[] array, int arrayIndex)',
      'bool Remove(T item)',
    ),
  ),
  declareType(
    GENERIC,
    'interface IList<T> : ICollection<T>',
    abstract(
      'T this[int index] { get; set; }',
      'int IndexOf(T item)',
      'void Insert(int index, T item)',
      'void RemoveAt(int index)',
    ),
  ),
  declareType(
    GENERIC,
    'interface IReadOnlySet<T> : IReadOnlyCollection<T>',
    abstract('bool Contains(T item)', ...SET_TESTS),
  ),
  declareType(
    GENERIC,
    'interface ISet<T> : ICollection<T>',
    abstract(
      'bool Add(T item)',
      ...['Union', 'Intersect', 'Except', 'SymmetricExcept'].map(
        (name) => `void ${name}With(IEnumerable<T> other)`,
      ),
      ...SET_TESTS,
    ),
  ),
  declareType(
    GENERIC,
    'interface IReadOnlyDictionary<TKey, TValue> : IReadOnlyCollection<KeyValuePair<TKey, TValue>>',
    abstract(
      'TValue this[TKey key] { get; }',
      'IEnumerable<TKey> Keys { get; }',
      'IEnumerable<TValue> Values { get; }',
      ...LOOKUPS,
    ),
  ),
  declareType(
    GENERIC,
    'interface IDictionary<TKey, TValue> : ICollection<KeyValuePair<TKey, TValue>>',
    abstract(
      'TValue this[TKey key] { get; set; }',
      'ICollection<TKey> Keys { get; }',
      'ICollection<TValue> Values { get; }',
      'void Add(TKey key, TValue value)',
      'bool Remove(TKey key)',
      ...LOOKUPS,
    ),
  ),
];
