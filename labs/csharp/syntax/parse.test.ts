import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../core/limits';
import { parseFile, parseMemberSignature, parseTypeHeader } from './index';

const parse = (text: string) => parseFile({ name: 'Program.cs', text, role: 'learner' });

test.each([
  ['Unsafe code', 'int n = 1;\nunsafe { int* p = &n; *p = p->x; }'],
  ['Unsafe code', 'class A {\nunsafe void M(byte* p) { fixed (byte* q = p) { } } }'],
  ['An extern method', 'class A {\n[DllImport("c")] static extern int getpid(); }'],
  ['A checked operator', 'class A {\npublic static A operator checked +(A a, A b) => a; }'],
  ['A user-defined compound assignment', 'class A {\npublic void operator +=(int n) { } }'],
])('%s is refused by name, and is not called a mistake', (feature, source) => {
  const { diagnostics } = parse(source);
  expect(diagnostics[0]).toMatchObject({ message: expect.stringContaining(feature), range: { line: 2 } });
  expect(diagnostics.filter(({ severity }) => severity !== 'unsupported')).toEqual([]);
});

describe('nesting', () => {
  const shapes: Record<string, (n: number) => string> = {
    parentheses: (n) => `x = ${'('.repeat(n)}1${')'.repeat(n)};`,
    blocks: (n) => '{'.repeat(n) + '}'.repeat(n),
    sums: (n) => `x = 1${' + 1'.repeat(n)};`,
    calls: (n) => `x${'.M()'.repeat(n)};`,
    increments: (n) => `x${'++'.repeat(n)};`,
    negations: (n) => `x = ${'!'.repeat(n)}y;`,
    'null checks': (n) => `x = y${'?[0]'.repeat(n)};`,
    conditionals: (n) => `x = ${'a ? b : '.repeat(n)}c;`,
    'else-ifs': (n) => `${'if (a) { } else '.repeat(n)};`,
    lambdas: (n) => `x = ${'a => '.repeat(n)}1;`,
    alternatives: (n) => `x = y is 0${' or 1'.repeat(n)};`,
    generics: (n) => `${'A<'.repeat(n)}B${'>'.repeat(n)} x;`,
    ranks: (n) => `int${'[]'.repeat(n)} x;`,
    'dotted names': (n) => `using A${'.B'.repeat(n)};`,
    interpolations: (n) => `x = ${'$"{'.repeat(n)}1${'}"'.repeat(n)};`,
    classes: (n) => 'class A {'.repeat(n) + '}'.repeat(n),
    initializers: (n) => `x = new A ${'{ B = '.repeat(n)}1${'}'.repeat(n)};`,
    directives: (n) => `#if ${'!'.repeat(n)}A\n#endif`,
  };

  test.each(Object.keys(shapes))('%s may be deep, but not without limit', (name) => {
    expect(parse(shapes[name](LIMITS.nesting.most / 4)).diagnostics).toEqual([]);
    const code = ['sums', 'else-ifs'].includes(name) ? 'chain' : 'nesting';
    expect(parse(shapes[name](50_000)).diagnostics).toMatchObject([{ severity: 'limit', code }]);
  });

  test('chains that are each short enough add up when one starts another', () => {
    const source = `x = ${'('.repeat(10)}1${`${' + 1'.repeat(100)})`.repeat(10)};`;
    expect(parse(source).diagnostics).toMatchObject([{ severity: 'limit' }]);
  });
});

test('the spaces and line ends of copied text are white space', () => {
  const { root, diagnostics, lines } = parse('\ufeffvar\u00a0n =\u2003 1;\r\nn++;\rn--;');
  expect(diagnostics).toEqual([]);
  expect(root.statements.map(({ start }) => lines.lineOf(start))).toEqual([1, 2, 3]);
});

test('a mistake in one member does not hide the members after it', () => {
  const { root, diagnostics } = parse('class A { void M() { task.; Run(1, \n public int Size; } class B { }');
  expect(diagnostics[0].code).toBe('CS1001');
  expect(root.members).toMatchObject([
    { members: [{ kind: 'method' }, { kind: 'field' }] },
    { name: { text: 'B' } },
  ]);
});

test('library declarations are read without bodies, and a wrong one throws', () => {
  expect(parseTypeHeader('class Task<TResult> : Task')).toMatchObject({
    kind: 'class',
    baseTypes: [{ text: 'Task' }],
  });
  expect(parseMemberSignature('Task(Action action)')).toMatchObject({ kind: 'constructor' });
  expect(parseMemberSignature('T this[int index] { get; }')).toMatchObject({ kind: 'indexer' });
  expect(() => parseMemberSignature('void Wait(int)')).toThrow('Identifier expected');
});
