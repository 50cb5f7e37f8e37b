import { displayMember, displayType } from '../../symbols/display';
import { baseChain } from '../../symbols/hierarchy';
import type { MemberRef, MethodRef, MethodSymbol } from '../../symbols/symbols';
import {
  isDelegate,
  isValueType,
  type NamedType,
  nullableUnderlying,
  seenFrom,
  type Type,
} from '../../symbols/types';
import type { Initializer, ObjectCreation, Span, WithExpression } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { bindArguments, type CallArgument, passArguments, positional } from '../calls/arguments';
import { callMethod } from '../calls/invocation';
import { reportFailedCall } from '../calls/overload-errors';
import { resolveOverloads } from '../calls/overloads';
import { abandon, convert, defaultValue, toValue } from '../conversions/convert';
import { bindType } from '../declarations/type-names';
import { isAccessible, isMethodRef, isWithin, lookupMembers, memberSources } from '../lookup';
import { assign, errorNode, sequence, spill, store } from '../nodes';
import { isErroneous, isPending, type Meaning, type Operand } from '../operands';
import { refuse, report, type Scope } from '../scope';
import { enumeratedType } from './collections';
import { accessElement } from './elements';
import { asOperand, bindOperand, bindValue } from './expressions';
import { memberMeaning } from './member-access';
import { isRealMember, reportInaccessible, reportMissingMember } from './missing-members';
import { asTarget, isTarget } from './targets';

export function bindObjectCreation(scope: Scope, syntax: ObjectCreation): Operand {
  const type = syntax.type && bindType(scope, syntax.type);
  const args = bindArguments(scope, syntax.arguments);
  return type
    ? createObject(scope, syntax, type, args)
    : { kind: 'targetTypedNew', type, span: syntax, syntax, args };
}

export function createObject(
  scope: Scope,
  syntax: ObjectCreation,
  type: Type,
  args: readonly CallArgument[],
): BoundExpression {
  const created = instantiate(scope, type, args, syntax, syntax.type ?? syntax);
  if (created.kind === 'new' || created.kind === 'default')
    checkRequiredMembers(scope, syntax, type, created.kind === 'new' ? created.method : null);
  const typed =
    created.kind === 'error' && type.kind !== 'error'
      ? sequence([created], defaultValue(type, syntax))
      : created;
  return syntax.initializer ? initialize(scope, typed, syntax.initializer, syntax) : typed;
}

/** Makes an object that lowering needs. */
export function construct(
  scope: Scope,
  type: Type,
  operands: readonly Operand[],
  span: Span,
): BoundExpression {
  return instantiate(
    scope,
    type,
    operands.map((operand) => positional(operand)),
    span,
    span,
  );
}

function instantiate(
  scope: Scope,
  type: Type,
  args: readonly CallArgument[],
  span: Span,
  typeSpan: Span,
): BoundExpression {
  const operands = args.map(({ operand }) => operand);
  const fail = (code: string, message: string): BoundExpression => {
    if (type.kind !== 'error') report(scope, span, code, message);
    return abandon(scope, operands, span);
  };
  const shown = displayType(type);
  if (type.kind === 'typeParameter') {
    if (!type.constraints.constructible)
      return fail(
        'CS0304',
        `Cannot create an instance of the variable type '${shown}' because it does not have the new() constraint`,
      );
    return args.length > 0
      ? fail('CS0417', `'${shown}': cannot provide arguments when creating an instance of a variable type`)
      : { kind: 'new', type, span, method: null, args: [] };
  }
  if (type.kind === 'tuple')
    return args.length === 0
      ? defaultValue(type, span)
      : convert(scope, { kind: 'tupleLiteral', type: null, span, elements: operands }, type);
  if (type.kind !== 'named')
    return fail('CS8752', `The type '${shown}' may not be used as the target type of new()`);
  if (isDelegate(type))
    return args.length === 1
      ? createDelegate(scope, type, operands[0])
      : fail(args.length === 0 ? 'CS1729' : 'CS0149', 'Method name expected');
  if (type.definition.isStatic)
    return fail('CS0712', `Cannot create an instance of the static class '${shown}'`);
  if (type.definition.isAbstract)
    return fail('CS0144', `Cannot create an instance of the abstract type or interface '${shown}'`);
  if (nullableUnderlying(type) && args.length === 1) return convert(scope, operands[0], type);
  if (isImplicitStructConstructor(type, args)) return defaultValue(type, span);
  return runConstructor(scope, type, args, typeSpan, 'new', (method, values) => ({
    kind: 'new',
    type,
    span,
    method,
    args: values,
  }));
}

export function isImplicitStructConstructor(type: NamedType, args: readonly CallArgument[]): boolean {
  return (
    isValueType(type) &&
    args.length === 0 &&
    !constructorsOf(type).some(({ symbol }) => symbol.parameters.length === 0)
  );
}

function constructorsOf(owner: NamedType): MemberRef<MethodSymbol>[] {
  return owner.definition
    .membersNamed('.ctor')
    .map((symbol): MemberRef => ({ symbol, owner }))
    .filter(isMethodRef);
}

function createDelegate(scope: Scope, type: NamedType, operand: Operand): BoundExpression {
  if (isPending(operand) || !isDelegate(operand.type)) return convert(scope, operand, type);
  const invoke = memberMeaning(scope, operand, 'Invoke', operand.span);
  return convert(scope, asOperand(scope, invoke, operand.span), type);
}

/** A protected constructor can be chained to, but is not for `new`. */
export function runConstructor(
  scope: Scope,
  type: NamedType,
  args: readonly CallArgument[],
  span: Span,
  use: 'new' | 'chain',
  build: (method: MethodRef, values: readonly BoundExpression[]) => BoundExpression,
): BoundExpression {
  const all = constructorsOf(type);
  const usable = all.filter(({ symbol }) =>
    use === 'new' && symbol.accessibility === 'protected'
      ? isWithin(scope, symbol.owner)
      : isAccessible(scope, symbol.accessibility, symbol.owner),
  );
  const request = { args, typeArguments: [] };
  const resolution = resolveOverloads(scope, usable, request);
  if (resolution.kind === 'match') {
    const effects: BoundExpression[] = [];
    const values = passArguments(scope, resolution, args, span, effects);
    return sequence(effects, build(resolution.method, values));
  }
  const hidden = resolveOverloads(scope, all, request);
  if (hidden.kind === 'match') reportInaccessible(scope, span, hidden.method);
  else if (all.length > 0) return reportFailedCall(scope, hidden, request, span);
  else if (isRealMember(type, '.ctor')) refuse(scope, span, `The constructor of '${displayType(type)}'`);
  else
    report(
      scope,
      span,
      'CS1729',
      `'${displayType(type)}' does not contain a constructor that takes ${args.length} arguments`,
    );
  return abandon(
    scope,
    args.map(({ operand }) => operand),
    span,
  );
}

function checkRequiredMembers(
  scope: Scope,
  syntax: ObjectCreation,
  type: Type,
  method: MethodRef | null,
): void {
  if (type.kind !== 'named' || method?.symbol.attributes.has('SetsRequiredMembers')) return;
  const given =
    syntax.initializer?.entries.flatMap((entry) =>
      entry.kind === 'memberInitializer' ? [entry.name.text] : [],
    ) ?? [];
  for (const owner of baseChain(type).filter(({ definition }) => !definition.library)) {
    for (const symbol of owner.definition.members) {
      if (!('isRequired' in symbol) || !symbol.isRequired || given.includes(symbol.name)) continue;
      report(
        scope,
        syntax.type ?? syntax,
        'CS9035',
        `Required member '${displayMember({ symbol, owner })}' must be set in the object initializer or attribute constructor.`,
      );
    }
  }
}

export function bindWith(scope: Scope, span: WithExpression): BoundExpression {
  const operand = bindValue(scope, span.receiver);
  const { type } = operand;
  if (isErroneous(operand)) return errorNode(span, [operand]);
  if (
    !isValueType(type) &&
    !memberSources(type).some(({ definition }) => definition.isRecord || definition.isAnonymous)
  ) {
    return report(
      scope,
      span.receiver,
      'CS8858',
      `The receiver type '${displayType(type)}' is not a valid record type and is not a struct type.`,
    );
  }
  if (type.kind === 'named' && type.definition.library)
    return refuse(scope, span, `A with expression on '${displayType(type)}'`);
  return initialize(scope, { kind: 'clone', type, span, operand }, span.initializer, span);
}

function initialize(
  scope: Scope,
  created: BoundExpression,
  syntax: Initializer,
  span: Span,
): BoundExpression {
  const effects: BoundExpression[] = [];
  const object = store(scope, created, effects);
  applyInitializer(scope, object, syntax, effects);
  return sequence(effects, object, span);
}

function applyInitializer(
  scope: Scope,
  object: BoundExpression,
  syntax: Initializer,
  effects: BoundExpression[],
): void {
  if (
    syntax.entries[0]?.kind === 'elementInitializer' &&
    !isErroneous(object) &&
    !enumeratedType(object.type)
  ) {
    report(
      scope,
      syntax,
      'CS1922',
      `Cannot initialize type '${displayType(object.type)}' with a collection initializer because it does not implement 'System.Collections.IEnumerable'`,
    );
    return;
  }
  for (const entry of syntax.entries) {
    if (entry.kind === 'elementInitializer') {
      effects.push(
        callMethod(
          scope,
          object,
          'Add',
          entry.values.map((value) => bindOperand(scope, value)),
          entry,
        ),
      );
      continue;
    }
    const member =
      entry.kind === 'memberInitializer'
        ? initializedMember(scope, object, entry.name.text, entry.name)
        : accessElement(
            scope,
            object,
            bindArguments(scope, entry.arguments).map((each) =>
              isPending(each.operand) ? each : { ...each, operand: spill(scope, each.operand, effects) },
            ),
            entry,
          );
    if (entry.value.kind === 'initializer') {
      applyInitializer(scope, toValue(scope, asOperand(scope, member, entry)), entry.value, effects);
      continue;
    }
    const target = asTarget(scope, member, entry, 'initializer');
    const value = bindOperand(scope, entry.value);
    effects.push(
      isTarget(target)
        ? assign(target, convert(scope, value, target.type), entry)
        : abandon(scope, [value], entry),
    );
  }
}

function initializedMember(scope: Scope, object: BoundExpression, name: string, span: Span): Meaning {
  const { type } = object;
  const { members, inaccessible } = lookupMembers(scope, type, name);
  if (type.kind === 'named' && members.length === 0 && !inaccessible) {
    reportMissingMember(scope, type, name, span, 'type');
    return errorNode(span);
  }
  // An anonymous type's properties have no setters, yet `with` can change them.
  const field =
    type.kind === 'named' &&
    type.definition.isAnonymous &&
    members[0]?.symbol.kind === 'property' &&
    members[0].symbol.backingField;
  return field
    ? {
        kind: 'field',
        type: seenFrom(type, field.type),
        span,
        receiver: object,
        field: { symbol: field, owner: type },
      }
    : memberMeaning(scope, object, name, span);
}
