import { expect, test } from 'vitest';
import { createSearch } from '../../components/search/search-index';
import { passagesOf, referencePassages } from './passages';

const lesson = passagesOf(
  '/learn/timeouts/',
  `<head><meta name="description" content="Give up in time."><meta name="keywords" content="Task.WhenAny"></head>
   <main><nav>Menu</nav><h1>Timeouts</h1><p>A <code>Task&lt;T&gt;</code>’s end.</p>
   <h2 id="leak"><a href="#leak">The leak</a></h2><ul><li>Timers</li><li>linger.</li></ul>
   <figure>The answer is B</figure></main>`,
);
const reference = referencePassages([
  {
    name: 'System.Threading.Tasks',
    entries: [
      {
        name: 'Task',
        declaration: null,
        members: [
          'static Task<Task<T>> WhenAny<T>(Task<T> a, Task<T> b)',
          'static Task<Task> WhenAny(Task a, Task b)',
          'bool IsFaulted { get; }',
          'then',
        ],
      },
    ],
  },
]);
const search = createSearch([...reference, ...lesson]);
const paths = (query: string) => search(query).map(({ path }) => path);

test('a page is cut at its headings, without its menus or answers', () => {
  expect(lesson.map(({ path, heading, text }) => [path, heading, text])).toEqual([
    ['/learn/timeouts/', '', 'Give up in time. A Task<T>’s end.'],
    ['/learn/timeouts/#leak', 'The leak', 'Timers linger.'],
  ]);
});

test('a type is listed with the names of its members', () => {
  expect(reference[0].text).toBe('System.Threading.Tasks: WhenAny, IsFaulted, then');
});

test.each(['Task.WhenAny', 'whenany()', 'when any', 'Task.WhenA', 'WhenAnu'])(
  '%s finds the lesson about it, and then the reference',
  (query) => expect(paths(query)).toEqual(['/learn/timeouts/', '/reference/?find=Task']),
);

test('a question finds the passage with some of its words', () => {
  expect(paths('why do my timers stay')).toEqual(['/learn/timeouts/#leak']);
});

test('the match is marked in its excerpt', () => {
  expect(search('LINGER')[0].excerpt).toEqual(['Timers ', 'linger', '.']);
});

test.each(['', '(*[', 'zebra'])('“%s” finds nothing', (query) => expect(paths(query)).toEqual([]));
