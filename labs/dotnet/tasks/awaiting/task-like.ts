import type { Routine } from '../../kernel';
import {
  Cell,
  DotnetObject,
  type Eventually,
  hiddenType,
  libraryType,
  type Ref,
  settle,
  unknownType,
} from '../../objects';
import type { Outcome } from '../outcome';
import { AwaitableObject } from './awaitable';
import { COMPILER_SERVICES } from './awaiter-types';
import { Coroutine } from './coroutine';

type BuilderMember =
  'Create' | 'Start' | 'Task' | 'SetResult' | 'SetException' | `Await${'' | 'Unsafe'}OnCompleted`;
type Builder = Readonly<Record<BuilderMember, (variable: Ref, ...args: unknown[]) => Eventually<unknown>>>;

const STATE_MACHINE = hiddenType(COMPILER_SERVICES, 'class StateMachine : IAsyncStateMachine', {
  'void MoveNext()': ({ method }: StateMachine) => method.run(),
  'void SetStateMachine(IAsyncStateMachine stateMachine)': () => {},
});

class StateMachine extends DotnetObject {
  constructor(readonly method: Coroutine) {
    super(STATE_MACHINE);
  }
}

/** An async method whose builder is the program's own. That decides when it runs, and what flows into it. */
class BuiltMethod extends Coroutine {
  readonly variable = new Cell<unknown>(null);
  readonly stateMachine = new Cell(new StateMachine(this));

  constructor(
    body: Routine<unknown>,
    label: string,
    private readonly builder: Builder,
  ) {
    super(body, label);
  }

  protected override suspended(): void {
    const { suspension, awaiting } = this;
    const awaiter = new AwaitableObject(libraryType('TaskAwaiter', unknownType), {
      target: awaiting,
      isReady: () => false,
      result: () => null,
      subscribe: (rest) => suspension?.subscribe(rest),
    });
    const hookUp = this.builder[suspension?.flowsContext ? 'AwaitOnCompleted' : 'AwaitUnsafeOnCompleted'];
    this.suspension = {
      subscribe: () => hookUp(this.variable, new Cell(awaiter), this.stateMachine) as Eventually<void>,
    };
    this.ambient = null;
  }

  protected *end(outcome: Outcome): Routine {
    const { builder, variable } = this;
    yield* settle(
      outcome.kind === 'succeeded'
        ? builder.SetResult(variable, outcome.value)
        : builder.SetException(
            variable,
            outcome.kind === 'faulted' ? outcome.exceptions[0] : outcome.exception,
          ),
    );
  }
}

/** Calls an async method that returns a task-like type of the program's. */
export function* runWithBuilder(body: Routine<unknown>, label: string, builder: Builder): Routine<unknown> {
  const { variable, stateMachine } = new BuiltMethod(body, label, builder);
  variable.set(yield* settle(builder.Create(variable)));
  yield* settle(builder.Start(variable, stateMachine));
  return yield* settle(builder.Task(variable));
}
