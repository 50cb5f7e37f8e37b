import { machine, type Routine, SUSPEND } from '../../kernel';
import {
  boolType,
  defaultValue,
  DotnetObject,
  type Eventually,
  exception,
  hiddenType,
  type RuntimeType,
} from '../../objects';
import { linkedSource } from '../cancellation/linking';
import type { CancellationSource } from '../cancellation/source';
import { NO_TOKEN, type TokenObject } from '../cancellation/token';
import { type Outcome, succeeded } from '../outcome';
import { OPTIONAL_TOKEN } from '../../library/overloads';
import { TaskObject } from '../task';
import { CallOrigin, Coroutine, currentCoroutine, type Suspension } from './coroutine';
import { SingleUse, type ValueTaskObject, valueTaskOf, valueTaskOver } from './value-task';

const ENUMERATOR = hiddenType('System.Collections.Generic', 'class AsyncIterator<T> : IAsyncEnumerator<T>', {
  'T Current { get; }': ({ iteration, type }: EnumeratorObject) =>
    iteration.finished ? defaultValue(type.argument(0)) : iteration.current,
  'ValueTask<bool> MoveNextAsync()': (self: EnumeratorObject) => self.iteration.moveNext(),
  'ValueTask DisposeAsync()': (self: EnumeratorObject) => self.iteration.dispose(),
});

const ENUMERABLE = hiddenType('System.Collections.Generic', 'class AsyncSequence<T> : IAsyncEnumerable<T>', {
  [`IAsyncEnumerator<T> GetAsyncEnumerator(${OPTIONAL_TOKEN})`]: (
    self: EnumerableObject,
    token: TokenObject,
  ) => self.open(token),
});

class NextElement extends CallOrigin {
  readonly verb = 'answers the request for';

  override describe(): string {
    return `the next element of ${this.call.name}`;
  }
}

/** One enumeration of an async iterator. Between elements its body is off every thread. */
class Iteration extends Coroutine implements Suspension {
  current: unknown = null;
  isDisposing = false;
  /** Joins the method's own token to the enumeration's. */
  link: CancellationSource | null = null;
  private state: 'unstarted' | 'parked' | 'busy' = 'unstarted';
  private request: SingleUse | null = null;

  moveNext(): Eventually<ValueTaskObject> {
    return this.finished || this.isDisposing ? valueTaskOf(boolType, false) : this.serve(boolType);
  }

  dispose(): Eventually<ValueTaskObject> {
    if (this.state === 'busy' && !this.finished) throw exception('NotSupportedException');
    this.isDisposing = true;
    return this.finished || this.state === 'unstarted' ? valueTaskOf(null) : this.serve(null);
  }

  /** The body has suspended at a `yield return`. */
  subscribe(): Routine {
    this.state = 'parked';
    return this.answer(succeeded(true));
  }

  protected override suspended(): void {
    if (this.suspension !== this) this.request?.target.show();
  }

  protected *end(outcome: Outcome): Routine {
    if (this.link) yield* this.link.dispose();
    yield* this.answer(outcome.kind === 'succeeded' ? succeeded(false) : outcome);
  }

  private *answer(outcome: Outcome): Routine {
    if (this.request)
      yield* this.publish(this.request.target, outcome, this.finished ? 'completes' : 'yields');
  }

  private *serve(resultType: RuntimeType | null): Routine<ValueTaskObject> {
    if (this.state === 'busy') {
      throw exception(
        'InvalidOperationException',
        'MoveNextAsync was called before the previous call had completed.',
      );
    }
    if (this.request) this.request.isStale = true;
    const request = new SingleUse(new TaskObject(resultType, new NextElement(this)));
    this.request = request;
    this.state = 'busy';
    machine.changed();
    machine.trace?.arrive(
      { how: 'inlined', why: 'An async iterator runs only when it is asked, on the thread that asks.' },
      null,
    );
    yield* this.start();
    const { outcome } = request.target;
    return outcome?.kind === 'succeeded'
      ? valueTaskOf(resultType, outcome.value)
      : valueTaskOver(resultType, request);
  }
}

class EnumeratorObject extends DotnetObject {
  constructor(
    elementType: RuntimeType,
    readonly iteration: Iteration,
  ) {
    super(ENUMERATOR.of(elementType));
    iteration.current = defaultValue(elementType);
  }
}

class EnumerableObject extends DotnetObject {
  constructor(
    elementType: RuntimeType,
    readonly open: (token: TokenObject) => EnumeratorObject,
  ) {
    super(ENUMERABLE.of(elementType));
  }
}

/** What a method that returns IAsyncEnumerator<T> gives. */
export function asyncEnumerator(
  elementType: RuntimeType,
  label: string,
  body: Routine<unknown>,
): DotnetObject {
  return new EnumeratorObject(elementType, new Iteration(body, label));
}

/** `argument` is the [EnumeratorCancellation] parameter. The body's token answers to it and to the enumeration's. */
export function asyncIterable(
  elementType: RuntimeType,
  label: string,
  body: (token: TokenObject) => Routine<unknown>,
  argument: TokenObject | null = null,
): DotnetObject {
  return new EnumerableObject(elementType, (given) => {
    const tokens = [...new Set([argument ?? NO_TOKEN, given])].filter((token) => token.canBeCanceled);
    const link = tokens.length > 1 ? linkedSource(tokens) : null;
    const iteration = new Iteration(body(link?.token ?? tokens[0] ?? NO_TOKEN), label);
    iteration.link = link;
    return new EnumeratorObject(elementType, iteration);
  });
}

/** `yield return value`. Gives true if the enumerator is being disposed, and the body must return. */
export function* yieldAsync(value: unknown): Routine<boolean> {
  const iteration = currentCoroutine() as Iteration;
  iteration.current = value;
  iteration.suspension = iteration;
  iteration.thread = null;
  yield SUSPEND;
  return iteration.isDisposing;
}
