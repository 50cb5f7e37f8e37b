import { displayType } from '../../symbols/display';
import { admitsNull, isValueType, nullableUnderlying, type Type, withoutNullable } from '../../symbols/types';
import type { BinaryExpression, ConditionalAccess } from '../../syntax/tree';
import type { BoundCall, BoundExpression } from '../bound-expressions';
import { abandon, convert, defaultValue } from '../conversions/convert';
import { isConvertible, isImplicitlyConvertible } from '../conversions/convertible';
import { nullableOf } from '../declarations/library';
import { conditional, errorNode, isNull, read, sequence, spill, temporary, unwrap } from '../nodes';
import { isErroneous } from '../operands';
import { report, type Scope } from '../scope';
import { bindOperand, bindValue } from './expressions';
import { reportInapplicableOperator } from './operators';

export function canBeNull(type: Type): boolean {
  return admitsNull(type) || (type.kind === 'typeParameter' && !isValueType(type));
}

export function bindConditionalAccess(scope: Scope, span: ConditionalAccess): BoundExpression {
  let operand = bindValue(scope, span.receiver);
  if (!canBeNull(operand.type) && !isErroneous(operand)) {
    operand = report(
      scope,
      span,
      'CS0023',
      `Operator '?' cannot be applied to operand of type '${displayType(operand.type)}'`,
    );
  }
  const held = temporary(scope, operand.type, span.receiver);
  const value = bindValue(
    { ...scope, conditionalReceiver: unwrap(read(held, span.receiver)) },
    span.whenNotNull,
  );
  if (isErroneous(value)) return errorNode(span, [operand, value]);
  const whenNotNull =
    isValueType(value.type) && !admitsNull(value.type)
      ? convert(scope, value, nullableOf(value.type))
      : value;
  return {
    kind: 'nullBranch',
    type: whenNotNull.type,
    span,
    operand,
    temporary: held,
    whenNotNull,
    whenNull: null,
  };
}

export function bindCoalesce(scope: Scope, span: BinaryExpression): BoundExpression {
  const operand = bindValue(scope, span.left);
  const right = bindOperand(scope, span.right);
  if (isErroneous(operand) || isErroneous(right)) return abandon(scope, [operand, right], span);
  const underlying = withoutNullable(operand.type);
  const widened = right.type && isImplicitlyConvertible(underlying, right.type) ? right.type : null;
  const type = [underlying, operand.type].find((each) => isConvertible(scope, right, each)) ?? widened;
  if (!type || !canBeNull(operand.type)) return reportInapplicableOperator(scope, '??', operand, right, span);
  const held = temporary(scope, operand.type, span.left);
  const whenNotNull = convert(scope, unwrap(read(held, span.left)), type);
  return {
    kind: 'nullBranch',
    type,
    span,
    operand,
    temporary: held,
    whenNotNull,
    whenNull: convert(scope, right, type),
  };
}

/** GetValueOrDefault needs no call, since a nullable is just its value or null. */
export function lowerNullableCall(
  scope: Scope,
  { receiver, method, args, type, span }: BoundCall,
): BoundExpression | null {
  if (!receiver || !nullableUnderlying(method.owner) || method.symbol.name !== 'GetValueOrDefault')
    return null;
  const effects: BoundExpression[] = [];
  const [value, fallback = defaultValue(type, span)] = [receiver, ...args].map((each) =>
    spill(scope, each, effects),
  );
  return sequence(effects, conditional(isNull(value), fallback, unwrap(value)), span);
}
