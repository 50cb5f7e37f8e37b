import { block, INFINITE, machine, type Routine, shown, type Waitable, type WaitStyle } from '../kernel';
import { aggregate, argumentException, type ArrayObject, enumerate, required } from '../objects';
import { pumpUntil } from '../threading/ui-thread';
import { CallOrigin } from './awaiting/coroutine';
import { NO_TOKEN, type TokenObject } from './cancellation/token';
import { combinations, type Members, OPTIONAL_TOKEN, namedOverloads, TOKEN } from '../library/overloads';
import { DelegateTask } from './scheduling/delegate-task';
import type { Continuation, TaskObject } from './task';
import { type TimeoutArguments, TIMEOUTS, waitTimeout } from './timeouts';

const RUN_BY_WAITER =
  'A thread that waits for a task which has not started may run it itself, if the scheduler agrees.';

interface Limits {
  readonly timeout: number;
  readonly token: TokenObject;
}

const NO_LIMITS: Limits = { timeout: INFINITE, token: NO_TOKEN };

/** Only a wait that nothing can cut short may run the task itself. */
function* tryToRunHere(task: TaskObject, api: string, { timeout, token }: Limits): Routine {
  if (timeout !== INFINITE || token.canBeCanceled) return;
  if (task instanceof DelegateTask && task.status === 'WaitingToRun') {
    yield shown(api, task.offerInline(true, RUN_BY_WAITER, null));
  }
}

/** Blocks until `needed` of the pending tasks complete. The thread is signalled ahead of their continuations. */
function* blockOn(
  pending: readonly TaskObject[],
  needed: number,
  api: string,
  { timeout, token }: Limits,
  style: WaitStyle = 'task',
): Routine<TaskObject | null> {
  token.throwIfCancellationRequested();
  const { thread } = machine;
  const kind = needed === 1 ? 'any' : 'all';
  const describe = (): string => `${kind} of ${pending.length} tasks`;
  const on: Waitable =
    pending.length === 1 ? pending[0] : { describe, dependence: () => ({ kind, of: pending }) };
  let missing = needed;
  let last = null as TaskObject | null;
  const signal: Continuation = {
    kind: 'direct',
    fire: (completed) => {
      if (--missing !== 0) return;
      last = completed;
      machine.wake(thread, on);
    },
  };
  for (const task of pending) task.listen(signal, 'first');
  const subscription = token.onCancel(() => machine.wake(thread, on));
  const wasWoken = yield* block(on, api, timeout, style);
  subscription.unregister();
  for (const task of pending) task.unlisten(signal);
  if (wasWoken && !last) token.throwIfCancellationRequested();
  return last;
}

/** Gives false if the timeout came first. */
export function* waitForCompletion(task: TaskObject, api: string, limits = NO_LIMITS): Routine<boolean> {
  if (!task.isCompleted) yield* tryToRunHere(task, api, limits);
  return task.isCompleted || (yield* blockOn([task], 1, api, limits)) !== null;
}

/** GetAwaiter().GetResult(). */
export function* waitForResult(task: TaskObject, api: string): Routine<unknown> {
  yield* waitForCompletion(task, api);
  return task.resultForAwait();
}

/** Task<T>.Result. */
export function* blockForResult(task: TaskObject): Routine<unknown> {
  yield* waitForCompletion(task, 'Task.Result');
  return task.resultForWait();
}

/** The main thread's wait for an async Main. */
export function* awaitMain(main: TaskObject | null): Routine<unknown> {
  const task = required(main, 'task');
  if (task.origin instanceof CallOrigin) task.origin.call.isEntryPoint = true;
  if (!task.isCompleted) {
    const { thread } = machine;
    task.listen({ kind: 'direct', fire: () => void machine.wake(thread, task) }, 'first');
    yield* pumpUntil(task, () => task.isCompleted);
  }
  return task.resultForAwait();
}

/** The tasks of a `tasks` argument, copied. */
export function* tasksIn(tasks: unknown): Routine<TaskObject[]> {
  const items = yield* enumerate<TaskObject | null>(required(tasks, 'tasks'));
  if (items.includes(null)) throw argumentException('tasks', 'The tasks argument included a null value.');
  return items as TaskObject[];
}

interface WaitArguments extends TimeoutArguments {
  readonly self: TaskObject;
  readonly tasks: ArrayObject | null;
  readonly cancellationToken?: TokenObject;
}

function limitsOf(named: WaitArguments): Limits {
  return { timeout: waitTimeout(named), token: named.cancellationToken ?? NO_TOKEN };
}

function* wait(named: WaitArguments): Routine<boolean> {
  const { self } = named;
  const limits = limitsOf(named);
  if (!(yield* waitForCompletion(self, 'Task.Wait', limits))) return false;
  if (self.status === 'Canceled') limits.token.throwIfCancellationRequested();
  self.resultForWait();
  return true;
}

/** It offers to run the tasks from last to first, and unlike other waits does not tell the pool that it blocks. */
function* waitAll(named: WaitArguments): Routine<boolean> {
  const tasks = yield* tasksIn(named.tasks);
  const limits = limitsOf(named);
  limits.token.throwIfCancellationRequested();
  for (const task of tasks.toReversed()) yield* tryToRunHere(task, 'Task.WaitAll', limits);
  const pending = tasks.filter((task) => !task.isCompleted);
  if (pending.length > 0 && !(yield* blockOn(pending, pending.length, 'Task.WaitAll', limits, 'blocked')))
    return false;
  const failed = tasks.filter((task) => task.status !== 'RanToCompletion');
  if (failed.length === 0) return true;
  if (failed.every((task) => task.status === 'Canceled')) limits.token.throwIfCancellationRequested();
  for (const task of failed) task.waitedBy = machine.thread.currentTask;
  throw aggregate(failed.flatMap((task) => task.failures()));
}

function* waitAny(named: WaitArguments): Routine<number> {
  const tasks = yield* tasksIn(named.tasks);
  const limits = limitsOf(named);
  limits.token.throwIfCancellationRequested();
  const finished = tasks.findIndex((task) => task.isCompleted);
  if (finished >= 0 || tasks.length === 0) return finished;
  const winner = yield* blockOn(tasks, 1, 'Task.WaitAny', limits);
  return winner ? tasks.indexOf(winner) : -1;
}

const TIMED = [...TIMEOUTS, `int millisecondsTimeout, ${TOKEN}`].map((limits) => `Task[] tasks, ${limits}`);
const UNTIMED = ['params Task[] tasks', `Task[] tasks, ${TOKEN}`];

export const waitingMembers: Members = {
  ...namedOverloads('void Wait', ['', TOKEN], wait),
  ...namedOverloads('bool Wait', combinations(TIMEOUTS, ['', TOKEN]), wait),
  ...namedOverloads(
    'static void WaitAll',
    [...UNTIMED, `IEnumerable<Task> tasks, ${OPTIONAL_TOKEN}`],
    waitAll,
  ),
  ...namedOverloads('static bool WaitAll', TIMED, waitAll),
  ...namedOverloads('static int WaitAny', [...UNTIMED, ...TIMED], waitAny),
};
