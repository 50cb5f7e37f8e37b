import { expect, test } from 'vitest';
import { readEnumMembers, readHeader, readMember } from './signature';

test('a header gives its name, variance and base list', () => {
  expect(
    readHeader('sealed class Map<in K, V> : Base<K>, IEnumerable<(K, V)> where K : notnull'),
  ).toMatchObject({
    kind: 'class',
    name: 'Map',
    parameters: [
      { name: 'K', variance: 'in' },
      { name: 'V', variance: null },
    ],
    supertypes: ['Base<K>', 'IEnumerable<(K, V)>'],
  });
  expect(readHeader('delegate Task<T> Fetch<out T>(int id);')).toMatchObject({
    kind: 'delegate',
    name: 'Fetch',
  });
  expect(() => readHeader('record Point')).toThrow('record Point');
});

test('a member gives its name and parameter types, without modifiers, names or defaults', () => {
  expect(
    readMember('virtual Task<(int, T)> Read<T>(out byte[]? buffer, Func<int, T> make = null)'),
  ).toMatchObject({
    name: 'Read',
    result: 'Task<(int, T)>',
    typeParameters: ['T'],
    parameters: ['byte[]', 'Func<int, T>'],
    isStatic: false,
  });
  expect(readMember('T this[int index] { get; set; }')).toMatchObject({ name: 'this', parameters: ['int'] });
  expect(readMember('void ICollection<T>.Add(T item)')).toMatchObject({
    name: 'Add',
    qualifier: 'ICollection',
  });
});

test('enum members count on from the last value, and may combine earlier ones', () => {
  const values = readEnumMembers('A, B = 1 << 2, C, D = B | 0x10, E = -1,').map(({ value }) => value);
  expect(values).toEqual([0, 4, 5, 20, -1]);
});
