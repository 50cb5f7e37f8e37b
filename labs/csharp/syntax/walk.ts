import type {
  CompilationUnit,
  Designation,
  Expression,
  Initializer,
  KeywordConstraint,
  MemberDeclaration,
  NamespaceDeclaration,
  Pattern,
  QueryBody,
  QueryClause,
  Statement,
  TypeSyntax,
  VariableDeclaration,
} from './tree';

/** Every node that has a `kind`. Arguments, parameters and the like are parts of the node that holds them. */
export type SyntaxNode =
  | CompilationUnit
  | NamespaceDeclaration
  | MemberDeclaration
  | KeywordConstraint
  | Statement
  | VariableDeclaration
  | Expression
  | Initializer
  | Initializer['entries'][number]
  | QueryClause
  | QueryBody['result']
  | Pattern
  | Designation
  | TypeSyntax;

/** The nodes directly under this one, in no particular order. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  collect(node, children);
  return children;
}

function collect(holder: object, children: SyntaxNode[]): void {
  if (Array.isArray(holder)) for (const item of holder as unknown[]) add(item, children);
  else for (const key in holder) add((holder as Record<string, unknown>)[key], children);
}

function add(part: unknown, children: SyntaxNode[]): void {
  if (typeof part !== 'object' || part === null) return;
  if ('kind' in part) children.push(part as SyntaxNode);
  else collect(part, children);
}

/** Visits each node, parents first, without recursion. */
export function walk(root: SyntaxNode, visit: (node: SyntaxNode) => void): void {
  let level = [root];
  while (level.length > 0) {
    const below: SyntaxNode[] = [];
    for (const node of level) {
      visit(node);
      collect(node, below);
    }
    level = below;
  }
}
