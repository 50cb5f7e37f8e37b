import type { Eventually } from '../objects';
import { queueCallback } from './pool-callbacks';
import type { Continuation, TaskObject } from './task';

/** How a combinator hears of a task: on the completing thread, or on the pool if inlining is refused. */
export function reaction(api: string, react: (completed: TaskObject) => Eventually<unknown>): Continuation {
  return {
    kind: 'direct',
    fire(completed, refusal): Eventually<void> {
      if (refusal === null) return react(completed) as Eventually<void>;
      queueCallback(api, refusal, () => react(completed), 'local');
    },
  };
}

/** Reacts now if the task has completed, and otherwise when it does. */
export function whenCompleted(
  task: TaskObject,
  api: string,
  react: (completed: TaskObject) => Eventually<unknown>,
): Eventually<unknown> {
  return task.isCompleted ? react(task) : task.listen(reaction(api, react));
}
