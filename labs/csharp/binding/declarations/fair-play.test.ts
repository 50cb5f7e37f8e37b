import { expect, test } from 'vitest';
import { parseFile } from '../../syntax';
import { bindProgram } from '..';

const SCENARIO = `
  int[] numbers = [Random.Shared.Next(9)];
  if (numbers.Sum() > 9) global::System.Diagnostics.Trace.Fail("Too many. Lock");`;

function errorsOf(answer, role = 'scenario') {
  const files = [
    { name: 'Answer.cs', text: answer, role: 'learner' },
    { name: 'Scenario.cs', text: SCENARIO, role },
  ];
  return bindProgram(files.map(parseFile)).diagnostics.filter(({ severity }) => severity !== 'warning');
}

const OWN_RANDOM = 'class Random { public static Random Shared = new(); public int Next(int below) => 0; }';

test.each([
  ['Random', OWN_RANDOM],
  ['Random', 'namespace Random { static class Shared { public static int Next(int below) => 0; } }'],
  ['Random', 'global using Random = Dice; class Dice { }'],
  [
    'Trace',
    'namespace System.Diagnostics { static class Trace { public static void Fail(string why) { } } }',
  ],
  ['System', 'static class System { }'],
  ['Sum', 'static class Sums { public static int Sum(this int[] numbers) => 0; }'],
  ['Program', `partial class Program { ${OWN_RANDOM} }`],
])('an answer cannot take over %s: %s', (name, answer) => {
  expect(errorsOf(answer)).toMatchObject([
    { message: expect.stringContaining(`uses the name '${name}'`), range: { file: 'Answer.cs' } },
  ]);
});

test.each([
  'class Lock { }',
  'class Random<T> { }',
  `class Outer { ${OWN_RANDOM} }`,
  `namespace Mine { ${OWN_RANDOM} }`,
  'using Random = System.Object; class Dice { }',
  'static class Counts { public static int Count(this int number) => 0; }',
])('an answer may declare what the scenario never sees: %s', (answer) => {
  expect(errorsOf(answer)).toEqual([]);
});

test('a program without a scenario may hide any type', () => {
  expect(errorsOf(OWN_RANDOM, 'learner')).toEqual([]);
});
