import { displayType } from '../../symbols/display';
import { keywordOf, sameType, type Type, withoutNullable, argumentOf } from '../../symbols/types';
import type { Designation, Expression, IsExpression, Pattern, Span, Subpattern } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { inheritsFrom, isNumericOrEnum } from '../conversions/classify';
import { boxed, convert, toValue } from '../conversions/convert';
import { keywordType } from '../declarations/library';
import { bindType, findNamespaceOrType } from '../declarations/type-names';
import { declareLocal } from '../locals';
import {
  assign,
  boolConstant,
  conversion,
  errorNode,
  isNull,
  logical,
  not,
  read,
  sequence,
  store,
  unwrap,
} from '../nodes';
import { isErroneous, type Meaning } from '../operands';
import { observe, report, type Scope } from '../scope';
import { asOperand, bindMeaning, bindValue } from './expressions';
import { canBeNull } from './null-operators';
import { binaryOperation } from './operators';
import { bindList, bindRecursive } from './part-patterns';
import { checkDeclaresNothing, checkNotNullable } from './pattern-checks';
import { couldBe } from './type-operators';
import { callMethod } from '../calls/invocation';

/** A pattern lowered to a condition on its input, which is a temporary and so can be read any number of times. */
export interface PatternTest {
  readonly test: BoundExpression;
  /** The input as the type that it is known to have once the test has passed. */
  readonly narrowed: BoundExpression;
  /** The value that a constant pattern compares with. */
  readonly constant?: BoundExpression;
}

export function bindIsPattern(scope: Scope, syntax: IsExpression): BoundExpression {
  const effects: BoundExpression[] = [];
  const input = store(scope, bindValue(scope, syntax.operand), effects);
  return sequence(effects, bindPattern(scope, syntax.pattern, input, true).test, syntax);
}

/** A bare `x is T` that can never hold is merely false, where in any other pattern that is a mistake. */
export function bindPattern(
  scope: Scope,
  syntax: Pattern,
  input: BoundExpression,
  isBareTest = false,
): PatternTest {
  const unchanged = (test: BoundExpression): PatternTest => ({ test, narrowed: input });
  switch (syntax.kind) {
    case 'discardPattern':
      return unchanged(boolConstant(true, syntax));
    case 'parenthesizedPattern':
      return bindPattern(scope, syntax.pattern, input);
    case 'notPattern':
      return unchanged(not(bindPattern(scope, syntax.pattern, input).test));
    case 'binaryPattern': {
      if (syntax.operator === 'or') checkDeclaresNothing(scope, syntax);
      const left = bindPattern(scope, syntax.left, input);
      const right = bindPattern(scope, syntax.right, syntax.operator === 'and' ? left.narrowed : input);
      if (syntax.operator === 'and')
        return { test: logical('&&', left.test, right.test), narrowed: right.narrowed };
      return {
        test: logical('||', left.test, right.test),
        narrowed: sameType(left.narrowed.type, right.narrowed.type) ? left.narrowed : input,
      };
    }
    case 'typePattern':
      return testType(scope, input, bindType(scope, syntax.type), syntax, isBareTest);
    case 'declarationPattern': {
      const { test, narrowed } = testType(scope, input, bindType(scope, syntax.type), syntax.type);
      return { test: logical('&&', test, capture(scope, syntax.designation, narrowed)), narrowed };
    }
    case 'varPattern':
      return unchanged(capture(scope, syntax.designation, input));
    case 'constantPattern': {
      const meaning =
        (isBareTest ? typeNamedBy(scope, syntax.value) : null) ?? bindMeaning(scope, syntax.value);
      return meaning.kind === 'typeName'
        ? testType(scope, input, meaning.type, syntax, isBareTest)
        : testConstant(scope, input, '==', meaning, syntax.value);
    }
    case 'relationalPattern':
      return testConstant(scope, input, syntax.operator, bindMeaning(scope, syntax.value), syntax.value);
    case 'recursivePattern':
      return bindRecursive(scope, syntax, input);
    case 'listPattern':
      return bindList(scope, syntax, input);
    case 'slicePattern':
      return unchanged(
        report(
          scope,
          syntax,
          'CS8980',
          'Slice patterns may only be used once and directly inside a list pattern.',
        ),
      );
  }
}

/** A bare `e is Exception` names the type, even beside a property called Exception. */
function typeNamedBy(scope: Scope, syntax: Expression): Meaning | null {
  const found = syntax.kind === 'name' ? findNamespaceOrType(scope, syntax) : null;
  if (found?.kind !== 'typeName') return null;
  observe(scope, syntax, found);
  return found;
}

export function testNotNull(input: BoundExpression): PatternTest {
  return {
    test: canBeNull(input.type) ? not(isNull(input)) : boolConstant(true, input.span),
    narrowed: unwrap(input),
  };
}

export function testType(
  scope: Scope,
  input: BoundExpression,
  written: Type,
  span: Span,
  mayBeImpossible = false,
): PatternTest {
  if (!mayBeImpossible) checkNotNullable(scope, written, span);
  const type = withoutNullable(written);
  if (type.kind === 'error') return { test: errorNode(span), narrowed: errorNode(span) };
  if (input.type.kind !== 'error' && inheritsFrom(withoutNullable(input.type), type)) {
    const { test, narrowed } = testNotNull(input);
    return { test, narrowed: convert(scope, narrowed, type) };
  }
  if (!mayBeImpossible && !couldBe(input.type, type)) {
    report(
      scope,
      span,
      'CS8121',
      `An expression of type '${displayType(input.type)}' cannot be handled by a pattern of type '${displayType(type)}'.`,
    );
  }
  const operand = boxed(input);
  return {
    test: { kind: 'isType', type: keywordType('bool'), span, operand, testedType: type },
    narrowed: conversion('cast', operand, type),
  };
}

function testConstant(
  scope: Scope,
  input: BoundExpression,
  operator: '==' | '<' | '<=' | '>' | '>=',
  meaning: Meaning,
  span: Expression,
): PatternTest {
  const operand = asOperand(scope, meaning, span);
  const failed = { test: errorNode(span), narrowed: input };
  if (isErroneous(operand) || isErroneous(input)) return failed;
  const underlying = withoutNullable(input.type);
  if (operand.kind === 'nullLiteral' || (operand.kind === 'constant' && operand.value === null)) {
    const constant = canBeNull(input.type) ? toValue(scope, operand) : convert(scope, operand, input.type);
    return { test: isNull(input), narrowed: input, constant };
  }
  if (operand.kind !== 'constant') {
    if (operand.kind === 'defaultLiteral')
      report(
        scope,
        span,
        'CS8505',
        "A default literal 'default' is not valid as a pattern. Use another literal (e.g. '0' or 'null') as appropriate.",
      );
    else report(scope, span, 'CS9135', `A constant value of type '${displayType(input.type)}' is expected`);
    return failed;
  }
  if (keywordOf(operand.type) === 'string' && isCharSpan(input.type)) {
    const text = callMethod(scope, input, 'ToString', [], span);
    return { ...testConstant(scope, text, operator, meaning, span), narrowed: input };
  }
  const isOwnType =
    isNumericOrEnum(underlying) ||
    keywordOf(underlying) === 'bool' ||
    keywordOf(underlying) === 'string' ||
    !couldBe(underlying, operand.type);
  const constant = isOwnType ? convert(scope, operand, underlying) : operand;
  if (constant.kind === 'error') return failed;
  const { test, narrowed } = isOwnType ? testNotNull(input) : testType(scope, input, constant.type, span);
  const isNaN = constant.kind === 'constant' && Number.isNaN(constant.value);
  const comparison = isNaN
    ? binaryOperation(scope, '!=', narrowed, narrowed, span)
    : binaryOperation(scope, operator, narrowed, constant, span);
  return {
    test: logical('&&', test, comparison),
    narrowed,
    constant: operator === '==' ? constant : undefined,
  };
}

function isCharSpan(type: Type): boolean {
  const element = argumentOf(type, 'System.ReadOnlySpan`1') ?? argumentOf(type, 'System.Span`1');
  return element !== null && keywordOf(element) === 'char';
}

/** Assigns the variables that a pattern declares. The test holds unless it has to take null apart. */
export function capture(
  scope: Scope,
  designation: Designation | null,
  value: BoundExpression,
): BoundExpression {
  const succeeds = boolConstant(true, value.span);
  if (!designation || designation.kind === 'discardDesignation') return succeeds;
  if (designation.kind === 'singleDesignation') {
    return sequence(
      [assign(read(declareLocal(scope, designation.name, value.type), designation), value)],
      succeeds,
    );
  }
  const positional = designation.elements.map((each): Subpattern => ({
    ...each,
    path: [],
    pattern: { ...each, kind: 'varPattern', designation: each },
  }));
  return bindRecursive(
    scope,
    { ...designation, kind: 'recursivePattern', type: null, positional, properties: null, designation: null },
    value,
  ).test;
}
