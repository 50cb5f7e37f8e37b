import { type Callable, exception, type RuntimeType, stringType } from '../objects';
import type { LibraryDefinition } from '../objects/library-types';
import { Kind, Moment } from '../system/date-time';
import { INVARIANT } from '../system/globalization/culture';
import { refuseType } from './options';

/** A string starts with `s` and a number with `n`, so that no digit is lost and no key is reordered. */
export type Json = null | boolean | string | Json[] | { [key: string]: Json };

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

/** The two usual faults, an empty body and an HTML page, have .NET's own messages. */
function describeInvalid(text: string): string {
  const position = ' Path: $ | LineNumber: 0 | BytePositionInLine: 0.';
  if (text === '')
    return `The input does not contain any JSON tokens. Expected the input to start with a valid JSON token, when isFinalBlock is true.${position}`;
  return /^[^\s\d"[{tfn-]/.test(text)
    ? `'${text[0]}' is an invalid start of a value.${position}`
    : 'The input is not valid JSON.';
}

export function parseJson(text: string): Json {
  try {
    JSON.parse(text);
  } catch {
    throw exception('JsonException', describeInvalid(text));
  }
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' ? `"s${token.slice(1)}` : `"n${token}"`)),
  ) as Json;
}

/** Reads text with the type's own Parse method or constructor. */
export function fromText(text: string, type: RuntimeType): unknown {
  if (type === stringType) return text;
  const { members, declaration } = type.definition as LibraryDefinition;
  const taking = (list: string): [string, unknown] | undefined =>
    [...members].find(
      ([, { name, parameters }]) => (name === 'Parse' || name === type.name) && parameters.join() === list,
    );
  const localised = taking('string,IFormatProvider');
  const parser = localised ?? taking('string');
  if (!parser) return refuseType(type);
  const value = (declaration.members[parser[0]] as Callable)(text, ...(localised ? [INVARIANT] : []));
  // Unlike DateTime.Parse, the serializer does not turn UTC into local time.
  return value instanceof Moment && text.endsWith('Z') ? new Moment(type, value.ticks, Kind.Utc) : value;
}
