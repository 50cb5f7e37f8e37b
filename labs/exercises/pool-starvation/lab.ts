import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Leave the pool to the requests',
  fileName: 'Importer.cs',
  goals: [
    'No pool thread blocks, so a request never waits for one. A bigger pool does not count.',
    'However many partitions there are, each one’s messages are saved as they arrive, one at a time and in order. A save can take seconds.',
    '`RunAsync` returns at once. Its task ends when every partition is closed and saved, and fails with the exception of any save that fails.',
    'Nothing sleeps or polls.',
  ],
  props: ['Expect.cs'],
  settings: { processors: 2 },
  rules: [
    {
      id: 'starved',
      forbidWarning: 'starvation',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'anyone',
      laneKinds: ['pool'],
      allowMilliseconds: 15,
      because: 'Every request needs those threads, and the next partition would take one more.',
    },
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'A pause makes messages late, and frees no thread.',
    },
  ],
  starterFails: { kind: 'starvation' },
  hints: [
    'Look at the pool lanes while work sits in the queue. What is each thread doing?',
    '`Receive` has to block some thread, so give it one that is not the pool’s. Then check where the loop is after its first `await`.',
    'Start each loop with `Task.Factory.StartNew` and `TaskCreationOptions.LongRunning`, and make the loop synchronous: on its own thread it may block on `SaveAsync`.',
  ],
  hintsByFailure: [
    {
      when: { code: 'blocked' },
      hints: [
        'Nothing queued for long this time, but look at which threads are blocked.',
        'A pool thread that waits is lost to every request. Blocking belongs on a thread that you started for it, and an `await` leaves that thread.',
        'Start each loop with `Task.Factory.StartNew` and `TaskCreationOptions.LongRunning`, and make the loop synchronous: on its own thread it may block on `SaveAsync`.',
      ],
    },
    {
      when: { messageIncludes: 'import ended' },
      hints: [
        'Which task does `RunAsync` return, and when does that task end?',
        'With an async delegate, `StartNew` gives a task that ends at the first `await`. The dedicated thread ends there too.',
        'Start each loop with `Task.Factory.StartNew` and `TaskCreationOptions.LongRunning`, and make the loop synchronous: on its own thread it may block on `SaveAsync`.',
      ],
    },
    {
      when: { messageIncludes: 'lay unsaved' },
      hints: [
        'One partition has a message. Is any thread receiving from it?',
        'A thread blocked in one partition’s `Receive` cannot serve another, so each needs its own.',
        'Start each loop with `Task.Factory.StartNew` and `TaskCreationOptions.LongRunning`, and make the loop synchronous: on its own thread it may block on `SaveAsync`.',
      ],
    },
    {
      when: { messageIncludes: 'out of turn' },
      hints: [
        'Two saves from one partition overlap. What waits for the first?',
        'The loop must not start a save until the one before it has ended.',
        'On a dedicated thread, call `store.SaveAsync(message).GetAwaiter().GetResult()`.',
      ],
    },
    {
      when: { messageIncludes: 'save failed' },
      hints: [
        'Follow the `IOException`. Where does it stop?',
        'The caller only learns of a failure through the task that `RunAsync` returned.',
        'Let the exception leave the loop, and return `Task.WhenAll` of the loops’ tasks.',
      ],
    },
    {
      when: { kind: 'exception' },
      hints: [
        'A save failed. What was there to catch the exception on that thread?',
        'An exception that leaves a plain `Thread` ends the process. A task would have stored it.',
        'Use a `LongRunning` task, or catch the exception and pass it to a `TaskCompletionSource`.',
      ],
    },
  ],
} satisfies LabDefinition;
