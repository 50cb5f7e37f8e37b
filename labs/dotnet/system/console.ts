import { RunLocal, machine } from '../kernel';
import { TextReaderObject } from '../io/text-reader';
import { ForwardingWriter, type TextWriterObject, write, writeLine } from '../io/text-writer';
import { type TypeDeclaration, declareType } from '../library/declare';
import { family, overloads } from '../library/overloads';
import {
  type Eventually,
  exception,
  hiddenType,
  required,
  type DotnetObject,
  virtualMember,
} from '../objects';
import { formatOverloads, valueOverloads } from './formatting/printing';
import { UTF8_WITHOUT_MARK } from './text/encoding';
import { stored } from '../library/members';

const CLOSED_INPUT = hiddenType('System.IO', 'class SyncTextReader : TextReader');
const READ_LINE = virtualMember('TextReader', 'ReadLine');
const READ = virtualMember('TextReader', 'Read()');
const NO_COLOUR = -1;

/** Standard error is no part of a run's output, so only the timeline tells of it. */
function printError(text: string): void {
  machine.trace?.event('signal', `${machine.thread.name} writes to standard error: ${text.trimEnd()}`);
}

const state = new RunLocal(() => ({
  Out: new ForwardingWriter((text) => machine.write(text)) as TextWriterObject,
  Error: new ForwardingWriter(printError) as TextWriterObject,
  In: new TextReaderObject(CLOSED_INPUT) as DotnetObject,
  ForegroundColor: NO_COLOUR,
  BackgroundColor: NO_COLOUR,
}));

const print = (text: string): Eventually<void> => write(text, state.value.Out);
const printLine = (text = ''): Eventually<void> => writeLine(text, state.value.Out);

export const consoleTypes: readonly TypeDeclaration[] = [
  declareType(
    'System',
    'enum ConsoleColor { Black, DarkBlue, DarkGreen, DarkCyan, DarkRed, DarkMagenta, DarkYellow, Gray, DarkGray, Blue, Green, Cyan, Red, Magenta, Yellow, White }',
  ),
  // With no keyboard, a program can name these but never gets one.
  declareType(
    'System',
    `enum ConsoleKey { Enter = 13, Escape = 27, Spacebar = 32, LeftArrow = 37, UpArrow, RightArrow, DownArrow, A = 65, ${[...'BCDEFGHIJKLMNOPQRSTUVWXYZ'].join(', ')} }`,
  ),
  declareType('System', 'readonly struct ConsoleKeyInfo', {
    'char KeyChar { get; }': () => 0,
    'ConsoleKey Key { get; }': () => 0,
  }),
  declareType('System', 'sealed class ConsoleCancelEventArgs : EventArgs', {
    'bool Cancel { get; set; }': stored<{ cancel: boolean }>('cancel'),
  }),
  declareType('System', 'delegate void ConsoleCancelEventHandler(object sender, ConsoleCancelEventArgs e);'),
  declareType(
    'System',
    'static class Console',
    overloads({
      ...valueOverloads('static void WriteLine', printLine),
      ...formatOverloads('static void WriteLine', printLine, 'arg'),
      'static void WriteLine()': printLine,
      ...valueOverloads('static void Write', print),
      ...formatOverloads('static void Write', print, 'arg'),
      ...family(['Out', 'Error'] as const, (name) => ({
        [`static TextWriter ${name} { get; }`]: () => state.value[name],
        [`static void Set${name}(TextWriter new${name})`]: (writer: TextWriterObject | null) => {
          state.value[name] = required(writer, `new${name}`);
        },
      })),
      'static TextReader In { get; }': () => state.value.In,
      'static void SetIn(TextReader newIn)': (reader: DotnetObject | null) =>
        void (state.value.In = required(reader, 'newIn')),
      'static string ReadLine()': () => READ_LINE.start(state.value.In),
      'static int Read()': () => READ.start(state.value.In),
      'static bool KeyAvailable { get; }': () => {
        const message =
          'Cannot see if a key has been pressed when either application does not have a console or when console input has been redirected from a file. Try Console.In.Peek.';
        throw exception('InvalidOperationException', message);
      },
      'static ConsoleKeyInfo ReadKey(~bool intercept)': () => {
        const message =
          'Cannot read keys when either application does not have a console or when console input has been redirected. Try Console.Read.';
        throw exception('InvalidOperationException', message);
      },
      ...family(['Input', 'Output', 'Error'], (name) => ({
        [`static bool Is${name}Redirected { get; }`]: () => true,
      })),
      ...family(['ForegroundColor', 'BackgroundColor'] as const, (name) => ({
        [`static ConsoleColor ${name} { get; set; }`]: {
          get: () => state.value[name],
          set: (colour: number) => void (state.value[name] = colour),
        },
      })),
      'static void ResetColor()': () => {
        state.value.ForegroundColor = state.value.BackgroundColor = NO_COLOUR;
      },
      // Output is text, and there is no screen or keyboard, so these have nothing to act on.
      'static Encoding OutputEncoding { get; set; }': { get: () => UTF8_WITHOUT_MARK, set: () => {} },
      'static string Title { set; }': { set: () => {} },
      'static event ConsoleCancelEventHandler CancelKeyPress': { add: () => {}, remove: () => {} },
      'static void Clear()': () => {},
      'static void Beep()': () => {},
      'static bool CursorVisible { set; }': { set: () => {} },
    }),
    { access: 'synchronising' },
  ),
];
