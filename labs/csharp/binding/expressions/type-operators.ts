import { displayType } from '../../symbols/display';
import {
  admitsNull,
  containsError,
  containsType,
  enumUnderlying,
  type NumericKeyword,
  numericKeywordOf,
  type Type,
  withoutNullable,
} from '../../symbols/types';
import type { AsExpression, Cast, TypeOperator, TypeSyntax } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { mayBeInstanceOf } from '../conversions/classify';
import { boxed, cast } from '../conversions/convert';
import { libraryType } from '../declarations/library';
import { bindType } from '../declarations/type-names';
import { conversion, errorNode, intConstant } from '../nodes';
import { refuse, report, type Scope } from '../scope';
import { bindOperand, bindValue } from './expressions';
import { isTarget } from './targets';

const SIZES: Readonly<Record<NumericKeyword, number>> = {
  sbyte: 1,
  byte: 1,
  short: 2,
  ushort: 2,
  char: 2,
  int: 4,
  uint: 4,
  float: 4,
  long: 8,
  ulong: 8,
  double: 8,
  decimal: 16,
};

export function bindCast(scope: Scope, syntax: Cast): BoundExpression {
  const type = bindType(scope, syntax.type);
  const value = cast(scope, bindOperand(scope, syntax.operand), type);
  if (value.kind === 'error') return type.kind === 'error' ? value : conversion('identity', value, type);
  // A cast gives a value, never the variable itself.
  return { ...(isTarget(value) ? conversion('identity', value, type) : value), span: syntax };
}

/** Whether a value of one type could ever be found to be of the other at run time. */
export function couldBe(from: Type, to: Type): boolean {
  const isOpen = (type: Type): boolean =>
    containsType(type, ({ kind }) => kind === 'typeParameter' || kind === 'error');
  return isOpen(from) || isOpen(to) || mayBeInstanceOf(withoutNullable(from), withoutNullable(to));
}

export function bindAs(scope: Scope, syntax: AsExpression): BoundExpression {
  const operand = bindValue(scope, syntax.operand);
  const type = bindType(scope, syntax.type);
  if (containsError(type)) return errorNode(syntax, [operand]);
  const shown = displayType(type);
  if (type.kind === 'typeParameter' && !admitsNull(type)) {
    return report(
      scope,
      syntax,
      'CS0413',
      `The type parameter '${shown}' cannot be used with the 'as' operator because it does not have a class type constraint nor a 'class' constraint`,
    );
  }
  if (!admitsNull(type))
    return report(
      scope,
      syntax,
      'CS0077',
      `The as operator must be used with a reference type or nullable type ('${shown}' is a non-nullable value type)`,
    );
  if (couldBe(operand.type, type)) return { ...conversion('tryCast', boxed(operand), type), span: syntax };
  return report(
    scope,
    syntax,
    'CS0039',
    `Cannot convert type '${displayType(operand.type)}' to '${shown}' via a reference conversion, boxing conversion, unboxing conversion, wrapping conversion, or null type conversion`,
  );
}

function isUnbound(syntax: TypeSyntax): boolean {
  if (syntax.kind === 'qualifiedName') return isUnbound(syntax.left) || isUnbound(syntax.right);
  return syntax.kind === 'name' && syntax.typeArguments[0]?.kind === 'omittedType';
}

export function bindTypeOperator(scope: Scope, span: TypeOperator): BoundExpression {
  const operandType = bindType({ ...scope, isNaming: true }, span.type);
  if (operandType.kind === 'error') return errorNode(span);
  if (span.kind === 'typeof')
    return {
      kind: 'typeOf',
      type: libraryType('System.Type'),
      span,
      operandType,
      isUnbound: isUnbound(span.type),
    };
  const keyword = numericKeywordOf(enumUnderlying(operandType) ?? operandType);
  if (keyword) return intConstant(SIZES[keyword], span);
  return displayType(operandType) === 'bool'
    ? intConstant(1, span)
    : refuse(scope, span, 'The size of a struct, which is unsafe code,');
}
