import { realOverloads } from '../../../dotnet/library/real-api';
import {
  isReferenceType,
  isValueType,
  nullableUnderlying,
  type Type,
  withoutNullable,
  containsError,
} from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import type { BinaryOperator, BoundExpression, BoundHole } from '../bound-expressions';
import { mayBeInstanceOf } from '../conversions/classify';
import { foldBinary } from '../conversions/constants';
import { abandon, boxed, cast, convert, defaultValue, toValue, tupleElement } from '../conversions/convert';
import { isConvertible } from '../conversions/convertible';
import { keywordType } from '../declarations/library';
import { allOf, isNull, not, sequence, spill } from '../nodes';
import { displayOperand, isErroneous, isPending, type Operand } from '../operands';
import { refuse, report, type Scope } from '../scope';
import {
  bestOperators,
  binaryOperators,
  type BuiltInOperator,
  isComparison,
  isEquality,
  liftedFor,
  mayBeNull,
} from './built-in-operators';
import { lift, threeValued } from './lifting';
import { text } from './literals';
import { userDefinedOperation, userDefinedShortCircuit } from './user-defined-operators';

/** `spelling` is the operator as a message should show it, such as `+=`. */
export function binaryOperation(
  scope: Scope,
  operator: BinaryOperator,
  leftOperand: Operand,
  rightOperand: Operand,
  span: Span,
  spelling: string = operator,
): BoundExpression {
  if ([leftOperand, rightOperand].some((each) => isErroneous(each) || hasUnknownOperators(each)))
    return abandon(scope, [leftOperand, rightOperand], span);
  const untyped = [leftOperand, rightOperand].find(
    ({ kind }) => kind === 'targetTypedNew' || (kind === 'defaultLiteral' && !isEquality(operator)),
  );
  if (untyped)
    return report(
      scope,
      span,
      'CS8310',
      `Operator '${spelling}' cannot be applied to operand '${displayOperand(untyped)}'`,
    );
  const operands = [settled(scope, leftOperand, rightOperand), settled(scope, rightOperand, leftOperand)];
  const [left, right] = operands;
  const negated = (test: BoundExpression): BoundExpression => ({
    ...(operator === '==' ? test : not(test)),
    span,
  });
  if (isEquality(operator) && operands.every(isTuple))
    return negated(tupleEquality(scope, left, right, span));
  const nullTested =
    isEquality(operator) &&
    (right.kind === 'nullLiteral' ? left : left.kind === 'nullLiteral' ? right : null);
  if (nullTested && nullTested.type && nullableUnderlying(nullTested.type))
    return negated(isNull(toValue(scope, nullTested)));

  const declared = userDefinedOperation(scope, operator, operands, span);
  if (declared) return declared;
  if (nullTested && nullTested.type && nullTested.type.kind !== 'void' && !isValueType(nullTested.type))
    return negated(isNull(toValue(scope, nullTested)));
  if (operator === '+' && isConcatenation(scope, operands))
    return text(
      operands.flatMap((each) => concatenated(scope, each)),
      span,
      operands.every((each) => each.kind === 'text' && each.isInterpolated === true),
    );

  const isShortCircuit = operator === '&&' || operator === '||';
  const [best, rival] =
    isShortCircuit && operands.some(mayBeNull)
      ? []
      : bestOperators(scope, binaryOperators(operator, operands), operands);
  if (best && !rival) return applyBuiltIn(scope, operator, best, operands, span);
  if (isEquality(operator) && areComparableReferences(left, right)) {
    const [a, b] = operands.map((each) => boxed(toValue(scope, each)));
    return {
      kind: 'binary',
      type: keywordType('bool'),
      span,
      operator,
      operandKind: 'reference',
      left: a,
      right: b,
      isChecked: false,
    };
  }
  if (rival)
    return report(
      scope,
      span,
      'CS0034',
      `Operator '${spelling}' is ambiguous on operands of type '${displayOperand(left)}' and '${displayOperand(right)}'`,
    );
  const overloaded =
    isShortCircuit && !isPending(left) && userDefinedShortCircuit(scope, operator, left, right, span);
  if (overloaded) return overloaded;
  if (
    isEquality(operator) &&
    left.type &&
    lacksRealEquality(left.type) &&
    isConvertible(scope, right, left.type)
  ) {
    return refuse(scope, span, `'${operator}' on '${displayOperand(left)}'`);
  }
  return reportInapplicableOperator(scope, spelling, left, right, span);
}

export function reportInapplicableOperator(
  scope: Scope,
  spelling: string,
  left: Operand,
  right: Operand,
  span: Span,
): BoundExpression {
  report(
    scope,
    span,
    'CS0019',
    `Operator '${spelling}' cannot be applied to operands of type '${displayOperand(left)}' and '${displayOperand(right)}'`,
  );
  return abandon(scope, [left, right], span);
}

/** `default` takes the other operand's type, and a conditional its own. */
function settled(scope: Scope, operand: Operand, other: Operand): Operand {
  if (operand.kind === 'defaultLiteral' && other.type) return defaultValue(other.type, operand.span);
  return operand.kind === 'branches' && operand.type ? toValue(scope, operand) : operand;
}

function applyBuiltIn(
  scope: Scope,
  operator: BinaryOperator,
  chosen: BuiltInOperator,
  operands: readonly Operand[],
  span: Span,
): BoundExpression {
  const { operandKind, result, promoted } = chosen;
  const converted = operands.map((operand, index) =>
    convert(scope, operand, liftedFor(operand, chosen.operands[index])),
  );
  const compute = (values: readonly BoundExpression[]): BoundExpression => {
    const [left, right] =
      promoted && !isEquality(operator) ? values.map((value) => cast(scope, value, promoted)) : values;
    const type = promoted && !isComparison(operator) ? promoted : result;
    const node = foldBinary(scope, {
      kind: 'binary',
      type,
      span,
      operator,
      operandKind,
      left,
      right,
      isChecked: scope.overflow === 'checked',
    });
    return promoted ? cast(scope, node, result) : node;
  };
  if (isEquality(operator) && operandKind !== 'decimal') return compute(converted);
  if (operandKind === 'bool' && (operator === '&' || operator === '|') && operands.some(mayBeNull))
    return threeValued(scope, operator, converted, span);
  return lift(scope, operator, converted, span, compute);
}

/** A constraint that was refused, such as `INumber<T>`, may have supplied any operator. */
function hasUnknownOperators({ type }: Operand): boolean {
  return type?.kind === 'typeParameter' && type.constraints.types.some(containsError);
}

function isConcatenation(scope: Scope, operands: readonly Operand[]): boolean {
  const isText = (operand: Operand): boolean =>
    operand.type !== null && isConvertible(scope, operand, keywordType('string'));
  return (
    operands.some(isText) && operands.every((operand) => isConvertible(scope, operand, keywordType('object')))
  );
}

function concatenated(scope: Scope, operand: Operand): readonly (string | BoundHole)[] {
  if (operand.kind === 'text') return operand.parts;
  const string = keywordType('string');
  const value = isConvertible(scope, operand, string)
    ? convert(scope, operand, string)
    : toValue(scope, operand);
  return [{ value, alignment: 0, format: null }];
}

/** The library's structs that can be compared with one another really have `==` as well. */
function lacksRealEquality(type: Type): boolean {
  if (type.kind !== 'named' || !type.definition.library || !isValueType(type) || type.definition.keyword)
    return false;
  const overloads = realOverloads(type.definition.metadataName, 'Equals') ?? [];
  return overloads.some(([parameter]) => parameter.startsWith(type.definition.name));
}

function areComparableReferences({ type: a }: Operand, { type: b }: Operand): boolean {
  return a !== null && b !== null && isReferenceType(a) && isReferenceType(b) && mayBeInstanceOf(a, b);
}

function isTuple({ kind, type }: Operand): boolean {
  return kind === 'tupleLiteral' || (type !== null && withoutNullable(type).kind === 'tuple');
}

/** Both sides are evaluated in full, and then compared element by element. */
function tupleEquality(scope: Scope, left: Operand, right: Operand, span: Span): BoundExpression {
  if (mayBeNull(left) || mayBeNull(right)) {
    return lift(scope, '==', [toValue(scope, left), toValue(scope, right)], span, ([a, b]) =>
      tupleEquality(scope, a, b, span),
    );
  }
  const effects: BoundExpression[] = [];
  const [ours, theirs] = [left, right].map((tuple): readonly Operand[] => {
    if (tuple.kind === 'tupleLiteral')
      return tuple.elements.map((each) => (each.type ? spill(scope, toValue(scope, each), effects) : each));
    const held = spill(scope, toValue(scope, tuple), effects);
    const { type } = held;
    return type.kind === 'tuple' ? type.elements.map((_, index) => tupleElement(held, type, index)) : [];
  });
  if (ours.length !== theirs.length) {
    return report(
      scope,
      span,
      'CS8384',
      `Tuple types used as operands of an == or != operator must have matching cardinalities. But this operator has tuple types of cardinality ${ours.length} on the left and ${theirs.length} on the right.`,
    );
  }
  const tests = ours.map((each, index) =>
    convert(scope, binaryOperation(scope, '==', each, theirs[index], span), keywordType('bool')),
  );
  return sequence(effects, allOf(tests, span));
}
