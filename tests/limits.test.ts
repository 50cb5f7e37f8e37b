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
});

type Excess = [limit: LimitName, what: string, text: string];

const IN_EITHER_LANGUAGE: Excess[] = [
  ['sourceSize', 'long source', ' '.repeat(LIMITS.sourceSize.most + 1)],
  ['nesting', 'deep blocks', '{'.repeat(LIMITS.nesting.most + 5) + '}'.repeat(LIMITS.nesting.most + 5)],
];

/** Uses up most of the limit at no real cost, so that slow growth soon reaches it. */
const BALLAST = `_ = new string('x', ${LIMITS.memory.most * 0.49});`;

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
  ],
  typescript: [
    ...IN_EITHER_LANGUAGE,
    ['steps', 'a long loop', 'for (let i = 0; i < 1e9; i++);'],
    ['callDepth', 'recursion', 'const down = (n) => 1 + down(n + 1); down(0);'],
    ['output', 'many lines', "for (let i = 0; i < 1e6; i++) console.log('a line of output');"],
    ['memory', 'one array, even in a try', 'try { new Array(1e9).fill(0); } catch {}'],
    ['memory', 'one array from a length', 'Array.from({ length: 1e9 });'],
    ['memory', 'one typed array', 'new Uint8Array(2 ** 31);'],
    ['memory', 'one string', "'x'.repeat(5e8);"],
    ['memory', 'many copies', 'const list = Array(1e6).fill(0); for (let i = 0; i < 40; i++) [...list];'],
    ['memory', 'a doubling array', 'for (let all = [0]; ; ) all = all.concat(all);'],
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
