import { displayType } from '../../symbols/display';
import { parameterTypesOf } from '../../symbols/hierarchy';
import {
  admitsNull,
  containsType,
  ERROR,
  enumUnderlying,
  isReferenceType,
  keywordOf,
  nullableUnderlying,
  type TupleType,
  type Type,
  withoutNullable,
} from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { abandonLambda, convertLambda, naturalLambdaType } from '../calls/lambdas';
import { convertMethodGroup, naturalMethodGroupType } from '../calls/method-groups';
import { keywordType } from '../declarations/library';
import { convertCollection } from '../expressions/collections';
import { createObject } from '../expressions/creation';
import { call, constant, conversion, errorNode, read, sequence, store, temporary, unwrap } from '../nodes';
import { isErroneous, isPending, type Operand, type PendingOperand } from '../operands';
import { report, type Scope } from '../scope';
import type { Conversion } from './classify';
import { convertConstant } from './constants';
import { castConversion, isImplicitlyConvertible, valueConversion } from './convertible';
import { refusesMissingInterface } from '../expressions/missing-members';
import { convertsToFormattable, toFormattable } from './formattable';
import { reportInconvertible, untypedMistake } from './conversion-errors';

/** Converts implicitly, or reports why that cannot be done. */
export function convert(scope: Scope, operand: Operand, to: Type): BoundExpression {
  return convertOperand(scope, operand, to, false);
}

/** Converts as a cast does. */
export function cast(scope: Scope, operand: Operand, to: Type): BoundExpression {
  return convertOperand(scope, operand, to, true);
}

function convertOperand(scope: Scope, operand: Operand, to: Type, isCast: boolean): BoundExpression {
  if (to.kind === 'error' || operand.type?.kind === 'error') return abandon(scope, [operand], operand.span);
  if (isPending(operand)) return convertPending(scope, operand, to, isCast);
  if (convertsToFormattable(operand, to)) return toFormattable(scope, operand, to);
  const implicit = valueConversion(operand, to);
  if (!implicit && refusesMissingInterface(scope, operand.span, operand.type, to))
    return errorNode(operand.span, [operand]);
  const found = implicit ?? (isCast ? castConversion(operand.type, to) : null);
  return found ? applyConversion(scope, operand, found, to) : reportInconvertible(scope, operand, to, isCast);
}

function convertPending(scope: Scope, operand: PendingOperand, to: Type, isCast: boolean): BoundExpression {
  const { span } = operand;
  switch (operand.kind) {
    case 'nullLiteral':
      return convertNull(scope, operand, to);
    case 'defaultLiteral':
      return defaultValue(to, span);
    case 'throwOperand':
      return { kind: 'throw', type: to, span, exception: operand.exception };
    case 'unboundLambda':
      return convertLambda(scope, operand, to);
    case 'methodGroup':
      return convertMethodGroup(scope, operand, to);
    case 'targetTypedNew':
      return convert(scope, createObject(scope, operand.syntax, withoutNullable(to), operand.args), to);
    case 'collectionLiteral':
      return convert(scope, convertCollection(scope, operand, withoutNullable(to)), to);
    case 'outVariable':
      if (!operand.local) return { kind: 'discard', type: to, span };
      operand.local.type = to;
      return read(operand.local, span);
    case 'tupleLiteral': {
      const target = withoutNullable(to);
      if (target.kind === 'tuple' && target.elements.length === operand.elements.length) {
        const elements = operand.elements.map((each, index) =>
          convertOperand(scope, each, target.elements[index], isCast),
        );
        return convert(scope, { kind: 'newTuple', type: target, span, elements }, to);
      }
      if (operand.type) return convertOperand(scope, convert(scope, operand, operand.type), to, isCast);
      return report(
        scope,
        span,
        'CS8135',
        `Tuple with ${operand.elements.length} elements cannot be converted to type '${displayType(to)}'.`,
      );
    }
    case 'branches': {
      const natural = operand.type;
      const keepsType =
        natural && (isCast ? castConversion(natural, to) !== null : isImplicitlyConvertible(natural, to));
      const type = keepsType ? natural : to;
      return convertOperand(
        scope,
        operand.join(
          operand.arms.map((arm) => convert(scope, arm, type)),
          type,
        ),
        to,
        isCast,
      );
    }
  }
}

function convertNull(scope: Scope, operand: Operand, to: Type): BoundExpression {
  const { span } = operand;
  if (admitsNull(to)) return constant(null, to, span);
  const found = valueConversion(operand, to);
  if (found?.kind === 'userDefined')
    return applyConversion(scope, constant(null, parameterTypesOf(found.operator)[0], span), found, to);
  if (to.kind === 'typeParameter')
    return report(
      scope,
      span,
      'CS0403',
      `Cannot convert null to type parameter '${to.name}' because it could be a non-nullable value type. Consider using 'default(${to.name})' instead.`,
    );
  return report(
    scope,
    span,
    'CS0037',
    `Cannot convert null to '${displayType(to)}' because it is a non-nullable value type`,
  );
}

export function defaultValue(type: Type, span: Span): BoundExpression {
  if (admitsNull(type)) return constant(null, type, span);
  const keyword = keywordOf(enumUnderlying(type) ?? type);
  if (keyword === null) return { kind: 'default', type, span };
  if (keyword === 'bool') return constant(false, type, span);
  return constant(
    keyword === 'decimal' ? '0' : keyword === 'long' || keyword === 'ulong' ? 0n : 0,
    type,
    span,
  );
}

function applyConversion(
  scope: Scope,
  operand: BoundExpression,
  found: Conversion,
  to: Type,
): BoundExpression {
  switch (found.kind) {
    case 'identity':
      return operand.type === to || !mentionsTuple(to) ? operand : conversion('identity', operand, to);
    case 'reference':
      return operand.kind === 'constant' && operand.value === null
        ? { ...operand, type: to }
        : conversion('identity', operand, to);
    case 'numeric':
      return (
        (operand.kind === 'constant' && convertConstant(scope, operand, to)) ||
        conversion('numeric', operand, to, scope.overflow === 'checked')
      );
    case 'box':
      return conversion('box', operand, to);
    case 'cast':
      return conversion('cast', boxed(operand), to);
    case 'tuple':
      return to.kind === 'tuple' ? convertTuple(scope, operand, to) : operand;
    case 'nullable': {
      const target = nullableUnderlying(to);
      if (!target) return applyConversion(scope, unwrap(operand), found.underlying, to);
      return mapNullable(scope, operand, to, (value) =>
        conversion('identity', applyConversion(scope, value, found.underlying, target), to),
      );
    }
    case 'userDefined': {
      const [parameter] = parameterTypesOf(found.operator);
      const apply = (value: BoundExpression): BoundExpression =>
        cast(scope, call(null, found.operator, [cast(scope, value, parameter)], operand.span), to);
      return found.isLifted ? mapNullable(scope, operand, to, apply) : apply(operand);
    }
  }
}

/** Identical types can still differ in the names of tuple elements. */
function mentionsTuple(type: Type): boolean {
  return containsType(type, ({ kind }) => kind === 'tuple');
}

/** The value as a reference, ready for a test of its run-time type. */
export function boxed(operand: BoundExpression): BoundExpression {
  return isReferenceType(operand.type) ? operand : conversion('box', operand, keywordType('object'));
}

/** Applies `map` to the value inside a nullable, and passes null through. */
function mapNullable(
  scope: Scope,
  operand: BoundExpression,
  type: Type,
  map: (value: BoundExpression) => BoundExpression,
): BoundExpression {
  if (!nullableUnderlying(operand.type)) return map(operand);
  const { span } = operand;
  const held = temporary(scope, operand.type, span);
  return {
    kind: 'nullBranch',
    type,
    span,
    operand,
    temporary: held,
    whenNotNull: map(unwrap(read(held, span))),
    whenNull: constant(null, type, span),
  };
}

export function tupleElement(
  tuple: BoundExpression,
  type: TupleType,
  index: number,
  span = tuple.span,
): BoundExpression {
  return { kind: 'tupleElement', type: type.elements[index], span, tuple, index };
}

function convertTuple(scope: Scope, operand: BoundExpression, to: TupleType): BoundExpression {
  const from = operand.type;
  if (from.kind !== 'tuple') return operand;
  const effects: BoundExpression[] = [];
  const held = store(scope, operand, effects);
  const elements = to.elements.map((type, index) => cast(scope, tupleElement(held, from, index), type));
  return sequence(effects, { kind: 'newTuple', type: to, span: operand.span, elements });
}

/** The type that an operand has where nothing gives it one, as in `var x = ...`. */
export function naturalTypeOf(scope: Scope, operand: Operand): Type | null {
  if (operand.kind === 'unboundLambda') return naturalLambdaType(operand);
  return operand.kind === 'methodGroup' ? naturalMethodGroupType(scope, operand) : operand.type;
}

/** Finishes an operand that has no target type. */
export function toValue(scope: Scope, operand: Operand): BoundExpression {
  if (!isPending(operand)) return operand;
  const { span } = operand;
  const type = naturalTypeOf(scope, operand);
  if (type) return convert(scope, operand, type);
  if (operand.kind === 'nullLiteral') return constant(null, keywordType('object'), span);
  if (!isErroneous(operand)) report(scope, span, ...untypedMistake(operand));
  return abandon(scope, [operand], span);
}

/** Gives up on operands after a mistake. Mistakes inside their lambdas are still found. */
export function abandon(scope: Scope, operands: readonly Operand[], span: Span): BoundExpression {
  for (const operand of operands) {
    if (operand.kind === 'unboundLambda') abandonLambda(scope, operand);
    if (operand.kind === 'outVariable' && operand.local) operand.local.type = ERROR;
  }
  return errorNode(
    span,
    operands.filter((operand): operand is BoundExpression => !isPending(operand)),
  );
}
