import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Download without a thread',
  fileName: 'ReportFetcher.cs',
  goals: [
    'Each fetch prepares once, then downloads once, and ends with the report or the vendor’s own exception.',
    'No thread blocks, sleeps or polls while the vendor works. A callback may come before its `Start` call returns.',
    'The transfer is disposed however the fetch ends, and not before.',
    'Once started, a fetch never comes back to the caller’s UI thread, and it leaves that thread’s context in place.',
  ],
  props: ['UiThread.cs', 'Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'The vendor calls back when a step is over, so nothing has to guess or keep looking.',
    },
    {
      id: 'held',
      forbidActivity: ['sleep'],
      by: 'anyone',
      allowMilliseconds: 50,
      because:
        'The vendor’s `Prepare` and `Download` keep their thread until they finish, so every download in progress costs one.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      allowMilliseconds: 50,
      because: 'The vendor needs no thread for that step, but the fetch holds one all the same.',
    },
  ],
  starterFails: { kind: 'expectation', code: 'held' },
  hints: [
    'Count the pool threads on the timeline, and see what each is doing. Then read `Transfer` in the scenario.',
    '`Task.Run` only moves the wait to another thread. `StartPrepare` and `StartDownload` need none, and their callbacks can complete a task.',
    'Write `PrepareAsync` and `DownloadAsync` as extension methods: create a completion source, set the callback, start the step, return the task. Await each with `ConfigureAwait(false)`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'without its SynchronizationContext' },
      hints: [
        'The UI thread belongs to the app. What happens to the app’s own next `await`?',
        'A library should decline the context for its own awaits, and leave it in place for everyone else’s.',
        'Remove the `SetSynchronizationContext`, and put `ConfigureAwait(false)` on each `await`.',
      ],
    },
    {
      when: { messageIncludes: 'back to the UI thread' },
      hints: [
        'Look at the UI lane after the fetches have started. Whose code is that?',
        'A plain `await` returns to the context that it began on. After a step that finished at once, the method is still on that context.',
        'Put `ConfigureAwait(false)` on every `await` in the fetcher, not only the first.',
      ],
    },
    {
      when: { messageIncludes: 'was not set' },
      hints: [
        'How long did that step take in this run?',
        'A cached step calls back before its `Start` method returns.',
        'Assign the callback first, and call `StartPrepare` or `StartDownload` after it.',
      ],
    },
    {
      when: { messageIncludes: 'before it was ready' },
      hints: [
        'What had the Prepare step reported by the time that the download began?',
        'The transfer is ready only once `OnReady` has been called with no error.',
        'Await a task that `OnReady` completes, and fault that task when the callback brings an error.',
      ],
    },
    {
      when: { messageIncludes: 'failed, but' },
      hints: [
        'Both callbacks have an `Exception` parameter. What becomes of it?',
        'The blocking calls threw their errors. The callbacks hand them to you instead.',
        'In each callback, call `SetException(error)` if there is an error, and `SetResult` otherwise.',
      ],
    },
    {
      when: { messageIncludes: 'disposed' },
      hints: [
        'When does `Dispose` run, and does it run when a step fails?',
        '`using` disposes when the method leaves its block. Only in an async method is that after the steps have ended.',
        'Make `FetchAsync` async, open the transfer with `using`, and await both steps inside it.',
      ],
    },
  ],
} satisfies LabDefinition;
