import { declareType, type TypeDeclaration } from '../library/declare';
import { notModelled } from '../library/not-modelled';
import { family } from '../library/overloads';
import {
  DotnetObject,
  type EnumeratorObject,
  enumeratorOver,
  exception,
  libraryType,
  objectDisposed,
  type Ref,
  required,
} from '../objects';
import { fromText, type Json, parseJson } from './text';

export const JSON_NAMESPACE = 'System.Text.Json';
const KINDS = ['Undefined', 'Object', 'Array', 'String', 'Number', 'True', 'False', 'Null'] as const;
type ValueKind = (typeof KINDS)[number];

class Document extends DotnetObject {
  isDisposed = false;

  constructor(readonly root: Json) {
    super(libraryType('JsonDocument'));
  }
}

/** One that came from a document is only a view of it, and dies with it. */
export class JsonElement extends DotnetObject {
  constructor(
    private readonly held: Json | undefined,
    private readonly document: Document | null = null,
  ) {
    super(libraryType('JsonElement'));
  }

  get json(): Json | undefined {
    if (this.document?.isDisposed) throw objectDisposed('JsonDocument');
    return this.held;
  }

  get kind(): ValueKind {
    const { json } = this;
    if (typeof json === 'string') return json[0] === 's' ? 'String' : 'Number';
    if (typeof json === 'boolean') return json ? 'True' : 'False';
    return json === undefined
      ? 'Undefined'
      : json === null
        ? 'Null'
        : Array.isArray(json)
          ? 'Array'
          : 'Object';
  }

  get items(): JsonElement[] {
    return this.as<Json[]>('Array').map((item) => new JsonElement(item, this.document));
  }

  property(name: string | null): JsonElement {
    return new JsonElement(
      this.as<Record<string, Json>>('Object')[`s${required(name, 'propertyName')}`],
      this.document,
    );
  }

  as<T>(wanted: ValueKind, shown: string = wanted): T {
    if (this.kind === wanted) return this.json as T;
    const message = `The requested operation requires an element of type '${shown}', but the target element has type '${this.kind}'.`;
    throw exception('InvalidOperationException', message);
  }
}

function toText({ kind, json }: JsonElement): string {
  if (kind === 'Object' || kind === 'Array')
    return notModelled('The text of a `JsonElement` that is an object or an array');
  return typeof json === 'string' ? json.slice(1) : typeof json === 'boolean' ? kind : '';
}

export const elementTypes: readonly TypeDeclaration[] = [
  declareType(JSON_NAMESPACE, `enum JsonValueKind { ${KINDS.join(', ')} }`),
  declareType(JSON_NAMESPACE, 'sealed class JsonDocument : IDisposable', {
    'static JsonDocument Parse(string json, JsonDocumentOptions options = default)': (text: string | null) =>
      new Document(parseJson(required(text, 'json'))),
    'JsonElement RootElement { get; }': (self: Document) => new JsonElement(self.root, self),
    'void Dispose()': (self: Document) => void (self.isDisposed = true),
  }),
  declareType(JSON_NAMESPACE, 'struct JsonDocumentOptions'),
  declareType(
    JSON_NAMESPACE,
    'readonly struct JsonElement',
    {
      'JsonValueKind ValueKind { get; }': (self: JsonElement) => KINDS.indexOf(self.kind),
      'JsonElement Clone()': (self: JsonElement) => new JsonElement(self.json),
      'JsonElement GetProperty(string propertyName)': (self: JsonElement, name: string | null) => {
        const found = self.property(name);
        if (found.json === undefined) throw exception('KeyNotFoundException');
        return found;
      },
      'bool TryGetProperty(string propertyName, out JsonElement value)': (
        self: JsonElement,
        name: string | null,
        result: Ref<JsonElement>,
      ) => {
        result.set(self.property(name));
        return result.get().json !== undefined;
      },
      'JsonElement this[int index] { get; }': ({ items }: JsonElement, index: number) => {
        if (!(index in items)) throw exception('IndexOutOfRangeException');
        return items[index];
      },
      'int GetArrayLength()': ({ items }: JsonElement) => items.length,
      'JsonElement.ArrayEnumerator EnumerateArray()': ({ items, type }: JsonElement) =>
        enumeratorOver(type, items.values()),
      'string GetString()': (self: JsonElement) =>
        self.json === null ? null : self.as<string>('String').slice(1),
      'bool GetBoolean()': (self: JsonElement) => self.json === true || self.as('False', 'Boolean'),
      ...family(
        Object.entries({ Int32: 'int', Int64: 'long', Double: 'double', Decimal: 'decimal' }),
        ([name, keyword]) => ({
          [`${keyword} Get${name}()`]: (self: JsonElement) =>
            fromText(self.as<string>('Number').slice(1), libraryType(keyword)),
        }),
      ),
      'override string ToString()': toText,
    },
    { defaultValue: () => new JsonElement(undefined) },
  ),
  declareType(
    JSON_NAMESPACE,
    'struct ArrayEnumerator',
    {
      'JsonElement.ArrayEnumerator GetEnumerator()': (self: EnumeratorObject) => self,
      'bool MoveNext()': (self: EnumeratorObject) => self.moveNext(),
      'JsonElement Current { get; }': (self: EnumeratorObject) => self.current,
    },
    { nestedIn: 'JsonElement' },
  ),
];
