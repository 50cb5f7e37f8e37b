import { type Routine, machine } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import {
  type ArrayObject,
  DotnetObject,
  type RuntimeType,
  argumentException,
  byteType,
  intType,
  libraryType,
  newArray,
  objectDisposed,
  required,
  stringType,
} from '../objects';
import { positive } from '../system/arguments';
import { andThen } from '../system/eventually';
import { type Slice, sliceOfBuffer } from '../system/slice';
import { codesOf, meterText } from '../system/text/characters';
import { type Decoder, type Encoding, UTF16, UTF8 } from '../system/text/encoding';

import { libraryAsync } from '../tasks/awaiting/async-method';
import { valueTaskFrom } from '../tasks/awaiting/value-task';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { canceledTask } from '../tasks/finished-tasks';
import type { TaskObject } from '../tasks/task';
import { BLOCKING, type Bytes, IO, STREAM, type StreamAccess, awaiting, checkIdle } from './stream-calls';

type Reading = (access: StreamAccess) => Routine<unknown>;

/** Reads from the text that it holds, and a StreamReader adds to that as it runs out. */
export class TextReaderObject extends DotnetObject {
  unread = '';
  isOpen = true;
  private pending: TaskObject | null = null;

  /** Gets more text, and says whether there was any. */
  protected refill?(access: StreamAccess): Routine<boolean>;

  *hasText(access: StreamAccess): Routine<boolean> {
    return this.unread !== '' || (this.refill !== undefined && (yield* this.refill(access)));
  }

  take(count: number): string {
    const text = this.unread.slice(0, count);
    this.unread = this.unread.slice(count);
    if (text) machine.changed();
    return text;
  }

  *readLine(access: StreamAccess): Routine<string | null> {
    let line: string | null = null;
    while (yield* this.hasText(access)) {
      const end = this.unread.search(/[\r\n]/);
      line = (line ?? '') + this.take(end < 0 ? Infinity : end);
      if (end < 0) continue;
      if (this.take(1) === '\r' && (yield* this.hasText(access)) && this.unread[0] === '\n') this.take(1);
      break;
    }
    return line;
  }

  *readToEnd(access: StreamAccess): Routine<string> {
    let text = '';
    while (yield* this.hasText(access)) text += this.take(Infinity);
    return text;
  }

  *readInto(access: StreamAccess, buffer: Slice<number>, fillsIt: boolean): Routine<number> {
    let count = 0;
    while (count < buffer.length && (yield* this.hasText(access))) {
      count += buffer.slice(count).write(codesOf(this.take(buffer.length - count)));
      if (!fillsIt && this.hasRunDry()) break;
    }
    return count;
  }

  now(reading: Reading): Routine<unknown> {
    this.checkUsable();
    return reading(BLOCKING);
  }

  *later(name: string, resultType: RuntimeType, token: TokenObject, reading: Reading): Routine<TaskObject> {
    this.checkUsable();
    if (token.isCancellationRequested) return canceledTask(resultType, token);
    return (this.pending = yield* libraryAsync(
      `${this.type.name}.${name}`,
      resultType,
      reading(awaiting(token)),
    ));
  }

  /** Whether asking for more text now might block. */
  protected hasRunDry(): boolean {
    return true;
  }

  private checkUsable(): void {
    if (!this.isOpen)
      throw objectDisposed(this.refill ? this.type.name : null, 'Cannot read from a closed TextReader.');
    checkIdle(this.pending);
  }
}

class StreamReader extends TextReaderObject {
  stream!: DotnetObject;
  buffer!: Bytes;
  encoding = UTF8;
  detectsEncoding = true;
  leavesOpen = false;
  private decode: Decoder | null = null;
  private wasShortRead = false;

  protected override *refill(access: StreamAccess): Routine<boolean> {
    for (let isLast = false; !isLast && this.unread === '';) {
      const count = yield* access.read(this.stream, this.buffer);
      [isLast, this.wasShortRead] = [count === 0, count < this.buffer.length];
      const bytes = this.buffer.slice(0, count).toItems();
      if (!this.decode && isLast) break;
      this.decode ??= this.skipMark(bytes).createDecoder();
      meterText(count);
      this.unread += this.decode(bytes, isLast);
    }
    return this.unread !== '';
  }

  protected override hasRunDry(): boolean {
    return this.wasShortRead;
  }

  /** Takes a byte-order mark off the first bytes, and gives the encoding to read them in. */
  private skipMark(bytes: number[]): Encoding {
    const candidates = this.detectsEncoding ? [this.encoding, UTF8, UTF16] : [this.encoding];
    const marked = candidates.find(
      ({ preamble }) => preamble.length > 0 && preamble.every((byte, index) => bytes[index] === byte),
    );
    bytes.splice(0, marked?.preamble.length ?? 0);
    return (this.encoding = marked ?? this.encoding);
  }
}

function* open(
  self: StreamReader,
  stream: DotnetObject | null,
  encoding?: Encoding | null,
  detectsEncoding = true,
  size = -1,
  leavesOpen = false,
): Routine<void> {
  if (!(yield* STREAM.canRead.call(required(stream, 'stream'))))
    throw argumentException(null, 'Stream was not readable.');
  const buffer = sliceOfBuffer(
    newArray(byteType, size === -1 ? 1024 : Math.max(positive(size, 'bufferSize'), 128)),
  );
  Object.assign(self, { stream, buffer, encoding: encoding ?? UTF8, detectsEncoding, leavesOpen });
}

function* close(self: TextReaderObject): Routine<void> {
  if (!self.isOpen) return;
  self.isOpen = false;
  if (self instanceof StreamReader && !self.leavesOpen) yield* STREAM.close.call(self.stream);
}

const TOKEN = 'CancellationToken cancellationToken';

const blockReads: Members = family(['Read', 'ReadBlock'], (name) => {
  const into =
    (self: TextReaderObject, buffer: Slice<number>): Reading =>
    (access) =>
      self.readInto(access, buffer, name === 'ReadBlock');
  return {
    [`int ${name}(char[] buffer, int index, int count)`]: (
      self: TextReaderObject,
      buffer: ArrayObject<number>,
      index: number,
      count: number,
    ) => self.now(into(self, sliceOfBuffer(buffer, index, count))),
    [`Task<int> ${name}Async(char[] buffer, int index, int count)`]: (
      self: TextReaderObject,
      buffer: ArrayObject<number>,
      index: number,
      count: number,
    ) => self.later(`${name}Async`, intType, NO_TOKEN, into(self, sliceOfBuffer(buffer, index, count))),
    [`ValueTask<int> ${name}Async(Memory<char> buffer, ${TOKEN} = default)`]: (
      self: TextReaderObject,
      buffer: Slice<number>,
      token: TokenObject,
    ) => andThen(self.later(`${name}Async`, intType, token, into(self, buffer)), valueTaskFrom),
  };
});

const readLineAsync = (self: TextReaderObject, token = NO_TOKEN): Routine<TaskObject> =>
  self.later('ReadLineAsync', stringType, token, (access) => self.readLine(access));

export const textReaderTypes: readonly TypeDeclaration[] = [
  declareType(
    IO,
    'abstract class TextReader : IDisposable',
    overloads({
      *'int Peek()'(self: TextReaderObject) {
        return (yield* self.now((access) => self.hasText(access))) ? self.unread.charCodeAt(0) : -1;
      },
      *'int Read()'(self: TextReaderObject) {
        return (yield* self.now((access) => self.hasText(access))) ? self.take(1).charCodeAt(0) : -1;
      },
      ...blockReads,
      'string ReadLine()': (self: TextReaderObject) => self.now((access) => self.readLine(access)),
      'string ReadToEnd()': (self: TextReaderObject) => self.now((access) => self.readToEnd(access)),
      'Task<string> ReadLineAsync()': readLineAsync,
      [`ValueTask<string> ReadLineAsync(${TOKEN})`]: (self: TextReaderObject, token: TokenObject) =>
        andThen(readLineAsync(self, token), valueTaskFrom),
      [`Task<string> ReadToEndAsync(~${TOKEN})`]: (self: TextReaderObject, token = NO_TOKEN) =>
        self.later('ReadToEndAsync', stringType, token, (access) => self.readToEnd(access)),
      'void Dispose()': close,
      'void Close()': close,
    }),
    { access: 'shared' },
  ),
  declareType(
    IO,
    'class StringReader : TextReader',
    {
      'StringReader(string s)': (self: TextReaderObject, text: string | null) =>
        void (self.unread = required(text, 's')),
    },
    { create: () => new TextReaderObject(libraryType('StringReader')) },
  ),
  declareType(
    IO,
    'class StreamReader : TextReader',
    overloads({
      'StreamReader(Stream stream, ~Encoding encoding, ~bool detectEncodingFromByteOrderMarks)': open,
      'StreamReader(Stream stream, Encoding encoding = null, bool detectEncodingFromByteOrderMarks = true, int bufferSize = -1, bool leaveOpen = false)':
        open,
      'Stream BaseStream { get; }': (self: StreamReader) => self.stream,
      'Encoding CurrentEncoding { get; }': (self: StreamReader) => self.encoding,
      *'bool EndOfStream { get; }'(self: StreamReader) {
        return !(yield* self.now((access) => self.hasText(access)));
      },
      'void DiscardBufferedData()': (self: StreamReader) => void self.take(Infinity),
    }),
    { create: () => new StreamReader(libraryType('StreamReader')), access: 'shared' },
  ),
];
