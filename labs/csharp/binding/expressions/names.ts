import { displayMember } from '../../symbols/display';
import type { MemberRef, ParameterSymbol } from '../../symbols/symbols';
import { seenFrom, type Type } from '../../symbols/types';
import type { Expression, SimpleName, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import type { DeclaredType } from '../declarations/declared-type';
import { captureParameter } from '../declarations/fields';
import { importLevels } from '../declarations/imports';
import {
  bindTypeArguments,
  findImportedName,
  findMethodTypeParameter,
  findNamespaceOrType,
  findTypeWithin,
  type NamespaceOrType,
  reportMissingType,
} from '../declarations/type-names';
import { findLocal, type LocalEntry, type LocalSpace, useVariable } from '../locals';
import { lookupMembers, memberSources } from '../lookup';
import { errorNode, ownField, read, thisOf } from '../nodes';
import type { Meaning } from '../operands';
import { refuse, report, type Scope, TOP_LEVEL_METHOD } from '../scope';
import { accessMembers } from './member-access';
import { isRealMember, reportInaccessible } from './missing-members';

/** What a simple name refers to, before anything is concluded from its use. */
export type NameLookup =
  | { readonly kind: 'local'; readonly entry: LocalEntry; readonly space: LocalSpace }
  | { readonly kind: 'members'; readonly members: readonly MemberRef[]; readonly holder: DeclaredType | null }
  | { readonly kind: 'primaryParameter'; readonly parameter: ParameterSymbol; readonly holder: DeclaredType }
  | NamespaceOrType;

export function lookupValueName(scope: Scope, name: SimpleName, isInvoked: boolean): NameLookup | null {
  if (name.alias !== null) return findNamespaceOrType(scope, name);
  const isGeneric = name.typeArguments.length > 0;
  const local = findLocal(scope, name.text);
  if (local && (!isGeneric || local.entry.kind === 'method')) return { kind: 'local', ...local };
  const typeParameter = findMethodTypeParameter(scope, name);
  if (typeParameter) return typeParameter;
  const membersOf = (type: Type): readonly MemberRef[] =>
    lookupMembers(scope, type, name.text, isInvoked).members.filter(
      ({ symbol }) => !isGeneric || symbol.kind === 'method',
    );
  for (let holder = scope.type; holder; holder = holder.enclosing) {
    const members = membersOf(holder.selfType);
    if (members.length > 0) return { kind: 'members', members, holder };
    const parameter =
      holder === scope.type &&
      !isGeneric &&
      holder.primaryConstructor?.parameters.find((each) => each.name === name.text);
    if (parameter) return { kind: 'primaryParameter', parameter, holder };
    const type = findTypeWithin(scope, holder.selfType, name);
    if (type) return type;
  }
  for (const level of importLevels(scope)) {
    const found = findImportedName(scope, level, name);
    const members = level
      .usings()
      .staticTypes.flatMap(membersOf)
      .filter(({ symbol }) => symbol.isStatic && symbol.owner.keyword !== 'object');
    if (members.length > 0 && (!found || isInvoked)) return { kind: 'members', members, holder: null };
    if (found) return found;
  }
  return null;
}

/** The type of the variable, field or property that was found. */
export function typeOfLookup(found: NameLookup): Type | null {
  if (found.kind === 'primaryParameter') return found.parameter.type;
  if (found.kind === 'local') return found.entry.kind === 'method' ? null : found.entry.type;
  if (found.kind !== 'members') return null;
  const [{ symbol, owner }] = found.members;
  return symbol.kind === 'method' ? null : seenFrom(owner, symbol.type);
}

export function isDiscard(scope: Scope, syntax: Expression): boolean {
  return syntax.kind === 'name' && syntax.text === '_' && !lookupValueName(scope, syntax, false);
}

export function bindName(scope: Scope, name: SimpleName, isInvoked: boolean): Meaning {
  const property = scope.member?.kind === 'method' ? scope.member.associated : null;
  if (name.text === 'field' && property?.kind === 'property' && property.backingField)
    return ownField(property.backingField, name);
  const found = lookupValueName(scope, name, isInvoked);
  if (!found) return reportUnknownName(scope, name);
  switch (found.kind) {
    case 'local': {
      const { entry, space } = found;
      if (entry.kind !== 'method') return useVariable(scope, entry, space, name);
      const members = [{ symbol: entry, owner: entry.owner.selfType }];
      return accessMembers(
        scope,
        members,
        { receiver: null, via: 'name', span: name, nameSpan: name },
        bindTypeArguments(scope, name),
      );
    }
    case 'members': {
      const receiver =
        found.holder === scope.type && found.holder && scope.thisAccess === 'instance'
          ? thisOf(found.holder, name)
          : null;
      return accessMembers(
        scope,
        found.members,
        { receiver, via: 'name', span: name, nameSpan: name },
        bindTypeArguments(scope, name),
      );
    }
    case 'primaryParameter':
      if (scope.isNaming) return read(found.parameter, name);
      if (scope.thisAccess === 'instance')
        return ownField(captureParameter(found.holder, scope, found.parameter), name);
      return report(
        scope,
        name,
        'CS9105',
        `Cannot use primary constructor parameter '${name.text}' in this context.`,
      );
    default:
      return found;
  }
}

function reportUnknownName(scope: Scope, name: SimpleName): Meaning {
  const holders: Type[] = importLevels(scope).flatMap((level) => level.usings().staticTypes);
  for (let holder = scope.type; holder; holder = holder.enclosing) holders.push(holder.selfType);
  for (const holder of holders) {
    if (memberSources(holder).some(({ definition }) => definition.hasUnknownBase)) return errorNode(name);
    const { inaccessible, notInvocable } = lookupMembers(scope, holder, name.text, true);
    if (notInvocable)
      return report(
        scope,
        name,
        'CS1955',
        `Non-invocable member '${displayMember(notInvocable)}' cannot be used like a method.`,
      );
    if (inaccessible) return reportInaccessible(scope, name, inaccessible);
    const owner = memberSources(holder).find((each) => isRealMember(each, name.text));
    if (owner) return refuse(scope, name, `'${owner.definition.name}.${name.text}'`);
  }
  if (scope.assembly?.topLevelNames.has(name.text) && scope.member?.name !== TOP_LEVEL_METHOD) {
    return report(
      scope,
      name,
      'CS8801',
      `Cannot use local variable or local function '${name.text}' declared in a top-level statement in this context.`,
    );
  }
  return reportMissingType(scope, name, 'expression');
}

export function bindThis(scope: Scope, span: Span): BoundExpression {
  if (scope.type && (scope.thisAccess === 'instance' || scope.isNaming)) {
    const isNested = scope.function?.parent && scope.type.typeKind === 'struct' && !scope.isNaming;
    if (!isNested) return thisOf(scope.type, span);
    return report(
      scope,
      span,
      'CS1673',
      "Anonymous methods, lambda expressions, query expressions, and local functions inside structs cannot access instance members of 'this'.",
    );
  }
  if (scope.thisAccess !== 'static')
    return report(scope, span, 'CS0027', "Keyword 'this' is not available in the current context");
  return report(
    scope,
    span,
    'CS0026',
    "Keyword 'this' is not valid in a static property, static method, or static field initializer",
  );
}
