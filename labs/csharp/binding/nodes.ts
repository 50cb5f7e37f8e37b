import { returnTypeOf } from '../symbols/hierarchy';
import type {
  ConstantValue,
  FieldSymbol,
  LocalSymbol,
  MethodRef,
  TypeSymbol,
  VariableSymbol,
} from '../symbols/symbols';
import { ERROR, nullableUnderlying, type Type } from '../symbols/types';
import type { Span } from '../syntax/tree';
import type {
  BoundCall,
  BoundConstant,
  BoundError,
  BoundExpression,
  BoundField,
  BoundTarget,
  BoundVariable,
  ConversionKind,
} from './bound-expressions';
import type { BoundBlock, BoundStatement } from './bound-statements';
import { keywordType } from './declarations/library';
import type { Scope } from './scope';

export function errorNode(span: Span, children: readonly BoundExpression[] = []): BoundError {
  return { kind: 'error', type: ERROR, span, children };
}

export function constant(value: ConstantValue, type: Type, span: Span): BoundConstant {
  return { kind: 'constant', type, span, value };
}

export function boolConstant(value: boolean, span: Span): BoundConstant {
  return constant(value, keywordType('bool'), span);
}

export function intConstant(value: number, span: Span): BoundConstant {
  return constant(value, keywordType('int'), span);
}

export function read(variable: VariableSymbol, span: Span): BoundVariable {
  return { kind: 'variable', type: variable.type, span, variable };
}

export function thisOf(type: TypeSymbol, span: Span): BoundExpression {
  return { kind: 'this', type: type.selfType, span };
}

/** A field as the members of its own type see it. */
export function ownField(symbol: FieldSymbol, span: Span): BoundField {
  const receiver = symbol.isStatic ? null : thisOf(symbol.owner, span);
  return {
    kind: 'field',
    type: symbol.type,
    span,
    receiver,
    field: { symbol, owner: symbol.owner.selfType },
  };
}

export function assign(target: BoundTarget, value: BoundExpression, span = value.span): BoundExpression {
  return { kind: 'assignment', type: target.type, span, target, value };
}

export function call(
  receiver: BoundExpression | null,
  method: MethodRef,
  args: readonly BoundExpression[],
  span: Span,
): BoundCall {
  return { kind: 'call', type: returnTypeOf(method), span, receiver, method, args, isBase: false };
}

export function sequence(
  effects: readonly BoundExpression[],
  value: BoundExpression,
  span = value.span,
): BoundExpression {
  return effects.length === 0 ? value : { kind: 'sequence', type: value.type, span, effects, value };
}

export function conditional(
  condition: BoundExpression,
  whenTrue: BoundExpression,
  whenFalse: BoundExpression,
  span = condition.span,
): BoundExpression {
  return { kind: 'conditional', type: whenTrue.type, span, condition, whenTrue, whenFalse };
}

export function conversion(
  kind: ConversionKind,
  operand: BoundExpression,
  type: Type,
  isChecked = false,
): BoundExpression {
  return { kind: 'conversion', type, span: operand.span, conversion: kind, operand, isChecked };
}

/** The value inside a nullable, and any other value as it is. */
export function unwrap(operand: BoundExpression): BoundExpression {
  const underlying = nullableUnderlying(operand.type);
  return underlying ? conversion('unwrap', operand, underlying) : operand;
}

export function isNull(operand: BoundExpression): BoundExpression {
  return { kind: 'isNull', type: keywordType('bool'), span: operand.span, operand };
}

export function not(operand: BoundExpression): BoundExpression {
  const { span } = operand;
  if (operand.kind === 'constant') return boolConstant(!operand.value, span);
  return {
    kind: 'unary',
    type: keywordType('bool'),
    span,
    operator: '!',
    operandKind: 'bool',
    operand,
    isChecked: false,
  };
}

export function logical(
  operator: '&&' | '||',
  left: BoundExpression,
  right: BoundExpression,
): BoundExpression {
  const neutral = operator === '&&';
  if (left.kind === 'constant' && left.value === neutral) return right;
  if (right.kind === 'constant' && right.value === neutral) return left;
  return {
    kind: 'binary',
    type: keywordType('bool'),
    span: left.span,
    operator,
    operandKind: 'bool',
    left,
    right,
    isChecked: false,
  };
}

export function allOf(tests: readonly BoundExpression[], span: Span): BoundExpression {
  return tests.reduce((left, right) => logical('&&', left, right), boolConstant(true, span));
}

export function temporary(scope: Scope, type: Type, span: Span): LocalSymbol {
  const local: LocalSymbol = {
    kind: 'local',
    name: 'temporary',
    type,
    role: 'temporary',
    span,
    isCaptured: false,
  };
  scope.function?.temporaries.push(local);
  return local;
}

/** Evaluates `value` now, as one of `effects`, and gives a variable that holds it. */
export function store(scope: Scope, value: BoundExpression, effects: BoundExpression[]): BoundVariable {
  const variable = read(temporary(scope, value.type, value.span), value.span);
  effects.push(assign(variable, value));
  return variable;
}

/** Like `store`, for a value that will only be read: a constant needs no variable. */
export function spill(scope: Scope, value: BoundExpression, effects: BoundExpression[]): BoundExpression {
  return value.kind === 'constant' ? value : store(scope, value, effects);
}

export function evaluate(expression: BoundExpression, span = expression.span): BoundStatement {
  return { kind: 'expression', span, expression };
}

export function block(statements: readonly BoundStatement[], span: Span): BoundBlock {
  return { kind: 'block', span, locals: [], functions: [], statements };
}
