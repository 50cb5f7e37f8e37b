import { expect, test } from 'vitest';
import { compileTypeScript } from './compile';

const TICK = '\nprocess.nextTick(() => {});';

test.each([
  ['puzzle.js', `async function later() { await 1; }${TICK}`, [['warning', 2]]],
  ['puzzle.js', 'queueMicrotask(() => {});', []],
  ['puzzle.js', `await 1;${TICK}`, []],
  ['puzzle.js', `export {};${TICK}`, []],
  ['puzzle.mjs', TICK, []],
])('%s holding %j is warned of CommonJS: %j', (name, text, expected) => {
  const { program, diagnostics } = compileTypeScript([{ name, text, role: 'learner' }]);
  expect(program).not.toBeNull();
  expect(diagnostics.map(({ severity, range }) => [severity, range.line])).toEqual(expected);
});
