import type { LabDefinition } from '../../checker/lab';
import { noPolling } from '../event-loop-rules';

export default {
  title: 'Say saved only when it is',
  fileName: 'save-notes.ts',
  goals: [
    'The save resolves with the revision, when every note has been written once and the commit has finished. There may be any number of notes, or none. Writes may overlap or take turns, and one may take seconds.',
    'If a write or the commit fails, the save finishes rolling back and then rejects with that error, or with one that wraps it.',
    '`commit` and `rollback` are called only when no write is running.',
    'No rejection goes unhandled, and nothing sleeps or polls.',
  ],
  props: ['expect.ts', 'chance.ts', 'observe.ts'],
  rules: noPolling('Each write returns a promise that says exactly when it is over.'),
  starterFails: { kind: 'expectation', messageIncludes: 'reported success with 0' },
  hints: [
    'Look at the timers lane when the save reports success. What is still running, and who is waiting for it?',
    'Each call of an async callback returns a promise, and `forEach` throws them away. The save has to wait for every write and see how it ended.',
    'Use `for (const note of notes)` with `await` inside it, so that the waiting happens in `saveNotes` itself.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'had been rolled back' },
      hints: [
        'Follow the failure. Does your `catch` block run, and does it finish before the caller hears?',
        '`return promise` leaves the `try` at once, so a later rejection goes straight to the caller.',
        'Write `return await transaction.commit()`, and keep the `await` on the rollback.',
      ],
    },
    {
      when: { messageIncludes: 'rollback was called while' },
      hints: [
        'One write has failed. What are the others doing when the rollback begins?',
        '`Promise.all` rejects at the first failure. It neither stops the rest nor waits for them.',
        'Write the notes in turn, or await `Promise.allSettled` and then throw the `reason` of one that was rejected.',
      ],
    },
    {
      when: { kind: 'exception' },
      hints: [
        'A write failed. Was anything awaiting that promise at that moment?',
        'A rejection needs a handler by the time the microtasks run out. Meaning to await it later is not enough.',
        'Start each write only when you can await it, or hand them all to `Promise.allSettled` at once.',
      ],
    },
    {
      when: { code: 'polled' },
      hints: [
        'How long can a write take?',
        'No sleep is long enough for a slow disk, and each write already tells you when it is over.',
        'Remove the timer, and await the promises that `write` returns.',
      ],
    },
  ],
} satisfies LabDefinition;
