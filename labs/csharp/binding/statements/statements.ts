import type { LabelSymbol } from '../../symbols/symbols';
import { ERROR } from '../../symbols/types';
import type {
  ForStatement,
  ReturnStatement,
  Span,
  Statement,
  WhileStatement,
  YieldReturnStatement,
} from '../../syntax/tree';
import type { BoundBlock, BoundStatement } from '../bound-statements';
import { convert } from '../conversions/convert';
import { bindCondition, bindOperand } from '../expressions/expressions';
import { iteratorElementOf } from '../functions';
import { blockOf, type LocalScope, nestedScope } from '../locals';
import { block, evaluate } from '../nodes';
import { observe, report, type Scope, within } from '../scope';
import { bindLocalFunction, bindVariables, declareAhead, declareVariables } from './declarations';
import { bindUsingStatement, disposing } from './disposal';
import { bindThrow, bindTry } from './exceptions';
import { bindEffect, bindExpressionStatement } from './expression-statements';
import { bindForEach } from './foreach';
import { bindGoto, bindGotoCase, bindLoopJump } from './jumps';
import { bindSwitch } from './switch';
import { bindLock } from './locks';

export function bindBlock(outer: Scope, statements: readonly Statement[], span: Span): BoundBlock {
  const scope = nestedScope(outer);
  declareAhead(scope, statements);
  return blockOf(scope, bindStatements(scope, statements), span);
}

/** Binds statements whose names have been declared ahead. */
export function bindStatements(scope: LocalScope, statements: readonly Statement[]): BoundStatement[] {
  const bound: BoundStatement[] = [];
  for (const [index, labeled] of statements.entries()) {
    let syntax = labeled;
    for (; syntax.kind === 'labeled'; syntax = syntax.statement) {
      const label = scope.locals.labels.get(syntax.label.text);
      if (label) bound.push({ kind: 'label', span: syntax.label, label });
    }
    if (
      syntax.kind === 'localDeclaration' &&
      (syntax.modifier === 'using' || syntax.modifier === 'awaitUsing')
    ) {
      observe(scope, syntax, null);
      const rest = (): BoundStatement => block(bindStatements(scope, statements.slice(index + 1)), syntax);
      return [...bound, disposing(scope, syntax.declaration, syntax.modifier === 'awaitUsing', syntax, rest)];
    }
    bound.push(bindStatement(scope, syntax));
  }
  return bound;
}

/** The body of an `if` or a loop, which is a scope of its own even without braces. */
export function bindEmbedded(outer: Scope, syntax: Statement): BoundStatement {
  const bound = bindBlock(outer, [syntax], syntax);
  return bound.locals.length + bound.functions.length === 0 && bound.statements.length === 1
    ? bound.statements[0]
    : bound;
}

function bindStatement(scope: LocalScope, syntax: Exclude<Statement, { kind: 'labeled' }>): BoundStatement {
  observe(scope, syntax, null);
  switch (syntax.kind) {
    case 'error':
    case 'empty':
      return block([], syntax);
    case 'block':
      return bindBlock(scope, syntax.statements, syntax);
    case 'expressionStatement':
      return bindExpressionStatement(scope, syntax.expression, syntax);
    case 'localDeclaration':
      return bindVariables(scope, syntax.declaration);
    case 'localFunction':
      bindLocalFunction(scope, syntax);
      return block([], syntax);
    case 'if': {
      const condition = bindCondition(scope, syntax.condition);
      const whenTrue = bindEmbedded(scope, syntax.then);
      return {
        kind: 'if',
        span: syntax,
        condition,
        whenTrue,
        whenFalse: syntax.else && bindEmbedded(scope, syntax.else),
      };
    }
    case 'while':
    case 'do':
      return bindWhile(scope, syntax);
    case 'for':
      return bindFor(scope, syntax);
    case 'foreach':
      return bindForEach(scope, syntax);
    case 'switch':
      return bindSwitch(scope, syntax);
    case 'break':
    case 'continue':
      return bindLoopJump(scope, syntax.kind, syntax);
    case 'goto':
      return bindGoto(scope, syntax);
    case 'gotoCase':
      return bindGotoCase(scope, syntax);
    case 'return':
      return bindReturn(scope, syntax);
    case 'yieldReturn':
      return bindYield(scope, syntax);
    case 'yieldBreak':
      noteYield(scope, syntax);
      return { kind: 'return', span: syntax, value: null };
    case 'throw':
      return bindThrow(scope, syntax);
    case 'try':
      return bindTry(scope, syntax);
    case 'using':
      return bindUsingStatement(scope, syntax);
    case 'lock':
      return bindLock(scope, syntax);
    case 'checked':
      return bindBlock(
        { ...scope, overflow: syntax.isChecked ? 'checked' : 'unchecked' },
        syntax.body.statements,
        syntax,
      );
  }
}

export function loopLabel(): LabelSymbol {
  return { kind: 'label', name: 'loop' };
}

export function bindLoopBody(scope: Scope, label: LabelSymbol, syntax: Statement): BoundStatement {
  return bindEmbedded(within(scope, { breakLabel: label, continueLabel: label }), syntax);
}

function bindWhile(outer: Scope, span: WhileStatement): BoundStatement {
  const scope = nestedScope(outer);
  const label = loopLabel();
  const testsFirst = span.kind === 'while';
  const condition = bindCondition(scope, span.condition);
  const body = bindLoopBody(testsFirst ? scope : outer, label, span.body);
  return {
    kind: 'loop',
    span,
    locals: scope.locals.variables,
    testsFirst,
    condition,
    body,
    steps: [],
    label,
  };
}

/** All iterations share the loop's variable, which is why closures over it surprise. */
function bindFor(outer: Scope, span: ForStatement): BoundStatement {
  const shared = nestedScope(outer);
  if (span.declaration) declareVariables(shared, span.declaration, 'variable');
  const start = span.declaration
    ? [bindVariables(shared, span.declaration)]
    : span.initializers.map((each) => evaluate(bindEffect(shared, each)));
  const scope = nestedScope(shared);
  const label = loopLabel();
  const condition = span.condition && bindCondition(scope, span.condition);
  const body = bindLoopBody(scope, label, span.body);
  const stepScope = nestedScope(scope, scope.locals.variables);
  const steps = span.incrementors.map((each) => bindEffect(stepScope, each));
  return blockOf(
    shared,
    [
      ...start,
      { kind: 'loop', span, locals: scope.locals.variables, testsFirst: true, condition, body, steps, label },
    ],
    span,
  );
}

function bindReturn(scope: Scope, span: ReturnStatement): BoundStatement {
  const statement = { kind: 'return' as const, span, value: null };
  scope.function?.returns.push({ statement, operand: span.value && bindOperand(scope, span.value), scope });
  if (scope.region.inFinally)
    report(scope, span, 'CS0157', 'Control cannot leave the body of a finally clause');
  return statement;
}

function noteYield(scope: Scope, span: Span): void {
  if (scope.function?.symbol.methodKind === 'lambda')
    report(
      scope,
      span,
      'CS1621',
      'The yield statement cannot be used inside an anonymous method or lambda expression',
    );
  else if (scope.function) scope.function.yields = true;
  if (scope.region.inFinally) report(scope, span, 'CS1625', 'Cannot yield in the body of a finally clause');
}

function bindYield(scope: Scope, span: YieldReturnStatement): BoundStatement {
  noteYield(scope, span);
  if (scope.region.inTryWithCatch)
    report(scope, span, 'CS1626', 'Cannot yield a value in the body of a try block with a catch clause');
  else if (scope.region.handler === 'catch')
    report(scope, span, 'CS1631', 'Cannot yield a value in the body of a catch clause');
  const elementType = (scope.function && iteratorElementOf(scope.function.symbol)) ?? ERROR;
  return { kind: 'yield', span, value: convert(scope, bindOperand(scope, span.value), elementType) };
}
