import { describe, expect, test } from 'vitest';
import { marked, run } from './run-csharp';

function expectFailure(source: string, kind: string, code: string | null) {
  const result = run(source);
  expect(result.failure).toMatchObject({ kind, code, at: { line: marked(source, 'here')[0] } });
  return result;
}

describe('hang', () => {
  test('blames the reply that never came, and not the reader that is idle', () => {
    const source = `using System.Collections.Concurrent;
      var inbox = new BlockingCollection<TaskCompletionSource>();
      new Thread(() => { foreach (var reply in inbox.GetConsumingEnumerable()) reply.SetResult(); }) { IsBackground = true }.Start();
      for (int i = 0; i < 2; i++) {
        var reply = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        if (i == 0) inbox.Add(reply);
        await reply.Task; // stuck
      }`;
    const { failure } = run(source);
    expect(failure).toMatchObject({ kind: 'hang', at: { line: marked(source, 'stuck')[0] } });
    expect(failure.message).toContain('the completion source `reply`');
  });

  test('a source that nobody completes is blamed where it is awaited', () => {
    const source = `
      var reply = new TaskCompletionSource();
      await AskAsync();
      async Task AskAsync() {
        await reply.Task; // here
      }`;
    expect(expectFailure(source, 'hang', 'never-released').failure.message).toContain('never been completed');
  });

  test('a signal wiped by Reset is named as the cause', () => {
    const source = `
      var ready = new ManualResetEvent(false);
      var setter = new Thread(() => ready.Set()); // set
      setter.Start(); setter.Join();
      ready.Reset(); // here
      ready.WaitOne(); // wait`;
    const { details } = expectFailure(source, 'hang', 'lost-signal').failure;
    expect(details.map(({ at }) => at.line)).toEqual(marked(source, 'set', 'here', 'wait'));
  });

  test('signals that merged are named as the cause', () => {
    const source = `
      var ready = new AutoResetEvent(false);
      ready.Set(); ready.Set(); ready.WaitOne();
      ready.WaitOne(); // here`;
    expectFailure(source, 'hang', 'lost-signal');
  });

  test('a pulse that came too early is named as the cause', () => {
    const source = `
      var gate = new object();
      var waiter = new Thread(() => { Thread.Sleep(100); lock (gate) Monitor.Wait(gate); }); // here
      waiter.Start(); lock (gate) Monitor.Pulse(gate);
      waiter.Join();`;
    expectFailure(source, 'hang', 'lost-signal');
  });

  test('a channel that is never completed is no deadlock', () => {
    const source = `
      var channel = System.Threading.Channels.Channel.CreateUnbounded<int>();
      var reader = Task.Run(async () => { while (true) await channel.Reader.ReadAsync(); }); // here
      await channel.Writer.WriteAsync(1); await reader;`;
    expectFailure(source, 'hang', 'never-released');
  });

  test('a consumer that is never told to stop is no deadlock', () => {
    const source = `
      var jobs = new System.Collections.Concurrent.BlockingCollection<int>();
      var consumer = new Thread(() => { foreach (var job in jobs.GetConsumingEnumerable()) { } }); // here
      consumer.Start(); jobs.Add(1); consumer.Join();`;
    expect(expectFailure(source, 'hang', 'never-released').failure.message).toContain('CompleteAdding');
  });

  test('is found while a heartbeat ticks', () => {
    const source = `
      using var beat = new Timer(_ => Console.Write("."), null, 0, 50);
      new ManualResetEventSlim().Wait(); // here`;
    expectFailure(source, 'hang', 'never-released');
  });

  test.each(['Thread.Sleep(10)', 'await Task.Delay(10)', 'SpinWait.SpinUntil(() => done)'])(
    'polling for ever with %s',
    (pause) => {
      const source = `
      bool done = false;
      while (!done) ${pause}; // here`;
      expect(expectFailure(source, 'hang', 'endless-polling').steps).toBeLessThan(100_000);
    },
  );

  test.each([
    ['a count', 'for (int i = 0; i < 20000; i++) Thread.Sleep(1);'],
    ['a local', 'int left = 20000; while (left > 0) { Thread.Sleep(1); left--; }'],
    ['a far timer', 'var end = Task.Delay(100000); while (!end.IsCompleted) Thread.Sleep(10);'],
    ['the clock', 'var end = DateTime.Now.AddSeconds(10); while (DateTime.Now < end) Thread.Sleep(1);'],
  ])('polling that %s will end is let be', (_, source) => {
    expect(run(source).failure).toBeNull();
  });
});

describe('spin', () => {
  const waitFor = (flag: string, loop: string) => `
    new Thread(() => { Thread.Sleep(2000); Flags.Done = true; }).Start();
    int turns = 0; var gate = new object(); var open = new ManualResetEvent(true);
    while (!Flags.Done) ${loop} // here
    class Flags { public static ${flag} bool Done; }`;

  test.each([
    '{ }',
    'Thread.Yield();',
    'Thread.Sleep(0);',
    'lock (gate) { }',
    'open.WaitOne();',
    'turns++;',
    'Interlocked.Increment(ref turns);',
  ])('a loop of %s is fast-forwarded and charged as CPU', (loop) => {
    const source = waitFor('volatile', loop);
    const { failure, warnings, activities, steps } = run(source);
    expect(failure).toBeNull();
    expect(warnings).toMatchObject([
      { kind: 'spin', code: 'busy-loop', at: { line: marked(source, 'here')[0] } },
    ]);
    expect(activities.find(({ kind }) => kind === 'spin').duration / 2e6).toBeCloseTo(1, 1);
    expect(steps).toBeLessThan(100_000);
  });

  test('a wait on an event that stays set is named as the cause', () => {
    expect(run(waitFor('volatile', 'open.WaitOne();')).warnings[0].details[0].text).toContain(
      '`open` is still set',
    );
  });

  test('polling a plain field gets its own warning', () => {
    expect(run(waitFor('', '{ }')).warnings.map(({ code }) => code)).toEqual(['busy-loop', 'plain-field']);
  });

  test.each(['{ }', 'Flags.Turns++;'])('a loop of %s that nothing can end is a failure', (loop) => {
    const source = `
      while (!Flags.Done) ${loop} // here
      class Flags { public static volatile bool Done; public static int Turns; }`;
    expectFailure(source, 'spin', 'endless-spin');
  });

  test('watching the clock is charged, and is no warning', () => {
    const { warnings, activities, duration, steps } = run(`
      var clock = System.Diagnostics.Stopwatch.StartNew();
      while (clock.ElapsedMilliseconds < 500) { }`);
    expect(warnings).toEqual([]);
    expect(activities).toMatchObject([{ kind: 'spin', api: 'clock loop' }]);
    expect(duration / 500_000).toBeCloseTo(1, 1);
    expect(steps).toBeLessThan(5_000);
  });
});

test('work kept waiting by sleeping pool threads is starvation, and work that is merely queued is not', () => {
  const source = (work: string) => `
    await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(async () =>
      { ${work} }))); // here`;
  const sleeping = source('Thread.Sleep(2000);');
  expect(run(sleeping).warnings).toMatchObject([
    { kind: 'starvation', at: { line: marked(sleeping, 'here')[0] } },
  ]);
  expect(run(source('await Task.Delay(2000);')).warnings).toEqual([]);
});

test('an unhandled exception is blamed where it was thrown', () => {
  const source = `
    ThreadPool.QueueUserWorkItem(_ => Work());
    Thread.Sleep(1000);
    void Work() =>
      throw new FormatException("Bad input."); // here`;
  expect(expectFailure(source, 'exception', 'FormatException').failure.message).toContain('Bad input.');
});

test('a failed assertion cannot be caught, and runs no finally block', () => {
  const source = `
    try { System.Diagnostics.Debug.Assert(false, "Not so."); } // here
    catch { Console.Write("caught"); } finally { Console.Write("finally"); }`;
  expect(expectFailure(source, 'expectation', null)).toMatchObject({
    output: '',
    failure: { message: 'Not so.' },
  });
});

test('a timer that outlives its operation is a leak', () => {
  const source = (keyword: string) => `
    await PollAsync(); await Task.Delay(500);
    async Task PollAsync() {
      ${keyword} var timer = new Timer(_ => { }, null, 50, 50); // here
      await Task.Delay(100);
    }`;
  expect(run(source('')).warnings).toMatchObject([
    { kind: 'leak', at: { line: marked(source(''), 'here')[0] } },
  ]);
  expect(run(source('using')).warnings).toEqual([]);
});

describe('limit', () => {
  test.each([
    ['callDepth', 'int Down(int n) => Down(n + 1) + 1; Down(0);'],
    ['steps', 'long n = 0; while (true) n++;'],
    ['output', "while (true) Console.WriteLine(new string('x', 1000));"],
    ['threads', 'while (true) new Thread(() => Thread.Sleep(-1)).Start();'],
    ['memory', 'while (true) _ = new long[100000];'],
    ['endless', 'while (true) { Console.Write("tick"); Thread.Sleep(1000); }'],
  ])('%s', (code, source) => {
    expectFailure(`${source} // here`, 'limit', code);
  });
});
