/** Symbols as a programmer would declare them. */
import type { Completion } from '../../core/language-service';
import { displayParameterType, displayType, displayTypeArguments } from '../symbols/display';
import { instantiate } from '../symbols/hierarchy';
import type { MemberRef, MethodRef, MethodSymbol, VariableSymbol } from '../symbols/symbols';
import { seenFrom, type Type } from '../symbols/types';

export interface MethodDescription {
  readonly label: string;
  readonly parameters: readonly string[];
}

/** A generic method that has not been called yet shows its own type parameters. */
export function uninstantiated({ symbol, owner }: MemberRef<MethodSymbol>): MethodRef {
  return { symbol, owner, typeArguments: symbol.typeParameters };
}

/** `isOnReceiver` leaves out the first parameter of an extension method, as its call does. */
export function describeMethod(method: MethodRef, isOnReceiver = false): MethodDescription {
  const { symbol, owner, typeArguments } = method;
  const parameters = symbol.parameters.slice(isOnReceiver ? 1 : 0).map((parameter, index) => {
    const prefix = symbol.isExtension && !isOnReceiver && index === 0 ? 'this ' : '';
    const text = `${prefix}${displayParameterType(parameter, instantiate(method, parameter.type))} ${parameter.name}`;
    return parameter.isOptional ? `[${text}]` : text;
  });
  const qualifier = symbol.methodKind === 'localFunction' ? '' : `${displayType(owner)}.`;
  const head =
    symbol.methodKind === 'constructor'
      ? displayType(owner)
      : `${displayType(instantiate(method, symbol.returnType))} ${qualifier}${symbol.name}${displayTypeArguments(typeArguments)}`;
  return { label: `${head}(${parameters.join(', ')})`, parameters };
}

export function describeMember({ symbol, owner }: MemberRef): string {
  if (symbol.kind === 'method') return describeMethod(uninstantiated({ symbol, owner })).label;
  const text = `${displayType(seenFrom(owner, symbol.type))} ${displayType(owner)}.${symbol.name}`;
  if (symbol.kind === 'event') return `event ${text}`;
  if (symbol.kind === 'field') return text;
  const canSet = symbol.setter?.accessibility === symbol.accessibility;
  return `${text} { ${symbol.getter ? 'get; ' : ''}${canSet ? (symbol.isInitOnly ? 'init; ' : 'set; ') : ''}}`;
}

export function describeVariable({ type, name }: VariableSymbol): string {
  return `${displayType(type)} ${name}`;
}

export function describeType(type: Type): string {
  if (type.kind !== 'named') return displayType(type);
  const { typeKind, namespace, keyword, name } = type.definition;
  return `${typeKind} ${namespace === '' ? '' : `${namespace}.`}${keyword ? name : displayType(type)}`;
}

export function typeCompletion(type: Type & { kind: 'named' }): Completion {
  const { name, typeKind } = type.definition;
  return { label: name, kind: typeKind === 'delegate' ? 'class' : typeKind, detail: describeType(type) };
}

export function memberCompletion(member: MemberRef): Completion {
  const { kind, name, owner } = member.symbol;
  const isEnumMember = kind === 'field' && owner.typeKind === 'enum';
  return { label: name, kind: isEnumMember ? 'enumMember' : kind, detail: describeMember(member) };
}
