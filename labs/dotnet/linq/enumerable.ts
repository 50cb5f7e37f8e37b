import { type Routine, machine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import {
  type DotnetObject,
  type RuntimeType,
  forEach,
  getEnumerator,
  hiddenType,
  invoke,
  lazySequence,
  produce,
  settle,
} from '../objects';
import { type Flow, SOURCE } from './operator';
import { type QueryOperator, SHARED_OPERATORS, queryOperators } from './operators';
import { orderingMembers } from './ordering';
import { synchronousOperators } from './streaming';
import { narrowed, projectionOf } from './projections';

const ORDERED = hiddenType('System.Linq', 'class OrderedIterator<T> : IOrderedEnumerable<T>');

export const FLOW: Flow = {
  each: forEach,
  *open(source) {
    const enumerator = yield* getEnumerator(source);
    return {
      *next() {
        return (yield* settle(enumerator.moveNext())) ? enumerator.current : undefined;
      },
      close: () => settle(enumerator.dispose()),
    };
  },
  *emit(element) {
    yield produce(element);
    return true;
  },
  apply: invoke,
};

export const OPERATORS = [...SHARED_OPERATORS, ...queryOperators(synchronousOperators)];

function* runNow(operator: QueryOperator, args: readonly unknown[]): Routine<unknown> {
  // The source may be a collection that other threads change.
  if (machine.access()) yield;
  return yield* operator.run(FLOW, yield* narrowed(operator.signature, args));
}

function declareOperator(operator: QueryOperator): Members {
  return {
    [`static ${operator.signature}`]: (...args: unknown[]) => {
      operator.check(args);
      if (!operator.isLazy) return runNow(operator, args);
      const element = operator.elementType(args);
      const body = (): Routine<void> => operator.run(FLOW, args) as Routine<void>;
      return projectionOf(operator.signature, args, element, body) ?? lazySequence(element, body);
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
