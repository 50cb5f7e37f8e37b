import { displayMember } from '../../symbols/display';
import { invokeMethodOf } from '../../symbols/hierarchy';
import type { MethodRef } from '../../symbols/symbols';
import { isLibraryType, type Type } from '../../symbols/types';
import type { Expression, Invocation, Span } from '../../syntax/tree';
import type { BoundCall, BoundExpression } from '../bound-expressions';
import { abandon, toValue } from '../conversions/convert';
import { keywordType } from '../declarations/library';
import { asOperand, bindMeaning } from '../expressions/expressions';
import { reportMissingMember } from '../expressions/missing-members';
import { lookupValueName } from '../expressions/names';
import { lowerNullableCall } from '../expressions/null-operators';
import { stabilizeReceiver } from '../expressions/targets';
import { isMethodRef, lookupMembers } from '../lookup';
import { call, conditional, constant, errorNode, sequence, store } from '../nodes';
import { isErroneous, type MethodGroup, type Operand } from '../operands';
import { adoptFindings, refuse, report, type Scope, tentative } from '../scope';
import { bindArguments, type CallArgument, passArguments, positional } from './arguments';
import { type GroupResolution, resolveGroup } from './method-groups';
import { reportFailedCall } from './overload-errors';
import { isCallOmitted } from '../declarations/attributes';
import { checkedReceiver } from '../expressions/member-uses';

export function bindInvocation(scope: Scope, syntax: Invocation): BoundExpression {
  const { callee } = syntax;
  if (
    callee.kind === 'name' &&
    callee.text === 'nameof' &&
    syntax.arguments.length === 1 &&
    !lookupValueName(scope, callee, true)
  ) {
    return bindNameOf(scope, syntax.arguments[0].value, syntax);
  }
  const meaning = bindMeaning(scope, callee, true);
  const isNotInvocable = meaning.kind === 'typeName' && meaning.type.kind !== 'error';
  const target = isNotInvocable
    ? report(scope, callee, 'CS1955', 'A type cannot be used like a method. Did you forget `new`?')
    : asOperand(scope, meaning, callee);
  const args = bindArguments(scope, syntax.arguments);
  if (target.kind === 'methodGroup') return invokeGroup(scope, target, args, syntax);
  const receiver = toValue(scope, target);
  const invoke = invokeMethodOf(receiver.type);
  if (invoke)
    return invokeGroup(
      scope,
      { ...groupOn(scope, receiver, 'Invoke', callee), methods: [invoke] },
      args,
      syntax,
    );
  if (!isErroneous(receiver)) report(scope, callee, 'CS0149', 'Method name expected');
  return abandon(scope, [receiver, ...args.map(({ operand }) => operand)], syntax);
}

/** Only the existence of the name matters: it need not be usable, or even assigned, here. */
function bindNameOf(scope: Scope, operand: Expression, span: Span): BoundExpression {
  if (operand.kind !== 'name' && operand.kind !== 'memberAccess')
    return report(scope, operand, 'CS8081', 'Expression does not have a name.');
  const trial = tentative(scope);
  bindMeaning({ ...trial, isNaming: true }, operand);
  const { diagnostics, observations } = trial.findings;
  adoptFindings(scope, {
    observations,
    diagnostics: diagnostics.filter(({ severity }) => severity !== 'unsupported'),
  });
  return constant((operand.kind === 'name' ? operand : operand.name).text, keywordType('string'), span);
}

function invokeGroup(
  scope: Scope,
  group: MethodGroup,
  args: readonly CallArgument[],
  span: Span,
): BoundExpression {
  return completeCall(scope, group, resolveGroup(scope, group, { args }), span);
}

function completeCall(
  scope: Scope,
  group: MethodGroup,
  { resolution, request }: GroupResolution,
  span: Span,
): BoundExpression {
  if (resolution.kind !== 'match') {
    const isUnknown = resolution.kind === 'inapplicable' && resolution.mismatches.length === 0;
    if (isUnknown && group.receiver)
      reportMissingMember(scope, group.receiver.type, group.name, group.nameSpan, 'value');
    else return reportFailedCall(scope, resolution, request, group.nameSpan);
    return abandon(
      scope,
      request.args.map(({ operand }) => operand),
      span,
    );
  }
  const { method } = resolution;
  if (request.isExtension && method.symbol.parameters[0].refKind === 'ref')
    return refuse(scope, span, 'An extension method that takes its receiver by ref');
  const isBase = group.via === 'base';
  if (isBase && method.symbol.isAbstract)
    report(scope, span, 'CS0205', `Cannot call an abstract base member: '${displayMember(method)}'`);
  const reordering: BoundExpression[] = [];
  const effects: BoundExpression[] = [];
  const args = passArguments(scope, resolution, request.args, span, reordering);
  let receiver = request.isExtension ? null : receiverFor(scope, group, method);
  if (receiver && reordering.length > 0) receiver = stabilizeReceiver(scope, receiver, effects);
  const bound = { ...call(receiver, method, args, span), isBase };
  if (isCallOmitted(scope, method.symbol)) return { kind: 'default', type: bound.type, span };
  return sequence(
    [...effects, ...reordering],
    lowerNullableCall(scope, bound) ?? lowerAssertion(scope, bound) ?? bound,
  );
}

/** Debug.Assert evaluates an interpolated message only if it fails, so the holes may count on that. */
function lowerAssertion(scope: Scope, bound: BoundCall): BoundExpression | null {
  const [condition, message, ...rest] = bound.args;
  const isAssertion =
    bound.method.symbol.name === 'Assert' && isLibraryType(bound.method.owner, 'System.Diagnostics.Debug');
  if (!isAssertion || message?.kind !== 'text' || !message.isInterpolated) return null;
  const effects: BoundExpression[] = [];
  const holds = store(scope, condition, effects);
  return sequence(effects, {
    ...bound,
    args: [holds, conditional(holds, constant('', message.type, message.span), message), ...rest],
  });
}

export function receiverFor(scope: Scope, group: MethodGroup, method: MethodRef): BoundExpression | null {
  return method.symbol.methodKind === 'localFunction' ? null : checkedReceiver(scope, group, method);
}

/** The methods of that name on a value, as the compiler looks them up for a pattern such as foreach. */
function groupOn(scope: Scope, receiver: BoundExpression, name: string, span: Span): MethodGroup {
  const methods = lookupMembers(scope, receiver.type, name, true).members.filter(isMethodRef);
  return {
    kind: 'methodGroup',
    type: null,
    span,
    name,
    nameSpan: span,
    methods,
    typeArguments: [],
    receiver,
    via: 'value',
  };
}

/** Calls a method that lowering depends on, and reports if there is none. */
export function callMethod(
  scope: Scope,
  receiver: BoundExpression,
  name: string,
  operands: readonly Operand[],
  span: Span,
): BoundExpression {
  if (isErroneous(receiver)) return errorNode(span, [receiver]);
  return invokeGroup(
    scope,
    groupOn(scope, receiver, name, span),
    operands.map((operand) => positional(operand)),
    span,
  );
}

export function callStaticMethod(
  scope: Scope,
  type: Type,
  name: string,
  operands: readonly Operand[],
  span: Span,
): BoundExpression {
  const methods = lookupMembers(scope, type, name, true).members.filter(isMethodRef);
  const group: MethodGroup = {
    kind: 'methodGroup',
    type: null,
    span,
    name,
    nameSpan: span,
    methods,
    typeArguments: [],
    receiver: null,
    via: 'type',
  };
  return invokeGroup(
    scope,
    group,
    operands.map((operand) => positional(operand)),
    span,
  );
}

/** Calls a pattern's method if the receiver has it, and is otherwise silent. */
export function tryCall(
  scope: Scope,
  receiver: BoundExpression,
  name: string,
  args: readonly CallArgument[],
  search: 'instance' | 'extensions',
): BoundExpression | null {
  const { span } = receiver;
  const group = groupOn(scope, receiver, name, span);
  const found = resolveGroup(scope, group, { args });
  const isUsable =
    found.resolution.kind === 'match' &&
    (found.request.isExtension ? search === 'extensions' : !found.resolution.method.symbol.isStatic);
  return isUsable ? completeCall(scope, group, found, span) : null;
}
