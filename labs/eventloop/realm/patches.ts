import { machine } from '../kernel/current';
import type { Callback } from '../kernel/values';
import { arrayFromAsync } from '../language/async-iteration';
import { ASYNC_DISPOSE, DISPOSE } from '../language/resources';
import { lengthOf, meter } from './allocation';
import { FUNCTION_KINDS } from './function-constructors';
import { escapePattern, groupIntoMap, groupIntoObject, setMethods } from './polyfills/collections';
import { iteratorHelpers, IteratorPrototype } from './polyfills/iterators';
import { refuse, writable } from './shared-objects';

/** A member of one of the host's built-ins that is different while a program runs. */
export interface Patch {
  readonly object: object;
  readonly key: PropertyKey;
  readonly value: unknown;
  /** It is skipped unless the source has every one of these names, which keeps a run's set-up small. */
  readonly needs: readonly string[];
}

function wrap(
  object: object,
  key: string,
  around: (original: Callback, receiver: unknown, args: unknown[]) => unknown,
): Patch {
  const original: Callback = Reflect.get(object, key);
  const value = new Proxy(original, { apply: around });
  return { object, key, value, needs: [key] };
}

function metered(
  object: object,
  key: string,
  bytesEach: number,
  count: (receiver: unknown, args: unknown[]) => unknown,
): Patch {
  return wrap(object, key, (original, receiver, args) => {
    meter(count(receiver, args), bytesEach);
    return Reflect.apply(original, receiver, args);
  });
}

/** A function that changes its first argument, which may be a built-in. */
function guarded(object: object, key: string): Patch {
  return wrap(object, key, (original, receiver, [target, ...rest]) => {
    const guard = writable(target);
    const result = Reflect.apply(original, receiver, [guard, ...rest]);
    return result === guard ? target : result;
  });
}

function missing(object: object, members: object, ...needs: string[]): Patch[] {
  return Object.entries(members)
    .filter(([key]) => !(key in object))
    .map(([key, value]) => ({ object, key, value, needs: [key, ...needs] }));
}

function random(): number {
  machine.spins.noteChange();
  return machine.chooser.draw(2 ** 32) / 2 ** 32;
}

export const PATCHES: readonly Patch[] = [
  ...FUNCTION_KINDS.map(({ prototype, standIn }) => ({
    object: prototype,
    key: 'constructor',
    value: standIn,
    needs: [],
  })),
  { object: Math, key: 'random', value: random, needs: [] },
  // The host's stack would show the engine and differ between hosts; the model writes an error's stack itself.
  { object: Error, key: 'stackTraceLimit', value: 0, needs: [] },
  { object: Array, key: 'fromAsync', value: arrayFromAsync, needs: ['fromAsync'] },

  ...[
    'assign',
    'defineProperty',
    'defineProperties',
    'freeze',
    'seal',
    'preventExtensions',
    'setPrototypeOf',
  ].map((key) => guarded(Object, key)),
  ...['set', 'defineProperty', 'deleteProperty', 'preventExtensions', 'setPrototypeOf'].map((key) => ({
    ...guarded(Reflect, key),
    needs: ['Reflect'],
  })),
  ...['__defineGetter__', '__defineSetter__'].map((key) => wrap(Object.prototype, key, () => refuse(key))),

  metered(
    Array,
    'from',
    8,
    (_, [source]) => lengthOf(source) || (source as { length?: unknown } | null)?.length,
  ),
  metered(Array.prototype, 'fill', 8, lengthOf),
  metered(Array.prototype, 'keys', 8, lengthOf),
  metered(Array.prototype, 'join', 2, (array, [separator]) => lengthOf(array) * (lengthOf(separator) + 1)),
  metered(Array.prototype, 'concat', 8, (array, args) =>
    args.reduce((sum: number, more) => sum + lengthOf(more), lengthOf(array)),
  ),
  metered(String.prototype, 'repeat', 2, (text, [times]) => lengthOf(text) * Number(times)),
  metered(String.prototype, 'padStart', 2, (_, [length]) => length),
  metered(String.prototype, 'padEnd', 2, (_, [length]) => length),
  metered(String.prototype, 'split', 8, lengthOf),

  ...missing(IteratorPrototype, iteratorHelpers, 'Iterator'),
  ...missing(Set.prototype, setMethods),
  ...missing(Object, { groupBy: groupIntoObject }),
  ...missing(Map, { groupBy: groupIntoMap }),
  ...missing(RegExp, { escape: escapePattern }),
  ...missing(Error, { isError: (value: unknown) => value instanceof Error }),
  ...missing(Symbol, { dispose: DISPOSE, asyncDispose: ASYNC_DISPOSE }),
];
