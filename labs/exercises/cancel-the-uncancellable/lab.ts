import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Leave nothing on the token',
  fileName: 'Geocoder.cs',
  goals: [
    'A call gives the result of its lookup, or throws the lookup’s own exception. Calls may overlap, and a lookup may take no time or seconds.',
    'Once the token is cancelled, a call throws `OperationCanceledException` without waiting for the lookup.',
    'However a call ends, it leaves nothing registered on the token.',
    'No thread blocks, sleeps or polls.',
  ],
  props: ['Ending.cs', 'Expect.cs'],
  rules: [
    {
      id: 'blocked',
      forbidActivity: ['block', 'spin'],
      by: 'direct',
      allowMilliseconds: 30,
      because: 'A call that is waiting for the SDK should hold no thread.',
    },
    {
      id: 'polled',
      forbidActivity: ['elapsed', 'sleep'],
      by: 'direct',
      because: 'A token can say when it is cancelled, so nothing needs to keep asking it.',
    },
    {
      id: 'left-registered',
      forbidActivity: ['leftRegistration'],
      by: 'anyone',
      because: 'Every call has ended, and the token keeps each callback, and all that it refers to, alive.',
    },
  ],
  starterFails: { kind: 'leak' },
  hints: [
    'The last three calls have ended, and the `shutdown` token was never cancelled. What did each put on the token, and what takes it off again?',
    'A token keeps a callback until its registration is disposed. `Task.Delay` and a linked source register too. The call has to undo that when the lookup wins, even by throwing.',
    'Write `using var registration = token.Register(...)` in `LocateAsync` itself, or replace the whole race with `await lookup.WaitAsync(token)`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'after its token was cancelled' },
      hints: [
        'Step to `Cancel`. Is anything of yours listening to the token at that moment?',
        'Checking the token before or after the lookup does not interrupt the wait, and nor does passing it to `Task.Run`. A registration has to last for as long as the wait does.',
        'Use `await lookup.WaitAsync(token)`, which registers for exactly that long.',
      ],
    },
    {
      when: { code: 'blocked' },
      hints: [
        'Count the threads that the two stuck calls hold.',
        'A blocking wait that takes a token has an awaitable twin.',
        'Use `await lookup.WaitAsync(token)`.',
      ],
    },
    {
      when: { kind: 'hang' },
      hints: [
        'The scenario never got as far as cancelling. What is its thread doing?',
        'A blocking wait keeps the caller’s thread, and that was the thread that would have called `Cancel`.',
        'Use `await lookup.WaitAsync(token)`.',
      ],
    },
    {
      when: { code: 'polled' },
      hints: [
        'What wakes a stuck call now: the cancellation, or the clock?',
        'The starter was right to register a callback. It only had to remove it afterwards.',
        'Use `await lookup.WaitAsync(token)`, or dispose the registration with `using`.',
      ],
    },
    {
      when: { kind: 'expectation' },
      hints: [
        'Compare how the lookup or the token ended with what the caller was told.',
        'There are three endings to pass on: a place, the SDK’s exception unwrapped, and a cancellation.',
        '`return await lookup.WaitAsync(token)` gives all three.',
      ],
    },
  ],
} satisfies LabDefinition;
