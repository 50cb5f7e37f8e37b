import { expect, test } from 'vitest';
import { search } from '../../labs/checker/search';
import { marked, rigOf } from '../kernel/run-csharp';

/** Each distinct set of warnings over many schedules, as `code:line`. */
function warnings(text: string): string[][] {
  const seen = new Map<string, string[]>();
  search(rigOf(text), { schedules: 150 }, ({ result }) => {
    expect(result.failure).toBeNull();
    const found = result.warnings.map(({ code, at }) => `${code}:${at?.line}`);
    seen.set(found.join(), found);
    return false;
  });
  return [...seen.values()];
}

const twice = (method: string): string => `
var life = new CancellationTokenSource();
var bell = new Bell();
await Call(Task.Delay(5), life.Token, bell);
await Call(Task.Delay(5), life.Token, bell);
await Task.Delay(100);
life.Cancel();
static ${method}
class Bell
{
    public event Action Rung;
    public async void RingSoon() { await Task.Delay(5); Rung?.Invoke(); }
}`;

const CALL = 'Task Call(Task work, CancellationToken token, Bell bell)';
const WRAP = 'var done = new TaskCompletionSource(); work.ContinueWith(_ => done.TrySetResult());';
const RACE = 'await Task.WhenAny(work, Cancelled(token));';

const LEAKS: Record<string, [string, string]> = {
  'a delay that lost a race': [
    'timer',
    `async ${CALL} { await Task.WhenAny(work, Task.Delay(5000)); } // leak`,
  ],
  'a delay that lost a race and then fired': [
    'timer',
    `async ${CALL} { await Task.WhenAny(work, Task.Delay(60)); } // leak`,
  ],
  'a delay that only a long-lived token stops': [
    'timer',
    `async ${CALL} { await Task.WhenAny(work, Task.Delay(5000, token)); } // leak`,
  ],
  'a delay raced without async': ['timer', `${CALL} => Task.WhenAny(work, Task.Delay(5000)); // leak`],
  'a delay left to time a source out': [
    'timer',
    `${CALL} { ${WRAP} Task.Delay(5000).ContinueWith(_ => done.TrySetCanceled()); return done.Task; } // leak`,
  ],
  'a deadline that is never disposed': [
    'timer',
    `async ${CALL} { var cts = new CancellationTokenSource(5000); await work.WaitAsync(cts.Token); } // leak`,
  ],
  'an endless delay on a long-lived token': [
    'registration',
    `async ${CALL} { await Task.WhenAny(work, Task.Delay(-1, token)); } // leak`,
  ],
  'a registration for a source': [
    'registration',
    `${CALL} { ${WRAP} token.Register(() => done.TrySetCanceled()); return done.Task; } // leak`,
  ],
  'linked sources that pile up': [
    'registration',
    `async ${CALL} { var linked = CancellationTokenSource.CreateLinkedTokenSource(token); await work.WaitAsync(linked.Token); } // leak`,
  ],
  'linked sources that pile up without async': [
    'registration',
    `${CALL} { var linked = CancellationTokenSource.CreateLinkedTokenSource(token); return work.WaitAsync(linked.Token); } // leak`,
  ],
  'token tasks that lost a race': [
    'registration',
    `async ${CALL} { ${RACE} Task Cancelled(CancellationToken t) { var done = new TaskCompletionSource(); t.Register(done.SetResult); return done.Task; } } // leak`,
  ],
  'async token tasks that lost a race': [
    'registration',
    `async ${CALL} { ${RACE} async Task Cancelled(CancellationToken t) { var done = new TaskCompletionSource(); using (t.Register(done.SetResult)) await done.Task; } } // leak`,
  ],
  'endless delays that another method made': [
    'registration',
    `async ${CALL} { ${RACE} Task Cancelled(CancellationToken t) => Task.Delay(-1, t); } // leak`,
  ],
  'endless waits that lost a race': [
    'registration',
    `async ${CALL} { await Task.WhenAny(work, new TaskCompletionSource().Task.WaitAsync(token)); } // leak`,
  ],
  'handlers that pile up': [
    'handler',
    `${CALL} { var done = new TaskCompletionSource(); bell.Rung += () => done.TrySetResult(); bell.RingSoon(); return done.Task; } // leak`,
  ],
  'a fault that nobody reads': [
    'unobserved',
    `${CALL} { _ = Task.Run(() => throw new Exception()); return work; } // leak`,
  ],
};

test.each(Object.entries(LEAKS))('%s is reported on every schedule', (_, [code, method]) => {
  const text = twice(method);
  expect(warnings(text)).toEqual([[`${code}:${marked(text, 'leak')[0]}`]]);
});

const TIDY: Record<string, string> = {
  'a delay that is cancelled': `async ${CALL} { using var cts = new CancellationTokenSource(); await Task.WhenAny(work, Task.Delay(5000, cts.Token)); cts.Cancel(); }`,
  'a delay that wins its race': `async ${CALL} { await Task.WhenAny(new TaskCompletionSource().Task, Task.Delay(5)); }`,
  'slow work that a timeout abandons': `async ${CALL} { Task Slow() => Task.Delay(5000); await Task.WhenAny(Slow(), work); }`,
  WaitAsync: `${CALL} => work.WaitAsync(TimeSpan.FromSeconds(5), token);`,
  'a disposed, linked deadline': `async ${CALL} { using var cts = CancellationTokenSource.CreateLinkedTokenSource(token); cts.CancelAfter(5000); await work.WaitAsync(cts.Token); }`,
  'an endless delay on a linked source that is disposed': `async ${CALL} { using var cts = CancellationTokenSource.CreateLinkedTokenSource(token); await Task.WhenAny(work, Task.Delay(-1, cts.Token)); }`,
  'a token task on a linked source that is disposed': `async ${CALL} { using var cts = CancellationTokenSource.CreateLinkedTokenSource(token); await Task.WhenAny(work, Cancelled(cts.Token)); Task Cancelled(CancellationToken t) => Task.Delay(-1, t); }`,
  'a wait that its caller keeps': `async ${CALL} { _ = Task.Delay(5000).WaitAsync(token).ContinueWith(_ => { }); await work; }`,
  'a registration that a continuation disposes': `${CALL} { ${WRAP} var registration = token.Register(() => done.TrySetCanceled()); done.Task.ContinueWith(_ => registration.Dispose()); return done.Task; }`,
  'a handler that removes itself after completing': `${CALL} { var done = new TaskCompletionSource(); void On() { done.TrySetResult(); bell.Rung -= On; } bell.Rung += On; bell.RingSoon(); return done.Task; }`,
  'a handler on an object of its own': `${CALL} { var own = new Bell(); var done = new TaskCompletionSource(); own.Rung += done.SetResult; own.RingSoon(); return done.Task; }`,
  'a deadline for work that is still going on': `async ${CALL} { var cts = new CancellationTokenSource(50); _ = Task.Delay(5000, cts.Token); await work; }`,
  'a background loop': `${CALL} { _ = Task.Run(async () => { while (true) await Task.Delay(30); }); return work; }`,
  'a fault that a continuation reads': `${CALL} { Task.Run(() => throw new Exception()).ContinueWith(t => t.Exception); return work; }`,
};

test.each(Object.entries(TIDY))('%s draws no warning on any schedule', (_, method) => {
  expect(warnings(twice(method))).toEqual([[]]);
});

test('what Main leaves behind ends with the process', () => {
  expect(
    warnings(
      'var cts = new CancellationTokenSource(5000); await Task.WhenAny(Task.Delay(5), Task.Delay(5000));',
    ),
  ).toEqual([[]]);
  expect(warnings('Task.WhenAny(Task.Delay(5), Task.Delay(5000)).Wait(); Thread.Sleep(100);')).toEqual([[]]);
});

test('a clean-up that the end of the process overtakes is no leak', () => {
  const text = `
await Call(new CancellationTokenSource().Token);
static Task Call(CancellationToken token)
{
    var done = new TaskCompletionSource();
    var registration = token.Register(() => done.TrySetCanceled());
    Task.Delay(5).ContinueWith(_ => { done.SetResult(); registration.Dispose(); });
    return done.Task;
}`;
  expect(warnings(text)).toEqual([[]]);
});
