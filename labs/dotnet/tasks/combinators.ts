import { Deque, INFINITE, machine, type Routine } from '../kernel';
import {
  argumentException,
  arrayOf,
  arrayType,
  type DotnetObject,
  type Eventually,
  required,
  type RuntimeType,
  settle,
} from '../objects';
import { asyncIterable, yieldAsync } from './awaiting/async-iterator';
import { awaitDetached } from './awaiting/awaitable';
import type { TokenObject } from './cancellation/token';
import { DelayTask, waitAsync } from './delay';
import { completedTask, finishedTask, taskFromResult } from './finished-tasks';
import { DONE, faulted, type Outcome, succeeded } from './outcome';
import type { Members } from '../library/overloads';
import { reaction, whenCompleted } from './reactions';
import { promisedBy, type TaskObject, taskType } from './task';
import { tasksIn } from './waiting';
import { TASK_CLASSES } from './task-classes';

type Types = { readonly TResult: RuntimeType } | undefined;

/** Faults outrank cancellation, and cancelled tasks add nothing to them. Null if all succeeded. */
function combinedFailure(tasks: readonly TaskObject[]): Outcome | null {
  const outcomes = tasks.map((task) => task.observe());
  const exceptions = outcomes.flatMap((outcome) => (outcome.kind === 'faulted' ? outcome.exceptions : []));
  return exceptions.length > 0
    ? faulted(exceptions)
    : (outcomes.find(({ kind }) => kind === 'canceled') ?? null);
}

/** Completes, with `conclude` of the tasks in order of completion, on the thread that completes the last. */
export function afterAll(
  api: string,
  tasks: readonly TaskObject[],
  resultType: RuntimeType | null,
  conclude: (finished: readonly TaskObject[]) => Outcome,
): TaskObject {
  const finished = tasks.filter((task) => task.isCompleted);
  if (finished.length === tasks.length) return finishedTask(resultType, conclude(finished));
  const all = promisedBy(
    api,
    resultType,
    () => {
      const heard = new Set(finished);
      return { kind: 'all', of: tasks.filter((task) => !heard.has(task)) };
    },
    TASK_CLASSES.whenAll,
  );
  const listener = reaction(
    api,
    (task) => finished.push(task) === tasks.length && all.complete(conclude(finished)),
  );
  for (const task of tasks) if (!task.isCompleted) task.listen(listener);
  return all;
}

/** With results, exceptions come in argument order; without, in order of completion. */
function* whenAll(source: unknown, types: Types): Routine<TaskObject> {
  const tasks = yield* tasksIn(source);
  if (types) {
    const results = (): Outcome =>
      succeeded(
        arrayOf(
          types.TResult,
          tasks.map((task) => task.resultForAwait()),
        ),
      );
    return afterAll(
      'Task.WhenAll',
      tasks,
      arrayType(types.TResult),
      () => combinedFailure(tasks) ?? results(),
    );
  }
  if (tasks.length <= 1) return tasks[0] ?? completedTask();
  return afterAll('Task.WhenAll', tasks, null, (finished) => combinedFailure(finished) ?? DONE);
}

/** It always succeeds, and leaves the losers running. Among tasks already finished the earliest argument wins. */
export function whenAny(
  tasks: readonly TaskObject[],
  resultType: RuntimeType,
  api = 'Task.WhenAny',
): TaskObject {
  if (tasks.length === 0) throw argumentException('tasks', 'The tasks argument contains no tasks.');
  const finished = tasks.find((task) => task.isCompleted);
  const race = finished
    ? taskFromResult(resultType, finished)
    : promisedBy(
        api,
        resultType,
        () => ({ kind: 'any', of: tasks }),
        tasks.length === 2 ? TASK_CLASSES.whenAnyOfTwo : TASK_CLASSES.whenAny,
      );
  for (const task of tasks) if (task instanceof DelayTask) task.enterRace(race);
  const noteLosers = (): void => {
    for (const task of tasks) if (!task.isCompleted) task.lostRaceAt = machine.now;
  };
  if (finished) {
    noteLosers();
    return race;
  }
  const listener = reaction(api, (winner) => race.complete(succeeded(winner)));
  for (const task of tasks) task.listen(listener);
  race.cleanUpWith(() => {
    for (const task of tasks) task.unlisten(listener);
    noteLosers();
  });
  return race;
}

function* whenAnyOf(source: unknown, types: Types): Routine<TaskObject> {
  return whenAny(yield* tasksIn(source), taskType(types?.TResult ?? null));
}

function whenEither(first: TaskObject | null, second: TaskObject | null, types: Types): TaskObject {
  return whenAny([required(first, 'task1'), required(second, 'task2')], taskType(types?.TResult ?? null));
}

const WHEN_EACH = 'Task.WhenEach';

/** Hands out tasks in the order in which they finish, each once, however many enumerators ask. */
class Finishers {
  private readonly finished = new Deque<TaskObject>();
  private remaining: number;
  private arrival: TaskObject | null = null;

  constructor(private readonly tasks: readonly TaskObject[]) {
    this.remaining = tasks.length;
  }

  arrive(task: TaskObject): Eventually<unknown> {
    this.finished.push(task);
    return this.arrival?.complete(DONE);
  }

  *enumerate(token: TokenObject): Routine {
    machine.enter({ label: WHEN_EACH, role: 'library' });
    while (this.remaining > 0) {
      const task = this.finished.takeOldest();
      if (task) {
        this.remaining--;
        if (yield* yieldAsync(task)) return;
        continue;
      }
      this.arrival = promisedBy(WHEN_EACH, null, () => ({
        kind: 'any',
        of: this.tasks.filter((other) => !other.isCompleted),
      }));
      this.arrival.refusal =
        '`Task.WhenEach` never resumes its consumer on the thread that completed the task.';
      yield* awaitDetached(waitAsync(this.arrival, INFINITE, token, WHEN_EACH));
    }
  }
}

function* whenEach(source: unknown, types: Types): Routine<DotnetObject> {
  const tasks = yield* tasksIn(source);
  const finishers = new Finishers(tasks);
  for (const task of tasks) yield* settle(whenCompleted(task, WHEN_EACH, (done) => finishers.arrive(done)));
  return asyncIterable(taskType(types?.TResult ?? null), WHEN_EACH, (token) => finishers.enumerate(token));
}

export const combinatorMembers: Members = {
  'static Task WhenAll(params Task[] tasks)': whenAll,
  'static Task WhenAll(IEnumerable<Task> tasks)': whenAll,
  'static Task<TResult[]> WhenAll<TResult>(params Task<TResult>[] tasks)': whenAll,
  'static Task<TResult[]> WhenAll<TResult>(IEnumerable<Task<TResult>> tasks)': whenAll,
  'static Task<Task> WhenAny(Task task1, Task task2)': whenEither,
  'static Task<Task> WhenAny(params Task[] tasks)': whenAnyOf,
  'static Task<Task> WhenAny(IEnumerable<Task> tasks)': whenAnyOf,
  'static Task<Task<TResult>> WhenAny<TResult>(Task<TResult> task1, Task<TResult> task2)': whenEither,
  'static Task<Task<TResult>> WhenAny<TResult>(params Task<TResult>[] tasks)': whenAnyOf,
  'static Task<Task<TResult>> WhenAny<TResult>(IEnumerable<Task<TResult>> tasks)': whenAnyOf,
  'static IAsyncEnumerable<Task> WhenEach(params Task[] tasks)': whenEach,
  'static IAsyncEnumerable<Task> WhenEach(IEnumerable<Task> tasks)': whenEach,
  'static IAsyncEnumerable<Task<TResult>> WhenEach<TResult>(params Task<TResult>[] tasks)': whenEach,
  'static IAsyncEnumerable<Task<TResult>> WhenEach<TResult>(IEnumerable<Task<TResult>> tasks)': whenEach,
};
