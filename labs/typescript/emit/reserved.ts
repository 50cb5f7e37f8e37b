import type { Hook } from '../../eventloop/hooks';

/** Compiled code's own names start with this, and a program's may not. */
export const RESERVED_PREFIX = '$aw_';

export const HOOKS = `${RESERVED_PREFIX}hooks`;
export const DEFAULT_EXPORT = `${RESERVED_PREFIX}default`;
export const ERROR = `${RESERVED_PREFIX}error`;
export const ARGUMENTS = `${RESERVED_PREFIX}arguments`;

/** The text of a call into the model. */
export function hook(name: Hook, ...args: (string | number)[]): string {
  return `${HOOKS}.${name}(${args.join(',')})`;
}
