import { parameterTypesOf } from '../../symbols/hierarchy';
import { isDelegate, keywordOf, nullableUnderlying } from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { convert } from '../conversions/convert';
import { operatorsOf } from '../conversions/user-defined';
import { call } from '../nodes';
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
