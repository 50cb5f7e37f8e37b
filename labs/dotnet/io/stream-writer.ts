import { type Routine, machine, shown } from '../kernel';
import { type TypeDeclaration, declareType } from '../library/declare';
import { overloads } from '../library/overloads';
import { type DotnetObject, argumentException, arrayOf, byteType, libraryType, required } from '../objects';
import { positive } from '../system/arguments';
import { andThen } from '../system/eventually';
import { sliceOfBuffer } from '../system/slice';
import { type Encoding, UTF8_WITHOUT_MARK } from '../system/text/encoding';
import { meterText } from '../system/text/characters';
import { libraryAsync } from '../tasks/awaiting/async-method';
import { awaitDetached } from '../tasks/awaiting/awaitable';
import { valueTaskFrom } from '../tasks/awaiting/value-task';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { canceledTask } from '../tasks/finished-tasks';
import type { TaskObject } from '../tasks/task';
import { BLOCKING, IO, STREAM, type StreamAccess, awaiting, checkIdle } from './stream-calls';
import { TextWriterObject, closedWriter, disposeAtOnce } from './text-writer';

const STREAM_WRITER = libraryType('StreamWriter');
const DEFAULT_BUFFER_SIZE = 1024;
const LEAST_BUFFER_SIZE = 128;

const SPANS: StreamAccess = {
  ...BLOCKING,
  write: (stream, bytes) => STREAM.writeSpan.call(stream, bytes.as('ReadOnlySpan')),
};

class StreamWriter extends TextWriterObject {
  stream!: DotnetObject;
  encoding = UTF8_WITHOUT_MARK;
  size = DEFAULT_BUFFER_SIZE;
  leavesOpen = false;
  autoFlush = false;
  owesPreamble = true;
  private buffered = '';
  private isOpen = true;
  private pending: TaskObject | null = null;

  override accept(text: string): Routine<void> {
    this.checkUsable();
    return this.buffer(SPANS, text);
  }

  override writeAsync(text: string, isLine: boolean, token: TokenObject): Routine<TaskObject> {
    return this.startAsync(
      'StreamWriter.WriteAsync',
      token,
      this.buffer(awaiting(token), isLine ? text + this.newLine : text),
    );
  }

  override flushAsync(token: TokenObject): Routine<TaskObject> {
    return this.startAsync('StreamWriter.FlushAsync', token, this.drain(awaiting(token), true));
  }

  flush(): Routine<void> {
    this.checkUsable();
    return this.drain(SPANS, true);
  }

  *awaitFlush(): Routine<void> {
    yield* awaitDetached(yield* this.flushAsync(NO_TOKEN));
  }

  /** A writer that leaves its stream open is itself never closed. */
  *close(flush: () => Routine<unknown>): Routine<void> {
    if (!this.isOpen) return;
    try {
      yield* flush();
    } finally {
      this.isOpen = this.leavesOpen;
      if (!this.leavesOpen) yield* STREAM.close.call(this.stream);
    }
  }

  private checkUsable(): void {
    if (!this.isOpen) throw closedWriter('StreamWriter');
    checkIdle(this.pending);
  }

  private *startAsync(label: string, token: TokenObject, body: Routine<void>): Routine<TaskObject> {
    this.checkUsable();
    if (token.isCancellationRequested) return canceledTask(null, token);
    return (this.pending = yield* libraryAsync(label, null, body));
  }

  /** A full buffer is sent on only when more text needs the room. */
  private *buffer(access: StreamAccess, text: string): Routine<void> {
    meterText(text.length);
    for (let start = 0; start < text.length;) {
      if (this.buffered.length >= this.size) yield* this.drain(access, false);
      const { buffered } = this;
      // Of two threads that write at once, the later overwrites the earlier.
      if (machine.access()) yield;
      this.buffered = buffered + text.slice(start, (start += this.size - buffered.length));
      machine.changed();
    }
    if (this.autoFlush) yield* this.drain(access, true);
  }

  private *drain(access: StreamAccess, flushesStream: boolean): Routine<void> {
    const send = (bytes: number[]): Routine<unknown> =>
      access.write(this.stream, sliceOfBuffer(arrayOf(byteType, bytes)));
    const { owesPreamble, encoding } = this;
    this.owesPreamble = false;
    if (owesPreamble && encoding.preamble.length > 0) yield* send([...encoding.preamble]);
    // The first half of a surrogate pair waits for the second.
    const text = flushesStream ? this.buffered : this.buffered.replace(/[\ud800-\udbff]$/, '');
    this.buffered = this.buffered.slice(text.length);
    if (text) yield* send(encoding.encode(text));
    if (flushesStream) yield* access.flush(this.stream);
  }
}

function* open(
  self: StreamWriter,
  stream: DotnetObject | null,
  encoding?: Encoding | null,
  size = -1,
  leavesOpen = false,
): Routine<void> {
  self.stream = required(stream, 'stream');
  if (!(yield* STREAM.canWrite.call(stream))) throw argumentException(null, 'Stream was not writable.');
  if (size !== -1) self.size = Math.max(positive(size, 'bufferSize'), LEAST_BUFFER_SIZE);
  self.encoding = encoding ?? UTF8_WITHOUT_MARK;
  self.leavesOpen = leavesOpen;
  self.owesPreamble = !((yield* STREAM.canSeek.call(stream)) && (yield* STREAM.position.call(stream)) > 0n);
}

export const streamWriterType: TypeDeclaration = declareType(
  IO,
  'class StreamWriter : TextWriter',
  overloads({
    'StreamWriter(Stream stream)': open,
    'StreamWriter(Stream stream, Encoding encoding, ~int bufferSize)': open,
    'StreamWriter(Stream stream, Encoding encoding = null, int bufferSize = -1, bool leaveOpen = false)':
      open,
    'virtual Stream BaseStream { get; }': (self: StreamWriter) => self.stream,
    'override Encoding Encoding { get; }': (self: StreamWriter) => self.encoding,
    'virtual bool AutoFlush { get; set; }': {
      get: (self: StreamWriter) => self.autoFlush,
      *set(self: StreamWriter, autoFlush: boolean) {
        self.autoFlush = autoFlush;
        if (autoFlush) yield* self.flush();
      },
    },
    'override void Flush()': (self: StreamWriter) => self.flush(),
    *'protected override void Dispose(bool disposing)'(self: StreamWriter) {
      yield shown(
        'StreamWriter.Dispose',
        self.close(() => self.flush()),
      );
    },
    'override ValueTask DisposeAsync()': (self: StreamWriter) => {
      if (self.type !== STREAM_WRITER) return disposeAtOnce(self);
      const closing = self.close(() => self.awaitFlush());
      return andThen(libraryAsync('StreamWriter.DisposeAsync', null, closing), valueTaskFrom);
    },
  }),
  { create: () => new StreamWriter(STREAM_WRITER), access: 'shared' },
);
