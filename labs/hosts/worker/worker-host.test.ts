import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { programJob } from '../jobs';
import { WATCHDOG_SECONDS } from '../unresponsive';
import type { SandboxListener } from './sandbox';
import { PROGRAMS_PER_WORKER, WorkerHost } from './worker-host';

const DONE = { status: 'done', diagnostics: [], report: true };

function setUp(loadEngine = async () => 'engine') {
  const workers: (SandboxListener & { sent: number; terminated: boolean })[] = [];
  const host = new WorkerHost(loadEngine, (_, listener) => {
    const worker = { ...listener, sent: 0, terminated: false };
    workers.push(worker);
    return { send: () => void worker.sent++, terminate: () => void (worker.terminated = true) };
  });
  const ask = (controls = {}) =>
    host.request({ operation: 'diagnose', job: programJob('csharp', 'a.cs', '') }, controls);
  return { host, workers, ask };
}

const settle = () => vi.advanceTimersByTimeAsync(0);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('sends requests one at a time to the same worker', async () => {
  const { workers, ask } = setUp();
  const [first, second] = [ask(), ask()];
  await settle();
  expect(workers[0].sent).toBe(1);
  workers[0].onMessage({ response: DONE });
  await settle();
  workers[0].onMessage({ response: DONE });
  expect(await Promise.all([first, second])).toEqual([DONE, DONE]);
  expect(workers).toMatchObject([{ sent: 2, terminated: false }]);
});

test('a worker that has compiled its share of programs is replaced', async () => {
  const { workers, ask } = setUp();
  for (let program = 0; program <= PROGRAMS_PER_WORKER; program++) {
    const response = ask();
    await settle();
    workers.at(-1).onMessage({ response: DONE });
    expect(await response).toEqual(DONE);
  }
  expect(workers).toMatchObject([
    { sent: PROGRAMS_PER_WORKER, terminated: true },
    { sent: 1, terminated: false },
  ]);
});

test('stopping terminates the worker, and the next request gets a new one', async () => {
  const { workers, ask } = setUp();
  const stop = new AbortController();
  const [first, second] = [ask({ signal: stop.signal }), ask()];
  await settle();
  stop.abort();
  expect(await first).toEqual({ status: 'stopped' });
  await settle();
  workers[1].onMessage({ response: DONE });
  expect(await second).toEqual(DONE);
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
});

test('stopping a queued request leaves the running one alone', async () => {
  const { workers, ask } = setUp();
  const stop = new AbortController();
  const [first, second] = [ask(), ask({ signal: stop.signal })];
  await settle();
  stop.abort();
  expect(await second).toEqual({ status: 'stopped' });
  workers[0].onMessage({ response: DONE });
  expect(await first).toEqual(DONE);
  await settle();
  expect(workers).toMatchObject([{ sent: 1, terminated: false }]);
});

test('the watchdog ends a silent worker, but not one that reports progress', async () => {
  const { workers, ask } = setUp();
  const response = ask();
  for (let done = 0; done < 3; done++) {
    await vi.advanceTimersByTimeAsync((WATCHDOG_SECONDS.lastResort - 1) * 1000);
    workers[0].onMessage({ progress: { done, total: 3 } });
  }
  expect(workers[0].terminated).toBe(false);
  await vi.advanceTimersByTimeAsync(WATCHDOG_SECONDS.lastResort * 1000);
  expect(await response).toMatchObject({ status: 'refused', diagnostics: [{ severity: 'limit' }] });
  expect(workers[0].terminated).toBe(true);
});

test.each([
  null,
  'text',
  { response: { ...DONE, diagnostics: [{ message: {} }] } },
  { progress: { done: 'x' } },
])('the malformed message %j is a crash', async (message) => {
  const { workers, ask } = setUp();
  const response = ask();
  await settle();
  workers[0].onMessage(message);
  expect(await response).toMatchObject({ status: 'crashed' });
  expect(workers[0].terminated).toBe(true);
});

test('a worker that crashes while idle is replaced', async () => {
  const { workers, ask } = setUp();
  void ask();
  await settle();
  workers[0].onMessage({ response: DONE });
  workers[0].onCrash('out of memory');
  void ask();
  await settle();
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
});

test('a failed download is reported, and tried again by the next request', async () => {
  const { workers, ask } = setUp(
    vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('engine'),
  );
  expect(await ask()).toMatchObject({ status: 'crashed', message: expect.stringContaining('offline') });
  void ask();
  await settle();
  expect(workers).toHaveLength(1);
});

test('disposing stops everything that is unanswered', async () => {
  const { host, workers, ask } = setUp();
  const responses = [ask(), ask()];
  await settle();
  host.dispose();
  expect(await Promise.all(responses)).toEqual([{ status: 'stopped' }, { status: 'stopped' }]);
  await settle();
  expect(workers).toMatchObject([{ terminated: true }]);
});
