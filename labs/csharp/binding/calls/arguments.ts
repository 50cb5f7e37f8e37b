import type { RefKind } from '../../symbols/symbols';
import type { Type } from '../../symbols/types';
import type { Argument, Expression, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { convert } from '../conversions/convert';
import { refKindOf } from '../declarations/signatures';
import { bindType, isVar } from '../declarations/type-names';
import { buildCollection } from '../expressions/collections';
import { bindOperand } from '../expressions/expressions';
import { isDiscard } from '../expressions/names';
import { bindTarget, isTarget, stabilize } from '../expressions/targets';
import { declareLocal, NOT_YET_INFERRED } from '../locals';
import { read, spill, sequence, store } from '../nodes';
import type { Operand } from '../operands';
import { report, type Scope } from '../scope';
import { omittedArgument } from './default-values';
import { type Match, parametersOf } from './overloads';

export interface CallArgument {
  readonly operand: Operand;
  readonly name: string | null;
  readonly refKind: RefKind;
  readonly span: Span;
}

export function positional(operand: Operand, refKind: RefKind = 'value'): CallArgument {
  return { operand, name: null, refKind, span: operand.span };
}

/** Stands for some value of a type, to ask which overload would take it. */
export function placeholder(type: Type, span: Span): BoundExpression {
  return { kind: 'default', type, span };
}

export function bindArguments(scope: Scope, syntax: readonly Argument[]): CallArgument[] {
  return syntax.map(({ name, refKind, value }) => ({
    operand:
      refKind === 'ref' || refKind === 'out'
        ? bindReferenced(scope, value, refKind)
        : bindOperand(scope, value),
    name: name?.text ?? null,
    refKind: refKindOf(refKind),
    span: value,
  }));
}

function bindReferenced(scope: Scope, span: Expression, refKind: 'ref' | 'out'): Operand {
  if (refKind === 'out' && isDiscard(scope, span))
    return { kind: 'outVariable', type: null, span, local: null };
  if (span.kind !== 'declaration') return bindTarget(scope, span, 'reference');
  const { designation } = span;
  if (designation.kind === 'parenthesizedDesignation')
    return report(scope, span, 'CS8199', "The syntax 'var (...)' as an lvalue is reserved.");
  const type = isVar(scope, span.type) ? null : bindType(scope, span.type);
  const local =
    designation.kind === 'singleDesignation'
      ? declareLocal(scope, designation.name, type ?? NOT_YET_INFERRED)
      : null;
  if (!type) return { kind: 'outVariable', type, span, local };
  return local ? read(local, span) : { kind: 'discard', type, span };
}

/**
 * One argument for each parameter. Named arguments that are out of order are still evaluated as written,
 * by `effects`, which must run before the call and after its receiver.
 */
export function passArguments(
  scope: Scope,
  match: Match,
  args: readonly CallArgument[],
  span: Span,
  effects: BoundExpression[],
): BoundExpression[] {
  const { positions, targets, parameterTypes, isExpanded } = match;
  const parameters = parametersOf(match.method.symbol);
  const isReordered = positions.some((position, index) => position < positions[index - 1]);
  const values = args.map(({ operand, refKind }, index): BoundExpression => {
    const isByReference = refKind === 'ref' || refKind === 'out';
    // A variable may differ from its parameter in tuple names, and converting it would pass a copy.
    const value = isByReference && isTarget(operand) ? operand : convert(scope, operand, targets[index]);
    if (!isByReference && parameters[positions[index]].refKind === 'ref')
      return referenceToCopy(scope, value);
    if (!isByReference || !isTarget(value)) return isReordered ? spill(scope, value, effects) : value;
    const target = isReordered ? stabilize(scope, value, effects) : value;
    return { kind: 'reference', type: value.type, span: value.span, refKind, target };
  });
  const argumentFor = (name: string): Span | undefined =>
    args.find((_, index) => parameters[positions[index]].name === name)?.span;
  return parameters.map((parameter, position) => {
    const given = values.filter((_, index) => positions[index] === position);
    const type = parameterTypes[position];
    if (isExpanded && parameter.isParams)
      return buildCollection(
        scope,
        given.map((operand) => ({ isSpread: false, operand })),
        type,
        span,
      );
    return given[0] ?? omittedArgument(scope, parameter, type, span, argumentFor);
  });
}

/** How an interpolated string reaches a `ref` parameter. */
function referenceToCopy(scope: Scope, value: BoundExpression): BoundExpression {
  const effects: BoundExpression[] = [];
  const target = store(scope, value, effects);
  return sequence(effects, { kind: 'reference', type: value.type, span: value.span, refKind: 'ref', target });
}
