import type * as t from '@babel/types';
import { EXECUTOR_LABEL } from '../eventloop/image';
import type { SourceModule } from './parse';
import { isCall, isFunction, lastName, type FunctionNode, type Node } from './syntax-tree';

/** The variable or property that receives a value. */
export function receiverOf(module: SourceModule, value: Node): string | null {
  const { outer, parent } = module.contextOf(value);
  switch (parent.type) {
    case 'VariableDeclarator':
      return parent.init === outer ? lastName(parent.id) : null;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return parent.right === outer ? lastName(parent.left) : null;
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return parent.value === outer ? lastName(parent.key) : null;
    default:
      return null;
  }
}

/** What calls to a function are spelled with. */
export function callName(module: SourceModule, node: FunctionNode): string | null {
  if ('key' in node) return lastName(node.key);
  return ('id' in node && node.id?.name) || receiverOf(module, node);
}

function isClass(node: Node): node is t.Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

const LISTENS = /^(on|once|addListener|addEventListener|prependListener|prependOnceListener)$/;

/** What the timeline and diagnoses call a function. Only descriptions of anonymous ones have a space. */
export function functionLabel(module: SourceModule, node: FunctionNode): string {
  const name = callName(module, node);
  const { outer, parent } = module.contextOf(node);
  if (name !== null) {
    const isMember = parent.type === 'ClassBody' || module.parentOf(parent).type === 'ClassBody';
    const owner = isMember && module.closest(node, isClass)?.id?.name;
    return owner ? `${owner}.${name}` : name;
  }
  const callee = isCall(parent) && parent.callee !== outer && lastName(parent.callee);
  if (!callee) {
    const enclosing = module.closest(node, isFunction);
    const enclosingName = enclosing && callName(module, enclosing);
    return `${node.async ? 'async' : 'anonymous'} function${enclosingName ? ` in ${enclosingName}` : ''}`;
  }
  const [event] = parent.arguments;
  if (LISTENS.test(callee) && event.type === 'StringLiteral') return `'${event.value}' listener`;
  return callee === 'Promise' ? EXECUTOR_LABEL : `${callee} callback`;
}
