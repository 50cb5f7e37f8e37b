/** Object and collection initialisers, and `with`, which applies one to a copy. */
import { displayType } from '../../symbols/display';
import { isValueType, seenFrom } from '../../symbols/types';
import type { Initializer, Span, WithExpression } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { bindArguments } from '../calls/arguments';
import { callMethod } from '../calls/invocation';
import { abandon, convert, toValue } from '../conversions/convert';
import { lookupMembers, memberSources } from '../lookup';
import { assign, errorNode, sequence, spill, store, call } from '../nodes';
import { isErroneous, isPending, type Meaning } from '../operands';
import { refuse, report, type Scope } from '../scope';
import { enumeratedType } from './collections';
import { accessElement } from './elements';
import { asOperand, bindOperand, bindValue } from './expressions';
import { memberMeaning } from './member-access';
import { reportMissingMember } from './missing-members';
import { asTarget, isTarget } from './targets';
import { cloneMethodOf } from '../declarations/record-copies';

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
  const clone = cloneMethodOf(memberSources(type).find(({ definition }) => definition.isRecord) ?? null);
  const copy: BoundExpression = clone
    ? { ...call(operand, clone, [], span), type }
    : { kind: 'clone', type, span, operand };
  return initialize(scope, copy, span.initializer, span);
}

export function initialize(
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
