import { displayType } from '../../symbols/display';
import { isRefStruct, type Type } from '../../symbols/types';
import type { BoundExpression } from '../bound-expressions';
import type { BoundStatement } from '../bound-statements';
import { report, type Scope } from '../scope';

export function notPreserved(type: Type): string {
  return `Instance of type '${displayType(type)}' cannot be preserved across 'await' or 'yield' boundary.`;
}

/** Binds the body of a `using` or `foreach`, which needs `held` again afterwards. A ref struct does not outlive an await. */
export function whileHolding(
  scope: Scope,
  held: BoundExpression,
  bindBody: () => BoundStatement,
): BoundStatement {
  const before = scope.function?.awaits;
  const body = bindBody();
  if (isRefStruct(held.type) && scope.function?.awaits !== before)
    report(scope, held.span, 'CS4007', notPreserved(held.type));
  return body;
}
