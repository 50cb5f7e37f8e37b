import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Wait for every subscriber',
  fileName: 'OrderDesk.cs',
  goals: [
    'Subscribers run one at a time, in the order that they subscribed, and `PlaceAsync` ends after the last. There may be none or many, and one may take seconds.',
    'Every subscriber runs, even if an earlier one failed. Any exception is a failure, `OperationCanceledException` included.',
    'If any failed, even just one, `PlaceAsync` throws one `AggregateException` that holds all their exceptions.',
    'No thread blocks, sleeps or polls.',
  ],
  props: ['Ending.cs', 'Expect.cs'],
  rules: [
    {
      id: 'blocked',
      forbidActivity: ['block', 'spin'],
      by: 'direct',
      allowMilliseconds: 25,
      because: 'Each subscriber returns a task so that no thread has to wait for it.',
    },
    {
      id: 'waited',
      forbidActivity: ['yield'],
      by: 'direct',
      allowCount: 200,
      because: 'A subscriber’s task says when it has finished, so nothing needs to keep asking it.',
    },
    {
      id: 'waited',
      forbidActivity: ['elapsed', 'sleep'],
      by: 'direct',
      because: 'A subscriber’s task says when it has finished. The clock can only guess.',
    },
  ],
  starterFails: { messageIncludes: 'each run in turn' },
  hints: [
    'There are three subscribers. How many of their tasks does `PlaceAsync` await, and what happens to the rest when one throws?',
    'Take the delegate apart with `GetInvocationList`, and finish with each handler before you call the next. A handler can throw any exception, from the call itself as well as from its task.',
    'Loop over the list with `await handler(this, order)` inside a `try`, collect what you catch, and throw an `AggregateException` after the loop. `Placed.InvokeAsync(this, order)` does just that.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'No subscriber failed' },
      hints: [
        'Nothing went wrong with this order, so where did the exception come from?',
        'An event with no subscribers is null, and one order’s failures should not outlive its call.',
        'Loop over `Placed?.GetInvocationList() ?? []`, keep the failures in a local list, and throw only if it has any.',
      ],
    },
    {
      when: { messageIncludes: 'AggregateException' },
      hints: [
        'The subscribers take turns now. Compare what they threw with what the caller caught.',
        '`await` throws only the first of a task’s exceptions, so the aggregate has to be one that you throw yourself. A cancellation belongs in it too.',
        'Add each exception to a local list, and after the loop `throw new AggregateException(failures)` if there are any.',
      ],
    },
    {
      when: { code: 'blocked' },
      hints: [
        'The order is right, but what is the caller’s thread doing during each turn?',
        'An `await` in a loop takes turns just as well as a blocking wait does.',
        'Write `await handler(this, order)` inside the `try`.',
      ],
    },
    {
      when: { code: 'waited' },
      hints: [
        'What tells you that a subscriber has finished?',
        'Each handler returns a task that ends exactly when it does.',
        'Remove the pause, and write `await handler(this, order)` inside the `try`.',
      ],
    },
  ],
} satisfies LabDefinition;
