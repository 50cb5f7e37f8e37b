import type { LabDefinition } from '../../checker/lab';
import { noPolling } from '../event-loop-rules';

export default {
  title: 'Hear the answer, and leave nothing behind',
  fileName: 'position.ts',
  goals: [
    'Each call asks the GPS once, and calls may overlap. It resolves with the position or rejects with the error, however soon or late that comes.',
    'If the signal aborts, the promise rejects with its `reason`, or with an error whose `cause` is that. If it has already aborted, the GPS is not asked.',
    'However the call ends, it leaves no listener on the GPS or the signal, and removes nobody else’s.',
    'Nothing sleeps or polls.',
  ],
  props: ['expect.ts', 'chance.ts', 'observe.ts'],
  rules: noPolling('The events say when the call is over, so it needs no clock.'),
  starterFails: { kind: 'expectation', messageIncludes: 'missed it' },
  hints: [
    'Find the moment when the GPS raises `position`. Who is listening then?',
    'An emitter keeps nothing for latecomers, and this one can answer before `locate` returns. The listeners have to be there from before the call until the promise settles.',
    'Add the listeners first, and call `gps.locate()` after them. If you remove them in a `finally`, write `return await`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'is still attached' },
      hints: [
        'The call adds three listeners. How many of them fire, and what removes the others?',
        '`once` removes a listener only when its own event comes. Every ending has to remove all three, and each needs the very function that was added.',
        'Make the function async, and put `return await promise` in a `try` whose `finally` calls `off` twice and `removeEventListener` once. Or let `once` from `node:events` do it.',
      ],
    },
    {
      when: { messageIncludes: 'already aborted' },
      hints: [
        'In that call, the signal was aborted before you saw it. Will it raise `abort` again?',
        'A signal fires once. After that, only `signal.aborted` says that it happened.',
        'Start an async function with `signal.throwIfAborted()`, before you add listeners or call `locate`.',
      ],
    },
    {
      when: { messageIncludes: 'own listener was removed' },
      hints: [
        'Who else listens to this GPS, and to the signal?',
        '`removeAllListeners` cannot tell your listeners from theirs.',
        'Keep each listener in a variable, and pass that to `off`.',
      ],
    },
    {
      when: { messageIncludes: 'did not reject' },
      hints: [
        'Find the error or the abort on the timeline. What does your promise do next?',
        'The caller has to be able to tell a failure from a position, and to see why it failed.',
        'Pass `reject` as the `error` listener, and call `reject(signal.reason)` on `abort`.',
      ],
    },
    {
      when: { kind: 'exception' },
      hints: [
        'Who threw, and was there a promise to carry the error?',
        'An `error` event with no listener is thrown by `emit`. A function that is not async throws at its caller, in place of rejecting.',
        'Make the function async, and listen for `error` before you call `locate`.',
      ],
    },
    {
      when: { code: 'polled' },
      hints: [
        'What is the delay there to prevent?',
        'The listeners only have to be added before `locate` is called, and that takes no time.',
        'Add the listeners, and call `gps.locate()` on the next line.',
      ],
    },
  ],
} satisfies LabDefinition;
