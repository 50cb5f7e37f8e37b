import { type Dependence, INFINITE, type Routine, shown, SignalHistory } from '../../kernel';
import {
  caught,
  type DelegateObject,
  delegateOf,
  invoke,
  libraryType,
  required,
  type RuntimeType,
} from '../../objects';
import { Creation } from '../options';
import { type Outcome, succeeded, thrownOutcome } from '../outcome';
import {
  combinations,
  joinMembers,
  type Members,
  namedOverloads,
  typeParameters,
} from '../../library/overloads';
import { attachIfAsked, DelegateTask } from '../scheduling/delegate-task';
import type { SchedulerObject } from '../scheduling/scheduler';
import { schedulerArgument } from '../scheduling/starting';
import { promisedBy, type TaskObject } from '../task';
import { ASYNC_WAIT_HANDLE, COMPLETED_SYNCHRONOUSLY, IS_COMPLETED } from './async-result';
import { whenSignalled } from './wait-handles';

const API = 'FromAsync';
const CALLBACK = libraryType('AsyncCallback');

interface FromAsyncArguments {
  readonly beginMethod: DelegateObject | null;
  readonly endMethod: DelegateObject | null;
  readonly asyncResult: unknown;
  readonly arg1?: unknown;
  readonly arg2?: unknown;
  readonly arg3?: unknown;
  readonly state?: unknown;
  readonly creationOptions?: number;
  readonly scheduler?: SchedulerObject | null;
  readonly types?: { readonly TResult?: RuntimeType };
}

function promiseFor(named: FromAsyncArguments, dependence: () => Dependence): TaskObject {
  const task = promisedBy(API, named.types?.TResult ?? null, dependence);
  task.asyncState = named.state ?? null;
  task.options = named.creationOptions ?? Creation.None;
  attachIfAsked(task);
  return task;
}

/** Any OperationCanceledException from End cancels the task. */
function* end(endMethod: DelegateObject, asyncResult: unknown, task: TaskObject): Routine {
  let outcome: Outcome;
  try {
    outcome = succeeded((yield* invoke(endMethod, asyncResult)) ?? null);
  } catch (thrown) {
    outcome = thrownOutcome(caught(thrown));
  }
  yield shown(API, task.complete(outcome), true);
}

function* endIfAsynchronous(
  endMethod: DelegateObject,
  asyncResult: unknown,
  task: TaskObject,
  history: SignalHistory,
): Routine {
  if (yield* COMPLETED_SYNCHRONOUSLY.call(asyncResult)) return;
  history.released('AsyncCallback');
  yield* end(endMethod, asyncResult, task);
}

/** End runs in the callback, or here if the operation says that it completed synchronously. */
export function* fromBegin(named: FromAsyncArguments): Routine<TaskObject> {
  const beginMethod = required(named.beginMethod, 'beginMethod');
  const endMethod = required(named.endMethod, 'endMethod');
  const history = new SignalHistory('source');
  const task = promiseFor(named, () => ({ kind: 'signal', history }));
  const calledBack = (asyncResult: unknown): Routine =>
    endIfAsynchronous(endMethod, asyncResult, task, history);
  const args = [named.arg1, named.arg2, named.arg3].filter((argument) => argument !== undefined);
  const asyncResult = yield* invoke(beginMethod, ...args, delegateOf(CALLBACK, calledBack, API), named.state);
  if (yield* COMPLETED_SYNCHRONOUSLY.call(asyncResult)) yield* end(endMethod, asyncResult, task);
  return task;
}

/** With no callback to give, it has to watch the operation's wait handle. */
function* fromResult(named: FromAsyncArguments): Routine<TaskObject> {
  const asyncResult = required(named.asyncResult, 'asyncResult');
  const endMethod = required(named.endMethod, 'endMethod');
  const scheduler = schedulerArgument(named.scheduler);
  const ending: DelegateTask = new DelegateTask(API, null, () => end(endMethod, asyncResult, task));
  const handle = (yield* IS_COMPLETED.call(asyncResult)) ? null : yield* ASYNC_WAIT_HANDLE.call(asyncResult);
  const task = promiseFor(named, () => ({
    kind: 'all',
    of: [handle && !ending.isStarted ? handle : ending],
  }));
  const startEnding = (): Routine =>
    ending.startInline(scheduler, '`FromAsync` calls End as soon as the operation is over.', null);
  if (handle) whenSignalled(API, handle, INFINITE, startEnding);
  else yield* startEnding();
  return task;
}

const CREATION = 'TaskCreationOptions creationOptions';

function membersFor(hasResult: boolean, ownsResult: boolean): Members {
  const returned = hasResult ? 'Task<TResult>' : 'Task';
  const endMethod = `${hasResult ? 'Func<IAsyncResult, TResult>' : 'Action<IAsyncResult>'} endMethod`;
  const head = (names: readonly string[]): string =>
    `${returned} FromAsync${typeParameters(...names, ownsResult && 'TResult')}`;
  const fromBegins = [0, 1, 2, 3].map((count) => {
    const names = Array.from({ length: count }, (_, index) => `TArg${index + 1}`);
    const beginMethod = `Func<${[...names, 'AsyncCallback', 'object?', 'IAsyncResult'].join(', ')}> beginMethod`;
    const leading = [
      beginMethod,
      endMethod,
      ...names.map((name, index) => `${name} arg${index + 1}`),
      'object? state',
    ];
    return namedOverloads(head(names), combinations([leading.join(', ')], ['', CREATION]), fromBegin);
  });
  const settings = ['', CREATION, `${CREATION}, TaskScheduler scheduler`];
  return joinMembers([
    ...fromBegins,
    namedOverloads(head([]), combinations([`IAsyncResult asyncResult, ${endMethod}`], settings), fromResult),
  ]);
}

export function fromAsyncMembers(isGenericFactory: boolean): Members {
  return isGenericFactory
    ? membersFor(true, false)
    : joinMembers([membersFor(false, false), membersFor(true, true)]);
}
