import { describe, expect, test } from 'vitest';
import { csharpLanguageService as service } from './index';

const SCENARIO = `public class Socket(int port)
{
    int secret;
    public static Socket Shared { get; } = new(1);
    public event Action Closed;
    public Task<string> ReceiveAsync(int size, CancellationToken token = default) => null;
}`;

/** The cursor is at the `‸`. */
function at(marked: string) {
  const lines = marked.slice(0, marked.indexOf('‸')).split('\n');
  const files = [
    { name: 'starter.cs', text: marked.replace('‸', ''), role: 'learner' },
    { name: 'scenario.cs', text: SCENARIO, role: 'scenario' },
  ] as const;
  return [files, { file: 'starter.cs', line: lines.length, column: lines.at(-1).length + 1 }] as const;
}

describe('completions', () => {
  test.each([
    ['static members', 'Task.‸', 'Delay WhenAll CompletedTask', 'Wait if'],
    [
      'instance members',
      'var s = new Socket(1);\ns.‸',
      'ReceiveAsync Closed ToString',
      'secret Shared .ctor',
    ],
    ['a line above a call', 'var t = Task.Delay(1);\nt.‸\nRun();\nvoid Run() { }', 'Wait', 'Run'],
    ['a line above a declaration', 'var t = Task.Delay(1);\nt.Wa‸\nvar n = 1;', 'Wait', 'n'],
    ['extension methods', 'new List<int>().‸', 'Add Where Sum', 'Unwrap'],
    ['after await', '(await Socket.Shared.ReceiveAsync(1)).‸', 'Length', 'Result'],
    ['after ?.', 'Socket s = null;\ns?.‸', 'ReceiveAsync', 'Shared'],
    ['a lambda parameter', 'new[] { "a" }.Select(text => text.‸);', 'Length', 'Rank'],
    [
      'an unclosed lambda',
      'var s = Socket.Shared;\nTask.Run(async () =>\n{\n    await s.‸',
      'ReceiveAsync',
      's',
    ],
    ['an interpolation', 'var s = "";\nConsole.WriteLine($"{s.‸}");', 'Length', 's'],
    ['tuple elements', 'var pair = (Left: 1, 2);\npair.‸', 'Left Item2', 'Item3'],
    ['enum members', 'var s = TaskStatus.‸;', 'Faulted', 'HasFlag'],
    ['namespaces', 'using System.Threading.‸', 'Tasks Channels', 'Console'],
    [
      'names in scope',
      'var before = 1;\n{ var inner = 2; }\n‸\nvar after = 3;\nvoid Run() { }',
      'before args Run Socket Task await',
      'inner after Stopwatch',
    ],
    ['a word that spells a keyword', 'var done = 1;\nvar n = do‸;', 'done', 'Length'],
    [
      'an instance method',
      'class A(int size) { int count; void M<T>(int n) { ‸ } }',
      'count size n T M',
      'secret',
    ],
    ['a static method', 'class A { int count; static int total; static void M() { ‸ } }', 'total', 'count'],
    ['a new member', 'class A\n{\n    private Sem‸\n}', 'SemaphoreSlim readonly', 'ToString'],
    ['using static', 'using static System.Math;\nvar n = ‸', 'Max', 'Delay'],
  ])('%s', (_, source, offered, withheld) => {
    const labels = service.complete(...at(source)).map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(offered.split(' ')));
    expect(labels.filter((label) => withheld.split(' ').includes(label))).toEqual([]);
    expect(new Set(labels).size).toBe(labels.length);
  });

  test.each(['// Task.‸', 'var s = "Task.‸";', 'int ‸', 'unknown.‸', 'class A { /* ‸ */ }'])(
    'none in %s',
    (source) => {
      expect(service.complete(...at(source))).toEqual([]);
    },
  );

  test('each has its kind, and its type as the receiver sees it', () => {
    expect(service.complete(...at('Task.FromResult(1).‸'))).toContainEqual({
      label: 'Result',
      kind: 'property',
      detail: 'int Task<int>.Result { get; }',
    });
  });
});

test.each([
  ['var te‸xt = await Socket.Shared.ReceiveAsync(1);', 'string text'],
  ['var n = 1L;\nConsole.WriteLine(‸n);', 'long n'],
  ['Task.R‸un(async () => await Task.Delay(1));', 'Task Task.Run(Func<Task> function)'],
  ['Task.R‸un(() => { });', 'Task Task.Run(Action action)'],
  ['Task.FromRe‸sult("a");', 'Task<string> Task.FromResult<string>(string result)'],
  ['Ta‸sk.Delay(1);', 'class System.Threading.Tasks.Task'],
  ['List<Soc‸ket> all;', 'class Socket'],
  ['Socket.Shared.Clo‸sed += null;', 'event Action Socket.Closed'],
  ['new[] { 1.5 }.Select(‸x => 1);', 'double x'],
  ['class A { int Co‸unt(string text) => 1; }', 'int A.Count(string text)'],
  ['unkn‸own();', undefined],
  ['var n = 1; ‸ n++;', undefined],
])('hover in %s', (source, code) => {
  expect(service.hover(...at(source))?.code).toBe(code);
});

test.each([
  [
    'Socket.Shared.ReceiveAsync(‸',
    'Task<string> Socket.ReceiveAsync(int size, [CancellationToken token])',
    'int size',
  ],
  [
    'Task.Delay(100, ‸);',
    'Task Task.Delay(int millisecondsDelay, CancellationToken cancellationToken)',
    'CancellationToken cancellationToken',
  ],
  ['Task.Delay(TimeSpan.FromSeconds(1)‸);', 'Task Task.Delay(TimeSpan delay)', 'TimeSpan delay'],
  ['Console.WriteLine(new Socket(‸', 'Socket(int port)', 'int port'],
  ['void Run(int a, int b) { }\nRun(b: ‸', 'void Run(int a, int b)', 'int b'],
  ['void Run(params int[] all) { }\nRun(1, 2, ‸)', 'void Run(params int[] all)', 'params int[] all'],
  ['args.Skip(‸)', 'IEnumerable<TSource> Enumerable.Skip<TSource>(int count)', 'int count'],
  ['Action<string> say = null;\nsay(‸)', 'void Action<string>.Invoke(string obj)', 'string obj'],
])('signature help in %s', (source, label, parameter) => {
  const { signatures, activeSignature, activeParameter } = service.signatureHelp(...at(source));
  expect(signatures[activeSignature].label).toBe(label);
  expect(signatures[activeSignature].parameters[activeParameter]).toBe(parameter);
});

test.each(['Task.Delay(1)‸;', 'Task.Del‸ay(1);', 'Task.Run(() => { ‸ });'])(
  'no signature help in %s',
  (source) => {
    expect(service.signatureHelp(...at(source))).toBeNull();
  },
);
