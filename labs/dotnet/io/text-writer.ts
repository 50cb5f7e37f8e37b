import { type Routine, INFINITE } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { type Members, family, overloads } from '../library/overloads';
import {
  type ArrayObject,
  DISPOSE,
  DotnetObject,
  type Eventually,
  type ExceptionObject,
  arrayOf,
  charType,
  hiddenType,
  libraryType,
  objectDisposed,
  required,
  settle,
  virtualMember,
} from '../objects';
import { andThen } from '../system/eventually';
import { formatOverloads, valueOverloads } from '../system/formatting/printing';
import { type Slice, sliceOfBuffer } from '../system/slice';
import { codesOf, textOf } from '../system/text/characters';
import { UTF16, UTF8_WITHOUT_MARK } from '../system/text/encoding';
import { StringBuilder } from '../system/text/string-builder';
import { runOnPool } from '../tasks';
import { valueTaskFrom } from '../tasks/awaiting/value-task';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { canceledTask } from '../tasks/finished-tasks';
import type { TaskObject } from '../tasks/task';
import { completeAtOnce } from './completion';
import { IO } from './stream-calls';
import { OwnedLock } from '../threading/owned-lock';

type Chars = ArrayObject<number>;

const WRITE_CHAR = virtualMember<void>('TextWriter', 'Write(char)');
const WRITE_CHARS = virtualMember<void>('TextWriter', 'Write(char[], int, int)');
const WRITE = virtualMember<void>('TextWriter', 'Write(string)');
const WRITE_LINE = virtualMember<void>('TextWriter', 'WriteLine(string)');
const FLUSH = virtualMember<void>('TextWriter', 'Flush');
const DISPOSE_WRITER = virtualMember<void>('TextWriter', 'Dispose(bool)');

export class TextWriterObject extends DotnetObject {
  newLine = '\n';
  /** Null stands for the current culture. */
  formatProvider: unknown = null;
  /** Whether its async methods do their work before they return. If not, they do it on the pool. */
  readonly completesAtOnce: boolean = false;

  /** Defined by the library's writers. A program's own gets its text through the Write that it overrides. */
  accept?(text: string): Eventually<void>;

  writeAsync(text: string, isLine: boolean, token: TokenObject): Routine<TaskObject> {
    return this.runAsync('TextWriter.Write', () => (isLine ? writeLine : write)(text, this), token);
  }

  flushAsync(token: TokenObject): Routine<TaskObject> {
    return this.runAsync('TextWriter.Flush', () => FLUSH.start(this), token);
  }

  private *runAsync(label: string, work: () => Eventually<void>, token: TokenObject): Routine<TaskObject> {
    if (this.completesAtOnce) return yield* completeAtOnce(null, work, token);
    return token.isCancellationRequested
      ? canceledTask(null, token)
      : yield* runOnPool(label, null, () => settle(work()));
  }
}

export const write = (text: string, writer: TextWriterObject): Eventually<void> => WRITE.start(writer, text);
export const writeLine = (text: string, writer: TextWriterObject): Eventually<void> =>
  WRITE_LINE.start(writer, text);

function* writeEach(self: TextWriterObject, codes: readonly number[]): Routine<void> {
  for (const code of codes) yield* WRITE_CHAR.call(self, code);
}

const asyncWrites: Members = family(['Write', 'WriteLine'], (name) => {
  const start = (self: TextWriterObject, text: string | null, token = NO_TOKEN): Routine<TaskObject> =>
    self.writeAsync(text ?? '', name === 'WriteLine', token);
  return {
    [`virtual Task ${name}Async(string value)`]: start,
    [`virtual Task ${name}Async(char value)`]: (self: TextWriterObject, code: number) =>
      start(self, String.fromCharCode(code)),
    [`virtual Task ${name}Async(char[] buffer, ~int index, +int count)`]: (
      self: TextWriterObject,
      buffer: Chars,
      index?: number,
      count?: number,
    ) => start(self, textOf(sliceOfBuffer(buffer, index, count).toItems())),
    [`virtual Task ${name}Async(ReadOnlyMemory<char> buffer, CancellationToken cancellationToken = default)`]:
      (self: TextWriterObject, buffer: Slice<number>, token: TokenObject) =>
        start(self, textOf(buffer.toItems()), token),
    [`virtual Task ${name}Async(StringBuilder value, CancellationToken cancellationToken = default)`]: (
      self: TextWriterObject,
      builder: StringBuilder | null,
      token: TokenObject,
    ) => start(self, builder?.text ?? null, token),
  };
});

export function disposeAtOnce(self: TextWriterObject): Eventually<unknown> {
  return andThen(
    completeAtOnce(null, () => DISPOSE.start(self)),
    valueTaskFrom,
  );
}

export function closedWriter(objectName: string | null): ExceptionObject {
  return objectDisposed(objectName, 'Cannot write to a closed TextWriter.');
}

const FORWARDING_WRITER = hiddenType(IO, 'class SyncTextWriter : TextWriter', {
  'override Encoding Encoding { get; }': () => UTF8_WITHOUT_MARK,
});

/** A thread-safe writer with no buffer, such as the console's. */
export class ForwardingWriter extends TextWriterObject {
  override readonly completesAtOnce = true;

  constructor(private readonly output: (text: string) => void) {
    super(FORWARDING_WRITER);
  }

  override accept(text: string): void {
    this.output(text);
  }
}

/** Writes to another writer under a lock. */
class SynchronizedWriter extends TextWriterObject {
  override readonly completesAtOnce = true;
  private readonly lock = new OwnedLock('lock', this);

  constructor(private readonly inner: TextWriterObject) {
    super(SYNCHRONIZED_WRITER);
  }

  override accept(text: string): Routine {
    return this.locked((inner) => write(text, inner));
  }

  *locked(use: (inner: TextWriterObject) => Eventually<void>): Routine {
    yield* this.lock.enter('TextWriter.Synchronized', INFINITE);
    try {
      yield* settle(use(this.inner));
    } finally {
      this.lock.exit();
    }
  }
}

const SYNCHRONIZED_WRITER = hiddenType(IO, 'class SynchronizedTextWriter : SyncTextWriter', {
  'override void Flush()': (self: SynchronizedWriter) => self.locked((inner) => FLUSH.start(inner)),
  'protected override void Dispose(bool disposing)': (self: SynchronizedWriter) =>
    self.locked((inner) => DISPOSE.start(inner)),
});

class StringWriter extends TextWriterObject {
  override readonly completesAtOnce = true;
  builder = new StringBuilder();
  isOpen = true;

  override accept(text: string): void {
    if (!this.isOpen) throw closedWriter(null);
    this.builder.splice(this.builder.text.length, Infinity, text);
  }
}

function useProvider(self: TextWriterObject, provider: unknown = null): void {
  self.formatProvider = provider;
}

export const textWriterTypes: readonly TypeDeclaration[] = [
  declareType(
    IO,
    'abstract class TextWriter : IDisposable, IAsyncDisposable',
    overloads({
      'protected TextWriter(~IFormatProvider formatProvider)': useProvider,
      'static TextWriter Synchronized(TextWriter writer)': (writer: TextWriterObject | null) =>
        new SynchronizedWriter(required(writer, 'writer')),
      'static readonly TextWriter Null': () => new ForwardingWriter(() => {}),
      'abstract Encoding Encoding { get; }': null,
      'virtual string NewLine { get; set; }': {
        get: (self: TextWriterObject) => self.newLine,
        set: (self: TextWriterObject, newLine: string | null) => void (self.newLine = newLine ?? '\n'),
      },
      ...valueOverloads('virtual void Write', write),
      ...formatOverloads('virtual void Write', write, 'arg'),
      ...valueOverloads('virtual void WriteLine', writeLine),
      ...formatOverloads('virtual void WriteLine', writeLine, 'arg'),
      // The overloads above all come down to these.
      'virtual void Write(char value)': (self: TextWriterObject, code: number) =>
        self.accept?.(String.fromCharCode(code)),
      'virtual void Write(char[] buffer, int index, int count)': (
        self: TextWriterObject,
        buffer: Chars,
        index: number,
        count: number,
      ) => {
        const codes = sliceOfBuffer(buffer, index, count).toItems();
        return self.accept ? self.accept(textOf(codes)) : writeEach(self, codes);
      },
      'virtual void Write(string value)': (self: TextWriterObject, text: string | null) =>
        self.accept
          ? self.accept(text ?? '')
          : WRITE_CHARS.start(self, arrayOf(charType, codesOf(text ?? '')), 0, text?.length ?? 0),
      'virtual void WriteLine(string value)': (self: TextWriterObject, text: string | null) =>
        self.accept
          ? self.accept((text ?? '') + self.newLine)
          : andThen(write(text ?? '', self), () => writeEach(self, codesOf(self.newLine))),
      'virtual void WriteLine()': (self: TextWriterObject) =>
        self.accept ? self.accept(self.newLine) : writeEach(self, codesOf(self.newLine)),
      ...asyncWrites,
      'virtual Task WriteLineAsync()': (self: TextWriterObject) => self.writeAsync('', true, NO_TOKEN),
      'virtual void Flush()': () => {},
      'virtual Task FlushAsync(~CancellationToken cancellationToken)': (
        self: TextWriterObject,
        token = NO_TOKEN,
      ) => self.flushAsync(token),
      'void Dispose()': (self: TextWriterObject) => DISPOSE_WRITER.start(self, true),
      'virtual void Close()': (self: TextWriterObject) => DISPOSE_WRITER.start(self, true),
      'protected virtual void Dispose(bool disposing)': () => {},
      'virtual ValueTask DisposeAsync()': disposeAtOnce,
    }),
    { create: () => new TextWriterObject(libraryType('TextWriter')), access: 'shared' },
  ),
  declareType(
    IO,
    'class StringWriter : TextWriter',
    overloads({
      'StringWriter(~IFormatProvider formatProvider)': useProvider,
      'StringWriter(StringBuilder sb, ~IFormatProvider formatProvider)': (
        self: StringWriter,
        builder: StringBuilder | null,
        provider: unknown,
      ) => {
        self.builder = required(builder, 'sb');
        useProvider(self, provider);
      },
      'override Encoding Encoding { get; }': () => UTF16,
      'virtual StringBuilder GetStringBuilder()': (self: StringWriter) => self.builder,
      'override string ToString()': (self: StringWriter) => self.builder.text,
      'protected override void Dispose(bool disposing)': (self: StringWriter) => void (self.isOpen = false),
    }),
    { create: () => new StringWriter(libraryType('StringWriter')), access: 'shared' },
  ),
];
