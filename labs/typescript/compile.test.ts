import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../core/program';
import { compileTypeScript } from './compile';

function compile(...texts: string[]) {
  return compileTypeScript(
    texts.map((text, index) => ({
      name: `${'abc'[index]}.ts`,
      text,
      role: index === 0 ? 'learner' : 'prop',
    })),
  );
}

function outputOf(...texts: string[]): string {
  return compile(...texts).program.run({ pick: () => 0, draw: () => 0 }, DEFAULT_SETTINGS, false).output;
}

test.each([
  ['enum Colour { Red }', 'error', 'An enum'],
  ['namespace Shapes { export const sides = 3; }', 'error', 'A namespace'],
  ['class A { constructor(private size: number) {} }', 'error', 'A parameter property'],
  ['const n = <number>1;', 'error', 'angle brackets'],
  ['const = 1;', 'error', 'Unexpected token'],
  ['@sealed class A {}', 'error', 'Node cannot run this syntax'],
  ["import { x } from './b';", 'error', 'Node needs the extension'],
  ["import { Shape } from './b.ts';", 'error', 'use `import type`'],
  ["import './a.ts';", 'unsupported', 'circular import'],
  ["await fetch('/');", 'unsupported', 'fetch'],
  ["globalThis.fetch('/');", 'unsupported', 'fetch'],
  ["import fs from 'node:fs';", 'unsupported', "'node:fs'"],
  ["import { styleText } from 'node:util';", 'unsupported', 'styleText from node:util'],
  ["import util from 'node:util'; util.parseArgs();", 'unsupported', 'util.parseArgs'],
  ["await import('node:events');", 'unsupported', 'Dynamic import'],
  ["eval('1');", 'unsupported', 'eval'],
  ["new Function('');", 'unsupported', 'The Function constructor'],
  ['process.stdin.resume();', 'unsupported', 'process.stdin'],
  ['document.title;', 'unsupported', 'not in a page'],
  ["require('events');", 'unsupported', 'ES module'],
  ['let $aw_hooks;', 'unsupported', '$aw_'],
  [`${'{'.repeat(210)}${'}'.repeat(210)}`, 'limit', 'nested syntax'],
])('refuses %s with its line', (text, severity, words) => {
  const { program, diagnostics } = compile(`\n${text}`, 'export interface Shape {}');
  expect(program).toBeNull();
  expect(diagnostics).toMatchObject([
    { severity, message: expect.stringContaining(words), range: { file: 'a.ts', line: 2 } },
  ]);
});

test.each([
  'const fetch = async () => 1; await fetch();',
  'function load(document) { return document.title; }',
  "const scope = typeof window === 'undefined' ? globalThis : window;",
  'globalThis.fetch = async () => 1; await fetch();',
  `Promise.resolve()${'.then(() => {})'.repeat(500)};`,
])('accepts %s', (text) => {
  expect(compile(text).diagnostics).toEqual([]);
});

test('imports are live, and can be renamed, gathered and passed on', () => {
  const main =
    "import name, { count as n, bump } from './b.ts'; import * as all from './b.ts'; bump(); console.log(name(), n, { n }, Object.keys(all));";
  const middle = "export * from './c.ts'; export default function () { return 'b'; }";
  const counter = 'export let count = 0; export const bump = () => count++;';
  expect(outputOf(main, middle, counter)).toBe("b 1 { n: 1 } [ 'bump', 'count', 'default' ]\n");
});

test('a module that awaits holds up its importer, but not its sibling', () => {
  const main = "import './b.ts'; import './c.ts'; console.log('a');";
  expect(outputOf(main, "console.log('b1'); await 0; console.log('b2');", "console.log('c');")).toBe(
    'b1\nc\nb2\na\n',
  );
});
