import type { Expression, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import type { BoundStatement } from '../bound-statements';
import { tryCall } from '../calls/invocation';
import { abandon, toValue } from '../conversions/convert';
import { bindOperand } from '../expressions/expressions';
import { evaluate } from '../nodes';
import { isErroneous, type Operand } from '../operands';
import { report, type Scope, tentative, warn } from '../scope';

export function isStatementExpression(syntax: Expression): boolean {
  switch (syntax.kind) {
    case 'invocation':
    case 'assignment':
    case 'await':
    case 'objectCreation':
    case 'throwExpression':
    case 'error':
      return true;
    case 'prefix':
    case 'postfix':
      return syntax.operator === '++' || syntax.operator === '--';
    case 'conditionalAccess':
      return isStatementExpression(syntax.whenNotNull);
    default:
      return false;
  }
}

export function bindExpressionStatement(scope: Scope, syntax: Expression, span: Span): BoundStatement {
  return evaluate(bindEffect(scope, syntax), span);
}

/** An expression whose value is not used, so that `i++` need not keep the old one. */
export function bindEffect(scope: Scope, syntax: Expression): BoundExpression {
  const isIncrement = syntax.kind === 'postfix' && syntax.operator !== '!';
  return asEffect(scope, syntax, bindOperand(scope, isIncrement ? { ...syntax, kind: 'prefix' } : syntax));
}

export function asEffect(scope: Scope, syntax: Expression, operand: Operand): BoundExpression {
  if (!isStatementExpression(syntax)) {
    if (!isErroneous(operand))
      report(
        scope,
        syntax,
        'CS0201',
        'Only assignment, call, increment, decrement, await, and new object expressions can be used as a statement',
      );
    return abandon(scope, [operand], syntax);
  }
  const value = toValue(scope, operand);
  if (isForgottenTask(scope, value)) {
    warn(
      scope,
      syntax,
      'CS4014',
      "Because this call is not awaited, execution of the current method continues before the call is completed. Consider applying the 'await' operator to the result of the call.",
    );
  }
  return value;
}

/** A call to an async method is suspect anywhere, and a call that gives any awaitable is suspect in async code. */
function isForgottenTask(scope: Scope, value: BoundExpression): boolean {
  if (value.kind !== 'call' || value.type.kind === 'void' || isErroneous(value)) return false;
  if (value.method.symbol.isAsync) return true;
  return (
    (scope.function?.symbol.isAsync ?? false) &&
    tryCall(tentative(scope), value, 'GetAwaiter', [], 'extensions') !== null
  );
}
