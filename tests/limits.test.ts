import { describe, expect, test } from 'vitest';
import { describeLimit, LIMITS, type LimitName } from '../labs/core/limits';
import type { LanguageId } from '../labs/core/source';
import { createEngine } from '../labs/hosts/engine';
import { programJob } from '../labs/hosts/jobs';
import { CHAINS, LARGE_PROGRAMS } from './large-programs';
import { bundledLanguage } from './oracle/bundled';

const engine = createEngine({ csharp: bundledLanguage('csharp'), typescript: bundledLanguage('typescript') });

function run(language: LanguageId, text: string, trace = false) {
  const job = programJob(language, language === 'csharp' ? 'Program.cs' : 'main.ts', text);
  return engine({ operation: 'run', job, trace });
}

function expectToPrint(language: LanguageId, text: string, printed: number) {
  expect(run(language, text)).toMatchObject({
    status: 'done',
    report: { failure: null, output: `${printed}\n` },
  });
}

describe('below the limits', () => {
  test.each(LARGE_PROGRAMS)('$language runs $size $unit', ({ language, size, text }) => {
    expectToPrint(language, text(size), size);
  });

  test.each(Object.keys(CHAINS))('C# runs the longest chain of %s', (name) => {
    expectToPrint('csharp', CHAINS[name](LIMITS.chain.most), LIMITS.chain.most);
  });

  test('a task that has completed gives back most of its memory', () => {
    const text = `${BALLAST} for (var i = 0; i < 15_000; i++) new TaskCompletionSource().SetResult(); Console.WriteLine(1);`;
    expectToPrint('csharp', text, 1);
  });

  test.each([
    [
      'slices of a string',
      "let s = 'x'.repeat(1e5), n = 0; for (; s; n++) s = s.slice(1); console.log(n);",
      1e5,
    ],
    [
      'appends to a string',
      "let s = ''; for (let i = 0; i < 1e5; i++) s += `${i % 10}`; console.log(s.length);",
      1e5,
    ],
    ['a large power', 'console.log(String(2n ** 100_000n).length);', 30_103],
    ['a nested pattern that matches', "console.log('a'.repeat(60).match(/^(a+)+$/)[0].length);", 60],
    [
      'copies that are used on the spot',
      `${SCRIPT_BALLAST} const all = Array(1e4).fill(0); let n = 0; for (let i = 0; i < 99; i++) n += all.slice().length; console.log(n);`,
      990_000,
    ],
  ])('JavaScript has room for %s', (_, text, printed) => {
    expectToPrint('typescript', text, printed);
  });
});

type Excess = [limit: LimitName, what: string, text: string];

const IN_EITHER_LANGUAGE: Excess[] = [
  ['sourceSize', 'long source', ' '.repeat(LIMITS.sourceSize.most + 1)],
  ['nesting', 'deep blocks', '{'.repeat(LIMITS.nesting.most + 5) + '}'.repeat(LIMITS.nesting.most + 5)],
];

/** Uses up most of the limit at no real cost, so that slow growth soon reaches it. */
const BALLAST = `_ = new string('x', ${LIMITS.memory.most * 0.49});`;
const SCRIPT_BALLAST = `'x'.repeat(${LIMITS.memory.most * 0.498});`;

const EXCESSES: Record<LanguageId, Excess[]> = {
  csharp: [
    ...IN_EITHER_LANGUAGE,
    ...Object.entries(CHAINS).map(([name, text]): Excess => ['chain', name, text(LIMITS.chain.most + 5)]),
    ['steps', 'a long loop', 'for (var i = 0; i < 1_000_000_000; i++) { }'],
    ['callDepth', 'recursion', 'int Down(int n) => Down(n + 1) + 1; Down(0);'],
    ['threads', 'sleepers', 'while (true) new Thread(() => Thread.Sleep(-1)).Start();'],
    ['output', 'one long line', "Console.Write(new string('x', 2_000_000));"],
    ['memory', 'one array', 'var all = new long[1_000_000_000];'],
    ['memory', 'one grid', 'var all = new int[40_000, 40_000];'],
    ['memory', 'one string', "var text = new string('x', 1_000_000_000);"],
    ['memory', 'one padding', 'var text = "".PadLeft(1_000_000_000);'],
    ['memory', 'one append', "new System.Text.StringBuilder().Append('x', 1_000_000_000);"],
    ['memory', 'one stream', 'new MemoryStream().SetLength(2_000_000_000);'],
    ['memory', 'a doubling string', 'var text = "x"; while (true) text += text;'],
    ['memory', 'a doubling list', `${BALLAST} List<int> all = [1]; while (true) all.AddRange(all);`],
    ['memory', 'a doubling delegate', `${BALLAST} Action all = () => { }; while (true) all += all;`],
    [
      'memory',
      'a chain of closures',
      `${BALLAST} Action last = null; while (true) { var next = last; last = () => next(); }`,
    ],
    ['memory', 'a chain of boxes', `${BALLAST} object last = null; while (true) last = (last, 1);`],
    ['memory', 'the characters of a string', "new string('x', 100_000_000).ToCharArray();"],
    ['memory', 'the bytes of a string', "System.Text.Encoding.UTF8.GetBytes(new string('x', 100_000_000));"],
    [
      'memory',
      'copies of a string',
      `${BALLAST} var text = new string('x', 100_000); while (true) text.ToUpper();`,
    ],
    [
      'memory',
      'empty dictionaries',
      `${BALLAST} for (var i = 0; i < 15_000; i++) _ = new Dictionary<int, int>();`,
    ],
    [
      'memory',
      'timers that never fire',
      `${BALLAST} for (var i = 0; i < 15_000; i++) _ = new Timer(_ => { }, null, 100_000, -1);`,
    ],
    ['memory', 'one power', 'System.Numerics.BigInteger.Pow(7, 300_000_000);'],
    [
      'memory',
      'tasks that never complete',
      `${BALLAST} for (var i = 0; i < 15_000; i++) _ = new TaskCompletionSource();`,
    ],
    [
      'backtracking',
      'a later match',
      `System.Text.RegularExpressions.Regex.Count("ab " + new string('a', 60), "(a|aa?)+b");`,
    ],
  ],
  typescript: [
    ...IN_EITHER_LANGUAGE,
    ['steps', 'a long loop', 'let sum = 0; for (let i = 0; i < 1e9; i++) sum += i;'],
    ['callDepth', 'recursion', 'const down = (n) => 1 + down(n + 1); down(0);'],
    ['output', 'many lines', "for (let i = 0; i < 1e6; i++) console.log('a line of output');"],
    ['memory', 'one array, even in a try', 'try { new Array(1e9).fill(0); } catch {}'],
    ['memory', 'one array from a length', 'Array.from({ length: 1e9 });'],
    ['memory', 'one typed array', 'new Uint8Array(2 ** 31);'],
    ['memory', 'one string', "'x'.repeat(5e8);"],
    ['memory', 'many copies', 'const list = Array(1e6).fill(0); for (let i = 0; i < 40; i++) [...list];'],
    ['memory', 'a doubling array', 'for (let all = [0]; ; ) all = all.concat(all);'],
    ['memory', 'a doubling string', "for (let text = 'x'; ; ) text += text;"],
    ['memory', 'a string that doubles by recursion', "const grow = (text) => grow(text + text); grow('x');"],
    ['memory', 'the spread of a sparse array', 'const all = []; all.length = 1e9; [...all];'],
    ['memory', 'one typed array from a length', 'new Float64Array({ length: 1e9 });'],
    ['memory', 'one join', "Array(400).fill('x'.repeat(1e6)).join('');"],
    ['memory', 'one power', '7n ** 300_000_000n;'],
    [
      'memory',
      'a flattened tree',
      'let all = Array(1e4); for (let i = 0; i < 40; i++) all = [all, all]; all.flat(40);',
    ],
    [
      'memory',
      'the JSON of a shared tree',
      "let tree = 'x'.repeat(1e6); for (let i = 0; i < 40; i++) tree = [tree, tree]; JSON.stringify(tree);",
    ],
    ['memory', 'a repeated square', `${SCRIPT_BALLAST} for (let n = 3n; ; ) n *= n;`],
    ...[
      '{ id: 1 }',
      'list.slice()',
      'new Set(list)',
      'new Uint8Array(5_000)',
      '{ ...list }',
      'Object.entries(list)',
      'structuredClone(list)',
      "JSON.parse('[1, 2, 3]')",
      '[0].flatMap(() => list)',
    ].map((value): Excess => [
      'memory',
      `keeping every ${value}`,
      `${SCRIPT_BALLAST} const list = Array(500).fill(0), all = []; for (let i = 0; i < 1e4; i++) all.push(${value});`,
    ]),
    ['memory', 'callbacks that never get to run', 'for (let i = 0; i < 1e9; i++) queueMicrotask(Object);'],
    ['backtracking', 'a test, even in a try', "try { /^(a+)+$/.test('a'.repeat(60) + '!'); } catch {}"],
    ['backtracking', 'a replacement', "('ab ' + 'a'.repeat(60)).replace(new RegExp('(a+)+b', 'g'), '');"],
    ['backtracking', 'a split', "'a'.repeat(60).split(/(a*)*b/);"],
  ],
};

describe.each(['csharp', 'typescript'] as const)('past a limit, %s', (language) => {
  test.each(EXCESSES[language])('names %s for %s', (limit, _, text) => {
    const response = run(language, text);
    const refusal = response.status === 'refused' ? response.diagnostics[0] : response.report?.failure;
    expect(refusal ?? response).toMatchObject({
      code: limit,
      message: expect.stringContaining(describeLimit(limit)),
    });
  });

  test('cuts the timeline short and runs on', () => {
    const text = {
      csharp: 'for (var i = 0; i < 50_000; i++) await Task.Yield(); Console.WriteLine("done");',
      typescript:
        "for (let i = 0; i < 30_000; i++) await new Promise((wake) => setTimeout(wake, 1)); console.log('done');",
    }[language];
    const { output, failure, trace } = run(language, text, true).report;
    expect({ output, failure, truncated: trace.truncated }).toEqual({
      output: 'done\n',
      failure: null,
      truncated: true,
    });
    expect(trace.events).toHaveLength(LIMITS.traceEvents.most);
  });
});

test('recursion through a built-in has a lower limit, and names that', () => {
  const { failure } = run('typescript', 'const down = () => [0].map(down); down();').report;
  expect(failure).toMatchObject({
    code: 'callDepth',
    message: expect.stringContaining('2,000 calls nested through callbacks'),
  });
});
