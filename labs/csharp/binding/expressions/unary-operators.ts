import { keywordOf } from '../../symbols/types';
import type { PrefixExpression } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { foldUnary } from '../conversions/constants';
import { abandon, cast, convert } from '../conversions/convert';
import { keywordType } from '../declarations/library';
import { constant } from '../nodes';
import { displayOperand, isErroneous } from '../operands';
import { report, type Scope } from '../scope';
import { bestOperators, liftedFor, unaryOperators } from './built-in-operators';
import { bindOperand } from './expressions';
import { lift } from './lifting';
import { userDefinedOperation } from './user-defined-operators';

export function bindUnary(
  scope: Scope,
  span: PrefixExpression,
  operator: '+' | '-' | '!' | '~',
): BoundExpression {
  // The digits of the least int and long fit only the unsigned type, until they meet their sign.
  const digits = operator === '-' && span.operand.kind === 'literal' ? span.operand.literal : null;
  if (digits?.type === 'uint' && digits.value === 2 ** 31)
    return constant(-(2 ** 31), keywordType('int'), span);
  if (digits?.type === 'ulong' && digits.value === 2n ** 63n)
    return constant(-(2n ** 63n), keywordType('long'), span);

  const operand = bindOperand(scope, span.operand);
  if (isErroneous(operand)) return abandon(scope, [operand], span);
  const declared = userDefinedOperation(scope, operator, [operand], span);
  if (declared) return declared;
  const [best, rival] = bestOperators(scope, unaryOperators(operator, operand), [operand]);
  if (!best || rival || !operand.type || (operator === '-' && keywordOf(operand.type) === 'ulong')) {
    return report(
      scope,
      span,
      'CS0023',
      `Operator '${operator}' cannot be applied to operand of type '${displayOperand(operand)}'`,
    );
  }
  const { operandKind, result, promoted = result } = best;
  const converted = convert(scope, operand, liftedFor(operand, best.operands[0]));
  if (operator === '+') return converted;
  return lift(scope, operator, [converted], span, ([value]) => {
    const isChecked = scope.overflow === 'checked';
    const node = foldUnary(scope, {
      kind: 'unary',
      type: promoted,
      span,
      operator,
      operandKind,
      operand: cast(scope, value, promoted),
      isChecked,
    });
    return cast({ ...scope, overflow: 'unchecked' }, node, result);
  });
}
