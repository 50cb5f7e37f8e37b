import { machine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { overloads } from '../library/overloads';
import {
  type Eventually,
  argumentException,
  argumentOutOfRange,
  arrayOf,
  byteType,
  exception,
  newArray,
  objectDisposed,
  required,
  libraryType,
} from '../objects';
import { nonNegative } from '../system/arguments';
import { afterSwitch } from '../system/eventually';
import { sliceOfBuffer } from '../system/slice';
import { type ByteArray, RANGE, StreamObject } from './stream-object';
import { immediateMembers } from './immediate-streams';
import { BLOCKING, type Bytes, IO, unsupported } from './stream-calls';

const LEAST_CAPACITY = 256;

class MemoryStream extends StreamObject {
  /** All the room there is. The first `length` bytes of it are the stream. */
  room: Bytes = sliceOfBuffer(arrayOf<number>(byteType, []));
  length = 0;
  position = 0;
  isOpen = true;
  isWritable = true;
  isExpandable = true;

  /** Itself, unless it has been closed. */
  get open(): this {
    if (!this.isOpen) throw objectDisposed(null, 'Cannot access a closed Stream.');
    return this;
  }

  get contents(): number[] {
    return this.room.slice(0, this.length).toItems();
  }

  moveTo(position: number): void {
    this.position = position;
    machine.changed();
  }

  reallocate(capacity: number): void {
    if (!this.isExpandable) throw exception('NotSupportedException', 'Memory stream is not expandable.');
    const { contents } = this;
    this.room = sliceOfBuffer(newArray<number>(byteType, capacity));
    this.room.write(contents);
  }

  resize(length: number): void {
    if (!this.open.isWritable) throw unsupported('writing');
    if (length > this.room.length) this.reallocate(Math.max(length, LEAST_CAPACITY, 2 * this.room.length));
    this.room.array.items.fill(0, this.room.offset + this.length, this.room.offset + length);
    this.length = length;
  }

  read(buffer: Bytes): number {
    const count = Math.min(buffer.length, this.open.length - this.position);
    if (count <= 0) return 0;
    buffer.write(this.room.slice(this.position, count).toItems());
    this.position += count;
    return count;
  }

  /** Two threads that write at once start from the same position. */
  write(bytes: Bytes): Eventually<void> {
    const { position } = this;
    return afterSwitch(() => {
      this.resize(Math.max(this.length, position + bytes.length));
      this.moveTo(position + this.room.slice(position).write(bytes.toItems()));
    });
  }
}

/** A stream that can only read the bytes. */
export function memoryStreamOver(bytes: ByteArray): StreamObject {
  const room = sliceOfBuffer(bytes);
  return Object.assign(new MemoryStream(libraryType('MemoryStream')), {
    room,
    length: room.length,
    isWritable: false,
    isExpandable: false,
  });
}

export const memoryStreamType: TypeDeclaration = declareType(
  IO,
  'class MemoryStream : Stream',
  overloads({
    'MemoryStream(~int capacity)': (self: MemoryStream, capacity = 0) => {
      self.room = sliceOfBuffer(newArray<number>(byteType, nonNegative(capacity, 'capacity')));
    },
    'MemoryStream(byte[] buffer, ~int index, +int count, ~bool writable)': (
      self: MemoryStream,
      buffer: ByteArray,
      index?: number,
      count?: number,
      isWritable = true,
    ) => {
      const room = sliceOfBuffer(buffer, index, count);
      Object.assign(self, { room, length: room.length, isWritable, isExpandable: false });
    },
    'override bool CanRead { get; }': (self: MemoryStream) => self.isOpen,
    'override bool CanSeek { get; }': (self: MemoryStream) => self.isOpen,
    'override bool CanWrite { get; }': (self: MemoryStream) => self.isOpen && self.isWritable,
    'override long Length { get; }': (self: MemoryStream) => BigInt(self.open.length),
    'virtual int Capacity { get; set; }': {
      get: (self: MemoryStream) => self.open.room.length,
      set: (self: MemoryStream, capacity: number) => {
        if (capacity < self.open.length)
          throw argumentOutOfRange('value', 'capacity was less than the current size.');
        if (capacity !== self.room.length) self.reallocate(capacity);
      },
    },
    'override long Position { get; set; }': {
      get: (self: MemoryStream) => BigInt(self.open.position),
      set: (self: MemoryStream, position: bigint) => self.open.moveTo(nonNegative(Number(position), 'value')),
    },
    'override long Seek(long offset, SeekOrigin loc)': (
      self: MemoryStream,
      offset: bigint,
      origin: number,
    ) => {
      const base = [0, self.open.position, self.length][origin];
      if (base === undefined) throw argumentException(null, 'Invalid seek origin.');
      if (base + Number(offset) < 0)
        throw exception(
          'IOException',
          'An attempt was made to move the position before the beginning of the stream.',
        );
      self.moveTo(base + Number(offset));
      return BigInt(self.position);
    },
    'override void SetLength(long value)': (self: MemoryStream, length: bigint) => {
      self.resize(nonNegative(Number(length), 'value'));
      self.moveTo(Math.min(self.position, self.length));
    },
    [`override int Read(${RANGE})`]: (self: MemoryStream, buffer: ByteArray, offset: number, count: number) =>
      self.read(sliceOfBuffer(buffer, offset, count)),
    [`override void Write(${RANGE})`]: (
      self: MemoryStream,
      buffer: ByteArray,
      offset: number,
      count: number,
    ) => self.write(sliceOfBuffer(buffer, offset, count)),
    'override void WriteByte(byte value)': (self: MemoryStream, value: number) =>
      self.write(sliceOfBuffer(arrayOf(byteType, [value]))),
    ...immediateMembers,
    'override void Flush()': () => {},

    'virtual byte[] ToArray()': (self: MemoryStream) => arrayOf(byteType, self.contents),
    'virtual byte[] GetBuffer()': (self: MemoryStream) => {
      if (self.isExpandable) return self.room.array;
      throw exception('UnauthorizedAccessException', "MemoryStream's internal buffer cannot be accessed.");
    },
    'virtual void WriteTo(Stream stream)': (self: MemoryStream, stream: StreamObject | null) =>
      BLOCKING.write(required(stream, 'stream'), self.open.room.slice(0, self.length)),
    'protected override void Dispose(bool disposing)': (self: MemoryStream) => {
      self.isOpen = false;
      machine.changed();
    },
  }),
  { create: () => new MemoryStream(), access: 'shared' },
);
