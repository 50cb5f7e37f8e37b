import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Take the lock back',
  fileName: 'Account.cs',
  goals: [
    'Nothing that a caller locks can hold up the account.',
    'Changes to one account happen one at a time: each is journalled, none is lost, and none overdraws it, even if the journal takes seconds.',
    'Two accounts never wait for each other.',
    'No thread sleeps, spins or sits out a timeout to get its turn.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'A lock that only this account can take needs no retries and no giving up.',
    },
    {
      id: 'spun',
      forbidActivity: ['block'],
      apis: ['SpinLock.Enter'],
      allowMilliseconds: 15,
      because:
        'A spin lock keeps trying for as long as it waits, and a journal write is far too slow for that.',
    },
  ],
  starterFails: { kind: 'deadlock' },
  hints: [
    'Two threads each hold a lock that the other needs. The auditor never calls the account, so how did it get hold of the account’s lock?',
    'Every object that a caller can reach is a lock that a caller can take: the account itself, and the journal that it handed you.',
    'Add `readonly Lock gate = new();` and use it in all three places, the `Balance` getter included.',
  ],
  hintsByFailure: [
    {
      when: { code: 'spun' },
      hints: [
        'How long is the lock held, and what does a waiter do meanwhile?',
        'A spin lock suits a few instructions. An ordinary lock lets its waiters rest until it is free.',
        'Use a plain `lock` on `readonly Lock gate = new();` everywhere.',
      ],
    },
    {
      when: { messageIncludes: 'a different account' },
      hints: [
        'How many accounts are there in this run, and how many locks?',
        'A static field, a `Type` and a string literal each exist once in the whole process.',
        'Give each account a lock of its own: `readonly Lock gate = new();`, without `static`.',
      ],
    },
    {
      when: { code: 'waited' },
      hints: [
        'A timeout turns a deadlock into a delay. Why does the account wait for the auditor at all?',
        'If no caller can take your lock, it is only ever held for the length of one change.',
        'Remove the wait, and use a plain `lock` on `readonly Lock gate = new();` everywhere.',
      ],
    },
    {
      when: { kind: 'expectation' },
      hints: [
        'The deadlock is gone. Follow each change on the timeline: is it journalled, and what keeps the other threads out meanwhile?',
        'A lock keeps out only those who lock the same object, and it has to cover the check, the journal and the new balance together.',
        'Keep the starter’s three `lock` blocks as they were, and point them all at one `readonly Lock gate = new();`.',
      ],
    },
  ],
} satisfies LabDefinition;
