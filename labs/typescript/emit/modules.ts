import { hooks } from '../../eventloop/hooks';
import type { ModuleImage } from '../../eventloop/image';
import { isLive, type LinkedModule } from '../linking';
import { Emitter } from './emitter';
import { HOOKS, RESERVED_PREFIX } from './reserved';
import { emitBlock } from './statements';
import type { Tables } from './tables';
import { dependencyName, isBoundGlobal, readImport } from './variables';

const PUBLISH = `${RESERVED_PREFIX}publish`;

function emitPrologue(linked: LinkedModule): string {
  const copied = [...linked.imports].filter(([, binding]) => !isLive(binding));
  const imports = copied.map(([local, binding]) => `const ${local}=${readImport(linked, binding)};`);
  const exports = [...linked.exports].map(([name, exported]) => {
    const origin = typeof exported === 'string' ? (linked.imports.get(exported) ?? exported) : exported;
    // A computed key is slow, and only this one needs to be.
    const key = name === '__proto__' ? `['${name}']` : JSON.stringify(name);
    return `${key}:()=>${typeof origin === 'string' ? origin : readImport(linked, origin)}`;
  });
  return `${imports.join('')}${PUBLISH}({${exports.join(',')}});`;
}

/**
 * Binds the built-ins that a module names. Any other name that the host has is hidden as well, so that
 * even a variable wrongly taken for a local one could not reach it.
 */
function emitGlobals(linked: LinkedModule, dynamicGlobals: boolean): string {
  const bound = new Set(
    [...linked.scopes.free].map(({ name }) => name).filter((name) => isBoundGlobal(name, dynamicGlobals)),
  );
  const names = new Set(
    linked.module.nodes.filter((node) => node.type === 'Identifier').map(({ name }) => name),
  );
  const hidden = [...names].filter((name) => name in globalThis && !bound.has(name));
  return `const {${[...bound].join(',')}}=${HOOKS}.builtins;${hidden.map((name) => `var ${name};`).join('')}`;
}

/** Throws a SyntaxError if the host's JavaScript engine is too old for something in the module. */
export function emitModule(
  linked: LinkedModule,
  order: readonly LinkedModule[],
  tables: Tables,
  dynamicGlobals: boolean,
): ModuleImage {
  const { program, file } = linked.module;
  const emitter = new Emitter(linked, tables, dynamicGlobals);
  const point = emitter.point(program.body[0] ?? program);
  const site = tables.site({
    label: `top level of ${file.name}`,
    name: null,
    kind: 'module',
    point,
    role: file.role,
  });
  const code = emitBlock(emitter, program, emitPrologue(linked));
  const params = [PUBLISH, ...linked.dependencies.map((_, index) => dependencyName(index))];
  const factory = `${emitGlobals(linked, dynamicGlobals)}return function*(${params.join(',')}){'use strict';${code}\n}`;
  const instantiate = new Function(HOOKS, factory) as (given: typeof hooks) => ModuleImage['body'];
  return {
    site,
    requests: linked.dependencies.map((dependency) =>
      typeof dependency === 'string' ? dependency : order.indexOf(dependency),
    ),
    awaits: emitter.context.awaits,
    body: instantiate(hooks),
  };
}
