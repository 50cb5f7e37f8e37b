import { machine, type Routine, shown } from '../../kernel';
import {
  argumentOutOfRange,
  type DelegateObject,
  type Eventually,
  exception,
  invoke,
  required,
  type RuntimeType,
} from '../../objects';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { canceledTask } from '../finished-tasks';
import { ANY_CREATION_OPTION, Creation } from '../options';
import { combinations, joinMembers, type Members, namedOverloads, TOKEN } from '../../library/overloads';
import { type TaskObject, taskType } from '../task';
import { unwrap } from '../unwrap';
import { waitForCompletion } from '../waiting';
import { attachIfAsked, DelegateTask, UNSTARTED } from './delegate-task';
import { currentScheduler, defaultScheduler, type SchedulerObject } from './scheduler';

/** What the constructors, Task.Run and StartNew take between them. */
export interface WorkArguments {
  readonly action?: DelegateObject | null;
  readonly function?: DelegateObject | null;
  readonly state?: unknown;
  readonly cancellationToken?: TokenObject;
  readonly creationOptions?: number;
  readonly types?: { readonly TResult?: RuntimeType };
}

export function checkCreationOptions(options: number): number {
  if (options & ~ANY_CREATION_OPTION) throw argumentOutOfRange('creationOptions');
  return options;
}

function prepare(task: DelegateTask, named: WorkArguments): DelegateTask {
  const { action, state, cancellationToken = NO_TOKEN, creationOptions = Creation.None } = named;
  const delegate =
    action === undefined ? required(named.function ?? null, 'function') : required(action, 'action');
  const body = (): Routine<unknown> => (state === undefined ? invoke(delegate) : invoke(delegate, state));
  task.body = body;
  task.asyncState = state ?? null;
  task.token = cancellationToken;
  task.options = checkCreationOptions(creationOptions);
  attachIfAsked(task);
  return task;
}

export function blankTask(api: string, resultType: RuntimeType | null): DelegateTask {
  return new DelegateTask(api, resultType, () => {});
}

function* startOn(task: DelegateTask, scheduler: SchedulerObject, api: string): Routine<DelegateTask> {
  if (scheduler === defaultScheduler() && !(task.options & Creation.LongRunning))
    machine.note('poolWork', api);
  yield* task.start(scheduler);
  return task;
}

export function startNew(named: WorkArguments, scheduler: SchedulerObject): Routine<DelegateTask> {
  const api = 'Task.Factory.StartNew';
  const task = blankTask(api, named.action === undefined ? (named.types?.TResult ?? null) : null);
  return startOn(prepare(task, named).show(), scheduler, api);
}

/** Task.Run always uses the default scheduler, and lets no child attach. */
function taskToRun(named: WorkArguments, resultType: RuntimeType | null): DelegateTask {
  const task = prepare(blankTask('Task.Run', resultType), named);
  task.options = Creation.DenyChildAttach;
  task.why = '`Task.Run` hands its delegate to the thread pool.';
  return task;
}

function run(named: WorkArguments): Routine<DelegateTask> {
  return startOn(taskToRun(named, named.types?.TResult ?? null).show(), defaultScheduler(), 'Task.Run');
}

function* runAndUnwrap(named: WorkArguments): Routine<TaskObject> {
  const resultType = named.types?.TResult ?? null;
  const outer = taskToRun(named, taskType(resultType));
  if (outer.token.isCancellationRequested) return canceledTask(resultType, outer.token);
  yield* startOn(outer, defaultScheduler(), 'Task.Run');
  if (machine.synchronise()) yield;
  return yield* unwrap(outer, resultType, 'Task.Run');
}

/** Task.Run for the library's own work, which no lab should hold against the learner. */
export function* runOnPool(
  api: string,
  resultType: RuntimeType | null,
  body: () => Eventually<unknown>,
): Routine<TaskObject> {
  const task = new DelegateTask(api, resultType, body).show();
  task.options = Creation.DenyChildAttach;
  task.why = `\`${api}\` does its work on the thread pool.`;
  yield* task.start(defaultScheduler());
  return task;
}

const REFUSALS = {
  Start: ['has completed', 'a promise-style task', 'a continuation task'],
  RunSynchronously: [
    'has already completed',
    'a task not bound to a delegate, such as the task returned from an asynchronous method',
    'a continuation task',
  ],
};

function coldTask(task: TaskObject, member: keyof typeof REFUSALS): DelegateTask {
  const [completed, promise, continuation] = REFUSALS[member];
  const refuse = (what: string): never => {
    throw exception('InvalidOperationException', `${member} may not be called on ${what}.`);
  };
  if (task.isCompleted) return refuse(`a task that ${completed}`);
  if (!(task instanceof DelegateTask)) return refuse(promise);
  if (task.origin !== UNSTARTED) return refuse(continuation);
  return task.isStarted ? refuse('a task that was already started') : task;
}

interface StartArguments {
  readonly self: TaskObject;
  readonly scheduler?: SchedulerObject | null;
}

export function schedulerArgument(scheduler: SchedulerObject | null | undefined): SchedulerObject {
  return scheduler === undefined ? currentScheduler() : required(scheduler, 'scheduler');
}

function* runSynchronously({ self, scheduler }: StartArguments): Routine {
  const api = 'Task.RunSynchronously';
  const task = coldTask(self, 'RunSynchronously');
  const why = '`RunSynchronously` runs the task on the calling thread, if the scheduler agrees.';
  yield shown(api, task.startInline(schedulerArgument(scheduler), why, null));
  yield* waitForCompletion(task, api);
}

export function constructorMembers(delegates: readonly string[]): Members {
  const options = 'TaskCreationOptions creationOptions';
  return namedOverloads(
    'Task',
    combinations(delegates, ['', TOKEN], ['', options]),
    (named: WorkArguments & { readonly self: DelegateTask }) =>
      prepare(named.self, named).show().cancelEagerly(),
  );
}

const WITH_SCHEDULER = ['', 'TaskScheduler scheduler'];

export const startingMembers: Members = joinMembers([
  namedOverloads('static Task Run', combinations(['Action action'], ['', TOKEN]), run),
  namedOverloads(
    'static Task<TResult> Run<TResult>',
    combinations(['Func<TResult> function'], ['', TOKEN]),
    run,
  ),
  namedOverloads('static Task Run', combinations(['Func<Task?> function'], ['', TOKEN]), runAndUnwrap),
  namedOverloads(
    'static Task<TResult> Run<TResult>',
    combinations(['Func<Task<TResult>?> function'], ['', TOKEN]),
    runAndUnwrap,
  ),
  namedOverloads('void Start', WITH_SCHEDULER, ({ self, scheduler }: StartArguments) =>
    startOn(coldTask(self, 'Start'), schedulerArgument(scheduler), 'Task.Start'),
  ),
  namedOverloads('void RunSynchronously', WITH_SCHEDULER, runSynchronously),
]);
