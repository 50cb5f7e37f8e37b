import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'awaitable-cli-'));
const BIN = resolve('bin/awaitable.mjs');

function awaitable(...args) {
  return new Promise((done) => {
    execFile(process.execPath, [BIN, ...args], { cwd: folder }, (fault, stdout, stderr) => {
      done({
        status: fault?.code ?? 0,
        stdout,
        stderr,
        json: args.includes('--json') ? JSON.parse(stdout) : null,
      });
    });
  });
}

function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return name;
}

const RACE = `int count = 0;
Task.WaitAll(Task.Run(() => count++), Task.Run(() => count++));
Console.WriteLine(count);`;

beforeAll(() => import('../scripts/build-cli'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('run', () => {
  test.each([
    ['a.cs', 'Console.WriteLine("hi");'],
    ['a.ts', 'const text: string = "hi"; console.log(text);'],
    ['a.mjs', 'await null; console.log("hi");'],
    ['a.js', 'console.log("hi");'],
    ['saved by Notepad.CS', Buffer.from('\uFEFFConsole.WriteLine("hi");\r\n', 'utf16le')],
  ])('%s prints its output and nothing else', async (name, text) => {
    expect(await awaitable('run', file(name, text))).toMatchObject({ status: 0, stdout: 'hi\n', stderr: '' });
  });

  test('a failure has its kind and line, and status 1', async () => {
    const name = file('throws.cs', 'Console.WriteLine("before");\nthrow new TimeoutException("late");');
    const failure = { kind: 'exception', line: 2, message: expect.stringContaining('late') };
    expect(await awaitable('run', name, '--json')).toMatchObject({
      status: 1,
      json: { output: 'before\n', failure, warnings: [] },
    });
    expect(await awaitable('run', name)).toMatchObject({
      status: 1,
      stdout: 'before\n',
      stderr: expect.stringContaining('throws.cs:2'),
    });
  });

  test('a program that does not compile is refused with its line', async () => {
    const { status, json } = await awaitable('run', file('bad.cs', '\nint x = "a";'), '--json');
    expect([status, json.failure]).toMatchObject([2, { kind: 'compile', code: 'CS0029', line: 2 }]);
  });

  test.each([
    ['endless.cs', 'while (true) { }', 'spin'],
    ['counting.cs', 'for (int i = 0; ; i++) { }', 'limit'],
    ['deep.cs', 'int Down(int n) => Down(n + 1) + 1;\nDown(0);', 'limit'],
  ])('%s ends with a diagnosis', async (name, text, kind) => {
    expect(await awaitable('run', file(name, text), '--json')).toMatchObject({
      status: 1,
      json: { failure: { kind, line: 1 } },
    });
  });
});

test('explore lists each outcome with a schedule that repeats it, in that program only', async () => {
  const { status, json } = await awaitable('explore', file('race.cs', RACE), '--schedules', '200', '--json');
  expect([status, json.schedules, json.outcomes.map(({ output }) => output)]).toEqual([
    0,
    200,
    ['2\n', '1\n'],
  ]);
  const { schedule } = json.outcomes[1];
  expect(await awaitable('run', 'race.cs', '--schedule', schedule)).toMatchObject({
    status: 0,
    stdout: '1\n',
  });

  const other = await awaitable('run', file('other.cs', 'Console.WriteLine(3);'), '--schedule', schedule);
  expect(other).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('does not fit') });
});

test('explore tells of the warnings of an outcome', async () => {
  const name = file('forgotten.js', 'async function wait() { await new Promise(() => {}); }\nwait();');
  expect(await awaitable('explore', name, '--schedules', '5')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('forgotten.js:1: warning: hang'),
  });
});

test('check fails the starter, replays its schedule and passes the solution', async () => {
  const slug = 'continuation-inlining';
  const { status, json } = await awaitable('check', slug, '--json');
  expect([status, json]).toMatchObject([1, { passed: false, failures: [{ kind: 'deadlock' }] }]);
  const replayed = await awaitable('check', slug, '--schedule', json.failures[0].schedule, '--json');
  expect(replayed.json.failures).toEqual(json.failures);

  const solved = await awaitable(
    'check',
    slug,
    resolve(`labs/exercises/${slug}/solution.cs`),
    '--schedules',
    '50',
    '--json',
  );
  expect(solved).toMatchObject({ status: 0, json: { passed: true, schedules: 50, failures: [] } });
});

test('list names the labs', async () => {
  const { json } = await awaitable('list', '--json');
  expect(json).toContainEqual({ slug: 'signal-reset', language: 'csharp', title: 'Let the sender rest' });
});

test.each([
  [['run', 'missing.cs'], /no such file/],
  [['run', '.'], /it is a folder/],
  [['run', file('notes.txt', '')], /must end in one of/],
  [['run', file('fine.cs', ';'), '--seed', '1.5'], /whole number/],
  [['run', 'fine.cs', '--schedule', 'v1.AAAA'], /damaged or cut short/],
  [['explore', 'fine.cs', '--schedules', '0'], /whole number from 1/],
  [['check', 'signal-rest'], /Did you mean "signal-reset"/],
  [['check', 'signal-reset', file('answer.ts', '')], /not in the language of Outbox.cs/],
  [['check', 'signal-reset', file('empty.cs', '')], /Outbox/],
  [['check', 'signal-reset', '--schedule', 'v1.AAAA', '--schedules', '5'], /cannot be used with/],
  [['run', file('fine.ts', ''), '--ui-thread'], /are for C#/],
  [['run', file('patches.js', 'Array.prototype.map = null;')], /not supported here/],
  [['serve', '--port', '0', '--host', 'http://localhost'], /host name or an IP address/],
  [['launch'], /unknown command/],
  [[], /Usage/],
])('%j is refused, with the cause', async (args, cause) => {
  expect(await awaitable(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});

test('a huge file is refused as too large', async () => {
  truncateSync(join(folder, file('huge.cs', '')), 2 ** 32);
  expect(await awaitable('run', 'huge.cs', '--json')).toMatchObject({
    status: 2,
    json: { failure: { kind: 'limit' } },
  });
});

test.concurrent.each([
  ['regex.js', '/^(a+)+$/.test("a".repeat(60) + "b");', 1, 'one match of a regular expression'],
  [
    'regex.cs',
    `System.Text.RegularExpressions.Regex.IsMatch(new string('a', 60) + "b", "^(a|aa?)+$");`,
    1,
    'one match of a regular expression',
  ],
  ['back-reference.js', '/^(a+)+\\1$/.test("a".repeat(60) + "b");', 2, '10 seconds'],
])(
  'the runaway regular expression in %s is ended, and the limit named',
  async (name, text, exitCode, limit) => {
    const { status, json } = await awaitable('run', file(name, text), '--json');
    expect([status, json.failure]).toMatchObject([
      exitCode,
      { kind: 'limit', message: expect.stringContaining(limit) },
    ]);
  },
);
