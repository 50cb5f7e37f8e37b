import { isCallback, isObject, type Callback } from '../kernel/values';
import { inspect } from './inspect';

/** An error with one of Node's `code`s, which also shows in its text. */
export function nodeError(Kind: ErrorConstructor, code: string, message: string): Error {
  const error = Object.assign(new Kind(message), { code });
  const toString = (): string => `${error.name} [${code}]: ${error.message}`;
  return Object.defineProperty(error, 'toString', { value: toString, writable: true, configurable: true });
}

function describeReceived(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isCallback(value)) return `function ${value.name}`;
  if (isObject(value)) return `an instance of ${value.constructor?.name ?? 'Object'}`;
  return `type ${typeof value} (${inspect(value)})`;
}

export function invalidArgument(name: string, expected: string, value: unknown): Error {
  const role = name.includes('.') ? 'property' : 'argument';
  const message = `The "${name}" ${role} must be ${expected}. Received ${describeReceived(value)}`;
  return nodeError(TypeError, 'ERR_INVALID_ARG_TYPE', message);
}

export function requireCallback(value: unknown, name = 'callback'): Callback {
  if (!isCallback(value)) throw invalidArgument(name, 'of type function', value);
  return value;
}

/** A value as V8's own error messages show it. */
export function describeOperand(value: unknown): string {
  return isObject(value) ? `#<${value.constructor?.name ?? 'Object'}>` : String(value);
}

export function iterableOf(value: unknown): Iterable<unknown> {
  if (isCallback((value as Iterable<unknown> | null)?.[Symbol.iterator])) return value as Iterable<unknown>;
  const shown = value === undefined || isObject(value) ? typeof value : `${typeof value} ${String(value)}`;
  throw new TypeError(`${shown} is not iterable (cannot read property Symbol(Symbol.iterator))`);
}

/** What Node's own APIs reject with when their signal aborts. */
export class AbortError extends Error {
  readonly code = 'ABORT_ERR';
  override readonly name = 'AbortError';

  constructor(cause: unknown) {
    super('The operation was aborted', { cause });
  }
}

/** By name: the constant on DOMException, and its value. */
const LEGACY_CODES = new Map<string, readonly [constant: string, code: number]>([
  ['NotFoundError', ['NOT_FOUND_ERR', 8]],
  ['NotSupportedError', ['NOT_SUPPORTED_ERR', 9]],
  ['InvalidStateError', ['INVALID_STATE_ERR', 11]],
  ['SyntaxError', ['SYNTAX_ERR', 12]],
  ['SecurityError', ['SECURITY_ERR', 18]],
  ['NetworkError', ['NETWORK_ERR', 19]],
  ['AbortError', ['ABORT_ERR', 20]],
  ['TimeoutError', ['TIMEOUT_ERR', 23]],
  ['DataCloneError', ['DATA_CLONE_ERR', 25]],
]);

export class DOMException extends Error {
  readonly #name: string;

  static {
    for (const [constant, value] of LEGACY_CODES.values()) {
      for (const owner of [this, this.prototype]) Object.defineProperty(owner, constant, { value });
    }
  }

  constructor(message = '', options: string | { name?: string; cause?: unknown } = 'Error') {
    super(message, typeof options === 'object' ? options : undefined);
    this.#name = typeof options === 'object' ? (options.name ?? 'Error') : options;
  }

  override get name(): string {
    return this.#name;
  }

  get code(): number {
    return LEGACY_CODES.get(this.#name)?.[1] ?? 0;
  }
}
