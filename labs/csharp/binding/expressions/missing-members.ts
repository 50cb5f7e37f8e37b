import { isRealExtensionMethod, realOverloads } from '../../../dotnet/library/real-api';
import { displayMember, displayType } from '../../symbols/display';
import type { MemberRef } from '../../symbols/symbols';
import { isLibraryType, type NamedType, type Type } from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { visibleNamespaces } from '../declarations/imports';
import { taskResultOf } from '../functions';
import { extensionMethodsNamed, lookupMembers, memberSources, supertypesOf } from '../lookup';
import { refuse, report, type Scope } from '../scope';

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

/** A member that real .NET has is unsupported, and never the learner's mistake. */
export function reportMissingMember(
  scope: Scope,
  type: Type,
  name: string,
  span: Span,
  on: 'type' | 'value',
): void {
  if (memberSources(type).some(({ definition }) => definition.hasUnknownBase)) return;
  const shown = displayType(type);
  const isReal = memberSources(type).some((each) => isRealMember(each, name));
  const isExtensible =
    type.kind !== 'named' ||
    type.definition.library !== null ||
    supertypesOf(type).some((each) => isLibraryType(each, 'System.Collections.IEnumerable'));
  const namespaces =
    on === 'value' && isExtensible
      ? visibleNamespaces(scope).filter((each) => isRealExtensionMethod(each, name))
      : [];
  const isModelled = extensionMethodsNamed(scope, name).length > 0;
  if (isReal || (namespaces.length > 0 && !isModelled)) refuse(scope, span, `'${shown}.${name}'`);
  else if (on === 'type')
    report(scope, span, 'CS0117', `'${shown}' does not contain a definition for '${name}'`);
  else {
    const result = taskResultOf(type);
    const needsAwait =
      result !== null && (lookupMembers(scope, result, name).members.length > 0 || isModelled);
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
