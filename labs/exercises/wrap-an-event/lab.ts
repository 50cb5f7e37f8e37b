import type { HintLadder, LabDefinition } from '../../checker/lab';

const parseAfterTheAwait: HintLadder = [
  'The answer could not be read as an `int`. Where did the exception from `int.Parse` go?',
  'A handler runs on the client’s stack. Only an exception in an async method, or one given to `SetException`, reaches a task.',
  'Let the handler pass on the text, and parse it after the `await`: `return int.Parse(await answer.Task);`.',
];

export default {
  title: 'One event, many callers',
  fileName: 'WarehouseExtensions.cs',
  goals: [
    'Each call makes one query and ends as that query did: with its count, with its own `Error`, or `Canceled`. Queries overlap, other people’s too, and may end before `QueryAsync` returns. None waits for another.',
    'An answer that is not an `int` faults the task. No handler throws into the client.',
    'No call leaves a handler behind, even when `QueryAsync` throws. That exception reaches the caller.',
    'No thread blocks, sleeps or polls for an answer.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'The event says when the answer is in, so nothing has to watch for it.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      allowMilliseconds: 50,
      because: 'The client holds no thread for a query, and its wrapper should not either.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'threw InvalidOperationException' },
  hints: [
    'Step to the second time that the event is raised. Which call does the handler that runs belong to?',
    'Every handler hears every query, for as long as it is subscribed. It has to know its own, and leave when its call ends.',
    'Pass the completion source as `userState`, and return from the handler if `e.UserState` is anything else. Make the method `async`, and unsubscribe in a `finally`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'held back' },
      hints: [
        'Two calls were made at once. How many queries reached the client?',
        'Taking turns does not keep out the rest of the app’s queries, and it makes each call wait for the slowest.',
        'Drop the lock. Pass the completion source as `userState`, and let the handler ignore any other.',
      ],
    },
    { when: { messageIncludes: 'threw FormatException' }, hints: parseAfterTheAwait },
    { when: { messageIncludes: 'threw OverflowException' }, hints: parseAfterTheAwait },
    {
      when: { messageIncludes: 'still subscribed' },
      hints: [
        'List the ways in which a call can end. Does each one pass a `-=`?',
        'If `QueryAsync` throws, no event ever comes, so the handler cannot remove itself. And `-=` needs the same handler, not a second lambda with the same text.',
        'Name the handler. After `+=`, put both `QueryAsync` and the `await` in a `try`, with `-=` in its `finally`.',
      ],
    },
    {
      when: { messageIncludes: 'its own query' },
      hints: [
        'Several queries are out at once. Whose answer arrived first, and who took it?',
        'The event hands back whatever you passed as `userState`, so that a handler can tell whose it is. It has to be unique to the call.',
        'Pass the completion source as `userState`, and begin the handler with `if (e.UserState != answer) return;`.',
      ],
    },
    {
      when: { kind: 'hang' },
      hints: [
        'A task is still pending. Was its handler subscribed at the moment that its answer was raised?',
        'A cached answer is raised inside `QueryAsync`, and someone else’s answer may come before yours.',
        'Subscribe before `QueryAsync`, stay subscribed until your own event comes, and complete the source on every path.',
      ],
    },
    {
      when: { messageIncludes: 'Line ' },
      hints: [
        'What does the waiting line learn that the handler does not know already?',
        'A task needs no thread behind it. The handler can complete it directly.',
        'Complete a `TaskCompletionSource` in the handler, and `await` its task.',
      ],
    },
  ],
} satisfies LabDefinition;
