import { machine } from '../../kernel';
import { declareType } from '../../library/declare';
import { family, overloads } from '../../library/overloads';
import {
  type ArrayObject,
  DotnetObject,
  type Eventually,
  exception,
  libraryType,
  toText,
} from '../../objects';
import { boundaryIndex, elementIndex, nonNegative } from '../arguments';
import { afterSwitch, andThen } from '../eventually';
import { formatOverloads, valueOverloads } from '../formatting/printing';
import { sliceOfBuffer } from '../slice';
import { meterText, textOf } from './characters';
import { replace } from './string-searches';
import { joinOverloads, repeat } from './strings';

const STRING_BUILDER = libraryType('StringBuilder');

export class StringBuilder extends DotnetObject {
  text = '';

  constructor() {
    super(STRING_BUILDER);
  }

  /** Puts `inserted` in place of the text from `start` to `end`. */
  splice(start: number, end: number, inserted: string): this {
    meterText(inserted.length);
    machine.changed();
    this.text =
      start === this.text.length
        ? this.text + inserted
        : this.text.slice(0, start) + inserted + this.text.slice(end);
    return this;
  }
}

/** Of two appends at once, the later overwrites the earlier. */
function append(text: string, self: StringBuilder): Eventually<StringBuilder> {
  const { length } = self.text;
  return afterSwitch(() => self.splice(length, Infinity, text));
}

function endOf(text: string, start: number, length: number): number {
  return boundaryIndex(
    nonNegative(start, 'startIndex') + nonNegative(length, 'length'),
    text.length,
    'length',
  );
}

export const stringBuilderType = declareType(
  'System.Text',
  'sealed class StringBuilder',
  overloads({
    'StringBuilder(~string value, ~int capacity)': (self: StringBuilder, value?: string | null) => {
      self.text = value ?? '';
    },
    'int Length { get; set; }': {
      get: (self: StringBuilder) => self.text.length,
      set: (self: StringBuilder, length: number) =>
        void self.splice(
          nonNegative(length, 'value'),
          Infinity,
          repeat(0, Math.max(length - self.text.length, 0), 'value'),
        ),
    },
    'char this[int index] { get; set; }': {
      get: ({ text }: StringBuilder, index: number) => {
        if (index < 0 || index >= text.length) throw exception('IndexOutOfRangeException');
        return text.charCodeAt(index);
      },
      set: (self: StringBuilder, index: number, code: number) =>
        void self.splice(elementIndex(index, self.text.length), index + 1, String.fromCharCode(code)),
    },
    ...valueOverloads('StringBuilder Append', append, 'value'),
    ...formatOverloads('StringBuilder AppendFormat', append),
    ...joinOverloads('StringBuilder AppendJoin', append),
    'StringBuilder Append(char value, int repeatCount)': (self: StringBuilder, code: number, count: number) =>
      append(repeat(code, count, 'repeatCount'), self),
    'StringBuilder Append(string value, int startIndex, int count)': (
      self: StringBuilder,
      text: string | null,
      start: number,
      count: number,
    ) => append((text ?? '').slice(start, endOf(text ?? '', start, count)), self),
    'StringBuilder Append(char[] value, int startIndex, int charCount)': (
      self: StringBuilder,
      chars: ArrayObject<number>,
      start: number,
      count: number,
    ) => append(textOf(sliceOfBuffer(chars, start, count).toItems()), self),
    'StringBuilder AppendLine(~string value)': (self: StringBuilder, text?: string | null) =>
      append(`${text ?? ''}\n`, self),
    ...family(['string', 'char', 'int', 'long', 'double', 'bool', 'object'], (type) => ({
      [`StringBuilder Insert(int index, ${type} value)`]: (
        self: StringBuilder,
        index: number,
        value: unknown,
      ) =>
        andThen(toText(value, libraryType(type)), (text) =>
          self.splice(boundaryIndex(index, self.text.length), index, text),
        ),
    })),
    'StringBuilder Remove(int startIndex, int length)': (
      self: StringBuilder,
      start: number,
      length: number,
    ) => self.splice(start, endOf(self.text, start, length), ''),
    ...family(['string oldValue, string newValue', 'char oldChar, char newChar'], (parameters) => ({
      [`StringBuilder Replace(${parameters})`]: (
        self: StringBuilder,
        old: string,
        replacement: string | null,
      ) => self.splice(0, Infinity, replace(self.text, old, replacement)),
    })),
    'StringBuilder Clear()': (self: StringBuilder) => self.splice(0, Infinity, ''),
    'override string ToString()': (self: StringBuilder) => self.text,
    'string ToString(int startIndex, int length)': ({ text }: StringBuilder, start: number, length: number) =>
      text.slice(start, endOf(text, start, length)),
  }),
  { create: () => new StringBuilder(), access: 'shared' },
);
