import type { Routine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import {
  DelegateObject,
  DotnetObject,
  type Eventually,
  type RuntimeType,
  type TypeArguments,
  compare,
  equals,
  hasPlainEquality,
  hash,
  hiddenType,
  invoke,
  libraryType,
  required,
  virtualMember,
  identityHash,
  primitiveHash,
} from '../objects';
import type { Comparison } from './introsort';

/** An IComparer, an IEqualityComparer or a Comparison. With none, the type's default is meant. */
export type Comparer = DotnetObject | null | undefined;

const COMPARE = virtualMember<number>('IComparer<T>', 'Compare');
const EQUALS = virtualMember<boolean>('IEqualityComparer<T>', 'Equals');
const GET_HASH_CODE = virtualMember<number>('IEqualityComparer<T>', 'GetHashCode');

export function comparisonOf(comparer: Comparer): Comparison {
  if (!comparer) return compare;
  if (comparer instanceof DelegateObject) return (left, right) => invoke(comparer, left, right);
  return (left, right) => COMPARE.call(comparer, left, right);
}

export function areEqual(left: unknown, right: unknown, comparer?: Comparer): Routine<boolean> {
  return comparer ? EQUALS.call(comparer, left, right) : equals(left, right);
}

export function hashOf(value: unknown, comparer: Comparer): Routine<number> {
  return comparer && value !== null ? GET_HASH_CODE.call(comparer, value) : hash(value);
}

export function indexIn(items: readonly unknown[], wanted: unknown): Eventually<number> {
  return hasPlainEquality(wanted) && !Number.isNaN(wanted)
    ? items.indexOf(wanted)
    : indexByEquals(items, wanted);
}

function* indexByEquals(items: readonly unknown[], wanted: unknown): Routine<number> {
  for (const [index, item] of items.entries()) if (yield* equals(item, wanted)) return index;
  return -1;
}

export function* sequencesEqual(
  left: readonly unknown[],
  right: readonly unknown[],
  comparer?: Comparer,
): Routine<boolean> {
  if (left.length !== right.length) return false;
  for (const [index, item] of left.entries())
    if (!(yield* areEqual(item, right[index], comparer))) return false;
  return true;
}

class ComparisonComparer extends DotnetObject {
  constructor(
    T: RuntimeType,
    readonly comparison: DelegateObject | null,
  ) {
    super(COMPARISON_COMPARER.of(T));
  }
}

const COMPARISON_COMPARER = hiddenType(
  'System.Collections.Generic',
  'class ComparisonComparer<T> : Comparer<T>',
  {
    'override int Compare(T x, T y)': (self: ComparisonComparer, left: unknown, right: unknown) =>
      comparisonOf(self.comparison)(left, right),
  },
);

const DEFAULT_EQUALITY = hiddenType(
  'System.Collections.Generic',
  'class GenericEqualityComparer<T> : EqualityComparer<T>',
  {
    'override bool Equals(T x, T y)': (_self: unknown, left: unknown, right: unknown) => equals(left, right),
    'override int GetHashCode(T obj)': (_self: unknown, value: unknown) => hash(value),
  },
);

const defaultComparer = (T: RuntimeType): DotnetObject => new ComparisonComparer(T, null);
export const defaultEquality = (T: RuntimeType): DotnetObject => new DotnetObject(DEFAULT_EQUALITY.of(T));

const subclassable = { create: () => new DotnetObject(libraryType('object')) };

const BY_REFERENCE = new DotnetObject(libraryType('ReferenceEqualityComparer'));

export const comparerTypes: readonly TypeDeclaration[] = [
  declareType(
    'System.Collections.Generic',
    'sealed class ReferenceEqualityComparer : IEqualityComparer<object>',
    {
      'static ReferenceEqualityComparer Instance { get; }': () => BY_REFERENCE,
      'bool Equals(object x, object y)': (_self: unknown, left: unknown, right: unknown) => left === right,
      'int GetHashCode(object obj)': (_self: unknown, value: unknown) =>
        value instanceof DotnetObject ? identityHash(value) : primitiveHash(value),
    },
  ),
  declareType('System.Collections.Generic', 'interface IComparer<in T>', { 'int Compare(T x, T y)': null }),
  declareType('System.Collections.Generic', 'interface IEqualityComparer<in T>', {
    'bool Equals(T x, T y)': null,
    'int GetHashCode(T obj)': null,
  }),
  declareType(
    'System.Collections.Generic',
    'abstract class Comparer<T> : IComparer<T>',
    {
      'protected Comparer()': () => {},
      'static Comparer<T> Default { get; }': ({ T }: TypeArguments) => defaultComparer(T),
      'static Comparer<T> Create(Comparison<T> comparison)': (
        comparison: DelegateObject | null,
        { T }: TypeArguments,
      ) => new ComparisonComparer(T, required(comparison, 'comparison')),
      'abstract int Compare(T x, T y)': null,
    },
    subclassable,
  ),
  declareType(
    'System.Collections.Generic',
    'abstract class EqualityComparer<T> : IEqualityComparer<T>',
    {
      'protected EqualityComparer()': () => {},
      'static EqualityComparer<T> Default { get; }': ({ T }: TypeArguments) => defaultEquality(T),
      'abstract bool Equals(T x, T y)': null,
      'abstract int GetHashCode(T obj)': null,
    },
    subclassable,
  ),
];
