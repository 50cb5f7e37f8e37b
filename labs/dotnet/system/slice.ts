import { machine } from '../kernel';
import {
  type ArrayObject,
  DotnetObject,
  type RuntimeType,
  argumentException,
  argumentOutOfRange,
  exception,
  libraryType,
  recast,
  required,
} from '../objects';
import { NEEDS_NON_NEGATIVE, RANGE_OUT_OF_BOUNDS, nonNegative } from './arguments';

export type SliceKind = 'Span' | 'ReadOnlySpan' | 'Memory' | 'ReadOnlyMemory' | 'ArraySegment';

/** A window on an array: every kind of span, memory and segment. */
export class Slice<T = unknown> extends DotnetObject {
  constructor(
    type: RuntimeType,
    readonly array: ArrayObject<T>,
    readonly offset: number,
    readonly length: number,
  ) {
    super(type);
  }

  /** Where an element of the window is in the array. */
  positionOf(index: number): number {
    if (index < 0 || index >= this.length) throw exception('IndexOutOfRangeException');
    return this.offset + index;
  }

  slice(start: number, length = this.length - start): Slice<T> {
    if (start < 0 || length < 0 || start + length > this.length) throw argumentOutOfRange(null);
    return new Slice(this.type, this.array, this.offset + start, length);
  }

  as(kind: SliceKind): Slice<T> {
    return new Slice(libraryType(kind, this.type.argument(0)), this.array, this.offset, this.length);
  }

  toItems(): T[] {
    return this.array.items.slice(this.offset, this.offset + this.length);
  }

  /** Copies the items to the start of the window, and says how many there were. */
  write(items: readonly T[]): number {
    if (items.length > this.length) throw argumentException('destination', 'Destination is too short.');
    for (let index = 0; index < items.length; index++) this.array.items[this.offset + index] = items[index];
    if (items.length > 0) machine.changed();
    return items.length;
  }

  override *elements(): Iterator<T> {
    for (let index = 0; index < this.length; index++) yield this.array.items[this.offset + index];
  }
}

export function sliceOver<T>(kind: SliceKind, array: ArrayObject<T>): Slice<T> {
  return new Slice(libraryType(kind, array.elementType), array, 0, array.items.length);
}

/** Checks the three arguments that streams, readers and writers take. */
export function sliceOfBuffer<T>(buffer: ArrayObject<T> | null, offset = 0, count?: number): Slice<T> {
  const whole = sliceOver('Span', required(buffer, 'buffer'));
  if (offset < 0) throw argumentOutOfRange('offset', NEEDS_NON_NEGATIVE);
  if ((count ?? 0) >>> 0 > whole.length - offset) throw argumentOutOfRange('count', RANGE_OUT_OF_BOUNDS);
  return whole.slice(offset, count);
}

export function copyArray(
  source: ArrayObject,
  from: number,
  destination: ArrayObject,
  to: number,
  length: number,
): void {
  const ends = [
    ['Source', required(source, 'sourceArray'), from],
    ['Destination', required(destination, 'destinationArray'), to],
  ] as const;
  nonNegative(length, 'length');
  for (const [end, array, start] of ends) {
    const name = end.toLowerCase();
    if (nonNegative(start, `${name}Index`) + length <= array.items.length) continue;
    const message = `${end} array was not long enough. Check the ${name} index, length, and the array's lower bounds.`;
    throw argumentException(`${name}Array`, message);
  }
  const items = source.items.slice(from, from + length);
  sliceOfBuffer(destination, to).write(
    items.map((item) => recast(item, source.elementType, destination.elementType)),
  );
}
