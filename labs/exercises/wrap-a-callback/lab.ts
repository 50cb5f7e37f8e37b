import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Give each outcome its own state',
  fileName: 'MapsExtensions.cs',
  goals: [
    '`Ok` gives the task its value, `Failed` faults it with the response’s own `Error`, and `Cancelled` leaves it `Canceled`.',
    'Requests overlap, and none waits for another. A callback may come before the call returns. It never throws into the client.',
    'Each call makes one request, and no thread blocks, sleeps or polls for the answer.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'The callback says when the answer is in, so nothing has to watch for it.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      allowMilliseconds: 50,
      because: 'The client holds no thread for a request, and its wrapper should not either.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'but its task ended as RanToCompletion' },
  hints: [
    'Read `Response<T>` in the scenario. Which of its parts does the callback look at?',
    'A response has three statuses, and a task has three final states. Each state has its own method on the completion source.',
    'In the callback, switch on `response.Status`, and call `SetResult(response.Value)`, `SetException(response.Error)` or `SetCanceled()`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'held back' },
      hints: [
        'Several calls were made at once. How many of them reached the client?',
        'Each call has its own callback and its own completion source, so calls share nothing that needs a lock.',
        'Start the request at once, and complete that call’s source from its callback.',
      ],
    },
    {
      when: { messageIncludes: 'was cancelled, but its task ended as Faulted' },
      hints: [
        'A caller’s `await` throws the right exception. Now look at the state of the task.',
        '`SetException` always faults a task, even when you give it an `OperationCanceledException`.',
        'Call `source.SetCanceled()` when the status is `Cancelled`.',
      ],
    },
    {
      when: { messageIncludes: 'The callback threw' },
      hints: [
        'Who called the callback, and had `start` returned by then?',
        'An exception in the callback goes to the client, and the task never hears of it. Whatever the callback uses must exist before the request starts.',
        'Create the source first. In the callback, complete it exactly once, and pass failures to `SetException` instead of throwing them.',
      ],
    },
    {
      when: { messageIncludes: 'not with the exception' },
      hints: [
        'A caller has `catch (IOException)` around its `await`. Would that catch yours?',
        'A new exception, or a wrapper, hides the type that callers look for.',
        'Pass `response.Error` itself to `SetException`.',
      ],
    },
    {
      when: { kind: 'hang' },
      hints: [
        'One task is still pending. What was the status of its response?',
        'The callback comes only once, so every path through it has to complete that request’s own source.',
        'Create a source for each call, and give the callback a branch for each of `Ok`, `Failed` and `Cancelled`.',
      ],
    },
    {
      when: { messageIncludes: 'Line ' },
      hints: [
        'What does the waiting line learn that the callback does not know already?',
        'A task needs no thread behind it. The callback can complete it directly.',
        'Return `source.Task` straight after `start`, and complete the source in the callback.',
      ],
    },
  ],
} satisfies LabDefinition;
