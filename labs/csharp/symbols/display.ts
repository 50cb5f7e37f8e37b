import { instantiate } from './hierarchy';
import type { MemberRef, MemberSymbol, MethodRef, ParameterSymbol } from './symbols';
import { type NamedType, nullableUnderlying, type Type } from './types';

/** A type as source would spell it, without its namespace. */
export function displayType(type: Type): string {
  switch (type.kind) {
    case 'void':
      return 'void';
    case 'error':
    case 'typeParameter':
      return type.name;
    case 'array':
      return `${displayType(type.element)}[${','.repeat(type.rank - 1)}]`;
    case 'tuple':
      return `(${type.elements.map((element, index) => `${displayType(element)} ${type.names[index] ?? ''}`.trim()).join(', ')})`;
    case 'named':
      return displayNamed(type);
  }
}

function displayNamed(type: NamedType): string {
  const { definition, args } = type;
  const underlying = nullableUnderlying(type);
  if (underlying) return `${displayType(underlying)}?`;
  if (definition.keyword) return definition.keyword;
  if (definition.isAnonymous) {
    const properties = definition.members.filter((member) => member.kind === 'property');
    return `<anonymous type: ${properties.map(({ name }, index) => `${displayType(args[index])} ${name}`).join(', ')}>`;
  }
  const inherited = args.length - definition.arity;
  const prefix = definition.enclosing
    ? `${displayNamed({ kind: 'named', definition: definition.enclosing, args: args.slice(0, inherited) })}.`
    : '';
  return prefix + definition.name + displayTypeArguments(args.slice(inherited));
}

export function displayTypeArguments(args: readonly Type[]): string {
  return args.length === 0 ? '' : `<${args.map(displayType).join(', ')}>`;
}

/** A parameter's modifier and type, as in `out int`. */
export function displayParameterType(parameter: ParameterSymbol, type: Type): string {
  const modifier = parameter.isParams
    ? 'params '
    : parameter.refKind === 'value'
      ? ''
      : `${parameter.refKind} `;
  return modifier + displayType(type);
}

/** A member as the compiler's messages name it: `Task.Delay(int)`. */
export function displayMember(member: MemberRef | MethodRef): string {
  const { symbol, owner } = member;
  const prefix = `${displayType(owner)}.`;
  if (symbol.kind !== 'method') return prefix + symbol.name;
  if (symbol.associated) return `${prefix}${symbol.associated.name}.${symbol.methodKind}`;
  if (symbol.methodKind === 'lambda') return 'lambda expression';
  const typeArguments = 'typeArguments' in member ? member.typeArguments : symbol.typeParameters;
  const parameters = symbol.parameters.map((parameter) =>
    displayParameterType(parameter, instantiate({ symbol, owner, typeArguments }, parameter.type)),
  );
  const name = symbol.name.startsWith('.') ? owner.definition.name : symbol.name;
  const qualifier = symbol.methodKind === 'localFunction' ? '' : prefix;
  return `${qualifier}${name}${displayTypeArguments(typeArguments)}(${parameters.join(', ')})`;
}

export function displaySymbol(symbol: MemberSymbol): string {
  return displayMember({ symbol, owner: symbol.owner.selfType });
}
