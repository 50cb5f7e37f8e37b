import { callName } from './function-names';
import type { SourceModule } from './parse';
import { isCall, isFunction, isMember, lastName, unwrap, type FunctionNode, type Node } from './syntax-tree';

/** `items.push()` inside a method named `push` is no recursion. */
const BUILTIN_METHODS =
  /^(push|pop|shift|unshift|get|set|has|add|delete|clear|keys|values|entries|forEach|map|filter|then|catch|finally|resolve|reject|emit|on|off|log|abort|next)$/;

function calledName(node: Node): string | null {
  if (!isCall(node) || node.type === 'NewExpression') return null;
  const callee = unwrap(node.callee);
  const name = lastName(callee);
  return name && isMember(callee) && callee.object.type !== 'ThisExpression' && BUILTIN_METHODS.test(name)
    ? null
    : name;
}

function canBeLowered(node: FunctionNode): boolean {
  return !node.generator && (!('kind' in node) || node.kind === 'method');
}

/**
 * The host's stack is too small for deep recursion, and its size differs between hosts. So calls that may
 * recurse go through the model's trampoline. They are found by name: a wrong guess only costs a little speed.
 */
export class Recursion {
  /** The name that each such call uses. */
  readonly calls = new Map<Node, string>();
  readonly functions = new Set<Node>();

  constructor(module: SourceModule) {
    const calls: { call: Node; owner: FunctionNode; from: string; to: string }[] = [];
    const graph = new Map<string, string[]>();
    const usesNewTarget = module.nodes.some(({ type }) => type === 'MetaProperty');
    for (const call of module.nodes) {
      const to = calledName(call);
      const owner = to === null ? null : bodyOwner(module, call);
      const from = owner && canBeLowered(owner) && callName(module, owner);
      if (!to || !owner || !from || usesNewTarget) continue;
      calls.push({ call, owner, from, to });
      if (!graph.get(from)?.push(to)) graph.set(from, [to]);
    }
    const component = stronglyConnected(graph);
    for (const { call, owner, from, to } of calls) {
      if (component.get(from) !== component.get(to)) continue;
      this.calls.set(call, to);
      this.functions.add(owner);
    }
  }
}

/** The function in whose body a node runs, if it is not in a parameter list or a class's field. */
function bodyOwner(module: SourceModule, node: Node): FunctionNode | null {
  for (let child = node; child !== module.program; child = module.parentOf(child)) {
    const parent = module.parentOf(child);
    if (parent.type === 'ClassBody') return null;
    if (isFunction(parent)) return parent.body === child ? parent : null;
  }
  return null;
}

function postOrder(start: string, edges: ReadonlyMap<string, string[]>, seen: Set<string>): string[] {
  const order: string[] = [];
  const work = [{ name: start, leaving: false }];
  for (let next = work.pop(); next; next = work.pop()) {
    if (next.leaving) order.push(next.name);
    if (seen.has(next.name)) continue;
    seen.add(next.name);
    work.push({ name: next.name, leaving: true });
    for (const name of edges.get(next.name) ?? []) work.push({ name, leaving: false });
  }
  return order;
}

/** Kosaraju's algorithm. Names that can reach one another map to the same name. */
function stronglyConnected(graph: ReadonlyMap<string, string[]>): Map<string, string> {
  const reversed = new Map<string, string[]>();
  for (const [from, targets] of graph) {
    for (const to of targets) if (!reversed.get(to)?.push(from)) reversed.set(to, [from]);
  }
  const [visited, assigned] = [new Set<string>(), new Set<string>()];
  const roots = [...graph.keys()].flatMap((name) => postOrder(name, graph, visited)).reverse();
  return new Map(roots.flatMap((root) => postOrder(root, reversed, assigned).map((name) => [name, root])));
}
