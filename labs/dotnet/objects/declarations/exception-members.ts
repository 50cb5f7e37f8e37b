import type { Routine } from '../../kernel/routine';
import { type TypeDeclaration, declareType, type Accessors } from '../../library/declare';
import { arrayOf } from '../arrays';
import { defaultValue } from '../casts';
import { type DelegateObject, invoke } from '../delegates';
import { DotnetObject } from '../dotnet-object';
import { type ExceptionObject, type StackEntry, aggregate, argumentException, required } from '../exception';
import { MESSAGE, exceptionText, stackTraceOf } from '../exception-text';
import { construct } from '../instantiation';
import { libraryType } from '../library-types';
import { enumerate } from '../sequences';
import { declareException, setMessage, usualConstructors } from './exceptions';

const EXCEPTION = libraryType('Exception');

/** HResult by type. Any other has that of its nearest base. */
const RESULTS: Partial<Record<string, number>> = {
  AbandonedMutexException: 0x8013152d,
  ApplicationException: 0x80131600,
  ArgumentException: 0x80070057,
  ArgumentNullException: 0x80004003,
  ArgumentOutOfRangeException: 0x80131502,
  ArithmeticException: 0x80070216,
  ArrayTypeMismatchException: 0x80131503,
  DirectoryNotFoundException: 0x80070003,
  DivideByZeroException: 0x80020012,
  EndOfStreamException: 0x80070026,
  Exception: 0x80131500,
  FileNotFoundException: 0x80070002,
  FormatException: 0x80131537,
  IOException: 0x80131620,
  IndexOutOfRangeException: 0x80131508,
  InvalidCastException: 0x80004002,
  InvalidOperationException: 0x80131509,
  KeyNotFoundException: 0x80131577,
  MissingMethodException: 0x80131513,
  NotImplementedException: 0x80004001,
  NotSupportedException: 0x80131515,
  NullReferenceException: 0x80004003,
  ObjectDisposedException: 0x80131622,
  OperationCanceledException: 0x8013153b,
  OutOfMemoryException: 0x8007000e,
  OverflowException: 0x80131516,
  PlatformNotSupportedException: 0x80131539,
  SecurityException: 0x8013150a,
  SerializationException: 0x8013150c,
  StackOverflowException: 0x800703e9,
  SynchronizationLockException: 0x80131518,
  SystemException: 0x80131501,
  TargetInvocationException: 0x80131604,
  ThreadAbortException: 0x80131530,
  ThreadInterruptedException: 0x80131519,
  ThreadStateException: 0x80131520,
  TimeoutException: 0x80131505,
  TypeInitializationException: 0x80131534,
  UnauthorizedAccessException: 0x80070005,
};

function usualResult({ type }: ExceptionObject): number {
  return (type.lineage.map(({ name }) => RESULTS[name]).find(Boolean) ?? 0) | 0;
}

function storedProperty(name: string): Accessors {
  return {
    get: (self: ExceptionObject) => self.properties[name] ?? null,
    set: (self: ExceptionObject, value: unknown) => void (self.properties[name] = value),
  };
}

function innermost(self: ExceptionObject): ExceptionObject {
  return self.inner ? innermost(self.inner) : self;
}

function* gather(self: ExceptionObject, message: string | null, source: unknown): Routine<void> {
  const inner = yield* enumerate<ExceptionObject | null>(required(source, 'innerExceptions'));
  if (inner.includes(null)) throw argumentException(null, 'An element of innerExceptions was null.');
  setMessage(self, message, inner[0] ?? null);
  self.innerExceptions = inner as ExceptionObject[];
}

/** Breadth first, so an outer aggregate's own exceptions come before those of nested ones. */
function flatten(self: ExceptionObject): ExceptionObject {
  const pending = [self];
  const leaves: ExceptionObject[] = [];
  for (const { innerExceptions } of pending) {
    for (const inner of innerExceptions) (inner.is('AggregateException') ? pending : leaves).push(inner);
  }
  return aggregate(leaves, self.givenMessage);
}

function* handle(self: ExceptionObject, predicate: DelegateObject | null): Routine<void> {
  const unhandled: ExceptionObject[] = [];
  for (const inner of self.innerExceptions) {
    if (!(yield* invoke<boolean>(required(predicate, 'predicate'), inner))) unhandled.push(inner);
  }
  if (unhandled.length > 0) throw aggregate(unhandled, yield* MESSAGE.call(self));
}

function* aggregateMessage(self: ExceptionObject): Routine<string> {
  let text = aggregate([], self.givenMessage).message;
  for (const inner of self.innerExceptions) text += ` (${yield* MESSAGE.call(inner)})`;
  return text;
}

function aggregateRoot(self: ExceptionObject): ExceptionObject {
  return self.innerExceptions.length === 1 ? aggregateRoot(self.innerExceptions[0]) : self;
}

function setCancellation(
  self: ExceptionObject,
  message: string | null,
  inner: ExceptionObject | null,
  token: unknown,
): void {
  setMessage(self, message, inner);
  self.token = token;
}

class DispatchInfo extends DotnetObject {
  private readonly trace: readonly StackEntry[];

  constructor(readonly source: ExceptionObject) {
    super(libraryType('ExceptionDispatchInfo'));
    this.trace = [...source.trace];
  }

  rethrow(): never {
    this.source.trace = [...this.trace];
    throw this.source;
  }
}

export const exceptionRootTypes: readonly TypeDeclaration[] = [
  declareException('System', 'Exception', 'Object', null, {
    ...usualConstructors('Exception'),
    'virtual string Message { get; }': (self: ExceptionObject) => self.message,
    'Exception? InnerException { get; }': (self: ExceptionObject) => self.inner,
    'virtual string? StackTrace { get; }': stackTraceOf,
    'virtual string? Source { get; set; }': storedProperty('Source'),
    'virtual string? HelpLink { get; set; }': storedProperty('HelpLink'),
    'int HResult { get; set; }': {
      ...storedProperty('HResult'),
      get: (self: ExceptionObject) => self.properties.HResult ?? usualResult(self),
    },
    'virtual IDictionary Data { get; }': function* (self: ExceptionObject): Routine<unknown> {
      return (self.properties.Data ??= yield* construct(libraryType('Hashtable')));
    },
    'virtual Exception GetBaseException()': innermost,
    'override string ToString()': exceptionText,
  }),
  declareException('System', 'AggregateException', 'Exception', 'One or more errors occurred.', {
    ...usualConstructors('AggregateException'),
    'AggregateException(string? message, Exception? innerException)': (
      self: ExceptionObject,
      message: string | null,
      inner: ExceptionObject | null,
    ) => gather(self, message, arrayOf(EXCEPTION, [required(inner, 'innerException')])),
    'AggregateException(IEnumerable<Exception> innerExceptions)': (self: ExceptionObject, source: unknown) =>
      gather(self, null, source),
    'AggregateException(params Exception[] innerExceptions)': (self: ExceptionObject, source: unknown) =>
      gather(self, null, source),
    'AggregateException(string? message, IEnumerable<Exception> innerExceptions)': gather,
    'AggregateException(string? message, params Exception[] innerExceptions)': gather,
    'ReadOnlyCollection<Exception> InnerExceptions { get; }': (self: ExceptionObject) =>
      construct(libraryType('ReadOnlyCollection', EXCEPTION), arrayOf(EXCEPTION, [...self.innerExceptions])),
    'override string Message { get; }': aggregateMessage,
    'AggregateException Flatten()': flatten,
    'void Handle(Func<Exception, bool> predicate)': handle,
    'override Exception GetBaseException()': aggregateRoot,
  }),
  declareException('System', 'OperationCanceledException', 'SystemException', 'The operation was canceled.', {
    ...usualConstructors('OperationCanceledException'),
    'OperationCanceledException(CancellationToken token)': (self: ExceptionObject, token: unknown) =>
      setCancellation(self, null, null, token),
    'OperationCanceledException(string? message, CancellationToken token)': (
      self: ExceptionObject,
      message: string | null,
      token: unknown,
    ) => setCancellation(self, message, null, token),
    'OperationCanceledException(string? message, Exception? innerException, CancellationToken token)':
      setCancellation,
    'CancellationToken CancellationToken { get; }': (self: ExceptionObject) =>
      self.token ?? defaultValue(libraryType('CancellationToken')),
  }),
  declareException(
    'System.Threading.Tasks',
    'TaskCanceledException',
    'OperationCanceledException',
    'A task was canceled.',
    {
      ...usualConstructors('TaskCanceledException'),
      'TaskCanceledException(string? message, Exception? innerException, CancellationToken token)':
        setCancellation,
      'TaskCanceledException(Task? task)': (self: ExceptionObject, task: unknown) =>
        void (self.properties.Task = task),
      'Task? Task { get; }': (self: ExceptionObject) => self.properties.Task ?? null,
    },
  ),
  declareException('System', 'TypeInitializationException', 'SystemException', null, {
    'string TypeName { get; }': (self: ExceptionObject) => self.properties.TypeName,
  }),
  declareType('System.Runtime.ExceptionServices', 'sealed class ExceptionDispatchInfo', {
    'static ExceptionDispatchInfo Capture(Exception source)': (source: ExceptionObject | null) =>
      new DispatchInfo(required(source, 'source')),
    'static void Throw(Exception source)': (source: ExceptionObject | null) =>
      new DispatchInfo(required(source, 'source')).rethrow(),
    'static Exception SetCurrentStackTrace(Exception source)': (source: ExceptionObject | null) =>
      required(source, 'source'),
    'Exception SourceException { get; }': (self: DispatchInfo) => self.source,
    'void Throw()': (self: DispatchInfo) => self.rethrow(),
  }),
];
