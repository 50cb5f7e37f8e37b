import { checkNesting } from './problems';
import { childrenOf, type SyntaxNode } from './walk';

/** How many links lie between a node and its child; none if the child is nested in it. */
function linksTo(child: SyntaxNode, parent: SyntaxNode): number {
  if (parent.kind === 'binary') return child === parent.left && child.kind === 'binary' ? 1 : 0;
  if (parent.kind === 'if') return child === parent.else && child.kind === 'if' ? 1 : 0;
  return parent.kind === 'switchExpression' ? parent.arms.length : 0;
}

/**
 * The parser builds `a + b + c` and `a.b.c` in loops, so its own depth does not bound the tree's.
 * A link of a chain costs later passes little stack, so chains have a longer limit of their own.
 */
export function checkDepth(node: SyntaxNode, depth = 0, links = 0): void {
  checkNesting(depth, node);
  checkNesting(links, node, 'chain');
  for (const child of childrenOf(node)) {
    const added = linksTo(child, node);
    checkDepth(child, added > 0 ? depth : depth + 1, links + added);
  }
}
