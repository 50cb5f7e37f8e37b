import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BacktrackingForecast } from './forecast';

const runsAway = (pattern: RegExp, input: string, start = 0) =>
  new BacktrackingForecast().runsAway(pattern, input, start);

const many = 'a'.repeat(50);

test.each([
  [/^(a+)+$/, `${many}!`],
  [/^(a*)*$/, `${many}!`],
  [/^(a+?)+?$/, `${many}!`],
  [/^(?:a|aa?)+$/, `${many}!`],
  [/^(?<word>\w+\s?)*$/, 'An input that takes a long time or even makes this hang for ever!'],
  [/^(A+)+(?=b)/i, many],
  [/^(\p{L}+)+$/u, `${many}!`],
  [/^(a?){50}a{50}$/, many],
  [/(x+x+)+y/, `lead ${'x'.repeat(50)}`],
  [/a.*a.*a.*a.*b/, 'a'.repeat(1_000)],
])('%s runs away', (pattern, input) => {
  expect(runsAway(pattern, input)).toBe(true);
});

test.each([
  ['it matches at the first try', /^(a+)+$/, many],
  ['an earlier branch matches', /^a|(a+)+b/, many],
  ['a lazy repetition is never entered', /^(?:(a+)+b)??a/, many],
  ['the input is short', /^(a+)+$/, `${'a'.repeat(20)}!`],
  ['each repetition has one reading', /^(a+,)+$/, `${'aaa,'.repeat(500)}!`],
  ['an empty repetition is not taken', /^(a?)*b/, many],
  ['the case differs', /^(A+)+$/, `${many}!`],
  ['a lookahead rules the text out', /^(?!a)(a+)+$/, `${many}!`],
  ['it is sticky', /(a+)+$/y, `!${many}!`],
  ['a back reference cannot be followed', /^(a+)+\1$/, `${many}!`],
])('the host is left to match when %s', (_, pattern, input) => {
  expect(runsAway(pattern, input)).toBe(false);
});

test('a search counts from where it starts', () => {
  expect([0, 45].map((start) => runsAway(/(a+)+$/g, `${many}!`, start))).toEqual([true, false]);
});

test('the forecast finds a match exactly when the host does', () => {
  const quantifier = fc.constantFrom('', '', '*', '+', '?', '*?', '+?', '{2}', '{0,2}', '{2,}');
  const { pattern } = fc.letrec((tie) => ({
    atom: fc.constantFrom('a', 'b', '[ab]', '\\x61', '[^a]', '(?:(?=a))', '(?:(?<!b))', '(?:\\b)'),
    group: fc.array(tie('pattern'), { minLength: 1, maxLength: 2 }).map((all) => `(${all.join('|')})`),
    piece: fc.tuple(fc.oneof({ maxDepth: 2 }, tie('atom'), tie('group')), quantifier),
    pattern: fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.flat().join('')),
  }));
  const text = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 4 });
  fc.assert(
    fc.property(pattern, text, (source, input) => {
      // The second branch runs away, and is reached only if the first fails.
      const trapped = new RegExp(`(?<=^x{50}\\n)(?:${source}$|(?:(?<=\\n)|(?<=\\n)){40}!)`);
      const matches = new RegExp(`^(?:${source})$`).test(input);
      expect(runsAway(trapped, `${'x'.repeat(50)}\n${input}`)).toBe(!matches);
    }),
    { seed: 1, numRuns: 300 },
  );
});
