import type { BoundBinary, BoundExpression, BoundTarget } from '../binding/bound-expressions';
import type { MethodSymbol } from '../symbols/symbols';
import { keywordOf } from '../symbols/types';
import type { Span } from '../syntax/tree';
import type { Flow } from './flow';
import { visitLambda } from './functions';
import { type Branches, UNREACHABLE } from './state';

/** Leaves `flow.state` meaningless: the caller goes on from one of the branches. */
export function visitCondition(flow: Flow, node: BoundExpression): Branches {
  switch (node.kind) {
    case 'constant':
      if (node.value === true) return { whenTrue: flow.state, whenFalse: UNREACHABLE };
      if (node.value === false) return { whenTrue: UNREACHABLE, whenFalse: flow.state };
      break;
    case 'sequence':
      visitAll(flow, node.effects);
      return visitCondition(flow, node.value);
    case 'unary':
      if (node.operator === '!') return swapped(visitCondition(flow, node.operand));
      break;
    case 'binary':
      return visitBinary(flow, node);
    case 'conditional': {
      const condition = visitCondition(flow, node.condition);
      flow.state = condition.whenTrue;
      const first = visitCondition(flow, node.whenTrue);
      flow.state = condition.whenFalse;
      return joined(first, visitCondition(flow, node.whenFalse));
    }
    case 'nullBranch': {
      // C# counts `a?.Try(out x)` as assigning x wherever the result shows that the call was made. Always counting it
      // can miss an error, but never refuses a valid program.
      visitExpression(flow, node.operand);
      const beforeBranch = flow.state;
      const notNull = visitCondition(flow, node.whenNotNull);
      if (!node.whenNull) return notNull;
      flow.state = beforeBranch;
      return joined(notNull, visitCondition(flow, node.whenNull));
    }
    case 'variable': {
      const stored = flow.storedConditions.get(node.variable);
      if (stored) return { whenTrue: flow.state | stored.whenTrue, whenFalse: flow.state | stored.whenFalse };
      break;
    }
    default:
      break;
  }
  visitExpression(flow, node);
  return { whenTrue: flow.state, whenFalse: flow.state };
}

function swapped({ whenTrue, whenFalse }: Branches): Branches {
  return { whenTrue: whenFalse, whenFalse: whenTrue };
}

function joined(a: Branches, b: Branches): Branches {
  return { whenTrue: a.whenTrue & b.whenTrue, whenFalse: a.whenFalse & b.whenFalse };
}

function visitBinary(flow: Flow, { operator, left, right }: BoundBinary): Branches {
  if (operator === '&&' || operator === '||') {
    const first = visitCondition(flow, left);
    flow.state = operator === '&&' ? first.whenTrue : first.whenFalse;
    const { whenTrue, whenFalse } = visitCondition(flow, right);
    return operator === '&&'
      ? { whenTrue, whenFalse: first.whenFalse & whenFalse }
      : { whenTrue: first.whenTrue & whenTrue, whenFalse };
  }
  const [constant, other] = left.kind === 'constant' ? [left, right] : [right, left];
  if (
    (operator === '==' || operator === '!=') &&
    constant.kind === 'constant' &&
    typeof constant.value === 'boolean'
  ) {
    const branches = visitCondition(flow, other);
    return constant.value === (operator === '==') ? branches : swapped(branches);
  }
  visitExpression(flow, left);
  visitExpression(flow, right);
  return { whenTrue: flow.state, whenFalse: flow.state };
}

function visitUnsplit(flow: Flow, node: BoundExpression): Branches {
  const branches = visitCondition(flow, node);
  flow.state = branches.whenTrue & branches.whenFalse;
  return branches;
}

export function visitAll(flow: Flow, nodes: readonly (BoundExpression | null)[]): void {
  for (const node of nodes) if (node) visitExpression(flow, node);
}

export function visitExpression(flow: Flow, node: BoundExpression): void {
  switch (node.kind) {
    case 'constant':
    case 'default':
    case 'this':
    case 'discard':
    case 'typeOf':
      return;
    case 'variable':
    case 'field':
    case 'tupleElement':
    case 'property':
    case 'arrayElement':
      return visitRead(flow, node);
    case 'assignment':
      return visitAssignment(flow, node.target, node.value);
    case 'reference':
      return node.refKind === 'out' ? visitOperandsOf(flow, node.target) : visitRead(flow, node.target);
    case 'call':
      if (node.receiver) visitExpression(flow, node.receiver);
      return visitCall(flow, node.method.symbol, node.args, node.span);
    case 'new':
      return visitCall(flow, null, node.args, node.span);
    case 'methodDelegate':
      if (node.receiver) visitExpression(flow, node.receiver);
      return readCaptured(flow, node.method.symbol, node.span);
    case 'lambda':
      return visitLambda(flow, node.function, node.type);
    case 'newArray':
      visitAll(flow, node.lengths);
      return visitAll(flow, node.elements ?? []);
    case 'newTuple':
      return visitAll(flow, node.elements);
    case 'clone':
    case 'conversion':
    case 'unary':
    case 'isNull':
    case 'isType':
      return visitExpression(flow, node.operand);
    case 'await':
      visitExpression(flow, node.operand);
      return flow.suspend();
    case 'binary':
    case 'conditional':
    case 'nullBranch':
      visitUnsplit(flow, node);
      return;
    case 'text':
      for (const part of node.parts) if (typeof part !== 'string') visitExpression(flow, part.value);
      return;
    case 'sequence':
      visitAll(flow, node.effects);
      return visitExpression(flow, node.value);
    case 'throw':
      visitExpression(flow, node.exception);
      flow.state = UNREACHABLE;
      return;
    case 'error':
      return visitAll(flow, node.children);
    default:
      return node satisfies never;
  }
}

function visitRead(flow: Flow, place: BoundTarget): void {
  const slot = flow.assumptions.slots.find(place);
  if (!slot) return visitOperandsOf(flow, place);
  const part =
    place.kind === 'field'
      ? place.field.symbol.name
      : place.kind === 'tupleElement'
        ? `Item${place.index + 1}`
        : null;
  flow.read(slot, place.span, part);
}

/** What must be evaluated to find a place, without reading the place itself. */
function visitOperandsOf(flow: Flow, place: BoundTarget): void {
  if (flow.assumptions.slots.find(place)) return;
  if (place.kind === 'call') visitExpression(flow, place);
  else if (place.kind === 'field') visitAll(flow, [place.receiver]);
  else if (place.kind === 'tupleElement') visitExpression(flow, place.tuple);
  else if (place.kind === 'property') visitAll(flow, [place.receiver, ...place.args]);
  else if (place.kind === 'arrayElement') visitAll(flow, [place.array, ...place.indices]);
}

function write(flow: Flow, place: BoundTarget): void {
  const slot = flow.assumptions.slots.find(place);
  if (slot) flow.state |= slot.mask;
}

function visitAssignment(flow: Flow, target: BoundTarget, value: BoundExpression): void {
  const isTemporary =
    target.kind === 'variable' && target.variable.kind === 'local' && target.variable.role === 'temporary';
  if (isTemporary && keywordOf(target.type) === 'bool') {
    flow.storedConditions.set(target.variable, visitUnsplit(flow, value));
    return;
  }
  visitOperandsOf(flow, target);
  visitExpression(flow, value);
  write(flow, target);
}

function visitCall(
  flow: Flow,
  callee: MethodSymbol | null,
  args: readonly BoundExpression[],
  span: Span,
): void {
  visitAll(flow, args);
  if (callee?.methodKind === 'localFunction') {
    readCaptured(flow, callee, span);
    flow.state |= flow.assumptions.useOf(callee).writes;
  }
  for (const argument of args) if (argument.kind === 'reference') write(flow, argument.target);
}

/** A local function's captured variables must be assigned where it is called or made a delegate. */
function readCaptured(flow: Flow, callee: MethodSymbol, span: Span): void {
  if (callee.methodKind !== 'localFunction') return;
  const { reads } = flow.assumptions.useOf(callee);
  if (flow.isAssigned(reads)) return;
  for (const { variable, mask } of flow.assumptions.slots.overlapping(reads & ~flow.state)) {
    flow.read({ variable, mask: mask & reads }, span);
  }
}
