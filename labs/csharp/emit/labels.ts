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

/** Roslyn numbers what it makes of a method by the method's place among all the members, accessors included. */
function ordinalOf(method: MethodSymbol): number {
  const { members, nestedTypes } = method.owner;
  const isEarlier = ({ location }: MemberSymbol | TypeSymbol): boolean =>
    (location?.span.start ?? 0) < (method.location?.span.start ?? 0);
  const index = members.indexOf(method);
  if (index < 0) return 0;
  const eventFields = members.flatMap((member) => (member.kind === 'event' && member.backingField) || []);
  const earlier = members.slice(0, index).filter((member) => !eventFields.some((field) => field === member));
  const accessors = earlier.filter(({ kind }) => kind !== 'method').flatMap(methodsOf);
  return earlier.length + accessors.length + nestedTypes.filter(isEarlier).length;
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
