import { expect, test } from 'vitest';
import { searchReference } from './search-reference';

const entry = (name, ...members) => ({ name, declaration: null, members });
const groups = [
  {
    name: 'System.Threading.Tasks',
    entries: [
      entry('TaskFactory', 'Task ContinueWhenAll(Task[] tasks)'),
      entry('Task', 'static Task<T[]> WhenAll<T>(Task<T>[] tasks)', 'bool IsCompleted { get; }'),
      entry('Parallel', 'static Task ForAsync(int from)'),
    ],
  },
  { name: 'Node 24', entries: [entry('Globals', 'setTimeout'), entry('node:events', 'once')] },
];

const found = (query) =>
  searchReference(groups, query).map(({ name, members }) => `${name} ${members.length}`);

test.each([
  ['Task<int>', ['Task 2', 'TaskFactory 1']],
  ['task.whenall(a, b)', ['Task 1', 'TaskFactory 1']],
  ['System.Threading.Tasks.Parallel', ['Parallel 1']],
  ['IsCompleted', ['Task 1']],
  ['settimeout', ['Globals 1']],
  ['node:events', ['node:events 1']],
  ['HttpClient', []],
  [' . ', []],
])('%s finds %j', (query, expected) => expect(found(query)).toEqual(expected));
