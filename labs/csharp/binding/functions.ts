import { displaySymbol, displayType } from '../symbols/display';
import type { MethodSymbol } from '../symbols/symbols';
import { argumentOf, ERROR, isLibraryType, isRefStruct, sameType, type Type, VOID } from '../symbols/types';
import type { Block, Expression, Span } from '../syntax/tree';
import type { BoundExpression } from './bound-expressions';
import type { BoundFunction, BoundStatement } from './bound-statements';
import { abandon, convert } from './conversions/convert';
import { isConvertible } from './conversions/convertible';
import { keywordType } from './declarations/library';
import { bindOperand } from './expressions/expressions';
import { blockOf, declareParameter, type LocalScope, nestedScope } from './locals';
import { evaluate } from './nodes';
import { isErroneous, type Operand } from './operands';
import { type FunctionState, type Mutable, type PendingReturn, report, type Scope } from './scope';
import { bindBlock } from './statements/statements';
import { asEffect } from './statements/expression-statements';
import { bindBuilder, taskResultOf } from './task-likes';

/** A body that has been bound except for what depends on its return type. */
export interface FunctionDraft {
  readonly scope: LocalScope;
  readonly state: FunctionState;
  readonly span: Span;
  readonly statements: BoundStatement[];
  /** What follows `=>`. */
  expression: { readonly syntax: Expression; readonly operand: Operand } | null;
}

const ASYNC_RETURN_TYPES =
  'The return type of an async method must be void, Task, Task<T>, a task-like type, IAsyncEnumerable<T>, or IAsyncEnumerator<T>';
const SEQUENCES = ['IEnumerable', 'IEnumerator'];

/** What a method with this signature would yield; null if it cannot be an iterator. */
export function iteratorElementOf({
  returnType,
  isAsync,
}: Pick<MethodSymbol, 'returnType' | 'isAsync'>): Type | null {
  for (const name of SEQUENCES) {
    if (!isAsync && isLibraryType(returnType, `System.Collections.${name}`)) return keywordType('object');
    const element = argumentOf(
      returnType,
      `System.Collections.Generic.${isAsync ? name.replace('I', 'IAsync') : name}\`1`,
    );
    if (element) return element;
  }
  return null;
}

/** Opens a function's scope, with its parameters. */
export function beginFunction(
  outer: Scope,
  symbol: Mutable<MethodSymbol>,
  span: Span,
  forbidsCapture = false,
): FunctionDraft {
  const state: FunctionState = {
    symbol,
    parent: outer.function,
    forbidsCapture,
    temporaries: [],
    returns: [],
    yields: false,
    awaits: 0,
  };
  const thisAccess = forbidsCapture ? 'static' : outer.thisAccess;
  const parameters = nestedScope({ ...outer, function: state, region: {}, thisAccess });
  for (const parameter of symbol.parameters) declareParameter(parameters, parameter);
  return { scope: nestedScope(parameters), state, span, statements: [], expression: null };
}

export function addBody(draft: FunctionDraft, body: Block | Expression): void {
  if (body.kind === 'block') draft.statements.push(bindBlock(draft.scope, body.statements, body));
  else draft.expression = { syntax: body, operand: bindOperand(draft.scope, body) };
}

export function draftFunction(
  outer: Scope,
  symbol: Mutable<MethodSymbol>,
  body: Block | Expression,
  span: Span,
  forbidsCapture: boolean,
): FunctionDraft {
  const draft = beginFunction(outer, symbol, span, forbidsCapture);
  addBody(draft, body);
  return draft;
}

export function resultsOf({ expression, state }: FunctionDraft): Operand[] {
  return expression ? [expression.operand] : state.returns.flatMap(({ operand }) => operand ?? []);
}

/** Converts what the function returns, now that its symbol has its final return type. */
export function finishFunction({ scope, state, span, statements, expression }: FunctionDraft): BoundFunction {
  const { symbol, temporaries } = state;
  const resultType = resultTypeOf(scope, state, span);
  for (const pending of state.returns) finishReturn(pending, state, resultType);
  const body = [...statements];
  if (expression) {
    const { syntax, operand } = expression;
    if (operand.kind === 'throwOperand')
      body.push({ kind: 'throw', span: syntax, exception: operand.exception });
    else if (resultType.kind === 'void') body.push(evaluate(asEffect(scope, syntax, operand), syntax));
    else
      body.push({ kind: 'return', span: syntax, value: convertResult(scope, operand, symbol, resultType) });
  }
  if (!scope.tree) throw new Error('A function body needs a source file.');
  const elementType = state.yields ? (iteratorElementOf(symbol) ?? ERROR) : null;
  return {
    symbol,
    tree: scope.tree,
    span,
    temporaries,
    resultType,
    elementType,
    builder: symbol.isAsync ? bindBuilder(scope, symbol.returnType, symbol.location?.span ?? span) : null,
    body: blockOf(scope, body, span),
  };
}

function resultTypeOf(scope: Scope, { symbol, yields, returns }: FunctionState, span: Span): Type {
  const { returnType, isAsync } = symbol;
  const at = symbol.location?.span ?? span;
  const fail = (code: string, message: string): Type => report(scope, at, code, message).type;
  if (returnType.kind === 'error') return returnType;
  const byReference = symbol.parameters.find(({ refKind }) => refKind !== 'value');
  if (byReference && yields)
    report(scope, byReference.span ?? at, 'CS1623', 'Iterators cannot have ref, in or out parameters');
  else if (byReference && isAsync)
    report(scope, byReference.span ?? at, 'CS1988', 'Async methods cannot have ref, in or out parameters');
  const onStack = symbol.parameters.find(({ type }) => isRefStruct(type));
  if (onStack && (isAsync || yields))
    report(
      scope,
      onStack.span ?? at,
      'CS4012',
      `Parameters of type '${displayType(onStack.type)}' cannot be declared in async methods or async lambda expressions.`,
    );
  if (yields) {
    if (iteratorElementOf(symbol)) return VOID;
    if (iteratorElementOf({ returnType, isAsync: true }))
      return fail(
        'CS8403',
        `Method '${displaySymbol(symbol)}' with an iterator block must be 'async' to return '${displayType(returnType)}'`,
      );
    if (isAsync && iteratorElementOf({ returnType, isAsync: false }))
      return fail('CS1983', ASYNC_RETURN_TYPES);
    return fail(
      'CS1624',
      `The body of '${displaySymbol(symbol)}' cannot be an iterator block because '${displayType(returnType)}' is not an iterator interface type`,
    );
  }
  if (!isAsync || returnType.kind === 'void') return returnType;
  if (!iteratorElementOf(symbol)) return taskResultOf(returnType) ?? fail('CS1983', ASYNC_RETURN_TYPES);
  if (returns.some(({ operand }) => operand)) return VOID;
  return fail(
    'CS8420',
    "The body of an async-iterator method must contain a 'yield' statement. Consider removing 'async' from the method declaration or adding a 'yield' statement.",
  );
}

function finishReturn(
  { statement, operand, scope }: PendingReturn,
  { symbol, yields }: FunctionState,
  resultType: Type,
): void {
  const { span } = statement;
  if (operand && resultType.kind !== 'void')
    statement.value = convertResult(scope, operand, symbol, resultType);
  else if (resultType.kind === 'error') return;
  else if (yields || (symbol.isAsync && iteratorElementOf(symbol)))
    report(
      scope,
      span,
      'CS1622',
      'Cannot return a value from an iterator. Use the yield return statement to return a value, or yield break to end the iteration.',
    );
  else if (operand) {
    report(scope, span, ...unwantedResultMistake(symbol));
    statement.value = abandon(scope, [operand], span);
  } else if (resultType.kind !== 'void')
    report(
      scope,
      span,
      'CS0126',
      `An object of a type convertible to '${displayType(resultType)}' is required`,
    );
}

function unwantedResultMistake(symbol: MethodSymbol): [code: string, message: string] {
  const returned = displayType(symbol.returnType);
  const returnsTask = symbol.returnType.kind !== 'void';
  if (symbol.methodKind === 'lambda') {
    if (returnsTask)
      return [
        'CS8031',
        `Async lambda expression converted to a '${returned}' returning delegate cannot return a value`,
      ];
    return ['CS8030', 'Anonymous function converted to a void returning delegate cannot return a value'];
  }
  const rule = 'a return keyword must not be followed by an object expression';
  if (returnsTask)
    return [
      'CS1997',
      `Since '${displaySymbol(symbol)}' is an async method that returns '${returned}', ${rule}`,
    ];
  return ['CS0127', `Since '${displaySymbol(symbol)}' returns void, ${rule}`];
}

function convertResult(
  scope: Scope,
  operand: Operand,
  symbol: MethodSymbol,
  resultType: Type,
): BoundExpression {
  if (symbol.returnsRef && operand.kind !== 'reference' && !isErroneous(operand))
    return report(
      scope,
      operand.span,
      'CS8150',
      'By-value returns may only be used in methods that return by value',
    );
  const returnsOwnTask = symbol.isAsync && operand.type !== null && sameType(operand.type, symbol.returnType);
  if (isConvertible(scope, operand, resultType)) return convert(scope, operand, resultType);
  if (!returnsOwnTask) {
    const failed = convert(scope, operand, resultType);
    if (symbol.methodKind !== 'lambda' || isErroneous(operand) || !operand.type) return failed;
    return report(
      scope,
      operand.span,
      'CS1662',
      'Cannot convert lambda expression to intended delegate type because some of the return types in the block are not implicitly convertible to the delegate return type',
    );
  }
  return report(
    scope,
    operand.span,
    'CS4016',
    `Since this is an async method, the return expression must be of type '${displayType(resultType)}' rather than '${displayType(symbol.returnType)}'`,
  );
}
