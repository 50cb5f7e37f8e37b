import { type Comparer, comparisonOf } from '../collections/comparers';
import type { Comparison } from '../collections/introsort';
import { sortReportingFailure } from '../collections/searches';
import { type Routine, RunLocal } from '../kernel';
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
const orderings = new RunLocal(() => new WeakMap<DotnetObject, Ordering>());

/** One level's key for each element. */
interface Column {
  readonly keys: readonly unknown[];
  readonly compare: Comparison;
  readonly direction: Level['direction'];
}

function* compareRows(columns: readonly Column[], left: number, right: number): Routine<number> {
  if (left === right) return 0;
  for (const { keys, compare, direction } of columns) {
    const order = yield* compare(keys[left], keys[right]);
    if (order !== 0) return order * direction;
  }
  return left - right;
}

function* emitInOrder(flow: Flow, { source, levels }: Ordering): Routine<void> {
  const elements = yield* collect(flow, source);
  const columns: Column[] = [];
  for (const { keyOf, comparer, direction } of levels) {
    const keys: unknown[] = [];
    for (const element of elements) keys.push(yield* selected(flow, keyOf, element));
    columns.push({ keys, compare: comparisonOf(comparer), direction });
  }
  const positions = [...elements.keys()];
  yield* sortReportingFailure(positions, (left, right) => compareRows(columns, left, right));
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
    orderings.value.set(ordered, ordering);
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
          const { source, levels } = required(orderings.value.get(ordered) ?? null, 'source');
          return order(TSource, {
            source,
            levels: [...levels, { keyOf: required(keyOf, 'keySelector'), comparer, direction }],
          });
        },
    }),
  );
}
