import type { Accessors, Implementation } from '../../../dotnet/library/declare';
import { counterpartsIn, overriddenMethod } from '../../symbols/hierarchy';
import type { LibraryOrigin, MethodSymbol } from '../../symbols/symbols';
import { type Constraints, isInterface, type NamedType, substitute } from '../../symbols/types';
import type * as Syntax from '../../syntax/tree';
import { type Mutable, report, type Scope } from '../scope';
import type { DeclaredType } from './declared-type';
import { declareField } from './fields';
import {
  accessibilityOf,
  declareParameters,
  declareSignature,
  locate,
  makeMethod,
  type MemberTraits,
  memberTraits,
} from './signatures';
import { bindType } from './type-names';
import { extensionMethods, finalizerMethod } from './lowered-members';
import { declareAttributes } from './attributes';
import { hasPartialBody, isPartialHeading } from './partial-members';
import { declareProperty, declareLibraryField, declareEvent } from './properties';
import { lazy } from '../lazy';

/** What the declarations of all kinds of member need. */
export interface Site {
  readonly owner: DeclaredType;
  readonly scope: Scope;
  readonly modifiers: readonly Syntax.Modifier[];
  readonly explicitInterface: NamedType | null;
  readonly traits: MemberTraits;
}

export type AccessorKind = keyof Accessors;

/** Adds a member, from source or from a library signature, to its owner. */
export function declareMember(
  owner: DeclaredType,
  scope: Scope,
  syntax: Syntax.MemberDeclaration,
  library: LibraryOrigin | null,
): void {
  if (isPartialHeading(syntax) && hasPartialBody(owner, syntax)) return;
  const siteOf = (name: string, span: Syntax.Span): Site => {
    const { modifiers } = syntax;
    const explicitInterface =
      'explicitInterface' in syntax ? bindExplicitInterface(scope, syntax.explicitInterface) : null;
    const traits = memberTraits(owner, name, {
      accessibility: accessibilityOf(modifiers, owner),
      isStatic: modifiers.includes('static') || modifiers.includes('const'),
      isHidden: explicitInterface !== null,
      attributes: declareAttributes(scope, syntax.attributes),
      location: locate(scope, span),
      library,
    });
    return { owner, scope, modifiers, explicitInterface, traits };
  };
  switch (syntax.kind) {
    case 'method':
      return declareMethod(siteOf(syntax.name.text, syntax.name), syntax);
    case 'constructor':
      return declareConstructor(
        siteOf(syntax.modifiers.includes('static') ? '.cctor' : '.ctor', syntax.name),
        syntax,
      );
    case 'operator': {
      const { text } = syntax.name;
      return declareOperator(
        siteOf(text.endsWith('plicit') ? `${text} operator` : `operator ${text}`, syntax.name),
        syntax,
      );
    }
    case 'property':
    case 'indexer':
      return declareProperty(
        siteOf(syntax.kind === 'indexer' ? 'this[]' : syntax.name.text, syntax.name),
        syntax,
      );
    case 'event':
      return declareEvent(
        siteOf(syntax.name.text, syntax.name),
        bindType(scope, syntax.type),
        syntax.accessors,
        null,
      );
    case 'field': {
      const type = bindType(scope, syntax.type);
      for (const { name, initializer } of syntax.declarators) {
        const site = siteOf(name.text, name);
        if (syntax.isEvent) declareEvent(site, type, [], initializer);
        else if (library && !syntax.modifiers.includes('const')) declareLibraryField(site, type);
        else declareField(owner, scope, site.traits, { type, modifiers: syntax.modifiers, initializer });
      }
      return;
    }
    case 'destructor':
      return declareMember(owner, scope, finalizerMethod(syntax), library);
    case 'extensionBlock':
      return extensionMethods(scope, syntax).forEach((method) =>
        declareMember(owner, scope, method, library),
      );
    case 'class':
    case 'enum':
    case 'delegate':
      return;
  }
}

function bindExplicitInterface(scope: Scope, name: Syntax.NameSyntax | null): NamedType | null {
  if (!name) return null;
  const type = bindType(scope, name);
  if (type.kind === 'named' && isInterface(type)) return type;
  if (type.kind !== 'error')
    report(scope, name, 'CS0538', 'The type in an explicit interface declaration is not an interface');
  return null;
}

export function implementationOf(
  library: LibraryOrigin | null,
  accessor: AccessorKind | null,
): Implementation | null {
  const body = library?.declaration.members[library.signature] ?? null;
  if (typeof body === 'function') return accessor === null || accessor === 'get' ? body : null;
  return (accessor && body?.[accessor]) ?? null;
}

export function methodAt(
  site: Site,
  body: Syntax.Body,
  accessor: AccessorKind | null,
): Mutable<MethodSymbol> {
  const { owner, modifiers, traits, explicitInterface } = site;
  const implementation = implementationOf(traits.library, accessor);
  const isOverride = modifiers.includes('override');
  const isSealed = modifiers.includes('sealed');
  const isContract =
    owner.typeKind === 'interface' && !traits.isStatic && traits.accessibility !== 'private' && !isSealed;
  const isAbstract = modifiers.includes('abstract') || (isContract && !body && !implementation);
  const isVirtual = isAbstract || isContract || isOverride || modifiers.includes('virtual');
  return makeMethod(traits, {
    implementation,
    explicitInterface,
    isOverride,
    isSealed,
    isAbstract,
    isVirtual,
  });
}

export function define(
  site: Site,
  symbol: MethodSymbol,
  syntax: Syntax.Span & { readonly body: Syntax.Body },
  scope = site.scope,
  initializer: Syntax.ConstructorInitializer | null = null,
): void {
  if (!site.traits.library)
    site.owner.definitions.push({ symbol, scope, span: syntax, body: syntax.body, initializer });
}

function declareMethod(site: Site, syntax: Syntax.MethodDeclaration): void {
  const method = methodAt(site, syntax.body, null);
  let isDeclared = false;
  const inherited = lazy(() => method.typeParameters.map((_, index) => inheritedConstraints(method, index)));
  const scope = declareSignature(site.scope, method, syntax, (index) => {
    if (!method.isOverride && !method.explicitInterface) return null;
    return isDeclared ? inherited()[index] : presumedConstraints(syntax, index);
  });
  isDeclared = true;
  site.owner.add(method);
  if (!isPartialHeading(syntax)) return define(site, method, syntax, scope);
  // Only a private void method may go without a body, and then calls to it do nothing.
  if (syntax.modifiers.some((modifier) => modifier === method.accessibility))
    report(
      scope,
      syntax.name,
      'CS8795',
      `Partial method '${method.name}' must have an implementation part because it has accessibility modifiers.`,
    );
  site.owner.definitions.push({ symbol: method, scope, span: syntax, body: () => [] });
}

/** What is inherited depends on the signature, so there `T?` is `Nullable<T>` unless a clause says otherwise. */
function presumedConstraints({ typeParameters, constraints }: Syntax.Signature, index: number): Constraints {
  const [first] =
    constraints.find(({ name }) => name.text === typeParameters[index].name.text)?.constraints ?? [];
  const valueType = first?.kind !== 'keywordConstraint' || first.keyword === 'struct';
  return { referenceType: false, valueType, constructible: valueType, types: [] };
}

/** An override or explicit implementation does not repeat its constraints. */
function inheritedConstraints(method: MethodSymbol, index: number): Constraints | null {
  const own = { symbol: method, owner: method.owner.selfType };
  const original = method.explicitInterface
    ? counterpartsIn(method.explicitInterface, own).at(0)
    : overriddenMethod(method);
  if (!original) return null;
  const { symbol, owner } = original;
  const { constraints } = symbol.typeParameters[index];
  const parameters = [...owner.definition.typeParameters, ...symbol.typeParameters];
  const args = [...owner.args, ...method.typeParameters];
  return { ...constraints, types: constraints.types.map((bound) => substitute(bound, parameters, args)) };
}

function declareConstructor(site: Site, syntax: Syntax.ConstructorDeclaration): void {
  const method = methodAt(site, syntax.body, null);
  method.methodKind = site.traits.isStatic ? 'staticConstructor' : 'constructor';
  method.parameters = declareParameters(site.scope, syntax.parameters);
  define(site, site.owner.add(method), syntax, site.scope, syntax.initializer);
}

function declareOperator(site: Site, syntax: Syntax.OperatorDeclaration): void {
  const method = methodAt(site, syntax.body, null);
  method.methodKind = 'operator';
  method.parameters = declareParameters(site.scope, syntax.parameters);
  method.returnType = bindType(site.scope, syntax.returnType);
  define(site, site.owner.add(method), syntax);
}
