import type { Routine } from '../kernel/routine';
import { unbox } from './box';
import { typeOf } from './casts';
import { DotnetObject } from './dotnet-object';
import { combineHashes, equals, hash, primitiveHash } from './values';

/** An object's fields are its own properties, whether the compiler or a library class put them there. */
function fieldValues(value: DotnetObject): unknown[] {
  return Object.entries(value).flatMap(([name, field]) => (name === 'type' || name === 'label' ? [] : field));
}

export function shallowCopy<T extends DotnetObject>(value: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(value)) as T, value);
}

/** The equality of structs, records and anonymous types, on values held as `object`. */
export function* fieldsEqual(left: unknown, right: unknown): Routine<boolean> {
  if (right === null || typeOf(left) !== typeOf(right)) return false;
  const [first, second] = [unbox(left), unbox(right)];
  if (!(first instanceof DotnetObject) || first === second) return first === second;
  const theirs = fieldValues(second as DotnetObject);
  const ours = fieldValues(first);
  if (ours.length !== theirs.length) return false;
  for (const [index, field] of ours.entries()) if (!(yield* equals(field, theirs[index]))) return false;
  return true;
}

export function* hashOfFields(boxed: unknown): Routine<number> {
  const value = unbox(boxed);
  if (!(value instanceof DotnetObject)) return primitiveHash(value);
  let code = 0;
  for (const field of fieldValues(value)) code = combineHashes(code, yield* hash(field));
  return code;
}
