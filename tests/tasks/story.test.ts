import { expect, test } from 'vitest';
import type { Trace } from '../../labs/core/trace';
import { endings, marked, run } from '../kernel/run-csharp';

const WAITER = 'static async Task Waiter(Task task) { await task; }';

function lastStay(trace: Trace, label: string) {
  const frame = trace.frames.findLast((candidate) => candidate.label === label);
  const edge = trace.edges.find(({ to }) => to === frame.from);
  return {
    ...frame.arrival,
    inside: trace.frames[frame.parent]?.label,
    lane: trace.lanes[frame.lane].kind,
    cause: trace.events[edge.from].text,
  };
}

test('an inlined continuation is nested in the call that completed its task', () => {
  const text = `var reply = new TaskCompletionSource();\n_ = Waiter(reply.Task);\nreply.SetResult();\n${WAITER}`;
  const { trace } = run(text, {}, true);
  expect(lastStay(trace, 'Waiter')).toMatchObject({
    how: 'inlined',
    inside: 'TaskCompletionSource.SetResult',
    lane: 'main',
    cause: 'Main thread completes the completion source `reply` made at line 1.',
  });
  const subject = trace.subjects.find(({ name }) => name === 'the task from `Waiter`');
  expect(subject.changes.map(({ state }) => state)).toEqual(['WaitingForActivation', 'RanToCompletion']);
});

test.each([
  [
    'queued',
    'RunContinuationsAsynchronously',
    false,
    'var s = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously); var w = Waiter(s.Task); s.SetResult(); w.Wait();',
  ],
  [
    'queued',
    'Only the first',
    false,
    'var s = new TaskCompletionSource(); _ = Waiter(s.Task); var w = Waiter(s.Task); s.SetResult(); w.Wait();',
  ],
  [
    'queued',
    'SemaphoreSlim.Release',
    false,
    'var s = new SemaphoreSlim(0); var w = Waiter(s.WaitAsync()); s.Release(); w.Wait();',
  ],
  ['posted', 'completed outside it', true, 'await Waiter(Task.Delay(5));'],
  [
    'inlined',
    'the very context',
    true,
    'var s = new TaskCompletionSource(); _ = Waiter(s.Task); s.SetResult();',
  ],
])('a continuation that is %s says "%s"', (how, rule, uiThread, text) => {
  const { trace } = run(`${text}\n${WAITER}`, { uiThread }, true);
  expect(lastStay(trace, 'Waiter')).toMatchObject({ how, why: expect.stringContaining(rule) });
});

test('a task can finish before an await, during it or after it', () => {
  const text = `
var source = new TaskCompletionSource();
var completer = new Thread(() => source.SetResult()) { Name = "completer" };
Thread.CurrentThread.Name = "caller";
completer.Start();
await source.Task;
Console.WriteLine(Thread.CurrentThread.IsThreadPoolThread ? "pool" : Thread.CurrentThread.Name);`;
  expect(endings(text)).toEqual(['caller', 'completer', 'pool']);
});

test('taking a semaphore twice is a deadlock, even through a method that hands out a releaser', () => {
  const text = `
var gate = new SemaphoreSlim(1, 1);
await Outer();
async Task Outer() { using (await Lock()) await Inner(); }
async Task Inner() { using (await Lock()) { } }
async Task<IDisposable> Lock() { await gate.WaitAsync(); return new MemoryStream(); }`;
  const { failure } = run(text);
  expect(failure.kind).toBe('deadlock');
  expect(failure.details.map((detail) => detail.text).join()).toContain('which is held by `Outer`');
});

test('a permit that is never released names the call that took it', () => {
  const text = `
var gate = new SemaphoreSlim(1, 1);
await Forgetful();
await gate.WaitAsync(); // stuck
async Task Forgetful() { await gate.WaitAsync(); }`;
  const { failure } = run(text);
  expect(failure).toMatchObject({ kind: 'hang', at: { line: marked(text, 'stuck')[0] } });
  expect(failure.message).toContain('held by `Forgetful`, which has ended');
});

test.each([
  [
    'block Task.Result',
    '_ = new Func<Task<int>>(async () => { await Task.Yield(); Thread.Sleep(5); return 1; })().Result;',
  ],
  ['block GetAwaiter().GetResult()', 'Task.Delay(5).GetAwaiter().GetResult();'],
  ['block SemaphoreSlim.Wait', 'new SemaphoreSlim(0).Wait(5);'],
  ['poolWork Task.Run', 'await Task.Run(() => { });'],
  [
    'thread Task.Factory.StartNew',
    'await Task.Factory.StartNew(() => { }, TaskCreationOptions.LongRunning);',
  ],
  ['timer Task.Delay', 'await Task.Delay(5);'],
])('the activity "%s" is put down to the learner', (activity, text) => {
  const direct = run(text).activities.filter(({ direct }) => direct);
  expect(direct.map(({ kind, api }) => `${kind} ${api}`)).toContain(activity);
});

test('awaiting, and reading a finished task, are no activity', () => {
  const text =
    'var s = new TaskCompletionSource<int>(); var next = s.Task.ContinueWith(t => t.Result); s.SetResult(1); await next; next.Wait();';
  expect(run(text).activities).toEqual([]);
});

test('a continuation that blocks on one behind it in the same list is a deadlock', () => {
  const text = `
var source = new TaskCompletionSource();
Task both = null;
async Task First() { await source.Task; both.Wait(); }
_ = First();
both = Task.WhenAll(source.Task, Task.CompletedTask);
source.SetResult();`;
  expect(run(text).failure.kind).toBe('deadlock');
});

test('a semaphore that one thread takes and another gives back is a signal, with no holder to blame', () => {
  const text = `
var room = new SemaphoreSlim(1);
new Thread(() => { while (true) room.Wait(); }) { IsBackground = true }.Start();
Thread.Sleep(10);
room.Release();
Thread.Sleep(10);`;
  expect(run(text)).toMatchObject({ failure: null, warnings: [] });
});

test('a call that follows an inlined continuation of the runtime’s own is not drawn as inlined', () => {
  const text = `using Microsoft.VisualStudio.Threading;
    var source = new TaskCompletionSource();
    _ = source.Task.AttachToParent();
    source.SetResult();
    Ordinary();
    void Ordinary() => Console.WriteLine();`;
  const { frames } = run(text, {}, true).trace;
  expect(frames.find(({ label }) => label === 'Ordinary').arrival).toBeNull();
});

test('an event that starts set is drawn as set from the start, under its variable’s name', () => {
  const { subjects, events } = run(
    'var gate = new ManualResetEvent(true);\ngate.WaitOne();\ngate.Reset();',
    {},
    true,
  ).trace;
  expect(subjects.map(({ name }) => name)).toEqual(['event gate']);
  expect(subjects[0].changes.map(({ state }) => state)).toEqual(['set', 'not set']);
  expect(events[subjects[0].changes[0].step - 1].at.line).toBe(1);
});

test('an event that is raised before it has a handler is marked as unheard', () => {
  const text = `var link = new Link();\nlink.Raise();\nlink.Received += () => { };\nlink.Raise();
    class Link { public event Action? Received; public void Raise() => Received?.Invoke(); }`;
  const unheard = run(text, {}, true).trace.events.filter(({ kind }) => kind === 'unheard');
  expect(unheard.map(({ text }) => text)).toEqual([expect.stringContaining('raises `Received`')]);
});

test('an AsyncLocal value is joined to the line that set it', () => {
  const text = `var user = new AsyncLocal<string>();\nuser.Value = "first";\nvar task = new Task(() => Console.WriteLine(user.Value));
    user.Value = "second";\ntask.Start();\ntask.Wait();`;
  const { edges, events } = run(text, {}, true).trace;
  const flows = edges.filter(({ kind }) => kind === 'flowed');
  expect(flows.map(({ from, to }) => [events[from].at.line, events[to].at.line])).toEqual([[2, 3]]);
});

test('each token registration is drawn until it is removed, or as leaked', () => {
  const text = (keep: string) => `var host = new CancellationTokenSource();
    for (var i = 0; i < 2; i++) await CallAsync(host.Token);
    await Task.Delay(100);
    async Task CallAsync(CancellationToken token) { ${keep} token.Register(() => { }); await Task.Delay(100); }`;
  const fates = (keep: string) =>
    run(text(keep), {}, true)
      .trace.subjects.filter(({ kind }) => kind === 'subscription')
      .map(({ changes }) => changes.at(-1).state);
  expect(fates('')).toEqual(['leaked', 'leaked']);
  expect(fates('using var registration =')).toEqual(['removed', 'removed']);
});
