import { displayType } from '../../symbols/display';
import { isRefStruct, type NamedType } from '../../symbols/types';
import type { Span, UsingStatement, VariableDeclaration } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import type { BoundStatement } from '../bound-statements';
import { tryCall } from '../calls/invocation';
import { inheritsFrom } from '../conversions/classify';
import { libraryType } from '../declarations/library';
import { awaitValue, checkAwaitAllowed } from '../expressions/await';
import { bindOperand } from '../expressions/expressions';
import { toValue } from '../conversions/convert';
import { canBeNull } from '../expressions/null-operators';
import { blockOf, nestedScope } from '../locals';
import { block, call, evaluate, isNull, not, read, store, unwrap } from '../nodes';
import { isErroneous } from '../operands';
import { report, type Scope } from '../scope';
import { declareVariables, initializeLocal, localOf } from './declarations';
import { bindEmbedded } from './statements';
import { refusesMissingInterface } from '../expressions/missing-members';
import { whileHolding } from './stack-values';

function disposableInterface(isAsync: boolean): NamedType {
  return libraryType(isAsync ? 'System.IAsyncDisposable' : 'System.IDisposable');
}

/** The statement that disposes of a variable's value unless it is null; null if its type has no way to. */
export function disposalOf(scope: Scope, resource: BoundExpression, isAsync: boolean): BoundStatement | null {
  const { span } = resource;
  const value = unwrap(resource);
  const owner = disposableInterface(isAsync);
  const name = isAsync ? 'DisposeAsync' : 'Dispose';
  const [symbol] = owner.definition.membersNamed(name);
  const viaInterface =
    inheritsFrom(value.type, owner) && symbol.kind === 'method'
      ? call(value, { symbol, owner, typeArguments: [] }, [], span)
      : null;
  // Only `await using` and ref structs take any method of the right name.
  const followsPattern = isAsync || isRefStruct(value.type);
  const disposal = (followsPattern ? tryCall(scope, value, name, [], 'instance') : null) ?? viaInterface;
  if (!disposal) return null;
  const whenTrue = evaluate(isAsync ? awaitValue(scope, disposal, span) : disposal);
  return canBeNull(resource.type)
    ? { kind: 'if', span, condition: not(isNull(resource)), whenTrue, whenFalse: null }
    : whenTrue;
}

function guarding(
  scope: Scope,
  resource: BoundExpression,
  isAsync: boolean,
  span: Span,
  body: () => BoundStatement,
): BoundStatement {
  const disposal = isErroneous(resource) ? null : disposalOf(scope, resource, isAsync);
  if (
    !disposal &&
    !isErroneous(resource) &&
    !refusesMissingInterface(scope, span, resource.type, disposableInterface(isAsync))
  ) {
    const shown = displayType(resource.type);
    const hasOther = inheritsFrom(resource.type, disposableInterface(!isAsync));
    const hint = hasOther
      ? ` Did you mean '${isAsync ? 'using' : 'await using'}' rather than '${isAsync ? 'await using' : 'using'}'?`
      : '';
    if (isAsync)
      report(
        scope,
        span,
        hasOther ? 'CS8417' : 'CS8410',
        `'${shown}': type used in an asynchronous using statement must implement 'System.IAsyncDisposable' or implement a suitable 'DisposeAsync' method.${hint}`,
      );
    else
      report(
        scope,
        span,
        hasOther ? 'CS8418' : 'CS1674',
        `'${shown}': type used in a using statement must implement 'System.IDisposable'.${hint}`,
      );
  }
  return {
    kind: 'try',
    span,
    body: whileHolding(scope, resource, body),
    catches: [],
    finally: disposal ?? block([], span),
  };
}

/** Initialises each declared resource in turn, and disposes of them in reverse once `body` is over. */
export function disposing(
  scope: Scope,
  declaration: VariableDeclaration,
  isAsync: boolean,
  span: Span,
  body: () => BoundStatement,
): BoundStatement {
  if (isAsync) checkAwaitAllowed(scope, span);
  const from = (index: number): BoundStatement => {
    const declarator = declaration.declarators.at(index);
    if (!declarator) return body();
    const local = localOf(scope, declarator);
    const initialization = initializeLocal(scope, local, declarator);
    return block(
      [
        ...initialization,
        guarding(scope, read(local, declarator.name), isAsync, span, () => from(index + 1)),
      ],
      span,
    );
  };
  return from(0);
}

export function bindUsingStatement(outer: Scope, span: UsingStatement): BoundStatement {
  const { resource, isAwait } = span;
  const scope = nestedScope(outer);
  const body = (): BoundStatement => bindEmbedded(scope, span.body);
  if (resource.kind === 'variableDeclaration') {
    declareVariables(scope, resource, 'using');
    return blockOf(scope, [disposing(scope, resource, isAwait, span, body)], span);
  }
  if (isAwait) checkAwaitAllowed(scope, span);
  const operand = bindOperand(scope, resource);
  if (operand.kind === 'nullLiteral') return body();
  const effects: BoundExpression[] = [];
  const held = store(scope, toValue(scope, operand), effects);
  return blockOf(
    scope,
    [...effects.map((each) => evaluate(each)), guarding(scope, held, isAwait, span, body)],
    span,
  );
}
