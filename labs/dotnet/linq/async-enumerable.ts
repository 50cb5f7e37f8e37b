import type { Routine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import {
  type DelegateObject,
  DotnetObject,
  type Eventually,
  type RuntimeType,
  type TypeArguments,
  forEach,
  hiddenType,
  invoke,
  isRoutine,
  required,
  unknownType,
} from '../objects';
import {
  ASYNC_CURRENT,
  DISPOSE_ASYNC,
  GET_ASYNC_ENUMERATOR,
  MOVE_NEXT_ASYNC,
} from '../tasks/awaiting/async-enumerable-types';
import { asyncIterable, yieldAsync } from '../tasks/awaiting/async-iterator';
import { libraryAsync } from '../tasks/awaiting/async-method';
import { awaitValue } from '../tasks/awaiting/awaitable';
import { valueTaskFrom } from '../tasks/awaiting/value-task';
import type { TokenObject } from '../tasks/cancellation/token';
import { type Flow, emitEach, type Cursor } from './operator';
import { type QueryOperator, SHARED_OPERATORS } from './operators';
import { orderingMembers } from './ordering';

class AsyncCursor implements Cursor {
  constructor(private readonly enumerator: unknown) {}

  *next(): Routine<unknown> {
    const { enumerator } = this;
    return (yield* awaitValue(yield* MOVE_NEXT_ASYNC.call(enumerator)))
      ? yield* ASYNC_CURRENT.call(enumerator)
      : undefined;
  }

  *close(): Routine<unknown> {
    return yield* awaitValue(yield* DISPOSE_ASYNC.call(this.enumerator));
  }
}

/** The operators await on the captured context, as the program's own `await foreach` would. */
class AsyncFlow implements Flow {
  constructor(
    private readonly token: TokenObject,
    private readonly awaitsDelegates = false,
  ) {}

  *each(source: unknown, visit: (element: unknown) => Eventually<boolean | void>): Routine<void> {
    if (!GET_ASYNC_ENUMERATOR.isImplementedBy(source)) return yield* forEach(source, visit);
    const cursor = yield* this.open(source);
    try {
      for (let element; (element = yield* cursor.next()) !== undefined;) {
        const outcome = visit(element);
        if ((isRoutine(outcome) ? yield* outcome : outcome) === false) return;
      }
    } finally {
      yield* cursor.close();
    }
  }

  *open(source: unknown): Routine<Cursor> {
    return new AsyncCursor(yield* GET_ASYNC_ENUMERATOR.call(source, this.token));
  }

  *emit(element: unknown): Routine<boolean> {
    return !(yield* yieldAsync(element));
  }

  *apply<T>(delegate: DelegateObject, ...args: unknown[]): Routine<T> {
    if (!this.awaitsDelegates) return yield* invoke<T>(delegate, ...args);
    return (yield* awaitValue(yield* invoke(delegate, ...args, this.token))) as T;
  }
}

/** The last type argument of a Func, which may have one level of arguments of its own. */
const FUNC_RESULT = /, (\w+(?:<\w+>)?)> (\w*[sS]elector|predicate|func)\b/g;
/** AsyncEnumerable adds up and compares only the elements themselves. */
const ONLY_SYNCHRONOUS = /^\S+ (Sum|Average|Min|Max)<.* selector\)$/;

/** Where Enumerable has a second overload for a comparer, AsyncEnumerable has an optional parameter. */
function withOptionalComparer(signature: string): string {
  return signature.replace(/~(I\w*Comparer<\w+> comparer)/, '$1 = null');
}

function declareOperator(operator: QueryOperator): Members {
  const { signature, isLazy } = operator;
  if (ONLY_SYNCHRONOUS.test(signature)) return {};
  const sequences = withOptionalComparer(signature).replace(
    /^IEnumerable|(?<=this |, )IEnumerable(?=<[^ ]*(?:, \w+>)?>? (?:source|first|second|outer|inner)\b)|(?<=this )IEnumerable/g,
    'IAsyncEnumerable',
  );
  const [, result, name, rest] = /^(.*?) (\w+)([<(].*)\)$/.exec(sequences) ?? [];
  const plain = isLazy
    ? sequences
    : `ValueTask<${result}> ${name}Async${rest}, CancellationToken cancellationToken = default)`;
  const awaiting = plain
    .replace(FUNC_RESULT, ', CancellationToken, ValueTask<$1>> $2')
    .replaceAll('~Func', 'Func');

  const body =
    (awaitsDelegates: boolean) =>
    (...args: unknown[]): unknown => {
      if (isLazy) {
        operator.check(args);
        return asyncIterable(operator.elementType(args), name, (token) =>
          operator.run(new AsyncFlow(token, awaitsDelegates), args),
        );
      }
      const [token] = args.splice(rest.startsWith('<') ? -2 : -1, 1) as TokenObject[];
      operator.check(args);
      return runForValue(`${name}Async`, operator.run(new AsyncFlow(token, awaitsDelegates), args));
    };
  const members: Members = { [`static ${awaiting}`]: body(true), [`static ${plain}`]: body(false) };
  if (name === 'SelectMany' && !/int, .*resultSelector/.test(plain))
    members[`static ${plain.replace(/IEnumerable(?=<\w+>> )/, 'IAsyncEnumerable')}`] = body(false);
  return members;
}

function* runForValue(label: string, body: Routine<unknown>): Routine<unknown> {
  return valueTaskFrom(yield* libraryAsync(label, unknownType, body));
}

const ORDERED = hiddenType('System.Linq', 'class OrderedAsyncIterator<T> : IOrderedAsyncEnumerable<T>', {
  'IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default)': (
    self: Ordered,
    token: TokenObject,
  ) => GET_ASYNC_ENUMERATOR.start(self.sequence, token),
});

class Ordered extends DotnetObject {
  readonly sequence: DotnetObject;

  constructor(element: RuntimeType, body: (flow: Flow) => Routine<void>) {
    super(ORDERED.of(element));
    this.sequence = asyncIterable(element, 'OrderBy', (token) => body(new AsyncFlow(token)));
  }
}

export const asyncEnumerableTypes: readonly TypeDeclaration[] = [
  declareType('System.Linq', 'interface IOrderedAsyncEnumerable<out TElement> : IAsyncEnumerable<TElement>'),
  declareType(
    'System.Linq',
    'static class AsyncEnumerable',
    overloads({
      ...family(SHARED_OPERATORS, declareOperator),
      ...family(
        Object.entries(orderingMembers('AsyncEnumerable', (element, body) => new Ordered(element, body))),
        ([signature, body]) => ({ [withOptionalComparer(signature)]: body }),
      ),
      'static IAsyncEnumerable<TSource> ToAsyncEnumerable<TSource>(this IEnumerable<TSource> source)': (
        source: unknown,
        { TSource }: TypeArguments,
      ) => {
        required(source, 'source');
        return asyncIterable(TSource, 'ToAsyncEnumerable', (token) => emitEach(new AsyncFlow(token), source));
      },
    }),
  ),
];
