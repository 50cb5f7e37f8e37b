export type Callback = (this: unknown, ...args: unknown[]) => unknown;

export function isCallback(value: unknown): value is Callback {
  return typeof value === 'function';
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}
