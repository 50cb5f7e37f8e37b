import { displayMember } from '../../symbols/display';
import type { MemberSymbol } from '../../symbols/symbols';
import { isReferenceType, isValueType } from '../../symbols/types';
import type { Expression, Span } from '../../syntax/tree';
import type { BoundError, BoundExpression, BoundProperty, BoundTarget } from '../bound-expressions';
import { isAccessible } from '../lookup';
import { errorNode, spill, store, assign, read, temporary } from '../nodes';
import type { Meaning } from '../operands';
import { report, type Scope } from '../scope';
import { asOperand, bindMeaning } from './expressions';
import { holdingBuiltText } from '../statements/locks';
import { propertyWith } from './member-uses';

/** An initialiser may also set what is `init`. A reference is a `ref` or `out` argument. */
export type TargetUse = 'assignment' | 'initializer' | 'reference';

const TARGET_KINDS: readonly string[] = [
  'variable',
  'field',
  'property',
  'arrayElement',
  'tupleElement',
  'this',
  'discard',
];

export function isTarget(meaning: Meaning): meaning is BoundTarget {
  return TARGET_KINDS.includes(meaning.kind) || (meaning.kind === 'call' && meaning.method.symbol.returnsRef);
}

export function bindTarget(scope: Scope, syntax: Expression, use: TargetUse): BoundTarget | BoundError {
  return asTarget(scope, bindMeaning(scope, syntax), syntax, use);
}

export function asTarget(
  scope: Scope,
  meaning: Meaning,
  span: Span,
  use: TargetUse,
): BoundTarget | BoundError {
  const operand = meaning.kind === 'property' ? meaning : asOperand(scope, meaning, span);
  if (operand.type?.kind === 'error' && !isTarget(operand)) return errorNode(span);
  if (operand.kind === 'property' && use !== 'reference') return writableProperty(scope, operand, use);
  if (operand.kind === 'variable') holdingBuiltText.delete(operand.variable);
  const mistake = whyNotWritable(scope, operand, use);
  if (!mistake && isTarget(operand)) return operand;
  if (mistake) return report(scope, span, ...mistake);
  if (use === 'reference')
    return report(scope, span, 'CS1510', 'A ref or out value must be an assignable variable');
  return report(
    scope,
    span,
    'CS0131',
    'The left-hand side of an assignment must be a variable, property or indexer',
  );
}

type Mistake = [code: string, message: string];

function whyNotWritable(scope: Scope, target: Meaning, use: TargetUse): Mistake | null {
  const isReference = use === 'reference';
  switch (target.kind) {
    case 'variable': {
      const { variable } = target;
      if (variable.kind === 'parameter') {
        return variable.refKind === 'in'
          ? [
              isReference ? 'CS8329' : 'CS8331',
              `Cannot assign to variable '${variable.name}' because it is a readonly variable`,
            ]
          : null;
      }
      if ((variable.role !== 'foreach' && variable.role !== 'using') || variable.type.kind === 'error')
        return null;
      const what = variable.role === 'foreach' ? 'foreach iteration variable' : 'using variable';
      return [
        isReference ? 'CS1657' : 'CS1656',
        `Cannot assign to '${variable.name}' because it is a '${what}'`,
      ];
    }
    case 'field': {
      const { symbol } = target.field;
      if (!symbol.isReadonly || isBeingConstructed(scope, symbol, target.receiver))
        return whyNotModifiable(scope, target.receiver);
      const action = isReference ? 'used as a ref or out value' : 'assigned to';
      if (symbol.isStatic)
        return [
          isReference ? 'CS0199' : 'CS0198',
          `A static readonly field cannot be ${action} (except in a static constructor or a variable initializer)`,
        ];
      return [
        isReference ? 'CS0192' : 'CS0191',
        `A readonly field cannot be ${action} (except in a constructor or init-only setter of the type in which the field is defined or a variable initializer)`,
      ];
    }
    case 'tupleElement':
      return whyNotModifiable(scope, target.tuple);
    case 'property':
      return ['CS0206', 'A non ref-returning property or indexer may not be used as an out or ref value'];
    case 'this':
      return isValueType(target.type) ? null : ['CS1604', "Cannot assign to 'this' because it is read-only"];
    default:
      return null;
  }
}

/** Writing to part of a struct needs the struct itself to be a writable variable. */
function whyNotModifiable(scope: Scope, receiver: BoundExpression | null): Mistake | null {
  if (!receiver || !isValueType(receiver.type)) return null;
  if (receiver.kind === 'property' || (receiver.kind === 'call' && !receiver.method.symbol.returnsRef)) {
    const source = displayMember(receiver.kind === 'call' ? receiver.method : receiver.property);
    return ['CS1612', `Cannot modify the return value of '${source}' because it is not a variable`];
  }
  const [code] = whyNotWritable(scope, receiver, 'assignment') ?? [];
  if (code === 'CS1656' && receiver.kind === 'variable')
    return ['CS1654', `Cannot modify members of '${receiver.variable.name}' because it is read-only`];
  if (code !== 'CS0191' && code !== 'CS0198') return whyNotWritable(scope, receiver, 'assignment');
  return [
    code === 'CS0191' ? 'CS1648' : 'CS1650',
    'Members of a readonly field cannot be modified (except in a constructor or a variable initializer)',
  ];
}

function isInConstructor(scope: Scope, isStatic: boolean): boolean {
  const method = scope.function?.symbol;
  if (isStatic) return method?.methodKind === 'staticConstructor';
  return (
    method?.methodKind === 'constructor' ||
    (method?.methodKind === 'set' && method.associated?.kind === 'property' && method.associated.isInitOnly)
  );
}

function isBeingConstructed(scope: Scope, member: MemberSymbol, receiver: BoundExpression | null): boolean {
  return (
    scope.type === member.owner &&
    isInConstructor(scope, member.isStatic) &&
    (member.isStatic || receiver?.kind === 'this')
  );
}

function writableProperty(scope: Scope, access: BoundProperty, use: TargetUse): BoundTarget | BoundError {
  const { receiver, span, type } = access;
  const shown = displayMember(access.property);
  const property = propertyWith(access.property, 'setter');
  const setter = property?.symbol.setter;
  if (!property || !setter) {
    const { symbol, owner } = access.property;
    if (symbol.backingField && isBeingConstructed(scope, symbol, receiver))
      return { kind: 'field', type, span, receiver, field: { symbol: symbol.backingField, owner } };
    return report(
      scope,
      span,
      'CS0200',
      `Property or indexer '${shown}' cannot be assigned to -- it is read only`,
    );
  }
  if (!isAccessible(scope, setter.accessibility, setter.owner)) {
    return report(
      scope,
      span,
      'CS0272',
      `The property or indexer '${shown}' cannot be used in this context because the set accessor is inaccessible`,
    );
  }
  if (
    property.symbol.isInitOnly &&
    use !== 'initializer' &&
    !(receiver?.kind === 'this' && isInConstructor(scope, false))
  ) {
    return report(
      scope,
      span,
      'CS8852',
      `Init-only property or indexer '${shown}' can only be assigned in an object initializer, or on 'this' or 'base' in an instance constructor or an 'init' accessor.`,
    );
  }
  // The library's structs are immutable views, whose setters write to what they refer to.
  const mistake = setter.library ? null : whyNotModifiable(scope, receiver);
  return mistake ? report(scope, span, ...mistake) : { ...access, property };
}

/** Evaluates a target's receiver and indices now, so that it can be read and written without repeating them. */
export function stabilize(scope: Scope, target: BoundTarget, effects: BoundExpression[]): BoundTarget {
  const spillAll = (values: readonly BoundExpression[]): BoundExpression[] =>
    values.map((value) => spill(scope, value, effects));
  switch (target.kind) {
    case 'field':
      return { ...target, receiver: target.receiver && stabilizeReceiver(scope, target.receiver, effects) };
    case 'property':
      return {
        ...target,
        receiver: target.receiver && stabilizeReceiver(scope, target.receiver, effects),
        args: spillAll(target.args),
      };
    case 'arrayElement':
      return { ...target, array: store(scope, target.array, effects), indices: spillAll(target.indices) };
    case 'call': {
      const { type, span } = target;
      const held = read(Object.assign(temporary(scope, type, span), { isRef: true }), span);
      effects.push(assign(held, { kind: 'reference', type, span, refKind: 'ref', target }));
      return held;
    }
    case 'tupleElement':
      return { ...target, tuple: stabilizeReceiver(scope, target.tuple, effects) };
    default:
      return target;
  }
}

/** A struct in a variable stays where it is, since a copy would take the writes. */
export function stabilizeReceiver(
  scope: Scope,
  receiver: BoundExpression,
  effects: BoundExpression[],
): BoundExpression {
  if (receiver.kind === 'this') return receiver;
  const staysInPlace = !isReferenceType(receiver.type) && isTarget(receiver) && receiver.kind !== 'property';
  return staysInPlace ? stabilize(scope, receiver, effects) : store(scope, receiver, effects);
}
