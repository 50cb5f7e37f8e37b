import { arrayFromAsync } from '../language/async-iteration';
import { ASYNC_DISPOSE, DISPOSE } from '../language/resources';
import { random } from '../node/random';
import { asyncPrototypeOf, FUNCTION_KINDS } from './function-constructors';
import { LIMITED_BUILTINS } from './limited-builtins';
import { inModelLocale, ModelDateTimeFormat } from './locale';
import { type Patch, wrap } from './patch';
import { escapePattern, groupIntoMap, groupIntoObject, setMethods } from './polyfills/collections';
import { iteratorHelpers, IteratorPrototype } from './polyfills/iterators';
import { refuse, writable } from './shared-objects';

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

export const PATCHES: readonly Patch[] = [
  ...FUNCTION_KINDS.map(({ prototype, standIn }) => ({
    object: prototype,
    key: 'constructor',
    value: standIn,
    needs: [],
  })),
  wrap(Object, 'getPrototypeOf', (original, _, [value]) => asyncPrototypeOf(value) ?? original(value)),
  {
    ...wrap(Object.prototype, 'toString', (original, value) =>
      original.call(asyncPrototypeOf(value) ?? value),
    ),
    needs: ['toString', 'call'],
  },
  wrap(Number.prototype, 'toLocaleString', inModelLocale),
  { object: Intl, key: 'DateTimeFormat', value: ModelDateTimeFormat, needs: ['DateTimeFormat'] },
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

  ...LIMITED_BUILTINS,

  ...missing(IteratorPrototype, iteratorHelpers, 'Iterator'),
  ...missing(Set.prototype, setMethods),
  ...missing(Object, { groupBy: groupIntoObject }),
  ...missing(Map, { groupBy: groupIntoMap }),
  ...missing(RegExp, { escape: escapePattern }),
  ...missing(Error, { isError: (value: unknown) => value instanceof Error }),
  ...missing(Symbol, { dispose: DISPOSE, asyncDispose: ASYNC_DISPOSE }),
];
