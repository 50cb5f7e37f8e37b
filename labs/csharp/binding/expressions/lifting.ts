import { admitsNull, nullableUnderlying } from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { convert } from '../conversions/convert';
import { nullableOf } from '../declarations/library';
import {
  allOf,
  boolConstant,
  conditional,
  constant,
  isNull,
  logical,
  not,
  sequence,
  spill,
  unwrap,
} from '../nodes';
import type { Scope } from '../scope';
import { isComparison, isEquality } from './built-in-operators';

/**
 * Extends an operator to nullable operands. If one is null, arithmetic gives null and an ordering false,
 * and two nulls are equal.
 */
export function lift(
  scope: Scope,
  operator: string,
  operands: readonly BoundExpression[],
  span: Span,
  compute: (values: readonly BoundExpression[]) => BoundExpression,
): BoundExpression {
  if (!operands.some(({ type }) => nullableUnderlying(type))) return compute(operands);
  const effects: BoundExpression[] = [];
  const held = operands.map((operand) => spill(scope, operand, effects));
  const nullTests = held.map((each) =>
    nullableUnderlying(each.type) ? isNull(each) : boolConstant(false, span),
  );
  const hasValues = allOf(nullTests.map(not), span);
  const result = compute(held.map(unwrap));
  if (isEquality(operator)) {
    const bothNull = allOf(nullTests, span);
    return sequence(
      effects,
      conditional(hasValues, result, operator === '==' ? bothNull : not(bothNull)),
      span,
    );
  }
  if (isComparison(operator)) return sequence(effects, logical('&&', hasValues, result), span);
  const type = admitsNull(result.type) ? result.type : nullableOf(result.type);
  return sequence(
    effects,
    conditional(hasValues, convert(scope, result, type), constant(null, type, span)),
    span,
  );
}

/** `&` and `|` on bool?, where one operand can decide the result although the other is null. */
export function threeValued(
  scope: Scope,
  operator: '&' | '|',
  operands: readonly BoundExpression[],
  span: Span,
): BoundExpression {
  const effects: BoundExpression[] = [];
  const type = nullableOf(boolConstant(true, span).type);
  const [left, right] = operands.map((operand) => spill(scope, convert(scope, operand, type), effects));
  const is = (operand: BoundExpression, value: boolean): BoundExpression =>
    logical('&&', not(isNull(operand)), value ? unwrap(operand) : not(unwrap(operand)));
  const decisive = operator === '|';
  return sequence(
    effects,
    conditional(logical('||', is(left, decisive), is(right, !decisive)), left, right),
    span,
  );
}
