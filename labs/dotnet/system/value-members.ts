import { type Members, family, overloads } from '../library/overloads';
import { argumentException, isInstance, libraryType, primitiveHash, unbox } from '../objects';

/** What a struct lists to be usable with `comparableMembers` and `formattableMembers`. */
export function valueInterfaces(name: string): string {
  return `IComparable, IComparable<${name}>, IEquatable<${name}>, IFormattable`;
}

export function compareNumbers(left: number | bigint, right: number | bigint): number {
  return left < right ? -1 : left > right ? 1 : Number(Number.isNaN(right)) - Number(Number.isNaN(left));
}

/** Equals, GetHashCode and CompareTo of a type whose values are equal when their keys are. */
export function comparableMembers<T>(
  name: string,
  compare: (left: T, right: T) => number,
  keyOf: (value: T) => unknown = (value) => value,
): Members {
  const type = libraryType(name);
  const same = (left: T, right: T): boolean =>
    keyOf(left) === keyOf(right) || Object.is(keyOf(left), keyOf(right));
  return {
    [`bool Equals(${name} value)`]: same,
    'override bool Equals(object obj)': (self: T, other: unknown) =>
      isInstance(other, type) && same(self, unbox(other) as T),
    'override int GetHashCode()': (self: T) => primitiveHash(keyOf(self)),
    [`int CompareTo(${name} value)`]: compare,
    'int CompareTo(object value)': (self: T, other: unknown) => {
      if (other === null) return 1;
      if (!isInstance(other, type)) throw argumentException(null, `Object must be of type ${type.name}.`);
      return compare(self, unbox(other) as T);
    },
  };
}

const RELATIONS: readonly (readonly [string, (order: number) => boolean])[] = [
  ['==', (order) => order === 0],
  ['!=', (order) => order !== 0],
  ['<', (order) => order < 0],
  ['<=', (order) => order <= 0],
  ['>', (order) => order > 0],
  ['>=', (order) => order >= 0],
];

export function relationalOperators<T>(name: string, compare: (left: T, right: T) => number): Members {
  return family(RELATIONS, ([operator, holds]) => ({
    [`static bool operator ${operator}(${name} left, ${name} right)`]: (left: T, right: T) =>
      holds(compare(left, right)),
  }));
}

/** Every culture formats as the invariant one does, so the provider is not read. */
export function formattableMembers<T>(format: (value: T, format: string | null) => string): Members {
  return overloads({
    'override string ToString()': (self: T) => format(self, null),
    'string ToString(IFormatProvider provider)': (self: T) => format(self, null),
    'string ToString(string format, ~IFormatProvider provider)': format,
  });
}
