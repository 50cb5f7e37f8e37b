import { displayType } from '../../symbols/display';
import { containsError, isIntegral, numericKeywordOf, type Type } from '../../symbols/types';
import type { BoundExpression } from '../bound-expressions';
import { errorNode } from '../nodes';
import { displayOperand, type PendingOperand } from '../operands';
import { report, type Scope } from '../scope';
import { castConversion } from './convertible';

export function reportInconvertible(
  scope: Scope,
  operand: BoundExpression,
  to: Type,
  isCast: boolean,
): BoundExpression {
  const { span, type } = operand;
  if (containsError(type) || containsError(to)) return errorNode(span, [operand]);
  const [source, target] = [displayType(type), displayType(to)];
  const keyword = numericKeywordOf(to);
  if (isCast) report(scope, span, 'CS0030', `Cannot convert type '${source}' to '${target}'`);
  else if (operand.kind === 'constant' && source === 'int' && isIntegral(keyword) && keyword !== 'char') {
    report(scope, span, 'CS0031', `Constant value '${operand.value}' cannot be converted to a '${target}'`);
  } else if (
    operand.kind === 'constant' &&
    source === 'double' &&
    (keyword === 'float' || keyword === 'decimal')
  ) {
    report(
      scope,
      span,
      'CS0664',
      `Literal of type double cannot be implicitly converted to type '${target}'; use an '${keyword === 'float' ? 'F' : 'M'}' suffix to create a literal of this type`,
    );
  } else if (castConversion(type, to)) {
    report(
      scope,
      span,
      'CS0266',
      `Cannot implicitly convert type '${source}' to '${target}'. An explicit conversion exists (are you missing a cast?)`,
    );
  } else report(scope, span, 'CS0029', `Cannot implicitly convert type '${source}' to '${target}'`);
  return errorNode(span, [operand]);
}

export function untypedMistake(operand: PendingOperand): [code: string, message: string] {
  switch (operand.kind) {
    case 'unboundLambda':
    case 'methodGroup':
      return ['CS8917', 'The delegate type could not be inferred.'];
    case 'defaultLiteral':
      return ['CS8716', 'There is no target type for the default literal.'];
    case 'targetTypedNew':
      return ['CS8754', "There is no target type for 'new()'"];
    case 'collectionLiteral':
      return ['CS9176', 'There is no target type for the collection expression.'];
    case 'throwOperand':
      return ['CS8115', 'A throw expression is not allowed in this context.'];
    case 'branches':
      if (operand.form === 'switch') return ['CS8506', 'No best type was found for the switch expression.'];
      return [
        'CS0173',
        `Type of conditional expression cannot be determined because there is no implicit conversion between '${operand.arms.map(displayOperand).join("' and '")}'`,
      ];
    default:
      return ['CS0815', `Cannot assign ${displayOperand(operand)} to an implicitly-typed variable`];
  }
}
