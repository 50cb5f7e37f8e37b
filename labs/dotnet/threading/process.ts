import { machine, RunLocal, type Routine } from '../kernel';
import { lastRites } from '../kernel/diagnoses/crash';
import { failExpectation } from '../kernel/diagnoses/expectation';
import { declareType, type TypeDeclaration } from '../library/declare';
import {
  combineDelegates,
  type DelegateObject,
  DotnetObject,
  type ExceptionObject,
  genericType,
  invoke,
  libraryType,
  removeDelegate,
  required,
  type RuntimeType,
} from '../objects';

/** How long the machine had been up when the process began. */
const UPTIME_MILLISECONDS = 86_400_000;
const PROCESS_ID = 4242;

class Named extends DotnetObject {
  constructor(
    type: RuntimeType,
    readonly name: string,
  ) {
    super(type);
  }
}

class UnhandledArguments extends DotnetObject {
  constructor(readonly exception: ExceptionObject) {
    super(libraryType('UnhandledExceptionEventArgs'));
  }
}

const domain = new RunLocal(() => new DotnetObject(libraryType('AppDomain')));
const exitHandlers = new RunLocal<DelegateObject | null>(() => null);
const unhandledHandlers = new RunLocal<DelegateObject | null>(() => null);

function setUnhandledHandlers(handlers: DelegateObject | null): void {
  unhandledHandlers.value = handlers;
  lastRites.value =
    handlers && ((exception) => invoke(handlers, domain.value, new UnhandledArguments(exception)));
}

function tickCount(): number {
  return UPTIME_MILLISECONDS + Math.floor(machine.readClock() / 1000);
}

/** Runs the handlers of ProcessExit, once. */
function* raiseProcessExit(): Routine {
  const handlers = exitHandlers.value;
  exitHandlers.value = null;
  if (handlers) yield* invoke(handlers, domain.value, new DotnetObject(libraryType('EventArgs')));
}

function* exit(code: number): Routine<never> {
  yield* raiseProcessExit();
  machine.exit = { code, at: machine.position() };
  machine.trace?.event('end', `${machine.thread.name} ends the process with exit code ${code}.`);
  machine.finish();
  return machine.halt();
}

function failFast(reason: string | null): never {
  const message = `\`Environment.FailFast\` ended the program: ${reason ?? ''}`.trimEnd();
  return machine.fail({ kind: 'exception', code: 'FailFast', message, at: machine.position(), details: [] });
}

function fail(message: string | null = null, detail: string | null = null): never {
  return failExpectation([message, detail].filter(Boolean).join(' ') || 'An assertion failed.');
}

function assert(condition: boolean, message?: string | null, detail?: string | null): void {
  if (!condition) fail(message, detail);
}

/** With no debugger attached, what Debug and Trace write goes nowhere. */
const ASSERTIONS: TypeDeclaration['members'] = {
  'static void Assert(bool condition)': assert,
  'static void Assert(bool condition, string message = null)': assert,
  'static void Assert(bool condition, string message, string detailMessage)': assert,
  'static void Fail(string message)': fail,
  'static void Fail(string message, string detailMessage)': fail,
  'static void Write(string message)': () => {},
  'static void Write(object value)': () => {},
  'static void WriteLine(string message)': () => {},
  'static void WriteLine(object value)': () => {},
  'static void WriteIf(bool condition, string message)': () => {},
  'static void WriteLineIf(bool condition, string message)': () => {},
  'static void WriteLine(string message, string category)': () => {},
};

export const processTypes = [
  declareType('System', 'static class Environment', {
    'static int ProcessorCount { get; }': () => machine.settings.processors,
    'static int CurrentManagedThreadId { get; }': () => machine.thread.managedId,
    'static int TickCount { get; }': tickCount,
    'static long TickCount64 { get; }': () => BigInt(tickCount()),
    'static int ProcessId { get; }': () => PROCESS_ID,
    'static string NewLine { get; }': () => '\n',
    'static bool Is64BitProcess { get; }': () => true,
    'static int ExitCode { get; set; }': {
      get: () => machine.exit?.code ?? 0,
      set: (code: number) => void (machine.exit = code === 0 ? null : { code, at: machine.position() }),
    },
    'static string StackTrace { get; }': () =>
      machine
        .callStack()
        .map(
          ({ method, site }) =>
            `   at ${method.label}()${site ? ` in ${site.position.file}:line ${site.position.line}` : ''}`,
        )
        .join('\n'),
    'static string GetEnvironmentVariable(string variable)': () => null,
    'static void Exit(int exitCode)': exit,
    'static void FailFast(string message)': failFast,
    'static void FailFast(string message, Exception exception)': failFast,
  }),
  declareType(
    'System',
    'delegate void UnhandledExceptionEventHandler(object sender, UnhandledExceptionEventArgs e);',
  ),
  declareType('System', 'class UnhandledExceptionEventArgs : EventArgs', {
    'object ExceptionObject { get; }': (self: UnhandledArguments) => self.exception,
    'bool IsTerminating { get; }': () => true,
  }),
  declareType('System', 'sealed class AppDomain', {
    'static AppDomain CurrentDomain { get; }': () => domain.value,
    'event EventHandler ProcessExit': {
      add: (_: DotnetObject, handler: DelegateObject | null) => {
        exitHandlers.value = combineDelegates(exitHandlers.value, handler);
        machine.threads.epilogue = raiseProcessExit;
      },
      remove: (_: DotnetObject, handler: DelegateObject | null) =>
        void (exitHandlers.value = removeDelegate(exitHandlers.value, handler)),
    },
    'event UnhandledExceptionEventHandler UnhandledException': {
      add: (_: DotnetObject, handler: DelegateObject | null) =>
        setUnhandledHandlers(combineDelegates(unhandledHandlers.value, handler)),
      remove: (_: DotnetObject, handler: DelegateObject | null) =>
        setUnhandledHandlers(removeDelegate(unhandledHandlers.value, handler)),
    },
  }),
  declareType('System.Diagnostics', 'static class Debugger', {
    'static bool IsAttached { get; }': () => false,
    'static void Break()': () => {},
  }),
  declareType('System.Diagnostics', 'static class Debug', {
    ...ASSERTIONS,
    'static void WriteLine(string format, params object[] args)': () => {},
    'static void Print(string message)': () => {},
  }),
  declareType('System.Diagnostics', 'sealed class Trace', {
    ...ASSERTIONS,
    'static void TraceInformation(string message)': () => {},
    'static void TraceWarning(string message)': () => {},
    'static void TraceError(string message)': () => {},
  }),
  declareType('System.Diagnostics.Metrics', 'class Meter : IDisposable', {
    'Meter(string name)': (name: string | null) => new Named(libraryType('Meter'), required(name, 'name')),
    'Meter(string name, string version)': (name: string | null) =>
      new Named(libraryType('Meter'), required(name, 'name')),
    'string Name { get; }': (self: Named) => self.name,
    'Counter<T> CreateCounter<T>(string name, string unit = null, string description = null) where T : struct':
      (_: Named, name: string | null, _unit: unknown, _description: unknown, { T }: { T: RuntimeType }) =>
        new Named(genericType('Counter', 1).of(T), required(name, 'name')),
    'void Dispose()': () => {},
  }),
  declareType('System.Diagnostics.Metrics', 'sealed class Counter<T> where T : struct', {
    'string Name { get; }': (self: Named) => self.name,
    'void Add(T delta)': (self: Named, delta: number | bigint) => machine.count(self.name, Number(delta)),
  }),
];
