import { describe, expect, test } from 'vitest';
import { run, SLEEP } from './harness';

const lines = (diagnosis) => diagnosis.details.map(({ at }) => at.line);

const LIMITER = `let active = 0;
const waiting = [];
async function limited(job) {
  if (active >= 2) await new Promise((resolve) => waiting.push(resolve));
  active++;
  try {
    return await job();
  } finally {
    active--;
    waiting.shift()?.();
  }
}
async function outer() {
  await null;
  await limited(async () => {});
}`;

describe('deadlock', () => {
  test("a limiter's slot is traced to the suspended job that would release it", () => {
    const { failure, trace } = run(`${LIMITER}\nawait Promise.all([1, 2, 3].map(() => limited(outer)));`);
    expect(failure).toMatchObject({ kind: 'deadlock', at: { line: 4 } });
    expect(failure.message).toContain('`limited` #1 would resolve that on line 10');
    expect(lines(failure)).toEqual([4, 7, 15]);
    expect(trace.waiters.map(({ name, waitsFor }) => [name, waitsFor]).slice(0, 3)).toEqual([
      ['limited #4', [1]],
      ['limited #1', [2]],
      ['outer #1', [0]],
    ]);
  });

  test('two locks taken in opposite orders give a cycle through both callers', () => {
    const { failure } = run(`const mutex = (tail) => async () => {
        const [previous, next] = [tail, Promise.withResolvers()];
        tail = next.promise;
        await previous;
        return next.resolve;
      };
      async function transfer(lockFirst, lockSecond) {
        const first = await lockFirst();
        const second = await lockSecond();
        second(); first();
      }
      const [a, b] = [mutex(), mutex()];
      await Promise.all([transfer(a, b), transfer(b, a)]);`);
    expect(lines(failure)).toEqual([4, 9, 4, 9]);
  });

  test('a call that awaits its own promise', () => {
    const { failure } = run('const task = (async () => {\nawait null;\nawait task; })();\nawait task;');
    expect(failure).toMatchObject({ kind: 'deadlock', at: { line: 3 } });
  });

  test('a job that queues another behind itself in a limiter of callbacks', () => {
    const { failure } = run(`const queue = [];
      let busy = false;
      const limit = (job) => new Promise((resolve) => {
        async function start() {
          busy = true;
          resolve(await job());
          busy = false;
          queue.shift()?.();
        }
        busy ? queue.push(start) : start();
      });
      await limit(() => limit(() => 1));`);
    expect(failure).toMatchObject({ kind: 'deadlock', at: { line: 6 } });
    expect(lines(failure)).toEqual([6]);
  });

  test('a job that waits for a later turn of the loop that is running it', () => {
    const { failure } = run(`const queue = [];
      const add = (job) => new Promise((resolve) => queue.push({ job, resolve }));
      async function drain() {
        for (const { job, resolve } of queue) resolve(await job());
      }
      const done = add(async () => await add(() => 1));
      drain();
      await done;`);
    expect(failure).toMatchObject({ kind: 'deadlock', message: expect.stringContaining('`drain` would') });
  });

  test('a cycle of callbacks with no await in it', () => {
    const { warnings } = run(`let tail = Promise.resolve();
      const inTurn = (job) => (tail = tail.then(job));
      inTurn(() => inTurn(function inner() {}));`);
    expect(warnings).toMatchObject([{ kind: 'deadlock', message: expect.stringContaining('`inner`') }]);
  });

  test('is only a warning when Node would exit quietly', () => {
    const { failure, warnings } = run(`${LIMITER}\nlimited(outer); limited(outer);`);
    expect([failure, warnings.map(({ kind }) => kind)]).toEqual([null, ['deadlock']]);
  });

  test('looking for the cycle leaves no mark on the run', () => {
    const { output } = run(
      `const gate = Promise.withResolvers(); await gate.promise; console.log('never'); gate.resolve();`,
    );
    expect(output).toBe('');
  });
});

describe('hang', () => {
  test('a slot that was never given back is no deadlock of those who queue for it', () => {
    const { failure } = run(`let free = true;
      const waiting = [];
      const acquire = () => (free ? (free = false) : new Promise((resolve) => waiting.push(resolve)));
      async function job(fails) {
        await acquire();
        if (!fails) waiting.shift()?.();
      }
      await job(true);
      await Promise.all([job(), job()]);`);
    expect(failure).toMatchObject({ kind: 'hang', at: { line: 5 } });
  });

  test.each([
    [
      "import { EventEmitter, once } from 'node:events'; const bus = new EventEmitter();",
      "bus.emit('ready');",
      "await once(bus, 'ready');",
      "'ready' event was raised here",
    ],
    [
      'const stop = new AbortController();',
      'stop.abort();',
      "await new Promise((resolve) => stop.signal.addEventListener('abort', resolve));",
      "'abort' event was raised here",
    ],
    [
      'const { promise, resolve } = Promise.withResolvers();',
      'setTimeout(resolve, 10).unref();',
      'await promise;',
      'after `unref`',
    ],
    [
      '',
      'const signal = AbortSignal.timeout(10);',
      'await new Promise((resolve) => (signal.onabort = resolve));',
      '`AbortSignal.timeout` does not keep',
    ],
  ])('shows the cause: %s %s', (setUp, cause, wait, clue) => {
    const { failure } = run([setUp, cause, wait].join('\n'));
    expect(failure.details.at(-1)).toMatchObject({ text: expect.stringContaining(clue), at: { line: 2 } });
  });

  test("points at the learner's promise when only the scenario waits, whatever it would tidy up later", () => {
    const answer =
      'export let close;\nexport const reply = () => new Promise((resolve) => (close = resolve));';
    const { failure } = run(answer, "import { close, reply } from './answer.ts';\nawait reply();\nclose();");
    expect(failure).toMatchObject({ kind: 'hang', at: { file: 'answer.ts', line: 2 } });
  });

  test.each([
    ['polling', `${SLEEP} let ready; while (!ready) await sleep(5);`],
    ['interval', 'setInterval(() => {}, 5);'],
  ])('%s that never ends', (code, text) => {
    expect(run(text).failure).toMatchObject({ kind: 'hang', code });
  });
});

describe('spin', () => {
  test.each([
    [
      'microtasks',
      'const gate = Promise.resolve(), queue = []; while (true) { await gate; queue.shift(); }',
      2_000,
    ],
    ['loop', 'let done = false; while (!done);', 2_000],
    ['microtasks', '(function again() { process.nextTick(again); })();', 3_000_000],
    ['loop', 'for (let turns = 0; ; ) turns++;', 10_000_000],
  ])('%s: %s', (code, text, mostSteps) => {
    const { failure, steps } = run(`setTimeout(() => {}, 50);\n${text}`);
    expect(failure).toMatchObject({ kind: 'spin', code, at: { line: 2 } });
    expect(failure.message).toContain('The 50 ms timer from line 1 can never run.');
    expect(steps).toBeLessThanOrEqual(mostSteps);
  });
});

describe('exception and expectation', () => {
  test('an unhandled rejection names the promise and the line that threw', () => {
    const { failure } = run("async function save() {\nthrow new TypeError('full');\n}\nsave();");
    expect(failure).toMatchObject({ kind: 'exception', code: 'TypeError', at: { line: 2 } });
    expect(failure.message).toContain('The promise from `save()` was rejected');
  });

  test('a failed expectation cannot be swallowed, and stands outside the prop', () => {
    const answer =
      "process.on('uncaughtException', () => {});\nexport function call(back) { try { back(); } catch {} }";
    const scenario =
      "import { call } from './answer.ts';\nimport { expect } from './expect.ts';\ncall(() => expect(false, 'No.'));";
    expect(run(answer, scenario).failure).toMatchObject({
      kind: 'expectation',
      message: 'No.',
      at: { file: 'scenario.ts', line: 3 },
    });
  });
});

describe('leak', () => {
  const EMITTER = "import { EventEmitter } from 'node:events'; const emitter = new EventEmitter();";
  const waitTwice = (executor) =>
    `${EMITTER} for (const _ of [1, 2]) { setImmediate(() => emitter.emit('a')); await new Promise((ok, fail) => { ${executor} }); }`;

  test.each([
    ['timer', `${SLEEP} await Promise.race([sleep(5), sleep(500)]);`],
    [
      'timer',
      `${SLEEP} const controller = new AbortController(); setTimeout(() => controller.abort(), 500); await sleep(5);`,
    ],
    ['listener', waitTwice("emitter.once('a', ok).once('error', fail);")],
    ['listener', waitTwice("emitter.on('a', ok);")],
    ['listener', `${EMITTER} for (let i = 0; i < 11; i++) emitter.on('a', () => {});`],
  ])('%s: %s', (code, text) => {
    expect(run(text)).toMatchObject({ failure: null, warnings: [{ kind: 'leak', code }] });
  });

  test.each([
    `${SLEEP} let id; await Promise.race([sleep(5), new Promise((ok) => (id = setTimeout(ok, 500)))]); clearTimeout(id);`,
    `${SLEEP} const controller = new AbortController(); setTimeout(() => controller.abort(), 50); while (!controller.signal.aborted) await sleep(20);`,
    waitTwice("emitter.once('a', ok);"),
    `${EMITTER} await new Promise((ok) => emitter.on('data', () => {}).on('end', ok).emit('end'));`,
    `${EMITTER} const done = Promise.withResolvers(); emitter.on('a', () => {}); done.resolve(); emitter.emit('a');`,
    '(async () => { while (true) await new Promise(() => {}); })();',
    'await Promise.race([1, (async () => { await new Promise(() => {}); })()]);',
    'const queue = Array(5000).fill(1); while (queue.length > 0) await queue.shift();',
  ])('a correct program gets no diagnosis: %s', (text) => {
    expect(run(text)).toMatchObject({ failure: null, warnings: [] });
  });
});
