/** Ref locals and ref returns. Whether a reference outlives its variable is not checked. */
import { displayType } from '../../symbols/display';
import type { LocalSymbol } from '../../symbols/symbols';
import { containsError, sameType, type Type } from '../../symbols/types';
import type { Expression, RefExpression } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { toValue } from '../conversions/convert';
import { assign, read } from '../nodes';
import { refuse, report, type Scope } from '../scope';
import { asOperand, bindMeaning } from './expressions';
import { isTarget } from './targets';

/** `wanted` is null if the type is to be inferred. */
export function bindReference(scope: Scope, syntax: RefExpression, wanted: Type | null): BoundExpression {
  const target = toValue(scope, asOperand(scope, bindMeaning(scope, syntax.operand), syntax.operand));
  if (containsError(target.type)) return target;
  if (target.kind === 'property' && target.property.symbol.library)
    return refuse(scope, syntax, 'A reference to a property or indexer of the library');
  if (!isTarget(target) || target.kind === 'property')
    return report(scope, syntax.operand, 'CS1510', 'A ref or out value must be an assignable variable');
  if (wanted && !sameType(target.type, wanted))
    return report(
      scope,
      syntax.operand,
      'CS8173',
      `The expression must be of type '${displayType(wanted)}' because it is being assigned by reference`,
    );
  return { kind: 'reference', type: target.type, span: syntax, refKind: 'ref', target };
}

/** Points a ref local at a variable. */
export function bindRefAssignment(
  scope: Scope,
  local: LocalSymbol,
  syntax: Expression,
  isInferred = false,
): BoundExpression {
  const value =
    syntax.kind === 'ref'
      ? bindReference(scope, syntax, isInferred ? null : local.type)
      : report(scope, syntax, 'CS8172', 'Cannot initialize a by-reference variable with a value');
  if (isInferred) local.type = value.type;
  return assign(read(local, syntax), value, syntax);
}
