import { type TypeDeclaration, declareType } from '../library/declare';
import { DotnetObject, libraryType } from '../objects';

const INVARIANT = new DotnetObject(libraryType('CultureInfo'));

export const cultureTypes: readonly TypeDeclaration[] = [
  declareType('System', 'interface IFormatProvider'),
  declareType('System', 'interface IFormattable', {
    'string ToString(string format, IFormatProvider formatProvider)': null,
  }),
  declareType('System.Globalization', 'class CultureInfo : IFormatProvider', {
    'static CultureInfo InvariantCulture { get; }': () => INVARIANT,
    'static CultureInfo CurrentCulture { get; }': () => INVARIANT,
    'string Name { get; }': () => '',
    'override string ToString()': () => '',
  }),
  declareType(
    'System.Globalization',
    '[Flags] enum NumberStyles { None = 0, AllowLeadingWhite = 1, AllowTrailingWhite = 2, AllowLeadingSign = 4, Integer = 7, AllowDecimalPoint = 32, AllowThousands = 64, Number = 111, AllowExponent = 128, Float = 167, Any = 511, AllowHexSpecifier = 512, HexNumber = 515 }',
  ),
];
