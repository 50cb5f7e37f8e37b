import type { Routine } from '../kernel';
import { type Members, TOKEN } from '../library/overloads';
import { byteType, newArray, objectDisposed, required } from '../objects';
import { positive } from '../system/arguments';
import { pooledLength } from '../system/buffers';
import { sliceOfBuffer } from '../system/slice';
import { libraryAsync } from '../tasks/awaiting/async-method';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { BLOCKING, STREAM, type StreamAccess, awaiting, unsupported } from './stream-calls';

import { type StreamObject } from './stream-object';

export const COPY_BUFFER_SIZE = 81_920;

function* copyBufferSize(self: StreamObject): Routine<number> {
  if (!(yield* STREAM.canSeek.call(self))) return COPY_BUFFER_SIZE;
  const remaining = (yield* STREAM.length.call(self)) - (yield* STREAM.position.call(self));
  return Math.min(Math.max(Number(remaining), 1), COPY_BUFFER_SIZE);
}

function* checkCopy(self: StreamObject, destination: StreamObject | null, bufferSize: number): Routine<void> {
  const target = required(destination, 'destination');
  positive(bufferSize, 'bufferSize');
  const closed = (stream: StreamObject | null): unknown =>
    objectDisposed(stream?.type.name ?? null, 'Cannot access a closed Stream.');
  if (!(yield* STREAM.canWrite.call(target)))
    throw (yield* STREAM.canRead.call(target)) ? unsupported('writing') : closed(target);
  if (!(yield* STREAM.canRead.call(self)))
    throw (yield* STREAM.canWrite.call(self)) ? unsupported('reading') : closed(null);
}

function* copy(
  access: StreamAccess,
  self: StreamObject,
  destination: StreamObject,
  bufferSize: number,
): Routine<void> {
  const buffer = sliceOfBuffer(newArray<number>(byteType, pooledLength(bufferSize)));
  for (let count; (count = yield* access.read(self, buffer)) > 0;)
    yield* access.write(destination, buffer.slice(0, count));
}

export const copyMembers: Members = {
  *'void CopyTo(Stream destination)'(self: StreamObject, destination: StreamObject) {
    yield* STREAM.copyTo.call(self, destination, yield* copyBufferSize(self));
  },
  *'virtual void CopyTo(Stream destination, int bufferSize)'(
    self: StreamObject,
    destination: StreamObject,
    size: number,
  ) {
    yield* checkCopy(self, destination, size);
    yield* copy(BLOCKING, self, destination, size);
  },
  *[`Task CopyToAsync(Stream destination, ~${TOKEN})`](
    self: StreamObject,
    destination: StreamObject,
    token = NO_TOKEN,
  ) {
    return yield* STREAM.copyToAsync.call(self, destination, yield* copyBufferSize(self), token);
  },
  'Task CopyToAsync(Stream destination, int bufferSize)': (
    self: StreamObject,
    destination: StreamObject,
    size: number,
  ) => STREAM.copyToAsync.start(self, destination, size, NO_TOKEN),
  *[`virtual Task CopyToAsync(Stream destination, int bufferSize, ${TOKEN})`](
    self: StreamObject,
    destination: StreamObject,
    size: number,
    token: TokenObject,
  ) {
    yield* checkCopy(self, destination, size);
    return yield* libraryAsync('Stream.CopyToAsync', null, copy(awaiting(token), self, destination, size));
  },
};
