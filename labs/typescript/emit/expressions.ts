import type * as t from '@babel/types';
import { receiverOf } from '../function-names';
import { isCall, isMember, lastName, unwrap, type CallNode, type Node } from '../syntax-tree';
import { takesFromList } from './effects';
import type { Emitter } from './emitter';
import { storesArgument } from './metering';
import { hook } from './reserved';

/** Whether `parent` throws if `node` is undefined. */
function needsValue(parent: Node, node: Node): boolean {
  if (parent.type === 'CallExpression') return parent.callee === node;
  if (parent.type === 'MemberExpression') return parent.object === node;
  return parent.type === 'VariableDeclarator' && parent.id.type !== 'Identifier';
}

export function emitCall(emitter: Emitter, node: CallNode): string {
  const { module, context } = emitter;
  const callee = emitter.text(node.callee);
  const args = node.arguments.map((argument) => emitter.text(argument));
  if (storesArgument(node)) args.push(hook('stored', args.pop() as string));

  // A chain of calls runs over several lines, and each is placed at its method's name.
  const inner = unwrap(node.callee);
  const point = emitter.point(isMember(inner) ? inner.property : node, receiverOf(module, node));
  if (point !== context.standing) {
    context.standing = null;
    const last = node.arguments.at(-1);
    if (last && last.type !== 'SpreadElement') args.push(hook('at', point, args.pop() as string));
    else args.push(`...${hook('at', point, '[]')}`);
  }

  if (node.type === 'NewExpression') {
    const made = `new ${callee}(${args.join(',')})`;
    return /Error$|Exception$/.test(lastName(node.callee) ?? '') ? `(${hook('made', made)})` : made;
  }
  // Brackets around one link of an optional chain would stop it from short-circuiting.
  const { outer, parent } = module.contextOf(node);
  const midChain =
    node.type === 'OptionalCallExpression' &&
    ((isMember(parent) && parent.object === outer) || ('callee' in parent && parent.callee === outer));
  const recursesTo = midChain ? undefined : emitter.recursion.calls.get(node);
  if (recursesTo) args.push(`...${hook('trampoline', JSON.stringify(recursesTo))}`);
  // The host quotes `queue.shift()()` in its error when the queue is empty, so such a call is not wrapped.
  const takes = takesFromList(node) && !midChain;
  const wrapsResult = takes && !needsValue(parent, outer);
  if (takes && !wrapsResult) args.push(`...${hook('taking')}`);
  const call = `${callee}${'optional' in node && node.optional ? '?.' : ''}(${args.join(',')})`;
  if (recursesTo) return `(yield ${call})`;
  return wrapsResult ? hook('took', call) : call;
}

export function emitMember(emitter: Emitter, node: t.MemberExpression): string {
  const { object, property, computed } = node;
  if (object.type === 'Super' || property.type === 'PrivateName') return emitter.splice(node);
  if (emitter.module.isWritten(node)) {
    const target = hook('writable', emitter.text(object));
    return computed ? `${target}[${emitter.text(property)}]` : `${target}.${lastName(property)}`;
  }
  return !computed && lastName(property) === 'constructor'
    ? `(${hook('constructorOf', emitter.text(object))})`
    : emitter.splice(node);
}

export function emitProperty(emitter: Emitter, node: t.ObjectProperty): string {
  return node.shorthand ? `${lastName(node.key)}:${emitter.text(node.value)}` : emitter.splice(node);
}

/** An array built by spreading can double at every step, so its size is metered. */
export function emitArray(emitter: Emitter, node: t.ArrayExpression): string {
  const text = emitter.splice(node);
  const spread = node.elements.flatMap((element) =>
    element?.type === 'SpreadElement' ? element.argument : [],
  );
  if (spread.length === 0) return text;
  const variables = spread.filter(({ type }) => type === 'Identifier');
  return hook(
    'sized',
    `(${[...variables.map((each) => hook('spreads', emitter.text(each))), text].join(',')})`,
  );
}

/** A power of a big integer can be too large to work out, so its size is found first. */
export function emitBinary(emitter: Emitter, node: t.BinaryExpression): string {
  return node.operator === '**' && emitter.module.usesBigInts
    ? hook('power', emitter.text(node.left), emitter.text(node.right))
    : emitter.splice(node);
}

/** `Array(n)` costs nothing until it is spread, and by then it would be too late to refuse. */
export function emitSpread(emitter: Emitter, { argument }: t.SpreadElement): string {
  const text = emitter.text(argument);
  return `...${isCall(argument) && lastName(argument.callee) === 'Array' ? hook('sized', text) : text}`;
}

export function awaiting(emitter: Emitter, value: string, node: Node): string {
  const point = emitter.point(node);
  emitter.context.awaits = true;
  if (point !== emitter.context.standing) emitter.context.standing = null;
  return `(yield ${hook('await', value, point)})`;
}

export function emitAwait(emitter: Emitter, node: t.AwaitExpression): string {
  return awaiting(emitter, emitter.text(node.argument), node);
}

export function emitYield(emitter: Emitter, node: t.YieldExpression): string {
  if (!emitter.context.node?.async) return emitter.splice(node);
  const value = node.argument ? emitter.text(node.argument) : 'void 0';
  return `(yield* ${hook(node.delegate ? 'yieldEach' : 'yield', value, emitter.point(node))})`;
}
