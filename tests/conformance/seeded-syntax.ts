import fc from 'fast-check';

/** Grammars as templates, in which E, P and T stand for an expression, a pattern and a type. Nothing adds parentheses. */
const BINARY = '+ - * / % << >> >>> < > <= >= == != & | ^ && || ?? .. = += ??= >>='.split(' ');

const GRAMMAR = {
  E: {
    leaves: [
      'a',
      'b',
      'count',
      'x.Y',
      '1',
      '2.5',
      '"s"',
      "'c'",
      'null',
      'true',
      'this',
      'default',
      'int.MaxValue',
      '[]',
    ],
    branches: [
      ...BINARY.map((operator) => `E ${operator} E`),
      ...[
        '- E',
        '+ E',
        '!E',
        '~E',
        '^E',
        '++a',
        'a--',
        'await E',
        '(E)',
        '(a) + E',
        '(a) - E',
        '(T)E',
        '(T)(E)',
      ],
      ...[
        'E ? E : E',
        'E ? E : E',
        'E ? [E] : [E]',
        'E ?? throw E',
        'E is P',
        'E is P',
        'E is P && E',
        'E is T ? E : E',
        'E as T',
      ],
      ...[
        'a.M(E)',
        'f(E, E)',
        'f(E < E, E > E)',
        'f<T>(E)',
        'f<T, T>(out var v, name: E)',
        'a[E]',
        'a?[E]',
        'a?.b',
        'a?.b(E).c',
      ],
      ...[
        'a?.b?[E]',
        'a!.b',
        'a?.b!.c',
        '(E).b',
        '(E)?.b',
        'a?.b = E',
        '(E, E)',
        '(n: E, E)',
        '[E, .. E]',
        '$"{(E)} and {a,5:x2}"',
      ],
      ...[
        'v => E',
        '(v, w) => E',
        'async () => E',
        'f((T v) => { return E; })',
        'new A(E) { B = E }',
        'new[] { E }',
        'new A[E]',
      ],
      ...[
        'new { a, B = E }',
        'typeof(T)',
        'default(T)',
        'checked(E)',
        'E with { B = E }',
        'E switch { P => E, P when E => E }',
      ],
      '(from v in E where E orderby E descending select E)',
    ],
  },
  P: {
    leaves: [
      'null',
      '1',
      '-1',
      '"s"',
      'A',
      'A.B',
      'int',
      'int n',
      'A n',
      'var n',
      '{ }',
      '[]',
      '> 0',
      '<= Max',
    ],
    branches: [
      'not P',
      'P and P',
      'P or P',
      '(P)',
      '(P, P)',
      '(_, P) n',
      'A(P)',
      '{ B: P }',
      'A { B.C: P, D: P } n',
      '[P, .., P]',
      '[_, .. P]',
      'T n',
      'T',
      '> 1 + 2',
      '(int)1',
    ],
  },
  T: {
    leaves: ['int', 'string', 'A', 'A.B', 'int[]', 'A?', 'int?'],
    branches: ['List<T>', 'Map<T, T>', 'A.B<T>[,]', '(T, T)', '(T x, T y)[]'],
  },
};

const DEPTH = 3;

function expansions(symbol: string, depth: number): fc.Arbitrary<string> {
  const { leaves, branches } = GRAMMAR[symbol];
  const leaf = fc.constantFrom<string>(...leaves);
  if (depth === 0) return leaf;
  const branch = fc.constantFrom<string>(...branches).chain((template) => {
    const parts = template
      .split(/\b([EPT])\b/)
      .map((part, index) => (index % 2 ? expansions(part, depth - 1) : fc.constant(part)));
    return fc.tuple(...parts).map((texts) => texts.join(''));
  });
  return depth === DEPTH
    ? branch
    : fc.oneof({ arbitrary: leaf, weight: 1 }, { arbitrary: branch, weight: 2 });
}

/** Statements whose meaning turns on precedence and on the grammar's ambiguities. Some are not valid C#. */
export function seededStatements(seed: number, count: number): string[] {
  const statement = fc.oneof(
    { arbitrary: expansions('E', DEPTH).map((text) => `r = ${text};`), weight: 4 },
    { arbitrary: expansions('P', DEPTH).map((text) => `r = x is ${text};`), weight: 1 },
    { arbitrary: expansions('P', DEPTH).map((text) => `switch (x) { case ${text}: break; }`), weight: 1 },
  );
  return fc.sample(statement, { seed, numRuns: count, unbiased: true });
}
