import type { Routine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { family, type Members, overloads } from '../library/overloads';
import { arrayOf, byteType, DotnetObject, libraryType, newArray, required } from '../objects';
import { nonNegative } from '../system/arguments';
import { bytesOfNumber, LAYOUTS, numberInBytes } from '../system/bit-converter';
import { sliceOfBuffer } from '../system/slice';
import { type Encoding, UTF8 } from '../system/text/encoding';
import { readAtLeast } from './exact-reads';
import { BLOCKING, IO, STREAM } from './stream-calls';
import type { ByteArray, StreamObject } from './stream-object';

/** The length before a string is in sevens of bits, lowest first, and this bit says that more follow. */
const MORE = 0x80;

/** A BinaryReader or a BinaryWriter. Neither holds any bytes of its own. */
class Binary extends DotnetObject {
  constructor(
    typeName: string,
    readonly stream: StreamObject,
    private readonly encoding: Encoding,
    readonly leavesOpen: boolean,
  ) {
    super(libraryType(typeName));
  }

  write(bytes: number[]): Routine<unknown> {
    return BLOCKING.write(this.stream, sliceOfBuffer(arrayOf(byteType, bytes)));
  }

  *read(count: number, mustReach = true): Routine<number[]> {
    const buffer = sliceOfBuffer(newArray<number>(byteType, count));
    return buffer.slice(0, yield* readAtLeast(BLOCKING, this.stream, buffer, count, mustReach)).toItems();
  }

  writeText(text: string): Routine<unknown> {
    const bytes = this.encoding.encode(text);
    const prefix: number[] = [];
    let { length } = bytes;
    for (; length >= MORE; length >>= 7) prefix.push((length % MORE) + MORE);
    return this.write([...prefix, length, ...bytes]);
  }

  *readText(): Routine<string> {
    let length = 0;
    for (let scale = 1, byte = MORE; byte >= MORE; scale *= MORE) {
      [byte] = yield* this.read(1);
      length += (byte % MORE) * scale;
    }
    return this.encoding.createDecoder()(yield* this.read(length), true);
  }
}

function declareBinary(
  name: string,
  parameter: string,
  members: Members,
  whenLeftOpen?: typeof STREAM.flush,
): TypeDeclaration {
  const create = (stream: StreamObject | null, encoding = UTF8, leavesOpen = false): Binary =>
    new Binary(name, required(stream, parameter), encoding, leavesOpen);
  const close = ({ stream, leavesOpen }: Binary): unknown =>
    (leavesOpen ? whenLeftOpen : STREAM.close)?.start(stream);
  return declareType(IO, `class ${name} : IDisposable`, {
    [`${name}(Stream ${parameter})`]: create,
    ...overloads({ [`new ${name}(Stream ${parameter}, Encoding encoding, ~bool leaveOpen)`]: create }),
    'Stream BaseStream { get; }': (self: Binary) => self.stream,
    'void Close()': close,
    'void Dispose()': close,
    ...members,
  });
}

const writerMembers: Members = {
  ...family(LAYOUTS, ([, keyword, View]) => ({
    [`void Write(${keyword} value)`]: (self: Binary, value: number | bigint) =>
      self.write(bytesOfNumber(View, value)),
  })),
  ...family(['bool', 'byte'], (keyword) => ({
    [`void Write(${keyword} value)`]: (self: Binary, value: boolean | number) => self.write([Number(value)]),
  })),
  'void Write(byte[] buffer)': (self: Binary, bytes: ByteArray | null) =>
    self.write([...required(bytes, 'buffer').items]),
  'void Write(string value)': (self: Binary, text: string | null) => self.writeText(required(text, 'value')),
  'void Flush()': (self: Binary) => STREAM.flush.start(self.stream),
};

function reading(count: number, convert: (bytes: number[]) => unknown): (self: Binary) => Routine<unknown> {
  return function* (self) {
    return convert(yield* self.read(count));
  };
}

const readerMembers: Members = {
  ...family(LAYOUTS, ([name, keyword, View]) => ({
    [`${keyword} Read${name}()`]: reading(View.BYTES_PER_ELEMENT, (bytes) => numberInBytes(View, bytes)),
  })),
  'byte ReadByte()': reading(1, ([byte]) => byte),
  'bool ReadBoolean()': reading(1, ([byte]) => byte !== 0),
  *'byte[] ReadBytes(int count)'(self: Binary, count: number) {
    return arrayOf(byteType, yield* self.read(nonNegative(count, 'count'), false));
  },
  'string ReadString()': (self: Binary) => self.readText(),
};

export const binaryTypes: readonly TypeDeclaration[] = [
  declareBinary('BinaryWriter', 'output', writerMembers, STREAM.flush),
  declareBinary('BinaryReader', 'input', readerMembers),
];
