import { expect, test } from 'vitest';
import { run } from './harness';

const SCENARIO = `import { work } from './answer.ts'; await work(); console.log('done');`;
const WORK = 'export async function work() {}';

test.each([
  'Math.random = () => 0;',
  'globalThis.setTimeout = () => {};',
  'queueMicrotask = () => {};',
  'Object.assign(performance, { now: () => 0 });',
  `Object.defineProperty(globalThis, 'Date', { value: null });`,
  'process.removeAllListeners = () => {};',
  `process.on('uncaughtException', () => {}); setTimeout(() => { throw new Error('lost'); });`,
  `process.on('unhandledRejection', () => {}); Promise.reject(new Error('lost'));`,
  `process.once('beforeExit', () => {});`,
])('%s fails an answer, but not a program of its own', (code) => {
  expect(run(`${code}\n${WORK}`, SCENARIO).failure).toMatchObject({
    kind: 'expectation',
    code: 'tampered',
    at: { file: 'answer.ts', line: 1 },
  });
  expect(run(code).failure).toBeNull();
});

test('an answer may add globals and helpers of its own', () => {
  const code = 'globalThis.calls = 0; globalThis.calls++; Promise.later = () => {};';
  expect(run(`${code}\n${WORK}`, SCENARIO)).toMatchObject({ failure: null, output: 'done\n' });
});

test('an answer cannot have the scenario end the process for it', () => {
  expect(run('export const work = process.exit;', SCENARIO).failure).toMatchObject({ code: 'exited' });
});
