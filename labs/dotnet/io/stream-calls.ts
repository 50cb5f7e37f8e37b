import type { Routine } from '../kernel';
import {
  type DotnetObject,
  type ExceptionObject,
  exception,
  virtualMember,
  byteType,
  newArray,
} from '../objects';
import { type Slice, sliceOfBuffer } from '../system/slice';
import { awaitDetached, awaitValue } from '../tasks/awaiting/awaitable';
import type { ValueTaskObject } from '../tasks/awaiting/value-task';
import { configureValueTask } from '../tasks/awaiting/value-task-types';
import type { TokenObject } from '../tasks/cancellation/token';
import type { TaskObject } from '../tasks/task';

export const IO = 'System.IO';

export type Bytes = Slice<number>;

/** The virtual members of Stream, which a program's own stream may override. */
export const STREAM = {
  canRead: virtualMember<boolean>('Stream', 'CanRead'),
  canWrite: virtualMember<boolean>('Stream', 'CanWrite'),
  canSeek: virtualMember<boolean>('Stream', 'CanSeek'),
  length: virtualMember<bigint>('Stream', 'Length'),
  position: virtualMember<bigint>('Stream', 'Position'),
  seek: virtualMember<bigint>('Stream', 'Seek'),
  setLength: virtualMember<void>('Stream', 'SetLength'),
  read: virtualMember<number>('Stream', 'Read(byte[], int, int)'),
  readSpan: virtualMember<number>('Stream', 'Read(Span<byte>)'),
  readAsync: virtualMember<TaskObject>('Stream', 'ReadAsync(byte[], int, int, CancellationToken)'),
  readMemoryAsync: virtualMember<ValueTaskObject>('Stream', 'ReadAsync(Memory<byte>, CancellationToken)'),
  write: virtualMember<void>('Stream', 'Write(byte[], int, int)'),
  writeSpan: virtualMember<void>('Stream', 'Write(ReadOnlySpan<byte>)'),
  writeAsync: virtualMember<TaskObject>('Stream', 'WriteAsync(byte[], int, int, CancellationToken)'),
  writeMemoryAsync: virtualMember<ValueTaskObject>(
    'Stream',
    'WriteAsync(ReadOnlyMemory<byte>, CancellationToken)',
  ),
  flush: virtualMember<void>('Stream', 'Flush'),
  flushAsync: virtualMember<TaskObject>('Stream', 'FlushAsync(CancellationToken)'),
  copyTo: virtualMember<void>('Stream', 'CopyTo(Stream, int)'),
  copyToAsync: virtualMember<TaskObject>('Stream', 'CopyToAsync(Stream, int, CancellationToken)'),
  close: virtualMember<void>('Stream', 'Close'),
  dispose: virtualMember<void>('Stream', 'Dispose(bool)'),
  disposeAsync: virtualMember<ValueTaskObject>('Stream', 'DisposeAsync'),
};

/** A way to use a stream, so that one routine is the body of both `Flush` and `FlushAsync`. */
export interface StreamAccess {
  read(stream: DotnetObject, buffer: Bytes): Routine<number>;
  write(stream: DotnetObject, bytes: Bytes): Routine<unknown>;
  flush(stream: DotnetObject): Routine<unknown>;
}

export const BLOCKING: StreamAccess = {
  read: (stream, { array, offset, length }) => STREAM.read.call(stream, array, offset, length),
  write: (stream, { array, offset, length }) => STREAM.write.call(stream, array, offset, length),
  flush: (stream) => STREAM.flush.call(stream),
};

class AwaitingAccess implements StreamAccess {
  constructor(private readonly token: TokenObject) {}

  *read(stream: DotnetObject, buffer: Bytes): Routine<number> {
    const reading = yield* STREAM.readMemoryAsync.call(stream, buffer.as('Memory'), this.token);
    return (yield* awaitAnywhere(reading)) as number;
  }

  *write(stream: DotnetObject, bytes: Bytes): Routine {
    yield* awaitAnywhere(yield* STREAM.writeMemoryAsync.call(stream, bytes.as('ReadOnlyMemory'), this.token));
  }

  *flush(stream: DotnetObject): Routine {
    yield* awaitDetached(yield* STREAM.flushAsync.call(stream, this.token));
  }
}

/** For the body of an async method. The library never resumes on a captured context. */
export function awaiting(token: TokenObject): StreamAccess {
  return new AwaitingAccess(token);
}

const READ_BYTES = 4096;

export function* readToEnd(stream: DotnetObject, access: StreamAccess): Routine<number[]> {
  const buffer = sliceOfBuffer(newArray<number>(byteType, READ_BYTES));
  const pieces: number[][] = [];
  for (let count; (count = yield* access.read(stream, buffer)) > 0;)
    pieces.push(buffer.slice(0, count).toItems());
  return pieces.flat();
}

export function awaitAnywhere(valueTask: ValueTaskObject): Routine<unknown> {
  return awaitValue(configureValueTask(valueTask, false));
}

export function unsupported(what: 'reading' | 'writing' | 'seeking'): ExceptionObject {
  return exception('NotSupportedException', `Stream does not support ${what}.`);
}

/** Readers and writers refuse any call while an asynchronous one is still under way. */
export function checkIdle(pending: TaskObject | null): void {
  if (pending && !pending.isCompleted) {
    throw exception(
      'InvalidOperationException',
      'The stream is currently in use by a previous operation on the stream.',
    );
  }
}
