import { isRealExtensionMethod, realOverloads, hasRealInterface } from '../../../dotnet/library/real-api';
import { displayMember, displayType } from '../../symbols/display';
import { type MemberRef, type TypeSymbol } from '../../symbols/symbols';
import { isLibraryType, type NamedType, type Type, containsError } from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { visibleNamespaces } from '../declarations/imports';
import {
  extensionMethodsNamed,
  lookupMembers,
  memberSources,
  supertypesOf,
  extensionHolders,
} from '../lookup';
import { refuse, report, type Scope } from '../scope';
import { taskResultOf } from '../task-likes';

export function reportInaccessible(scope: Scope, span: Span, member: MemberRef): BoundExpression {
  return report(
    scope,
    span,
    'CS0122',
    `'${displayMember(member)}' is inaccessible due to its protection level`,
  );
}

export function isRealMember({ definition }: NamedType, name: string): boolean {
  return definition.library !== null && realOverloads(definition.metadataName, name) !== undefined;
}

/** Whether the type has this interface in real .NET, by way of a library type that lacks it here. */
export function lacksRealInterface(type: Type | null, wanted: Type): boolean {
  if (!type || wanted.kind !== 'named') return false;
  const supertypes = supertypesOf(type);
  return (
    !supertypes.some(({ definition }) => definition === wanted.definition) &&
    supertypes.some(
      ({ definition }) =>
        definition.library && hasRealInterface(definition.metadataName, wanted.definition.metadataName),
    )
  );
}

export function missingInterface(type: Type, wanted: Type): string {
  return `Using '${displayType(type)}' as '${displayType(wanted)}'`;
}

/** Refuses such a conversion, and says whether it was one. */
export function refusesMissingInterface(scope: Scope, span: Span, type: Type | null, wanted: Type): boolean {
  if (!type || !lacksRealInterface(type, wanted)) return false;
  refuse(scope, span, missingInterface(type, wanted));
  return true;
}

/** Whether a library class that extends this kind of receiver has, in real .NET, one more method of this name. */
function leavesOutExtension(holder: TypeSymbol, receiver: Type, name: string): boolean {
  if (holder.membersNamed(name).length > 0 || !isRealMember(holder.selfType, name)) return false;
  const extended = holder.members.flatMap((member) =>
    member.kind === 'method' && member.isExtension ? member.parameters[0].type : [],
  );
  return supertypesOf(receiver).some(({ definition }) =>
    extended.some((type) => type.kind === 'named' && type.definition === definition),
  );
}

/** Whether an imported namespace really has an extension method of this name that the library leaves out. */
export function lacksRealExtension(scope: Scope, receiver: Type, name: string): boolean {
  const isCollection = supertypesOf(receiver).some((each) =>
    isLibraryType(each, 'System.Collections.IEnumerable'),
  );
  if (receiver.kind === 'named' && !receiver.definition.library && !isCollection) return false;
  if (
    extensionHolders(scope)
      .flat()
      .some((holder) => leavesOutExtension(holder, receiver, name))
  )
    return true;
  const modelled = extensionMethodsNamed(scope, name)
    .flat()
    .map(({ owner }) => owner.definition.namespace);
  // Those in System are for its own arrays, strings, spans and tuples.
  const isRelevant = (namespace: string): boolean =>
    namespace !== 'System' || receiver.kind !== 'named' || receiver.definition.namespace === 'System';
  return visibleNamespaces(scope).some(
    (each) => isRealExtensionMethod(each, name) && !modelled.includes(each) && isRelevant(each),
  );
}

/** A member that real .NET has is unsupported, and never the learner's mistake. */
export function reportMissingMember(
  scope: Scope,
  type: Type,
  name: string,
  span: Span,
  on: 'type' | 'value',
): void {
  if (memberSources(type).some(({ definition }) => definition.hasUnknownBase)) return;
  if (type.kind === 'typeParameter' && type.constraints.types.some(containsError)) return;
  const shown = displayType(type);
  const isReal = memberSources(type).some((each) => isRealMember(each, name));
  const isRealSequence =
    on === 'value' &&
    extensionMethodsNamed(scope, name)
      .flat()
      .some(({ symbol }) => lacksRealInterface(type, symbol.parameters[0].type));
  if (isReal || isRealSequence || (on === 'value' && lacksRealExtension(scope, type, name)))
    refuse(scope, span, `'${shown}.${name}'`);
  else if (on === 'type')
    report(scope, span, 'CS0117', `'${shown}' does not contain a definition for '${name}'`);
  else {
    const result = taskResultOf(type);
    const needsAwait =
      result !== null &&
      (lookupMembers(scope, result, name).members.length > 0 ||
        extensionMethodsNamed(scope, name).length > 0);
    const hint = needsAwait
      ? "are you missing 'await'?"
      : 'are you missing a using directive or an assembly reference?';
    report(
      scope,
      span,
      'CS1061',
      `'${shown}' does not contain a definition for '${name}' and no accessible extension method '${name}' accepting a first argument of type '${shown}' could be found (${hint})`,
    );
  }
}
