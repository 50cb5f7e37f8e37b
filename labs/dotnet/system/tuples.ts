import type { Routine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { family, overloads } from '../library/overloads';
import {
  DotnetObject,
  type Ref,
  type TypeArguments,
  type TupleObject,
  combineHashes,
  compare,
  equals,
  hash,
  libraryType,
  toText,
  tupleOf,
  type RuntimeType,
} from '../objects';
import { type Comparer, hashOf } from '../collections/comparers';

/** The Tuple class, which behaves as the value tuple inside it does. */
class ReferenceTuple extends DotnetObject {
  constructor(readonly value: TupleObject) {
    super(libraryType('Tuple', ...value.type.args));
  }
}

export function referenceTuple(types: readonly RuntimeType[], items: readonly unknown[]): DotnetObject {
  return new ReferenceTuple(tupleOf(types, items));
}

function fromArguments(...args: unknown[]): DotnetObject {
  return referenceTuple(Object.values(args.pop() as TypeArguments), args);
}

class HashBuilder extends DotnetObject {
  code = 0;
}

function* combine(...args: unknown[]): Routine<number> {
  let code = 0;
  for (const value of args.slice(0, -1)) code = combineHashes(code, yield* hash(value));
  return code;
}

const SHAPES = Array.from({ length: 7 }, (_, last) => {
  const numbers = Array.from({ length: last + 1 }, (_, index) => index + 1);
  const list = (each: (number: number) => string): string => numbers.map(each).join(', ');
  return { numbers, list, types: `<${list((n) => `T${n}`)}>`, items: list((n) => `T${n} item${n}`) };
});

export const tupleTypes: readonly TypeDeclaration[] = [
  ...SHAPES.map(({ numbers, types, items }) =>
    declareType('System', `class Tuple${types} : IComparable`, {
      [`Tuple(${items})`]: fromArguments,
      ...family(numbers, (n) => ({
        [`T${n} Item${n} { get; }`]: (self: ReferenceTuple) => self.value.items[n - 1],
      })),

      'override string ToString()': (self: ReferenceTuple) => toText(self.value),
      'override int GetHashCode()': (self: ReferenceTuple) => hash(self.value),
      'override bool Equals(object obj)': (self: ReferenceTuple, other: unknown) =>
        other instanceof ReferenceTuple && equals(self.value, other.value),
      'int IComparable.CompareTo(object obj)': (self: ReferenceTuple, other: ReferenceTuple | null) =>
        compare(self.value, other?.value ?? null),
    }),
  ),
  declareType(
    'System',
    'static class Tuple',
    family(SHAPES, ({ types, items }) => ({
      [`static Tuple${types} Create${types}(${items})`]: fromArguments,
    })),
  ),
  declareType(
    'System',
    'static class TupleExtensions',
    family(SHAPES, ({ types, list }) => ({
      [`static void Deconstruct${types}(this Tuple${types} value, ${list((n) => `out T${n} item${n}`)})`]: (
        self: ReferenceTuple,
        ...targets: Ref[]
      ) => self.value.items.forEach((item, index) => targets[index].set(item)),
    })),
  ),
  declareType(
    'System',
    'struct HashCode',
    overloads({
      ...family(SHAPES, ({ types, list }) => ({
        [`static int Combine${types}(${list((n) => `T${n} value${n}`)})`]: combine,
      })),
      *'void Add<T>(T value, ~IEqualityComparer<T> comparer)'(
        self: HashBuilder,
        value: unknown,
        comparer: Comparer,
      ): Routine {
        self.code = combineHashes(self.code, yield* hashOf(value, comparer));
      },
      'int ToHashCode()': (self: HashBuilder) => self.code,
    }),
    { defaultValue: () => new HashBuilder(libraryType('HashCode')) },
  ),
];
