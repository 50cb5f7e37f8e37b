import type { LabelSymbol } from '../../symbols/symbols';
import { withoutNullable } from '../../symbols/types';
import type { GotoCaseStatement, GotoStatement, Span } from '../../syntax/tree';
import type { BoundJump, BoundStatement } from '../bound-statements';
import { isNumericOrEnum } from '../conversions/classify';
import { convert } from '../conversions/convert';
import { bindOperand } from '../expressions/expressions';
import { evaluate } from '../nodes';
import { report, type Scope } from '../scope';

/** `find` looks for the target from a given point. One that is visible from outside a finally block lies outside it. */
function jump(
  scope: Scope,
  kind: BoundJump['kind'],
  span: Span,
  find: (from: Scope) => LabelSymbol | null | undefined,
  ifMissing: [code: string, message: string],
): BoundStatement {
  const label = find(scope);
  if (!label) return evaluate(report(scope, span, ...ifMissing));
  const { inFinally } = scope.region;
  if (inFinally && find(inFinally) === label)
    report(scope, span, 'CS0157', 'Control cannot leave the body of a finally clause');
  return { kind, span, label };
}

export function bindLoopJump(scope: Scope, kind: 'break' | 'continue', span: Span): BoundStatement {
  return jump(scope, kind, span, ({ region }) => region[`${kind}Label`], [
    'CS0139',
    'No enclosing loop out of which to break or continue',
  ]);
}

export function findLabel(scope: Scope, name: string): LabelSymbol | null {
  for (let space = scope.locals; space && space.function === scope.function; space = space.parent) {
    const label = space.labels.get(name);
    if (label) return label;
  }
  return null;
}

export function bindGoto(scope: Scope, syntax: GotoStatement): BoundStatement {
  const { text } = syntax.label;
  return jump(scope, 'goto', syntax, (from) => findLabel(from, text), [
    'CS0159',
    `No such label '${text}' within the scope of the goto statement`,
  ]);
}

export function bindGotoCase(scope: Scope, syntax: GotoCaseStatement): BoundStatement {
  const targets = scope.region.switch;
  if (!targets)
    return evaluate(report(scope, syntax, 'CS0153', 'A goto case is only valid inside a switch statement'));
  const operand = syntax.value && bindOperand(scope, syntax.value);
  const type = targets.input.type;
  const value =
    operand &&
    (operand.kind === 'constant' && !isNumericOrEnum(withoutNullable(type))
      ? operand
      : convert(scope, operand, operand.kind === 'constant' ? withoutNullable(type) : type));
  if (value && value.kind !== 'constant')
    return evaluate(
      value.kind === 'error' ? value : report(scope, syntax, 'CS0150', 'A constant value is expected'),
    );
  const find = ({ region }: Scope): LabelSymbol | null | undefined =>
    value ? region.switch?.sections.get(value.value) : region.switch?.defaultSection;
  return jump(scope, 'goto', syntax, find, [
    'CS0159',
    `No such label '${value ? `case ${value.value}` : 'default'}:' within the scope of the goto statement`,
  ]);
}
