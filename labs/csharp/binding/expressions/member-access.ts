import { displayMember } from '../../symbols/display';
import { baseTypeOf } from '../../symbols/hierarchy';
import type { MemberRef } from '../../symbols/symbols';
import { isDelegate, nullableUnderlying, sameType, seenFrom, type Type } from '../../symbols/types';
import type { Expression, MemberAccess, SimpleName, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { positional, placeholder } from '../calls/arguments';
import { couldExtend } from '../calls/method-groups';
import { toValue, tupleElement } from '../conversions/convert';
import {
  bindNamespaceMember,
  bindTypeArguments,
  findNamespaceOrType,
  findNestedType,
} from '../declarations/type-names';
import { extensionMethodsNamed, isMethodRef, lookupMembers } from '../lookup';
import { constant, errorNode, isNull, not, unwrap } from '../nodes';
import type { Meaning, MethodGroup } from '../operands';
import { observe, report, type Scope } from '../scope';
import { asOperand, bindMeaning } from './expressions';
import { reportInaccessible, reportMissingMember } from './missing-members';
import { bindThis, lookupValueName, typeOfLookup } from './names';
import { callMethod } from '../calls/invocation';
import { extensionGetterName } from '../declarations/lowered-members';
import { checkedReceiver } from './member-uses';

/** How a member was reached. */
export type Access = Pick<MethodGroup, 'receiver' | 'via' | 'span' | 'nameSpan'>;

export function bindMemberAccess(scope: Scope, syntax: MemberAccess, isInvoked: boolean): Meaning {
  const { name } = syntax;
  const spans = { span: syntax, nameSpan: name };
  if (syntax.receiver.kind === 'base') {
    const { receiver, type } = bindBase(scope, syntax.receiver);
    return accessOn(scope, type, name, { receiver, via: 'base', ...spans }, isInvoked);
  }
  const ownType = typeOfSameName(scope, syntax.receiver);
  const members = ownType ? lookupMembers(scope, ownType, name.text, isInvoked).members : [];
  const meansType =
    members.some(({ symbol }) => symbol.isStatic) &&
    (scope.thisAccess !== 'instance' || members.every(({ symbol }) => symbol.isStatic));
  if (ownType && (meansType || findNestedType(scope, ownType, name)))
    return accessOn(scope, ownType, name, { receiver: null, via: 'type', ...spans }, isInvoked);

  const left = bindMeaning(scope, syntax.receiver);
  if (left.kind === 'namespace') return bindNamespaceMember(scope, left, name);
  if (left.kind === 'typeName')
    return accessOn(scope, left.type, name, { receiver: null, via: 'type', ...spans }, isInvoked);
  if (left.kind === 'methodGroup')
    return report(
      scope,
      left.nameSpan,
      'CS0119',
      `'${left.name}' is a method, which is not valid in the given context`,
    );
  const receiver = toValue(scope, asOperand(scope, left, syntax.receiver));
  if (receiver.type.kind === 'void')
    return report(scope, name, 'CS0023', "Operator '.' cannot be applied to operand of type 'void'");
  return accessOn(
    scope,
    receiver.type,
    name,
    { receiver, via: ownType ? 'valueOrType' : 'value', ...spans },
    isInvoked,
  );
}

export function bindBase(scope: Scope, syntax: Expression): { receiver: BoundExpression; type: Type } {
  const receiver = bindThis(scope, syntax);
  const type = (receiver.type.kind === 'named' && baseTypeOf(receiver.type)) || receiver.type;
  observe(scope, syntax, { ...receiver, kind: 'this', type });
  return { receiver, type };
}

/** In `Color.Red`, where Color is a property of type Color, the name can mean either. */
function typeOfSameName(scope: Scope, syntax: Expression): Type | null {
  if (syntax.kind !== 'name' || syntax.alias !== null || syntax.typeArguments.length > 0) return null;
  const found = lookupValueName(scope, syntax, false);
  const type = found && typeOfLookup(found);
  if (type?.kind !== 'named' || type.definition.name !== syntax.text) return null;
  const namesake = findNamespaceOrType(scope, syntax);
  return namesake?.kind === 'typeName' && sameType(namesake.type, type) ? type : null;
}

/** Reads a field or property that lowering depends on. */
export function memberOf(scope: Scope, receiver: BoundExpression, text: string, span: Span): BoundExpression {
  return toValue(scope, asOperand(scope, memberMeaning(scope, receiver, text, span), span));
}

export function memberMeaning(scope: Scope, receiver: BoundExpression, text: string, span: Span): Meaning {
  const name: SimpleName = {
    kind: 'name',
    text,
    typeArguments: [],
    alias: null,
    start: span.start,
    end: span.end,
  };
  return accessOn(scope, receiver.type, name, { receiver, via: 'value', span, nameSpan: span }, false);
}

function accessOn(scope: Scope, type: Type, name: SimpleName, access: Access, isInvoked: boolean): Meaning {
  const { receiver, via, span } = access;
  const { text } = name;
  const failed = (): BoundExpression => errorNode(span, receiver ? [receiver] : []);
  if (type.kind === 'error' || text === '') return failed();
  const builtIn = receiver && builtInMember(receiver, text, span);
  if (builtIn && (!isInvoked || isDelegate(builtIn.type))) return builtIn;
  const { members, inaccessible, notInvocable } = lookupMembers(scope, type, text, isInvoked);
  if (members.length > 0) {
    // A static member of a type parameter is found at run time, by the type of a stand-in receiver.
    const reached =
      type.kind === 'typeParameter' && via === 'type'
        ? { ...access, receiver: placeholder(type, span) }
        : access;
    return accessMembers(scope, members, reached, bindTypeArguments(scope, name));
  }
  const getter = extensionGetterName(text);
  if (
    receiver &&
    extensionMethodsNamed(scope, getter)
      .flat()
      .some((each) => couldExtend(scope, each, positional(receiver)))
  )
    return callMethod(scope, receiver, getter, [], span);
  const nested = via === 'type' && findNestedType(scope, type, name);
  if (nested) return nested;
  if (
    receiver &&
    via !== 'base' &&
    extensionMethodsNamed(scope, text)
      .flat()
      .some((each) => (isInvoked && !notInvocable) || couldExtend(scope, each, positional(receiver)))
  ) {
    return {
      kind: 'methodGroup',
      type: null,
      name: text,
      methods: [],
      typeArguments: bindTypeArguments(scope, name),
      ...access,
    };
  }
  if (inaccessible) reportInaccessible(scope, name, inaccessible);
  else if (notInvocable)
    report(
      scope,
      name,
      'CS1955',
      `Non-invocable member '${displayMember(notInvocable)}' cannot be used like a method.`,
    );
  else reportMissingMember(scope, type, text, name, via === 'type' || via === 'base' ? 'type' : 'value');
  return failed();
}

/** The members of tuples and nullables, which have nodes of their own. */
function builtInMember(receiver: BoundExpression, name: string, span: Span): BoundExpression | null {
  const { type } = receiver;
  if (nullableUnderlying(type))
    return name === 'Value'
      ? { ...unwrap(receiver), span }
      : name === 'HasValue'
        ? not(isNull(receiver))
        : null;
  if (type.kind !== 'tuple') return null;
  const index = type.names.findIndex((each, at) => each === name || name === `Item${at + 1}`);
  return index < 0 ? null : tupleElement(receiver, type, index, span);
}

export function accessMembers(
  scope: Scope,
  members: readonly MemberRef[],
  access: Access,
  typeArguments: readonly Type[],
): Meaning {
  const [first] = members;
  const { symbol, owner } = first;
  if (symbol.kind === 'method') {
    return {
      kind: 'methodGroup',
      type: null,
      name: symbol.name,
      methods: members.filter(isMethodRef),
      typeArguments,
      ...access,
    };
  }
  const { span } = access;
  const receiver = checkedReceiver(scope, access, first);
  const type = seenFrom(owner, symbol.type);
  const isBase = access.via === 'base';
  switch (symbol.kind) {
    case 'field':
      if (!symbol.isConst || scope.isNaming)
        return { kind: 'field', type, span, receiver, field: { symbol, owner } };
      // Within an enum's own declaration, its members are plain numbers.
      return symbol.constant === undefined
        ? errorNode(span)
        : constant(
            symbol.constant,
            (scope.type === symbol.owner && symbol.owner.enumUnderlying) || type,
            span,
          );
    case 'property':
      return { kind: 'property', type, span, receiver, property: { symbol, owner }, args: [], isBase };
    case 'event':
      return { kind: 'eventAccess', span, receiver, event: { symbol, owner }, isBase };
  }
}
