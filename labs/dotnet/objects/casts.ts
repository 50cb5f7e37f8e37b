import { Box, box, nullableUnderlying, unbox } from './box';
import type { DotnetObject } from './dotnet-object';
import { exception, nullReference } from './exception';
import { libraryType } from './library-types';
import { type RuntimeType, unknownType } from './runtime-type';

export const objectType = libraryType('object');
export const stringType = libraryType('string');
export const boolType = libraryType('bool');
export const charType = libraryType('char');
export const byteType = libraryType('byte');
export const intType = libraryType('int');
const longType = libraryType('long');
const doubleType = libraryType('double');

/** The exact type of a value that is not null. A bare number is a `heldAs`, or else an int, long or double. */
export function typeOf(value: unknown, heldAs: RuntimeType = unknownType): RuntimeType {
  switch (typeof value) {
    case 'string':
      return stringType;
    case 'boolean':
      return boolType;
    case 'number':
    case 'bigint':
      if (heldAs.isValueType) return nullableUnderlying(heldAs) ?? heldAs;
      return typeof value === 'bigint' ? longType : Number.isInteger(value) ? intType : doubleType;
    default:
      if (value === null) throw nullReference();
      return (value as DotnetObject).type;
  }
}

export function defaultValue(type: RuntimeType): unknown {
  return type.definition.defaultValue(type);
}

/** `value is type`, for a value held as `object`. */
export function isInstance(value: unknown, type: RuntimeType): boolean {
  return value !== null && typeOf(value).isSubtypeOf(nullableUnderlying(type) ?? type);
}

/** `(type)value`, for a value held as `object`. The result is held as `type`, so it is unboxed if need be. */
export function cast(value: unknown, type: RuntimeType): unknown {
  if (value === null) {
    if (type.isValueType && !nullableUnderlying(type)) throw nullReference();
    return null;
  }
  if (isInstance(value, type)) return type.isValueType ? unbox(value) : value;
  // An enum and its underlying type unbox as each other.
  if (value instanceof Box && storageType(value.type) === storageType(type)) return value.value;
  const message = `Unable to cast object of type '${typeOf(value).fullName}' to type '${type.fullName}'.`;
  throw exception('InvalidCastException', message);
}

/** Converts between two ways of holding a value, as `(TResult)(object)value` does. */
export function recast(value: unknown, from: RuntimeType, to: RuntimeType): unknown {
  return from === to ? value : cast(box(value, from), to);
}

function storageType(type: RuntimeType): RuntimeType {
  return type.definition.enumeration?.underlying ?? type;
}
