import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Catch the broken workers',
  fileName: 'WorkerTests.cs',
  goals: [
    'Your tests pass the correct worker, on every schedule.',
    'Each of the six broken workers fails at least one test, on every schedule.',
    'No test sleeps, polls or waits for a delay.',
  ],
  props: ['TestSuite.cs', 'Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'A test that depends on the clock is slow on every machine, and flaky on a busy one.',
    },
  ],
  scorecard: {
    title: 'Broken workers',
    met: 'Caught',
    unmet: 'Missed',
    items: [
      { name: 'WrongAddress', label: 'Gives the wrong address' },
      { name: 'HidesFailure', label: 'Hides a failure from its caller' },
      { name: 'SavedTooEarly', label: 'Says `Saved` while the save is pending' },
      { name: 'MissesLateFailure', label: 'Stays `Saving` if the failure comes later' },
      { name: 'CancelIsFailure', label: 'Records a cancellation as `Failed`' },
      { name: 'HidesCancel', label: 'Hides a cancellation from its caller' },
    ],
  },
  starterFails: { kind: 'expectation', messageIncludes: 'passed every test' },
  hints: [
    'The contract has four lines. Which of them can a store that has already answered never reach?',
    'Give the fake store the task of a `TaskCompletionSource`. Call `RunAsync` without awaiting it, look at the worker, and only then complete the source.',
    'Write three tests of that shape, ending in `SetResult`, `SetException` and `SetCanceled`. Check `State` while the save is pending, and check both the task and `State` afterwards.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'timed out' },
      hints: [
        'The test is waiting for the worker. What is the worker waiting for?',
        'Only your test can complete the fake save, and it cannot do that while it awaits the worker.',
        'Keep the task from `RunAsync` in a variable, complete the source, and await the variable last.',
      ],
    },
    {
      when: { messageIncludes: 'The correct worker failed' },
      hints: [
        'Compare the assertion that failed with the contract. Is it always true at that moment?',
        'Completing a source does not promise that the worker has resumed by your next line.',
        'After completing the source, await the worker’s task, through `Assert.ThrowsAsync` if it should throw. Check `State` after that.',
      ],
    },
    {
      when: { code: 'waited' },
      hints: [
        'What is the delay standing in for?',
        'A source that nobody has completed is “not yet” for as long as the test needs.',
        'Remove the delay. Complete the source from the test, and await the worker’s task.',
      ],
    },
  ],
} satisfies LabDefinition;
