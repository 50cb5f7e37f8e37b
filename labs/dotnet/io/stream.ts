import { type TypeDeclaration, declareType } from '../library/declare';
import { family, overloads, TOKEN } from '../library/overloads';
import { DISPOSE, type DelegateObject, DotnetObject, arrayOf, byteType, newArray } from '../objects';
import { andThen } from '../system/eventually';
import { sliceOfBuffer } from '../system/slice';
import { beginFromTask, endFromTask, runOnPool } from '../tasks';
import { TaskValue, valueTaskFrom, valueTaskOver } from '../tasks/awaiting/value-task';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { canceledTask } from '../tasks/finished-tasks';
import type { TaskObject } from '../tasks/task';
import { completeAtOnce } from './completion';
import { BLOCKING, type Bytes, IO, STREAM } from './stream-calls';
import { type ByteArray, RANGE, StreamObject } from './stream-object';
import { overBlocking, startTransfer } from './async-over-blocking';
import { exactReadMembers } from './exact-reads';
import { NULL_STREAM } from './immediate-streams';
import { copyMembers } from './stream-copying';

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

      ...exactReadMembers,
      ...copyMembers,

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
