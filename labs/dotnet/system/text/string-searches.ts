import { type Members, family, overloads } from '../../library/overloads';
import {
  type ArrayObject,
  argumentException,
  argumentOutOfRange,
  arrayOf,
  required,
  stringType,
} from '../../objects';
import { boundaryIndex, nonNegative } from '../arguments';
import { WHITE_SPACE, codesOf, meterText } from './characters';
import { Comparison, fold } from './comparison';

/** A char or a string. */
type Needle = number | string | null;

const REMOVE_EMPTY_ENTRIES = 1;
const TRIM_ENTRIES = 2;

export function needleText(needle: Needle, name = 'value'): string {
  return typeof needle === 'number' ? String.fromCharCode(needle) : required(needle, name);
}

function indexOf(
  self: string,
  needle: Needle,
  start = 0,
  count = self.length - start,
  comparison = Comparison.Ordinal,
): number {
  boundaryIndex(start, self.length, 'startIndex');
  if (count < 0 || start + count > self.length) {
    throw argumentOutOfRange(
      'count',
      'Count must be positive and count must refer to a location within the string/array/collection.',
    );
  }
  return fold(self.slice(0, start + count), comparison).indexOf(fold(needleText(needle), comparison), start);
}

export function replace(
  self: string,
  old: Needle,
  replacement: Needle,
  comparison = Comparison.Ordinal,
): string {
  const unwanted = needleText(old, 'oldValue');
  if (unwanted === '') throw argumentException('oldValue', 'The value cannot be an empty string.');
  meterText(self.length);
  let start = 0;
  const kept = fold(self, comparison)
    .split(fold(unwanted, comparison))
    .map(({ length }) => self.slice(start, (start += length + unwanted.length) - unwanted.length));
  const inserted = needleText(replacement ?? '');
  meterText((kept.length - 1) * inserted.length);
  return kept.join(inserted);
}

export function trim(self: string, ends: string, codes: readonly number[] = []): string {
  const isTrimmed = (index: number): boolean =>
    codes.length > 0 ? codes.includes(self.charCodeAt(index)) : WHITE_SPACE.test(self[index]);
  let [start, end] = [0, self.length];
  if (ends !== 'End') while (start < end && isTrimmed(start)) start++;
  if (ends !== 'Start') while (start < end && isTrimmed(end - 1)) end--;
  return self.slice(start, end);
}

/** With no separators at all, white space separates. */
function split(self: string, given: readonly Needle[], most = Infinity, options = 0): ArrayObject<string> {
  nonNegative(most, 'count');
  meterText(self.length);
  const separators = given.map((needle) => needleText(needle ?? ''));
  const separatorLengthAt = (index: number): number =>
    given.length === 0
      ? Number(WHITE_SPACE.test(self[index]))
      : (separators.find((text) => text !== '' && self.startsWith(text, index))?.length ?? 0);
  const parts: string[] = [];
  const entry = (text: string): string[] => {
    const part = options & TRIM_ENTRIES ? trim(text, '') : text;
    return part === '' && options & REMOVE_EMPTY_ENTRIES ? [] : [part];
  };

  let start = 0;
  for (let index = 0; index < self.length && most > 1;) {
    const length = separatorLengthAt(index);
    if (length > 0) {
      const found = entry(self.slice(start, index));
      if (found.length > 0 && parts.length === most - 1) break;
      parts.push(...found);
      start = index + length;
    }
    index += length || 1;
  }
  return arrayOf(stringType, most === 0 ? [] : [...parts, ...entry(self.slice(start))]);
}

function splitAtAny(
  self: string,
  separators: ArrayObject<Needle> | null,
  most?: number,
  options?: number,
): ArrayObject<string> {
  return split(self, separators?.items ?? [], most, options);
}

export const stringSearchMembers: Members = overloads({
  ...family(['char', 'string'], (type) => {
    const comparison = type === 'string' ? ', ~StringComparison comparisonType' : '';
    return {
      [`int IndexOf(${type} value, ~int startIndex, ~int count${comparison})`]: indexOf,
      [`int LastIndexOf(${type} value, ~int startIndex${comparison})`]: (
        self: string,
        needle: Needle,
        start = self.length,
        how = Comparison.Ordinal,
      ) => fold(self.slice(0, start + 1), how).lastIndexOf(fold(needleText(needle), how)),
      [`bool Contains(${type} value, ~StringComparison comparisonType)`]: (
        self: string,
        needle: Needle,
        how?: Comparison,
      ) => indexOf(self, needle, 0, self.length, how) >= 0,
      [`bool StartsWith(${type} value${comparison})`]: (
        self: string,
        needle: Needle,
        how = Comparison.Ordinal,
      ) => fold(self, how).startsWith(fold(needleText(needle), how)),
      [`bool EndsWith(${type} value${comparison})`]: (
        self: string,
        needle: Needle,
        how = Comparison.Ordinal,
      ) => fold(self, how).endsWith(fold(needleText(needle), how)),
      [`string[] Split(${type} separator, ~int count, StringSplitOptions options = StringSplitOptions.None)`]:
        (self: string, separator: Needle, most: number | undefined, options: number) =>
          split(self, [separator], most, options),
      [`string[] Split(${type}[] separator, ~int count, StringSplitOptions options)`]: splitAtAny,
    };
  }),
  'string[] Split(params char[] separator)': splitAtAny,
  'string[] Split(char[] separator, int count)': splitAtAny,
  'int IndexOfAny(char[] anyOf, ~int startIndex)': (self: string, anyOf: ArrayObject<number>, start = 0) =>
    codesOf(self).findIndex((code, index) => index >= start && required(anyOf, 'anyOf').items.includes(code)),
  'string Replace(char oldChar, char newChar)': replace,
  'string Replace(string oldValue, string newValue, ~StringComparison comparisonType)': replace,
  ...family(['', 'Start', 'End'], (ends) => ({
    [`string Trim${ends}(~char trimChar)`]: (self: string, code?: number) =>
      trim(self, ends, code === undefined ? [] : [code]),
    [`string Trim${ends}(params char[] trimChars)`]: (self: string, codes: ArrayObject<number> | null) =>
      trim(self, ends, codes?.items),
  })),
});
