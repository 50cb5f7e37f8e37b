import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Finish when the uploads do',
  fileName: 'ThumbnailBatch.cs',
  goals: [
    'The batch ends only when every upload has ended, even if one fails early or takes seconds.',
    'If an upload fails, the batch fails with its exception.',
    'Photos are rendered off the caller’s thread, and all the uploads run at once, however many there are.',
    'No thread blocks, sleeps or polls while the uploads run.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'The clock cannot know when an upload ends. Its task does.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'anyone',
      laneKinds: ['pool', 'thread'],
      allowMilliseconds: 15,
      because: 'An upload that is under way should hold no thread.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'still running' },
  hints: [
    'Step to the moment when the batch ends. Which tasks have finished, and which have not?',
    'An async lambda returns a task at its first `await`. `StartNew` takes that for the result, so it gives you a `Task<Task>`, and the outer one is done.',
    'Start each job with `Task.Run`, which waits for the task that the lambda returns, and await `Task.WhenAll` of them all.',
  ],
  hintsByFailure: [
    {
      when: { code: 'blocked' },
      hints: [
        'The batch is honest now. What are the pool’s threads doing during the uploads?',
        'The upload already is a task. The job only has to end when that task does.',
        'Start each job with `Task.Run`, which waits for the task that the lambda returns, and await `Task.WhenAll` of them all.',
      ],
    },
    {
      when: { code: 'waited' },
      hints: [
        'How long would be long enough on a slow network?',
        'Each upload has a task that says exactly when it ends. The batch has to be joined to those.',
        'Start each job with `Task.Run`, which waits for the task that the lambda returns, and await `Task.WhenAll` of them all.',
      ],
    },
    {
      when: { messageIncludes: 'never all under way' },
      hints: [
        'When does the last upload start, and what is it waiting for?',
        'Start every job before you wait for any of them. `Parallel.ForEachAsync` runs only one for each processor unless told otherwise.',
        'Start each job with `Task.Run`, which waits for the task that the lambda returns, and await `Task.WhenAll` of them all.',
      ],
    },
    {
      when: { messageIncludes: "caller's thread" },
      hints: [
        'Which lane does `Render` run in?',
        'An async method runs on its caller’s thread until it first suspends, so heavy work has to be sent to the pool.',
        'Start each job with `Task.Run`, which waits for the task that the lambda returns, and await `Task.WhenAll` of them all.',
      ],
    },
    {
      when: { messageIncludes: 'did not fail' },
      hints: [
        'Follow the upload’s exception. Which task holds it, and who awaits that task?',
        'A failure travels only along tasks that are awaited or unwrapped, and a `catch` or `ContinueWith` can drop it.',
        'Start each job with `Task.Run`, which waits for the task that the lambda returns, and await `Task.WhenAll` of them all.',
      ],
    },
  ],
} satisfies LabDefinition;
