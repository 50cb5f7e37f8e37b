import type { Routine } from '../../kernel';
import { type TypeDeclaration, declareType } from '../../library/declare';
import { type Members, family, overloads } from '../../library/overloads';
import {
  type ArrayObject,
  type Eventually,
  type RuntimeType,
  type TypeArguments,
  argumentOutOfRange,
  arrayOf,
  charType,
  exception,
  forEach,
  required,
  stringType,
  toText,
  unknownType,
} from '../../objects';
import { atMost, checkRange, nonNegative } from '../arguments';
import { andThen } from '../eventually';
import { formatOverloads } from '../formatting/printing';
import { formatComposite, formatPrimitive } from '../formatting/values';
import { type Slice, sliceOver } from '../slice';
import { comparableMembers } from '../value-members';
import { codesOf, meterText, textOf, toLower, toUpper } from './characters';
import { Comparison, compareText, sameText } from './comparison';
import { needleText, stringSearchMembers, trim } from './string-searches';
import { createText } from '../formatting/formattable-string';

export function repeat(code: number, count: number, name: string): string {
  meterText(nonNegative(count, name));
  return String.fromCharCode(code).repeat(count);
}

function* join(separator: number | string | null, values: unknown, type: RuntimeType): Routine<string> {
  const between = needleText(separator ?? '');
  const parts: string[] = [];
  yield* forEach(required(values, 'values'), (value) =>
    andThen(formatPrimitive(value, type, null) ?? toText(value), (text) => {
      meterText(text.length + between.length);
      parts.push(text);
    }),
  );
  return parts.join(between);
}

/** The overloads of a method that joins values with a separator, such as `static string Join`. */
export function joinOverloads<TSelf>(head: string, use: (text: string, self: TSelf) => unknown): Members {
  const body = (...args: unknown[]): Eventually<unknown> => {
    const self = (head.startsWith('static') ? null : args.shift()) as TSelf;
    const [separator, values, generic] = args as [string, unknown, TypeArguments | undefined];
    return andThen(join(separator, values, generic?.T ?? unknownType), (text) => use(text, self));
  };
  return family(['string', 'char'], (type) => ({
    [`${head}(${type} separator, params string[] ${head.startsWith('static') ? 'value' : 'values'})`]: body,
    [`${head}(${type} separator, params object[] values)`]: body,
    [`${head}<T>(${type} separator, IEnumerable<T> values)`]: body,
  }));
}

function copying(change: (text: string) => string): (self: string) => string {
  return (self) => {
    meterText(self.length);
    return change(self);
  };
}

function substring(self: string, start: number, length?: number): string {
  if (nonNegative(start, 'startIndex') > self.length) {
    throw argumentOutOfRange('startIndex', 'startIndex cannot be larger than length of string.');
  }
  if (length === undefined) return self.slice(start);
  if (start + nonNegative(length, 'length') <= self.length) return self.slice(start, start + length);
  throw argumentOutOfRange('length', 'Index and length must refer to a location within the string.');
}

function remove(self: string, start: number, count?: number): string {
  const rest = substring(self, start);
  return (
    self.slice(0, start) +
    rest.slice(atMost(nonNegative(count ?? rest.length, 'count'), rest.length, 'count'))
  );
}

function padding(self: string, width: number, code = 32): string {
  return repeat(code, Math.max(nonNegative(width, 'totalWidth') - self.length, 0), 'totalWidth');
}

const STRING_HEADER =
  'sealed class String : IComparable, IComparable<string>, IEquatable<string>, IEnumerable<char>, ICloneable';

export const stringTypes: readonly TypeDeclaration[] = [
  declareType(
    'System',
    '[Flags] enum StringSplitOptions { None = 0, RemoveEmptyEntries = 1, TrimEntries = 2 }',
  ),
  declareType(
    'System',
    STRING_HEADER,
    overloads({
      'String(char c, int count)': (code: number, count: number) => repeat(code, count, 'count'),
      'String(ReadOnlySpan<char> value)': (value: Slice<number>) => textOf(value.toItems()),
      'new String(char[] value, ~int startIndex, +int length)': (
        value: ArrayObject<number> | null,
        start = 0,
        length?: number,
      ) => {
        const codes = value?.items ?? [];
        checkRange(start, length ?? 0, codes.length);
        return textOf(codes.slice(start, start + (length ?? codes.length)));
      },
      'static readonly string Empty': () => '',
      'int Length { get; }': (self: string) => self.length,
      'char this[int index] { get; }': (self: string, index: number) => {
        if (index < 0 || index >= self.length) throw exception('IndexOutOfRangeException');
        return self.charCodeAt(index);
      },
      'static bool IsNullOrEmpty(string value)': (text: string | null) => !text,
      'static bool IsNullOrWhiteSpace(string value)': (text: string | null) => !text || !trim(text, 'Start'),
      ...comparableMembers<string | null>('string', (left, right) => compareText(left, right)),
      'bool Equals(string value, StringComparison comparisonType)': sameText,
      'static bool Equals(string a, string b, ~StringComparison comparisonType)': sameText,
      'static int Compare(string strA, string strB, ~StringComparison comparisonType)': compareText,
      'static int Compare(string strA, string strB, bool ignoreCase)': (
        left: string,
        right: string,
        ignoreCase: boolean,
      ) => compareText(left, right, Number(ignoreCase)),
      'static int CompareOrdinal(string strA, string strB)': (left: string, right: string) =>
        compareText(left, right, Comparison.Ordinal),
      ...formatOverloads('static string Format', (text) => text),
      'static string Format(IFormatProvider provider, string format, params object[] args)': (
        provider: unknown,
        format: string,
        args: ArrayObject,
      ) => formatComposite(format, required(args, 'args').items, provider),
      ...joinOverloads('static string Join', (text) => text),
      'static string Join(string separator, IEnumerable<string> values)': (
        separator: string,
        values: unknown,
      ) => join(separator, values, stringType),
      ...family(
        ['params string[] values', 'params object[] args', 'IEnumerable<string> values'],
        (parameter) => ({
          [`static string Concat(${parameter})`]: (values: unknown) => join('', values, unknownType),
        }),
      ),
      'static string Concat<T>(IEnumerable<T> values)': (values: unknown, { T }: TypeArguments) =>
        join('', values, T),
      'static string Create(IFormatProvider provider, ref DefaultInterpolatedStringHandler handler)':
        createText,
      'static string Intern(string str)': (text: string | null) => required(text, 'str'),
      ...stringSearchMembers,
      'string Substring(int startIndex, ~int length)': substring,
      'string Remove(int startIndex, ~int count)': remove,
      'string Insert(int startIndex, string value)': (self: string, start: number, value: string | null) =>
        self.slice(0, atMost(start, self.length, 'startIndex')) +
        required(value, 'value') +
        self.slice(start),
      'string PadLeft(int totalWidth, ~char paddingChar)': (self: string, width: number, code?: number) =>
        padding(self, width, code) + self,
      'string PadRight(int totalWidth, ~char paddingChar)': (self: string, width: number, code?: number) =>
        self + padding(self, width, code),
      'string ToUpper(~CultureInfo culture)': copying(toUpper),
      'string ToLower(~CultureInfo culture)': copying(toLower),
      'string ToUpperInvariant()': copying(toUpper),
      'string ToLowerInvariant()': copying(toLower),
      'string ReplaceLineEndings(~string replacementText)': (self: string, ending = '\n') =>
        self.split(/\r\n|[\r\n\f\u0085\u2028\u2029]/).join(ending),
      'char[] ToCharArray()': (self: string) => arrayOf(charType, codesOf(self)),

      'override string ToString()': (self: string) => self,
      'object Clone()': (self: string) => self,
      'static implicit operator ReadOnlySpan<char>(string value)': (text: string | null) =>
        sliceOver('ReadOnlySpan', arrayOf(charType, codesOf(text ?? ''))),
    }),
  ),
];
