import { machine } from '../kernel/current';
import { defaultValue } from './casts';
import { DotnetObject } from './dotnet-object';
import { exception } from './exception';
import { arrayType, LibraryDefinition } from './library-types';
import type { RuntimeType } from './runtime-type';

export const BYTES_PER_ELEMENT = 8;

export class ArrayObject<T = unknown> extends DotnetObject {
  /** `lengths` is given only for two or more dimensions, whose `items` are in row-major order. */
  constructor(
    type: RuntimeType,
    readonly items: T[],
    readonly lengths: readonly number[] | null = null,
  ) {
    super(type);
  }

  get elementType(): RuntimeType {
    return this.type.argument(0);
  }

  override elements(): Iterator<T> {
    return this.items.values();
  }
}

/** Wraps the items without copying them. */
export function arrayOf<T>(elementType: RuntimeType, items: T[]): ArrayObject<T> {
  machine.allocate(items.length * BYTES_PER_ELEMENT);
  return new ArrayObject(arrayType(elementType), items);
}

/** `new T[a, b]`, filled with default values. */
export function newArray<T = unknown>(elementType: RuntimeType, ...lengths: number[]): ArrayObject<T> {
  if (lengths.some((length) => length < 0)) throw exception('OverflowException');
  const count = lengths.reduce((product, length) => product * length);
  machine.allocate(count * BYTES_PER_ELEMENT);
  const blank = defaultValue(elementType) as T;
  const items = new Array<T>(count).fill(blank);
  // A library struct may change in place, so each element needs its own.
  if (blank instanceof DotnetObject && elementType.definition instanceof LibraryDefinition) {
    for (let index = 1; index < count; index++) items[index] = defaultValue(elementType) as T;
  }
  return new ArrayObject(arrayType(elementType, lengths.length), items, lengths.length > 1 ? lengths : null);
}
