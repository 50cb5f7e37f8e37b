import { describeLimit, LIMITS } from '../core/limits';
import type { Compilation, Compiler } from '../core/program';
import type { Diagnostic } from '../core/source';
import { GLOBAL_OBJECT_NAMES } from '../eventloop/realm/globals';
import { createProgram } from '../eventloop/run';
import { commonJsWarnings } from './commonjs-warning';
import { emitModule } from './emit/modules';
import { Tables } from './emit/tables';
import { Linker, type LinkedModule } from './linking';
import { parseModule, SourceModule } from './parse';
import { Refusals } from './refusals';
import { isCall, isFunction, isMember, lastName, type Node } from './syntax-tree';

/** The entry point is the scenario if there is one, and otherwise the learner's file. */
export const compileTypeScript: Compiler = (files) => {
  if (files.reduce((size, { text }) => size + text.length, 0) > LIMITS.sourceSize.most) {
    return refusedWhole('limit', `The program goes past ${describeLimit('sourceSize')}.`, 'sourceSize');
  }
  const parsed = files.map(parseModule);
  const modules = parsed.filter((result) => result instanceof SourceModule);
  if (modules.length < parsed.length) {
    return {
      program: null,
      diagnostics: parsed.filter((result): result is Diagnostic => !(result instanceof SourceModule)),
    };
  }
  const entry =
    modules.find(({ file }) => file.role === 'scenario') ??
    modules.find(({ file }) => file.role === 'learner');
  if (!entry) return refusedWhole('error', 'There is no file to run.');

  const linker = new Linker(modules);
  linker.link(entry);
  const assigned = new Set(
    modules.flatMap((module) =>
      namesIn(module.nodes.filter((node) => isMember(node) && module.isWritten(node))),
    ),
  );
  const diagnostics = [
    ...linker.diagnostics,
    ...linker.linked.flatMap((linked) => new Refusals(linked, assigned).diagnostics),
  ];
  return diagnostics.length > 0 ? { program: null, diagnostics } : emit(linker.linked);
};

function emit(order: readonly LinkedModule[]): Compilation {
  const tables = new Tables();
  const dynamicGlobals = order.some(({ module, scopes }) =>
    [...scopes.free].some((node) => GLOBAL_OBJECT_NAMES.includes(node.name) || module.isWritten(node)),
  );
  try {
    const modules = order.map((linked) => emitModule(linked, order, tables, dynamicGlobals));
    const names = new Set(order.flatMap(({ module }) => namesUsed(module)));
    return {
      program: createProgram({ modules, points: tables.points, sites: tables.sites, names }),
      diagnostics: order.flatMap(({ module }) => commonJsWarnings(module)),
    };
  } catch (error) {
    if (error instanceof RangeError)
      return refusedWhole('limit', `The program goes past ${describeLimit('nesting')}.`, 'nesting');
    if (!(error instanceof SyntaxError)) throw error;
    return refusedWhole(
      'unsupported',
      `The JavaScript engine here cannot run this program: ${error.message}`,
    );
  }
}

function namesIn(nodes: readonly Node[]): string[] {
  return nodes.map(lastName).filter((name) => name !== null);
}

/** Whether an iterator may have its helper methods called. Most are spread or looped over on the spot. */
function keepsIterator(module: SourceModule, node: Node): boolean {
  if (isFunction(node)) return !!node.generator && !node.async;
  if (!isCall(node) || !isMember(node.callee) || lastName(node.callee.object) === 'Object') return false;
  const { parent } = module.contextOf(node);
  const usedUp =
    parent.type === 'SpreadElement' || parent.type === 'ForOfStatement' || lastName(parent) === 'next';
  return !usedUp && /^(values|keys|entries|matchAll)$/.test(lastName(node.callee) ?? '');
}

function mayBacktrack(node: Node): boolean {
  return node.type === 'RegExpLiteral' && /[*+{]/.test(node.pattern);
}

function namesUsed(module: SourceModule): string[] {
  const implied = [
    ...(module.nodes.some((node) => keepsIterator(module, node)) ? ['Iterator'] : []),
    ...(module.nodes.some(mayBacktrack) ? ['RegExp'] : []),
  ];
  return [...namesIn(module.nodes), ...implied];
}

function refusedWhole(
  severity: Diagnostic['severity'],
  message: string,
  code: string | null = null,
): Compilation {
  return { program: null, diagnostics: [{ severity, code, message, range: null }] };
}
