import { declareType, type TypeDeclaration } from '../library/declare';
import { stored } from '../library/members';
import { overloads } from '../library/overloads';
import { declareException, required, type TypeArguments } from '../objects';
import { CAMEL_CASE, JsonOptions, PLAIN_OPTIONS } from './options';
import { readJson } from './reading';
import { writeJson } from './writing';

const JSON_NAMESPACE = 'System.Text.Json';
const OPTIONS = 'JsonSerializerOptions options = null';

export const jsonTypes: readonly TypeDeclaration[] = [
  declareException(JSON_NAMESPACE, 'JsonException', 'Exception', null),
  declareType(JSON_NAMESPACE, 'enum JsonSerializerDefaults { General, Web }'),
  declareType(JSON_NAMESPACE, 'abstract class JsonNamingPolicy', {
    'static JsonNamingPolicy CamelCase { get; }': () => CAMEL_CASE,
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
    }),
  ),
  declareType(JSON_NAMESPACE, 'static class JsonSerializer', {
    [`static string Serialize<TValue>(TValue value, ${OPTIONS})`]: (
      value: unknown,
      options: JsonOptions | null,
      { TValue }: TypeArguments,
    ) => writeJson(value, TValue, options ?? PLAIN_OPTIONS),
    [`static TValue Deserialize<TValue>(string json, ${OPTIONS})`]: (
      text: string | null,
      options: JsonOptions | null,
      { TValue }: TypeArguments,
    ) => readJson(required(text, 'json'), TValue, options ?? PLAIN_OPTIONS),
  }),
];
