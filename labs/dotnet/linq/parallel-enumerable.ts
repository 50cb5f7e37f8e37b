import { type Routine, machine, type VirtualThread } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { family, type Members, overloads } from '../library/overloads';
import {
  argumentOutOfRange,
  arrayOf,
  DelegateObject,
  type DotnetObject,
  enumerate,
  invoke,
  lazySequence,
  libraryType,
  required,
  type RuntimeType,
  type TypeArguments,
  unknownType,
  type Eventually,
  settle,
} from '../objects';
import type { TokenObject } from '../tasks/cancellation/token';
import { FLOW, OPERATORS, orderedSequence } from './enumerable';
import type { Flow } from './operator';
import type { QueryOperator } from './operators';
import { orderingMembers } from './ordering';
import { ParallelQuery, PLAIN_QUERY } from './parallel-query';

const LINQ = 'System.Linq';
const SOURCE = 'this ParallelQuery<TSource> source';
const MOST_DEGREE = 512;

/** These treat each element by itself, unless they take its index. */
const ELEMENTWISE = /> (Select|Where|SelectMany)<(?!.*, int, )/;
/** These need all the elements. Any operator that is not declared here is Enumerable's, over the results. */
const GATHERING =
  / (Select|Where|Sum|Average|Count|Any|All|GroupBy|Distinct|Take|Skip|Reverse|Range|Repeat)[<(](?!.*(Range range|\[\] source))/;

/** Runs the operator on the calling thread, once the pool has applied its first delegate to every element. */
function* gather(operator: QueryOperator, query: ParallelQuery, args: readonly unknown[]): Routine<unknown> {
  const [shared] = args;
  if (!(shared instanceof DelegateObject) || shared.type.args.length !== 2)
    return yield* operator.run(FLOW, [arrayOf(query.element, yield* query.run()), ...args]);
  const applied = query.through(unknownType, function* (element) {
    return [{ element, answer: yield* invoke(shared, element) }];
  });
  const pairs = (yield* applied.run()) as { element: unknown; answer: unknown }[];
  let next = 0;
  const flow: Flow = {
    ...FLOW,
    *apply<T>(delegate: DelegateObject, ...operands: unknown[]): Routine<T> {
      return delegate === shared ? (pairs[next++].answer as T) : yield* invoke<T>(delegate, ...operands);
    },
  };
  return yield* operator.run(flow, [
    arrayOf(
      query.element,
      pairs.map(({ element }) => element),
    ),
    ...args,
  ]);
}

function apply(operator: QueryOperator, isElementwise: boolean, all: readonly unknown[]): unknown {
  operator.check(all);
  const [query, ...args] = all;
  if (!(query instanceof ParallelQuery)) {
    const element = operator.elementType(all);
    return new ParallelQuery(
      element,
      lazySequence(element, () => operator.run(FLOW, all) as Routine),
      PLAIN_QUERY,
    );
  }
  if (!operator.isLazy) return gather(operator, query, args);
  const element = operator.elementType(all);
  if (!isElementwise)
    return new ParallelQuery(
      element,
      lazySequence(element, () => gather(operator, query, args) as Routine),
      query.settings,
    );
  return query.through(element, (one) =>
    enumerate(
      lazySequence(element, () => operator.run(FLOW, [arrayOf(query.element, [one]), ...args]) as Routine),
    ),
  );
}

function declareOperator(operator: QueryOperator): Members {
  const isElementwise = ELEMENTWISE.test(operator.signature);
  if (!isElementwise && !GATHERING.test(operator.signature)) return {};
  const signature = operator.signature.replace(/^IEnumerable|(?<=this )IEnumerable/g, 'ParallelQuery');
  return { [`static ${signature}`]: (...args: unknown[]) => apply(operator, isElementwise, args) };
}

function ordered(element: RuntimeType, body: (flow: Flow) => Routine): DotnetObject {
  const query = new ParallelQuery(element, orderedSequence(element, body), {
    ...PLAIN_QUERY,
    isOrdered: true,
  });
  return Object.assign(query, { type: libraryType('OrderedParallelQuery', element) });
}

const sortingMembers = family(Object.entries(orderingMembers('Enumerable', ordered)), ([signature, body]) =>
  signature.includes('keySelector')
    ? { [signature.replace(/I(Ordered)?Enumerable/g, '$1ParallelQuery')]: body }
    : {},
);

function* forAll(query: ParallelQuery, action: DelegateObject | null): Routine {
  required(action, 'action');
  yield* query
    .through(unknownType, function* (element) {
      yield* invoke(action, element);
      return [];
    })
    .run();
}

/** Each worker folds its share from a seed of its own, and the caller combines their totals. */
function* aggregate(
  query: ParallelQuery,
  seed: () => Eventually<unknown>,
  [update, combine, select]: readonly DelegateObject[],
): Routine<unknown> {
  const totals = new Map<VirtualThread, unknown>();
  yield* query
    .through(unknownType, function* (element) {
      const { thread } = machine;
      totals.set(
        thread,
        yield* invoke(update, totals.has(thread) ? totals.get(thread) : yield* settle(seed()), element),
      );
      return [];
    })
    .run();
  const [first, ...others] = totals.values();
  let total = totals.size > 0 ? first : yield* settle(seed());
  for (const other of others) total = yield* invoke(combine, total, other);
  return yield* invoke(select, total);
}

const AGGREGATE = `static TResult Aggregate<TSource, TAccumulate, TResult>(${SOURCE}`;
const FOLDS =
  'Func<TAccumulate, TSource, TAccumulate> updateAccumulatorFunc, Func<TAccumulate, TAccumulate, TAccumulate> combineAccumulatorsFunc, Func<TAccumulate, TResult> resultSelector';
const CHAINED = 'static ParallelQuery<TSource>';
const same = (query: ParallelQuery): ParallelQuery => query;

export const parallelEnumerableTypes: readonly TypeDeclaration[] = [
  declareType(LINQ, 'class ParallelQuery<TSource> : IEnumerable<TSource>', {
    'virtual IEnumerator<TSource> GetEnumerator()': (self: ParallelQuery) => self.getEnumerator(),
  }),
  declareType(LINQ, 'class OrderedParallelQuery<TSource> : ParallelQuery<TSource>'),
  declareType(LINQ, 'enum ParallelExecutionMode { Default, ForceParallelism }'),
  declareType(LINQ, 'enum ParallelMergeOptions { Default, NotBuffered, AutoBuffered, FullyBuffered }'),
  declareType(
    LINQ,
    'static class ParallelEnumerable',
    overloads({
      [`${CHAINED} AsParallel<TSource>(this IEnumerable<TSource> source)`]: (
        source: unknown,
        { TSource }: TypeArguments,
      ) => new ParallelQuery(TSource, required(source, 'source'), PLAIN_QUERY),
      [`${CHAINED} AsOrdered<TSource>(${SOURCE})`]: (query: ParallelQuery) => query.with({ isOrdered: true }),
      [`${CHAINED} AsUnordered<TSource>(${SOURCE})`]: (query: ParallelQuery) =>
        query.with({ isOrdered: false }),
      [`${CHAINED} WithCancellation<TSource>(${SOURCE}, CancellationToken cancellationToken)`]: (
        query: ParallelQuery,
        token: TokenObject,
      ) => query.with({ token }),
      [`${CHAINED} WithDegreeOfParallelism<TSource>(${SOURCE}, int degreeOfParallelism)`]: (
        query: ParallelQuery,
        degree: number,
      ) => {
        if (degree < 1 || degree > MOST_DEGREE) throw argumentOutOfRange('degreeOfParallelism');
        return query.with({ degree });
      },
      [`${CHAINED} WithExecutionMode<TSource>(${SOURCE}, ParallelExecutionMode executionMode)`]: same,
      [`${CHAINED} WithMergeOptions<TSource>(${SOURCE}, ParallelMergeOptions mergeOptions)`]: same,
      [`static IEnumerable<TSource> AsSequential<TSource>(${SOURCE})`]: same,
      [`static void ForAll<TSource>(${SOURCE}, Action<TSource> action)`]: forAll,
      [`${AGGREGATE}, TAccumulate seed, ${FOLDS})`]: (
        query: ParallelQuery,
        seed: unknown,
        ...folds: DelegateObject[]
      ) => aggregate(query, () => seed, folds),
      [`${AGGREGATE}, Func<TAccumulate> seedFactory, ${FOLDS})`]: (
        query: ParallelQuery,
        factory: DelegateObject,
        ...folds: DelegateObject[]
      ) => aggregate(query, () => invoke(factory), folds),
      ...family(OPERATORS, declareOperator),
      ...sortingMembers,
    }),
  ),
];
