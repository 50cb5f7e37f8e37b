import { arrayOf, type ArrayType, type Type } from '../../symbols/types';
import type {
  ArrayCreation,
  ArrayInitializer,
  Expression,
  ImplicitArrayCreation,
  Span,
} from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { abandon, convert, naturalTypeOf } from '../conversions/convert';
import { bestCommonType } from '../conversions/convertible';
import { bindType } from '../declarations/type-names';
import { errorNode, intConstant } from '../nodes';
import type { Operand } from '../operands';
import { report, type Scope } from '../scope';
import { arrayIndex } from './elements';
import { bindOperand } from './expressions';
import { libraryType } from '../declarations/library';

interface Contents {
  readonly lengths: readonly number[];
  readonly operands: readonly Operand[];
}

/** The elements of nested braces in row-major order, and the length of each dimension. */
function bindContents(scope: Scope, syntax: ArrayInitializer, rank: number): Contents {
  const lengths: number[] = [];
  const flatten = (level: Expression, depth: number): Operand[] => {
    if (depth === rank) return [bindOperand(scope, level)];
    if (level.kind !== 'arrayInitializer')
      return [report(scope, level, 'CS0846', 'A nested array initializer is expected')];
    lengths[depth] ??= level.elements.length;
    if (lengths[depth] !== level.elements.length)
      report(scope, level, 'CS0847', `An array initializer of length '${lengths[depth]}' is expected`);
    return level.elements.flatMap((element) => flatten(element, depth + 1));
  };
  const operands = flatten(syntax, 0);
  return { lengths: Array.from({ length: rank }, (_, depth) => lengths[depth] ?? 0), operands };
}

export function newArray(
  scope: Scope,
  type: ArrayType,
  operands: readonly Operand[],
  span: Span,
  lengths: readonly number[] = [operands.length],
): BoundExpression {
  const elements = operands.map((operand) => convert(scope, operand, type.element));
  return {
    kind: 'newArray',
    type,
    span,
    lengths: lengths.map((length) => intConstant(length, span)),
    elements,
  };
}

/** The initial value of a variable or field, which for an array may be bare braces. */
export function bindInitialValue(scope: Scope, syntax: Expression, type: Type): BoundExpression {
  if (syntax.kind !== 'arrayInitializer') return convert(scope, bindOperand(scope, syntax), type);
  if (type.kind === 'error') return errorNode(syntax);
  if (type.kind !== 'array')
    return report(
      scope,
      syntax,
      'CS0622',
      'Can only use array initializer expressions to assign to array types. Try using a new expression instead.',
    );
  const { operands, lengths } = bindContents(scope, syntax, type.rank);
  return newArray(scope, type, operands, syntax, lengths);
}

/** Nothing in safe code can tell memory on the stack from an array, so `stackalloc` is a span over one. */
export function bindNewArray(scope: Scope, syntax: ArrayCreation | ImplicitArrayCreation): BoundExpression {
  const array =
    syntax.kind === 'arrayCreation' ? bindArrayCreation(scope, syntax) : bindImplicitArray(scope, syntax);
  if (!syntax.onStack || array.type.kind !== 'array') return array;
  return convert(scope, array, libraryType('System.Span`1', array.type.element));
}

function bindArrayCreation(scope: Scope, span: ArrayCreation): BoundExpression {
  const type = arrayOf(bindType(scope, span.type.elementType), span.type.rank);
  const sizes = span.sizes.map((size) => arrayIndex(scope, bindOperand(scope, size)));
  const negative = sizes.find((size) => size.kind === 'constant' && Number(size.value) < 0);
  if (negative) report(scope, negative.span, 'CS0248', 'Cannot create an array with a negative size');
  if (!span.initializer) return { kind: 'newArray', type, span, lengths: sizes, elements: null };
  const { operands, lengths } = bindContents(scope, span.initializer, type.rank);
  for (const [depth, size] of sizes.entries()) {
    if (size.kind === 'error') continue;
    if (size.kind !== 'constant') report(scope, size.span, 'CS0150', 'A constant value is expected');
    else if (size.value !== lengths[depth])
      report(scope, span.initializer, 'CS0847', `An array initializer of length '${size.value}' is expected`);
  }
  return newArray(scope, type, operands, span, lengths);
}

function bindImplicitArray(scope: Scope, span: ImplicitArrayCreation): BoundExpression {
  const { operands, lengths } = bindContents(scope, span.initializer, span.rank);
  const element = bestCommonType(operands.flatMap((operand) => naturalTypeOf(scope, operand) ?? []));
  if (element && element.kind !== 'void')
    return newArray(scope, arrayOf(element, span.rank), operands, span, lengths);
  report(scope, span, 'CS0826', 'No best type found for implicitly-typed array');
  return abandon(scope, operands, span);
}
