import { type Routine, machine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { overloads, TOKEN } from '../library/overloads';
import { arrayOf, byteType, intType, newArray, objectDisposed, required } from '../objects';
import { positive } from '../system/arguments';
import { andThen } from '../system/eventually';
import { sliceOfBuffer } from '../system/slice';
import { libraryAsync } from '../tasks/awaiting/async-method';
import { valueTaskFrom } from '../tasks/awaiting/value-task';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { canceledTask } from '../tasks/finished-tasks';
import type { TaskObject } from '../tasks/task';
import { type ByteArray, RANGE, StreamObject } from './stream-object';
import { BLOCKING, type Bytes, IO, STREAM, type StreamAccess, awaitAnywhere, awaiting } from './stream-calls';

const FROM_CURRENT = 1;

class BufferedStream extends StreamObject {
  /** Null once it is closed. */
  target: StreamObject | null = null;
  size = 0;
  unread: number[] = [];
  unwritten: number[] = [];

  get inner(): StreamObject {
    if (!this.target) throw objectDisposed(null, 'Cannot access a closed Stream.');
    return this.target;
  }

  *read(access: StreamAccess, buffer: Bytes): Routine<number> {
    const { inner } = this;
    const count = buffer.write(this.unread.splice(0, buffer.length));
    const rest = buffer.slice(count);
    if (rest.length === 0) return count;
    if (this.unwritten.length > 0) yield* this.flush(access);
    if (rest.length >= this.size) return count + (yield* access.read(inner, rest));
    const block = sliceOfBuffer(newArray<number>(byteType, this.size));
    this.unread = block.slice(0, yield* access.read(inner, block)).toItems();
    return count + rest.write(this.unread.splice(0, rest.length));
  }

  /** Bytes go through the buffer only where that saves a write to the stream beneath. */
  *write(access: StreamAccess, bytes: Bytes): Routine<void> {
    const { inner, size } = this;
    yield* this.rewind();
    const total = this.unwritten.length + bytes.length;
    const isBuffered = total + bytes.length < 2 * size;
    if (isBuffered || (this.unwritten.length > 0 && total <= 2 * size)) {
      for (const byte of bytes.toItems()) this.unwritten.push(byte);
      machine.changed();
      if (!isBuffered || total >= size) yield* this.send(access, isBuffered ? size : total);
    } else {
      yield* this.send(access, this.unwritten.length);
      yield* access.write(inner, bytes);
    }
  }

  *flush(access: StreamAccess): Routine<void> {
    const { inner } = this;
    yield* this.send(access, this.unwritten.length);
    if (yield* STREAM.canSeek.call(inner)) yield* this.rewind();
    if (yield* STREAM.canWrite.call(inner)) yield* access.flush(inner);
  }

  *seek(offset: bigint, origin: number): Routine<bigint> {
    if (this.unwritten.length > 0) yield* this.flush(BLOCKING);
    yield* this.rewind();
    return yield* STREAM.seek.call(this.inner, offset, origin);
  }

  *close(access: StreamAccess, closeInner: (inner: StreamObject) => Routine<unknown>): Routine<void> {
    const { target } = this;
    if (!target) return;
    try {
      yield* this.flush(access);
    } finally {
      this.target = null;
      yield* closeInner(target);
    }
  }

  /** Gives back what was read ahead. */
  private *rewind(): Routine<void> {
    const { length } = this.unread.splice(0);
    if (length > 0) yield* STREAM.seek.call(this.inner, BigInt(-length), FROM_CURRENT);
  }

  private *send(access: StreamAccess, count: number): Routine<void> {
    if (count === 0) return;
    yield* access.write(this.inner, sliceOfBuffer(arrayOf(byteType, this.unwritten.slice(0, count))));
    this.unwritten.splice(0, count);
  }
}

function* startAsync(
  self: BufferedStream,
  name: string,
  token: TokenObject,
  work: (access: StreamAccess) => Routine<unknown>,
): Routine<TaskObject> {
  const resultType = name === 'ReadAsync' ? intType : null;
  if (token.isCancellationRequested) return canceledTask(resultType, token);
  return yield* self.inTurn(`BufferedStream.${name}`, resultType, work(awaiting(token)));
}

export const bufferedStreamType: TypeDeclaration = declareType(
  IO,
  'sealed class BufferedStream : Stream',
  overloads({
    'BufferedStream(Stream stream, ~int bufferSize)': (
      self: BufferedStream,
      stream: StreamObject | null,
      size = 4096,
    ) => {
      self.target = required(stream, 'stream');
      self.size = positive(size, 'bufferSize');
    },
    'Stream UnderlyingStream { get; }': (self: BufferedStream) => self.target,
    'int BufferSize { get; }': (self: BufferedStream) => self.size,
    'override bool CanRead { get; }': ({ target }: BufferedStream) =>
      target !== null && STREAM.canRead.start(target),
    'override bool CanWrite { get; }': ({ target }: BufferedStream) =>
      target !== null && STREAM.canWrite.start(target),
    'override bool CanSeek { get; }': ({ target }: BufferedStream) =>
      target !== null && STREAM.canSeek.start(target),
    *'override long Length { get; }'(self: BufferedStream) {
      if (self.unwritten.length > 0) yield* self.flush(BLOCKING);
      return yield* STREAM.length.call(self.inner);
    },
    'override long Position { get; set; }': {
      get: (self: BufferedStream) =>
        andThen(
          STREAM.position.start(self.inner),
          (position) => position + BigInt(self.unwritten.length - self.unread.length),
        ),
      set: (self: BufferedStream, position: bigint) => self.seek(position, 0),
    },
    'override long Seek(long offset, SeekOrigin origin)': (
      self: BufferedStream,
      offset: bigint,
      origin: number,
    ) => self.seek(offset, origin),
    *'override void SetLength(long value)'(self: BufferedStream, length: bigint) {
      yield* self.flush(BLOCKING);
      yield* STREAM.setLength.call(self.inner, length);
    },
    [`override int Read(${RANGE})`]: (
      self: BufferedStream,
      buffer: ByteArray,
      offset: number,
      count: number,
    ) => self.read(BLOCKING, sliceOfBuffer(buffer, offset, count)),
    [`override void Write(${RANGE})`]: (
      self: BufferedStream,
      buffer: ByteArray,
      offset: number,
      count: number,
    ) => self.write(BLOCKING, sliceOfBuffer(buffer, offset, count)),
    'override void Flush()': (self: BufferedStream) => self.flush(BLOCKING),
    [`override Task<int> ReadAsync(${RANGE}, ${TOKEN})`]: (
      self: BufferedStream,
      buffer: ByteArray,
      offset: number,
      count: number,
      token: TokenObject,
    ) =>
      startAsync(self, 'ReadAsync', token, (access) =>
        self.read(access, sliceOfBuffer(buffer, offset, count)),
      ),
    [`override Task WriteAsync(${RANGE}, ${TOKEN})`]: (
      self: BufferedStream,
      buffer: ByteArray,
      offset: number,
      count: number,
      token: TokenObject,
    ) =>
      startAsync(self, 'WriteAsync', token, (access) =>
        self.write(access, sliceOfBuffer(buffer, offset, count)),
      ),
    [`override Task FlushAsync(${TOKEN})`]: (self: BufferedStream, token: TokenObject) =>
      startAsync(self, 'FlushAsync', token, (access) => self.flush(access)),
    'protected override void Dispose(bool disposing)': (self: BufferedStream) =>
      self.close(BLOCKING, (inner) => STREAM.close.call(inner)),
    'override ValueTask DisposeAsync()': (self: BufferedStream) => {
      const closing = self.close(awaiting(NO_TOKEN), function* (inner) {
        yield* awaitAnywhere(yield* STREAM.disposeAsync.call(inner));
      });
      return andThen(libraryAsync('BufferedStream.DisposeAsync', null, closing), valueTaskFrom);
    },
  }),
  { create: () => new BufferedStream() },
);
