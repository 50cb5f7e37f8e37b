import { type Routine, machine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import {
  type DelegateObject,
  type DotnetObject,
  type RuntimeType,
  type TypeArguments,
  forEach,
  getEnumerator,
  hiddenType,
  invoke,
  lazySequence,
  libraryType,
  produce,
  settle,
  tupleOf,
} from '../objects';
import { type Flow, type Operators, SOURCE } from './operator';
import { type QueryOperator, SHARED_OPERATORS, queryOperators } from './operators';
import { orderingMembers } from './ordering';
import { synchronousOperators } from './streaming';

const ORDERED = hiddenType('System.Linq', 'class OrderedIterator<T> : IOrderedEnumerable<T>');

export const FLOW: Flow = {
  each: forEach,
  *emit(element) {
    yield produce(element);
    return true;
  },
  apply: invoke,
};

function* zip(
  first: unknown,
  second: unknown,
  pair: (left: unknown, right: unknown) => unknown,
): Routine<void> {
  const others = yield* getEnumerator(second);
  try {
    yield* forEach(first, function* (element) {
      return (
        (yield* settle(others.moveNext())) && (yield* FLOW.emit(yield* settle(pair(element, others.current))))
      );
    });
  } finally {
    yield* settle(others.dispose());
  }
}

const ZIPPED = 'this IEnumerable<TFirst> first, IEnumerable<TSecond> second';

const zipOperators: Operators = {
  [`IEnumerable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(${ZIPPED})`]: {
    element: ({ TFirst, TSecond }) => libraryType('ValueTuple', TFirst, TSecond),
    body: (_flow: Flow, first: unknown, second: unknown, { TFirst, TSecond }: TypeArguments) =>
      zip(first, second, (...items) => tupleOf([TFirst, TSecond], items)),
  },
  [`IEnumerable<TResult> Zip<TFirst, TSecond, TResult>(${ZIPPED}, Func<TFirst, TSecond, TResult> resultSelector)`]:
    (_flow: Flow, first: unknown, second: unknown, result: DelegateObject) =>
      zip(first, second, (...items) => invoke(result, ...items)),
};

export const OPERATORS = [
  ...SHARED_OPERATORS,
  ...queryOperators({ ...synchronousOperators, ...zipOperators }),
];

function* runNow(operator: QueryOperator, args: readonly unknown[]): Routine<unknown> {
  // The source may be a collection that other threads change.
  if (machine.access()) yield;
  return yield* operator.run(FLOW, args);
}

function declareOperator(operator: QueryOperator): Members {
  return {
    [`static ${operator.signature}`]: (...args: unknown[]) => {
      operator.check(args);
      if (!operator.isLazy) return runNow(operator, args);
      return lazySequence(operator.elementType(args), () => operator.run(FLOW, args) as Routine<void>);
    },
  };
}

export function orderedSequence(element: RuntimeType, body: (flow: Flow) => Routine<void>): DotnetObject {
  return Object.assign(
    lazySequence(element, () => body(FLOW)),
    { type: ORDERED.of(element) },
  );
}

export const enumerableTypes: readonly TypeDeclaration[] = [
  declareType('System.Linq', 'interface IOrderedEnumerable<out TElement> : IEnumerable<TElement>'),
  declareType(
    'System.Linq',
    'static class Enumerable',
    overloads({
      ...family(OPERATORS, declareOperator),
      ...orderingMembers('Enumerable', orderedSequence),
      [`static IEnumerable<TSource> AsEnumerable<TSource>(${SOURCE})`]: (source: unknown) => source,
    }),
  ),
];
