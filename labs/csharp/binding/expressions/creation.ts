import { displayMember, displayType } from '../../symbols/display';
import { baseChain } from '../../symbols/hierarchy';
import type { MemberRef, MethodRef, MethodSymbol } from '../../symbols/symbols';
import { isDelegate, isValueType, type NamedType, nullableUnderlying, type Type } from '../../symbols/types';
import type { ObjectCreation, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { bindArguments, type CallArgument, passArguments, positional } from '../calls/arguments';
import { reportFailedCall } from '../calls/overload-errors';
import { resolveOverloads } from '../calls/overloads';
import { abandon, convert, defaultValue } from '../conversions/convert';
import { bindType } from '../declarations/type-names';
import { isAccessible, isMethodRef, isWithin } from '../lookup';
import { sequence } from '../nodes';
import { isPending, type Operand } from '../operands';
import { refuse, report, type Scope } from '../scope';
import { asOperand } from './expressions';
import { memberMeaning } from './member-access';
import { isRealMember, reportInaccessible } from './missing-members';
import { initialize } from './initializers';
import { isCopyConstructor } from '../declarations/record-copies';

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
  // A mistake is not blamed on a record's copy constructor unless that is the one being called.
  const relevant = all.filter(
    (each) =>
      usable.includes(each) ||
      !isCopyConstructor(each.symbol) ||
      resolveOverloads(scope, [each], request).kind === 'match',
  );
  const hidden = resolveOverloads(scope, relevant, request);
  if (hidden.kind === 'match') reportInaccessible(scope, span, hidden.method);
  else if (relevant.length > 0) return reportFailedCall(scope, hidden, request, span);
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
