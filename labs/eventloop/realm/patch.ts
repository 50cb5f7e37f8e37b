import type { Callback } from '../kernel/values';

/** A member of one of the host's built-ins that is different while a program runs. */
export interface Patch {
  readonly object: object;
  readonly key: PropertyKey;
  readonly value: unknown;
  /** It is skipped unless the source has every one of these names, which keeps a run's set-up small. */
  readonly needs: readonly string[];
}

export function wrap(
  object: object,
  key: string,
  around: (original: Callback, receiver: unknown, args: unknown[]) => unknown,
): Patch {
  const original: Callback = Reflect.get(object, key);
  const value = new Proxy(original, { apply: around });
  return { object, key, value, needs: [key] };
}
