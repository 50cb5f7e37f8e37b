import { displayType } from '../../symbols/display';
import type { VariableSymbol } from '../../symbols/symbols';
import { isValueType } from '../../symbols/types';
import type { LockStatement } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import type { BoundStatement } from '../bound-statements';
import { boxed } from '../conversions/convert';
import { keywordType } from '../declarations/library';
import { construct } from '../expressions/creation';
import { bindValue } from '../expressions/expressions';
import { sequence } from '../nodes';
import { report, type Scope, within } from '../scope';
import { bindEmbedded } from './statements';

/** The locals that hold a string which their own call built, for as long as nothing else is assigned to them. */
export const holdingBuiltText = new WeakSet<VariableSymbol>();

/** Whether .NET makes a new string of it each time, which no other thread's lock can be on. */
export function isBuiltText(value: BoundExpression): boolean {
  if (value.kind === 'variable') return holdingBuiltText.has(value.variable) && !value.variable.isCaptured;
  return value.kind === 'text' && value.parts.length > 1;
}

export function bindLock(scope: Scope, span: LockStatement): BoundStatement {
  let gate = bindValue(scope, span.target);
  if (isValueType(gate.type) || gate.type.kind === 'void')
    report(
      scope,
      span.target,
      'CS0185',
      `'${displayType(gate.type)}' is not a reference type as required by the lock statement`,
    );
  else if (gate.type.kind === 'typeParameter') gate = boxed(gate);
  // The model's strings have no identity apart from their text, so a new object stands for a new string.
  else if (isBuiltText(gate))
    gate = sequence([gate], construct(scope, keywordType('object'), [], span.target));
  return { kind: 'lock', span, gate, body: bindEmbedded(within(scope, { inLock: true }), span.body) };
}
