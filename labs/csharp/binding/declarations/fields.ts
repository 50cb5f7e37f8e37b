import { displayType } from '../../symbols/display';
import type {
  ConstantValue,
  EventSymbol,
  FieldSymbol,
  MethodSymbol,
  ParameterSymbol,
  PropertySymbol,
} from '../../symbols/symbols';
import { type Type, enumUnderlying, isValueType, keywordOf } from '../../symbols/types';
import type * as Syntax from '../../syntax/tree';
import type { BoundStatement } from '../bound-statements';
import { convert } from '../conversions/convert';
import { bindOperand } from '../expressions/expressions';
import { binaryOperation } from '../expressions/operators';
import { assign, constant, evaluate, intConstant, ownField, read } from '../nodes';
import type { Operand } from '../operands';
import { report, type Scope } from '../scope';
import type { DeclaredType } from './declared-type';
import { locate, type MemberTraits, memberTraits } from './signatures';

interface FieldShape {
  readonly type: Type;
  readonly modifiers: readonly Syntax.Modifier[];
  readonly initializer: Syntax.Expression | null;
}

export function declareField(
  owner: DeclaredType,
  scope: Scope,
  traits: MemberTraits,
  shape: FieldShape,
): FieldSymbol {
  const { type, modifiers, initializer } = shape;
  if (modifiers.includes('const')) {
    return declareConstant(owner, scope, traits, type, (span) =>
      initializer
        ? bindOperand(scope, initializer)
        : report(scope, span, 'CS0145', 'A const field requires a value to be provided'),
    );
  }
  const field = owner.add<FieldSymbol>({
    ...traits,
    kind: 'field',
    type,
    isConst: false,
    isReadonly: modifiers.includes('readonly'),
    isVolatile: modifiers.includes('volatile'),
    isRequired: modifiers.includes('required'),
    constant: undefined,
  });
  if (initializer) owner.initializers.push({ field, value: initializer, scope });
  return field;
}

/** Converts the initialiser of a constant; undefined if that was reported as wrong. */
export function constantValueOf(
  scope: Scope,
  operand: Operand,
  type: Type,
  name: string,
): ConstantValue | undefined {
  if (isValueType(type) && !keywordOf(type) && !enumUnderlying(type))
    return void report(
      scope,
      operand.span,
      'CS0283',
      `The type '${displayType(type)}' cannot be declared const`,
    );
  const value = convert(scope, operand, type);
  if (value.kind === 'constant') return value.value;
  if (value.type.kind !== 'error')
    report(scope, operand.span, 'CS0133', `The expression being assigned to '${name}' must be constant`);
  return undefined;
}

function declareConstant(
  owner: DeclaredType,
  scope: Scope,
  traits: MemberTraits,
  type: Type,
  initializer: (span: Syntax.Span) => Operand,
): FieldSymbol {
  const span = traits.location?.span ?? { start: 0, end: 0 };
  const fullName = `${displayType(owner.selfType)}.${traits.name}`;
  let state: 'waiting' | 'evaluating' | 'known' = 'waiting';
  let value: ConstantValue | undefined;
  return owner.add<FieldSymbol>({
    ...traits,
    kind: 'field',
    type,
    isConst: true,
    isReadonly: true,
    isVolatile: false,
    isRequired: false,
    get constant(): ConstantValue | undefined {
      if (state === 'evaluating')
        report(
          scope,
          span,
          'CS0110',
          `The evaluation of the constant value for '${fullName}' involves a circular definition`,
        );
      if (state === 'waiting') {
        state = 'evaluating';
        value = constantValueOf(scope, initializer(span), owner.enumUnderlying ?? type, fullName);
        state = 'known';
      }
      return value;
    },
  });
}

export function declareEnumMembers(owner: DeclaredType, scope: Scope, syntax: Syntax.EnumDeclaration): void {
  const fields: FieldSymbol[] = [];
  for (const [index, { name, value }] of syntax.members.entries()) {
    const library = owner.library && { declaration: owner.library, signature: name.text };
    const traits = memberTraits(owner, name.text, { isStatic: true, location: locate(scope, name), library });
    const initializer = (): Operand => {
      if (value) return bindOperand(scope, value);
      if (index === 0) return intConstant(0, name);
      const previous = constant(
        fields[index - 1].constant ?? 0,
        owner.enumUnderlying ?? owner.selfType,
        name,
      );
      return binaryOperation(scope, '+', previous, intConstant(1, name), name);
    };
    fields.push(declareConstant(owner, scope, traits, owner.selfType, initializer));
  }
}

function declareHiddenField(
  owner: DeclaredType,
  scope: Scope,
  name: string,
  traits: Partial<MemberTraits>,
  shape: Omit<FieldShape, 'modifiers'>,
): FieldSymbol {
  const hidden = memberTraits(owner, `<${name}>`, { ...traits, accessibility: 'private', isHidden: true });
  return declareField(owner, scope, hidden, { ...shape, modifiers: [] });
}

export function declareBackingField(
  owner: DeclaredType,
  scope: Scope,
  member: PropertySymbol | EventSymbol,
  initializer: Syntax.Expression | null,
): FieldSymbol {
  const { name, type, isStatic, location, attributes } = member;
  return declareHiddenField(owner, scope, name, { isStatic, location, attributes }, { type, initializer });
}

/** The field that keeps a primary constructor's parameter for the members that use it. */
export function captureParameter(owner: DeclaredType, scope: Scope, parameter: ParameterSymbol): FieldSymbol {
  let field = owner.capturedParameters.get(parameter);
  if (!field) {
    field = declareHiddenField(owner, scope, parameter.name, {}, { type: parameter.type, initializer: null });
    owner.capturedParameters.set(parameter, field);
  }
  return field;
}

export function declareAutoAccessor(
  owner: DeclaredType,
  scope: Scope,
  symbol: MethodSymbol,
  span: Syntax.Span,
): void {
  const body = (): BoundStatement[] => {
    const backingField = symbol.associated?.backingField;
    if (!backingField) return [];
    const field = ownField(backingField, span);
    if (symbol.methodKind === 'get') return [{ kind: 'return', span, value: field }];
    return [evaluate(assign(field, read(symbol.parameters[0], span)))];
  };
  owner.definitions.push({ symbol, scope, span, body });
}
