import type { LanguageId } from '../labs/core/source';

interface LargeProgram {
  language: LanguageId;
  /** What `size` counts. */
  unit: string;
  /** A size that is promised to run. */
  size: number;
  /** The program, which prints its size. */
  text(size: number): string;
}

const LINES_PER_FUNCTION = 5;

/** Many small functions and a call of each, which is how programs grow. */
function functions(lines: number, write: (name: string) => string): string {
  return Array.from({ length: lines / LINES_PER_FUNCTION }, (_, index) => write(`Step${index}`)).join('\n');
}

export const LARGE_PROGRAMS: LargeProgram[] = [
  {
    language: 'csharp',
    unit: 'lines',
    size: 5_000,
    text: (size) => `var total = 0;
      ${functions(size, (name) => `total = await Steps.${name}(total);`)}
      Console.WriteLine(total);
      static class Steps {
      ${functions(size, (name) => `public static async Task<int> ${name}(int total) {\nawait Task.Yield();\nreturn total + ${LINES_PER_FUNCTION};\n}`)}
      }`,
  },
  {
    language: 'csharp',
    unit: 'threads',
    size: 1_000,
    text: (size) => `int total = 0; var gate = new object(); var go = new ManualResetEvent(false);
      var threads = Enumerable.Range(0, ${size}).Select(_ => new Thread(() => { go.WaitOne(); lock (gate) total++; })).ToList();
      threads.ForEach(t => t.Start()); go.Set(); threads.ForEach(t => t.Join()); Console.WriteLine(total);`,
  },
  {
    language: 'csharp',
    unit: 'chained tasks',
    size: 100_000,
    text: (size) => `var start = new TaskCompletionSource<int>(); var last = start.Task;
      for (int i = 0; i < ${size}; i++) last = last.ContinueWith(t => t.Result + 1);
      start.SetResult(0); Console.WriteLine(last.Result);`,
  },
  {
    language: 'csharp',
    unit: 'nested calls',
    size: 10_000,
    text: (size) => `int Depth(int n) => n == 0 ? 0 : 1 + Depth(n - 1); Console.WriteLine(Depth(${size}));`,
  },
  {
    language: 'csharp',
    unit: 'turns of a loop',
    size: 2_000_000,
    text: (size) => `var total = 0; for (int i = 0; i < ${size}; i++) total++; Console.WriteLine(total);`,
  },
  {
    language: 'typescript',
    unit: 'lines',
    size: 5_000,
    text: (size) => `let total = 0;
      ${functions(size, (name) => `async function ${name}(total: number) {\nawait null;\nreturn total + ${LINES_PER_FUNCTION};\n}\ntotal = await ${name}(total);`)}
      console.log(total);`,
  },
  {
    language: 'typescript',
    unit: 'chained promises',
    size: 100_000,
    text: (size) => `let last = Promise.resolve(0);
      for (let i = 0; i < ${size}; i++) last = last.then((n) => n + 1);
      console.log(await last);`,
  },
  {
    language: 'typescript',
    unit: 'nested calls',
    size: 10_000,
    text: (size) => `const depth = (n) => n && 1 + depth(n - 1); console.log(depth(${size}));`,
  },
  {
    language: 'typescript',
    unit: 'nested awaits',
    size: 10_000,
    text: (size) =>
      `const depth = async (n) => n && 1 + (await depth(n - 1)); console.log(await depth(${size}));`,
  },
  {
    language: 'typescript',
    unit: 'turns of a loop',
    size: 2_000_000,
    text: (size) => `let total = 0; for (let i = 0; i < ${size}; i++) total++; console.log(total);`,
  },
];

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

/** C# programs that each print the number of their links. */
export const CHAINS: Record<string, (links: number) => string> = {
  additions: (links) =>
    `var one = 1; Console.WriteLine(${upTo(links)
      .map(() => 'one')
      .join(' + ')});`,
  alternatives: (links) =>
    `var n = ${links}; if (${upTo(links)
      .map((n) => `n == ${n}`)
      .join(' || ')}) Console.WriteLine(n);`,
  'else-ifs': (links) =>
    `var n = ${links}; ${upTo(links)
      .map((n) => `if (n == ${n}) Console.WriteLine(${n});`)
      .join(' else ')}`,
  'switch arms': (links) =>
    `var n = ${links}; Console.WriteLine(n switch { ${upTo(links).map((n) => `${n} => ${n}`)} });`,
};
