import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'One update at a time',
  fileName: 'Wallet.cs',
  goals: [
    'Every deposit and interest payment starts from the balance that the update before it left, even if that one takes seconds or is cancelled part way.',
    'A failed read or write reaches its caller, and later updates still run.',
    'An update that is cancelled while it waits for its turn stops waiting at once, writes nothing and disturbs no other.',
    'No thread blocks, sleeps or polls while it waits.',
  ],
  props: ['Ending.cs', 'Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'The update that finishes knows when it is the next one’s turn. The clock does not.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      allowMilliseconds: 30,
      because: 'A request that is waiting for its turn should hold no thread.',
    },
  ],
  starterFails: { messageIncludes: 'stale balance' },
  hints: [
    'Find two updates on the timeline that read the balance before either has written. What should have kept the second one out? If you have a gate, see who released it.',
    'One turn has to cover every read that an update relies on, and its write. `lock` cannot span an `await`, but a `SemaphoreSlim(1, 1)` can.',
    'Write one private method that awaits `gate.WaitAsync(token)`, then reads, changes and writes in a `try`, and releases in the `finally`. Have both public methods call it.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'SemaphoreFullException' },
      hints: [
        'Count the permits on the timeline. Did every call that released one have one?',
        'A wait that is cancelled takes no permit, but a `finally` around it still gives one back.',
        'Put `await gate.WaitAsync(token)` on the line before `try`, not inside it.',
      ],
    },
    {
      when: { kind: 'deadlock' },
      hints: [
        'An update is waiting for its turn. Whose turn is it now?',
        'A semaphore does not know who holds it, so a holder that asks again waits for itself.',
        'Take the gate once for each public call, and move the shared work into a private method that does not take it again.',
      ],
    },
    {
      when: { kind: 'hang' },
      hints: [
        'Find the last update that took the gate. How did it end?',
        'An exception skips the rest of the method, and a plain `Release` at the bottom with it.',
        'Open a `try` straight after the wait, and call `Release` in its `finally`.',
      ],
    },
    {
      when: { messageIncludes: 'cancelled update' },
      hints: [
        'The cancelled update was still in the queue. Does that wait know about the token?',
        'Passing the token to the store helps only once the update has its turn.',
        'Use `await gate.WaitAsync(token)`, before the `try`, and let its exception out.',
      ],
    },
    {
      when: { messageIncludes: 'The store threw' },
      hints: [
        'What does the caller believe happened to its update?',
        'The gate has to be released after a failure, but the failure is still the caller’s to hear of.',
        'Use `try` and `finally` with no `catch`, and `await` the write.',
      ],
    },
    {
      when: { code: 'blocked' },
      hints: [
        'No update is lost now, but look at what the waiting requests hold.',
        '`Wait`, `Result` and a `lock` around slow work all keep a thread for as long as they wait.',
        'Wait with `await gate.WaitAsync(token)`, and await the store.',
      ],
    },
  ],
} satisfies LabDefinition;
