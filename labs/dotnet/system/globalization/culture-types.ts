import { RunLocal } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import { family, type Members, overloads } from '../../library/overloads';
import { DotnetObject, libraryType, primitiveHash, required } from '../../objects';
import { setAmbientValue } from '../../threading/execution-context';
import { toLower, toUpper } from '../text/characters';
import { INVARIANT_CONVENTIONS } from './conventions';
import { CULTURE, Culture, FormatInfo, INVARIANT, specificName, UI_CULTURE } from './culture';

const GLOBALIZATION = 'System.Globalization';
const SETTINGS = Object.entries({ Culture: CULTURE, UICulture: UI_CULTURE });
const TEXT_INFO = new DotnetObject(libraryType('TextInfo'));

const shared = new RunLocal(() => new Map([['', INVARIANT]]));

function spelled(name: string | null): string {
  return required(name, 'name')
    .toLowerCase()
    .replace(/-\w\w$|-\w(?=\w{3}\b)/g, toUpper);
}

function sharedCulture(given: string | null): Culture {
  const name = spelled(given);
  const culture = shared.value.get(name) ?? new Culture(name, true);
  shared.value.set(name, culture);
  return culture;
}

/** CultureInfo has them as static properties, and Thread as its own. */
export function currentCultureMembers(modifier: 'static ' | ''): Members {
  return family(SETTINGS, ([name, setting]) => ({
    [`${modifier}CultureInfo Current${name} { get; set; }`]: {
      get: () => setting.current,
      set: (...args: unknown[]) => setAmbientValue(setting, required(args.at(-1), 'value')),
    },
  }));
}

/** A word that is all in capitals is taken for an acronym, and left alone. */
function toTitleCase(text: string): string {
  return text.replace(/\p{L}[\p{L}\p{N}']*/gu, (word) =>
    word === toUpper(word) ? word : toUpper(word[0]) + toLower(word.slice(1)),
  );
}

/** Its properties are the conventions whose names start with a capital. */
function declareFormatInfo(
  name: string,
  invariant: object,
  of: (culture: Culture) => DotnetObject,
): TypeDeclaration {
  type Info = FormatInfo<Record<string, unknown>>;
  const properties = Object.entries(invariant).filter(([key]) => /^[A-Z]/.test(key));
  return declareType(GLOBALIZATION, `sealed class ${name} : IFormatProvider, ICloneable`, {
    [`${name}()`]: () => of(INVARIANT.clone()),
    [`static ${name} InvariantInfo { get; }`]: () => of(INVARIANT),
    [`static ${name} CurrentInfo { get; }`]: () => of(CULTURE.current),
    'object Clone()': ({ values }: Info) => new FormatInfo(name, { ...values }, false),
    ...family(properties, ([key, example]) => ({
      [`${typeof example === 'number' ? 'int' : 'string'} ${key} { get; set; }`]: {
        get: ({ values }: Info) => values[key],
        set: (self: Info, value: unknown) => self.set(key, required(value, 'value')),
      },
    })),
  });
}

export const cultureTypes: readonly TypeDeclaration[] = [
  declareType('System', 'interface IFormatProvider'),
  declareType('System', 'interface IFormattable', {
    'string ToString(string format, IFormatProvider formatProvider)': null,
  }),
  declareType(
    GLOBALIZATION,
    'class CultureInfo : IFormatProvider, ICloneable',
    overloads({
      'new CultureInfo(string name, ~bool useUserOverride)': (name: string | null) =>
        new Culture(spelled(name)),
      'static CultureInfo GetCultureInfo(string name)': sharedCulture,
      'static CultureInfo CreateSpecificCulture(string name)': (name: string | null) =>
        new Culture(specificName(spelled(name))),
      'static CultureInfo InvariantCulture { get; }': () => INVARIANT,
      ...currentCultureMembers('static '),
      ...family(SETTINGS, ([name, { processDefault }]) => ({
        [`static CultureInfo DefaultThreadCurrent${name} { get; set; }`]: {
          get: () => processDefault.value,
          set: (culture: Culture | null) => void (processDefault.value = culture),
        },
      })),
      'string Name { get; }': ({ name }: Culture) => name,
      'string TwoLetterISOLanguageName { get; }': ({ name }: Culture) => name.split('-')[0] || 'iv',
      'bool IsReadOnly { get; }': ({ isReadOnly }: Culture) => isReadOnly,
      'NumberFormatInfo NumberFormat { get; set; }': {
        get: (self: Culture) => self.numberFormat,
        set: (self: Culture, format: DotnetObject | null) =>
          self.replace('numbers', required(format, 'value')),
      },
      'DateTimeFormatInfo DateTimeFormat { get; set; }': {
        get: (self: Culture) => self.dateFormat,
        set: (self: Culture, format: DotnetObject | null) => self.replace('dates', required(format, 'value')),
      },
      'TextInfo TextInfo { get; }': () => TEXT_INFO,
      'object Clone()': (self: Culture) => self.clone(),
      'override string ToString()': ({ name }: Culture) => name,
      'override bool Equals(object value)': ({ name }: Culture, other: unknown) =>
        other instanceof Culture && other.name === name,
      'override int GetHashCode()': ({ name }: Culture) => primitiveHash(name),
    }),
  ),
  declareFormatInfo('NumberFormatInfo', INVARIANT_CONVENTIONS.numbers, (culture) => culture.numberFormat),
  declareFormatInfo('DateTimeFormatInfo', INVARIANT_CONVENTIONS.dates, (culture) => culture.dateFormat),
  declareType(GLOBALIZATION, 'sealed class TextInfo', {
    'string ToTitleCase(string str)': (_: DotnetObject, text: string | null) =>
      toTitleCase(required(text, 'str')),
  }),
  declareType(
    GLOBALIZATION,
    '[Flags] enum NumberStyles { None = 0, AllowLeadingWhite = 1, AllowTrailingWhite = 2, AllowLeadingSign = 4, Integer = 7, AllowDecimalPoint = 32, AllowThousands = 64, Number = 111, AllowExponent = 128, Float = 167, AllowCurrencySymbol = 256, Currency = 383, Any = 511, AllowHexSpecifier = 512, HexNumber = 515 }',
  ),
  declareType(
    GLOBALIZATION,
    '[Flags] enum DateTimeStyles { None = 0, AdjustToUniversal = 16, AssumeLocal = 32, AssumeUniversal = 64, RoundtripKind = 128 }',
  ),
];
