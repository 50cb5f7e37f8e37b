import type * as t from '@babel/types';
import { GLOBAL_OBJECT_NAMES, GLOBALS } from '../../eventloop/realm/globals';
import { isLive, type ImportedBinding, type LinkedModule } from '../linking';
import type { Emitter } from './emitter';
import { ARGUMENTS, hook, HOOKS, RESERVED_PREFIX } from './reserved';

const CONSTANTS = ['undefined', 'NaN', 'Infinity'];

/** Whether a free variable is bound once, around the whole program, and needs no rewriting. */
export function isBoundGlobal(name: string, dynamicGlobals: boolean): boolean {
  return CONSTANTS.includes(name) || (!dynamicGlobals && Object.hasOwn(GLOBALS, name));
}

export function dependencyName(index: number): string {
  return `${RESERVED_PREFIX}import${index}`;
}

export function readImport(linked: LinkedModule, { from, name }: ImportedBinding): string {
  const exports = dependencyName(linked.dependencies.indexOf(from));
  return name === null ? hook('namespace', exports) : `(${exports}[${JSON.stringify(name)}]())`;
}

/** An identifier, less its type. No free variable is left to reach the host's global scope. */
export function emitVariable(emitter: Emitter, node: t.Identifier): string {
  const { linked, module, context } = emitter;
  const { name } = node;
  if (linked.scopes.free.has(node)) {
    if (isBoundGlobal(name, emitter.dynamicGlobals)) return name;
    if (GLOBAL_OBJECT_NAMES.includes(name)) return `(${hook('globalObject')})`;
    const { parent } = module.contextOf(node);
    const isProbe = parent.type === 'UnaryExpression' && parent.operator === 'typeof';
    return isProbe ? `${hook('globalObject')}.${name}` : `${HOOKS}.scope.${name}`;
  }
  const imported = linked.scopes.topLevel.has(node) ? linked.imports.get(name) : undefined;
  if (imported && isLive(imported)) return readImport(linked, imported);
  const parent = module.parentOf(node);
  const isKey =
    ('key' in parent && parent.key === node) || ('property' in parent && parent.property === node);
  if (name !== 'arguments' || isKey || context.node?.type !== 'ArrowFunctionExpression') return name;
  // An async arrow's body becomes a function, which would have `arguments` of its own.
  for (const outer of context.sharingThis())
    outer.lendsArguments = outer.node?.type !== 'ArrowFunctionExpression';
  return ARGUMENTS;
}
