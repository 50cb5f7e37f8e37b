import type { Hook } from '../../eventloop/hooks';
import type { SourceModule } from '../parse';
import { isCall, isMember, lastName, unwrap, type CallNode, type Node } from '../syntax-tree';
import { hook } from './reserved';

/** Built-ins whose result is a copy. None makes much more than it was given, so each is counted afterwards. */
const COPYING_METHODS =
  /^(toSorted|toReversed|toSpliced|with|replace|replaceAll|to(Upper|Lower)Case|normalize|encode)$/;
const COPYING_STATICS = /^(keys|values)$/;
const COPYING_CONSTRUCTORS = /^(Array|Map|Set)$/;
const STORING_METHODS = /^(push|unshift|set|add)$/;

/**
 * Whether the value may be stored. One that is used up on the spot is garbage at once, and those are also
 * the places whose code the host quotes in its error messages, where a hook would show.
 */
function mayBeKept(module: SourceModule, node: Node): boolean {
  const { outer, parent } = module.contextOf(node);
  if (isCall(parent)) return parent.callee !== outer;
  if (parent.type === 'VariableDeclarator') return parent.id.type === 'Identifier';
  if (parent.type === 'AssignmentExpression') return !parent.left.type.endsWith('Pattern');
  return /^(Return|Expression|For)Statement$|^Arrow|Property$|^ArrayExpression$/.test(parent.type);
}

function meterOfCall({ type, callee }: CallNode): Hook | null {
  const inner = unwrap(callee);
  const name = lastName(inner) ?? '';
  if (type === 'NewExpression') return COPYING_CONSTRUCTORS.test(name) ? 'sized' : null;
  if (!isMember(inner)) return null;
  if (name === 'slice') return 'sliced';
  if (lastName(inner.object) !== 'Object') return COPYING_METHODS.test(name) ? 'sized' : null;
  return name === 'entries' ? 'paired' : COPYING_STATICS.test(name) ? 'sized' : null;
}

function meterOf(module: SourceModule, node: Node): Hook | null {
  if (isCall(node)) return meterOfCall(node);
  if (node.type === 'ObjectExpression')
    return node.properties.some(({ type }) => type === 'SpreadElement') ? 'copied' : null;
  if (node.type !== 'AssignmentExpression' && node.type !== 'BinaryExpression') return null;
  if (/^(\*|<<)=?$|^\*\*=$/.test(node.operator)) return module.usesBigInts ? 'sized' : null;
  if (node.type !== 'AssignmentExpression') return null;
  const right = unwrap(node.right);
  const joins =
    right.type === 'TemplateLiteral' || (right.type === 'BinaryExpression' && right.operator === '+');
  const mayDouble = joins || (node.operator === '+=' && right.type !== 'NumericLiteral');
  return mayDouble ? 'joined' : null;
}

/** Counts the value of an expression against the run's memory, if it may be large and may be kept. */
export function metered(module: SourceModule, node: Node, text: string): string {
  const meter = meterOf(module, node);
  return meter && mayBeKept(module, node) ? hook(meter, text) : text;
}

/** Whether a call puts its last argument in a collection. */
export function storesArgument({ callee, arguments: args }: CallNode): boolean {
  const isPlain = args.length > 0 && args.at(-1)?.type !== 'SpreadElement';
  return isPlain && isMember(unwrap(callee)) && STORING_METHODS.test(lastName(callee) ?? '');
}
