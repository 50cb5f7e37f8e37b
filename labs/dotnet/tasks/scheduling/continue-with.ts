import type { Routine } from '../../kernel';
import {
  argumentOutOfRange,
  type DelegateObject,
  type Eventually,
  invoke,
  required,
  type RuntimeType,
} from '../../objects';
import { ignoringFailure } from '../awaiting/resumption';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { ANY_CREATION_OPTION, Continuing, type StatusName } from '../options';
import { canceled } from '../outcome';
import { combinations, joinMembers, type Members, namedOverloads, TOKEN } from '../../library/overloads';
import type { Continuation, TaskObject } from '../task';
import { attachIfAsked, DelegateTask } from './delegate-task';
import { defaultScheduler, type SchedulerObject } from './scheduler';
import { schedulerArgument } from './starting';

const EXCLUDED_BY: Partial<Record<StatusName, number>> = {
  RanToCompletion: Continuing.NotOnRanToCompletion,
  Faulted: Continuing.NotOnFaulted,
  Canceled: Continuing.NotOnCanceled,
};
export const ANY_FILTER =
  Continuing.NotOnRanToCompletion | Continuing.NotOnFaulted | Continuing.NotOnCanceled;
const ANY_OPTION =
  ANY_CREATION_OPTION | ANY_FILTER | Continuing.LazyCancellation | Continuing.ExecuteSynchronously;
const INLINE_AND_LONG = Continuing.ExecuteSynchronously | Continuing.LongRunning;

function checkOptions(options: number): void {
  const refuse = (message: string | null): never => {
    throw argumentOutOfRange('continuationOptions', message);
  };
  if ((options & INLINE_AND_LONG) === INLINE_AND_LONG) {
    refuse(
      'The specified TaskContinuationOptions combined LongRunning and ExecuteSynchronously.  Synchronous continuations should not be long running.',
    );
  }
  if (options & ~ANY_OPTION) refuse(null);
  if ((options & ANY_FILTER) === ANY_FILTER)
    refuse('The specified TaskContinuationOptions excluded all continuation kinds.');
}

class ContinueWith implements Continuation {
  readonly kind: 'direct' | 'queued';

  constructor(
    readonly task: DelegateTask,
    private readonly options: number,
    private readonly scheduler: SchedulerObject,
  ) {
    this.kind = options & Continuing.ExecuteSynchronously ? 'direct' : 'queued';
  }

  *fire(antecedent: TaskObject, refusal: string | null): Routine {
    const { task, scheduler } = this;
    if (task.isCompleted) return;
    if (this.options & (EXCLUDED_BY[antecedent.status] ?? 0))
      return void (yield* task.complete(canceled(task.token)));
    if (this.kind === 'direct' && refusal === null) {
      const why =
        '`ExecuteSynchronously` asks for the continuation to run on the thread that completes the task.';
      return yield* ignoringFailure(task.startInline(scheduler, why, antecedent.step));
    }
    task.why =
      (this.kind === 'direct' && refusal) ||
      'A continuation is queued to its scheduler, unless it has `ExecuteSynchronously`.';
    yield* ignoringFailure(task.start(scheduler));
  }
}

export interface ContinuationPlan {
  readonly api: string;
  readonly body: () => Eventually<unknown>;
  readonly resultType?: RuntimeType | null;
  readonly options?: number;
  readonly token?: TokenObject;
  readonly scheduler?: SchedulerObject;
  readonly state?: unknown;
}

export function* continueWith(antecedent: TaskObject, plan: ContinuationPlan): Routine<TaskObject> {
  const { api, body, resultType = null, options = Continuing.None, token = NO_TOKEN, state = null } = plan;
  checkOptions(options);
  const task = new DelegateTask(api, resultType, body);
  task.origin = { describe: () => task.describe(), dependence: () => ({ kind: 'all', of: [antecedent] }) };
  task.status = 'WaitingForActivation';
  task.options = options & ANY_CREATION_OPTION;
  task.asyncState = state;
  task.token = token;
  attachIfAsked(task.show());
  const continuation = new ContinueWith(task, options, plan.scheduler ?? defaultScheduler());
  if (token.canBeCanceled && !(options & Continuing.LazyCancellation)) yield* task.cancelEagerly();
  // A finished antecedent cannot refuse inlining, whatever its options.
  if (antecedent.isCompleted) yield* continuation.fire(antecedent, null);
  else if (!task.isCompleted) antecedent.listen(continuation);
  return task;
}

interface ContinueArguments {
  readonly self: TaskObject;
  readonly continuationAction?: DelegateObject | null;
  readonly continuationFunction?: DelegateObject | null;
  readonly state?: unknown;
  readonly cancellationToken?: TokenObject;
  readonly continuationOptions?: number;
  readonly scheduler?: SchedulerObject | null;
  readonly types?: Readonly<Record<string, RuntimeType>>;
}

export function continuationDelegate(
  named: Pick<ContinueArguments, 'continuationAction' | 'continuationFunction'>,
): DelegateObject {
  return named.continuationAction === undefined
    ? required(named.continuationFunction ?? null, 'continuationFunction')
    : required(named.continuationAction, 'continuationAction');
}

const OPTIONS = 'TaskContinuationOptions continuationOptions';
const SCHEDULER = 'TaskScheduler scheduler';
export const CONTINUATION_SETTINGS = ['', TOKEN, OPTIONS, `${TOKEN}, ${OPTIONS}, ${SCHEDULER}`];

/** `antecedent` is the type of the task, and `result` the name of the method's own type parameter. */
export function continueWithMembers(antecedent: string, result: string): Members {
  const code = (named: ContinueArguments): Routine<TaskObject> => {
    const { self, state } = named;
    const delegate = continuationDelegate(named);
    return continueWith(self, {
      api: 'ContinueWith',
      body: () => (state === undefined ? invoke(delegate, self) : invoke(delegate, self, state)),
      resultType: named.continuationFunction ? named.types?.[result] : null,
      options: named.continuationOptions,
      token: named.cancellationToken,
      scheduler: schedulerArgument(named.scheduler),
      state,
    });
  };
  const settings = [...CONTINUATION_SETTINGS, SCHEDULER];
  const actions = [
    `Action<${antecedent}> continuationAction`,
    `Action<${antecedent}, object?> continuationAction, object? state`,
  ];
  const functions = [
    `Func<${antecedent}, ${result}> continuationFunction`,
    `Func<${antecedent}, object?, ${result}> continuationFunction, object? state`,
  ];
  return joinMembers([
    namedOverloads('Task ContinueWith', combinations(actions, settings), code),
    namedOverloads(`Task<${result}> ContinueWith<${result}>`, combinations(functions, settings), code),
  ]);
}
