import { formatWithOptions, inspect as inspectPort, type InspectOptions } from 'node-inspect-extracted';
import { isCallback, isObject, machine } from '../kernel/current';
import { recordOf } from '../promises/promise';
import { DOMException } from './errors';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

function showingAsyncFunctions(values: readonly unknown[], render: () => string): string {
  if (!values.some(isObject) || INSPECT in Function.prototype) return render();
  Object.defineProperty(Function.prototype, INSPECT, { value: inspectFunction, configurable: true });
  try {
    return render();
  } finally {
    Reflect.deleteProperty(Function.prototype, INSPECT);
  }
}

export function inspect(value: unknown, options?: InspectOptions): string {
  return showingAsyncFunctions([value], () => inspectPort(value, options));
}

export function format(...args: unknown[]): string {
  return args.length === 1 && typeof args[0] === 'string'
    ? args[0]
    : showingAsyncFunctions(args, () => formatWithOptions({}, ...args));
}

/** Options for what a custom inspector shows inside its own braces. */
function nested(depth: number, options: InspectOptions, prefix: string): InspectOptions {
  return { ...options, depth, breakLength: (options.breakLength ?? 80) - prefix.length };
}

/** Lays out `Name { key: value }` as Node does for its own classes. */
export function inspectFields(name: string, fields: object, depth: number, options: InspectOptions): string {
  return depth < 0 ? `[${name}]` : `${name} ${inspectPort(fields, nested(depth, options, `${name} `))}`;
}

function literal(text: string): object {
  return { [INSPECT]: () => text };
}

/** The port cannot see a promise's state, so it is laid out as a list of one, with braces for brackets. */
export function inspectPromise(this: object, depth: number, options: InspectOptions): unknown {
  const record = recordOf(this);
  if (!record) return this;
  const { name } = this.constructor;
  const prefix = name === 'Promise' ? name : `${name} [Promise]`;
  if (depth < 0) return `[${prefix}]`;
  const rejected = (): object =>
    literal(`<rejected> ${inspectPort(record.value, { ...options, depth: depth - 1 })}`);
  const content =
    record.state === 'pending'
      ? literal('<pending>')
      : record.state === 'rejected'
        ? rejected()
        : record.value;
  const list = inspectPort(Object.assign([content], this), nested(depth, options, `${prefix} `));
  return `${prefix} {${list.slice(1, -1)}}`;
}

/** An async function is a plain one once compiled, and would print as such. */
function inspectFunction(this: unknown): unknown {
  const kind = machine.siteOf(this)?.kind;
  if (!isCallback(this) || (kind !== 'async' && kind !== 'asyncGenerator')) return this;
  return `[Async${kind === 'async' ? '' : 'Generator'}Function${this.name ? `: ${this.name}` : ' (anonymous)'}]`;
}

function storedText(object: object, key: string): string | undefined {
  for (let owner: object | null = object; owner; owner = Object.getPrototypeOf(owner)) {
    const value: unknown = Object.getOwnPropertyDescriptor(owner, key)?.value;
    if (typeof value === 'string') return value;
  }
  return undefined;
}

/** `TypeError: message`, read without running any getter of the program's. */
export function inspectError(error: Error): string {
  const name = error instanceof DOMException ? error.name : storedText(error, 'name');
  const message = storedText(error, 'message');
  return message ? `${name}: ${message}` : `${name}`;
}

const PREVIEW_LENGTH = 60;

/** A few words for a sentence of the trace. It runs none of the program's code. */
export function preview(value: unknown): string {
  if (isCallback(value)) return 'a function';
  if (Array.isArray(value)) return 'an array';
  const text =
    value instanceof Error ? inspectError(value) : isObject(value) ? 'an object' : inspectPort(value);
  return text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH)}…` : text;
}
