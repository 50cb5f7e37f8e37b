import { siteMarker } from '../../eventloop/image';
import { callName, functionLabel } from '../function-names';
import { boundNames, isErased, isFunction, runsAny, type FunctionNode, type Node } from '../syntax-tree';
import { emitKey } from './classes';
import { FunctionContext, type Emitter } from './emitter';
import { ARGUMENTS, ERROR, hook, RESERVED_PREFIX } from './reserved';
import { emitBlock } from './statements';

const SCOPES = /^(Program|StaticBlock|(Block|While|DoWhile|For\w*)Statement|Class\w*Property)$/;

/** What comes before the parameters. An async function loses its `async`, and its `*` too. */
function emitHead(emitter: Emitter, node: FunctionNode): string {
  const star = node.generator && !node.async ? '*' : '';
  if (node.type === 'ArrowFunctionExpression') return '';
  if (!('key' in node)) return `function${star} ${node.id?.name ?? ''}`;
  return emitKey(emitter, node, node.kind === 'get' || node.kind === 'set' ? `${node.kind} ` : star);
}

function emitBody(emitter: Emitter, { body }: FunctionNode): string {
  if (body.type === 'BlockStatement') return emitBlock(emitter, body);
  return `${emitter.step(body)};return ${emitter.text(body)};`;
}

/**
 * Making a generator function is slow, so a lowered body is made once and kept in the enclosing block.
 * That is sound only if each run of the block makes the function at most once, with no scope in between.
 */
function reused(emitter: Emitter, node: FunctionNode, site: number, generator: string): string {
  const scope = emitter.module.closest(
    node,
    (outer): outer is Node => isFunction(outer) || SCOPES.test(outer.type),
  );
  if (scope?.type !== 'BlockStatement' && scope?.type !== 'Program') return generator;
  const variable = `${RESERVED_PREFIX}body${site}`;
  if (!emitter.blockVariables.get(scope)?.push(variable)) emitter.blockVariables.set(scope, [variable]);
  return `${variable}??=${generator}`;
}

/** A function's name may be declared twice at the top of a body, but not inside the `try` that wraps a plain one. */
function redeclaresFunction(node: FunctionNode): boolean {
  if (node.body.type !== 'BlockStatement' || ('kind' in node && node.kind === 'constructor')) return false;
  const declared = node.body.body.filter(({ type }) => type === 'FunctionDeclaration').flatMap(boundNames);
  if (declared.length === 0) return false;
  const isClash = (inner: Node): boolean =>
    inner.type === 'VariableDeclaration' &&
    inner.kind === 'var' &&
    boundNames(inner).some((name) => declared.includes(name));
  return new Set(declared).size < declared.length || runsAny(node.body, isClash);
}

export function emitFunction(emitter: Emitter, node: FunctionNode): string {
  const { module, tables, context: outer } = emitter;
  const head = emitHead(emitter, node);
  const context = (emitter.context = new FunctionContext(node, outer));
  const point = emitter.point(node);
  const params = node.params.filter((param) => !isErased(param));
  const paramText = params.map((param) => emitter.text(param)).join(',');
  const statements = emitBody(emitter, node);
  emitter.context = outer;

  const body = context.lendsArguments ? `const ${ARGUMENTS}=arguments;${statements}` : statements;
  // A plain generator runs only inside its consumer's call to `next`, so it shares that frame.
  if (node.generator && !node.async) return `${head}(${paramText}){${body}}`;

  const kind = !node.async ? 'plain' : node.generator ? 'asyncGenerator' : 'async';
  const names = { label: functionLabel(module, node), name: callName(module, node) };
  const site = tables.site({ ...names, kind, point, role: module.file.role });
  const isArrow = node.type === 'ArrowFunctionExpression';
  const assemble = (list: string, code: string): string =>
    `${head}(${siteMarker(site)}${list})${isArrow ? '=>' : ''}{${code}}`;
  if (kind === 'plain' && !emitter.recursion.functions.has(node) && !redeclaresFunction(node)) {
    const framed = `try{${body}}catch(${ERROR}){throw ${hook('caught', ERROR)}}finally{${hook('leave')}}`;
    return assemble(paramText, `${hook('enter', site)};${framed}`);
  }

  // The parameters move to the generator, and stand-ins keep the function's `length`.
  const optional = params.findIndex(({ type }) => type === 'AssignmentPattern' || type === 'RestElement');
  const standIns = params
    .slice(0, optional < 0 ? undefined : optional)
    .map((_, index) => `${RESERVED_PREFIX}${index}`);
  const list = (isArrow && optional >= 0 ? [...standIns, `...${RESERVED_PREFIX}rest`] : standIns).join(',');
  const home = hook('home', `(${RESERVED_PREFIX}key)=>super[${RESERVED_PREFIX}key]`);
  const generator = context.usesSuper
    ? `({__proto__:${home},*body(${paramText}){${body}}}).body`
    : reused(emitter, node, site, hook('body', `function*(${paramText}){${body}}`));
  return assemble(
    list,
    `return ${hook(kind, site, context.usesThis ? 'this' : 'void 0', isArrow ? `[${list}]` : 'arguments', generator)}`,
  );
}
