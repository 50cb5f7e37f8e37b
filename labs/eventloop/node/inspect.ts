import { formatWithOptions, inspect as inspectPort, type InspectOptions } from 'node-inspect-extracted';
import { machine } from '../kernel/current';
import { isCallback, isObject } from '../kernel/values';
import { recordOf } from '../promises/promise';
import { DOMException } from './errors';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** The host's own prototypes whose instances the port cannot see into. They are lent inspectors while it works. */
const LENT_INSPECTORS: readonly [object, unknown][] = [
  [Function.prototype, inspectFunction],
  [Object.getPrototypeOf(new Map().keys()), inspectIterator],
  [Object.getPrototypeOf(new Set().keys()), inspectIterator],
];

/** Altering a prototype slows the whole host down, so it is done only when a first attempt shows the need. */
function withInspectors(render: () => string): string {
  const attempt = render();
  if (!/\[Function|\[(Map|Set) Iterator\]/.test(attempt) || INSPECT in Function.prototype) return attempt;
  for (const [prototype, value] of LENT_INSPECTORS)
    Object.defineProperty(prototype, INSPECT, { value, configurable: true });
  try {
    return render();
  } finally {
    for (const [prototype] of LENT_INSPECTORS) Reflect.deleteProperty(prototype, INSPECT);
  }
}

export function inspect(value: unknown, options?: InspectOptions): string {
  return withInspectors(() => inspectPort(value, options));
}

export function format(...args: unknown[]): string {
  return args.length === 1 && typeof args[0] === 'string'
    ? args[0]
    : withInspectors(() => formatWithOptions({}, ...args));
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

/** `Name { 1, 2 }` is laid out as a list is, with braces for brackets. */
function inspectAsBraced(prefix: string, items: unknown[], depth: number, options: InspectOptions): string {
  return `${prefix} {${inspectPort(items, nested(depth, options, `${prefix} `)).slice(1, -1) || '  '}}`;
}

/** An iterator can only be read by using it up, so it is then refilled with what it had left. */
function inspectIterator(this: IterableIterator<unknown>, depth: number, options: InspectOptions): string {
  const items = [...this];
  const refill = items.values();
  Object.defineProperty(this, 'next', { value: () => refill.next(), configurable: true });
  const tag = String(Reflect.get(this, Symbol.toStringTag));
  const arePairs = items.length > 0 && items.every((item) => Array.isArray(item) && item.length === 2);
  return inspectAsBraced(`[${arePairs ? tag.replace('Iterator', 'Entries') : tag}]`, items, depth, options);
}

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
  return inspectAsBraced(prefix, Object.assign([content], this), depth, options);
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
