import type { Routine } from '../kernel';
import { type Members, family, TOKEN } from '../library/overloads';
import { type RuntimeType, hiddenType, intType } from '../objects';
import { andThen } from '../system/eventually';
import { sliceOfBuffer } from '../system/slice';
import { valueTaskFrom } from '../tasks/awaiting/value-task';
import { type TokenObject } from '../tasks/cancellation/token';
import type { TaskObject } from '../tasks/task';
import { completeAtOnce } from './completion';
import { BLOCKING, type Bytes, IO, STREAM } from './stream-calls';

import { type ByteArray, RANGE, type StreamObject } from './stream-object';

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

export const NULL_STREAM = hiddenType(IO, 'class NullStream : Stream', {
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
