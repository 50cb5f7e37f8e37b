import { type ExceptionObject, argumentException, argumentOutOfRange } from '../objects';

export const NEEDS_NON_NEGATIVE = 'Non-negative number required.';
export const RANGE_OUT_OF_BOUNDS =
  'Offset and length were out of bounds for the array or count is greater than the number of elements from index to the end of the source collection.';

/** The exception of `ArgumentOutOfRangeException.ThrowIf…`, whose message quotes the value twice. */
export function breaksRule(name: string, value: number | bigint, rule: string): ExceptionObject {
  return argumentOutOfRange(name, `${name} ('${value}') must be ${rule}.`, { value, text: String(value) });
}

export function nonNegative(value: number, name: string): number {
  if (value < 0) throw breaksRule(name, value, 'a non-negative value');
  return value;
}

export function positive(value: number, name: string): number {
  if (value <= 0) throw breaksRule(name, value, 'a non-negative and non-zero value');
  return value;
}

export function atMost(value: number, most: number, name: string): number {
  if (value < 0 || value > most) throw breaksRule(name, value >>> 0, `less than or equal to '${most}'`);
  return value;
}

/** The index of an element. */
export function elementIndex(index: number, size: number, name = 'index'): number {
  if (index >= 0 && index < size) return index;
  throw argumentOutOfRange(name, outOfRange('less than'));
}

/** A position from the start to the very end. */
export function boundaryIndex(index: number, size: number, name = 'index'): number {
  if (index >= 0 && index <= size) return index;
  throw argumentOutOfRange(name, outOfRange('less than or equal to'));
}

export function checkRange(index: number, count: number, size: number): void {
  if (index < 0) throw argumentOutOfRange('index', NEEDS_NON_NEGATIVE);
  if (count < 0) throw argumentOutOfRange('count', NEEDS_NON_NEGATIVE);
  if (index + count > size) throw argumentException(null, RANGE_OUT_OF_BOUNDS);
}

function outOfRange(relation: string): string {
  return `Index was out of range. Must be non-negative and ${relation} the size of the collection.`;
}
