import type { BoundExpression } from '../binding/bound-expressions';
import type { BoundFunction, BoundStatement } from '../binding/bound-statements';

export type BoundNode = BoundExpression | BoundStatement;

const NONE: readonly never[] = [];

/** The nodes directly within a node, the bodies of lambdas and local functions included. */
export function childrenOf(node: BoundNode): readonly BoundNode[] {
  const parts = partsOf(node);
  return parts.includes(null) ? parts.filter((part) => part !== null) : (parts as readonly BoundNode[]);
}

export function nestedFunctions(node: BoundNode): readonly BoundFunction[] {
  return node.kind === 'lambda' ? [node.function] : node.kind === 'block' ? node.functions : NONE;
}

export function someNode(node: BoundNode, test: (node: BoundNode) => boolean): boolean {
  if (test(node)) return true;
  for (const part of partsOf(node)) if (part && someNode(part, test)) return true;
  return false;
}

export function forEachNode(node: BoundNode, visit: (node: BoundNode) => void): void {
  visit(node);
  for (const part of partsOf(node)) if (part) forEachNode(part, visit);
}

function partsOf(node: BoundNode): readonly (BoundNode | null)[] {
  switch (node.kind) {
    case 'constant':
    case 'default':
    case 'variable':
    case 'this':
    case 'discard':
    case 'typeOf':
    case 'break':
    case 'continue':
    case 'goto':
    case 'label':
      return NONE;
    case 'field':
    case 'methodDelegate':
      return [node.receiver];
    case 'property':
    case 'call':
      return [node.receiver, ...node.args];
    case 'arrayElement':
      return [node.array, ...node.indices];
    case 'tupleElement':
      return [node.tuple];
    case 'assignment':
      return [node.target, node.value];
    case 'reference':
      return [node.target];
    case 'new':
      return node.args;
    case 'newArray':
      return [...node.lengths, ...(node.elements ?? [])];
    case 'newTuple':
      return node.elements;
    case 'clone':
    case 'conversion':
    case 'unary':
    case 'isNull':
    case 'isType':
    case 'await':
      return [node.operand];
    case 'lambda':
      return [node.function.body];
    case 'binary':
      return [node.left, node.right];
    case 'text':
      return node.parts.map((part) => (typeof part === 'string' ? null : part.value));
    case 'conditional':
    case 'if':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'nullBranch':
      return [node.operand, node.whenNotNull, node.whenNull];
    case 'sequence':
      return [...node.effects, node.value];
    case 'throw':
      return [node.exception];
    case 'error':
      return node.children;
    case 'block':
      return [...node.statements, ...node.functions.map(({ body }) => body)];
    case 'expression':
      return [node.expression];
    case 'loop':
      return [node.condition, node.body, ...node.steps];
    case 'switch':
      return [...node.cases.map(({ condition }) => condition), ...node.sections.map(({ body }) => body)];
    case 'return':
    case 'yield':
      return [node.value];
    case 'try':
      return [node.body, ...node.catches.flatMap(({ filter, body }) => [filter, body]), node.finally];
    case 'lock':
      return [node.gate, node.body];
  }
}
