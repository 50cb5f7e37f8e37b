import { machine } from '../../kernel';
import { type TypeDeclaration, declareType } from '../../library/declare';
import { family } from '../../library/overloads';
import { exception, required } from '../../objects';
import { BYTES_PER_ELEMENT } from '../../objects/arrays';
import { elementIndex } from '../arguments';
import { comparableMembers } from '../value-members';

/** Counts a string against the run's memory, before it is made. */
export function meterText(length: number): void {
  machine.allocate(2 * length);
}

export function textOf(codes: readonly number[]): string {
  let text = '';
  for (const code of codes) text += String.fromCharCode(code);
  return text;
}

export function codesOf(text: string): number[] {
  machine.requireRoom(BYTES_PER_ELEMENT * text.length);
  const codes = new Array<number>(text.length);
  for (let index = 0; index < text.length; index++) codes[index] = text.charCodeAt(index);
  return codes;
}

export const WHITE_SPACE = /\p{White_Space}/u;

/** .NET maps one character to one, so ß has no capital. */
function changeCase(text: string, change: (text: string) => string): string {
  if (/^[ -~]*$/.test(text)) return change(text);
  return Array.from(text, (one) => (change(one).length === one.length ? change(one) : one)).join('');
}

export const toUpper = (text: string): string => changeCase(text, (part) => part.toUpperCase());
export const toLower = (text: string): string => changeCase(text, (part) => part.toLowerCase());

const CLASSES = Object.entries({
  Digit: /\p{Nd}/u,
  Letter: /\p{L}/u,
  LetterOrDigit: /[\p{L}\p{Nd}]/u,
  Number: /\p{N}/u,
  Upper: /\p{Lu}/u,
  Lower: /\p{Ll}/u,
  Punctuation: /\p{P}/u,
  Symbol: /\p{S}/u,
  Separator: /\p{Z}/u,
  Control: /\p{Cc}/u,
  Surrogate: /\p{Cs}/u,
  WhiteSpace: WHITE_SPACE,
});

const ASCII_CLASSES = Object.entries({
  '': /\p{ASCII}/u,
  Digit: /\d/,
  Letter: /[a-z]/i,
  LetterOrDigit: /[a-z\d]/i,
  LetterUpper: /[A-Z]/,
  LetterLower: /[a-z]/,
  HexDigit: /[a-f\d]/i,
});

const text = (code: number): string => String.fromCharCode(code);

export const charType: TypeDeclaration = declareType(
  'System',
  'readonly struct Char : IComparable, IComparable<char>, IEquatable<char>',
  {
    "const char MinValue = '\\0'": null,
    "const char MaxValue = '\\uffff'": null,
    'override string ToString()': text,
    'static string ToString(char c)': text,
    'static string ConvertFromUtf32(int utf32)': (code: number) => String.fromCodePoint(code),
    'static double GetNumericValue(char c)': (code: number) =>
      /\d/.test(text(code)) ? Number(text(code)) : -1,
    'static char Parse(string s)': (given: string | null) => {
      if (given?.length === 1) return given.charCodeAt(0);
      required(given, 's');
      throw exception('FormatException', 'String must be exactly one character long.');
    },
    ...family(CLASSES, ([name, pattern]) => ({
      [`static bool Is${name}(char c)`]: (code: number) => pattern.test(text(code)),
      [`static bool Is${name}(string s, int index)`]: (given: string, index: number) =>
        pattern.test(given[elementIndex(index, required(given, 's').length)]),
    })),
    ...family(ASCII_CLASSES, ([name, pattern]) => ({
      [`static bool IsAscii${name}(char c)`]: (code: number) => pattern.test(text(code)),
    })),
    ...family(['', 'Invariant'], (suffix) => ({
      [`static char ToUpper${suffix}(char c)`]: (code: number) => toUpper(text(code)).charCodeAt(0),
      [`static char ToLower${suffix}(char c)`]: (code: number) => toLower(text(code)).charCodeAt(0),
    })),
    ...comparableMembers<number>('char', (left, right) => left - right),
  },
);
