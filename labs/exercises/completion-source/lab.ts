import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Let the loser lose quietly',
  fileName: 'PendingRequest.cs',
  goals: [
    '`Reply` ends with the text or with a `TimeoutException`, whichever comes first.',
    'Neither `OnReply` nor `OnDeadline` throws, even when both run at once, or a thread is held up for any length of time.',
    'Each request is counted exactly once, as what its caller saw.',
    'Nothing sleeps, polls or holds a thread to wait for the outcome.',
  ],
  props: ['Expect.cs'],
  settings: { longStalls: true, generousTimeoutMilliseconds: 5000 },
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed'],
      by: 'direct',
      because: 'A pause changes who usually wins, and leaves the race where it was.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block', 'spin'],
      by: 'direct',
      laneKinds: ['main', 'pool'],
      exceptApis: ['lock'],
      allowMilliseconds: 15,
      because: 'A request that is waiting for its reply should hold no thread.',
    },
    {
      id: 'own-thread',
      forbidActivity: ['thread'],
      by: 'direct',
      because: 'The reader and the timer can complete the task themselves.',
    },
  ],
  starterFails: { kind: 'exception', code: 'InvalidOperationException' },
  hints: [
    'Step to the call that throws. What state is the task in by then, and which thread put it there?',
    'A task completes once. Asking first does not help, since the other thread can get in between the question and the `Set`. The test and the change have to be one step.',
    'Use `TrySetResult` and `TrySetException`, and count only when they return `true`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'counted' },
      hints: [
        'Nothing throws now. But does the loser know that it lost?',
        'Only the call that completed the task can say so. `IsCompleted`, read before or after, does not tell you who did it.',
        'Write `if (reply.TrySetResult(text)) metrics.CountAnswered();`, and the same for the deadline.',
      ],
    },
    {
      when: { kind: 'hang' },
      hints: [
        'What is the main thread waiting for: the reply, or the count?',
        'Either method may be the only one that is called in time, so each must be able to end the request and count it.',
        'In each method, call the `TrySet` form and count if it returns `true`.',
      ],
    },
    {
      when: { messageIncludes: 'neither the reply nor' },
      hints: [
        'Compare the task’s final state with the first goal.',
        'A deadline is a failure. `Canceled` would tell the caller that somebody asked for the request to stop.',
        'Pass the text to `TrySetResult`, and a `TimeoutException` to `TrySetException`.',
      ],
    },
    {
      when: { messageIncludes: 'Line ' },
      hints: [
        'Nothing in this class needs to wait. Both events come to it as calls.',
        'The completion source already picks one winner, on any number of threads.',
        'Return `reply.Task` as it is, and use `TrySetResult` and `TrySetException`.',
      ],
    },
  ],
} satisfies LabDefinition;
