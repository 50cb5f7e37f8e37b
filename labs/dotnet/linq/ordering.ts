import { type Comparer, comparisonOf } from '../collections/comparers';
import { sortReportingFailure } from '../collections/searches';
import type { Routine } from '../kernel';
import { type Members, family } from '../library/overloads';
import {
  type DelegateObject,
  type DotnetObject,
  type RuntimeType,
  type TypeArguments,
  required,
} from '../objects';
import { type Flow, KEY_SELECTOR, collect, emitAll, selected } from './operator';

interface Level {
  readonly keyOf: DelegateObject | undefined;
  readonly comparer: Comparer;
  readonly direction: 1 | -1;
}

interface Ordering {
  readonly source: unknown;
  readonly levels: readonly Level[];
}

/** What each ordered sequence was made from, for ThenBy to add to. */
const orderings = new WeakMap<DotnetObject, Ordering>();

function* emitInOrder(flow: Flow, { source, levels }: Ordering): Routine<void> {
  const elements = yield* collect(flow, source);
  const columns: unknown[][] = [];
  for (const { keyOf } of levels) {
    const keys: unknown[] = [];
    for (const element of elements) keys.push(yield* selected(flow, keyOf, element));
    columns.push(keys);
  }
  const comparisons = levels.map(({ comparer }) => comparisonOf(comparer));
  const positions = [...elements.keys()];
  yield* sortReportingFailure(positions, function* (left, right) {
    for (let level = 0; level < levels.length && left !== right; level++) {
      const order = yield* comparisons[level](columns[level][left], columns[level][right]);
      if (order !== 0) return order * levels[level].direction;
    }
    return left - right;
  });
  yield* emitAll(
    flow,
    positions.map((position) => elements[position]),
  );
}

/** `flavour` is `Enumerable` or `AsyncEnumerable`, and `sequence` makes a lazy, ordered one. */
export function orderingMembers(
  flavour: string,
  sequence: (element: RuntimeType, body: (flow: Flow) => Routine<void>) => DotnetObject,
): Members {
  const order = (element: RuntimeType, ordering: Ordering): DotnetObject => {
    const ordered = sequence(element, (flow) => emitInOrder(flow, ordering));
    orderings.set(ordered, ordering);
    return ordered;
  };
  const result = `static IOrdered${flavour}`;
  const byKey = `${KEY_SELECTOR}, ~IComparer<TKey> comparer`;

  return family(
    [
      ['', 1],
      ['Descending', -1],
    ] as const,
    ([suffix, direction]) => ({
      [`${result}<T> Order${suffix}<T>(this I${flavour}<T> source, ~IComparer<T> comparer)`]: (
        source: unknown,
        comparer: Comparer,
        { T }: TypeArguments,
      ) =>
        order(T, { source: required(source, 'source'), levels: [{ keyOf: undefined, comparer, direction }] }),
      [`${result}<TSource> OrderBy${suffix}<TSource, TKey>(this I${flavour}<TSource> source, ${byKey})`]: (
        source: unknown,
        keyOf: DelegateObject,
        comparer: Comparer,
        { TSource }: TypeArguments,
      ) =>
        order(TSource, {
          source: required(source, 'source'),
          levels: [{ keyOf: required(keyOf, 'keySelector'), comparer, direction }],
        }),
      [`${result}<TSource> ThenBy${suffix}<TSource, TKey>(this IOrdered${flavour}<TSource> source, ${byKey})`]:
        (ordered: DotnetObject, keyOf: DelegateObject, comparer: Comparer, { TSource }: TypeArguments) => {
          const { source, levels } = required(orderings.get(ordered) ?? null, 'source');
          return order(TSource, {
            source,
            levels: [...levels, { keyOf: required(keyOf, 'keySelector'), comparer, direction }],
          });
        },
    }),
  );
}
