import type { MemberRef, MemberSymbol, MethodRef, MethodSymbol, TypeSymbol } from './symbols';
import { type NamedType, sameType, seenFrom, substitute, substituteNamed, type Type } from './types';

export function baseTypeOf(type: NamedType): NamedType | null {
  const { baseType, typeParameters } = type.definition;
  return baseType && substituteNamed(baseType, typeParameters, type.args);
}

/** The type, its base, and so on up to object. */
export function baseChain(type: NamedType): NamedType[] {
  const chain: NamedType[] = [];
  for (let link: NamedType | null = type; link; link = baseTypeOf(link)) chain.push(link);
  return chain;
}

const interfaceClosures = new WeakMap<TypeSymbol, readonly NamedType[]>();

/** Every interface that the type implements or extends, through its bases too, without itself. */
export function allInterfaces(type: NamedType): readonly NamedType[] {
  const { definition } = type;
  let closure = interfaceClosures.get(definition);
  if (!closure) {
    closure = withBaseInterfaces([
      ...definition.interfaces,
      ...(definition.baseType ? allInterfaces(definition.baseType) : []),
    ]);
    interfaceClosures.set(definition, closure);
  }
  if (type.args.length === 0) return closure;
  return closure.map((each) => substituteNamed(each, definition.typeParameters, type.args));
}

function withBaseInterfaces(interfaces: readonly NamedType[]): NamedType[] {
  const all = interfaces.flatMap((each) => [each, ...allInterfaces(each)]);
  return all.filter((each, index) => all.findIndex((other) => sameType(each, other)) === index);
}

export function derivesFrom(type: TypeSymbol, ancestor: TypeSymbol): boolean {
  for (let link: TypeSymbol | undefined = type; link; link = link.baseType?.definition) {
    if (link === ancestor) return true;
  }
  return false;
}

/** A type from a method's declaration, with the type arguments of the method and its owner put in. */
export function instantiate(method: MethodRef, type: Type): Type {
  const { owner, symbol, typeArguments } = method;
  if (typeArguments.length === 0) return seenFrom(owner, type);
  return substitute(
    type,
    [...owner.definition.typeParameters, ...symbol.typeParameters],
    [...owner.args, ...typeArguments],
  );
}

export function parameterTypesOf(method: MethodRef): Type[] {
  return method.symbol.parameters.map((parameter) => instantiate(method, parameter.type));
}

export function returnTypeOf(method: MethodRef): Type {
  return instantiate(method, method.symbol.returnType);
}

/** Null if the type is not a delegate. */
export function invokeMethodOf(type: Type): MethodRef | null {
  if (type.kind !== 'named' || type.definition.typeKind !== 'delegate') return null;
  const [symbol] = type.definition.membersNamed('Invoke');
  return symbol.kind === 'method' ? { symbol, owner: type, typeArguments: [] } : null;
}

/** The member itself if it is a method, and otherwise its accessors. */
export function methodsOf(member: MemberSymbol): MethodSymbol[] {
  switch (member.kind) {
    case 'method':
      return [member];
    case 'property':
      return [member.getter, member.setter].filter((accessor) => accessor !== null);
    case 'event':
      return [member.adder, member.remover];
    case 'field':
      return [];
  }
}

/** Whether two methods take the same parameters, up to the names of their own type parameters. */
export function sameParameters(a: MemberRef<MethodSymbol>, b: MemberRef<MethodSymbol>): boolean {
  const { parameters, typeParameters } = a.symbol;
  const others = b.symbol.parameters;
  if (parameters.length !== others.length || typeParameters.length !== b.symbol.typeParameters.length)
    return false;
  const aligned = { ...b, typeArguments: typeParameters };
  return parameters.every(
    (parameter, index) =>
      (parameter.refKind === 'value') === (others[index].refKind === 'value') &&
      sameType(seenFrom(a.owner, parameter.type), instantiate(aligned, others[index].type)),
  );
}

/** The methods or accessors of `owner` itself that have the name, kind and parameters of `method`. */
export function counterpartsIn(owner: NamedType, method: MemberRef<MethodSymbol>): MemberRef<MethodSymbol>[] {
  const { associated, name, methodKind } = method.symbol;
  return owner.definition
    .membersNamed(associated?.name ?? name)
    .flatMap(methodsOf)
    .map((symbol) => ({ symbol, owner }))
    .filter((each) => each.symbol.methodKind === methodKind && sameParameters(method, each));
}

/** The nearest method or accessor of a base class that `method` overrides. */
export function overriddenMethod(method: MethodSymbol): MemberRef<MethodSymbol> | null {
  if (!method.isOverride) return null;
  const own = { symbol: method, owner: method.owner.selfType };
  for (const base of baseChain(own.owner).slice(1)) {
    const found = counterpartsIn(base, own).find(
      ({ symbol }) => !symbol.explicitInterface && symbol.accessibility !== 'private',
    );
    if (found) return found;
  }
  return null;
}

export interface InterfaceMapping {
  readonly interfaceMethod: MemberRef<MethodSymbol>;
  /** A call goes on to dispatch on it if it is virtual. Null if nothing implements the method. */
  readonly implementation: MemberRef<MethodSymbol> | null;
}

/** What implements each method and accessor of the interfaces that the type itself lists, and of their bases. */
export function interfaceMap(type: TypeSymbol): InterfaceMapping[] {
  return withBaseInterfaces(type.interfaces).flatMap((owner) =>
    owner.definition.members
      .flatMap(methodsOf)
      .filter((symbol) => symbol.isVirtual && !symbol.explicitInterface)
      .map((symbol) => {
        const interfaceMethod = { symbol, owner };
        return { interfaceMethod, implementation: findImplementation(type.selfType, interfaceMethod) };
      }),
  );
}

function findImplementation(
  type: NamedType,
  wanted: MemberRef<MethodSymbol>,
): MemberRef<MethodSymbol> | null {
  const isExplicit = ({ symbol }: MemberRef<MethodSymbol>, owner: NamedType): boolean =>
    symbol.explicitInterface !== null && sameType(seenFrom(owner, symbol.explicitInterface), wanted.owner);
  const isImplicit = (candidate: MemberRef<MethodSymbol>): boolean => {
    const { symbol, owner } = candidate;
    const returned = instantiate(
      { ...wanted, typeArguments: symbol.typeParameters },
      wanted.symbol.returnType,
    );
    return (
      !symbol.explicitInterface &&
      symbol.accessibility === 'public' &&
      symbol.isStatic === wanted.symbol.isStatic &&
      sameType(seenFrom(owner, symbol.returnType), returned)
    );
  };
  for (const owner of baseChain(type)) {
    const candidates = counterpartsIn(owner, wanted);
    const found = candidates.find((each) => isExplicit(each, owner)) ?? candidates.find(isImplicit);
    if (found) return found;
  }
  for (const owner of allInterfaces(type)) {
    const found = counterpartsIn(owner, wanted).find((each) => isExplicit(each, owner));
    if (found) return found;
  }
  return wanted.symbol.isAbstract ? null : wanted;
}
