import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Catch the fast reply',
  fileName: 'Login.cs',
  goals: [
    'The login sends Hello, Proof and Ready once each and returns the session, however fast the server replies.',
    'A `Denied` at either step ends it with `UnauthorizedAccessException`. Every `Notice` is ignored.',
    'When it is over, no handler is left on `Received`.',
    'No thread blocks, sleeps or polls for a reply.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'A pause makes the race rarer and every login slower.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      allowMilliseconds: 80,
      because: 'A login that is waiting for the server should hold no thread.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'nobody was listening' },
  hints: [
    'Find the moment when the Reader has the reply. Which line is `SignInAsync` on, and has `+=` run yet?',
    'The server can answer before `Send` returns. At both steps, the listening has to begin before the sending.',
    'Call `WaitForAsync` first and keep its task, then `Send`, then await the task. Or move the `Send` into the helper, just after the `+=`.',
  ],
  hintsByFailure: [
    {
      when: { kind: 'hang' },
      hints: [
        'Which packet is the login waiting for? Has it come already, or was its request never sent?',
        'Calling `WaitForAsync` starts the listening, and awaiting it stops the method. The `Send` belongs between the two, and a `Denied` has to end the wait too.',
        'For each step: `var reply = link.WaitForAsync(kind);`, then `link.Send(...)`, then `await reply`.',
      ],
    },
    {
      when: { messageIncludes: 'The server expected' },
      hints: [
        'Which packet did the login take for the reply?',
        'The server can send a `Notice` at any time, so the next packet is not always the answer.',
        'Complete the wait only for the kind that you asked for, or for `Denied`, and send each packet once.',
      ],
    },
    {
      when: { messageIncludes: 'still subscribed' },
      hints: [
        'Follow each `+=` to its `-=`, in the denied login too.',
        'A wait that never ends never runs its clean-up.',
        'Subscribe just before a `try`, and unsubscribe the same handler in its `finally`.',
      ],
    },
    {
      when: { messageIncludes: 'Line ' },
      hints: [
        'The trouble is the order of two steps, and no amount of waiting fixes an order.',
        '`WaitForAsync` has subscribed by the time that it returns its task. From then on, a reply is kept in the task.',
        'Keep the task from `WaitForAsync`, call `Send`, and then `await` the task.',
      ],
    },
  ],
} satisfies LabDefinition;
