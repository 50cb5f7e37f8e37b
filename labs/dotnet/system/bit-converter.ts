import { declareType } from '../library/declare';
import { family, overloads } from '../library/overloads';
import { argumentException, type ArrayObject, arrayOf, byteType, required } from '../objects';
import { elementIndex } from './arguments';
import { hex } from './convert';
import { type Slice, sliceOfBuffer } from './slice';

type Bytes = ArrayObject<number>;

/** The name, keyword and typed array of each number with a fixed size. */
export const LAYOUTS = [
  ['Int16', 'short', Int16Array],
  ['UInt16', 'ushort', Uint16Array],
  ['Int32', 'int', Int32Array],
  ['UInt32', 'uint', Uint32Array],
  ['Int64', 'long', BigInt64Array],
  ['UInt64', 'ulong', BigUint64Array],
  ['Single', 'float', Float32Array],
  ['Double', 'double', Float64Array],
] as const;

type View = (typeof LAYOUTS)[number][2];

export function bytesOfNumber(View: View, value: number | bigint): number[] {
  return [...new Uint8Array(View.of(value as never).buffer)];
}

export function numberInBytes(View: View, bytes: readonly number[]): number | bigint {
  return new View(Uint8Array.from(bytes).buffer)[0];
}

const bitConverterMembers = overloads({
  'static readonly bool IsLittleEndian': () => true,
  ...family(LAYOUTS, ([name, keyword, View]) => {
    const read = (bytes: Slice<number>): number | bigint =>
      numberInBytes(View, bytes.slice(0, View.BYTES_PER_ELEMENT).toItems());
    return {
      [`static byte[] GetBytes(${keyword} value)`]: (value: number | bigint) =>
        arrayOf(byteType, bytesOfNumber(View, value)),
      [`static ${keyword} To${name}(ReadOnlySpan<byte> value)`]: read,
      [`static ${keyword} To${name}(byte[] value, int startIndex)`]: (bytes: Bytes, start: number) => {
        const rest = sliceOfBuffer(
          bytes,
          elementIndex(start, required(bytes, 'value').items.length, 'startIndex'),
        );
        if (rest.length >= View.BYTES_PER_ELEMENT) return read(rest);
        const message =
          'The array starting from the specified index is not long enough to read a value of the specified type.';
        throw argumentException('value', message);
      },
    };
  }),
  'static string ToString(byte[] value, ~int startIndex, ~int length)': (
    bytes: Bytes,
    start?: number,
    length?: number,
  ) => hex(sliceOfBuffer(bytes, start, length), '-'),
});

export const bitConverterType = declareType('System', 'static class BitConverter', bitConverterMembers);
