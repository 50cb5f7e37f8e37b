import { type Dependence, machine, type Routine, shown, SignalHistory, type Waitable } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import {
  argumentException,
  argumentOutOfRange,
  defaultValue,
  stringType,
  DotnetObject,
  enumerate,
  type Eventually,
  exception,
  type ExceptionObject,
  isRoutine,
  libraryType,
  required,
  type RuntimeType,
} from '../objects';
import type { TokenObject } from './cancellation/token';
import { noteOperation } from './leaks';
import { Creation, TASKS } from './options';
import { canceled, DONE, faulted, type Outcome, succeeded } from './outcome';
import { joinMembers, type Members, TOKEN } from '../library/overloads';
import { attachIfAsked } from './scheduling/delegate-task';
import { TaskObject, taskType } from './task';
import { callingSite, describeObject } from './wording';

const SOURCE = libraryType('TaskCompletionSource');
const ALLOWED_OPTIONS = Creation.AttachedToParent | Creation.RunContinuationsAsynchronously;
const ALREADY_COMPLETED =
  'An attempt was made to transition a task to a final state when it had already completed.';

export class CompletionSource extends DotnetObject implements Waitable {
  readonly task: TaskObject = new TaskObject(null, this);
  private readonly site = callingSite();
  private readonly history = new SignalHistory('source', () => {
    const { task } = this;
    const { resultType } = task;
    task.settle(succeeded(resultType === stringType ? '' : resultType && defaultValue(resultType)));
    return task.notify();
  });

  constructor() {
    super(SOURCE);
  }

  describe(): string {
    return describeObject('completion source', this, this.site);
  }

  dependence(): Dependence {
    return { kind: 'signal', history: this.history };
  }

  initialise(state: unknown, options: number, resultType: RuntimeType | null): void {
    if (options & ~ALLOWED_OPTIONS) throw argumentOutOfRange('creationOptions');
    const { task } = this;
    task.type = taskType(resultType);
    task.asyncState = state;
    task.options = options;
    attachIfAsked(task.show());
    noteOperation(task);
  }

  /** Whatever it inlines runs inside a frame named `api`. */
  trySet(api: string, outcome: Outcome): Eventually<boolean> {
    const { task } = this;
    this.history.released(api);
    if (!task.settle(outcome)) {
      machine.trace?.event(
        'signal',
        `${machine.thread.name} is too late: ${this.describe()} has already been completed.`,
      );
      return false;
    }
    return task.continuations === null || this.notify(api);
  }

  private *notify(api: string): Routine<boolean> {
    yield shown(api, this.task.notify(), true);
    return true;
  }
}

function* everyException(source: unknown): Routine<Outcome> {
  const exceptions = yield* enumerate<ExceptionObject | null>(required(source, 'exceptions'));
  if (exceptions.includes(null)) {
    throw argumentException('exceptions', 'The exceptions collection included at least one null element.');
  }
  if (exceptions.length === 0) throw argumentException('exceptions', 'The exceptions collection was empty.');
  return faulted(exceptions as ExceptionObject[]);
}

function copiedOutcome(completedTask: TaskObject | null): Outcome {
  const source = required(completedTask, 'completedTask');
  if (!source.isCompleted)
    throw argumentException('completedTask', 'The provided task must have already completed.');
  return source.observe();
}

/** Declares a Set method and its TrySet twin. */
function setters<Argument>(
  name: string,
  parameter: string,
  outcomeOf: (argument: Argument) => Eventually<Outcome>,
): Members {
  const implement = (api: string, mustWin: boolean) =>
    function* (self: CompletionSource, argument: Argument): Routine<boolean> {
      const asked = outcomeOf(argument);
      const attempt = self.trySet(api, (isRoutine(asked) ? yield* asked : asked) as Outcome);
      const won = isRoutine(attempt) ? yield* attempt : attempt;
      if (mustWin && !won) throw exception('InvalidOperationException', ALREADY_COMPLETED);
      return won;
    };
  return {
    [`void ${name}(${parameter})`]: implement(`TaskCompletionSource.${name}`, true),
    [`bool Try${name}(${parameter})`]: implement(`TaskCompletionSource.Try${name}`, false),
  };
}

type Types = { readonly TResult: RuntimeType } | undefined;

function declareSource(parameters: '' | '<TResult>'): TypeDeclaration {
  const construct = (self: CompletionSource, state: unknown, options: number, types: Types): void =>
    self.initialise(state, options, types?.TResult ?? null);
  const members = joinMembers([
    {
      'TaskCompletionSource()': (self: CompletionSource, types: Types) =>
        construct(self, null, Creation.None, types),
      'TaskCompletionSource(TaskCreationOptions creationOptions)': (
        self: CompletionSource,
        options: number,
        types: Types,
      ) => construct(self, null, options, types),
      // A flag from TaskContinuationOptions lands here, as state, and so does nothing.
      'TaskCompletionSource(object? state)': (self: CompletionSource, state: unknown, types: Types) =>
        construct(self, state, Creation.None, types),
      'TaskCompletionSource(object? state, TaskCreationOptions creationOptions)': construct,
      [`Task${parameters} Task { get; }`]: (self: CompletionSource) => self.task,
    },
    parameters ? setters('SetResult', 'TResult result', succeeded) : setters('SetResult', '', () => DONE),
    setters('SetException', 'Exception exception', (given: ExceptionObject | null) =>
      faulted([required(given, 'exception')]),
    ),
    setters('SetException', 'IEnumerable<Exception> exceptions', everyException),
    setters('SetCanceled', '', () => canceled()),
    setters('SetCanceled', TOKEN, (token: TokenObject) => canceled(token)),
    setters('SetFromTask', `Task${parameters} completedTask`, copiedOutcome),
  ]);
  return declareType(TASKS, `class TaskCompletionSource${parameters}`, members, {
    create: () => new CompletionSource(),
    access: 'synchronising',
  });
}

export const completionSourceTypes: readonly TypeDeclaration[] = [
  declareSource(''),
  declareSource('<TResult>'),
];
