import { describe, expect, test } from 'vitest';
import { parseFile } from '../syntax';
import { bindProgram } from '.';
import { library } from './declarations/library';

function bind(...texts) {
  return bindProgram(texts.map((text, index) => parseFile({ name: `${index}.cs`, text, role: 'learner' })));
}

const said = (...texts) =>
  bind(...texts).diagnostics.map(
    ({ code, severity, range }) => `${code ?? severity} ${range.file}:${range.line}`,
  );

test("every type in the library's signatures can be resolved", () => {
  const { byMetadataName, findings } = library();
  const members = [...byMetadataName.values()].flatMap((type) => [...type.interfaces, ...type.members]);
  expect(members.length).toBeGreaterThan(1000);
  expect(findings.diagnostics.map(({ message }) => message)).toEqual([]);
});

describe('a program of several files', () => {
  test('shares global usings but not ordinary ones', () => {
    const user = 'var text = new StringBuilder();';
    expect(said(user, 'global using System.Text;')).toEqual([]);
    expect(said(user, 'using System.Text;')).toEqual(['CS0246 0.cs:1']);
  });

  test('has top-level statements in only one', () => {
    expect(said('Console.WriteLine();', '\nConsole.WriteLine();')).toEqual(['CS8802 1.cs:2']);
  });

  test("reports an initialiser's mistake once, in its own part of a partial type", () => {
    const constructors = 'new A(); partial class A { public A() { } A(int n) { } }';
    expect(said(constructors, 'partial class A {\n int n = "a"; }')).toEqual(['CS0029 1.cs:2']);
  });
});

const SYNCHRONIZED =
  '[System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.Synchronized)]';

test.each([
  ['a real type', 'using var handler = new HttpClientHandler();', 'System.Net.Http.HttpClientHandler'],
  ['a client of the network', 'using var client = new HttpClient();', 'HttpClient'],
  ['a real interface', 'System.Collections.IList list = new List<int>();', 'IList'],
  [
    'a real interface of an argument',
    'F(new List<int>()); void F(System.Collections.IList list) { }',
    'IList',
  ],
  [
    'a real interface in a constraint',
    'F(new List<int>()); void F<T>(T list) where T : System.Collections.IList { }',
    'IList',
  ],
  ['a real interface in a cast', 'var list = (System.Collections.IList)new List<int>();', 'IList'],
  ['a real member', 'typeof(int).GetMethods();', 'Type.GetMethods'],
  [
    'a real extension beside modelled ones',
    'var a = AsyncEnumerable.Range(0, 1); a.AggregateBy(x => x, 0, (sum, x) => sum + x);',
    'AggregateBy',
  ],
  ['a real extension method', 'new[] { 1 }.AsQueryable();', 'AsQueryable'],
  [
    'a synchronized iterator',
    `new A(); class A { ${SYNCHRONIZED} IEnumerable<int> M() { yield break; } }`,
    'Synchronized',
  ],
  ['dynamic', 'dynamic value = 1; value.Anything();', 'dynamic'],
  ['an expression tree', 'System.Linq.Expressions.Expression<Func<int>> tree = () => 1;', 'Expression'],
])('%s that the model lacks is named, and not called a mistake', (_, text, name) => {
  const { diagnostics } = bind(text);
  expect(diagnostics).toMatchObject([{ severity: 'unsupported', message: expect.stringContaining(name) }]);
});

test('nested lambdas are bound once each, however many overloads they are tried against', () => {
  const depth = 20;
  const text = `await ${'Task.Run(async () => await '.repeat(depth)}Task.FromResult(1)${')'.repeat(depth)};`;
  const { program, diagnostics } = bind(text);
  expect(diagnostics).toEqual([]);
  expect(program.entryPoint.isAsync).toBe(true);
});
