import { displayType } from '../../symbols/display';
import type { ParameterSymbol } from '../../symbols/symbols';
import { keywordOf, type Type, withoutNullable } from '../../symbols/types';
import type { Attribute, Expression, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { convert, defaultValue } from '../conversions/convert';
import { isConvertible } from '../conversions/convertible';
import { keywordType } from '../declarations/library';
import { bindOperand } from '../expressions/expressions';
import { lazy } from '../lazy';
import { constant, intConstant } from '../nodes';
import { displayOperand } from '../operands';
import { report, type Scope } from '../scope';

interface DefaultValue {
  /** A constant, or a `default` node. */
  readonly value: () => BoundExpression;
  /** The parameter whose argument's text [CallerArgumentExpression] asks for. */
  readonly describes: string | null;
}

const defaultValues = new WeakMap<ParameterSymbol, DefaultValue>();

export function declareDefaultValue(
  scope: Scope,
  parameter: ParameterSymbol,
  syntax: Expression,
  attributes: readonly Attribute[],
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
  const described = attributes[parameter.attributes.indexOf('CallerArgumentExpression')]?.arguments[0]?.value;
  defaultValues.set(parameter, { value, describes: described ? nameIn(described) : null });
}

/** The name in `"x"` or `nameof(x)`. */
function nameIn(syntax: Expression): string | null {
  if (syntax.kind === 'literal') return String(syntax.literal.value);
  const argument = syntax.kind === 'invocation' ? syntax.arguments[0]?.value : null;
  return argument?.kind === 'name' ? argument.text : null;
}

/** What a call passes for a parameter that it leaves out. `argumentFor` finds its other arguments by name. */
export function omittedArgument(
  scope: Scope,
  parameter: ParameterSymbol,
  type: Type,
  span: Span,
  argumentFor: (name: string) => Span | undefined,
): BoundExpression {
  const declared = defaultValues.get(parameter);
  const text = callerText(
    scope,
    parameter,
    declared?.describes ? argumentFor(declared.describes) : undefined,
  );
  if (text !== undefined && keywordOf(type) === 'string') return constant(text, keywordType('string'), span);
  if (scope.tree && parameter.attributes.includes('CallerLineNumber'))
    return convert(scope, intConstant(scope.tree.lines.lineOf(span.start), span), type);
  const value = declared?.value();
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
  if (attributes.includes('CallerFilePath')) return tree?.file.name;
  if (!attributes.includes('CallerMemberName') || !member) return undefined;
  const { name } = (member.kind === 'method' && member.associated) || member;
  return name === 'this[]' ? 'Item' : member.kind === 'field' ? name.replace(/[<>]/g, '') : name;
}
