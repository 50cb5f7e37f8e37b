import type { Routine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import {
  type ArrayObject,
  DISPOSE,
  type DelegateObject,
  DotnetObject,
  type Eventually,
  type RuntimeType,
  arrayOf,
  byteType,
  delegateOf,
  exception,
  hiddenType,
  intType,
  libraryType,
  newArray,
  objectDisposed,
  required,
  unknownType,
  virtualMember,
} from '../objects';
import { positive } from '../system/arguments';
import { pooledLength } from '../system/buffers';
import { andThen } from '../system/eventually';
import { sliceOfBuffer } from '../system/slice';
import { beginFromTask, endFromTask, runOnPool } from '../tasks';
import { fromBegin } from '../tasks/apm/from-async';
import { libraryAsync } from '../tasks/awaiting/async-method';
import { TaskAwait, awaitDetached, awaitOn } from '../tasks/awaiting/awaitable';
import { TaskValue, valueTaskFrom, valueTaskOver } from '../tasks/awaiting/value-task';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { canceledTask } from '../tasks/finished-tasks';
import { Awaiting } from '../tasks/options';
import type { TaskObject } from '../tasks/task';
import { completeAtOnce } from './completion';
import { BLOCKING, type Bytes, IO, STREAM, type StreamAccess, awaiting, unsupported } from './stream-calls';

export type ByteArray = ArrayObject<number>;

const COPY_BUFFER_SIZE = 81_920;
export const RANGE = 'byte[] buffer, int offset, int count';
export const TOKEN = 'CancellationToken cancellationToken';

export class StreamObject extends DotnetObject {
  private lastOperation: TaskObject | null = null;

  constructor(type: RuntimeType = libraryType('Stream')) {
    super(type);
  }

  /** Reads and writes share one queue, so a read that never ends holds up every write. */
  *inTurn(label: string, resultType: RuntimeType | null, operation: Routine<unknown>): Routine<TaskObject> {
    return (this.lastOperation = yield* libraryAsync(
      label,
      resultType,
      after(this.lastOperation, operation),
    ));
  }
}

function* after(previous: TaskObject | null, operation: Routine<unknown>): Routine<unknown> {
  if (previous && !previous.isCompleted) yield* awaitOn(new TaskAwait(previous, Awaiting.SuppressThrowing));
  return yield* operation;
}

/** What Stream does when a subclass has only the blocking method: it blocks a pool thread instead. */
function* overBlocking(
  self: StreamObject,
  verb: 'Read' | 'Write',
  range: readonly unknown[],
): Routine<TaskObject> {
  const isRead = verb === 'Read';
  const resultType = isRead ? intType : null;
  if (!(yield* (isRead ? STREAM.canRead : STREAM.canWrite).call(self)))
    throw unsupported(isRead ? 'reading' : 'writing');
  function* operation(): Routine<unknown> {
    const blocking = (): Routine<unknown> => (isRead ? STREAM.read : STREAM.write).call(self, ...range);
    return yield* awaitDetached(yield* runOnPool(`Stream.${verb}`, resultType, blocking));
  }
  return yield* self.inTurn(`Stream.${verb}Async`, resultType, operation());
}

const BEGIN_AND_END = {
  Read: [virtualMember('Stream', 'BeginRead'), virtualMember('Stream', 'EndRead')],
  Write: [virtualMember('Stream', 'BeginWrite'), virtualMember('Stream', 'EndWrite')],
};

/** ReadAsync and WriteAsync look at the token only here, and prefer a subclass's own Begin and End. */
function startTransfer(
  self: StreamObject,
  verb: 'Read' | 'Write',
  range: readonly unknown[],
  token: TokenObject,
): Eventually<TaskObject> {
  const resultType = verb === 'Read' ? intType : null;
  if (token.isCancellationRequested) return canceledTask(resultType, token);
  if (!BEGIN_AND_END[verb].some((member) => member.isOverriddenBy(self)))
    return overBlocking(self, verb, range);
  const [begin, end] = BEGIN_AND_END[verb];
  return fromBegin({
    beginMethod: delegateOf(unknownType, (...args: unknown[]) => begin.start(self, ...range, ...args)),
    endMethod: delegateOf(unknownType, (result: unknown) => end.start(self, result)),
    state: null,
    asyncResult: null,
    types: { TResult: resultType ?? undefined },
  });
}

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

function* readAtLeast(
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

/** Each goes through the blocking method, which a subclass may have overridden. */
function atOnce(
  verb: 'read' | 'write',
  resultType: RuntimeType | null,
  result: string,
  memory: string,
): Members {
  const name = verb === 'read' ? 'ReadAsync' : 'WriteAsync';
  const run = (self: StreamObject, bytes: Bytes, token: TokenObject): Routine<TaskObject> =>
    completeAtOnce(resultType, () => BLOCKING[verb](self, bytes), token);
  return {
    [`override Task${result} ${name}(${RANGE}, ${TOKEN})`]: (
      self: StreamObject,
      buffer: ByteArray,
      offset: number,
      count: number,
      token: TokenObject,
    ) => run(self, sliceOfBuffer(buffer, offset, count), token),
    [`override ValueTask${result} ${name}(${memory}<byte> buffer, ${TOKEN} = default)`]: (
      self: StreamObject,
      bytes: Bytes,
      token: TokenObject,
    ) => andThen(run(self, bytes, token), valueTaskFrom),
  };
}

/** The async methods of a stream that never has to wait. */
export const immediateMembers: Members = {
  ...atOnce('read', intType, '<int>', 'Memory'),
  ...atOnce('write', null, '', 'ReadOnlyMemory'),
  [`override Task FlushAsync(${TOKEN})`]: (self: StreamObject, token: TokenObject) =>
    completeAtOnce(null, () => STREAM.flush.start(self), token),
};

const NULL_STREAM = hiddenType(IO, 'class NullStream : Stream', {
  ...family(['Read', 'Write', 'Seek'], (verb) => ({ [`override bool Can${verb} { get; }`]: () => true })),
  'override long Length { get; }': () => 0n,
  'override long Position { get; set; }': { get: () => 0n, set: () => {} },
  'override long Seek(long offset, SeekOrigin origin)': () => 0n,
  'override void SetLength(long value)': () => {},
  'override void Flush()': () => {},
  [`override int Read(${RANGE})`]: () => 0,
  [`override void Write(${RANGE})`]: () => {},
  ...immediateMembers,
});

export const streamTypes: readonly TypeDeclaration[] = [
  declareType(IO, 'enum SeekOrigin { Begin, Current, End }'),
  declareType(
    IO,
    'abstract class Stream : IDisposable, IAsyncDisposable',
    overloads({
      'protected Stream()': () => {},
      'static readonly Stream Null': () => new StreamObject(NULL_STREAM),
      'abstract bool CanRead { get; }': null,
      'abstract bool CanWrite { get; }': null,
      'abstract bool CanSeek { get; }': null,
      'virtual bool CanTimeout { get; }': () => false,
      'abstract long Length { get; }': null,
      'abstract long Position { get; set; }': null,
      'abstract long Seek(long offset, SeekOrigin origin)': null,
      'abstract void SetLength(long value)': null,
      'abstract void Flush()': null,
      [`abstract int Read(${RANGE})`]: null,
      [`abstract void Write(${RANGE})`]: null,

      *'virtual int Read(Span<byte> buffer)'(self: StreamObject, buffer: Bytes) {
        const rented = sliceOfBuffer(newArray<number>(byteType, buffer.length));
        return buffer.write(rented.slice(0, yield* BLOCKING.read(self, rented)).toItems());
      },
      'virtual void Write(ReadOnlySpan<byte> buffer)': (self: StreamObject, bytes: Bytes) =>
        BLOCKING.write(self, sliceOfBuffer(arrayOf(byteType, bytes.toItems()))),
      *'virtual int ReadByte()'(self: StreamObject) {
        const one = arrayOf(byteType, [0]);
        return (yield* STREAM.read.call(self, one, 0, 1)) === 0 ? -1 : one.items[0];
      },
      'virtual void WriteByte(byte value)': (self: StreamObject, value: number) =>
        STREAM.write.start(self, arrayOf(byteType, [value]), 0, 1),

      [`Task<int> ReadAsync(${RANGE})`]: (self: StreamObject, ...range: unknown[]) =>
        STREAM.readAsync.start(self, ...range, NO_TOKEN),
      [`virtual Task<int> ReadAsync(${RANGE}, ${TOKEN})`]: (
        self: StreamObject,
        buffer: ByteArray,
        offset: number,
        count: number,
        token: TokenObject,
      ) => startTransfer(self, 'Read', [buffer, offset, count], token),
      [`virtual ValueTask<int> ReadAsync(Memory<byte> buffer, ${TOKEN} = default)`]: (
        self: StreamObject,
        { array, offset, length }: Bytes,
        token: TokenObject,
      ) => andThen(STREAM.readAsync.start(self, array, offset, length, token), valueTaskFrom),
      [`Task WriteAsync(${RANGE})`]: (self: StreamObject, ...range: unknown[]) =>
        STREAM.writeAsync.start(self, ...range, NO_TOKEN),
      [`virtual Task WriteAsync(${RANGE}, ${TOKEN})`]: (
        self: StreamObject,
        buffer: ByteArray,
        offset: number,
        count: number,
        token: TokenObject,
      ) => startTransfer(self, 'Write', [buffer, offset, count], token),
      [`virtual ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, ${TOKEN} = default)`]: (
        self: StreamObject,
        { array, offset, length }: Bytes,
        token: TokenObject,
      ) =>
        andThen(STREAM.writeAsync.start(self, array, offset, length, token), (task) =>
          valueTaskOver(null, new TaskValue(task)),
        ),
      'Task FlushAsync()': (self: StreamObject) => STREAM.flushAsync.start(self, NO_TOKEN),
      [`virtual Task FlushAsync(${TOKEN})`]: (self: StreamObject, token: TokenObject) =>
        token.isCancellationRequested
          ? canceledTask(null, token)
          : runOnPool('Stream.Flush', null, () => STREAM.flush.call(self)),

      ...family(['Read', 'Write'] as const, (verb) => ({
        [`virtual IAsyncResult Begin${verb}(${RANGE}, AsyncCallback callback, object state)`]: (
          self: StreamObject,
          ...args: unknown[]
        ) =>
          andThen(overBlocking(self, verb, args.slice(0, 3)), (task: TaskObject) =>
            beginFromTask(task, args[3] as DelegateObject | null, args[4]),
          ),
        [`virtual ${verb === 'Read' ? 'int' : 'void'} End${verb}(IAsyncResult asyncResult)`]: (
          _self: StreamObject,
          result: DotnetObject,
        ) => endFromTask(result),
      })),

      'void ReadExactly(Span<byte> buffer)': (self: StreamObject, buffer: Bytes) =>
        readAtLeast(SPANS, self, buffer),
      [`void ReadExactly(${RANGE})`]: (
        self: StreamObject,
        buffer: ByteArray,
        offset: number,
        count: number,
      ) => readAtLeast(SPANS, self, sliceOfBuffer(buffer, offset, count)),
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
        return yield* libraryAsync(
          'Stream.CopyToAsync',
          null,
          copy(awaiting(token), self, destination, size),
        );
      },

      'void Dispose()': (self: StreamObject) => STREAM.close.start(self),
      'virtual void Close()': (self: StreamObject) => STREAM.dispose.start(self, true),
      'protected virtual void Dispose(bool disposing)': () => {},
      'virtual ValueTask DisposeAsync()': (self: StreamObject) =>
        andThen(
          completeAtOnce(null, () => DISPOSE.start(self)),
          valueTaskFrom,
        ),
    }),
    { create: () => new StreamObject() },
  ),
];
