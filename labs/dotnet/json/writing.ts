import type { Pair } from '../collections/key-value-pair';
import type { Routine } from '../kernel';
import {
  type ArrayObject,
  arrayType,
  byteType,
  elementTypeOf,
  enumerate,
  exception,
  genericType,
  libraryType,
  nullableUnderlying,
  objectType,
  type RuntimeType,
  settle,
  toText,
  TupleObject,
  typeOf,
  unbox,
  defaultValue,
  equals,
  IGNORE_CONDITIONS,
} from '../objects';
import { formatValue } from '../system/formatting/values';
import { meterText } from '../system/text/characters';
import { type JsonOptions, refuseType, NUMBERS, TEXTS } from './options';
import { INVARIANT } from '../system/globalization/culture';

const MOST_DEPTH = 64;
const ISO_DATE = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK";
const SHORT_ESCAPES: Partial<Record<string, string>> = {
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\b': 'b',
  '\f': 'f',
  '\\': '\\',
};

/** The default encoder escapes whatever is not ASCII, and whatever means something in HTML. */
function quoted(text: string): string {
  const escape = (unit: string): string =>
    `\\${SHORT_ESCAPES[unit] ?? `u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`}`;
  return `"${text.replace(/[^ -~]|["&'+<>`\\]/g, escape)}"`;
}

export function* writeJson(
  held: unknown,
  declared: RuntimeType,
  options: JsonOptions,
  depth = 0,
): Routine<string> {
  if (held === null) return 'null';
  if (depth >= MOST_DEPTH) throw exception('JsonException', 'A possible object cycle was detected.');
  // Only a value held as object is written as what it really is.
  const type = declared === objectType ? typeOf(held) : (nullableUnderlying(declared) ?? declared);
  const value = unbox(held);
  if (type.kind === 'enum' && options.namesEnums) return quoted(yield* toText(value, type));
  if (typeof value === 'boolean' || type.kind === 'enum') return String(value);
  if (NUMBERS.test(type.fullName)) return yield* formatValue(value, type, null, 0, INVARIANT);
  if (type.fullName.startsWith('System.DateTime'))
    return `"${yield* formatValue(value, type, ISO_DATE, 0, INVARIANT)}"`;
  if (TEXTS.test(type.fullName)) return quoted(yield* toText(value, type));
  if (type === arrayType(byteType))
    return `"${btoa((value as ArrayObject<number>).items.map((byte) => String.fromCharCode(byte)).join(''))}"`;
  // A tuple has only fields, which are not written.
  if (value instanceof TupleObject) return '{}';

  const parts: string[] = [];
  function* add(name: string | null, part: unknown, partType: RuntimeType): Routine {
    const label = name === null ? '' : quoted(name) + (options.isIndented ? ': ' : ':');
    parts.push(label + ((yield writeJson(part, partType, options, depth + 1)) as string));
  }
  const isSequence = type.isSubtypeOf(libraryType('IEnumerable'));
  const dictionary =
    isSequence &&
    (typeOf(value).viewAs(genericType('IReadOnlyDictionary', 2)) ??
      typeOf(value).viewAs(genericType('IDictionary', 2)));
  if (dictionary) {
    for (const pair of yield* enumerate<Pair>(value))
      yield* add(yield* toText(pair.key, dictionary.argument(0)), pair.value, dictionary.argument(1));
  } else if (isSequence) {
    for (const element of yield* enumerate(value)) yield* add(null, element, elementTypeOf(value));
  } else {
    const shape = type.definition.shape?.(type);
    if (!shape && type !== objectType) refuseType(type);
    for (const property of shape?.properties ?? []) {
      const ignored = property.ignored ?? IGNORE_CONDITIONS[options.ignoreCondition];
      if (ignored === 'Always') continue;
      const part = yield* settle(property.get(value));
      if (ignored !== 'Never' && part === null) continue;
      if (ignored === 'WhenWritingDefault' && (yield* equals(part, defaultValue(property.type)))) continue;
      yield* add(options.nameOf(property), part, property.type);
    }
  }
  const [open, close] = isSequence && !dictionary ? '[]' : '{}';
  const lineAt = (level: number): string =>
    options.isIndented && parts.length > 0 ? `\n${'  '.repeat(level)}` : '';
  const text = open + lineAt(depth + 1) + parts.join(`,${lineAt(depth + 1)}`) + lineAt(depth) + close;
  meterText(text.length);
  return text;
}
