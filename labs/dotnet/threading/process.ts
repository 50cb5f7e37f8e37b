import { machine, RunLocal, type Routine } from '../kernel';
import { lastRites } from '../kernel/diagnoses/crash';
import { declareType } from '../library/declare';
import {
  combineDelegates,
  type DelegateObject,
  DotnetObject,
  type ExceptionObject,
  invoke,
  libraryType,
  removeDelegate,
  required,
} from '../objects';
import { Component } from '../component-model/component';
import { NO_EVENT_ARGS } from '../objects/declarations/delegate-types';
import { family } from '../library/overloads';

/** How long the machine had been up when the process began. */
const UPTIME_MILLISECONDS = 86_400_000;
const PROCESS_ID = 4242;

class UnhandledArguments extends DotnetObject {
  constructor(readonly exception: ExceptionObject) {
    super(libraryType('UnhandledExceptionEventArgs'));
  }
}

const domain = new RunLocal(() => new DotnetObject(libraryType('AppDomain')));
const variables = new RunLocal(() => new Map<string, string | null>());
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
  if (handlers) yield* invoke(handlers, domain.value, NO_EVENT_ARGS);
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

export const processTypes = [
  declareType(
    'System',
    'sealed class OperatingSystem',
    family(['Linux', 'Windows', 'MacOS', 'Browser'], (name) => ({
      [`static bool Is${name}()`]: () => name === 'Linux',
    })),
  ),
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
    'static string GetEnvironmentVariable(string variable)': (name: string | null) =>
      variables.value.get(required(name, 'variable')) ?? null,
    'static void SetEnvironmentVariable(string variable, string value)': (
      name: string | null,
      value: string | null,
    ) => void variables.value.set(required(name, 'variable'), value),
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
  declareType('System.Diagnostics', 'class Process : Component', {
    'static Process GetCurrentProcess()': () => new Component(libraryType('Process')),
    'int Id { get; }': () => PROCESS_ID,
    'ProcessThreadCollection Threads { get; }': () =>
      new DotnetObject(libraryType('ProcessThreadCollection')),
  }),
  declareType('System.Diagnostics', 'class ProcessThreadCollection', {
    'int Count { get; }': () => machine.threads.all.length,
  }),
];
