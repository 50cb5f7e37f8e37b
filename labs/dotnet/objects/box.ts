import { DotnetObject, type Ref } from './dotnet-object';
import type { RuntimeType } from './runtime-type';

/** A number, char or enum held as `object` or an interface, where only the box can say which it is. */
export class Box extends DotnetObject implements Ref {
  constructor(
    type: RuntimeType,
    public value: unknown,
  ) {
    super(type);
  }

  get(): unknown {
    return this.value;
  }

  set(value: unknown): void {
    this.value = value;
  }
}

/** The `T` of a `T?`; null for any other type. */
export function nullableUnderlying(type: RuntimeType): RuntimeType | null {
  const { definition, args } = type;
  return args.length === 1 && definition.name === 'Nullable' && definition.namespace === 'System'
    ? args[0]
    : null;
}

/** Converts a value held as `type` to `object`. */
export function box(value: unknown, type: RuntimeType): unknown {
  if (typeof value === 'number' || typeof value === 'bigint')
    return new Box(nullableUnderlying(type) ?? type, value);
  const needsHome =
    value instanceof DotnetObject && value.type.definition.mutatesItself && !(value instanceof Box);
  return needsHome ? new Box(value.type, value) : value;
}

/** The value in a box, unchecked; anything else is returned as it is. */
export function unbox(value: unknown): unknown {
  return value instanceof Box ? value.value : value;
}
