import { type TypeDeclaration, declareType } from '../library/declare';
import { family, type Members } from '../library/overloads';
import { DotnetObject, libraryType } from '../objects';

const INVARIANT = new DotnetObject(libraryType('CultureInfo'));

/** The invariant culture is the only one that a program can get, so setting one changes nothing. */
export function cultureProperties(modifier: string, names: readonly string[]): Members {
  return family(names, (name) => ({
    [`${modifier}CultureInfo ${name}Culture { get; set; }`]: { get: () => INVARIANT, set: () => {} },
  }));
}

export const cultureTypes: readonly TypeDeclaration[] = [
  declareType('System', 'interface IFormatProvider'),
  declareType('System', 'interface IFormattable', {
    'string ToString(string format, IFormatProvider formatProvider)': null,
  }),
  declareType('System.Globalization', 'class CultureInfo : IFormatProvider', {
    'static CultureInfo InvariantCulture { get; }': () => INVARIANT,
    ...cultureProperties('static ', ['Current', 'CurrentUI', 'DefaultThreadCurrent']),
    'string Name { get; }': () => '',
    'override string ToString()': () => '',
  }),
  declareType(
    'System.Globalization',
    '[Flags] enum NumberStyles { None = 0, AllowLeadingWhite = 1, AllowTrailingWhite = 2, AllowLeadingSign = 4, Integer = 7, AllowDecimalPoint = 32, AllowThousands = 64, Number = 111, AllowExponent = 128, Float = 167, Any = 511, AllowHexSpecifier = 512, HexNumber = 515 }',
  ),
];
