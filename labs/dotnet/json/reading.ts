import { DictionaryObject } from '../collections/dictionary';
import { listOf } from '../collections/list';
import type { Routine } from '../kernel';
import {
  arrayOf,
  arrayType,
  boolType,
  byteType,
  caught,
  Cell,
  defaultValue,
  exception,
  type ExceptionObject,
  libraryType,
  nullableUnderlying,
  type RuntimeType,
  settle,
  type TypeShape,
  objectType,
} from '../objects';
import { type JsonOptions, refuseType, NUMBERS, TEXTS } from './options';
import { fromText, type Json, parseJson } from './text';
import { JsonElement } from './element';

class Reader {
  constructor(private readonly options: JsonOptions) {}

  *read(json: Json, declared: RuntimeType, path: string): Routine<unknown> {
    const type = nullableUnderlying(declared) ?? declared;
    const mismatch = (): ExceptionObject =>
      exception(
        'JsonException',
        `The JSON value could not be converted to ${declared.fullName}. Path: ${path}`,
      );
    if (type.name === 'JsonElement' || (type === objectType && json !== null)) return new JsonElement(json);
    if (json === null) {
      if (declared === type && type.isValueType) throw mismatch();
      return null;
    }
    if (type === boolType) {
      if (typeof json !== 'boolean') throw mismatch();
      return json;
    }
    const { enumeration } = type.definition;
    if (enumeration && this.options.namesEnums && typeof json === 'string' && json[0] === 's') {
      const member = enumeration.members.find(({ name }) => `s${name.toLowerCase()}` === json.toLowerCase());
      if (!member) throw mismatch();
      return member.value;
    }
    const scalar = enumeration?.underlying ?? type;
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
    if (!shape && !isDictionary && !isList) refuseType(type);
    if (type === arrayType(byteType)) refuseType(type);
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
      const property = properties.find(
        (each) => each.ignored !== 'Always' && fold(this.options.nameOf(each)) === fold(key),
      );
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
  return new Reader(options).read(parseJson(text), type, '$');
}
