import { type Members, family, overloads } from '../library/overloads';
import { argumentException, isInstance, libraryType, primitiveHash, unbox } from '../objects';

/** What a struct lists to be usable with `comparableMembers` and `formattableMembers`. */
export function valueInterfaces(name: string): string {
  return `IComparable, IComparable<${name}>, IEquatable<${name}>, IFormattable`;
}

/** The parameters of Equals, CompareTo and CompareTo(object), where a type departs from the usual names. */
const PARAMETER_NAMES: Partial<Record<string, readonly string[]>> = {
  bool: ['obj', 'value', 'obj'],
  sbyte: ['obj', 'value', 'obj'],
  decimal: ['value', 'value', 'value'],
  string: ['value', 'strB', 'value'],
  DateTime: ['value', 'value', 'value'],
  DateTimeOffset: ['other', 'other'],
  BigInteger: ['other', 'other', 'obj'],
  DateOnly: ['value', 'value', 'value'],
  TimeOnly: ['value', 'value', 'value'],
  Version: ['obj', 'value', 'version'],
  Guid: ['g', 'value', 'value'],
};

/** Equals, GetHashCode and CompareTo of a type whose values are equal when their keys are. */
export function comparableMembers<T>(
  name: string,
  compare: (left: T, right: T) => number,
  keyOf: (value: T) => unknown = (value) => value,
): Members {
  const type = libraryType(name);
  const [equated, compared, comparedObject] = PARAMETER_NAMES[name] ?? ['obj', 'value', 'value'];
  const same = (left: T, right: T): boolean =>
    keyOf(left) === keyOf(right) || Object.is(keyOf(left), keyOf(right));
  return {
    [`bool Equals(${name} ${equated})`]: same,
    'override bool Equals(object obj)': (self: T, other: unknown) =>
      isInstance(other, type) && same(self, unbox(other) as T),
    'override int GetHashCode()': (self: T) => primitiveHash(keyOf(self)),
    [`int CompareTo(${name} ${compared})`]: compare,
    [name === 'DateTimeOffset'
      ? 'int IComparable.CompareTo(object obj)'
      : `int CompareTo(object ${comparedObject})`]: (self: T, other: unknown) => {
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

/** `ordered` and `equated` are the names of the two operands of `<` and of `==`. */
export function relationalOperators<T>(
  name: string,
  compare: (left: T, right: T) => number,
  ordered = 'left right',
  equated = ordered,
): Members {
  return family(RELATIONS, ([operator, holds]) => {
    const operands = (/[<>]/.test(operator) ? ordered : equated).replace(/\w+/g, `${name} $&,`).slice(0, -1);
    return {
      [`static bool operator ${operator}(${operands})`]: (left: T, right: T) => holds(compare(left, right)),
    };
  });
}

export function formattableMembers<T>(
  format: (value: T, format: string | null, provider?: unknown) => string,
  provider = 'provider',
  takesProviderAlone = true,
): Members {
  return overloads({
    'override string ToString()': (self: T) => format(self, null),
    ...(takesProviderAlone && {
      [`string ToString(IFormatProvider ${provider})`]: (self: T, given: unknown) =>
        format(self, null, given),
    }),
    [`string ToString(string format, ~IFormatProvider ${provider})`]: format,
  });
}
