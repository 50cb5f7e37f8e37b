import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Let the heartbeat through',
  fileName: 'report.ts',
  goals: [
    'A timer that is due never waits behind more than six pages, which is 60 ms of work.',
    'The result holds every page in order, each rendered once, however many or few there are. If `render` throws, the promise rejects with that error.',
    'The job gives way without dawdling: no pause that it asks for is longer than 5 ms.',
  ],
  props: ['expect.ts', 'chance.ts', 'observe.ts'],
  rules: [
    {
      id: 'slept',
      forbidActivity: ['elapsed'],
      by: 'direct',
      allowMillisecondsEach: 5,
      because:
        'The heartbeat needs only a turn of the event loop. The rest of each sleep just makes the report late.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'heartbeat timer had to wait' },
  hints: [
    'Find the heartbeat in the timers lane. When was it due, and what was on the stack or in the microtask queue until it ran?',
    'A timer runs only when the stack and the microtask queue are both empty. Between pages, wait for something that a later turn of the event loop delivers, and ask for it only once the page before is done.',
    'Import `setImmediate` from `node:timers/promises`, and put `await setImmediate()` inside the loop.',
  ],
  hintsByFailure: [
    {
      when: { code: 'slept' },
      hints: [
        'The heartbeat gets through. What does the thread do for the rest of each sleep?',
        'One turn of the event loop runs every timer that is due, so the length of the pause does not matter.',
        'Replace the sleep with `await setImmediate()`, from `node:timers/promises`.',
      ],
    },
    {
      when: { kind: 'exception' },
      hints: [
        'Look at the stack when `render` throws. Is your function, or its promise, anywhere on it?',
        'A timer’s or an immediate’s callback starts from an empty stack, so nothing catches what it throws.',
        'Call `render` from the async function itself and await the pause, or catch the error in the callback and pass it to `reject`.',
      ],
    },
  ],
} satisfies LabDefinition;
