import type { BoundFunction } from '../binding/bound-statements';
import type { Scope } from './scope';
import { methodsOf } from '../symbols/hierarchy';
import type { MemberSymbol, MethodSymbol, TypeSymbol } from '../symbols/symbols';

/** How the timeline and stack traces name a function. */
export function labelOf(scope: Scope, { symbol, tree, span }: BoundFunction): string {
  const { methodKind, name, owner, associated } = symbol;
  switch (methodKind) {
    case 'lambda':
      return `lambda at line ${scope.module.siteOf(tree, span).position.line}`;
    case 'topLevel':
      return 'Main';
    case 'localFunction':
      return name;
    case 'constructor':
      return `new ${owner.name}`;
    case 'staticConstructor':
      return `static ${owner.name}`;
    default:
      return owner.name === 'Program'
        ? (associated?.name ?? name)
        : `${owner.name}.${associated?.name ?? name}`;
  }
}

const placesByType = new WeakMap<TypeSymbol, ReadonlyMap<MemberSymbol, number>>();

/** How many members come before each, counting accessors and not the fields behind events. */
function placesIn({ members }: TypeSymbol): ReadonlyMap<MemberSymbol, number> {
  const eventFields = new Set<MemberSymbol | null>(
    members.map((member) => (member.kind === 'event' ? member.backingField : null)),
  );
  const places = new Map<MemberSymbol, number>();
  let place = 0;
  for (const member of members) {
    places.set(member, place);
    if (!eventFields.has(member)) place += member.kind === 'method' ? 1 : 1 + methodsOf(member).length;
  }
  return places;
}

/** Roslyn numbers what it makes of a method by the method's place among all the members. */
function ordinalOf(method: MethodSymbol): number {
  const { owner, location } = method;
  if (!placesByType.has(owner)) placesByType.set(owner, placesIn(owner));
  const place = placesByType.get(owner)?.get(method);
  const isEarlier = (type: TypeSymbol): boolean =>
    (type.location?.span.start ?? 0) < (location?.span.start ?? 0);
  return place === undefined ? 0 : place + owner.nestedTypes.filter(isEarlier).length;
}

/** The type that Roslyn makes of an async function. Each nested one is named as if it were the first, and captured nothing. */
export function stateMachineName({ member }: Scope, symbol: MethodSymbol): string {
  const { name, owner, methodKind } = symbol;
  const outer = member ?? symbol;
  const ordinal = ordinalOf(outer);
  if (methodKind === 'lambda') return `${owner.metadataName}+<>c+<<${outer.name}>b__${ordinal}_0>d`;
  if (methodKind === 'localFunction')
    return `${owner.metadataName}+<<${outer.name}>g__${name}|${ordinal}_0>d`;
  return `${owner.metadataName}+<${name}>d__${ordinal}`;
}
