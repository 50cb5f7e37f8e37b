import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Let the sender rest',
  fileName: 'Outbox.cs',
  goals: [
    'Every message is sent once, in order, off the thread that posted it.',
    '`Post` never waits for a send, however many messages are queued.',
    'With nothing to send, the sender rests until it is signalled: no spinning, sleeping or timeouts.',
    'The sender does not keep the process alive.',
  ],
  props: ['Expect.cs'],
  settings: { longStalls: true },
  rules: [
    {
      id: 'spun',
      forbidActivity: ['spin'],
      allowMilliseconds: 10,
      because: 'The messages went out, but an empty outbox costs a whole processor.',
    },
    {
      id: 'polled',
      forbidActivity: ['sleep', 'elapsed'],
      by: 'direct',
      because: 'Waking by the clock makes messages late, and wakes the thread when there are none.',
    },
  ],
  starterFails: { kind: 'spin' },
  hints: [
    'Step to the end of the first burst. What state is `hasMessages` in, and what does `WaitOne` do then?',
    'A `ManualResetEvent` stays set until somebody resets it. The signal has to be used up each time round the loop.',
    'Use an `AutoResetEvent` and keep the inner loop, or call `Reset` straight after `WaitOne`, before you drain the queue.',
  ],
  hintsByFailure: [
    {
      when: { kind: 'deadlock' },
      hints: [
        'The app is inside `Post`, and the link is down. What is `Post` waiting for?',
        'A send can take any time. A lock that is held during it, or a queue that can fill up, passes that wait on to the app.',
        'Keep the queue unbounded, and call `send` outside any lock that `Post` takes.',
      ],
    },
    {
      when: { kind: 'hang' },
      hints: [
        'A message is in the queue and the sender is asleep. Find the `Set` that belonged to that message, and see what became of it.',
        'A signal says "look", not "here is one message". Several `Set` calls can merge into one, and a late `Reset` wipes out one that nobody has acted on.',
        'Enqueue, then set. In the sender: wait, clear the signal, and only then take messages until the queue is empty.',
      ],
    },
    {
      when: { code: 'polled' },
      hints: [
        'The CPU is quieter, but what wakes the sender now: a message, or the clock?',
        '`Post` knows exactly when there is work. If the sender cannot miss that signal, it needs no timer.',
        'Wait on an `AutoResetEvent` with no timeout, and drain the whole queue each time it wakes.',
      ],
    },
  ],
} satisfies LabDefinition;
