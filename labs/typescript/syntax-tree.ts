import type * as t from '@babel/types';

export type Node = t.Node;

export type FunctionNode = t.Function;
export type CallNode = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

/** Several passes walk the tree, up and down, so each node keeps its place in it. */
const PLACE = Symbol('place');

interface Place {
  parent: Node | null;
  /** In source order, types included. */
  readonly allChildren: readonly Node[];
  /** Those that are left once types are stripped. */
  readonly children: readonly Node[];
}

const NO_NODES: readonly Node[] = [];

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

export function startOf(node: Node): number {
  return node.start ?? 0;
}

export function endOf(node: Node): number {
  return node.end ?? 0;
}

function findChildren(node: Node): readonly Node[] {
  if (node.type === 'ObjectProperty' && node.shorthand) return [node.value];
  const found: Node[] = [];
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== 'object' || key === 'directives' || key === 'interpreter') continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) found.push(value);
    } else {
      for (const item of value) if (isNode(item)) found.push(item);
    }
  }
  if (found.length === 0) return NO_NODES;
  const inOrder = found.every((child, index) => index === 0 || startOf(found[index - 1]) <= startOf(child));
  // A copy has no spare capacity, and these lists last as long as the tree.
  return inOrder ? found.slice() : found.sort((a, b) => startOf(a) - startOf(b));
}

export function placeOf(node: Node & { [PLACE]?: Place }): Place {
  const known = node[PLACE];
  if (known) return known;
  const all = findChildren(node);
  const children = all.some(isErased) ? all.filter((child) => !isErased(child)) : all;
  return (node[PLACE] = { parent: null, allChildren: all, children });
}

export function allChildren(node: Node): readonly Node[] {
  return placeOf(node).allChildren;
}

export function childrenOf(node: Node): readonly Node[] {
  return placeOf(node).children;
}

/** Whether Node's type stripping removes it whole. */
export function isErased(node: Node): boolean {
  if ('declare' in node && node.declare) return true;
  switch (node.type) {
    case 'Identifier':
      return node.name === 'this';
    case 'ImportDeclaration':
    case 'ImportSpecifier':
    case 'TSImportEqualsDeclaration':
      return node.importKind === 'type';
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.exportKind === 'type' || (!!node.declaration && isErased(node.declaration));
    case 'ExportAllDeclaration':
    case 'ExportSpecifier':
      return node.exportKind === 'type';
    case 'ClassProperty':
    case 'ClassAccessorProperty':
      return !!node.abstract;
    case 'TSModuleDeclaration':
      return allChildren(node).slice(1).every(isErased);
    case 'TSModuleBlock':
      return node.body.every(isErased);
    case 'TSEnumDeclaration':
    case 'TSExportAssignment':
    case 'TSParameterProperty':
    case 'TSTypeAssertion':
      return false;
    default:
      return node.type.startsWith('TS') && !isWrapper(node);
  }
}

type Wrapper =
  | t.ParenthesizedExpression
  | t.TSAsExpression
  | t.TSSatisfiesExpression
  | t.TSNonNullExpression
  | t.TSInstantiationExpression;

const WRAPPERS = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSInstantiationExpression',
]);

/** Brackets or a type around an expression, which make no difference to it. */
export function isWrapper(node: Node): node is Wrapper {
  return WRAPPERS.has(node.type);
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

const FUNCTIONS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

export function isFunction(node: Node): node is FunctionNode {
  return FUNCTIONS.has(node.type);
}

export function isCall(node: Node): node is CallNode {
  return (
    node.type === 'CallExpression' || node.type === 'OptionalCallExpression' || node.type === 'NewExpression'
  );
}

export function isMember(node: Node): node is t.MemberExpression | t.OptionalMemberExpression {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
}

/** Whether `test` holds for a node that runs as part of `root`, and not in a function inside it. */
export function runsAny(root: Node, test: (node: Node) => boolean): boolean {
  return !isFunction(root) && (test(root) || childrenOf(root).some((child) => runsAny(child, test)));
}

/** `x` for `x`, `a.x`, `this.#x` and the key `'x'`. */
export function lastName(node: Node): string | null {
  const inner = unwrap(node);
  if (isMember(inner)) return inner.computed ? null : lastName(inner.property);
  if (inner.type === 'PrivateName') return `#${inner.id.name}`;
  if (inner.type === 'StringLiteral') return inner.value;
  return inner.type === 'Identifier' ? inner.name : null;
}

export function boundNames(pattern: Node): string[] {
  switch (pattern.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectProperty':
      return boundNames(pattern.value);
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return pattern.id ? boundNames(pattern.id) : [];
    case 'VariableDeclaration':
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
      return childrenOf(pattern).flatMap(boundNames);
    default:
      return [];
  }
}
