import { displayType } from '../../symbols/display';
import type { ParameterSymbol } from '../../symbols/symbols';
import { keywordOf, type Type, withoutNullable } from '../../symbols/types';
import type { Expression, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { convert, defaultValue } from '../conversions/convert';
import { isConvertible } from '../conversions/convertible';
import { keywordType } from '../declarations/library';
import { bindOperand } from '../expressions/expressions';
import { lazy } from '../lazy';
import { constant, intConstant } from '../nodes';
import { displayOperand } from '../operands';
import { report, type Scope } from '../scope';
import { textArguments } from '../declarations/attributes';

/** Each gives a constant, or a `default` node. */
const defaultValues = new WeakMap<ParameterSymbol, () => BoundExpression>();

export function declareDefaultValue(
  scope: Scope,
  parameter: ParameterSymbol,
  syntax: Expression,
  type = parameter.type,
): void {
  const value = lazy(() => {
    const operand = bindOperand(scope, syntax);
    const isConstant = operand.kind === 'constant' && operand.value !== null;
    if (!isConvertible(scope, operand, type)) {
      return report(
        scope,
        parameter.span ?? syntax,
        'CS1750',
        `A value of type '${displayOperand(operand)}' cannot be used as a default parameter because there are no standard conversions to type '${displayType(type)}'`,
      );
    }
    const bound = convert(scope, operand, isConstant ? withoutNullable(type) : type);
    if (bound.kind === 'constant' || bound.kind === 'default' || bound.kind === 'error') return bound;
    return report(
      scope,
      syntax,
      'CS1736',
      `Default parameter value for '${parameter.name}' must be a compile-time constant`,
    );
  });
  scope.assembly?.deferredChecks.push(value);
  defaultValues.set(parameter, value);
}

/** What a call passes for a parameter that it leaves out. `argumentFor` finds its other arguments by name. */
export function omittedArgument(
  scope: Scope,
  parameter: ParameterSymbol,
  type: Type,
  span: Span,
  argumentFor: (name: string) => Span | undefined,
): BoundExpression {
  const [described] = textArguments(parameter.attributes, 'CallerArgumentExpression');
  const text = callerText(scope, parameter, described ? argumentFor(described) : undefined);
  if (text !== undefined && keywordOf(type) === 'string') return constant(text, keywordType('string'), span);
  if (scope.tree && parameter.attributes.has('CallerLineNumber'))
    return convert(scope, intConstant(scope.tree.lines.lineOf(span.start), span), type);
  const value = defaultValues.get(parameter)?.();
  return value?.kind === 'constant' && value.value !== null
    ? convert(scope, { ...value, span }, type)
    : defaultValue(type, span);
}

function callerText(
  { tree, member }: Scope,
  { attributes }: ParameterSymbol,
  described: Span | undefined,
): string | undefined {
  if (described) return tree?.file.text.slice(described.start, described.end);
  if (attributes.has('CallerFilePath')) return tree?.file.name;
  if (!attributes.has('CallerMemberName') || !member) return undefined;
  const { name } = (member.kind === 'method' && member.associated) || member;
  return name === 'this[]' ? 'Item' : member.kind === 'field' ? name.replace(/[<>]/g, '') : name;
}
