import { type Comparer, comparisonOf } from '../collections/comparers';
import type { Routine } from '../kernel';
import {
  type DelegateObject,
  type Eventually,
  type RuntimeType,
  type TypeArguments,
  defaultValue,
  exception,
} from '../objects';
import { Decimal } from '../system/decimal';
import { INT32, INT64, type IntegerKind } from '../system/numeric-kinds';
import {
  type Flow,
  KEY_SELECTOR,
  type Operators,
  SOURCE,
  selected,
  sequenceContains,
  piped,
} from './operator';

type Selector = DelegateObject | undefined;

/** How one numeric type is added up. */
interface Arithmetic<T> {
  readonly zero: T;
  readonly averageType: string;
  add(sum: T, value: never): T;
  sum(total: T): unknown;
  average(total: T, count: number): unknown;
}

function integers(kind: IntegerKind): Arithmetic<bigint> {
  return {
    zero: 0n,
    averageType: 'double',
    add: (sum, value: number | bigint) => sum + BigInt(value),
    sum(total) {
      if (total < kind.least || total > kind.most) throw exception('OverflowException');
      return kind === INT32 ? Number(total) : total;
    },
    average: (total, count) => Number(total) / count,
  };
}

function floats(averageType: string, fit: (value: number) => number): Arithmetic<number> {
  return {
    zero: 0,
    averageType,
    add: (sum, value: number) => sum + value,
    sum: fit,
    average: (total, count) => fit(total / count),
  };
}

const DECIMALS: Arithmetic<Decimal> = {
  zero: Decimal.fromInteger(0),
  averageType: 'decimal',
  add: (sum, value: Decimal) => sum.add(value),
  sum: (total) => total,
  average: (total, count) => total.divide(Decimal.fromInteger(count)),
};

function totalling<T>(keyword: string, arithmetic: Arithmetic<T>): Operators {
  function* addUp(flow: Flow, source: unknown, selector: Selector): Routine<[T, number]> {
    let [total, count] = [arithmetic.zero, 0];
    yield* flow.each(source, (element) =>
      piped(selected(flow, selector, element), (value) => {
        if (value !== null) [total, count] = [arithmetic.add(total, value as never), count + 1];
      }),
    );
    return [total, count];
  }

  const forms = ['', '?'].map((mark): Operators => {
    const type = keyword + mark;
    function* sum(flow: Flow, source: unknown, selector?: Selector): Routine<unknown> {
      return arithmetic.sum((yield* addUp(flow, source, selector))[0]);
    }
    function* average(flow: Flow, source: unknown, selector?: Selector): Routine<unknown> {
      const [total, count] = yield* addUp(flow, source, selector);
      return count > 0 ? arithmetic.average(total, count) : mark ? null : sequenceContains('no elements');
    }
    const bare = `(this IEnumerable<${type}> source)`;
    const selecting = `<TSource>(${SOURCE}, Func<TSource, ${type}> selector)`;
    return {
      [`${type} Sum${bare}`]: sum,
      [`${type} Sum${selecting}`]: sum,
      [`${arithmetic.averageType}${mark} Average${bare}`]: average,
      [`${arithmetic.averageType}${mark} Average${selecting}`]: average,
    };
  });
  return { ...forms[0], ...forms[1] };
}

function extremes(name: 'Min' | 'Max'): Operators {
  /** The first element with the extreme key. A null key never wins over another. */
  function* find(
    flow: Flow,
    source: unknown,
    selector: Selector,
    comparer: Comparer,
  ): Routine<{ element: unknown; key: unknown } | null> {
    const compare = comparisonOf(comparer);
    let best: { element: unknown; key: unknown } | null = null;
    const consider = (element: unknown, key: unknown): Eventually<void> => {
      if (best && key === null) return;
      if (!best || best.key === null) return void (best = { element, key });
      return piped(compare(key, best.key), (order) => {
        if (name === 'Min' ? order < 0 : order > 0) best = { element, key };
      });
    };
    yield* flow.each(source, (element) =>
      piped(selected(flow, selector, element), (key) => consider(element, key)),
    );
    return best;
  }
  const ofNothing = (type: RuntimeType): null =>
    defaultValue(type) === null ? null : sequenceContains('no elements');

  return {
    *[`TSource ${name}<TSource>(${SOURCE}, ~IComparer<TSource> comparer)`](
      flow: Flow,
      source: unknown,
      comparer: Comparer,
      { TSource }: TypeArguments,
    ) {
      return (yield* find(flow, source, undefined, comparer))?.key ?? ofNothing(TSource);
    },
    *[`TResult ${name}<TSource, TResult>(${SOURCE}, Func<TSource, TResult> selector)`](
      flow: Flow,
      source: unknown,
      selector: Selector,
      { TResult }: TypeArguments,
    ) {
      return (yield* find(flow, source, selector, null))?.key ?? ofNothing(TResult);
    },
    *[`TSource ${name}By<TSource, TKey>(${SOURCE}, ${KEY_SELECTOR}, ~IComparer<TKey> comparer)`](
      flow: Flow,
      source: unknown,
      selector: Selector,
      comparer: Comparer,
      { TSource }: TypeArguments,
    ) {
      return (yield* find(flow, source, selector, comparer))?.element ?? ofNothing(TSource);
    },
  };
}

/** With no seed, the first element is the seed. */
function* fold(flow: Flow, source: unknown, seed: unknown, func: DelegateObject): Routine<unknown> {
  let accumulated = seed;
  yield* flow.each(source, (element) =>
    accumulated === undefined
      ? void (accumulated = element)
      : piped(flow.apply(func, accumulated, element), (next) => void (accumulated = next)),
  );
  return accumulated === undefined ? sequenceContains('no elements') : accumulated;
}

const FOLDING = `${SOURCE}, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func`;

export const aggregateOperators: Operators = {
  ...totalling('int', integers(INT32)),
  ...totalling('long', integers(INT64)),
  ...totalling('float', floats('float', Math.fround)),
  ...totalling('double', floats('double', Number)),
  ...totalling('decimal', DECIMALS),
  ...extremes('Min'),
  ...extremes('Max'),
  [`TSource Aggregate<TSource>(${SOURCE}, Func<TSource, TSource, TSource> func)`]: (
    flow: Flow,
    source: unknown,
    func: DelegateObject,
  ) => fold(flow, source, undefined, func),
  [`TAccumulate Aggregate<TSource, TAccumulate>(${FOLDING})`]: fold,
  *[`TResult Aggregate<TSource, TAccumulate, TResult>(${FOLDING}, Func<TAccumulate, TResult> resultSelector)`](
    flow: Flow,
    source: unknown,
    seed: unknown,
    func: DelegateObject,
    result: DelegateObject,
  ) {
    return yield* flow.apply(result, yield* fold(flow, source, seed, func));
  },
};
