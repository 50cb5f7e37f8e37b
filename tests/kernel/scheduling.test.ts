import { describe, expect, test } from 'vitest';
import { PAUSE } from '../../labs/core/choices';
import { endings, rigOf, run } from './run-csharp';

const race = (first: number, second: number, extra = '') => `
  ${extra}
  Task.WaitAll(After(${first}, "a"), After(${second}, "b"));
  async Task After(int delay, string name) { await Task.Delay(delay); Console.Write(name); }`;

describe('short stalls', () => {
  test('let timers a millisecond apart swap, though they are likeliest not to', () => {
    expect(run(race(50, 51)).output).toBe('ab');
    expect(endings(race(50, 51))).toEqual(['ab', 'ba']);
  });

  test('never add up to 100 ms, however many chances a fast timer gives them', () => {
    const source = `
      using var beat = new Timer(_ => { }, null, 1, 1);
      int shared = 0;
      var late = Task.Delay(100).ContinueWith(_ => Console.Write("b"));
      for (int i = 0; i < 300; i++) shared++;
      Console.Write("a");
      late.Wait();`;
    expect(endings(source, {}, 60)).toEqual(['ab']);
  });

  test('starve no thread behind one that never stops', () => {
    const source = `
      int shared = 0;
      new Thread(() => { for (int i = 0; i < int.MaxValue; i++) shared = i; }) { IsBackground = true }.Start();
      Thread.Sleep(1);
      Console.Write("done");`;
    expect(endings(source, {}, 12)).toEqual(['done']);
  });
});

describe('a long stall', () => {
  const sleepCure = (extra = '') => `
    string name = "unset";
    ${extra}
    new Thread(() => name = "set").Start();
    Thread.Sleep(TimeSpan.FromSeconds(2));
    Console.Write(name);`;

  test('outlasts any sleep, and only when asked for', () => {
    const source = sleepCure().replace('FromSeconds', 'FromDays');
    expect(endings(source)).toEqual(['set']);
    expect(endings(source, { longStalls: true })).toEqual(['set', 'unset']);
  });

  test('outlasts a sleep beside a heartbeat', () => {
    expect(
      endings(sleepCure('using var beat = new Timer(_ => { }, null, 20, 20);'), { longStalls: true }),
    ).toEqual(['set', 'unset']);
  });

  test.each(['Thread.Sleep(5);', 'await Task.Delay(5);', '{ }', 'turns++;'])(
    'ends when another thread only polls with %s',
    (pause) => {
      const source = `
      int turns = 0;
      var worker = new Thread(() => Console.Write("a"));
      worker.Start();
      while (worker.IsAlive) ${pause}
      Console.Write("b");`;
      expect(endings(source, { longStalls: true }, 40)).toEqual(['ab']);
    },
  );

  test('is drawn, and happens once at most', () => {
    const { program, settings } = rigOf(sleepCure(), { longStalls: true });
    const chooser = { pick: ({ kind, running }) => Number(kind === 'stall' && running === 1), draw: () => 0 };
    const { output, trace } = program.run(chooser, settings, true);
    const stalls = trace.states.filter(({ state }) => state === 'stalled');
    expect(output).toBe('unset');
    expect(stalls).toHaveLength(1);
    expect(stalls[0].end - stalls[0].start).toBeGreaterThan(1_990_000);
  });
});

test('a new thread is likeliest to start after its creator has gone on', () => {
  const source = 'var t = new Thread(() => Console.Write("b")); t.Start(); Console.Write("a");';
  expect(run(source).output).toBe('ab');
  expect(endings(source)).toEqual(['ab', 'ba']);
});

test('a pause ends the run with the trace so far and no diagnosis', () => {
  const { program, settings } = rigOf(
    'Console.Write("a"); Task.Run(() => { }); try { Console.Write("b"); } finally { Console.Write("c"); }',
  );
  let options;
  const pick = (point) => {
    options = point.actors.map((_, option) => point.describe(option));
    return PAUSE;
  };
  const { output, failure, trace } = program.run({ pick, draw: () => 0 }, settings, true);
  expect([output, failure]).toEqual(['a', null]);
  expect(options).toEqual(['is about to call `Write`', 'is ready to start']);
  expect(trace.entries).toMatchObject([{ fate: 'pending' }]);
});

test('a UI thread runs what is posted while Main awaits, and outlives its async void methods', () => {
  const source = `
    int ui = Environment.CurrentManagedThreadId;
    var context = SynchronizationContext.Current;
    void Report(string what) => Console.Write($"{what}:{Environment.CurrentManagedThreadId == ui} ");
    await Task.Run(() => context.Send(_ => Report("sent"), null));
    Report("resumed");
    Later();
    async void Later() { await Task.Delay(100); Report("later"); }`;
  expect(endings(source, { uiThread: true })).toEqual(['sent:True resumed:True later:True']);
});

test('workers blocked on tasks are made up for at once, and then ever more slowly', () => {
  const { output } = run(
    `var clock = System.Diagnostics.Stopwatch.StartNew();
    var release = new TaskCompletionSource();
    var all = new CountdownEvent(8);
    for (int i = 0; i < 8; i++) Task.Run(() => { Console.Write($"{clock.ElapsedMilliseconds / 5 * 5} "); all.Signal(); release.Task.Wait(); });
    all.Wait();`,
    { processors: 2 },
  );
  expect(output).toBe('0 0 0 0 25 50 100 150 ');
});

// A MeterListener on real .NET hears only the first of these.
test('the counters of a disposed meter no longer count, even one made later', () => {
  const { counters } = run(`var meter = new System.Diagnostics.Metrics.Meter("m");
    var sent = meter.CreateCounter<int>("sent");
    sent.Add(1);
    meter.Dispose();
    sent.Add(2);
    meter.CreateCounter<int>("late").Add(3);`);
  expect(counters).toEqual({ sent: 1 });
});

test('activities and counters say what was done, where and for how long', () => {
  const { activities, counters, exit } =
    run(`var sent = new System.Diagnostics.Metrics.Meter("m").CreateCounter<int>("sent");
    for (int i = 0; i < 3; i++) { Thread.Sleep(10); sent.Add(2); }
    new ManualResetEvent(false).WaitOne(20);
    new ManualResetEvent(true).WaitOne(20);
    Environment.Exit(3);`);
  expect(
    activities.map(({ kind, api, learnerAt, count, duration }) => [
      kind,
      api,
      learnerAt.line,
      count,
      Math.round(duration / 1000),
    ]),
  ).toEqual([
    ['sleep', 'Thread.Sleep', 2, 3, 30],
    ['block', 'WaitHandle.WaitOne', 3, 1, 20],
    ['timer', 'WaitHandle.WaitOne', 3, 1, 20],
    ['elapsed', 'WaitHandle.WaitOne', 3, 1, 20],
  ]);
  expect(counters).toEqual({ sent: 6 });
  expect(exit).toMatchObject({ code: 3, at: { line: 5 } });
});

describe('scale', () => {
  test('10,000 timers', () => {
    const source =
      'await Task.WhenAll(Enumerable.Range(0, 10000).Select(async i => await Task.Delay(1 + i))); Console.Write("done");';
    expect(run(source)).toMatchObject({ output: 'done', failure: null });
  });

  test('a hang at the end of 10,000 awaits is explained briefly', () => {
    const { failure } = run(`
      Task last = new TaskCompletionSource().Task;
      for (int i = 0; i < 10000; i++) last = Follow(last);
      await last;
      async Task Follow(Task task) => await task;`);
    expect(failure.message).toContain('never been completed');
    expect(failure.details.length).toBeLessThan(20);
  });
});
