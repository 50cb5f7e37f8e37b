/** Backticks mark code. The conformance programs compared-with-javascript and compared-with-dotnet pin the rows. */
export interface ComparisonRow {
  readonly topic: string;
  readonly dotnet: string;
  readonly javascript: string;
  readonly difference: string;
  /** Slugs. */
  readonly lessons: readonly string[];
}

export const COMPARISON: readonly ComparisonRow[] = [
  {
    topic: 'Work in progress',
    dotnet: '`Task<T>`',
    javascript: '`Promise<T>`',
    difference:
      'A task can be asked for its state, and can end as canceled. A promise cannot be asked, and cancellation is one more rejection.',
    lessons: ['what-await-does', 'event-loop-order'],
  },
  {
    topic: 'Awaiting finished work',
    dotnet: '`await Task.CompletedTask`',
    javascript: '`await Promise.resolve()`',
    difference: '.NET carries straight on. JavaScript always suspends, so the caller’s next line runs first.',
    lessons: ['fake-tasks-in-tests', 'event-loop-order'],
  },
  {
    topic: 'Completing it yourself',
    dotnet: '`TaskCompletionSource<T>`',
    javascript: '`Promise.withResolvers()`',
    difference:
      'A second `SetResult` throws. A second `resolve` or `reject` is ignored, like `TrySetResult`.',
    lessons: ['completion-source', 'deferred-promises'],
  },
  {
    topic: 'Who runs the awaiter',
    dotnet: '`SetResult(value)`',
    javascript: '`resolve(value)`',
    difference:
      '`SetResult` can run the awaiting code before it returns. `resolve` never does, though `emit` runs listeners that way.',
    lessons: ['continuation-inlining', 'emitter-inlining'],
  },
  {
    topic: 'The constructor',
    dotnet: '`new Task(action)`',
    javascript: '`new Promise(executor)`',
    difference: 'The task does nothing until `Start`. The executor runs at once, inside the constructor.',
    lessons: ['set-from-task'],
  },
  {
    topic: 'Work that returns work',
    dotnet: '`Task<Task>`, `Unwrap()`',
    javascript: '`resolve(promise)`',
    difference:
      'A promise always follows the inner one. A task does not, and can be done while its inner task still runs.',
    lessons: ['run-or-startnew'],
  },
  {
    topic: 'Chaining',
    dotnet: '`ContinueWith(next)`',
    javascript: '`then(next)`',
    difference:
      '`ContinueWith` runs after a failure too, and swallows it unless you look. `then` is skipped, and passes the failure on.',
    lessons: ['fire-and-forget', 'floating-promises'],
  },
  {
    topic: 'Waiting for all',
    dotnet: '`Task.WhenAll`',
    javascript: '`Promise.all`, `allSettled`',
    difference:
      '`WhenAll` waits for every task and keeps every exception, though `await` throws only one. `all` rejects at the first failure, while the rest still run.',
    lessons: ['set-from-task', 'floating-promises'],
  },
  {
    topic: 'Waiting for the first',
    dotnet: '`Task.WhenAny`',
    javascript: '`Promise.race`, `any`',
    difference:
      '`WhenAny` gives you the first task to end, and does not throw if that one failed. `race` rejects, and `any` waits for a success. None stops the losers.',
    lessons: ['timeouts', 'timeouts-and-abort'],
  },
  {
    topic: 'Blocking',
    dotnet: '`Result`, `Wait()`',
    javascript: 'Nothing',
    difference:
      'Blocking wraps errors in `AggregateException`, and can deadlock a UI thread. JavaScript cannot block on a promise, but awaits can still wait on each other.',
    lessons: ['sync-over-async-deadlock', 'promise-deadlock'],
  },
  {
    topic: 'Letting others run',
    dotnet: '`await Task.Yield()`',
    javascript: '`setImmediate`, `setTimeout`',
    difference:
      '`Yield` goes to the back of the context’s or the pool’s queue. Awaiting a resolved promise is not the same: no timer runs between microtasks.',
    lessons: ['event-loop-order', 'lost-wakeup'],
  },
  {
    topic: 'Shared state',
    dotnet: '`lock`, `SemaphoreSlim`',
    javascript: 'A stored promise',
    difference:
      'Another thread can step in anywhere, even inside `count++`. In JavaScript other code gets in only when you await, return or call it, and that is enough for a race.',
    lessons: ['async-lock', 'race-across-await'],
  },
  {
    topic: 'Cancellation',
    dotnet: '`CancellationToken.Register`',
    javascript: '`AbortSignal`, `abort` event',
    difference:
      'Registering on a canceled token runs the callback at once. A listener added after the abort never runs. Callbacks run newest first, and listeners oldest first.',
    lessons: ['cancel-the-uncancellable', 'await-an-event'],
  },
  {
    topic: 'Time limits',
    dotnet: '`CancelAfter`, `WaitAsync`',
    javascript: '`AbortSignal.timeout`',
    difference:
      'A token’s deadline looks like any other cancellation, while `WaitAsync` throws `TimeoutException`. A signal’s reason tells you: `TimeoutError` or `AbortError`.',
    lessons: ['timeouts', 'timeouts-and-abort'],
  },
  {
    topic: 'Async event handlers',
    dotnet: '`await handlers()`',
    javascript: '`emitter.emit()`',
    difference:
      'A multicast delegate returns only its last handler’s task. `emit` returns no promise at all.',
    lessons: ['async-events', 'emitter-inlining'],
  },
  {
    topic: 'A value that follows the work',
    dotnet: '`AsyncLocal<T>`',
    javascript: '`AsyncLocalStorage`',
    difference:
      'What an async method sets never reaches its caller. `enterWith` before the first `await` does, so use `run`.',
    lessons: ['execution-context'],
  },
  {
    topic: 'A failure nobody awaits',
    dotnet: '`_ = WorkAsync()`',
    javascript: '`void work()`',
    difference:
      '.NET says nothing, unless the method is `async void`, which ends the process. Node ends the process for any unhandled rejection.',
    lessons: ['fire-and-forget', 'floating-promises'],
  },
  {
    topic: 'The end of the program',
    dotnet: '`Main` returns',
    javascript: 'The event loop is empty',
    difference: '.NET exits with delays and tasks still pending. Node stays until its last timer has fired.',
    lessons: ['fire-and-forget', 'timeouts-and-abort'],
  },
];
