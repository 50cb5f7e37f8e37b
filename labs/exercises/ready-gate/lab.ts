import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Hold requests until the index is up',
  fileName: 'SearchService.cs',
  goals: [
    'A request waits until the index is ready, however long or short the load, and is then answered.',
    'A request throws `TimeoutException` as soon as its patience runs out. The others are not affected.',
    'If the index fails, requests that are waiting and those that come later throw its error.',
    'Nothing guesses with a delay, polls or blocks a thread.',
  ],
  props: ['Ending.cs', 'Expect.cs'],
  rules: [
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'anyone',
      allowMilliseconds: 15,
      because: 'Every request that arrives during a slow start would hold a thread like this.',
    },
    {
      id: 'polled',
      forbidActivity: ['sleep', 'spin'],
      by: 'direct',
      because: 'The index says when it is ready, so there is no need to keep looking.',
    },
    {
      id: 'waited',
      forbidActivity: ['elapsed'],
      by: 'direct',
      allowCount: 1,
      because:
        'Only one request ran out of patience. The others should wait for the signal, not for a timer.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'had not loaded' },
  hints: [
    'What ends the wait in `SearchAsync`, and what does that have to do with the index?',
    'No delay is right for every start. Replace `warmUp` with a task that the `Ready` and `Failed` events complete.',
    'Keep one `TaskCompletionSource`. Call `TrySetResult` on `Ready` and `TrySetException` on `Failed`, subscribe before `Start`, and await `ready.Task.WaitAsync(patience)`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'was ready, but' },
      hints: [
        'The index became ready and a request never heard. When was `Ready` raised, and who was listening?',
        'On a warm start the event is raised inside `Start`. It is raised only once, so the gate must remember it for every request.',
        'Subscribe in the constructor, before `Start`, and let all requests await the same completion source.',
      ],
    },
    {
      when: { messageIncludes: 'had failed, but' },
      hints: [
        'A gate has two ways to stop holding requests. What does yours do when the index will never be ready?',
        'A faulted task throws its exception to everyone who awaits it, now or later.',
        'Add `index.Failed += error => ready.TrySetException(error)`, and await the task itself so that the error is not wrapped.',
      ],
    },
    {
      when: { messageIncludes: 'its patience' },
      hints: [
        'Each request brings its own time limit. What happens to it when that runs out?',
        'Put the limit on this request’s wait, and leave the shared task alone.',
        '`await ready.Task.WaitAsync(patience)` throws `TimeoutException` to this caller only.',
      ],
    },
    {
      when: { messageIncludes: 'with time to spare' },
      hints: [
        'This request could have waited for 30 seconds. Whose time limit ended it?',
        'A task completes once, for everyone. If one request’s timeout completes the shared task, the gate is shut for good.',
        'Let only `Ready` and `Failed` complete the source, and give each request its own `WaitAsync(patience)`.',
      ],
    },
    {
      when: { code: 'blocked' },
      hints: [
        'Count the threads that a thousand early requests would hold.',
        'A request needs no thread while it waits, only something to await.',
        'Complete a `TaskCompletionSource` from the events, and await `ready.Task.WaitAsync(patience)`.',
      ],
    },
  ],
} satisfies LabDefinition;
