import type { LabDefinition } from '../../checker/lab';
import { NO_TIMER_LEFT, noPolling } from '../event-loop-rules';

export default {
  title: 'Load each profile once',
  fileName: 'profile-cache.ts',
  goals: [
    'Callers who ask for the same user share one `loadProfile`, and a profile that has loaded is never loaded again.',
    'If the token or the load fails, the caller gets that error, and the very next call tries afresh.',
    'One user’s load never waits for another’s, however many there are. A load may take seconds.',
    'Nothing sleeps or polls, and a finished load leaves no timer running.',
  ],
  props: ['expect.ts', 'chance.ts', 'observe.ts'],
  rules: [
    ...noPolling('A caller can wait on the load itself, which says exactly when it is over.'),
    NO_TIMER_LEFT,
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'A second load' },
  hints: [
    'Step to the second call to `get`. What is in the map, and where is the first call?',
    'There is an `await` between looking in the map and writing to it. The entry has to be there before `get` first leaves the stack.',
    'Move both steps into an async `#load(user)`. In `get`, call it without `await` and put its promise in the map at once.',
  ],
  hintsByFailure: [
    {
      when: { code: 'left-running' },
      hints: [
        'Find the timer that is still in the timers lane at the end. What is it for?',
        '`unref` lets the process exit, but the timer goes on. A profile that has loaded is kept for good, so it needs no expiry.',
        'Remove the timer, or call `clearTimeout` in a `finally`.',
      ],
    },
    {
      when: { messageIncludes: 'same old failure' },
      hints: [
        'The service has recovered. What is in the map when the next call looks?',
        'A rejected promise stays rejected. It has to leave the map before any caller hears of the failure.',
        'Straight after you store the promise, add `profile.catch(() => this.#profiles.delete(user))`.',
      ],
    },
    {
      when: { messageIncludes: 'was loaded again' },
      hints: [
        'That profile had been loaded. What took it out of the map?',
        'Only a failure should be forgotten, and only for the user whose load failed.',
        'Call `delete(user)` from a `catch`, not from a `finally`.',
      ],
    },
    {
      when: { messageIncludes: 'no load of that profile began' },
      hints: [
        'What was that call waiting for: a timer, or another user’s load?',
        'One lock or queue for the whole cache makes every user wait for the slowest.',
        'Drop the lock or the delay. A promise in the map for each user already makes that user’s callers wait, and nobody else.',
      ],
    },
    {
      when: { messageIncludes: 'did not get the error' },
      hints: [
        'Follow the error. Which promise do the callers hold, and what does it settle with?',
        'A `catch` that returns turns a failure into a success. Callers need the rejection, and can decide whether to retry.',
        'Store and return the original promise, and hang the `catch` that deletes it on the side.',
      ],
    },
    {
      when: { kind: 'exception' },
      hints: [
        'Which promise was rejected with nobody listening? Find the line that made it.',
        '`catch` and `finally` each return a new promise. If that one rejects too, somebody has to handle it.',
        'Either store and return the promise that `catch` gives you, or do not rethrow in a `catch` whose result you drop.',
      ],
    },
    {
      when: { code: 'polled' },
      hints: [
        'What is the second caller waiting for, and how does it find out?',
        'The first caller has a promise that settles exactly when the load is over. Others can await that same promise.',
        'Put the promise of both steps in the map before the first `await`, and return it to every caller.',
      ],
    },
  ],
} satisfies LabDefinition;
