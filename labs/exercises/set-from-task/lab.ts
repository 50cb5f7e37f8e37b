import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Make the ticket end as the job did',
  fileName: 'Outbox.cs',
  goals: [
    'A ticket ends in the same state as its job’s task: with its result, with all of its exceptions and no extra wrapping, or canceled.',
    'A job that throws instead of returning a task faults its own ticket, whatever it throws, and no other.',
    '`FlushAsync` runs each waiting job once, one at a time and in order, and succeeds when the last has ended.',
    'No thread blocks, sleeps or polls.',
  ],
  props: ['Ending.cs', 'Expect.cs'],
  rules: [
    {
      id: 'polled',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'A task can be awaited, so there is no need to guess when it has ended.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'anyone',
      allowMilliseconds: 15,
      because: 'Waiting for a job should hold no thread.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'holds 1' },
  hints: [
    'The job’s task holds the whole outcome. How much of it gets through `await` and into the `catch`?',
    '`await` throws one exception, and a cancellation looks like any other. Wait for the task without throwing, and then copy from the task itself.',
    'Keep the task in a variable, `await Task.WhenAny(work)`, and call `ticket.SetFromTask(work)`. Leave the `catch` for a job that throws at once.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'holds 1: AggregateException' },
      hints: [
        'The ticket holds one exception, and the job’s exceptions are inside that one.',
        '`task.Exception` is a wrapper, and a faulted task wraps whatever it is given once more.',
        'Pass `work.Exception.InnerExceptions` to `SetException`, or let `SetFromTask` do the copy.',
      ],
    },
    {
      when: { messageIncludes: 'still running' },
      hints: [
        'What does `FlushAsync` wait for before it starts the next job?',
        '`SetFromTask` does not wait. Given an unfinished task, it throws `ArgumentException`.',
        'Put `await Task.WhenAny(work)` between starting the job and copying its outcome.',
      ],
    },
    {
      when: { messageIncludes: 'but its ticket is' },
      hints: [
        'A task ends in one of three states. Follow each of them through your code.',
        'The type of the exception does not tell you the state: a task can be faulted with an `OperationCanceledException`. Ask the task.',
        'Once the job’s task has ended, `ticket.SetFromTask(work)` copies its state along with what it holds.',
      ],
    },
    {
      when: { messageIncludes: 'FlushAsync ended with' },
      hints: [
        'One job’s failure reached `FlushAsync`, and the jobs behind it never ran.',
        'A job can fail in two places: in the call that should return its task, and in that task.',
        'Keep a `try` around `job()`, and wait for its task with `await Task.WhenAny(work)`, which never throws.',
      ],
    },
  ],
} satisfies LabDefinition;
