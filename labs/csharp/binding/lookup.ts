import { allInterfaces, baseChain, derivesFrom, sameParameters } from '../symbols/hierarchy';
import type { Accessibility, MemberRef, MemberSymbol, MethodSymbol, TypeSymbol } from '../symbols/symbols';
import { isDelegate, isInterface, type NamedType, seenFrom, type Type } from '../symbols/types';
import { importLevels } from './declarations/imports';
import { keywordType, libraryType } from './declarations/library';
import type { Scope } from './scope';

const ARRAY_INTERFACES = ['System.Collections.Generic.IList`1', 'System.Collections.Generic.IReadOnlyList`1'];

/** The type and everything that it derives from or implements, classes first and nearest first. */
export function supertypesOf(type: Type): readonly NamedType[] {
  switch (type.kind) {
    case 'named':
      return [...baseChain(type), ...allInterfaces(type)];
    case 'array': {
      const generic = type.rank === 1 ? ARRAY_INTERFACES.map((name) => libraryType(name, type.element)) : [];
      return [libraryType('System.Array'), ...generic].flatMap(supertypesOf);
    }
    case 'tuple':
      return [
        ...supertypesOf(libraryType('System.ValueType')),
        libraryType('System.IComparable'),
        libraryType('System.IComparable`1', type),
        libraryType('System.IEquatable`1', type),
      ];
    case 'typeParameter':
      return type.constraints.types.flatMap(supertypesOf);
    default:
      return [];
  }
}

/** The types whose members a value of `type` has, in the order in which they hide one another. */
export function memberSources(type: Type): readonly NamedType[] {
  if (type.kind === 'array') return baseChain(libraryType('System.Array'));
  if (type.kind === 'named' && !isInterface(type)) return baseChain(type);
  if (type.kind === 'void' || type.kind === 'error') return [];
  const supertypes = supertypesOf(type);
  const classes = supertypes.filter((each) => !isInterface(each) && each.definition.keyword !== 'object');
  // An interface has more ancestors than any of its ancestors has.
  const interfaces = supertypes
    .filter(isInterface)
    .sort((a, b) => allInterfaces(b).length - allInterfaces(a).length);
  return [...classes, ...interfaces, keywordType('object')];
}

export function isWithin(scope: Scope, owner: TypeSymbol): boolean {
  for (let type = scope.type; type; type = type.enclosing) if (type === owner) return true;
  return false;
}

export function isAccessible(scope: Scope, accessibility: Accessibility, owner: TypeSymbol): boolean {
  if (accessibility === 'public' || accessibility === 'internal' || isWithin(scope, owner)) return true;
  if (accessibility === 'private') return false;
  for (let type = scope.type; type; type = type.enclosing) {
    if (
      derivesFrom(type, owner) ||
      allInterfaces(type.selfType).some(({ definition }) => definition === owner)
    )
      return true;
  }
  return false;
}

export interface MemberLookup {
  /** One field, property or event, or any number of methods or indexers. */
  readonly members: readonly MemberRef[];
  /** A member of that name that was passed over. */
  readonly inaccessible: MemberRef | null;
  readonly notInvocable: MemberRef | null;
}

export function isMethodRef(member: MemberRef): member is MemberRef<MethodSymbol> {
  return member.symbol.kind === 'method';
}

/** The method whose parameters tell this member apart from its overloads, if it can have any. */
export function overloadOf({ symbol, owner }: MemberRef): MemberRef<MethodSymbol> | null {
  if (symbol.kind === 'method') return { symbol, owner };
  const accessor =
    symbol.kind === 'property' && symbol.parameters.length > 0 && (symbol.getter ?? symbol.setter);
  return accessor ? { symbol: accessor, owner } : null;
}

function isInvocable(symbol: MemberSymbol, owner: NamedType): boolean {
  return symbol.kind === 'method' || symbol.type.kind === 'error' || isDelegate(seenFrom(owner, symbol.type));
}

/** When `isInvoked`, what cannot be called is passed over: `list.Count(test)` is not about the property. */
export function lookupMembers(scope: Scope, type: Type, name: string, isInvoked = false): MemberLookup {
  const members: MemberRef[] = [];
  let inaccessible: MemberRef | null = null;
  let notInvocable: MemberRef | null = null;
  for (const owner of memberSources(type)) {
    const named = owner.definition.membersNamed(name);
    if (named.length === 0) continue;
    const nearer = members.map(overloadOf);
    for (const symbol of named) {
      if (symbol.isHidden) continue;
      const member = { symbol, owner };
      const overload = overloadOf(member);
      if (!isAccessible(scope, symbol.accessibility, symbol.owner)) inaccessible ??= member;
      else if (isInvoked && !isInvocable(symbol, owner)) notInvocable ??= member;
      else if (overload) {
        if (!nearer.some((other) => other && sameParameters(other, overload))) members.push(member);
      } else if (members.length === 0) return { members: [member], inaccessible, notInvocable };
    }
  }
  return { members, inaccessible, notInvocable };
}

/** The extension methods of that name in each enclosing namespace, innermost first. */
export function extensionMethodsNamed(scope: Scope, name: string): MemberRef<MethodSymbol>[][] {
  const isUsable = ({ symbol }: MemberRef<MethodSymbol>): boolean =>
    symbol.isExtension && isAccessible(scope, symbol.accessibility, symbol.owner);
  return extensionHolders(scope)
    .map((holders) =>
      holders.flatMap((holder) =>
        holder.membersNamed(name).map((symbol) => ({ symbol, owner: holder.selfType })),
      ),
    )
    .map((members: MemberRef[]) => members.filter(isMethodRef).filter(isUsable))
    .filter((methods) => methods.length > 0);
}

export function extensionHolders(scope: Scope): TypeSymbol[][] {
  return importLevels(scope).flatMap(({ table, namespace, usings }) => {
    const { namespaces, staticTypes } = usings();
    const imported = [
      ...namespaces.flatMap((each) => table.staticClassesIn(each)),
      ...staticTypes.map(({ definition }) => definition),
    ];
    return [[...table.staticClassesIn(namespace)], [...new Set(imported)]];
  });
}
