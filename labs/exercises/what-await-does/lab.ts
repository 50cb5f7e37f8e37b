import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Wait for three things at once',
  fileName: 'DashboardLoader.cs',
  goals: [
    'The three requests are made once each, and are all under way at the same time.',
    'The dashboard holds their answers. If a request fails, `LoadAsync` fails with that same exception, unwrapped.',
    'No thread blocks, sleeps or polls while they are out.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'A task says when it is done, so nothing has to guess or keep looking.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      allowMilliseconds: 50,
      because: 'The requests overlap, but a thread that only waits could be serving someone else.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'Only 1 of' },
  hints: [
    'Look at where each request begins on the timeline. What was `LoadAsync` waiting for until then?',
    'The call starts a request, and `await` only waits for it. The two need not be on the same line.',
    'Call all three methods first and keep their tasks in variables. Then `await Task.WhenAll(name, orders, points)` and read the results.',
  ],
  hintsByFailure: [
    {
      when: { code: 'blocked' },
      hints: [
        'Find the blocked stretch on the timeline. What work is that thread doing?',
        '`Result`, `Wait` and `WaitAll` keep their thread until the task ends. The requests need no thread in order to overlap.',
        'Call the three methods directly, with no `Task.Run`, and `await Task.WhenAll` of their tasks.',
      ],
    },
    {
      when: { code: 'waited' },
      hints: [
        'What happens on the day that a request takes longer than your pause?',
        '`await` resumes the method as soon as the task has finished, however long that takes.',
        'Remove the pause or loop, and `await Task.WhenAll(name, orders, points)`.',
      ],
    },
    {
      when: { messageIncludes: 'and it needs 3' },
      hints: [
        'Count the requests on the timeline.',
        'Every call sends a new request. A task can be awaited any number of times, and sends nothing.',
        'Call each method once, keep its task in a variable, and await that variable for the result.',
      ],
    },
    {
      when: { messageIncludes: 'A request failed' },
      hints: [
        'The second load has a failing request. Follow its exception.',
        '`await` rethrows a task’s exception, and an async method passes it on to its own caller. `Result` wraps it in an `AggregateException`.',
        'Await all three tasks, with no `catch` around them.',
      ],
    },
  ],
} satisfies LabDefinition;
