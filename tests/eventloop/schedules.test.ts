import { expect, test } from 'vitest';
import { PAUSE } from '../../labs/core/choices';
import { DEFAULT_SETTINGS } from '../../labs/core/program';
import { compile, outputs, run, SLEEP } from './harness';

const after = (ms, word) => `setTimeout(console.log, ${ms}, '${word}');`;
const IMMEDIATE = "setImmediate(console.log, 'i');";

test.each([
  ['timers of one delay keep their order', after(5, 'a') + after(5, 'b'), ['a b']],
  ['a shorter timer started first always wins', after(1, 'a') + after(2, 'b'), ['a b']],
  ['a slightly shorter timer started second may not', after(2, 'a') + after(1, 'b'), ['a b', 'b a']],
  ['a much shorter one does', after(10, 'a') + after(0, 'b'), ['b a']],
  ['a zero timer races an immediate', after(0, 't') + IMMEDIATE, ['i t', 't i']],
  ['but not inside a timer', `setTimeout(() => { ${after(0, 't')} ${IMMEDIATE} }, 5);`, ['i t']],
  [
    'nor once it is overdue',
    `${after(0, 't')} ${IMMEDIATE} const end = Date.now() + 3; while (Date.now() < end);`,
    ['t i'],
  ],
  [
    'lateness adds up along a chain',
    `${after(56, 'long')} for (let i = 0; i < 5; i++) await sleep(10); console.log('chain');`,
    ['chain long', 'long chain'],
  ],
  [
    'but never to 100 ms',
    `${after(3100, 'long')} for (let i = 0; i < 300; i++) await sleep(10); console.log('chain');`,
    ['chain long'],
  ],
  [
    'shared lateness reorders nothing',
    `for (let i = 0; i < 30; i++) await sleep(10); ${after(10, 'a')} ${after(2, 'b')}`,
    ['b a'],
  ],
])('%s', (_, text, expected) => {
  expect(outputs(SLEEP + text)).toEqual(expected);
});

test("a long stall lets the scenario's work outlast any sleep of the learner's", () => {
  const answer = `${SLEEP} export const settle = () => sleep(3_600_000);`;
  const scenario = `import { settle } from './answer.ts'; ${after(5, 'saved')} await settle(); console.log('read');`;
  expect(outputs(answer, { scenario })).toEqual(['saved read']);
  expect(outputs(answer, { scenario, longStalls: true })).toEqual(['read saved', 'saved read']);
});

test('a pause ends the run with no diagnosis, and no finally block runs', () => {
  const program = compile(
    `try { ${after(2, 'a')} await new Promise((go) => setTimeout(go, 1)); } finally { console.log('finally'); }`,
  );
  const labels = [];
  const pick = (point) => (labels.push(point.describe(0), point.describe(1)), PAUSE);
  expect(program.run({ pick, draw: () => 0 }, DEFAULT_SETTINGS, true)).toMatchObject({
    output: '',
    failure: null,
  });
  expect(labels).toEqual(['Fire the 1 ms timer from line 1', 'Fire the 2 ms timer from line 1']);
});

test('Math.random comes from the chooser', () => {
  const chooser = { pick: () => 0, draw: (bound) => bound / 4 };
  expect(compile('console.log(Math.random())').run(chooser, DEFAULT_SETTINGS, false).output).toBe('0.25\n');
});

test('a busy-wait is charged as CPU time, and a loop that only takes time stamps is not', () => {
  const busy = run('const end = Date.now() + 2000;\nwhile (Date.now() < end);');
  expect(busy.activities).toMatchObject([{ kind: 'spin', api: 'Date.now', learnerAt: { line: 2 } }]);
  expect(Math.round(busy.duration / 1000)).toBe(2000);
  expect(busy.trace.events.length).toBeLessThan(30);
  expect(
    run('const stamps = []; for (let i = 0; i < 1000; i++) stamps.push(Date.now());').activities,
  ).toEqual([]);
});

test('timers are tallied when they start and when they run out, and marks are counted', () => {
  const { activities, counters } = run(
    `clearTimeout(setTimeout(() => {}, 9));\nsetTimeout(() => performance.mark('done'), 5);`,
  );
  expect(activities.map(({ kind, learnerAt, duration }) => [kind, learnerAt.line, duration])).toEqual([
    ['timer', 1, 9000],
    ['timer', 2, 5000],
    ['elapsed', 2, 5000],
  ]);
  expect(counters).toEqual({ done: 1 });
});
