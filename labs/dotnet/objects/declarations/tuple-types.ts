import type { Routine } from '../../kernel/routine';
import { type TypeDeclaration, declareType } from '../../library/declare';
import { defaultValue } from '../casts';
import type { TypeArguments } from '../runtime-type';
import { TupleObject, tupleOf } from '../tuples';
import { compare, equals, toText } from '../values';

/** .NET nests a tuple past seven items; the model keeps it flat. */
const MOST_ITEMS = 12;

function* tupleText({ items, type }: TupleObject): Routine<string> {
  const parts: string[] = [];
  for (const [index, item] of items.entries()) parts.push(yield* toText(item, type.argument(index)));
  return `(${parts.join(', ')})`;
}

function* tuplesEqual(self: TupleObject, other: TupleObject): Routine<boolean> {
  for (const [index, item] of self.items.entries())
    if (!(yield* equals(item, other.items[index]))) return false;
  return true;
}

function* compareTuples(self: TupleObject, other: TupleObject): Routine<number> {
  for (const [index, item] of self.items.entries()) {
    const order = yield* compare(item, other.items[index]);
    if (order !== 0) return order;
  }
  return 0;
}

function fromArguments(...args: unknown[]): TupleObject {
  return tupleOf(Object.values(args.pop() as TypeArguments), args);
}

const SHAPES = Array.from({ length: MOST_ITEMS }, (_, last) => {
  const numbers = Array.from({ length: last + 1 }, (_, index) => index + 1);
  return {
    numbers,
    types: `<${numbers.map((number) => `T${number}`).join(', ')}>`,
    parameters: numbers.map((number) => `T${number} item${number}`).join(', '),
  };
});

export const tupleTypes: readonly TypeDeclaration[] = [
  ...SHAPES.map(({ numbers, types, parameters }) =>
    declareType(
      'System',
      `struct ValueTuple${types} : IEquatable<ValueTuple${types}>, IComparable<ValueTuple${types}>`,
      {
        [`ValueTuple(${parameters})`]: fromArguments,
        ...Object.fromEntries(
          numbers.map((number) => [
            `T${number} Item${number}`,
            (self: TupleObject) => self.items[number - 1],
          ]),
        ),
        'override string ToString()': tupleText,
        [`bool Equals(ValueTuple${types} other)`]: tuplesEqual,
        [`int CompareTo(ValueTuple${types} other)`]: compareTuples,
      },
      {
        defaultValue: (named: TypeArguments) =>
          tupleOf(Object.values(named), Object.values(named).map(defaultValue)),
      },
    ),
  ),
  declareType(
    'System',
    'struct ValueTuple',
    {
      'override string ToString()': tupleText,
      ...Object.fromEntries(
        SHAPES.slice(0, 7).map(({ types, parameters }) => [
          `static ValueTuple${types} Create${types}(${parameters})`,
          fromArguments,
        ]),
      ),
    },
    { defaultValue: () => tupleOf([], []) },
  ),
];
