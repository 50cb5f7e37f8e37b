import { isRealNamespace, isRealType, namespacesOfRealType } from '../../../dotnet/library/real-api';
import { displayType } from '../../symbols/display';
import { baseChain } from '../../symbols/hierarchy';
import type { NamespaceSymbol, TypeSymbol } from '../../symbols/symbols';
import {
  arrayOf,
  ERROR,
  isValueType,
  named,
  type NamedType,
  tupleOf,
  type Type,
  VOID,
} from '../../symbols/types';
import type { NameSyntax, SimpleName, TypeSyntax } from '../../syntax/tree';
import { checkConstraints } from '../calls/constraints';
import { isAccessible } from '../lookup';
import type { TypeName } from '../operands';
import { errorCount, observe, refuse, report, type Scope, tentative } from '../scope';
import { importLevels, type Imports, visibleNamespaces } from './imports';
import { keywordType, nullableOf } from './library';
import { qualify } from './type-table';

export type NamespaceOrType = NamespaceSymbol | TypeName;

const UNKNOWN: TypeName = { kind: 'typeName', type: ERROR };
const UNSUPPORTED_KEYWORDS = ['dynamic', 'nint', 'nuint'];

export function typeName(type: Type): TypeName {
  return { kind: 'typeName', type };
}

/** Whether this is the contextual keyword, and not a type that happens to be called var. */
export function isVar(scope: Scope, syntax: TypeSyntax): boolean {
  return syntax.kind === 'name' && syntax.text === 'var' && !findNamespaceOrType(scope, syntax);
}

export function bindType(scope: Scope, syntax: TypeSyntax): Type {
  const meaning = bindNamespaceOrType(scope, syntax);
  if (meaning.kind === 'typeName') return meaning.type;
  return report(scope, syntax, 'CS0118', `'${meaning.fullName}' is a namespace but is used like a type`).type;
}

export function bindNamespaceOrType(scope: Scope, syntax: TypeSyntax): NamespaceOrType {
  const meaning = meaningOf(scope, syntax);
  observe(scope, syntax, meaning);
  return meaning;
}

function meaningOf(scope: Scope, syntax: TypeSyntax): NamespaceOrType {
  switch (syntax.kind) {
    case 'predefinedType':
      return typeName(syntax.keyword === 'void' ? VOID : keywordType(syntax.keyword));
    case 'name':
      return findNamespaceOrType(scope, syntax) ?? reportMissingType(scope, syntax, 'type');
    case 'qualifiedName': {
      const left = bindNamespaceOrType(scope, syntax.left);
      if (left.kind === 'namespace') return bindNamespaceMember(scope, left, syntax.right);
      if (left.type.kind === 'error' || syntax.right.text === '') return UNKNOWN;
      return (
        findNestedType(scope, left.type, syntax.right) ??
        reportMissingNestedType(scope, left.type, syntax.right)
      );
    }
    case 'arrayType':
      return typeName(arrayOf(bindType(scope, syntax.elementType), syntax.rank));
    case 'nullableType': {
      // On a reference type the question mark is only an annotation.
      const element = bindType(scope, syntax.elementType);
      return typeName(isValueType(element) ? nullableOf(element) : element);
    }
    case 'tupleType':
      return typeName(
        tupleOf(
          syntax.elements.map(({ type }) => bindType(scope, type)),
          syntax.elements.map(({ name }) => name?.text ?? null),
        ),
      );
    case 'refType':
      return typeName(refuse(scope, syntax, 'A ref type anywhere but on a local variable or a method').type);
    case 'omittedType':
    case 'error':
      return UNKNOWN;
  }
}

export function bindTypeArguments(scope: Scope, name: SimpleName): Type[] {
  return name.typeArguments.map((syntax) => {
    const type = bindType(scope, syntax);
    return type.kind === 'void'
      ? report(scope, syntax, 'CS1547', "Keyword 'void' cannot be used in this context").type
      : type;
  });
}

function construct(
  scope: Scope,
  definition: TypeSymbol,
  outerArgs: readonly Type[],
  name: SimpleName,
): TypeName {
  if (name.typeArguments[0]?.kind === 'omittedType') {
    return typeName(
      scope.isNaming
        ? definition.selfType
        : report(scope, name, 'CS7003', 'Unexpected use of an unbound generic name').type,
    );
  }
  const own = bindTypeArguments(scope, name);
  if (own.length === 0) return typeName(named(definition, outerArgs));
  const type = named(definition, [...outerArgs, ...own]);
  const check = (): void => checkConstraints(scope, name, type);
  if (scope.function) check();
  else scope.assembly?.deferredChecks.push(check);
  return typeName(type);
}

export function findNestedType(scope: Scope, outer: Type, name: SimpleName): TypeName | null {
  if (outer.kind !== 'named') return null;
  for (const { definition, args } of baseChain(outer)) {
    const nested = definition.nestedTypes.find(
      (each) => each.name === name.text && each.arity === name.typeArguments.length,
    );
    if (!nested) continue;
    if (isAccessible(scope, nested.accessibility, definition)) return construct(scope, nested, args, name);
    if (definition !== outer.definition) continue;
    report(
      scope,
      name,
      'CS0122',
      `'${displayType(nested.selfType)}' is inaccessible due to its protection level`,
    );
    return UNKNOWN;
  }
  return null;
}

function findInNamespace(scope: Scope, namespace: string, name: SimpleName): NamespaceOrType | null {
  const { table } = scope.imports;
  const type = findType(scope, namespace, name);
  if (type) return type;
  const fullName = qualify(namespace, name.text);
  const isNamespace =
    name.typeArguments.length === 0 &&
    name.text !== '' &&
    (table.hasNamespace(fullName) || isRealNamespace(fullName));
  return isNamespace ? { kind: 'namespace', fullName } : null;
}

function findType(scope: Scope, namespace: string, name: SimpleName): TypeName | null {
  const arity = name.typeArguments.length;
  if (namespace === 'System' && name.text === 'ValueTuple' && arity > 0)
    return typeName(tupleOf(bindTypeArguments(scope, name)));
  const definition = scope.imports.table.named(namespace, name.text).find((type) => type.arity === arity);
  return definition ? construct(scope, definition, [], name) : null;
}

export function findMethodTypeParameter(scope: Scope, name: SimpleName): TypeName | null {
  const parameter =
    name.typeArguments.length === 0 && scope.typeParameters.findLast((each) => each.name === name.text);
  return parameter ? typeName(parameter) : null;
}

/** A type parameter or nested type of one enclosing type. */
export function findTypeWithin(scope: Scope, type: NamedType, name: SimpleName): TypeName | null {
  const parameter =
    name.typeArguments.length === 0 &&
    type.definition.typeParameters.findLast((each) => each.name === name.text);
  return parameter ? typeName(parameter) : findNestedType(scope, type, name);
}

/** A member of one enclosing namespace, or something that its using directives bring in. */
export function findImportedName(scope: Scope, level: Imports, name: SimpleName): NamespaceOrType | null {
  const own = findInNamespace(scope, level.namespace, name);
  if (own) return own;
  const { aliases, namespaces, staticTypes } = level.usings();
  const alias = name.typeArguments.length === 0 && aliases.get(name.text);
  if (alias) return alias;
  const [first, second] = [
    ...namespaces.map((namespace) => findType(scope, namespace, name)),
    ...staticTypes.map((type) => findNestedType(scope, type, name)),
  ].filter((found) => found !== null);
  if (!second || !scope.assembly) return first ?? null;
  const [one, other] = [first, second].map(({ type }) =>
    type.kind === 'named' ? qualify(type.definition.namespace, displayType(type)) : name.text,
  );
  report(scope, name, 'CS0104', `'${name.text}' is an ambiguous reference between '${one}' and '${other}'`);
  return UNKNOWN;
}

export function findNamespaceOrType(scope: Scope, name: SimpleName): NamespaceOrType | null {
  if (name.alias !== null) return bindAliasQualified(scope, name, name.alias);
  let found: NamespaceOrType | null = findMethodTypeParameter(scope, name);
  for (let type = scope.type; type && !found; type = type.enclosing)
    found = findTypeWithin(scope, type.selfType, name);
  for (const level of importLevels(scope)) found ??= findImportedName(scope, level, name);
  return found;
}

function bindAliasQualified(scope: Scope, name: SimpleName, alias: string): NamespaceOrType {
  if (alias === 'global') return bindNamespaceMember(scope, { kind: 'namespace', fullName: '' }, name);
  const target = importLevels(scope)
    .map((level) => level.usings().aliases.get(alias))
    .find(Boolean);
  if (target?.kind === 'namespace') return bindNamespaceMember(scope, target, name);
  return typeName(report(scope, name, 'CS0432', `Alias '${alias}' not found`).type);
}

export function bindNamespaceMember(
  scope: Scope,
  { fullName }: NamespaceSymbol,
  name: SimpleName,
): NamespaceOrType {
  const found = findInNamespace(scope, fullName, name);
  if (found || name.text === '') return found ?? UNKNOWN;
  if (isRealType(fullName, name.text, name.typeArguments.length))
    refuse(scope, name, `The type '${qualify(fullName, name.text)}'`);
  else
    report(
      scope,
      name,
      'CS0234',
      `The type or namespace name '${name.text}' does not exist in the namespace '${fullName}' (are you missing an assembly reference?)`,
    );
  return UNKNOWN;
}

function reportMissingNestedType(scope: Scope, outer: Type, name: SimpleName): TypeName {
  if (outer.kind === 'named' && outer.definition.library)
    refuse(scope, name, `The type '${displayType(outer)}.${name.text}'`);
  else
    report(
      scope,
      name,
      'CS0426',
      `The type name '${name.text}' does not exist in the type '${displayType(outer)}'`,
    );
  return UNKNOWN;
}

/** Tells apart a real type that the model lacks, the wrong number of type arguments, and an unknown name. */
export function reportMissingType(scope: Scope, name: SimpleName, usedAs: 'type' | 'expression'): TypeName {
  const { text, typeArguments } = name;
  if (text === '') return UNKNOWN;
  const visible = visibleNamespaces(scope);
  const homes = namespacesOfRealType(text, typeArguments.length);
  const home = homes.find((namespace) => visible.includes(namespace));
  const namesake = visible.flatMap((namespace) => scope.imports.table.named(namespace, text)).at(0);
  const hint = homes.length > 0 ? ` (are you missing 'using ${homes[0]};'?)` : '';
  if (home !== undefined) refuse(scope, name, `The type '${qualify(home, text)}'`);
  else if (UNSUPPORTED_KEYWORDS.includes(text)) refuse(scope, name, `The type '${text}'`);
  else if (namesake && namesake.arity > 0)
    report(
      scope,
      name,
      'CS0305',
      `Using the generic type '${displayType(namesake.selfType)}' requires ${namesake.arity} type arguments`,
    );
  else if (namesake)
    report(scope, name, 'CS0308', `The non-generic type '${text}' cannot be used with type arguments`);
  else if (usedAs === 'expression')
    report(scope, name, 'CS0103', `The name '${text}' does not exist in the current context${hint}`);
  else if (text === 'var')
    report(
      scope,
      name,
      'CS0825',
      "The contextual keyword 'var' may only appear within a local variable declaration",
    );
  else
    report(
      scope,
      name,
      'CS0246',
      `The type or namespace name '${text}' could not be found${hint || ' (are you missing a using directive or an assembly reference?)'}`,
    );
  return UNKNOWN;
}

/** An attribute only has to exist, here or in real .NET, with or without its suffix. */
export function checkAttributeName(scope: Scope, name: NameSyntax): void {
  const last = name.kind === 'name' ? name : name.right;
  const suffixed = { ...last, text: `${last.text}Attribute` };
  const exists = [name, name.kind === 'name' ? suffixed : { ...name, right: suffixed }].some((spelling) => {
    const trial = tentative(scope);
    bindType(trial, spelling);
    return errorCount(trial.findings) === 0 || trial.findings.diagnostics[0].severity === 'unsupported';
  });
  if (!exists)
    report(
      scope,
      name,
      'CS0246',
      `The type or namespace name '${suffixed.text}' could not be found (are you missing a using directive or an assembly reference?)`,
    );
}
