import { machine } from '../../dotnet/kernel';
import {
  type ArrayObject,
  Box,
  type DotnetObject,
  type Ref,
  type RuntimeType,
  TupleObject,
  box,
  exception,
  isInstance,
  nullReference,
  shallowCopy,
} from '../../dotnet/objects';

type Fields = Record<string | number, unknown>;

export function notNull<T>(value: T | null): T {
  if (value === null) throw nullReference();
  return value;
}

/** The index itself, once the array is known to exist and to have it. */
export function checkedIndex(array: ArrayObject | null, index: number): number {
  if (index >= 0 && index < notNull(array).items.length) return index;
  notNull(array);
  throw exception('IndexOutOfRangeException');
}

export function flatIndex(array: ArrayObject | null, ...indices: number[]): number {
  const lengths = notNull(array).lengths ?? [];
  if (indices.some((index, rank) => index < 0 || index >= lengths[rank]))
    throw exception('IndexOutOfRangeException');
  return indices.reduce((flat, index, rank) => flat * lengths[rank] + index);
}

/** An array of references may really be one of a more derived type. */
export function storable(array: ArrayObject, value: unknown): unknown {
  if (value === null || isInstance(value, array.elementType)) return value;
  throw exception('ArrayTypeMismatchException');
}

/** A struct is never changed, so assigning one of its fields makes another. */
export function withMember(struct: DotnetObject, member: string | number, value: unknown): DotnetObject {
  if (struct instanceof TupleObject)
    return new TupleObject(struct.type, struct.items.with(Number(member), value));
  return Object.assign(shallowCopy(struct), { [member]: value });
}

/** A field of an object, or an element of an array's items. */
export class HeapRef implements Ref {
  constructor(
    private readonly holder: Fields,
    private readonly key: string | number,
  ) {}

  get(): unknown {
    return this.holder[this.key];
  }

  set(value: unknown): void {
    // A store of the same value is no change, so that a loop which makes only those is seen to spin.
    if (this.holder[this.key] !== value) machine.changed();
    this.holder[this.key] = value;
  }
}

/** A field of a struct, or an item of a tuple, that lives in another variable. */
export class MemberRef implements Ref {
  constructor(
    private readonly home: Ref<DotnetObject>,
    private readonly member: string | number,
  ) {}

  get(): unknown {
    const struct = this.home.get();
    return ((struct instanceof TupleObject ? struct.items : struct) as unknown as Fields)[this.member];
  }

  set(value: unknown): void {
    if (this.get() !== value) this.home.set(withMember(this.home.get(), this.member, value));
  }
}

class VariableBox extends Box {
  constructor(
    type: RuntimeType,
    private readonly variable: Ref,
  ) {
    super(type, variable.get());
  }

  override get(): unknown {
    return this.variable.get();
  }

  override set(value: unknown): void {
    this.variable.set(value);
  }
}

/** The receiver of a call on a variable of type `T`. If `T` is a struct, the call can change the variable. */
export function boxInPlace(variable: Ref, type: RuntimeType): unknown {
  return type.definition.mutatesItself ? new VariableBox(type, variable) : box(variable.get(), type);
}

/** Names an object after the variable or field that it was made for. */
export function labelled(object: DotnetObject, label: string): DotnetObject {
  object.label ??= label;
  return object;
}
