import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Wait without a thread',
  fileName: 'WaitHandleExtensions.cs',
  goals: [
    'A wait gives true when signalled and false after its timeout, even one of zero. It is cancelled with its token, even one that was cancelled before the call.',
    'Waiting holds no thread, neither the pool’s nor one of your own, and does not poll.',
    'Each signal of an auto-reset event or a semaphore goes to one wait. A wait that has ended takes none. A manual-reset event stays set.',
    'If a signal comes together with a cancellation or the timeout, either may win, and nothing throws. Only then may a signal be lost.',
    'A wait that has ended leaves no timer running and nothing registered on its token.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'learner',
      allowMilliseconds: 15,
      because: 'Each wait costs a whole thread for as long as it lasts.',
    },
    {
      id: 'slept',
      forbidActivity: ['sleep', 'spin'],
      because: 'The handle says when it is signalled, so nothing needs to keep looking.',
    },
    {
      id: 'polled',
      forbidActivity: ['elapsed'],
      allowCount: 2,
      because: 'Only one wait was meant to time out. Polling makes every signal late.',
    },
    {
      id: 'leaked',
      forbidWarning: 'leak',
    },
  ],
  starterFails: { kind: 'expectation', code: 'blocked' },
  hints: [
    'Count the pool lanes, and see what each is doing. What would a hundred viewers need?',
    '`Task.Run` only moves the blocking. The pool has a wait thread that watches many handles at once, and calls you back.',
    'Call `ThreadPool.RegisterWaitForSingleObject` with the timeout and `executeOnlyOnce: true`, and complete a source with `!timedOut`. Await its task with `WaitAsync(token)`, and call `Unregister(null)` in a `finally`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'already completed' },
      hints: [
        'Two things tried to end the same wait. Which came second?',
        'The callback may be queued already when the token is cancelled, and `Unregister` does not call it back.',
        'Use `TrySetResult` and `TrySetCanceled`, so that whichever loses does nothing.',
      ],
    },
    {
      when: { messageIncludes: 'no viewer woke' },
      hints: [
        'The event was set and then reset. Who took the signal?',
        'Ending your task does not end the pool’s wait. While that is registered it takes the next signal, and tells nobody.',
        'Keep the `RegisteredWaitHandle`, pass `executeOnlyOnce: true`, and call `Unregister(null)` in a `finally`, however the wait ends.',
      ],
    },
    {
      when: { messageIncludes: 'two signals' },
      hints: [
        'What does the pool do with the handle after it has queued your callback?',
        'Unless told otherwise it waits again at once, before you can unregister.',
        'Pass `executeOnlyOnce: true`, and do not wait on the handle again yourself.',
      ],
    },
    {
      when: { messageIncludes: 'cancelled' },
      hints: [
        'What connects the token to your task?',
        '`RegisterWaitForSingleObject` knows nothing of tokens, so you have to cancel the task yourself.',
        'Await `outcome.Task.WaitAsync(token)`, and unregister the wait in a `finally`.',
      ],
    },
    {
      when: { messageIncludes: 'did not end with' },
      hints: [
        'What does the callback’s second argument mean?',
        'It is `timedOut`, the opposite of the result that callers expect. A timeout is a result here, not an exception.',
        'Pass the timeout to `RegisterWaitForSingleObject`, and complete the source with `!timedOut`.',
      ],
    },
    {
      when: { kind: 'leak' },
      hints: [
        'The wait is over. What still refers to it?',
        'The shutdown token lives as long as the app, and so does everything that is left registered on it. An unused timer lives until it fires.',
        'Use the registered wait’s own timeout, and either `WaitAsync(token)` or a `using` around `token.Register`.',
      ],
    },
    {
      when: { code: 'polled' },
      hints: [
        'What wakes the waiter now: the signal, or the clock?',
        'The pool can watch the handle for you, and call back when it is signalled.',
        'Call `ThreadPool.RegisterWaitForSingleObject` with the timeout and `executeOnlyOnce: true`, and complete a source with `!timedOut`. Await its task with `WaitAsync(token)`, and call `Unregister(null)` in a `finally`.',
      ],
    },
    {
      when: { code: 'slept' },
      hints: [
        'What wakes the waiter now: the signal, or the clock?',
        'The pool can watch the handle for you, and call back when it is signalled.',
        'Call `ThreadPool.RegisterWaitForSingleObject` with the timeout and `executeOnlyOnce: true`, and complete a source with `!timedOut`. Await its task with `WaitAsync(token)`, and call `Unregister(null)` in a `finally`.',
      ],
    },
  ],
} satisfies LabDefinition;
