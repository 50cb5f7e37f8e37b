import { describe, expect, test } from 'vitest';
import { endings, marked, run } from './run-csharp';

const linesOf = ({ details }) => details.map(({ at }) => at?.line);

const crossedLocks = (rest: string) => `
  object left = new(), right = new();
  var a = new Thread(() => { lock (left) { Thread.Sleep(100);
    lock (right) { } } }) { Name = "A", IsBackground = true }; // a
  var b = new Thread(() => { lock (right) { Thread.Sleep(100);
    lock (left) { } } }) { Name = "B", IsBackground = true }; // b
  a.Start(); b.Start();
  ${rest}`;

describe('locks taken in opposite orders', () => {
  test('are a cycle, told line by line and kept for the timeline', () => {
    const source = crossedLocks('a.Join();');
    const { failure, trace } = run(source, {}, true);
    expect(failure).toMatchObject({ kind: 'deadlock', code: 'cycle' });
    expect(linesOf(failure)).toEqual(marked(source, 'a', 'b'));
    expect(failure.details[0].text).toBe(
      'A is blocked in `lock`, waiting for the lock `right`, which is held by B.',
    );
    expect(trace.waiters.map(({ name, waitsFor }) => [name, waitsFor])).toEqual([
      ['A', [1]],
      ['B', [0]],
      ['Main thread', [0]],
    ]);
    expect(trace.events[trace.waiters[0].step].kind).toBe('block');
  });

  test('are found while a heartbeat ticks', () => {
    const { failure } = run(
      crossedLocks('using var beat = new Timer(_ => Console.Write("."), null, 0, 50); a.Join();'),
    );
    expect(failure).toMatchObject({ kind: 'deadlock', code: 'cycle' });
  });

  test('are reported in place of the expectation that they broke', () => {
    const { failure } = run(crossedLocks('System.Diagnostics.Trace.Assert(a.Join(1000), "Too slow.");'));
    expect(failure.kind).toBe('deadlock');
    expect(failure.details.at(-1).text).toContain('Too slow.');
  });

  test('are only a warning when the process ends without those threads', () => {
    const { failure, warnings } = run(crossedLocks('a.Join(1000);'));
    expect(failure).toBeNull();
    expect(warnings).toMatchObject([{ kind: 'deadlock', code: 'cycle' }]);
  });

  test('deadlock on some schedules only, when nothing forces it', () => {
    const source = crossedLocks('a.Join(); b.Join(); Console.Write("done");').replaceAll(
      'Thread.Sleep(100);',
      '',
    );
    expect(endings(source)).toEqual(['deadlock', 'done']);
  });
});

describe('blocking a UI thread on its own continuation', () => {
  const source = (wait: string, configure = '') => `
    Console.Write(LoadAsync()${wait}); // blocks
    async Task<int> LoadAsync() {
      await Task.Delay(100)${configure}; // awaits
      return 1;
    }`;

  test('is a cycle through the context', () => {
    const text = source('.Result');
    const { failure, trace } = run(text, { uiThread: true }, true);
    expect(failure).toMatchObject({
      kind: 'deadlock',
      code: 'captured-context',
      at: { line: marked(text, 'blocks')[0] },
    });
    expect(linesOf(failure)).toEqual(marked(text, 'blocks', 'awaits'));
    expect(trace.waiters).toMatchObject([
      { name: 'UI thread', lane: 0, waitsFor: [1] },
      { name: 'LoadAsync', lane: null, waitsFor: [0] },
    ]);
    expect(trace.lanes[0].kind).toBe('ui');
    const stranded = trace.entries.find(({ fate }) => fate === 'pending');
    expect([trace.lanes[stranded.lane].name, stranded.label]).toEqual([
      'Posted to UI thread',
      'rest of LoadAsync',
    ]);
  });

  test('needs both the context and its capture', () => {
    expect(endings(source('.Result'))).toEqual(['1']);
    expect(endings(source('.Result', '.ConfigureAwait(false)'), { uiThread: true })).toEqual(['1']);
  });

  test('is a warning when a timeout breaks it', () => {
    const { output, failure, warnings } = run(source('.Wait(500)'), { uiThread: true });
    expect([output, failure]).toEqual(['False', null]);
    expect(warnings).toMatchObject([{ kind: 'deadlock', code: 'broken-by-timeout' }]);
  });
});

test('a thread captured by the continuation that it inlined waits for itself', () => {
  const source = `
    TaskCompletionSource first = new(), second = new();
    var client = ClientAsync();
    new Thread(() => {
      first.SetResult(); // completes
      second.SetResult();
    }) { Name = "Reader" }.Start();
    await client;
    async Task ClientAsync() {
      await first.Task;
      second.Task.Wait(); // blocks
    }`;
  const { failure, trace } = run(source, {}, true);
  expect(failure).toMatchObject({
    kind: 'deadlock',
    code: 'inlined-continuation',
    at: { line: marked(source, 'completes')[0] },
  });
  expect(linesOf(failure)).toEqual(marked(source, 'completes', 'blocks'));
  const inlined = trace.frames.find(({ arrival }) => arrival?.how === 'inlined');
  expect([inlined.label, trace.frames[inlined.parent].owner, trace.lanes[inlined.lane].name]).toEqual([
    'ClientAsync',
    'library',
    'Reader',
  ]);
});

test('two async methods that await each other are a cycle with no thread in it', () => {
  const source = `
    Task first = null, second = null;
    first = FirstAsync(); second = SecondAsync();
    await first;
    async Task FirstAsync() { await Task.Delay(100);
      await second; } // first
    async Task SecondAsync() { await Task.Delay(100);
      await Task.WhenAll(first, Task.Delay(10)); } // second`;
  const { failure } = run(source);
  expect(failure).toMatchObject({ kind: 'deadlock', code: 'cycle' });
  expect(linesOf(failure)).toEqual(marked(source, 'first', 'second'));
});

test('a thread that joins another while holding the lock it needs is a cycle', () => {
  const source = `
    var gate = new object();
    var worker = new Thread(() => { lock (gate) { } }); // worker
    lock (gate) { worker.Start();
      worker.Join(); } // main`;
  expect(linesOf(run(source).failure)).toEqual(marked(source, 'main', 'worker'));
});

test('threads that take turns, and each wait for the other to go first, are a cycle', () => {
  const source = `
    AutoResetEvent ping = new(false), pong = new(false);
    new Thread(() => { while (true) { ping.WaitOne(); pong.Set(); } }).Start(); // echo
    while (true) { pong.WaitOne(); ping.Set(); } // main`;
  const { failure } = run(source);
  expect(failure.kind).toBe('deadlock');
  expect(linesOf(failure)).toEqual(marked(source, 'main', 'echo'));
});

test('a pool that may not grow, with every thread waiting for queued work, is starved', () => {
  const { failure } = run(`
    ThreadPool.SetMaxThreads(4, 4);
    var all = new CountdownEvent(4);
    Task.WaitAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => { all.Signal(); all.Wait(); WorkAsync().Wait(); })).ToArray());
    async Task WorkAsync() => await Task.Delay(100);`);
  expect(failure).toMatchObject({ kind: 'starvation', code: 'pool-exhausted' });
});

describe('a signal that has never been given', () => {
  test.each([
    ['TaskCompletionSource', 'await $.Task', '$.SetResult()'],
    ['ManualResetEventSlim', '$.Wait()', '$.Set()'],
  ])('is part of a cycle if a stuck party would give it next: %s', (type, wait, give) => {
    const steps = (own: string, other: string) => `${wait.replace('$', own)}; ${give.replace('$', other)};`;
    const source = `
      ${type} left = new(), right = new();
      var a = Task.Run(async () => { ${steps('left', 'right')} }); // a
      var b = Task.Run(async () => { ${steps('right', 'left')} }); // b
      await Task.WhenAll(a, b); Console.Write("rehearsed");`;
    const { failure, output, trace } = run(source, {}, true);
    expect(failure).toMatchObject({ kind: 'deadlock', code: 'cycle' });
    expect(linesOf(failure).sort()).toEqual(marked(source, 'a', 'b'));
    expect([output, trace.events.filter(({ kind }) => kind === 'output')]).toEqual(['', []]);
  });

  test('is a hang if none would', () => {
    const source = `
      TaskCompletionSource left = new(), right = new();
      await Task.WhenAll(Task.Run(async () => { await left.Task; right.SetResult(); }), Task.Run(async () => await right.Task));`;
    expect(run(source).failure.kind).toBe('hang');
  });
});

test('the thread of a suspended async Main is not expected to complete more sources', () => {
  const { failure } = run(`
    Task Make(bool done) { var source = new TaskCompletionSource(); if (done) source.SetResult(); return source.Task; }
    async Task FirstAsync() => await Make(true);
    await FirstAsync();
    _ = Task.Delay(100).ContinueWith(_ => System.Diagnostics.Trace.Fail("Unrelated."));
    await Make(false);`);
  expect(failure).toMatchObject({ kind: 'expectation', message: expect.stringContaining('Unrelated.') });
});

test('a deadlock that a timeout breaks names the call that the program made', () => {
  const { output, warnings } = run(`
    var gate = new ReaderWriterLockSlim();
    gate.EnterWriteLock();
    var reader = new Thread(() => Console.Write(gate.TryEnterReadLock(500)));
    reader.Start();
    reader.Join();`);
  expect(output).toBe('False');
  expect(JSON.stringify(warnings)).toContain('ReaderWriterLockSlim.TryEnterReadLock');
});
