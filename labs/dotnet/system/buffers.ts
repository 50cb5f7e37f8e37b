import { RunLocal, machine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { family } from '../library/overloads';
import {
  type ArrayObject,
  DotnetObject,
  type RuntimeType,
  type TypeArguments,
  argumentException,
  argumentOutOfRange,
  defaultValue,
  libraryType,
  newArray,
  required,
} from '../objects';
import { nonNegative } from './arguments';
import { INTEGER_KINDS, wrap } from './numeric-kinds';
import type { Slice } from './slice';

/** The size of array that a pool gives for a request. */
export function pooledLength(wanted: number): number {
  return wanted === 0 ? 0 : Math.max(2 ** Math.ceil(Math.log2(wanted)), 16);
}

/** It hands out the array that was returned last, uncleared, so one that is used after its return is really shared. */
class ArrayPool extends DotnetObject {
  readonly returned: ArrayObject[] = [];
}

const pools = new RunLocal(() => new Map<RuntimeType, ArrayPool>());

const arrayPoolType = declareType(
  'System.Buffers',
  'abstract class ArrayPool<T>',
  {
    'static ArrayPool<T> Shared { get; }': ({ T }: TypeArguments) => {
      if (!pools.value.has(T)) pools.value.set(T, new ArrayPool(libraryType('ArrayPool', T)));
      return pools.value.get(T);
    },
    'T[] Rent(int minimumLength)': ({ returned }: ArrayPool, wanted: number, { T }: TypeArguments) => {
      const length = pooledLength(nonNegative(wanted, 'minimumLength'));
      const index = returned.findLastIndex(({ items }) => items.length === length);
      machine.changed();
      return index < 0 ? newArray(T, length) : returned.splice(index, 1)[0];
    },
    'void Return(T[] array, bool clearArray = false)': (
      { returned }: ArrayPool,
      array: ArrayObject,
      clears: boolean,
      { T }: TypeArguments,
    ) => {
      const { items } = required(array, 'array');
      if (items.length !== pooledLength(items.length)) {
        throw argumentException(
          'array',
          'The buffer is not associated with this pool and may not be returned to it.',
        );
      }
      if (clears) items.fill(defaultValue(T));
      returned.push(array);
      machine.changed();
    },
  },
  { access: 'synchronising' },
);

function firstBytes(bytes: Slice<number>, count: number): Slice<number> {
  if (bytes.length < count) throw argumentOutOfRange('length');
  return bytes.slice(0, count);
}

const binaryPrimitivesType = declareType(
  'System.Buffers.Binary',
  'static class BinaryPrimitives',
  family(
    INTEGER_KINDS.filter(({ bits }) => bits > 8),
    (kind) =>
      family(['Big', 'Little'], (end) => {
        const size = kind.bits / 8;
        const shiftAt = (index: number): bigint => BigInt(8 * (end === 'Big' ? size - 1 - index : index));
        return {
          [`static ${kind.keyword} Read${kind.name}${end}Endian(ReadOnlySpan<byte> source)`]: (
            source: Slice<number>,
          ) =>
            wrap(
              firstBytes(source, size)
                .toItems()
                .reduce((sum, byte, index) => sum | (BigInt(byte) << shiftAt(index)), 0n),
              kind,
            ),
          [`static void Write${kind.name}${end}Endian(Span<byte> destination, ${kind.keyword} value)`]: (
            destination: Slice<number>,
            value: number | bigint,
          ) =>
            void firstBytes(destination, size).write(
              Array.from({ length: size }, (_, index) => Number((BigInt(value) >> shiftAt(index)) & 0xffn)),
            ),
        };
      }),
  ),
);

export const bufferTypes: readonly TypeDeclaration[] = [arrayPoolType, binaryPrimitivesType];
