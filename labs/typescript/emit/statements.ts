import type * as t from '@babel/types';
import { boundNames, isErased, type Node } from '../syntax-tree';
import type { Emitter } from './emitter';
import { awaiting } from './expressions';
import { emitLoop, isLoop } from './loops';
import { DEFAULT_EXPORT, ERROR, hook, RESERVED_PREFIX } from './reserved';

const RESOURCES = `${RESERVED_PREFIX}resources`;
const LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase']);

export function isStatement(node: Node, parent: Node): boolean {
  if (node.type === 'BlockStatement' || !/(Statement|Declaration)$/.test(node.type)) return false;
  return !(('init' in parent && parent.init === node) || ('left' in parent && parent.left === node));
}

export function emitStatement(emitter: Emitter, node: Node): string {
  const text = emitStepped(emitter, node, '');
  return LISTS.has(emitter.module.parentOf(node).type) ? `${text};` : `{${text}}`;
}

/** `labels` must end up right before the statement itself, after any hook. */
function emitStepped(emitter: Emitter, node: Node, labels: string): string {
  if (isLoop(node)) return emitLoop(emitter, node, labels);
  switch (node.type) {
    case 'LabeledStatement':
      return emitStepped(emitter, node.body, `${labels}${node.label.name}:`);
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
    case 'EmptyStatement':
    case 'DebuggerStatement':
      return '';
    case 'ExportNamedDeclaration':
      return node.declaration ? emitStepped(emitter, node.declaration, '') : '';
    case 'ExportDefaultDeclaration': {
      const { declaration } = node;
      if (declaration.type.endsWith('Declaration') && boundNames(declaration).length > 0)
        return emitStepped(emitter, declaration, '');
      return `${emitter.step(node)};const ${DEFAULT_EXPORT}={default:${emitter.bare(declaration)}}.default`;
    }
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'BlockStatement':
    case 'TryStatement':
      emitter.context.standing = null;
      return labels + emitter.bare(node);
    case 'IfStatement':
      return `${emitter.step(node, node.test)};${labels}${emitter.bare(node)}`;
    case 'SwitchStatement':
      return `${emitter.step(node, node.discriminant)};${labels}${emitter.bare(node)}`;
    default:
      return `${emitter.step(node)};${labels}${emitter.bare(node)}`;
  }
}

function isUsing(node: Node | null | undefined): node is t.VariableDeclaration {
  return node?.type === 'VariableDeclaration' && node.kind.endsWith('using');
}

/** Disposes, when `code` ends, of whatever the `using` declarations among `statements` acquired in it. */
export function withResources(
  emitter: Emitter,
  statements: readonly (Node | null | undefined)[],
  code: string,
): string {
  const declarations = statements.filter(isUsing);
  if (declarations.length === 0) return code;
  const awaits = declarations.some(({ kind }) => kind === 'await using');
  emitter.context.awaits ||= awaits;
  const dispose = awaits ? `yield* ${RESOURCES}.disposeAsync()` : `${RESOURCES}.dispose()`;
  return `const ${RESOURCES}=new ${hook('Resources')};try{${code}}catch(${ERROR}){${RESOURCES}.fail(${ERROR})}finally{${dispose}}`;
}

export function emitBlock(
  emitter: Emitter,
  block: t.Program | t.BlockStatement | t.StaticBlock,
  prologue = '',
): string {
  const kept = block.body.filter((statement) => !isErased(statement));
  const code = kept.map((statement) => emitter.text(statement)).join('\n');
  const variables = emitter.blockVariables.get(block);
  return withResources(emitter, kept, `${variables ? `let ${variables.join(',')};` : ''}${prologue}${code}`);
}

/** Declares one variable of `declaration`, with the value given. */
export function emitBinding(
  emitter: Emitter,
  declaration: t.VariableDeclaration,
  id: Node,
  value: string,
): string {
  if (!declaration.kind.endsWith('using')) return `${declaration.kind} ${emitter.text(id)}=${value}`;
  return `const ${emitter.text(id)}=${RESOURCES}.use(${value},${declaration.kind === 'await using'})`;
}

export function emitDeclaration(emitter: Emitter, node: t.VariableDeclaration): string {
  if (!isUsing(node)) return emitter.splice(node);
  return node.declarations
    .map(({ id, init }) => emitBinding(emitter, node, id, emitter.text(init as Node)))
    .join(';');
}

export function emitReturn(emitter: Emitter, node: t.ReturnStatement): string {
  if (!node.argument) return 'return';
  const owner = emitter.context.node;
  const value = `(${emitter.text(node.argument)})`;
  return `return ${owner?.async && owner.generator ? awaiting(emitter, value, node) : value}`;
}

export function emitCatch(emitter: Emitter, { param, body }: t.CatchClause): string {
  const name = param?.type === 'Identifier' ? param.name : ERROR;
  const destructure = param && name === ERROR ? `let ${emitter.text(param)}=${ERROR};` : '';
  return `catch(${name}){${hook('caught', name)};${destructure}${emitter.text(body)}}`;
}
