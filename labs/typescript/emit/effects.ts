import { isCall, isMember, lastName, runsAny, unwrap, type Node } from '../syntax-tree';

/** Built-in methods that change something. The program's own functions report their changes themselves. */
const MUTATORS =
  /^(push|unshift|splice|sort|reverse|fill|copyWithin|set\w*|add|delete\w*|clear|next|return|throw|exec|test|assign|define\w+|call|apply|append|resize|abort|off|remove\w+)$/;

/** Whether running a node may change state that a loop's test could depend on. */
export function mayChangeState(root: Node): boolean {
  return runsAny(root, (node) => {
    if (isCall(node)) {
      const callee = unwrap(node.callee);
      return isMember(callee) && (callee.computed || MUTATORS.test(lastName(callee) ?? ''));
    }
    if (node.type === 'UnaryExpression') return node.operator === 'delete';
    return (
      node.type === 'AssignmentExpression' ||
      node.type === 'UpdateExpression' ||
      node.type === 'YieldExpression'
    );
  });
}

/** `pop` and `shift` change a list only when they return something, which is known only as they run. */
export function takesFromList(node: Node): boolean {
  return isCall(node) && isMember(unwrap(node.callee)) && /^(pop|shift)$/.test(lastName(node.callee) ?? '');
}

const CLOCK_READS = /^(now|Date|getTime|hrtime|bigint|uptime)$/;

/** Whether a loop's body reads the clock and calls nothing else, as one kind of busy-wait does. */
export function onlyReadsClock(body: Node): boolean {
  const reads = (node: Node): boolean => isCall(node) && CLOCK_READS.test(lastName(node.callee) ?? '');
  return runsAny(body, reads) && !runsAny(body, (node) => isCall(node) && !reads(node));
}
