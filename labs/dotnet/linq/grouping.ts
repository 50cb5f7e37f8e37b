import { Collection } from '../collections/collection';
import type { Comparer } from '../collections/comparers';
import { HashTable } from '../collections/key-table';
import { Pair, pairType } from '../collections/key-value-pair';
import { Keyed } from '../collections/keyed';
import type { Routine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import {
  type DelegateObject,
  type RuntimeType,
  type TypeArguments,
  defaultValue,
  hiddenType,
  intType,
  libraryType,
  settle,
} from '../objects';
import { type Flow, KEY_SELECTOR, type Operators, SOURCE, emitAll, selected } from './operator';

type Selector = DelegateObject | undefined;

class Grouping extends Collection {
  readonly items: unknown[] = [];

  constructor(
    type: RuntimeType,
    readonly key: unknown,
  ) {
    super(type);
  }

  get count(): number {
    return this.items.length;
  }

  elements(): Iterator<unknown> {
    return this.items.values();
  }
}

/** Each key's value is its Grouping. */
class Lookup extends Keyed {
  override elements(): Iterator<unknown> {
    return this.project(({ value }) => value);
  }

  get groups(): Grouping[] {
    return this.toItems() as Grouping[];
  }

  *groupOf(key: unknown): Routine<Grouping> {
    const { present, value } = yield* settle(this.table.locate(key));
    return present ? (value as Grouping) : new Grouping(GROUPING.of(...this.type.args), key);
  }
}

const GROUPING = hiddenType('System.Linq', 'class Grouping<TKey, TElement> : IGrouping<TKey, TElement>', {
  'TKey Key { get; }': (self: Grouping) => self.key,
});

const LOOKUP = hiddenType('System.Linq', 'class Lookup<TKey, TElement> : ILookup<TKey, TElement>', {
  'int Count { get; }': (self: Lookup) => self.count,
  'IEnumerable<TElement> this[TKey key] { get; }': (self: Lookup, key: unknown) => self.groupOf(key),
  'bool Contains(TKey key)': (self: Lookup, key: unknown) => self.withEntry(key, (entry) => entry.present),
});

export const groupingTypes: readonly TypeDeclaration[] = [
  declareType('System.Linq', 'interface IGrouping<out TKey, out TElement> : IEnumerable<TElement>', {
    'TKey Key { get; }': null,
  }),
  declareType('System.Linq', 'interface ILookup<TKey, TElement> : IEnumerable<IGrouping<TKey, TElement>>', {
    'int Count { get; }': null,
    'IEnumerable<TElement> this[TKey key] { get; }': null,
    'bool Contains(TKey key)': null,
  }),
];

const groupedType = ({ TElement, TInner, TSource }: TypeArguments): RuntimeType =>
  TElement ?? TInner ?? TSource;

function* toLookup(
  flow: Flow,
  source: unknown,
  keyOf: DelegateObject,
  elementOf: Selector,
  comparer: Comparer,
  types: TypeArguments,
): Routine<Lookup> {
  const lookup = new Lookup(LOOKUP.of(types.TKey, groupedType(types)), new HashTable(comparer));
  yield* flow.each(source, function* (element) {
    const entry = yield* settle(lookup.table.locate(yield* flow.apply(keyOf, element)));
    if (!entry.present) lookup.table.put(entry, new Grouping(GROUPING.of(...lookup.type.args), entry.key));
    (entry.value as Grouping).items.push(yield* selected(flow, elementOf, element));
  });
  return lookup;
}

const KEY_COMPARER = '~IEqualityComparer<TKey> comparer';

/** The operators that group, with or without a selector of elements. */
function grouping(selectsElements: boolean): Operators {
  const element = selectsElements ? 'TElement' : 'TSource';
  const generic = selectsElements ? 'TSource, TKey, TElement' : 'TSource, TKey';
  const selectors = `${SOURCE}, ${KEY_SELECTOR}${selectsElements ? ', Func<TSource, TElement> elementSelector' : ''}`;
  const group = (flow: Flow, source: unknown, keyOf: DelegateObject, ...rest: unknown[]): Routine<Lookup> =>
    toLookup(
      flow,
      source,
      keyOf,
      selectsElements ? (rest[0] as Selector) : undefined,
      rest.at(-2) as Comparer,
      rest.at(-1) as TypeArguments,
    );
  return {
    [`ILookup<TKey, ${element}> ToLookup<${generic}>(${selectors}, ${KEY_COMPARER})`]: group,
    [`IEnumerable<IGrouping<TKey, ${element}>> GroupBy<${generic}>(${selectors}, ${KEY_COMPARER})`]: {
      element: (types) => libraryType('IGrouping', types.TKey, groupedType(types)),
      *body(...args: Parameters<typeof group>) {
        yield* emitAll(args[0], (yield* group(...args)).groups);
      },
    },
    *[`IEnumerable<TResult> GroupBy<${generic}, TResult>(${selectors}, Func<TKey, IEnumerable<${element}>, TResult> resultSelector, ${KEY_COMPARER})`](
      ...args: Parameters<typeof group>
    ) {
      const [flow] = args;
      for (const each of (yield* group(...args)).groups) {
        if (!(yield* flow.emit(yield* flow.apply(args.at(-3) as DelegateObject, each.key, each)))) return;
      }
    },
  };
}

/** `pair` gives what the result selector takes for an outer element's matches, once for each result. */
function joining(
  name: string,
  inner: string,
  pair: (matches: Grouping, types: TypeArguments) => unknown[],
): Operators {
  return {
    *[`IEnumerable<TResult> ${name}<TOuter, TInner, TKey, TResult>(this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, ${inner}, TResult> resultSelector, ${KEY_COMPARER})`](
      flow: Flow,
      outers: unknown,
      inners: unknown,
      outerKey: DelegateObject,
      innerKey: DelegateObject,
      result: DelegateObject,
      comparer: Comparer,
      types: TypeArguments,
    ) {
      const lookup = yield* toLookup(flow, inners, innerKey, undefined, comparer, types);
      // A null key matches nothing.
      lookup.table.remove(yield* settle(lookup.table.locate(null)));
      yield* flow.each(outers, function* (outer) {
        for (const match of pair(yield* lookup.groupOf(yield* flow.apply(outerKey, outer)), types)) {
          if (!(yield* flow.emit(yield* flow.apply(result, outer, match)))) return false;
        }
        return true;
      });
    },
  };
}

export const groupingOperators: Operators = {
  ...grouping(false),
  ...grouping(true),
  ...joining('Join', 'TInner', ({ items }) => items),
  ...joining('LeftJoin', 'TInner', ({ items }, { TInner }) =>
    items.length > 0 ? items : [defaultValue(TInner)],
  ),
  ...joining('GroupJoin', 'IEnumerable<TInner>', (matches) => [matches]),
  [`IEnumerable<KeyValuePair<TKey, int>> CountBy<TSource, TKey>(${SOURCE}, ${KEY_SELECTOR}, IEqualityComparer<TKey> keyComparer = null)`]:
    {
      element: ({ TKey }) => pairType({ TKey, TValue: intType }),
      *body(flow: Flow, source: unknown, keyOf: DelegateObject, comparer: Comparer, types: TypeArguments) {
        const type = pairType({ TKey: types.TKey, TValue: intType });
        const { groups } = yield* toLookup(flow, source, keyOf, undefined, comparer, types);
        yield* emitAll(
          flow,
          groups.map(({ key, count }) => new Pair(type, key, count)),
        );
      },
    },
};
