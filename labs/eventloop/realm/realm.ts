import { AsyncGeneratorObject } from '../language/async-generator';
import { AsyncLocalStorage, AsyncResource } from '../node/async-hooks';
import { AbortError } from '../node/errors';
import { EventEmitter } from '../node/event-emitter';
import { INSPECT, inspectPromise } from '../node/inspect';
import { BUILTIN_MODULES } from '../node/modules';
import { Immediate, Timeout } from '../node/timers';
import { ModelPromise } from '../promises/promise';
import { FUNCTION_KINDS } from './function-constructors';
import { BUFFER_CONSTRUCTORS, GLOBALS, HOST_GLOBALS, MODEL_CLASSES, WEB_CLASSES } from './globals';
import type { Patch } from './patch';
import { PATCHES } from './patches';
import { share, undoEdits } from './shared-objects';

const { defineProperty, deleteProperty, getOwnPropertyDescriptor } = Reflect;

let prepared = false;

function prepareBuiltins(): void {
  if (prepared) return;
  prepared = true;
  const hidden = { EventEmitter, Timeout, Immediate, AbortError, AsyncLocalStorage, AsyncResource };
  for (const [name, value] of Object.entries({ ...MODEL_CLASSES, ...hidden })) {
    defineProperty(value as object, 'name', { value: name });
  }
  for (const [value, { prototype }] of Object.entries(WEB_CLASSES)) {
    defineProperty(prototype, Symbol.toStringTag, { value, configurable: true });
  }
  defineProperty(ModelPromise.prototype, INSPECT, {
    value: inspectPromise,
    writable: true,
    configurable: true,
  });
  const iterators = [
    [].values(),
    new Map().values(),
    new Set().values(),
    ''[Symbol.iterator](),
    ''.matchAll(/./g),
  ];
  const prototypes = [
    ...iterators.map(Object.getPrototypeOf),
    ...FUNCTION_KINDS.map(({ prototype }) => prototype),
  ];
  share('host', [...Object.values({ ...HOST_GLOBALS, ...BUFFER_CONSTRUCTORS }), ...prototypes]);
  const patched = [...PATCHES.map(({ value }) => value), AsyncGeneratorObject];
  share('model', [...Object.values({ ...GLOBALS, ...hidden }), ...BUILTIN_MODULES.values(), ...patched]);
}

/**
 * A program shares the host's realm, since a worker cannot make another. A run is synchronous, so the
 * built-ins can be altered for it and put back before any other code sees them.
 */
export class Realm {
  private readonly patches: readonly Patch[];

  constructor(names: ReadonlySet<string>) {
    prepareBuiltins();
    this.patches = PATCHES.filter(({ needs }) => needs.every((name) => names.has(name)));
  }

  enter<T>(action: () => T): T {
    const originals = this.patches.map(({ object, key }) => getOwnPropertyDescriptor(object, key));
    this.patches.forEach(({ object, key, value }, index) => {
      defineProperty(
        object,
        key,
        originals[index] ? { value } : { value, writable: true, configurable: true },
      );
    });
    try {
      return action();
    } finally {
      undoEdits();
      this.patches.forEach(({ object, key }, index) => {
        const original = originals[index];
        if (original) defineProperty(object, key, original);
        else deleteProperty(object, key);
      });
    }
  }

  /** Takes back the program's own changes, so that it can be run again. */
  reset(): void {
    undoEdits();
  }
}
