import type { Routine } from '../kernel';
import { type Members, TOKEN } from '../library/overloads';
import { type Eventually, exception, intType } from '../objects';
import { andThen } from '../system/eventually';
import { sliceOfBuffer } from '../system/slice';
import { libraryAsync } from '../tasks/awaiting/async-method';
import { valueTaskFrom } from '../tasks/awaiting/value-task';
import { type TokenObject } from '../tasks/cancellation/token';
import { BLOCKING, type Bytes, STREAM, type StreamAccess, awaiting } from './stream-calls';

import { type ByteArray, RANGE, type StreamObject } from './stream-object';

export function* readAtLeast(
  access: StreamAccess,
  self: StreamObject,
  buffer: Bytes,
  least = buffer.length,
  mustReach = true,
): Routine<number> {
  let total = 0;
  while (total < least) {
    const count = yield* access.read(self, buffer.slice(total));
    if (count === 0 && mustReach)
      throw exception('EndOfStreamException', 'Unable to read beyond the end of the stream.');
    if (count === 0) break;
    total += count;
  }
  return total;
}

const SPANS: StreamAccess = { ...BLOCKING, read: (stream, buffer) => STREAM.readSpan.call(stream, buffer) };

function readExactlyAsync(self: StreamObject, buffer: Bytes, token: TokenObject): Eventually<unknown> {
  return andThen(
    libraryAsync('Stream.ReadExactlyAsync', null, readAtLeast(awaiting(token), self, buffer)),
    valueTaskFrom,
  );
}

export const exactReadMembers: Members = {
  'void ReadExactly(Span<byte> buffer)': (self: StreamObject, buffer: Bytes) =>
    readAtLeast(SPANS, self, buffer),
  [`void ReadExactly(${RANGE})`]: (self: StreamObject, buffer: ByteArray, offset: number, count: number) =>
    readAtLeast(SPANS, self, sliceOfBuffer(buffer, offset, count)),
  'int ReadAtLeast(Span<byte> buffer, int minimumBytes, bool throwOnEndOfStream = true)': (
    self: StreamObject,
    buffer: Bytes,
    least: number,
    mustReach: boolean,
  ) => readAtLeast(SPANS, self, buffer, least, mustReach),
  [`ValueTask ReadExactlyAsync(Memory<byte> buffer, ${TOKEN} = default)`]: readExactlyAsync,
  [`ValueTask ReadExactlyAsync(${RANGE}, ${TOKEN} = default)`]: (
    self: StreamObject,
    buffer: ByteArray,
    offset: number,
    count: number,
    token: TokenObject,
  ) => readExactlyAsync(self, sliceOfBuffer(buffer, offset, count), token),
  [`ValueTask<int> ReadAtLeastAsync(Memory<byte> buffer, int minimumBytes, bool throwOnEndOfStream = true, ${TOKEN} = default)`]:
    (self: StreamObject, buffer: Bytes, least: number, mustReach: boolean, token: TokenObject) =>
      andThen(
        libraryAsync(
          'Stream.ReadAtLeastAsync',
          intType,
          readAtLeast(awaiting(token), self, buffer, least, mustReach),
        ),
        valueTaskFrom,
      ),
};
