import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Keep the session open for its query',
  fileName: 'OrderStore.cs',
  goals: [
    'Each lookup gives its order’s status, and its session stays open until the query has ended, which can take seconds.',
    'The session is closed by the time the returned task ends, whether the query succeeds, fails or is cancelled.',
    'Every failure, even one from `Open`, arrives through the task with its own exception. The call itself never throws.',
    'No thread blocks, sleeps or polls while a query runs.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'The clock cannot know when a query ends. Its task does.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      allowMilliseconds: 15,
      because: 'A query that is under way should hold no thread.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'disposed while' },
  hints: [
    'Compare the time of “Session closed” with the time at which the query gets its answer.',
    '`using` disposes when the method returns, and this method returns as soon as the query has started.',
    'Make the method `async`, keep the `using`, and write `return await session.ReadStatusAsync(orderId);`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'open.' },
      hints: [
        'The lookup has ended. Has `Dispose` run yet, and would it if the query failed?',
        'Closing has to come after the query and before the returned task ends, on every path. A `using` around an `await` does that.',
        'Make the method `async`, keep the `using`, and write `return await session.ReadStatusAsync(orderId);`.',
      ],
    },
    {
      when: { messageIncludes: 'at its caller' },
      hints: [
        'Where does the exception from `Open` go?',
        'Only an `async` method puts its exceptions in its task. A plain method throws them at the caller.',
        'Make the method `async`, keep the `using`, and write `return await session.ReadStatusAsync(orderId);`.',
      ],
    },
    {
      when: { messageIncludes: 'did not fail' },
      hints: [
        'Follow the exception. Where does it stop?',
        'The caller needs to see the failure itself. `using` closes the session without catching anything.',
        'Make the method `async`, keep the `using`, and write `return await session.ReadStatusAsync(orderId);`.',
      ],
    },
    {
      when: { code: 'blocked' },
      hints: [
        'The session lives long enough now. What is the thread doing meanwhile?',
        'The method has to stay unfinished during the query, but it needs no thread for that.',
        'Make the method `async`, keep the `using`, and write `return await session.ReadStatusAsync(orderId);`.',
      ],
    },
    {
      when: { code: 'waited' },
      hints: [
        'How long would be long enough on a slow database?',
        'The query’s task says exactly when the session is free.',
        'Make the method `async`, keep the `using`, and write `return await session.ReadStatusAsync(orderId);`.',
      ],
    },
  ],
} satisfies LabDefinition;
