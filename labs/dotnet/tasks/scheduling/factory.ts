import { type Routine, RunLocal } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import {
  argumentException,
  argumentOutOfRange,
  type DelegateObject,
  DotnetObject,
  invoke,
  libraryType,
  type RuntimeType,
} from '../../objects';
import { fromAsyncMembers } from '../apm/from-async';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { afterAll, whenAny } from '../combinators';
import { Continuing, Creation, TASKS } from '../options';
import { succeeded } from '../outcome';
import {
  combinations,
  joinMembers,
  type Members,
  namedOverloads,
  TOKEN,
  typeParameters,
} from '../../library/overloads';
import { TASK, type TaskObject } from '../task';
import { tasksIn } from '../waiting';
import { ANY_FILTER, CONTINUATION_SETTINGS, continuationDelegate, continueWith } from './continue-with';
import type { SchedulerObject } from './scheduler';
import { checkCreationOptions, schedulerArgument, startNew, type WorkArguments } from './starting';

/** The defaults for whatever a call leaves out. */
class Factory extends DotnetObject {
  token = NO_TOKEN;
  creationOptions: number = Creation.None;
  continuationOptions: number = Continuing.None;
  scheduler: SchedulerObject | null = null;

  schedulerFor(given: SchedulerObject | null | undefined): SchedulerObject {
    return given === undefined && this.scheduler ? this.scheduler : schedulerArgument(given);
  }
}

interface FactoryArguments extends WorkArguments {
  readonly self: Factory;
  readonly tasks?: unknown;
  readonly continuationAction?: DelegateObject | null;
  readonly continuationFunction?: DelegateObject | null;
  readonly continuationOptions?: number;
  readonly scheduler?: SchedulerObject | null;
}

const defaultFactories = new RunLocal(() => new Map<RuntimeType, Factory>());

/** Task.Factory and Task<TResult>.Factory. */
export function defaultFactory(types?: { readonly TResult: RuntimeType }): DotnetObject {
  const type = libraryType('TaskFactory', ...(types ? [types.TResult] : []));
  const factory = defaultFactories.value.get(type) ?? new Factory(type);
  defaultFactories.value.set(type, factory);
  return factory;
}

function construct({
  self,
  cancellationToken,
  creationOptions,
  continuationOptions,
  scheduler,
}: FactoryArguments): void {
  self.token = cancellationToken ?? NO_TOKEN;
  self.creationOptions = checkCreationOptions(creationOptions ?? Creation.None);
  self.continuationOptions = continuationOptions ?? Continuing.None;
  self.scheduler = scheduler ?? null;
}

function start(named: FactoryArguments): Routine<TaskObject> {
  const { self, cancellationToken = self.token, creationOptions = self.creationOptions } = named;
  return startNew({ ...named, cancellationToken, creationOptions }, self.schedulerFor(named.scheduler));
}

function* continueWhen(which: 'All' | 'Any', named: FactoryArguments): Routine<TaskObject> {
  const { self, cancellationToken = self.token, continuationOptions = self.continuationOptions } = named;
  const api = `ContinueWhen${which}`;
  const delegate = continuationDelegate(named);
  if (continuationOptions & ANY_FILTER) {
    throw argumentOutOfRange(
      'continuationOptions',
      'It is invalid to exclude specific continuation kinds for continuations off of multiple tasks.',
    );
  }
  const tasks = yield* tasksIn(named.tasks);
  if (tasks.length === 0) throw argumentException('tasks', 'The tasks argument contains no tasks.');
  const ready =
    which === 'All' ? afterAll(api, tasks, TASK, () => succeeded(named.tasks)) : whenAny(tasks, TASK, api);
  return yield* continueWith(ready, {
    api,
    body: () => invoke(delegate, ready.resultForAwait()),
    resultType: named.continuationFunction ? named.types?.TResult : null,
    options: continuationOptions,
    token: cancellationToken,
    scheduler: self.schedulerFor(named.scheduler),
  });
}

const CREATION = 'TaskCreationOptions creationOptions';
const BOTH_OPTIONS = `${CREATION}, TaskContinuationOptions continuationOptions`;
const START_SETTINGS = ['', TOKEN, CREATION, `${TOKEN}, ${CREATION}, TaskScheduler scheduler`];
export const ACTIONS = ['Action action', 'Action<object?> action, object? state'];
export const FUNCTIONS = ['Func<TResult> function', 'Func<object?, TResult> function, object? state'];

/** `TResult` belongs to the type of a generic factory, and otherwise to each method that needs it. */
function continueWhenMembers(isGeneric: boolean): Members {
  const shapes = (['All', 'Any'] as const).flatMap((which) =>
    [false, true].map((isTyped) => ({ which, isTyped })),
  );
  const tables = shapes.flatMap(({ which, isTyped }) => {
    const antecedent = isTyped ? 'Task<TAntecedentResult>' : 'Task';
    const given = which === 'All' ? `${antecedent}[]` : antecedent;
    const own = isTyped && 'TAntecedentResult';
    const declare = (head: string, delegate: string): Members =>
      namedOverloads(
        head,
        combinations([`${antecedent}[] tasks, ${delegate}`], CONTINUATION_SETTINGS),
        (named: FactoryArguments) => continueWhen(which, named),
      );
    return [
      isGeneric
        ? {}
        : declare(`Task ContinueWhen${which}${typeParameters(own)}`, `Action<${given}> continuationAction`),
      declare(
        `Task<TResult> ContinueWhen${which}${typeParameters(own, !isGeneric && 'TResult')}`,
        `Func<${given}, TResult> continuationFunction`,
      ),
    ];
  });
  return joinMembers(tables);
}

function declareFactory(isGeneric: boolean): TypeDeclaration {
  const constructors = [
    '',
    TOKEN,
    'TaskScheduler? scheduler',
    BOTH_OPTIONS,
    `${TOKEN}, ${BOTH_OPTIONS}, TaskScheduler? scheduler`,
  ];
  const members = joinMembers([
    namedOverloads('TaskFactory', constructors, construct),
    {
      'CancellationToken CancellationToken { get; }': (self: Factory): TokenObject => self.token,
      'TaskCreationOptions CreationOptions { get; }': (self: Factory) => self.creationOptions,
      'TaskContinuationOptions ContinuationOptions { get; }': (self: Factory) => self.continuationOptions,
      'TaskScheduler? Scheduler { get; }': (self: Factory) => self.scheduler,
    },
    isGeneric ? {} : namedOverloads('Task StartNew', combinations(ACTIONS, START_SETTINGS), start),
    namedOverloads(
      `Task<TResult> StartNew${typeParameters(!isGeneric && 'TResult')}`,
      combinations(FUNCTIONS, START_SETTINGS),
      start,
    ),
    continueWhenMembers(isGeneric),
    fromAsyncMembers(isGeneric),
  ]);
  return declareType(TASKS, `class TaskFactory${typeParameters(isGeneric && 'TResult')}`, members, {
    create: () => new Factory(libraryType('TaskFactory')),
    access: 'synchronising',
  });
}

export const factoryTypes: readonly TypeDeclaration[] = [declareFactory(false), declareFactory(true)];
