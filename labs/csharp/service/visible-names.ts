import type { Completion } from '../../core/language-service';
import { placeholder, positional } from '../binding/calls/arguments';
import { couldExtend } from '../binding/calls/method-groups';
import { importLevels, visibleNamespaces } from '../binding/declarations/imports';
import { extensionHolders, isAccessible, isMethodRef, memberSources } from '../binding/lookup';
import type { Meaning } from '../binding/operands';
import type { Scope } from '../binding/scope';
import { displayType } from '../symbols/display';
import type { MemberRef, MemberSymbol, TypeSymbol } from '../symbols/symbols';
import type { Type } from '../symbols/types';
import {
  describeMethod,
  describeVariable,
  memberCompletion,
  typeCompletion,
  uninstantiated,
} from './descriptions';

const NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** What may follow a dot. */
export function membersOf(scope: Scope, meaning: Meaning): Completion[] {
  if (meaning.kind === 'namespace')
    return [...typesIn(scope, meaning.fullName), ...namespacesIn(scope, meaning.fullName)];
  if (meaning.kind === 'typeName')
    return [...staticMembers(scope, meaning.type), ...nestedTypes(scope, meaning.type)];
  const type = meaning.kind === 'eventAccess' ? meaning.event.symbol.type : meaning.type;
  if (!type || type.kind === 'error' || type.kind === 'void') return [];
  const own = namedMembers(scope, type).filter(({ symbol }) => !symbol.isStatic);
  return [...tupleElements(type), ...own.map(memberCompletion), ...extensionMethods(scope, type)];
}

/** What a simple name may be, nearest first. */
export function namesInScope(scope: Scope, offset: number): Completion[] {
  const found: Completion[] = [];
  for (let space = scope.locals; space; space = space.parent) {
    for (const [label, entry] of space.entries) {
      if (entry.kind === 'method')
        found.push(memberCompletion({ symbol: entry, owner: entry.owner.selfType }));
      else if (entry.kind === 'parameter' || entry.span.end < offset)
        found.push({ label, kind: 'variable', detail: describeVariable(entry) });
    }
  }
  for (let type = scope.type; type; type = type.enclosing) {
    const hasThis = type === scope.type && scope.thisAccess === 'instance';
    const members = namedMembers(scope, type.selfType).filter(({ symbol }) => hasThis || symbol.isStatic);
    found.push(...members.map(memberCompletion));
    for (const parameter of (hasThis && type.primaryConstructor?.parameters) || []) {
      found.push({ label: parameter.name, kind: 'variable', detail: describeVariable(parameter) });
    }
  }
  const imported = importLevels(scope).flatMap((level) => level.usings().staticTypes);
  return [...found, ...imported.flatMap((type) => staticMembers(scope, type)), ...typesInScope(scope)];
}

export function typesInScope(scope: Scope): Completion[] {
  const parameters = [...scope.typeParameters, ...(scope.type?.typeParameters ?? [])];
  const found = parameters.map(({ name }): Completion => ({
    label: name,
    kind: 'class',
    detail: 'type parameter',
  }));
  for (let type = scope.type; type; type = type.enclosing) found.push(...nestedTypes(scope, type.selfType));
  return [
    ...found,
    ...visibleNamespaces(scope).flatMap((namespace) => typesIn(scope, namespace)),
    ...importLevels(scope).flatMap(({ namespace }) => namespacesIn(scope, namespace)),
  ];
}

/** Leaves out constructors, operators, indexers and what the compiler made up. */
function isOffered(scope: Scope, { name, isHidden, accessibility, owner }: MemberSymbol): boolean {
  return !isHidden && NAME.test(name) && isAccessible(scope, accessibility, owner);
}

function namedMembers(scope: Scope, type: Type): MemberRef[] {
  return memberSources(type).flatMap((owner) =>
    owner.definition.members
      .filter((symbol) => isOffered(scope, symbol))
      .map((symbol) => ({ symbol, owner })),
  );
}

function staticMembers(scope: Scope, type: Type): Completion[] {
  return namedMembers(scope, type)
    .filter(({ symbol }) => symbol.isStatic)
    .map(memberCompletion);
}

function tupleElements(type: Type): Completion[] {
  if (type.kind !== 'tuple') return [];
  return type.elements.map((element, index) => {
    const label = type.names[index] ?? `Item${index + 1}`;
    return { label, kind: 'field', detail: `${displayType(element)} ${label}` };
  });
}

function extensionMethods(scope: Scope, type: Type): Completion[] {
  const receiver = positional(placeholder(type, { start: 0, end: 0 }));
  return extensionHolders(scope)
    .flat()
    .flatMap((holder) => namedMembers(scope, holder.selfType))
    .filter(isMethodRef)
    .filter((method) => method.symbol.isExtension && couldExtend(scope, method, receiver))
    .map((method) => ({
      ...memberCompletion(method),
      detail: describeMethod(uninstantiated(method), true).label,
    }));
}

function offeredTypes(scope: Scope, types: readonly TypeSymbol[]): Completion[] {
  return types
    .filter(
      ({ name, enclosing, accessibility }) =>
        NAME.test(name) && (!enclosing || isAccessible(scope, accessibility, enclosing)),
    )
    .map(({ selfType }) => typeCompletion(selfType));
}

function nestedTypes(scope: Scope, type: Type): Completion[] {
  return offeredTypes(
    scope,
    memberSources(type).flatMap(({ definition }) => definition.nestedTypes),
  );
}

function typesIn(scope: Scope, namespace: string): Completion[] {
  return offeredTypes(scope, scope.imports.table.typesIn(namespace));
}

function namespacesIn(scope: Scope, parent: string): Completion[] {
  const prefix = parent === '' ? '' : `${parent}.`;
  return scope.imports.table
    .namespaceNames()
    .filter((name) => name.startsWith(prefix) && NAME.test(name.slice(prefix.length)))
    .map((name) => ({ label: name.slice(prefix.length), kind: 'namespace', detail: `namespace ${name}` }));
}
