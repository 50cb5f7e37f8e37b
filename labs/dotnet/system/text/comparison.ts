import { type TypeDeclaration, declareType } from '../../library/declare';
import { family } from '../../library/overloads';
import { DotnetObject, libraryType, primitiveHash, required } from '../../objects';
import { toUpper } from './characters';

/** System.StringComparison. The current culture is the invariant one. */
export enum Comparison {
  CurrentCulture,
  CurrentCultureIgnoreCase,
  InvariantCulture,
  InvariantCultureIgnoreCase,
  Ordinal,
  OrdinalIgnoreCase,
}

const NAMES = Object.keys(Comparison).filter((key) => Number.isNaN(Number(key)));
const collators: Intl.Collator[] = [];

/** The text with whatever the comparison ignores taken out. Its length is unchanged. */
export function fold(text: string, comparison: Comparison): string {
  return comparison % 2 === 1 ? toUpper(text) : text;
}

export function sameText(
  left: string | null,
  right: string | null,
  comparison = Comparison.Ordinal,
): boolean {
  return left === null || right === null
    ? left === right
    : fold(left, comparison) === fold(right, comparison);
}

export function compareText(
  left: string | null,
  right: string | null,
  comparison = Comparison.CurrentCulture,
): number {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  if (comparison < Comparison.Ordinal) {
    // English has no tailoring, so it sorts by the root order that the invariant culture uses.
    const ignoresCase = comparison % 2;
    collators[ignoresCase] ??= new Intl.Collator('en', { sensitivity: ignoresCase ? 'accent' : 'variant' });
    return collators[ignoresCase].compare(left, right);
  }
  const [first, second] = [fold(left, comparison), fold(right, comparison)];
  let index = 0;
  while (index < first.length && first[index] === second[index]) index++;
  // Ordinal compares characters in pairs, so it can reach the zero that ends the shorter string.
  const readsPastEnd = comparison === Comparison.Ordinal && (index % 2 === 1 || index === 0);
  if (index === Math.min(first.length, second.length) && !readsPastEnd) return first.length - second.length;
  return (first.charCodeAt(index) || 0) - (second.charCodeAt(index) || 0) || first.length - second.length;
}

class StringComparer extends DotnetObject {
  constructor(readonly comparison: Comparison) {
    super(libraryType('StringComparer'));
  }
}

const COMPARERS = NAMES.map((_, comparison) => new StringComparer(comparison));

export const comparisonTypes: readonly TypeDeclaration[] = [
  declareType('System', `enum StringComparison { ${NAMES.join(', ')} }`),
  declareType('System', 'abstract class StringComparer : IComparer<string>, IEqualityComparer<string>', {
    ...family([...NAMES.entries()], ([comparison, name]) => ({
      [`static StringComparer ${name} { get; }`]: () => COMPARERS[comparison],
    })),
    'static StringComparer FromComparison(StringComparison comparisonType)': (comparison: Comparison) =>
      COMPARERS[comparison],
    'int Compare(string x, string y)': (self: StringComparer, left: string, right: string) =>
      compareText(left, right, self.comparison),
    'bool Equals(string x, string y)': (self: StringComparer, left: string, right: string) =>
      sameText(left, right, self.comparison),
    'int GetHashCode(string obj)': (self: StringComparer, text: string | null) =>
      primitiveHash(fold(required(text, 'obj'), self.comparison)),
  }),
];
