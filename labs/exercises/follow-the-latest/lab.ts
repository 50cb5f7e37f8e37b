import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Answer for the last key',
  fileName: 'SearchBox.cs',
  goals: [
    'A caller gets the outcome of the latest search, its results or its exception, however many keys are pressed while it waits, which may be for seconds.',
    'A search that was replaced reaches no caller, whether it is cancelled, fails or succeeds anyway.',
    'Each text is searched for once, and a search is cancelled when it is replaced.',
    'No thread blocks, and nothing sleeps or polls.',
  ],
  props: ['UiThread.cs', 'Ending.cs', 'Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'No pause is long enough for every typist, and a search says for itself when it has ended.',
    },
    {
      id: 'waited',
      forbidActivity: ['yield'],
      by: 'direct',
      allowCount: 2000,
      because:
        'Asking again on every turn keeps the thread busy, and a search says for itself when it has ended.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      allowMilliseconds: 25,
      because: 'A caller that is waiting for results should hold no thread.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'A caller was given' },
  hints: [
    'Which task is the first caller waiting for, and which one is in `latest` by the time that it wakes?',
    '`await latest` reads the field once. When that task ends, in any of the three ways, look at the field again, and keep doing so until it has not changed.',
    'In a loop: copy `latest` to a local, `await Task.WhenAny(local)`, and if `latest` is still that task, `return await local`. Keep `Cancel` as the last line of `TextChanged`, since a caller can wake up inside it.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'threw IOException' },
      hints: [
        'The latest search failed. What was its caller told?',
        'How a search ended does not say whether to pass that on. Only whether it is still the latest does.',
        'Once the task that you followed has ended, go round again if it has been replaced, and otherwise `return await` it.',
      ],
    },
    {
      when: { messageIncludes: 'still waiting' },
      hints: [
        'Find the task that the stuck caller holds. Who was meant to complete it?',
        'A caller that wakes inside `Cancel` sees the fields as they are then. One that holds a completion source is stranded if you replace that source.',
        'Store the new search before you cancel the old one, and have each caller loop until the task that it awaited is still `latest`.',
      ],
    },
    {
      when: { messageIncludes: 'but not cancelled' },
      hints: [
        'The callers are content, but what is the server still working on?',
        'Ignoring an old search protects the callers. Cancelling it saves the work. Both are needed.',
        'Keep `previous?.Cancel()` as the last line of `TextChanged`.',
      ],
    },
    {
      when: { code: 'waited' },
      hints: [
        'What wakes a caller now: the search, or the clock?',
        'A caller only has to look at `latest` again when the task that it was following ends.',
        'Replace the delay with `await Task.WhenAny(followed)`, and then compare `followed` with `latest`.',
      ],
    },
    {
      when: { code: 'blocked' },
      hints: [
        'What does each waiting caller hold?',
        'Waiting for a task without throwing needs no thread.',
        'Replace the blocking wait with `await Task.WhenAny(followed)`.',
      ],
    },
  ],
} satisfies LabDefinition;
