import type { Routine } from '../kernel/routine';
import { Box, box, unbox } from './box';
import { typeOf } from './casts';
import { resolveSlot, virtualMember } from './dispatch';
import { DotnetObject } from './dotnet-object';
import { exception } from './exception';
import { genericType, libraryType } from './library-types';
import { type RuntimeType, unknownType } from './runtime-type';

const TO_STRING = virtualMember<string | null>('Object', 'ToString');
const EQUALS = virtualMember<boolean>('Object', 'Equals');
const GET_HASH_CODE = virtualMember<number>('Object', 'GetHashCode');
const TYPED_EQUALS = virtualMember<boolean>('IEquatable<T>', 'Equals');
const COMPARE_TO = virtualMember<number>('IComparable', 'CompareTo');
const TYPED_COMPARE_TO = virtualMember<number>('IComparable<T>', 'CompareTo');
const EQUATABLE = genericType('IEquatable', 1);
const COMPARABLE = genericType('IComparable', 1);

/** `value.ToString()`, or nothing for null. `heldAs` tells a char or an enum from an int. */
export function* toText(value: unknown, heldAs: RuntimeType = unknownType): Routine<string> {
  if (typeof value === 'string') return value;
  if (value === null) return '';
  return (yield* TO_STRING.call(box(value, typeOf(value, heldAs)))) ?? '';
}

/** `EqualityComparer<T>.Default.Equals`. */
export function* equals(left: unknown, right: unknown): Routine<boolean> {
  if (!(left instanceof DotnetObject) || right === null) return left === right || Object.is(left, right);
  const equatable = left.type.viewAs(EQUATABLE);
  const isTyped =
    equatable && typeOf(right).isSubtypeOf(equatable.argument(0)) && TYPED_EQUALS.isImplementedBy(left);
  if (isTyped) return yield* TYPED_EQUALS.call(left, unbox(right));
  return yield* EQUALS.call(left, box(right, unknownType));
}

/** `EqualityComparer<T>.Default.GetHashCode`. Equal values have equal hashes, boxed or not. */
export function* hash(value: unknown): Routine<number> {
  const plain = unbox(value);
  return plain instanceof DotnetObject ? yield* GET_HASH_CODE.call(plain) : primitiveHash(plain);
}

export function primitiveHash(value: unknown): number {
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
  if (typeof value !== 'string' && Number.isInteger(Number(value))) return Number(value) | 0;
  const text = String(value);
  let code = 0;
  for (let index = 0; index < text.length; index++) code = combineHashes(code, text.charCodeAt(index));
  return code;
}

export function combineHashes(first: number, second: number): number {
  return (Math.imul(first, 31) + second) | 0;
}

/** Whether `equals` on this value is what a JavaScript Map does with keys, so that no code need run. */
export function hasPlainEquality(value: unknown): boolean {
  if (!(value instanceof DotnetObject)) return true;
  if (value instanceof Box || resolveSlot(value.type, TYPED_EQUALS.slot)) return false;
  return resolveSlot(value.type, EQUALS.slot) === resolveSlot(libraryType('object'), EQUALS.slot);
}

/** `Comparer<T>.Default.Compare`. */
export function* compare(left: unknown, right: unknown): Routine<number> {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  const [first, second] = [unbox(left), unbox(right)];
  if (typeof first !== 'object' && typeof first !== 'string' && typeOf(left).isValueType) {
    if (!(left instanceof Box) || left.type === typeOf(right))
      return compareNumbers(first as number, second as number);
  }
  if (typeOf(left).isSubtypeOf(COMPARABLE.of(typeOf(right))))
    return yield* TYPED_COMPARE_TO.call(left, second);
  if (COMPARE_TO.isImplementedBy(left)) return yield* COMPARE_TO.call(left, right);
  throw exception('ArgumentException', 'At least one object must implement IComparable.');
}

/** NaN sorts before every number. */
export function compareNumbers(left: number | bigint, right: number | bigint): number {
  return left < right ? -1 : left > right ? 1 : Number(Number.isNaN(right)) - Number(Number.isNaN(left));
}
