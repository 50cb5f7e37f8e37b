import { failExpectation } from '../kernel/diagnoses/expectation';
import { declareType, type TypeDeclaration } from '../library/declare';
import { family } from '../library/overloads';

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

export const debugTypes: readonly TypeDeclaration[] = [
  declareType('System.Diagnostics', 'static class Debugger', {
    'static bool IsAttached { get; }': () => false,
    'static void Break()': () => {},
  }),
  declareType('System.Diagnostics', 'static class Debug', {
    ...ASSERTIONS,
    'static void WriteLine(string format, params object[] args)': () => {},
    'static void Print(string message)': () => {},
    'static void Print(string format, params object[] args)': () => {},
  }),
  declareType('System.Diagnostics', 'sealed class Trace', {
    ...ASSERTIONS,
    ...family(['Information', 'Warning', 'Error'], (level) => ({
      [`static void Trace${level}(string message)`]: () => {},
      [`static void Trace${level}(string format, params object[] args)`]: () => {},
    })),
  }),
];
