import { type Routine, machine } from '../kernel';
import { type Members, family, overloads } from '../library/overloads';
import {
  type DelegateObject,
  type Eventually,
  type RuntimeType,
  type TypeArguments,
  caught,
  defaultValue,
  exception,
  forEach,
  invoke,
  required,
} from '../objects';
import { boundaryIndex, checkRange } from '../system/arguments';
import { andThen } from '../system/eventually';
import { type Comparer, comparisonOf, indexIn } from './comparers';
import { type Comparison, binarySearch, introsort } from './introsort';

/** An array or a list. */
export interface Items {
  readonly items: unknown[];
}

/** Sorts, and reports a comparison that threw as .NET's sorts do. */
export function* sortReportingFailure<T>(items: T[], compare: Comparison<T>): Routine<void> {
  try {
    yield* introsort(items, compare);
  } catch (thrown) {
    throw exception(
      'InvalidOperationException',
      'Failed to compare two elements in the array.',
      caught(thrown),
    );
  }
}

function rangeOf(self: Items | null, start: number, count: number | undefined): unknown[] {
  const { items } = required(self, 'array');
  checkRange(start, count ?? 0, items.length);
  return items.slice(start, start + (count ?? items.length));
}

function overwrite({ items }: Items, start: number, range: readonly unknown[]): void {
  range.forEach((item, index) => (items[start + index] = item));
  machine.changed();
}

export function* sortRange(self: Items, start = 0, count?: number, comparer?: Comparer): Routine<void> {
  const range = rangeOf(self, start, count);
  if (!comparer && range.every(Number.isFinite)) (range as number[]).sort((left, right) => left - right);
  else yield* sortReportingFailure(range, comparisonOf(comparer));
  overwrite(self, start, range);
}

export function reverseRange(self: Items, start = 0, count?: number): void {
  overwrite(self, start, rangeOf(self, start, count).reverse());
}

function* findIndex(
  self: Items | null,
  match: DelegateObject | null,
  start: number,
  step: 1 | -1,
  wanted = true,
): Routine<number> {
  const { items } = required(self, 'array');
  required(match, 'match');
  for (let index = start; index >= 0 && index < items.length; index += step) {
    if ((yield* invoke(match, items[index])) === wanted) return index;
  }
  return -1;
}

export function* filter({ items }: Items, match: DelegateObject | null, wanted = true): Routine<unknown[]> {
  const kept: unknown[] = [];
  required(match, 'match');
  for (const item of items) if ((yield* invoke(match, item)) === wanted) kept.push(item);
  return kept;
}

/** The searches that List has as instance methods and Array as static ones. */
export function searchMembers(
  owner: 'array' | 'list',
  make: (type: RuntimeType, items: unknown[]) => unknown,
): Members {
  const isArray = owner === 'array';
  const many = (element: string): string => (isArray ? `${element}[]` : `List<${element}>`);
  const method = (head: string, parameters: string): string =>
    isArray ? `static ${head}<T>(T[] array, ${parameters})` : `${head}(${parameters})`;
  const item = isArray ? 'T value' : 'T item';
  const start = isArray ? '~int startIndex' : '~int index';
  const first = (self: Items, match: DelegateObject): Routine<number> => findIndex(self, match, 0, 1);
  const last = (self: Items, match: DelegateObject): Routine<number> =>
    findIndex(self, match, self?.items.length - 1, -1);

  return overloads({
    [method('int IndexOf', `${item}, ${start}`)]: (
      self: Items,
      wanted: unknown,
      from = 0,
    ): Eventually<number> => {
      const { items } = required(self, 'array');
      if (from === 0) return indexIn(items, wanted);
      const rest = items.slice(boundaryIndex(from, items.length));
      return andThen(indexIn(rest, wanted), (index) => (index < 0 ? index : from + index));
    },
    [method('int LastIndexOf', item)]: ({ items }: Items, wanted: unknown) =>
      andThen(indexIn(items.toReversed(), wanted), (index) => (index < 0 ? index : items.length - 1 - index)),
    [method('int BinarySearch', `${item}, ~IComparer<T> comparer`)]: (
      { items }: Items,
      wanted: unknown,
      comparer: Comparer,
    ) => binarySearch(items.length, (index) => comparisonOf(comparer)(items[index], wanted)),
    [method('int FindIndex', '~int startIndex, Predicate<T> match')]: (
      self: Items,
      from: number | undefined,
      match: DelegateObject,
    ) => findIndex(self, match, boundaryIndex(from ?? 0, self?.items.length ?? 0, 'startIndex'), 1),
    [method('int FindLastIndex', 'Predicate<T> match')]: last,
    ...family(Object.entries({ Find: first, FindLast: last }), ([name, find]) => ({
      [method(`T ${name}`, 'Predicate<T> match')]: (
        self: Items,
        match: DelegateObject,
        { T }: TypeArguments,
      ) => andThen(find(self, match), (index: number) => (index < 0 ? defaultValue(T) : self.items[index])),
    })),
    [method('bool Exists', 'Predicate<T> match')]: (self: Items, match: DelegateObject) =>
      andThen(first(self, match), (index: number) => index >= 0),
    [method('bool TrueForAll', 'Predicate<T> match')]: (self: Items, match: DelegateObject) =>
      andThen(findIndex(self, match, 0, 1, false), (index: number) => index < 0),
    *[method(`${many('T')} FindAll`, 'Predicate<T> match')](
      self: Items,
      match: DelegateObject,
      { T }: TypeArguments,
    ) {
      return make(T, yield* filter(self, match));
    },
    *[method('void ForEach', 'Action<T> action')](self: Items, action: DelegateObject) {
      required(action, 'action');
      yield* forEach(self, (element) => invoke<void>(action, element));
    },
    *[isArray
      ? 'static TOutput[] ConvertAll<TInput, TOutput>(TInput[] array, Converter<TInput, TOutput> converter)'
      : 'List<TOutput> ConvertAll<TOutput>(Converter<T, TOutput> converter)'](
      self: Items,
      converter: DelegateObject,
      { TOutput }: TypeArguments,
    ) {
      const converted: unknown[] = [];
      for (const element of self.items) converted.push(yield* invoke(converter, element));
      return make(TOutput, converted);
    },
  });
}
