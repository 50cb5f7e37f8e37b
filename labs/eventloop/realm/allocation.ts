import { machine } from '../kernel/current';

/** Smaller allocations are soon collected, and the limit of steps already bounds how many there can be. */
const METERED_FROM = 100_000;

export function meter(count: unknown, bytesEach: number): void {
  if (Number(count) >= METERED_FROM) machine.allocate(Number(count) * bytesEach);
}

export function lengthOf(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  return value instanceof Set || value instanceof Map ? value.size : 0;
}

export function meterList<T>(source: T): T {
  meter(lengthOf(source), 8);
  return source;
}

/** A constructor whose first argument may be a number of elements. */
export function meteredConstructor<T extends object>(constructor: T, bytesEach: number): T {
  const metered: T = new Proxy(constructor, {
    construct(target, args: unknown[], newTarget) {
      if (typeof args[0] === 'number') meter(args[0], bytesEach);
      return Reflect.construct(
        target as new () => object,
        args,
        (newTarget as unknown) === metered ? (target as new () => object) : newTarget,
      );
    },
  });
  return metered;
}
