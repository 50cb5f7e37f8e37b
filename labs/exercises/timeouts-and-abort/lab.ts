import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Stop the work, and the timer',
  fileName: 'with-timeout.ts',
  goals: [
    'Work that ends in time gives the caller its result or its error. Calls may overlap.',
    'When the time is up, and neither before nor later, the work is aborted and the call rejects with an error named `TimeoutError`.',
    'If the caller’s signal aborts, before or during the call, the work is stopped at once and the call rejects with that reason.',
    'Once the call is over, no timer keeps the process alive and no listener is left on the caller’s signal. Nothing polls.',
  ],
  props: ['expect.ts', 'chance.ts', 'observe.ts'],
  rules: [
    {
      id: 'polled',
      forbidActivity: ['elapsed'],
      by: 'direct',
      allowCount: 5,
      because: 'One timer for each call is enough, and a signal says when it has been aborted.',
    },
    {
      id: 'polled',
      forbidActivity: ['repeat'],
      by: 'direct',
      allowCount: 20,
      because: 'Checking on every turn of the event loop keeps a processor busy.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'Nothing told it to stop' },
  hints: [
    'Step to the moment when the time runs out. The caller is told. What is the search told?',
    '`Promise.race` only stops waiting. The search stops when the signal that it was given aborts, so that signal has to abort on a timeout as well as for the caller.',
    'Drop the race, and pass `work` the signal `AbortSignal.any([signal, AbortSignal.timeout(milliseconds)])`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'kept the process alive' },
      hints: [
        'Look at the timers lane after the search that finished in time. What is still there?',
        'A timer knows nothing of the race that it lost. It has to be cleared on success and on failure.',
        'Call `clearTimeout` in a `finally` around `return await`, or use `AbortSignal.timeout`, whose timer keeps nothing alive.',
      ],
    },
    {
      when: { messageIncludes: 'listener was still on' },
      hints: [
        'The caller uses one signal for many calls. What does each call leave on it?',
        '`{ once: true }` removes a listener only if the signal aborts, and most calls end without that.',
        'Call `removeEventListener` in a `finally`, or combine the signals with `AbortSignal.any`.',
      ],
    },
    {
      when: { messageIncludes: 'The caller aborted' },
      hints: [
        'Which signal does the search hold, and what links it to the caller’s?',
        'The caller’s abort and its reason have to reach the work. A signal that has already aborted raises no event.',
        '`AbortSignal.any` covers both cases. By hand, start with `signal.throwIfAborted()` and forward `signal.reason`.',
      ],
    },
    {
      when: { messageIncludes: 'did not reject with' },
      hints: [
        'Compare the error that the caller got with the reason that the search ended.',
        'The work rejects with its own error or with its signal’s reason. `abort()` with no argument makes that an `AbortError`.',
        'Abort with a `TimeoutError` as the reason, as `AbortSignal.timeout` does, and let every rejection through unchanged.',
      ],
    },
    {
      when: { code: 'polled' },
      hints: [
        'How many timers does one call need?',
        'One timer can wait for the whole limit, and the caller’s signal raises an event when it aborts.',
        'Pass `work` the signal `AbortSignal.any([signal, AbortSignal.timeout(milliseconds)])`.',
      ],
    },
  ],
} satisfies LabDefinition;
