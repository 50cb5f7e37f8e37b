import { DictionaryObject } from '../collections/dictionary';
import { listOf } from '../collections/list';
import type { Routine } from '../kernel';
import {
  arrayOf,
  arrayType,
  boolType,
  byteType,
  type Callable,
  caught,
  Cell,
  defaultValue,
  exception,
  type ExceptionObject,
  libraryType,
  nullableUnderlying,
  type RuntimeType,
  settle,
  stringType,
  type TypeShape,
} from '../objects';
import type { LibraryDefinition } from '../objects/library-types';
import { type JsonOptions, notModelled, NUMBERS, TEXTS } from './options';
import { Kind, Moment } from '../system/date-time';

/** A string starts with `s` and a number with `n`, so that no digit is lost and no key is reordered. */
type Json = null | boolean | string | Json[] | { [key: string]: Json };

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

function parse(text: string): Json {
  try {
    JSON.parse(text);
  } catch {
    throw exception('JsonException', 'The input is not valid JSON.');
  }
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' ? `"s${token.slice(1)}` : `"n${token}"`)),
  ) as Json;
}

/** Reads text with the type's own Parse method or constructor. */
function fromText(text: string, type: RuntimeType): unknown {
  if (type === stringType) return text;
  const { members, declaration } = type.definition as LibraryDefinition;
  const parser = [...members].find(
    ([, { name, parameters }]) => (name === 'Parse' || name === type.name) && parameters.join() === 'string',
  );
  if (!parser) throw notModelled(type);
  const value = (declaration.members[parser[0]] as Callable)(text);
  // Unlike DateTime.Parse, the serializer does not turn UTC into local time.
  return value instanceof Moment && text.endsWith('Z') ? new Moment(type, value.ticks, Kind.Utc) : value;
}

class Reader {
  constructor(private readonly options: JsonOptions) {}

  *read(json: Json, declared: RuntimeType, path: string): Routine<unknown> {
    const type = nullableUnderlying(declared) ?? declared;
    const mismatch = (): ExceptionObject =>
      exception(
        'JsonException',
        `The JSON value could not be converted to ${declared.fullName}. Path: ${path}`,
      );
    if (json === null) {
      if (declared === type && type.isValueType) throw mismatch();
      return null;
    }
    if (type === boolType) {
      if (typeof json !== 'boolean') throw mismatch();
      return json;
    }
    const scalar = type.definition.enumeration?.underlying ?? type;
    const isNumber = NUMBERS.test(scalar.fullName);
    if (isNumber || TEXTS.test(scalar.fullName)) {
      const marks = isNumber ? (this.options.isForWeb ? 'ns' : 'n') : 's';
      if (typeof json !== 'string' || !marks.includes(json[0])) throw mismatch();
      try {
        return fromText(json.slice(1), scalar);
      } catch (thrown) {
        caught(thrown);
        throw mismatch();
      }
    }
    const shape = type.definition.shape?.(type);
    const [first, second] = type.args;
    const isDictionary = second && libraryType('Dictionary', first, second).isSubtypeOf(type);
    const isList = first && (type.kind === 'array' || libraryType('List', first).isSubtypeOf(type));
    if (!shape && !isDictionary && !isList) throw notModelled(type);
    if (type === arrayType(byteType)) throw notModelled(type);
    if (typeof json !== 'object' || Array.isArray(json) !== Boolean(isList)) throw mismatch();
    if (Array.isArray(json)) {
      const items: unknown[] = [];
      for (const [index, item] of json.entries())
        items.push(yield this.read(item, first, `${path}[${index}]`));
      return type.kind === 'array' ? arrayOf(first, items) : listOf(first, items);
    }
    const entries = Object.entries(json).map(([key, value]) => [key.slice(1), value] as const);
    if (shape) return yield* this.readObject(entries, type, shape, path);
    const dictionary = new DictionaryObject(libraryType('Dictionary', first, second));
    for (const [key, value] of entries)
      yield* settle(
        dictionary.add(
          fromText(key, first),
          yield this.read(value, second, `${path}.${key}`),
          dictionary.type.argumentsByName,
        ),
      );
    return dictionary;
  }

  private *readObject(
    entries: readonly (readonly [string, Json])[],
    type: RuntimeType,
    { properties, creation }: TypeShape,
    path: string,
  ): Routine<unknown> {
    if (!creation)
      throw exception(
        'NotSupportedException',
        `Deserialization needs a parameterless constructor or a single public one. Type '${type.fullName}'.`,
      );
    const fold = (name: string): string => (this.options.ignoresCase ? name.toLowerCase() : name);
    const values = new Map<string, unknown>();
    for (const [key, json] of entries) {
      const property = properties.find(({ name }) => fold(this.options.nameOf(name)) === fold(key));
      if (property)
        values.set(property.name.toLowerCase(), yield this.read(json, property.type, `${path}.${key}`));
    }
    const args = creation.parameters.map(({ name, type: wanted }) => {
      const value = values.get(name.toLowerCase());
      return values.delete(name.toLowerCase()) ? value : defaultValue(wanted);
    });
    const variable = new Cell(null);
    yield* settle(creation.run(variable, args));
    for (const { name, set } of properties) {
      if (set && values.has(name.toLowerCase())) yield* settle(set(variable, values.get(name.toLowerCase())));
    }
    return variable.value;
  }
}

export function readJson(text: string, type: RuntimeType, options: JsonOptions): Routine<unknown> {
  return new Reader(options).read(parse(text), type, '$');
}
