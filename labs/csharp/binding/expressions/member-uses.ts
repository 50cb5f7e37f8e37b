/** Whether a member that was found may be used in the way that it is. */
import { displayMember, displayType } from '../../symbols/display';
import { overriddenMethod } from '../../symbols/hierarchy';
import type { MemberRef, MethodSymbol, PropertySymbol } from '../../symbols/symbols';
import { isInterface, seenFrom, type Type } from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import type { BoundExpression, BoundProperty } from '../bound-expressions';
import { isAccessible, isWithin, supertypesOf } from '../lookup';
import type { EventAccess } from '../operands';
import { report, type Scope } from '../scope';
import { bindThis } from './names';
import { type Access } from './member-access';

/** The receiver that a member gets: none if it is static. Reports a static member on a value and the reverse. */
export function checkedReceiver(
  scope: Scope,
  { receiver, via, span, nameSpan }: Access,
  member: MemberRef,
): BoundExpression | null {
  const { symbol } = member;
  if (scope.isNaming) return receiver;
  if (symbol.isStatic) {
    if (via === 'value' || via === 'base')
      report(
        scope,
        span,
        'CS0176',
        `Member '${displayMember(member)}' cannot be accessed with an instance reference; qualify it with a type name instead`,
      );
    return via === 'type' ? receiver : null;
  }
  if (receiver && via !== 'type') {
    if (via === 'value') checkProtectedAccess(scope, member, receiver.type, nameSpan);
    return via === 'name' ? bindThis(scope, span) : receiver;
  }
  if (via === 'name' && scope.thisAccess === 'fieldInitializer') {
    return report(
      scope,
      span,
      'CS0236',
      `A field initializer cannot reference the non-static field, method, or property '${displayMember(member)}'`,
    );
  }
  return report(
    scope,
    span,
    'CS0120',
    `An object reference is required for the non-static field, method, or property '${displayMember(member)}'`,
  );
}

/** A derived class may use a protected member only on its own kind. */
function checkProtectedAccess(scope: Scope, member: MemberRef, receiver: Type, span: Span): void {
  const { accessibility, owner } = member.symbol;
  if (
    accessibility !== 'protected' ||
    isWithin(scope, owner) ||
    supertypesOf(receiver).some(({ definition }) => isWithin(scope, definition))
  )
    return;
  report(
    scope,
    span,
    'CS1540',
    `Cannot access protected member '${displayMember(member)}' via a qualifier of type '${displayType(receiver)}'; the qualifier must be of type '${scope.type?.name}' (or derived from it)`,
  );
}

/** The property, or the one it overrides, that has the accessor: an override may supply only one of the two. */
export function propertyWith(
  property: MemberRef<PropertySymbol>,
  accessor: 'getter' | 'setter',
): MemberRef<PropertySymbol> | null {
  if (property.symbol[accessor]) return property;
  const other: MethodSymbol | null = property.symbol.getter ?? property.symbol.setter;
  const overridden = other && overriddenMethod(other);
  const symbol = overridden?.symbol.associated;
  if (!overridden || symbol?.kind !== 'property') return null;
  const owner = seenFrom(property.owner, overridden.owner);
  return owner.kind === 'named' ? propertyWith({ symbol, owner }, accessor) : null;
}

export function checkReadable(scope: Scope, access: BoundProperty): BoundExpression {
  const property = propertyWith(access.property, 'getter');
  const getter = property?.symbol.getter;
  if (property && getter && isAccessible(scope, getter.accessibility, getter.owner))
    return property === access.property ? access : { ...access, property };
  const [code, reason] = getter
    ? ['CS0271', 'the get accessor is inaccessible']
    : ['CS0154', 'it lacks the get accessor'];
  return report(
    scope,
    access.span,
    code,
    `The property or indexer '${displayMember(access.property)}' cannot be used in this context because ${reason}`,
  );
}

/** Inside its own type, a field-like event stands for its field. */
export function eventField(scope: Scope, { event, receiver, span }: EventAccess): BoundExpression {
  const { symbol, owner } = event;
  const { backingField } = symbol;
  if (backingField && isWithin(scope, symbol.owner))
    return {
      kind: 'field',
      type: seenFrom(owner, symbol.type),
      span,
      receiver,
      field: { symbol: backingField, owner },
    };
  const rule = `The event '${displayMember(event)}' can only appear on the left hand side of += or -=`;
  if (!backingField && !(symbol.library && !isInterface(owner))) return report(scope, span, 'CS0079', rule);
  return report(
    scope,
    span,
    'CS0070',
    `${rule} (except when used from within the type '${displayType(owner)}')`,
  );
}
