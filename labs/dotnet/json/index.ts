import { declareType, type TypeDeclaration } from '../library/declare';
import { stored } from '../library/members';
import { overloads, OPTIONAL_TOKEN, family } from '../library/overloads';
import {
  declareException,
  required,
  type TypeArguments,
  arrayOf,
  byteType,
  DotnetObject,
  type RuntimeType,
  type ArrayObject,
  arrayType,
  IGNORE_CONDITIONS,
  libraryType,
} from '../objects';
import { JsonOptions, PLAIN_OPTIONS, NAMING_POLICIES } from './options';
import { readJson } from './reading';
import { writeJson } from './writing';
import { awaiting, readToEnd } from '../io/stream-calls';
import { type Routine, machine } from '../kernel';
import { sliceOfBuffer } from '../system/slice';
import { UTF8 } from '../system/text/encoding';
import { libraryAsync } from '../tasks/awaiting/async-method';
import { valueTaskFrom } from '../tasks/awaiting/value-task';
import { type TokenObject } from '../tasks/cancellation/token';
import { elementTypes, JSON_NAMESPACE } from './element';
import { listOf } from '../collections/list';
import { asyncIterable, yieldAsync } from '../tasks/awaiting/async-iterator';

const SERIALIZATION = `${JSON_NAMESPACE}.Serialization`;
const OPTIONS = 'JsonSerializerOptions options = null';

function* writeTo(stream: DotnetObject, text: Routine<string>, token: TokenObject): Routine {
  const access = awaiting(token);
  yield* access.write(stream, sliceOfBuffer(arrayOf(byteType, UTF8.encode(yield* text))));
  yield* access.flush(stream);
}

function* readFrom(
  stream: DotnetObject,
  type: RuntimeType,
  options: JsonOptions,
  token: TokenObject,
): Routine<unknown> {
  return yield* readJson(
    UTF8.createDecoder()(yield* readToEnd(stream, awaiting(token)), true),
    type,
    options,
  );
}

function readEach(
  stream: DotnetObject,
  options: JsonOptions | null,
  given: TokenObject,
  { TValue }: TypeArguments,
): DotnetObject {
  const label = 'JsonSerializer.DeserializeAsyncEnumerable';
  function* body(token: TokenObject): Routine {
    machine.enter({ label, role: 'library' });
    const all = (yield* readFrom(
      stream,
      arrayType(TValue),
      options ?? PLAIN_OPTIONS,
      token,
    )) as ArrayObject | null;
    for (const item of all?.items ?? []) if (yield* yieldAsync(item)) return;
  }
  return asyncIterable(TValue, label, body, given);
}

export const jsonTypes: readonly TypeDeclaration[] = [
  declareException(JSON_NAMESPACE, 'JsonException', 'Exception', null),
  declareType(JSON_NAMESPACE, 'enum JsonSerializerDefaults { General, Web }'),
  declareType(JSON_NAMESPACE, 'abstract class JsonNamingPolicy', {
    ...family(Object.entries(NAMING_POLICIES), ([name, policy]) => ({
      [`static JsonNamingPolicy ${name} { get; }`]: () => policy,
    })),
  }),
  ...elementTypes,
  declareType(SERIALIZATION, `enum JsonIgnoreCondition { ${IGNORE_CONDITIONS.join(', ')} }`),
  declareType(SERIALIZATION, 'abstract class JsonConverter'),
  declareType(SERIALIZATION, 'class JsonStringEnumConverter : JsonConverter', {
    'JsonStringEnumConverter()': () => new DotnetObject(libraryType('JsonStringEnumConverter')),
  }),
  declareType(
    JSON_NAMESPACE,
    'sealed class JsonSerializerOptions',
    overloads({
      'new JsonSerializerOptions(~JsonSerializerDefaults defaults)': (defaults = 0) =>
        new JsonOptions(defaults === 1),
      'static JsonSerializerOptions Web { get; }': () => new JsonOptions(true),
      'bool WriteIndented { get; set; }': stored<JsonOptions>('isIndented'),
      'bool PropertyNameCaseInsensitive { get; set; }': stored<JsonOptions>('ignoresCase'),
      'JsonNamingPolicy PropertyNamingPolicy { get; set; }': stored<JsonOptions>('naming'),
      'JsonIgnoreCondition DefaultIgnoreCondition { get; set; }': stored<JsonOptions>('ignoreCondition'),
      'IList<JsonConverter> Converters { get; }': (self: JsonOptions) =>
        (self.converters ??= listOf(libraryType('JsonConverter'), [])),
    }),
  ),
  declareType(JSON_NAMESPACE, 'static class JsonSerializer', {
    [`static string Serialize<TValue>(TValue value, ${OPTIONS})`]: (
      value: unknown,
      options: JsonOptions | null,
      { TValue }: TypeArguments,
    ) => writeJson(value, TValue, options ?? PLAIN_OPTIONS),
    *[`static byte[] SerializeToUtf8Bytes<TValue>(TValue value, ${OPTIONS})`](
      value: unknown,
      options: JsonOptions | null,
      { TValue }: TypeArguments,
    ) {
      return arrayOf(byteType, UTF8.encode(yield* writeJson(value, TValue, options ?? PLAIN_OPTIONS)));
    },
    [`static IAsyncEnumerable<TValue> DeserializeAsyncEnumerable<TValue>(Stream utf8Json, ${OPTIONS}, ${OPTIONAL_TOKEN})`]:
      readEach,
    [`static Task SerializeAsync<TValue>(Stream utf8Json, TValue value, ${OPTIONS}, ${OPTIONAL_TOKEN})`]: (
      stream: DotnetObject,
      value: unknown,
      options: JsonOptions | null,
      token: TokenObject,
      { TValue }: TypeArguments,
    ) =>
      libraryAsync(
        'JsonSerializer.SerializeAsync',
        null,
        writeTo(stream, writeJson(value, TValue, options ?? PLAIN_OPTIONS), token),
      ),
    *[`static ValueTask<TValue> DeserializeAsync<TValue>(Stream utf8Json, ${OPTIONS}, ${OPTIONAL_TOKEN})`](
      stream: DotnetObject,
      options: JsonOptions | null,
      token: TokenObject,
      { TValue }: TypeArguments,
    ): Routine<unknown> {
      return valueTaskFrom(
        yield* libraryAsync(
          'JsonSerializer.DeserializeAsync',
          TValue,
          readFrom(stream, TValue, options ?? PLAIN_OPTIONS, token),
        ),
      );
    },
    [`static TValue Deserialize<TValue>(string json, ${OPTIONS})`]: (
      text: string | null,
      options: JsonOptions | null,
      { TValue }: TypeArguments,
    ) => readJson(required(text, 'json'), TValue, options ?? PLAIN_OPTIONS),
  }),
];
