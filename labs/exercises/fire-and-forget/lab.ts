import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Survive a failed receipt',
  fileName: 'Checkout.cs',
  goals: [
    '`PlaceOrder` confirms the order without waiting for the mail server, which can take seconds. Each receipt goes to the mailer once, however many pile up.',
    'No failed receipt ends the process or reaches the customer.',
    'Each failure is logged once with its exception, whether the mailer throws at once, fails later or is cancelled.',
    'No thread blocks, sleeps or polls while a receipt is on its way.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'The mailer’s task says when it is done, so nothing needs the clock.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'anyone',
      laneKinds: ['pool', 'thread'],
      allowMilliseconds: 15,
      because: 'A receipt that is on its way should hold no thread.',
    },
  ],
  starterFails: { kind: 'exception' },
  hints: [
    'Which thread is the exception thrown on in the end, and is your `catch` on that thread’s stack?',
    'An `async void` method has no task to hold its exception, so the exception is thrown on the pool. The `catch` has to be inside the method that awaits.',
    'Move the `try` and `catch` around the `await`, in an `async Task` method that logs any exception, and discard that method’s task.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'vanished' },
      hints: [
        'The process lives. Follow each failure, and see which ones reach the log.',
        'A discarded task keeps its exception to itself. A timeout leaves the task cancelled, not faulted, so `OnlyOnFaulted` and `IsFaulted` miss it.',
        'Move the `try` and `catch` around the `await`, in an `async Task` method that logs any exception, and discard that method’s task.',
      ],
    },
    {
      when: { messageIncludes: 'without the exception' },
      hints: [
        'What did the log receive for this receipt?',
        'Support needs the mailer’s own exception. A cancelled task’s `Exception` is null, but awaiting it throws one.',
        'Move the `try` and `catch` around the `await`, in an `async Task` method that logs any exception, and discard that method’s task.',
      ],
    },
    {
      when: { kind: 'hang' },
      hints: [
        'Where is `PlaceOrder` while the mail server is slow?',
        'The customer must not wait, so the code that handles the failure has to run later, after the call has returned.',
        'Move the `try` and `catch` around the `await`, in an `async Task` method that logs any exception, and discard that method’s task.',
      ],
    },
    {
      when: { kind: 'deadlock' },
      hints: [
        'Where is `PlaceOrder` while the mail server is slow?',
        'The customer must not wait, so the code that handles the failure has to run later, after the call has returned.',
        'Move the `try` and `catch` around the `await`, in an `async Task` method that logs any exception, and discard that method’s task.',
      ],
    },
    {
      when: { code: 'blocked' },
      hints: [
        'Count the threads that a slow mail server would hold.',
        '`await` brings the exception to a `catch` just as `Wait` does, and holds no thread meanwhile.',
        'Move the `try` and `catch` around the `await`, in an `async Task` method that logs any exception, and discard that method’s task.',
      ],
    },
  ],
} satisfies LabDefinition;
