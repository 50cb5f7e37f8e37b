import { bytesOfInteger, bytesToMultiply } from '../../core/big-integers';
import { LIMITS } from '../../core/limits';
import { machine } from '../kernel/current';

export const BYTES_PER = { character: 2, element: 8, entry: 32, object: 128, error: 256 } as const;

/** Most small allocations are soon collected, so only a share of each is counted. */
const SMALL = 200_000;
const SMALL_SHARE = 1 / 2;

export function meter(count: unknown, bytesEach: number): void {
  const bytes = Number(count) * bytesEach;
  if (bytes > 0) machine.allocate(bytes < SMALL ? bytes * SMALL_SHARE : bytes);
}

/** Refuses what could never fit, and counts nothing that could. */
export function requireRoom(bytes: number): void {
  if (bytes > LIMITS.memory.most) machine.allocate(bytes);
}

export function lengthOf(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  return value instanceof Set || value instanceof Map ? value.size : 0;
}

/** The length of a list, or the one that an array-like object claims. */
export function claimedLengthOf(source: unknown): unknown {
  return lengthOf(source) || (source as { length?: unknown } | null)?.length;
}

/** Counts a string, list, collection or big integer that has just been made. */
export function meterValue<T>(value: T): T {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') meter(bytesToMultiply(bytesOfInteger(value)), 1);
  else if (typeof value === 'string') meter(value.length, BYTES_PER.character);
  else if (ArrayBuffer.isView(value)) meter(value.byteLength, 1);
  else meter(lengthOf(value), Array.isArray(value) ? BYTES_PER.element : BYTES_PER.entry);
  return value;
}

/** A slice of a string shares its text. */
export function meterSlice<T>(slice: T): T {
  return typeof slice === 'string' ? slice : meterValue(slice);
}

/** Each item of what `Object.entries` gives is a list of its own. */
export function meterPairs<T>(pairs: T): T {
  meter(lengthOf(pairs), 2 * BYTES_PER.entry);
  return pairs;
}

export function meterProperties<T extends object>(object: T): T {
  meter(Object.keys(object).length, BYTES_PER.entry);
  return object;
}

/** Counts everything in plain data that has just been made, such as a clone. */
export function meterData<T>(data: T): T {
  const objects = new Set<object>(typeof data === 'object' && data ? [data] : []);
  let values = 0;
  for (const object of objects) {
    if (ArrayBuffer.isView(object)) meterValue(object);
    else
      for (const part of object instanceof Map || object instanceof Set ? object : Object.values(object)) {
        values++;
        if (typeof part === 'object' && part) objects.add(part);
      }
  }
  meter(objects.size * BYTES_PER.entry + values * BYTES_PER.element, 1);
  return data;
}

/** What goes into a collection usually stays there. */
export function meterStored<T>(value: T): T {
  if (typeof value === 'object' || typeof value === 'function') machine.allocate(BYTES_PER.object);
  return value;
}

/** Joined strings share their text until it is read, so only the size that they would then have matters. */
export function checkJoined<T>(value: T): T {
  if (typeof value === 'string') requireRoom(value.length * BYTES_PER.character);
  return value;
}

/** Before a spread, which gives each character of a string and each hole of a list an element. */
export function checkSpread(source: unknown): void {
  requireRoom(lengthOf(source) * BYTES_PER.element);
}

export function power(base: bigint, exponent: bigint): bigint {
  if (typeof base === 'bigint' && typeof exponent === 'bigint')
    meter(bytesToMultiply(bytesOfInteger(base) * Number(exponent)), 1);
  return base ** exponent;
}

/** A constructor whose first argument may be a number of elements, or the elements. */
export function meteredConstructor<T extends object>(constructor: T, bytesEach: number): T {
  const metered: T = new Proxy(constructor, {
    construct(target, args: unknown[], newTarget) {
      meter(typeof args[0] === 'number' ? args[0] : claimedLengthOf(args[0]), bytesEach);
      return Reflect.construct(
        target as new () => object,
        args,
        (newTarget as unknown) === metered ? (target as new () => object) : newTarget,
      );
    },
  });
  return metered;
}
