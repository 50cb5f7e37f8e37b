import { Cell, DelegateObject } from '../../dotnet/objects';
import type { BoundLambda, BoundMethodDelegate } from '../binding/bound-expressions';
import { onBehalfOf } from '../runtime/method-groups';
import { notNull } from '../runtime/references';
import { invokeMethodOf } from '../symbols/hierarchy';
import { someNode } from './bound-walk';
import { emitMethodName, isDispatched, startCall } from './calls';
import { emitExpression } from './expressions';
import { emitNestedFunction } from './functions';
import { labelOf } from './labels';
import { type Code, literal, sequence } from './linker';
import type { Scope } from './scope';
import { slotOf } from './slots';
import { takesReceiverByRef } from './storage';
import { emitBox, emitType } from './types';
import { holdCaptures } from '../../dotnet/system/reachability';

/** A delegate and the object that holds what it captures. */
const CLOSURE_BYTES = 88;

/** A lambda that captures no variable is one method, so its delegates are equal however often it is evaluated. */
export function emitLambda(scope: Scope, { type, function: bound }: BoundLambda): Code {
  const { code, captures } = emitNestedFunction(scope, bound);
  const args = [emitType(scope, type), code, literal(labelOf(scope, bound))];
  const target = (): Code => (someNode(bound.body, ({ kind }) => kind === 'this') ? 'self' : 'null');
  if (captures.length === 0) return scope.create(DelegateObject, ...args, scope.link(bound.symbol), target());
  const delegate = sequence(`m.allocate(${CLOSURE_BYTES})`, scope.create(DelegateObject, ...args));
  return scope.module.collectsGarbage
    ? scope.call(holdCaptures, delegate, `[${[target(), ...captures].join(', ')}]`)
    : delegate;
}

export function emitMethodDelegate(scope: Scope, node: BoundMethodDelegate): Code {
  const { receiver, method, type } = node;
  const { symbol } = method;
  const parameters = invokeMethodOf(type)?.symbol.parameters.map((_, index) => `a${index}`) ?? [];
  const operands = receiver ? ['target', ...parameters] : parameters;
  const identity =
    symbol.methodKind === 'localFunction'
      ? emitMethodName(scope, symbol)
      : scope.link(isDispatched(node) ? slotOf(symbol) : symbol);
  const delegate = scope.create(
    DelegateObject,
    emitType(scope, type),
    `(${parameters.join(', ')}) => ${attributed(scope, node, startCall(scope, node, operands))}`,
    symbol.methodKind === 'delegateInvoke' ? 'target.label' : literal(symbol.name),
    identity,
    'target',
  );
  return sequence(`m.allocate(${CLOSURE_BYTES})`, `((target) => ${delegate})(${emitTarget(scope, node)})`);
}

function attributed(scope: Scope, { method: { symbol }, span }: BoundMethodDelegate, call: Code): Code {
  const { tree, module } = scope;
  if (!symbol.owner.library || tree?.file.role !== 'learner') return call;
  return scope.call(onBehalfOf, scope.link(module.siteOf(tree, span)), call);
}

function emitTarget(scope: Scope, { receiver, method: { symbol } }: BoundMethodDelegate): Code {
  if (!receiver) return 'null';
  const value = emitExpression(scope, receiver);
  if (takesReceiverByRef(symbol)) return scope.create(Cell, value);
  if (symbol.isStatic || symbol.owner.typeKind === 'struct') return value;
  return scope.call(notNull, emitBox(scope, value, receiver.type));
}
