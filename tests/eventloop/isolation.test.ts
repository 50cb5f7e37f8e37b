import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../labs/core/program';
import { compile, LIKELIEST, run } from './harness';

test.each([
  ['globalThis.seen', 'globalThis.seen = 1'],
  ['[].seen', 'Array.prototype.seen = 1'],
  ['({}).seen', "Object.defineProperty(Object.prototype, 'seen', { value: 1 })"],
  ['Math.seen', 'Object.assign(Math, { seen: 1 })'],
  ['[].map.seen', '[[].map.seen] = [1]'],
  ['Promise.seen', "Reflect.set(Promise, 'seen', 1)"],
  ['process.env.SEEN', 'process.env.SEEN = 1'],
  ['process.eventNames().length || undefined', "process.on('seen', () => {})"],
  ['setTimeout.length === 9 || undefined', 'setTimeout = { length: 9 }'],
])('%s is forgotten after a run', (read, write) => {
  const program = compile(`console.log(${read}); ${write}; console.log(Boolean(${read}));`);
  const outputs = [1, 2].map(() => program.run(LIKELIEST, DEFAULT_SETTINGS, false).output);
  expect(outputs).toEqual(['undefined\ntrue\n', 'undefined\ntrue\n']);
  expect([[].seen, Math.seen, [].map.seen, globalThis.seen]).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test("the host's built-ins are as they were after a run", () => {
  const snapshot = () =>
    [Function.prototype, Math, Error, Array, Object, Set.prototype].map((object) =>
      Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]),
    );
  const before = snapshot();
  run(
    'Math.random = () => 1; console.log(await Array.fromAsync(new Set().union(new Set())), Object.freeze({})); throw 1;',
  );
  expect(snapshot()).toEqual(before);
});

test.each([
  'Array.prototype.push = () => {}',
  'delete Map.prototype.get',
  'Object.freeze(Array.prototype)',
  'Error.prepareStackTrace = () => {}',
  "(() => {}).constructor('return 1')",
  "(async () => {}).constructor('return 1')",
  "Object.getPrototypeOf(function* () {})['con' + 'structor']('yield 1')",
  "Object.getOwnPropertyDescriptor(Object.getPrototypeOf(URL), 'constructor').value('return 1')",
])('%s stops the run, and cannot be caught', (text) => {
  const { failure, output } = run(`try { ${text}; } catch {} console.log('went on');`);
  expect([failure.kind, failure.at.line, output]).toEqual(['compile', 1, '']);
  expect(failure.message).toContain('is not supported here');
});

test("a program sees none of the host's globals", () => {
  globalThis.hostOnly = 1;
  const { output } = run(`declare const hostOnly: number;
    console.log(typeof hostOnly, globalThis['host' + 'Only'], Object.keys(process.env), process['bind' + 'ing'], (function () { return this; })());`);
  delete globalThis.hostOnly;
  expect(output).toBe('undefined undefined [] undefined undefined\n');
});

test('a member of util.types that the model lacks is refused by name', () => {
  const { failure } = run("import { types } from 'node:util'; types.isDate(1);");
  expect(failure).toMatchObject({ kind: 'compile', message: 'util.types.isDate is not supported here.' });
});
