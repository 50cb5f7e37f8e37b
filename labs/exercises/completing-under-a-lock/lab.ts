import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Hand out each job once',
  fileName: 'JobQueue.cs',
  goals: [
    'Each job goes to exactly one worker, oldest job first, however many pile up and whichever threads add and take.',
    'Other threads can use the queue while a worker is busy with its job.',
    'A cancelled wait ends as cancelled, and takes no job with it.',
    'Waiting for a job holds no thread, and nothing sleeps or polls.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: '`Add` knows exactly when there is a job, so nothing needs the clock.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      allowMilliseconds: 15,
      because: 'A worker that is waiting for a job should hold no thread.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'twice' },
  hints: [
    'Find the second call of `TakeAsync`. Which thread makes it, and which call of yours has not returned yet?',
    '`TrySetResult` runs the worker before `jobs.Dequeue()`. The thread already holds the lock, so the worker walks straight back in.',
    'Create each waiter with `TaskCreationOptions.RunContinuationsAsynchronously`, or choose the waiter inside the lock and complete it outside.',
  ],
  hintsByFailure: [
    {
      when: { kind: 'deadlock' },
      hints: [
        'The Planner is waiting to use the queue. Who is in its way, and whose code is that thread running?',
        'Tidying the state first stops the repeat, but the worker still runs inside your lock, for as long as it likes.',
        'Create each waiter with `TaskCreationOptions.RunContinuationsAsynchronously`, or leave the lock before you complete it.',
      ],
    },
    {
      when: { messageIncludes: 'was lost' },
      hints: [
        'Follow the job after the cancellation. Who was it offered to, and did they accept?',
        'A waiter can be cancelled at any moment, even just after you have checked. Only the result of `TrySetResult` says whether it took the job.',
        'When `TrySetResult` returns false, offer the job to the next waiter. Keep it in the queue only when none is left.',
      ],
    },
    {
      when: { messageIncludes: 'left waiting' },
      hints: [
        'A job was added and a worker is waiting. Step back to where each of them looked for the other.',
        'Finding no job and joining the waiters must be one step, and so must finding no waiter and storing the job.',
        'Keep both decisions inside the lock. Create each waiter with `TaskCreationOptions.RunContinuationsAsynchronously`.',
      ],
    },
    {
      when: { messageIncludes: 'did not end as cancelled' },
      hints: [
        'What happens to a waiter when its token is cancelled?',
        'The token has to complete the waiter, since no job may ever come.',
        'Keep `token.Register(() => waiter.TrySetCanceled(token))` around the `await`.',
      ],
    },
    {
      when: { code: 'waited' },
      hints: [
        'What wakes the worker now: a job, or the clock?',
        'The waiters were a good design. The trouble is only where their continuations run.',
        'Remove the wait. Create each waiter with `TaskCreationOptions.RunContinuationsAsynchronously`.',
      ],
    },
    {
      when: { code: 'blocked' },
      hints: [
        'Count the threads that a thousand idle workers would hold.',
        'A completion source stands for a waiting worker without using a thread.',
        'Go back to a queue of waiters. Create each waiter with `TaskCreationOptions.RunContinuationsAsynchronously`.',
      ],
    },
  ],
} satisfies LabDefinition;
