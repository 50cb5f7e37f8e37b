import { realOverloads } from '../../../dotnet/library/real-api';
import { baseChain } from '../../symbols/hierarchy';
import type { MemberRef, MethodSymbol } from '../../symbols/symbols';
import { containsError, type NamedType, seenFrom } from '../../symbols/types';
import { parseMemberSignature } from '../../syntax';
import { isConvertible } from '../conversions/convertible';
import { library } from '../declarations/library';
import { bindType } from '../declarations/type-names';
import { overloadOf } from '../lookup';
import { type Scope, tentative } from '../scope';
import type { CallArgument } from './arguments';
import { parametersOf } from './overloads';

/** Whether real .NET has an overload that the library lacks and that might take these arguments. */
export function lacksRealOverload(
  scope: Scope,
  { symbol, owner }: MemberRef<MethodSymbol>,
  args: readonly CallArgument[],
): boolean {
  if (!symbol.library) return false;
  const name = symbol.associated?.name ?? symbol.name;
  const real = (realOverloads(owner.definition.metadataName, name) ?? []).filter(
    ({ length }) => length === args.length,
  );
  const modelled = (name === '.ctor' ? [owner] : baseChain(owner))
    .flatMap((each) =>
      each.definition
        .membersNamed(name)
        .flatMap((member) => overloadOf({ symbol: member, owner: each }) ?? []),
    )
    .filter((each) => !each.symbol.isOverride && parametersOf(each.symbol).length === args.length);
  return (
    real.length > modelled.length &&
    real.some((parameters) =>
      args.every((argument, index) => mightPass(scope, argument, parameters[index], owner)),
    )
  );
}

/** A type that the library cannot name, such as the method's own type parameter, might be anything. */
function mightPass(
  scope: Scope,
  { operand, refKind, name }: CallArgument,
  parameter: string,
  owner: NamedType,
): boolean {
  if (name !== null) return true;
  const [written, passing = 'value'] = parameter.split(/(?<=^ref|^out) /).reverse();
  if (written.includes('*') || (passing === 'out') !== (refKind === 'out')) return false;
  const syntax = parseMemberSignature(`${written} parameter`);
  const inside = library().byMetadataName.get(owner.definition.metadataName)?.parts[0].scope;
  if (syntax.kind !== 'field' || !inside) return true;
  const type = seenFrom(owner, bindType(tentative(inside), syntax.type));
  return containsError(type) || operand.kind === 'outVariable' || isConvertible(scope, operand, type);
}
