/** What the compiler turns an async method into, for programs that write the state machine out by hand. */
import { captureAmbient, machine, type Routine, runWithAmbient, shown, SignalHistory } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import { family } from '../../library/overloads';
import {
  box,
  delegateOf,
  DotnetObject,
  type Eventually,
  exception,
  type ExceptionObject,
  libraryType,
  type Ref,
  required,
  type RuntimeType,
  type TypeArguments,
  unbox,
  virtualMember,
} from '../../objects';
import { type Outcome, succeeded, thrownOutcome } from '../outcome';
import { TaskObject } from '../task';
import { COMPILER_SERVICES } from './awaiter-types';

const NAME = 'AsyncTaskMethodBuilder';
const MOVE_NEXT = virtualMember<void>('IAsyncStateMachine', 'MoveNext');
const NOTIFIERS = { OnCompleted: 'INotifyCompletion', UnsafeOnCompleted: 'ICriticalNotifyCompletion' };
const OF_MACHINE = 'where TStateMachine : IAsyncStateMachine';

class Builder extends DotnetObject {
  readonly task: TaskObject;
  /** A struct is boxed once, and every later step runs on that box. */
  private stateMachine: unknown = null;

  constructor(resultType: RuntimeType | undefined) {
    super(resultType ? libraryType(NAME, resultType) : libraryType(NAME));
    const history = new SignalHistory('source');
    this.task = new TaskObject(resultType ?? null, {
      describe: () => 'the task of a hand-written state machine',
      dependence: () => ({ kind: 'signal', history }),
    });
  }

  *start(variable: Ref, type: RuntimeType): Routine {
    this.stateMachine = box(variable.get(), type);
    yield* runWithAmbient(machine.thread.ambient, MOVE_NEXT.call(this.stateMachine));
    variable.set(unbox(this.stateMachine));
  }

  continuation(variable: Ref, type: RuntimeType): DotnetObject {
    const stateMachine = (this.stateMachine ??= box(variable.get(), type));
    const ambient = captureAmbient();
    return delegateOf(
      libraryType('Action'),
      () => runWithAmbient(ambient, MOVE_NEXT.call(stateMachine)),
      'MoveNext',
    );
  }

  *finish(api: string, outcome: Outcome): Routine {
    if (yield shown(`${NAME}.${api}`, this.task.complete(outcome), true)) return;
    throw exception(
      'InvalidOperationException',
      'An attempt was made to transition a task to a final state when it had already completed.',
    );
  }
}

function declareBuilder(parameters: '' | '<TResult>'): TypeDeclaration {
  const create = (types?: TypeArguments): Builder => new Builder(types?.TResult);
  return declareType(
    COMPILER_SERVICES,
    `struct ${NAME}${parameters}`,
    {
      [`static ${NAME}${parameters} Create()`]: create,
      [`Task${parameters} Task { get; }`]: (self: Builder) => self.task.show(),
      [`void Start<TStateMachine>(ref TStateMachine stateMachine) ${OF_MACHINE}`]: (
        self: Builder,
        variable: Ref,
        { TStateMachine }: TypeArguments,
      ) => self.start(variable, TStateMachine),
      // .NET no longer has any use for the box that this passes in.
      'void SetStateMachine(IAsyncStateMachine stateMachine)': (_: Builder, given: unknown) =>
        void required(given, 'stateMachine'),
      [`void SetResult(${parameters && 'TResult result'})`]: (self: Builder, result: unknown = null) =>
        self.finish('SetResult', succeeded(result)),
      'void SetException(Exception exception)': (self: Builder, error: ExceptionObject | null) =>
        self.finish('SetException', thrownOutcome(required(error, 'exception'))),
      ...family(Object.entries(NOTIFIERS), ([method, notifier]) => {
        const subscribe = virtualMember<void>(notifier, method);
        return {
          [`void Await${method}<TAwaiter, TStateMachine>(ref TAwaiter awaiter, ref TStateMachine stateMachine) where TAwaiter : ${notifier} ${OF_MACHINE}`]:
            (
              self: Builder,
              awaiter: Ref,
              variable: Ref,
              { TAwaiter, TStateMachine }: TypeArguments,
            ): Eventually<void> =>
              subscribe.start(box(awaiter.get(), TAwaiter), self.continuation(variable, TStateMachine)),
        };
      }),
    },
    { defaultValue: create },
  );
}

export const methodBuilderTypes: readonly TypeDeclaration[] = [
  declareType(COMPILER_SERVICES, 'interface IAsyncStateMachine', {
    'void MoveNext()': null,
    'void SetStateMachine(IAsyncStateMachine stateMachine)': null,
  }),
  declareBuilder(''),
  declareBuilder('<TResult>'),
];
