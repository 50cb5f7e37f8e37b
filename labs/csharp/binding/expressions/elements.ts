import { displayType } from '../../symbols/display';
import { isIntegral, isLibraryType, keywordOf, seenFrom, type Type } from '../../symbols/types';
import type { ElementAccess, PrefixExpression, RangeExpression, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { bindArguments, type CallArgument, passArguments, positional } from '../calls/arguments';
import { callMethod, callStaticMethod } from '../calls/invocation';
import { reportFailedCall } from '../calls/overload-errors';
import { resolveOverloads } from '../calls/overloads';
import { abandon, cast, convert, toValue } from '../conversions/convert';
import { keywordType, libraryType } from '../declarations/library';
import { lookupMembers, memberSources, overloadOf } from '../lookup';
import { assign, boolConstant, errorNode, intConstant, read, sequence, store, temporary } from '../nodes';
import { isErroneous, type Operand } from '../operands';
import { refuse, report, type Scope } from '../scope';
import { construct } from './creation';
import { asOperand, bindOperand, bindValue } from './expressions';
import { bindBase, memberOf } from './member-access';
import { isRealMember, reportInaccessible } from './missing-members';
import { binaryOperation } from './operators';

function indexOf(scope: Scope, value: Operand, isFromEnd: boolean, span: Span): BoundExpression {
  return construct(
    scope,
    libraryType('System.Index'),
    [convert(scope, value, keywordType('int')), boolConstant(isFromEnd, span)],
    span,
  );
}

export function bindIndexFromEnd(scope: Scope, syntax: PrefixExpression): BoundExpression {
  return indexOf(scope, bindOperand(scope, syntax.operand), true, syntax);
}

export function bindRange(scope: Scope, syntax: RangeExpression): BoundExpression {
  const ends = [syntax.from, syntax.to].map((end, index) =>
    end
      ? convert(scope, bindOperand(scope, end), libraryType('System.Index'))
      : indexOf(scope, intConstant(0, syntax), index === 1, syntax),
  );
  return construct(scope, libraryType('System.Range'), ends, syntax);
}

export function bindElementAccess(scope: Scope, syntax: ElementAccess): BoundExpression {
  const base = syntax.receiver.kind === 'base' ? bindBase(scope, syntax.receiver) : null;
  const receiver = base?.receiver ?? bindValue(scope, syntax.receiver);
  return accessElement(scope, receiver, bindArguments(scope, syntax.arguments), syntax, base?.type);
}

export function accessElement(
  scope: Scope,
  receiver: BoundExpression,
  args: readonly CallArgument[],
  span: Span,
  baseType?: Type,
): BoundExpression {
  const type = baseType ?? receiver.type;
  const operands = args.map(({ operand }) => operand);
  if (type.kind === 'error') return abandon(scope, [receiver, ...operands], span);
  const { members, inaccessible } = lookupMembers(scope, type, 'this[]');
  const request = { args, typeArguments: [] };
  // A half-typed indexer is a member with no accessor to call.
  const overloads = members.flatMap((member) => overloadOf(member) ?? []);
  const resolution = resolveOverloads(scope, overloads, request);
  const symbol = resolution.kind === 'match' ? resolution.method.symbol.associated : null;
  if (resolution.kind === 'match' && symbol?.kind === 'property') {
    const { owner } = resolution.method;
    const effects: BoundExpression[] = [];
    const [first, ...rest] = passArguments(scope, resolution, args, span, effects);
    const property = { symbol, owner };
    return {
      kind: 'property',
      type: seenFrom(owner, symbol.type),
      span,
      receiver,
      property,
      args: [sequence(effects, first), ...rest],
      isBase: !!baseType,
    };
  }
  const implicit =
    operands.length === 1 &&
    (type.kind === 'array' || members.length > 0 || isSlicedByRange(scope, type, operands[0])) &&
    accessByPosition(scope, receiver, operands[0], span);
  if (implicit) return implicit;
  if (type.kind === 'array') {
    if (args.length !== type.rank)
      return report(scope, span, 'CS0022', `Wrong number of indices inside []; expected ${type.rank}`);
    return {
      kind: 'arrayElement',
      type: type.element,
      span,
      array: receiver,
      indices: operands.map((each) => arrayIndex(scope, each)),
    };
  }
  if (overloads.length > 0 && resolution.kind !== 'match')
    return reportFailedCall(scope, resolution, request, span);
  if (inaccessible) return reportInaccessible(scope, span, inaccessible);
  if (memberSources(type).some((each) => isRealMember(each, 'this[]')))
    return refuse(scope, span, `The indexer of '${displayType(type)}'`);
  return report(
    scope,
    span,
    'CS0021',
    `Cannot apply indexing with [] to an expression of type '${displayType(type)}'`,
  );
}

/** An index or length may be of any integer type. */
export function arrayIndex(scope: Scope, operand: Operand): BoundExpression {
  const isInteger = operand.type !== null && isIntegral(keywordOf(operand.type));
  return isInteger
    ? cast({ ...scope, overflow: 'checked' }, operand, keywordType('int'))
    : convert(scope, operand, keywordType('int'));
}

/** A type such as Memory<T> takes a Range through its Slice method, with no indexer of its own. */
function isSlicedByRange(scope: Scope, type: Type, position: Operand): boolean {
  const isRange = position.type !== null && isLibraryType(position.type, 'System.Range');
  return isRange && lookupMembers(scope, type, 'Slice').members.length > 0;
}

/** An Index or Range works on anything that has a length. */
function accessByPosition(
  scope: Scope,
  receiver: BoundExpression,
  position: Operand,
  span: Span,
): BoundExpression | null {
  const isIndex = position.type !== null && isLibraryType(position.type, 'System.Index');
  if (!isIndex && !(position.type && isLibraryType(position.type, 'System.Range'))) return null;
  const held = read(temporary(scope, receiver.type, span), span);
  const length = lengthOf(scope, held);
  if (!length) return null;
  // Holding the receiver within the access keeps it assignable.
  const first = assign(held, receiver);
  const offset = (index: BoundExpression): BoundExpression =>
    callMethod(scope, index, 'GetOffset', [length], span);
  if (isIndex) return accessElement(scope, first, [positional(offset(toValue(scope, position)))], span);
  if (receiver.type.kind === 'array') return subArray(scope, receiver, position, span);
  const effects = [first];
  const range = store(scope, toValue(scope, position), effects);
  const start = store(scope, offset(memberOf(scope, range, 'Start', span)), effects);
  const count = binaryOperation(scope, '-', offset(memberOf(scope, range, 'End', span)), start, span);
  return sequence(effects, sliceOf(scope, held, start, count, span), span);
}

function subArray(scope: Scope, array: BoundExpression, range: Operand, span: Span): BoundExpression {
  return callStaticMethod(
    scope,
    libraryType('System.Runtime.CompilerServices.RuntimeHelpers'),
    'GetSubArray',
    [array, range],
    span,
  );
}

/** Its Length or Count; null if it has neither. */
export function lengthOf(scope: Scope, list: BoundExpression): BoundExpression | null {
  const name = ['Length', 'Count'].find(
    (each) => lookupMembers(scope, list.type, each).members[0]?.symbol.kind === 'property',
  );
  return name ? memberOf(scope, list, name, list.span) : null;
}

export function elementAt(
  scope: Scope,
  list: BoundExpression,
  index: BoundExpression,
  span: Span,
): BoundExpression {
  return toValue(scope, asOperand(scope, accessElement(scope, list, [positional(index)], span), span));
}

/** `start` is read twice, so it must be a constant or a temporary. */
export function sliceOf(
  scope: Scope,
  list: BoundExpression,
  start: BoundExpression,
  count: BoundExpression,
  span: Span,
): BoundExpression {
  if (isErroneous(list)) return errorNode(span);
  if (list.type.kind !== 'array')
    return callMethod(
      scope,
      list,
      keywordOf(list.type) === 'string' ? 'Substring' : 'Slice',
      [start, count],
      span,
    );
  const ends = [start, binaryOperation(scope, '+', start, count, span)].map((each) =>
    indexOf(scope, each, false, span),
  );
  return subArray(scope, list, construct(scope, libraryType('System.Range'), ends, span), span);
}
