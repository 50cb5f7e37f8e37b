import type { Type } from '../../symbols/types';
import type { Conditional, Expression, SwitchExpression } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { boxed, convert } from '../conversions/convert';
import { bestCommonType, isConvertible } from '../conversions/convertible';
import { libraryType } from '../declarations/library';
import { nestedScope } from '../locals';
import { conditional, logical, sequence, store } from '../nodes';
import { isErroneous, type Operand } from '../operands';
import { report, type Scope } from '../scope';
import { construct } from './creation';
import { bindCondition, bindOperand, bindValue } from './expressions';
import { bindPattern } from './patterns';
import { isSubsumed } from './pattern-checks';

export function bindThrown(scope: Scope, syntax: Expression): BoundExpression {
  return convert(scope, bindOperand(scope, syntax), libraryType('System.Exception'));
}

export function bindConditional(scope: Scope, span: Conditional): Operand {
  const condition = bindCondition(scope, span.condition);
  const arms = [bindOperand(scope, span.whenTrue), bindOperand(scope, span.whenFalse)];
  const join = ([whenTrue, whenFalse]: readonly BoundExpression[], type: Type): BoundExpression => {
    const isConstant =
      condition.kind === 'constant' && whenTrue.kind === 'constant' && whenFalse.kind === 'constant';
    return isConstant
      ? { ...(condition.value ? whenTrue : whenFalse), span }
      : { kind: 'conditional', type, span, condition, whenTrue, whenFalse };
  };
  const candidates = arms.flatMap(({ type }) =>
    type && type.kind !== 'void' && arms.every((arm) => isConvertible(scope, arm, type)) ? [type] : [],
  );
  const type = arms.find(isErroneous)?.type ?? bestCommonType(candidates);
  const branches: Operand = { kind: 'branches', form: 'conditional', type, span, arms, join };
  return condition.kind === 'constant' && type && arms.every(({ kind }) => kind === 'constant')
    ? convert(scope, branches, type)
    : branches;
}

export function bindSwitchExpression(scope: Scope, span: SwitchExpression): Operand {
  const effects: BoundExpression[] = [];
  const input = store(scope, bindValue(scope, span.operand), effects);
  const cases = span.arms.map((arm) => {
    const inner = nestedScope(scope, scope.locals?.variables);
    const { test } = bindPattern(inner, arm.pattern, input);
    return {
      test: arm.guard ? logical('&&', test, bindCondition(inner, arm.guard)) : test,
      value: bindOperand(inner, arm.value),
    };
  });
  const catchAll = span.arms.findIndex(({ pattern, guard }) => pattern.kind === 'discardPattern' && !guard);
  for (const [index, { pattern }] of span.arms.entries()) {
    const earlier = cases.slice(0, index).map(({ test }) => test);
    if ((catchAll < 0 || index <= catchAll) && !isSubsumed(cases[index].test, earlier)) continue;
    report(
      scope,
      pattern,
      'CS8510',
      'The pattern is unreachable. It has already been handled by a previous arm of the switch expression or it is impossible to match.',
    );
  }
  const arms = cases.map(({ value }) => value);
  const join = (values: readonly BoundExpression[], type: Type): BoundExpression => {
    const unmatched = (): BoundExpression => {
      const exception = construct(
        scope,
        libraryType('System.Runtime.CompilerServices.SwitchExpressionException'),
        [boxed(input)],
        span,
      );
      return { kind: 'throw', type, span, exception };
    };
    const chain = cases.reduceRight<BoundExpression | null>(
      (rest, { test }, index) =>
        test.kind === 'constant' && test.value
          ? values[index]
          : conditional(test, values[index], rest ?? unmatched()),
      null,
    );
    return sequence(effects, chain ?? unmatched(), span);
  };
  const common = bestCommonType(arms.flatMap(({ type }) => type ?? []));
  const type =
    common && common.kind !== 'void' && arms.every((arm) => isConvertible(scope, arm, common))
      ? common
      : null;
  return { kind: 'branches', form: 'switch', type, span, arms, join };
}
