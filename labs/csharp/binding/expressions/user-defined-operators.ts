import { parameterTypesOf } from '../../symbols/hierarchy';
import { isDelegate, keywordOf, nullableUnderlying } from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { convert } from '../conversions/convert';
import { isConvertible } from '../conversions/convertible';
import { operatorsOf } from '../conversions/user-defined';
import { keywordType } from '../declarations/library';
import { call, conditional, sequence, store } from '../nodes';
import type { Operand } from '../operands';
import { report, type Scope } from '../scope';
import { bestOperators, liftedFor } from './built-in-operators';
import { lift } from './lifting';

/** Applies an operator that one of the operands' types declares; null if none applies. */
export function userDefinedOperation(
  scope: Scope,
  operator: string,
  operands: readonly Operand[],
  span: Span,
): BoundExpression | null {
  const declarers = operands.map(({ type }) => (type && !keywordOf(type) && !isDelegate(type) ? type : null));
  const candidates = operatorsOf(declarers, `operator ${operator}`)
    .filter(({ symbol }) => symbol.parameters.length === operands.length)
    .map((method) => ({ method, operands: parameterTypesOf(method) }));
  const [best, rival] = bestOperators(scope, candidates, operands);
  if (!best) return null;
  if (rival) return report(scope, span, 'CS0034', `Operator '${operator}' is ambiguous on these operands`);
  const values = operands.map((operand, index) =>
    convert(scope, operand, liftedFor(operand, best.operands[index])),
  );
  const apply = (args: readonly BoundExpression[]): BoundExpression => call(null, best.method, args, span);
  return best.operands.some(nullableUnderlying) ? apply(values) : lift(scope, operator, values, span, apply);
}

/** A value as a condition: by a conversion to bool, or else by its type's `operator true`. */
export function asCondition(scope: Scope, operand: Operand): BoundExpression {
  const bool = keywordType('bool');
  const test = isConvertible(scope, operand, bool)
    ? null
    : userDefinedOperation(scope, 'true', [operand], operand.span);
  return test ?? convert(scope, operand, bool);
}

/** `x && y` on a type with `&` and `operator false` is `false(x) ? x : x & y`, and `||` is alike. */
export function userDefinedShortCircuit(
  scope: Scope,
  operator: '&&' | '||',
  left: BoundExpression,
  right: Operand,
  span: Span,
): BoundExpression | null {
  const effects: BoundExpression[] = [];
  const held = store(scope, left, effects);
  const decides = userDefinedOperation(scope, String(operator === '||'), [held], span);
  const combined = decides && userDefinedOperation(scope, operator[0], [held, right], span);
  return (
    decides &&
    combined &&
    sequence(effects, conditional(decides, convert(scope, held, combined.type), combined), span)
  );
}
