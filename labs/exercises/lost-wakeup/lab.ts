import type { LabDefinition } from '../../checker/lab';
import { noPolling } from '../event-loop-rules';

export default {
  title: 'Let the sender rest',
  fileName: 'outbox.ts',
  goals: [
    'Every message is sent once, in order, whenever it is posted and however many there are. None waits for a delay, or for a later message to push it out.',
    'Only one batch is on its way at a time, which may take seconds. No batch is empty, or changes once it has been handed to `send`.',
    'With nothing to send, the outbox does nothing: no spinning, sleeping or polling, and no timer left running in the background.',
  ],
  props: ['expect.ts', 'chance.ts', 'observe.ts'],
  rules: [
    ...noPolling('Waking by the clock makes messages late, and wakes the process when there are none.'),
    {
      id: 'polled',
      forbidActivity: ['leftTimer'],
      by: 'direct',
      because: 'In a process that stays alive, it wakes the outbox when there is nothing to send.',
    },
  ],
  starterFails: { kind: 'spin' },
  hints: [
    'Step to the end of the first send. What state is the promise from `wait()` in, and what does `await` do with it?',
    'A promise that is fulfilled stays fulfilled, so each turn of the loop only queues a microtask. The signal has to be used up each time round.',
    'Call `this.#hasMessages.reset()` straight after the wait, before you look at the queue.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'could wake the sender' },
      hints: [
        'A message is in the queue and the sender is asleep. Find the `post` of that message, and see what became of its signal.',
        'Messages arrive during any `await`. If one lies between your last look at the queue and clearing the signal, their wake-up is wiped out. Several `set` calls also merge into one.',
        'Wait, reset, and only then take everything in the queue, with no `await` in between.',
      ],
    },
    {
      when: { messageIncludes: 'Two batches' },
      hints: [
        'Who started the second send, and what was the first doing then?',
        'Only one piece of code should call `send`, and it has to wait for each call.',
        'Keep the single loop and its `await this.#send(...)`. Reset the signal straight after the wait.',
      ],
    },
    {
      when: { messageIncludes: 'A batch was changed' },
      hints: [
        'Which array did `send` get, and who else holds it?',
        '`post` goes on pushing to the queue while a batch is on its way, so the batch cannot be the queue itself.',
        'Hand over `this.#queue.splice(0)`, which moves the messages into a new array.',
      ],
    },
    ...[{ code: 'polled' }, { code: 'polling' }, { code: 'interval' }, { kind: 'limit' as const }].map(
      (when) => ({
        when,
        hints: [
          'The timers run again, but what wakes the sender now: a message, or the event loop coming round?',
          '`post` knows exactly when there is work. If the sender cannot miss that signal, it needs no timer.',
          'Remove the timer, and call `this.#hasMessages.reset()` straight after the wait.',
        ] as const,
      }),
    ),
    {
      when: { messageIncludes: 'An empty batch' },
      hints: [
        'What was in the queue when the sender woke?',
        'A wake-up only says that there may be work. An earlier batch can have taken it already.',
        'Keep the check of `this.#queue.length` before each send.',
      ],
    },
    {
      when: { kind: 'hang' },
      hints: [
        'A message was posted, and no send began. Where is the sender?',
        'The loop has to go round for as long as the outbox lives, and each wait has to be one that `post` can end.',
        'Keep `while (true)`, and call `this.#hasMessages.reset()` straight after the wait.',
      ],
    },
  ],
} satisfies LabDefinition;
