import { expect, test } from 'vitest';
import { overloads } from './overloads';

const echo = (...args) => args;

test('a marked parameter may be left out, and takes its companion with it', () => {
  const members = overloads({ 'void Sort(~int index, +int count, ~IComparer<T> comparer)': echo });
  expect(Object.keys(members)).toEqual([
    'void Sort(int index, int count, IComparer<T> comparer)',
    'void Sort(int index, int count)',
    'void Sort(IComparer<T> comparer)',
    'void Sort()',
  ]);
  expect(members['void Sort(IComparer<T> comparer)']('list', 'comparer', 'types')).toEqual([
    'list',
    undefined,
    undefined,
    'comparer',
    'types',
  ]);
});

test('of two overloads with the same types, the earlier parameter is kept', () => {
  const members = overloads({ 'static int Find(~int start, ~int count)': echo });
  expect(Object.keys(members)).toEqual([
    'static int Find(int start, int count)',
    'static int Find(int start)',
    'static int Find()',
  ]);
  expect(members['static int Find(int start)'](3)).toEqual([3, undefined]);
});

test('a constructor written with new has no instance', () => {
  expect(overloads({ 'new Pair(~int left, string right)': echo })['Pair(string right)']('r')).toEqual([
    undefined,
    'r',
  ]);
});
