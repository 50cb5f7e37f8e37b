import type { Routine } from '../kernel';
import {
  type DelegateObject,
  type Eventually,
  libraryType,
  settle,
  tupleOf,
  type TypeArguments,
} from '../objects';
import type { Flow, Operators } from './operator';

const ZIPPED = 'this IEnumerable<TFirst> first, IEnumerable<TSecond> second';

function* zip(
  flow: Flow,
  first: unknown,
  second: unknown,
  pair: (left: unknown, right: unknown) => Eventually<unknown>,
): Routine<void> {
  const lefts = yield* flow.open(first);
  try {
    const rights = yield* flow.open(second);
    try {
      for (
        let left, right;
        (left = yield* lefts.next()) !== undefined && (right = yield* rights.next()) !== undefined;
      ) {
        if (!(yield* flow.emit(yield* settle(pair(left, right))))) return;
      }
    } finally {
      yield* rights.close();
    }
  } finally {
    yield* lefts.close();
  }
}

export const zipOperators: Operators = {
  [`IEnumerable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(${ZIPPED})`]: {
    element: ({ TFirst, TSecond }) => libraryType('ValueTuple', TFirst, TSecond),
    body: (flow: Flow, first: unknown, second: unknown, { TFirst, TSecond }: TypeArguments) =>
      zip(flow, first, second, (...items) => tupleOf([TFirst, TSecond], items)),
  },
  [`IEnumerable<TResult> Zip<TFirst, TSecond, TResult>(${ZIPPED}, Func<TFirst, TSecond, TResult> resultSelector)`]:
    (flow: Flow, first: unknown, second: unknown, result: DelegateObject) =>
      zip(flow, first, second, (...items) => flow.apply(result, ...items)),
};
