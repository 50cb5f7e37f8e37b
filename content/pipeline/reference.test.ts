import { expect, test } from 'vitest';
import { listReference } from './reference';

const entries = listReference().flatMap(({ name: group, entries }) =>
  entries.map((entry) => ({ ...entry, path: `${group}.${entry.name}` })),
);

test('each entry has a name of its own', () => {
  const paths = entries.map(({ path }) => path);
  expect(paths.filter((path, index) => paths.indexOf(path) !== index)).toEqual([]);
});

test.each([
  ['System.Threading.Tasks.Task<TResult>', 'TResult Result { get; }'],
  ['System.Threading.Tasks.TaskCreationOptions', 'RunContinuationsAsynchronously = 64'],
  ['System.Threading.Lock.Scope', 'void Dispose()'],
  ['Node 24.Promise', 'withResolvers'],
  ['Node 24.node:events', 'once'],
])('%s lists %s', (path, member) => {
  expect(entries.find((entry) => entry.path === path).members).toContain(member);
});

test('a delegate is named without its return type or variance', () => {
  expect(entries.map(({ path }) => path)).toContain('System.Converter<TInput, TOutput>');
});
