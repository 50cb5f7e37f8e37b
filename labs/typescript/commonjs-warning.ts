import type { Diagnostic } from '../core/source';
import type { SourceModule } from './parse';
import { isFunction, isMember, lastName, type Node } from './syntax-tree';

const MESSAGE =
  'This runs as an ES module, where the first microtasks go before the first `process.nextTick` callbacks. ' +
  'Outside a package of type "module", Node would run it as CommonJS, in the other order. Name it .mjs to be sure.';

/** Node takes a .js file with no module syntax for CommonJS, which is how most puzzles about nextTick were written. */
export function commonJsWarnings(module: SourceModule): Diagnostic[] {
  const isModuleSyntax = (node: Node): boolean =>
    /^(Import|Export)\w*Declaration$/.test(node.type) ||
    ((node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)) &&
      !module.closest(node, isFunction));
  if (!/\.js$/i.test(module.file.name) || module.nodes.some(isModuleSyntax)) return [];
  const use = module.nodes.find((node) => isMember(node) && lastName(node) === 'nextTick');
  return use ? [module.report(use, 'warning', MESSAGE)] : [];
}
