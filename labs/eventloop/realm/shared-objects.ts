import { unsupportedFeature } from '../../core/diagnosis';
import { noteReplacedBuiltin } from '../diagnoses/fair-play';
import { machine } from '../kernel/current';
import { isObject } from '../kernel/values';

/**
 * Built-ins are made once and shared by every run, and the language's own are shared with the engine too.
 * - `host`: the engine relies on what it has, so a program may only add to it.
 * - `model`: a program may replace its members as well.
 */
type Owner = 'host' | 'model';

const owners = new WeakMap<object, Owner>();
const { defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;

/** Marks everything reachable from `roots` that has no owner yet. */
export function share(owner: Owner, roots: readonly unknown[]): void {
  const work = [...roots];
  while (work.length > 0) {
    const object = work.pop();
    if (!isObject(object) || owners.has(object)) continue;
    owners.set(object, owner);
    work.push(getPrototypeOf(object));
    for (const key of ownKeys(object)) {
      const { value, get, set } = getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
      work.push(value, get, set);
    }
  }
}

interface Edit {
  readonly object: object;
  readonly key: PropertyKey;
  readonly before: PropertyDescriptor | undefined;
}

const journal: Edit[] = [];

/** Puts back whatever a program did to the built-ins. */
export function undoEdits(): void {
  for (let edit = journal.pop(); edit; edit = journal.pop()) {
    if (edit.before) defineProperty(edit.object, edit.key, edit.before);
    else deleteProperty(edit.object, edit.key);
  }
  if (Array.prototype.length > 0) Array.prototype.length = 0;
}

/** Stops a run at something that the model cannot do and that could not be seen before it began. */
export function refuse(feature: string): never {
  return machine.halt(unsupportedFeature(feature, machine.blame()));
}

/** The engine never calls these, so a program may stub them. */
const REPLACEABLE: readonly PropertyKey[] = ['random', 'stackTraceLimit'];

/** Adding one of these to a prototype would change how the engine's own objects behave. */
const RESERVED: readonly PropertyKey[] = ['prepareStackTrace', '__proto__', 'get', 'set', 'value', 'return'];

function record(object: object, key: PropertyKey): void {
  const before = getOwnPropertyDescriptor(object, key);
  const programs = journal.some((edit) => edit.object === object && edit.key === key);
  if (programs) return;
  if (key in object) noteReplacedBuiltin(key);
  const fixed = before ? !REPLACEABLE.includes(key) : RESERVED.includes(key);
  if (fixed && owners.get(object) === 'host') refuse(`Replacing the built-in member "${String(key)}"`);
  journal.push({ object, key, before });
}

const guard: ProxyHandler<object> = {
  get: (object, key) => Reflect.get(object, key),
  set(object, key, value: unknown) {
    if (key === '__proto__') refuse('Changing the prototype of a built-in');
    record(object, key);
    (object as Record<PropertyKey, unknown>)[key] = value;
    return true;
  },
  defineProperty(object, key, descriptor) {
    if (descriptor.configurable === false) refuse('Adding a permanent property to a built-in');
    record(object, key);
    return defineProperty(object, key, { ...descriptor, configurable: true });
  },
  deleteProperty(object, key) {
    record(object, key);
    return deleteProperty(object, key);
  },
  setPrototypeOf: () => refuse('Changing the prototype of a built-in'),
  preventExtensions: () => refuse('Freezing a built-in'),
};

/** Every write that a program makes to a property goes to what this returns. */
export function writable<T>(target: T): T {
  return owners.has(target as object) ? (new Proxy(target as object, guard) as T) : target;
}
