import type { Hook } from '../../eventloop/hooks';
import { HOOKS, RESERVED_PREFIX } from '../../eventloop/image';

export { HOOKS, RESERVED_PREFIX };

export const DEFAULT_EXPORT = `${RESERVED_PREFIX}default`;
export const ERROR = `${RESERVED_PREFIX}error`;
export const ARGUMENTS = `${RESERVED_PREFIX}arguments`;

/** The text of a call into the model. */
export function hook(name: Hook, ...args: (string | number)[]): string {
  return `${HOOKS}.${name}(${args.join(',')})`;
}
