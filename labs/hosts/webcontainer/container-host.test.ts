import { build } from 'esbuild';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listLabSlugs, loadLab } from '../../exercises/catalog';
import { createEngine } from '../engine';
import { labJob, programJob } from '../jobs';
import { bundledLanguage } from '../../../tests/oracle/bundled';
import { ContainerKeeper, DEADLINES } from './container';
import { ContainerHost } from './container-host';
import { createProgressReader } from './harness';
import { StandInRuntime } from './stand-in';
import { runUnmodelled } from './unmodelled';

const bundles = {};
async function loadEngine(language) {
  const entryPoints = [`labs/hosts/worker/${language}-entry.ts`];
  bundles[language] ??= build({ entryPoints, bundle: true, minify: true, format: 'iife', write: false });
  return (await bundles[language]).outputFiles[0].text;
}

const engine = createEngine({
  csharp: bundledLanguage('csharp'),
  typescript: bundledLanguage('typescript'),
});

function setUp(faults = {}, deadlines = {}) {
  const runtime = new StandInRuntime(faults);
  onTestFinished(() => runtime.close());
  const keeper = new ContainerKeeper(runtime.boot, { ...DEADLINES, drain: 500, ...deadlines });
  const reasons = [];
  const fallback = { request: async (request) => engine(request), dispose() {} };
  const host = new ContainerHost({
    keeper,
    loadEngine,
    fallback,
    onFallback: (reason) => reasons.push(reason),
  });
  return { runtime, keeper, host, reasons };
}

const hello = { operation: 'run', job: programJob('typescript', 'a/b.ts', 'console.log("héllo")') };
const HELLO = { status: 'done', report: { output: 'héllo\n' } };
const endless = { operation: 'explore', schedules: 10_000_000, job: hello.job };

/** Stops a long request once its process has shown that it is running. */
function stopMidway(host) {
  const stop = new AbortController();
  return host.request(endless, { signal: stop.signal, onProgress: () => stop.abort() });
}

test.each(['csharp', 'typescript'])(
  'a %s lab gets the same verdicts and traces as in the engine itself',
  async (language) => {
    const { host, runtime, reasons } = setUp();
    const lab = listLabSlugs()
      .map((slug) => loadLab(slug))
      .find((one) => one.language === language);
    for (const request of [
      { operation: 'check', job: labJob(lab, lab.starter), trace: true },
      { operation: 'run', job: labJob(lab, lab.solution), trace: true },
      { operation: 'run', job: labJob(lab, '}{') },
    ]) {
      expect(await host.request(request)).toEqual(engine(request));
    }
    expect([runtime.boots, reasons]).toEqual([1, []]);
  },
);

test('a boot that hangs is tried once, the request goes on in the fallback, and a late boot is used', async () => {
  let finishBoot;
  const { host, runtime, reasons, keeper } = setUp(
    { hangingBoot: new Promise((resolve) => (finishBoot = resolve)) },
    { boot: 20 },
  );
  expect(await Promise.all([host.request(hello), host.request(hello)])).toMatchObject([HELLO, HELLO]);
  expect(reasons).toEqual([expect.stringMatching(/did not start within/), reasons[0]]);

  finishBoot();
  await vi.waitFor(() => keeper.get(), 60_000);
  expect(await host.request(hello)).toMatchObject(HELLO);
  expect([runtime.boots, reasons.length]).toEqual([1, 2]);
});

test('an exit code of 0 with no answer is not believed', async () => {
  const { host, reasons } = setUp({ losesResults: true });
  expect(await host.request(hello)).toMatchObject(HELLO);
  expect(reasons).toEqual([expect.stringMatching(/code 0 and no answer/)]);
});

test.each([
  ['is killed, and the container kept', { unkillable: false }, { kill: 60_000 }, 1],
  ['that will not die costs the container, and another is booted', { unkillable: true }, { kill: 20 }, 2],
])('a stopped process %s', async (_, faults, deadlines, boots) => {
  const { host, runtime, reasons } = setUp(faults, deadlines);
  expect(await stopMidway(host)).toEqual({ status: 'stopped' });
  expect(await host.request(hello)).toMatchObject(HELLO);
  expect([runtime.boots, reasons]).toEqual([boots, []]);
});

test('a process that falls silent is ended, and the limit named', async () => {
  const { host } = setUp({}, { silence: 300 });
  // The model cannot count the steps of a pattern with a back reference, so the host's matcher gets it.
  const job = programJob('typescript', 'a.ts', '/^(a+)+\\1$/.test("a".repeat(60) + "b")');
  expect(await host.request({ operation: 'run', job })).toMatchObject({
    status: 'refused',
    diagnostics: [{ severity: 'limit' }],
  });
});

test('progress is read however the terminal splits it', () => {
  const read = createProgressReader();
  const seen = [...'noise<progress 10/30>\x1b[0m\r\n<progress 20/30>'].map(read).filter(Boolean);
  expect(seen).toEqual([
    { done: 10, total: 30 },
    { done: 20, total: 30 },
  ]);
});

describe('without the model', () => {
  test("TypeScript modules run on the container's Node, and come back as plain text", async () => {
    const files = [
      { name: 'store.ts', role: 'learner', text: "export const name: string = './store.ts';" },
      {
        name: 'scenario.ts',
        role: 'scenario',
        text: "import {\n  name,\n} from './store.ts';\nconsole.log(name);\nprocess.exitCode = 3;",
      },
    ];
    expect(await runUnmodelled(setUp().keeper, files)).toEqual({
      output: './store.ts\n',
      nodeVersion: process.version,
      ending: 3,
    });
  });

  test('an endless loop is ended', async () => {
    const files = [{ name: 'a.js', role: 'learner', text: 'for (;;);' }];
    expect(await runUnmodelled(setUp({}, { silence: 200 }).keeper, files)).toMatchObject({
      ending: 'timed out',
    });
  });
});
