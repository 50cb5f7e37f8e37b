import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Fetch the token once',
  fileName: 'TokenCache.cs',
  goals: [
    'Nothing is fetched until somebody asks. At most one fetch runs at a time, even if it takes seconds, and none after one has succeeded.',
    'When a fetch goes wrong, the call that started it throws that exception. Calls that were waiting may share it or take their own turn.',
    'A fetch that faulted or was cancelled, however quickly or often, is not remembered: a caller who asks again gets a newer one.',
    'No thread blocks, sleeps or polls while it waits.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'The fetch is a task, so callers can await it and need no clock.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      allowMilliseconds: 40,
      because: 'A request that is waiting for the token should hold no thread.',
    },
  ],
  starterFails: { messageIncludes: 'A second fetch' },
  hints: [
    'Stop the timeline where the second fetch starts. What does the cache hold at that moment, and who put it there?',
    'Keep the task, which exists as soon as the fetch starts. Looking at it and replacing it must be one step, or two threads will both replace it.',
    'Under a `lock`, start a fetch if the stored task is null, faulted or cancelled, and return the stored task. There is no need to `await` anything.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'had asked again' },
      hints: [
        'Who started the fetch that followed the failure?',
        'Whether to try again, and when, is the caller’s decision. The cache only has to make a new attempt possible.',
        'Let the exception out, and start a new fetch on the next call.',
      ],
    },
    {
      when: { messageIncludes: 'no fetch threw' },
      hints: [
        'Compare what the fetch threw with what the caller caught. Where did it change?',
        '`Result` wraps a failure in an `AggregateException`, and a timeout of your own replaces it. The caller needs the original.',
        'Return or `await` the stored task itself. In a `catch`, use a bare `throw;`.',
      ],
    },
    {
      when: { messageIncludes: 'the same failure' },
      hints: [
        'A caller asked again and no new fetch began. What state is the stored task in?',
        'A task keeps its outcome for ever, and `IsFaulted` is false for a cancelled one. Clearing the field when the fetch fails can come too late, or, if it fails at once, before the task has been stored.',
        'Decide when the next caller asks: under the `lock`, replace the task if it `IsFaulted` or `IsCanceled`.',
      ],
    },
    {
      when: { messageIncludes: 'only caller heard' },
      hints: [
        'The server was down. How would this caller ever find out?',
        'Whether to try again, and how often, is the caller’s decision. The cache only has to make a new attempt possible.',
        'Let the exception out, and start a new fetch on the next call.',
      ],
    },
    {
      when: { messageIncludes: 'before anybody' },
      hints: [
        'When does a field initialiser run?',
        'Calling an async method starts it. Here the first caller should be the one to do that.',
        'Leave the field null, and start the fetch under a `lock` in `GetTokenAsync`.',
      ],
    },
    {
      when: { code: 'blocked' },
      hints: [
        'There is one fetch now. What do the other callers hold while it runs?',
        'The lock needs to cover starting the fetch, not waiting for it.',
        'Store the `Task<string>` under the lock and return it, without `Result` or `Wait`.',
      ],
    },
  ],
} satisfies LabDefinition;
