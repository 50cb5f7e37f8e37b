import { displayType } from '../../symbols/display';
import type { MethodRef, MethodSymbol } from '../../symbols/symbols';
import { isLibraryType, keywordOf, type Type } from '../../symbols/types';
import type { AwaitExpression, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { callMethod, tryCall } from '../calls/invocation';
import { lookupMembers, supertypesOf } from '../lookup';
import { errorNode, read, temporary } from '../nodes';
import { displayOperand, isErroneous } from '../operands';
import { report, type Scope, tentative } from '../scope';
import { toValue } from '../conversions/convert';
import { bindOperand } from './expressions';
import { memberOf } from './member-access';

const NOTIFIERS = [
  ['ICriticalNotifyCompletion', 'UnsafeOnCompleted'],
  ['INotifyCompletion', 'OnCompleted'],
];

export function bindAwait(scope: Scope, syntax: AwaitExpression): BoundExpression {
  const operand = bindOperand(scope, syntax.operand);
  checkAwaitAllowed(scope, syntax);
  if (operand.type === null)
    return report(scope, syntax, 'CS4001', `Cannot await '${displayOperand(operand)}'`);
  return awaitValue(scope, toValue(scope, operand), syntax);
}

/** The lambda made from a query clause has no arrow, and is located at the whole of its body. */
function isQueryClause({ location }: MethodSymbol, inner: Span): boolean {
  return location !== null && location.span.start <= inner.start && inner.end <= location.span.end;
}

export function checkAwaitAllowed(scope: Scope, span: Span): void {
  const method = scope.function?.symbol;
  const advice = "Consider marking this method with the 'async' modifier and changing its return type to";
  if (!method || (scope.thisAccess === 'fieldInitializer' && method.methodKind !== 'lambda')) {
    report(
      scope,
      span,
      'CS1992',
      "The 'await' operator can only be used when contained within a method or lambda expression marked with the 'async' modifier",
    );
  } else if (method.isAsync) {
    if (scope.region.inLock) report(scope, span, 'CS1996', 'Cannot await in the body of a lock statement');
    if (scope.region.inFilter)
      report(scope, span, 'CS7094', 'Cannot await in the filter expression of a catch clause');
  } else if (method.methodKind === 'lambda' && isQueryClause(method, span)) {
    report(
      scope,
      span,
      'CS1995',
      "In a query, 'await' may only be used in the collection of the first 'from' clause or of a 'join' clause",
    );
  } else if (method.methodKind === 'lambda') {
    report(
      scope,
      span,
      'CS4034',
      "The 'await' operator can only be used within an async lambda expression. Consider marking this lambda expression with the 'async' modifier.",
    );
  } else if (method.returnType.kind === 'void') {
    report(
      scope,
      span,
      'CS4033',
      `The 'await' operator can only be used within an async method. ${advice} 'Task'.`,
    );
  } else {
    report(
      scope,
      span,
      'CS4032',
      `The 'await' operator can only be used within an async method. ${advice} 'Task<${displayType(method.returnType)}>'.`,
    );
  }
}

/** Resolves the awaitable pattern: GetAwaiter, and on its result IsCompleted, OnCompleted and GetResult. */
export function awaitValue(scope: Scope, operand: BoundExpression, span: Span): BoundExpression {
  if (operand.type.kind === 'void') return report(scope, span, 'CS4008', "Cannot await 'void'");
  if (
    supertypesOf(operand.type).some((each) =>
      isLibraryType(each, 'System.Collections.Generic.IAsyncEnumerable`1'),
    ) &&
    !tryCall(tentative(scope), operand, 'GetAwaiter', [], 'extensions')
  ) {
    return report(
      scope,
      span,
      'CS9353',
      `'${displayType(operand.type)}' does not contain a definition for 'GetAwaiter'. Did you mean to iterate over it with 'await foreach'?`,
    );
  }
  if (scope.function) scope.function.awaits++;
  const awaitable = temporary(scope, operand.type, span);
  const getAwaiter = callMethod(scope, read(awaitable, span), 'GetAwaiter', [], span);
  if (isErroneous(getAwaiter)) return errorNode(span, [operand]);
  const awaiter = temporary(scope, getAwaiter.type, span);
  const [isCompletedMember] = lookupMembers(scope, awaiter.type, 'IsCompleted').members;
  if (!isCompletedMember)
    return report(
      scope,
      span,
      'CS0117',
      `'${displayType(awaiter.type)}' does not contain a definition for 'IsCompleted'`,
    );
  const isCompleted = memberOf(scope, read(awaiter, span), 'IsCompleted', span);
  const onCompleted = notifierOf(awaiter.type);
  if (keywordOf(isCompleted.type) !== 'bool')
    return report(
      scope,
      span,
      'CS4011',
      `'await' requires that '${displayType(awaiter.type)}' have suitable 'IsCompleted', 'OnCompleted', and 'GetResult' members`,
    );
  if (!onCompleted)
    return report(
      scope,
      span,
      'CS4027',
      `'${displayType(awaiter.type)}' does not implement 'INotifyCompletion'`,
    );
  const getResult = callMethod(scope, read(awaiter, span), 'GetResult', [], span);
  return {
    kind: 'await',
    type: getResult.type,
    span,
    operand,
    awaitable,
    getAwaiter,
    awaiter,
    isCompleted,
    onCompleted,
    getResult,
  };
}

function notifierOf(awaiter: Type): MethodRef | null {
  for (const [interfaceName, methodName] of NOTIFIERS) {
    const owner = supertypesOf(awaiter).find((each) =>
      isLibraryType(each, `System.Runtime.CompilerServices.${interfaceName}`),
    );
    const symbol = owner?.definition.membersNamed(methodName)[0];
    if (owner && symbol?.kind === 'method') return { symbol, owner, typeArguments: [] };
  }
  return null;
}
