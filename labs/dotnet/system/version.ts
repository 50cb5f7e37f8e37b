import { declareType } from '../library/declare';
import { family } from '../library/overloads';
import { argumentException, DotnetObject, libraryType, required } from '../objects';
import { nonNegative } from './arguments';
import { INT32 } from './numeric-kinds';
import { parseInteger } from './parsing';
import { comparableMembers, relationalOperators } from './value-members';

const PARTS = ['Major', 'Minor', 'Build', 'Revision'];

class Version extends DotnetObject {
  constructor(readonly parts: readonly number[]) {
    super(libraryType('Version'));
  }
}

const partOf = ({ parts }: Version, index: number): number => parts[index] ?? -1;
const toText = ({ parts }: Version): string => parts.join('.');

function compare(left: Version | null, right: Version | null): number {
  if (!left || !right) return Number(!!left) - Number(!!right);
  return PARTS.map((_, index) => Math.sign(partOf(left, index) - partOf(right, index))).find(Boolean) ?? 0;
}

function parse(text: string | null): Version {
  const parts = required(text, 'input').split('.');
  if (parts.length < 2 || parts.length > PARTS.length)
    throw argumentException('input', 'Version string portion was too short or too long.');
  return new Version(parts.map((part) => Number(parseInteger(INT32, part))));
}

export const versionType = declareType(
  'System',
  'sealed class Version : IComparable, IComparable<Version>, IEquatable<Version>',
  {
    ...family([2, 3, 4], (count) => {
      const names = PARTS.slice(0, count).map((name) => name.toLowerCase());
      return {
        [`Version(${names.map((name) => `int ${name}`).join(', ')})`]: (...parts: number[]) =>
          new Version(parts.map((part, index) => nonNegative(part, names[index]))),
      };
    }),
    'Version(string version)': parse,
    'static Version Parse(string input)': parse,
    ...family([...PARTS.entries()], ([index, name]) => ({
      [`int ${name} { get; }`]: (self: Version) => partOf(self, index),
    })),
    'override string ToString()': toText,
    ...comparableMembers<Version>('Version', compare, (version) => version && toText(version)),
    ...relationalOperators('Version', compare, 'v1 v2'),
  },
);
