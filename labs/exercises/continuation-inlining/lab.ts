import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Give the reader its thread back',
  fileName: 'Connection.cs',
  goals: [
    'Every caller gets the reply to its own command, from whichever thread it sends. Commands overlap, and replies come at any time and in any order.',
    'Replies keep being read, whatever a caller does after its `await`.',
    'No thread blocks, sleeps or polls to pass a reply on. The connection may keep a worker thread or two, but none that waits for each request.',
  ],
  props: ['FakeSocket.cs', 'Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'Waiting only changes who usually gets there first, and it slows every reply.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      laneKinds: ['main', 'pool'],
      allowMilliseconds: 15,
      because: 'A request that is waiting for its reply should hold no thread.',
    },
    {
      // A thread of the connection's own may wait for work, but not for one request.
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      apis: ['Task.Result', 'Task.Wait', 'Task.WaitAny', 'Task.WaitAll', 'GetAwaiter().GetResult()'],
      allowMilliseconds: 15,
      because: 'A request that is waiting for its reply should hold no thread.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      allowThreads: 2,
      allowMilliseconds: 15,
      because:
        'With that, more than two of the connection’s threads sat waiting. An open request should hold none.',
    },
  ],
  starterFails: { kind: 'deadlock' },
  hints: [
    'Look at the Reader lane. Whose code is running there, and which call of yours is it inside?',
    '`SetResult` runs the awaiting caller before it returns. The reader has to complete the task without lending out its thread.',
    'Pass `TaskCreationOptions.RunContinuationsAsynchronously` when you create the completion source. Mind the enum: `TaskContinuationOptions` has a flag of the same name, which compiles and does nothing here.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'held back' },
      hints: [
        'The second caller’s command never reached the server. What was it waiting for?',
        'Each reply carries the id of its command, so that any number of commands can be out at once.',
        'Send at once, keep the reader that matches replies by id, and create each completion source with `TaskCreationOptions.RunContinuationsAsynchronously`.',
      ],
    },
    {
      when: { code: 'waited' },
      hints: [
        'A pause changes when the caller resumes. The trouble is where it resumes.',
        'The task can be told never to run its continuations on the thread that completes it.',
        'Remove the wait, and create the completion source with `TaskCreationOptions.RunContinuationsAsynchronously`.',
      ],
    },
    {
      when: { code: 'blocked' },
      hints: [
        'The reader is free now, but count the threads that a thousand open requests would hold.',
        'Nothing needs to wait for the reply. Only the code after the `await` needs a thread, and only once the reply is in.',
        'Return `reply.Task` itself, and create its source with `TaskCreationOptions.RunContinuationsAsynchronously`.',
      ],
    },
    {
      when: { messageIncludes: 'Two threads read' },
      hints: [
        'A socket is one stream of bytes, so it has one reader.',
        'A spare reader would only last until a second slow caller captured that one too.',
        'Keep one reader, and create each completion source with `TaskCreationOptions.RunContinuationsAsynchronously`.',
      ],
    },
  ],
} satisfies LabDefinition;
