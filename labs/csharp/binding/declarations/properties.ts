/** The members that have accessors: properties, indexers and events. */
import type { EventSymbol, MethodSymbol, PropertySymbol } from '../../symbols/symbols';
import { type Type, VOID } from '../../symbols/types';
import type * as Syntax from '../../syntax/tree';
import { type Mutable, report } from '../scope';
import { declareAutoAccessor, declareBackingField } from './fields';
import {
  accessibilityOf,
  declareParameters,
  locate,
  makeMethod,
  makeParameter,
  type MemberTraits,
} from './signatures';
import { bindType } from './type-names';
import { declareAttributes } from './attributes';
import { type Site, type AccessorKind, implementationOf, methodAt, define } from './members';

function accessorOf(
  site: Site,
  member: PropertySymbol | EventSymbol,
  kind: AccessorKind,
  syntax: Syntax.Accessor | null,
): MethodSymbol {
  const method = methodAt(site, syntax?.body ?? null, kind);
  const parameters = member.kind === 'property' ? member.parameters : [];
  method.name = `${kind}_${member.name === 'this[]' ? 'Item' : member.name}`;
  method.methodKind = kind;
  method.associated = member;
  if (syntax) {
    method.location = locate(site.scope, syntax);
    method.attributes = new Map([...method.attributes, ...declareAttributes(site.scope, syntax.attributes)]);
  }
  method.parameters = kind === 'get' ? parameters : [...parameters, makeParameter('value', member.type)];
  method.returnType = kind === 'get' ? member.type : VOID;
  if (syntax?.modifiers.some((modifier) => modifier !== 'readonly'))
    method.accessibility = accessibilityOf(syntax.modifiers, site.owner);
  return method;
}

export function makeProperty(traits: MemberTraits, type: Type): Mutable<PropertySymbol> {
  return {
    ...traits,
    kind: 'property',
    type,
    parameters: [],
    getter: null,
    setter: null,
    isInitOnly: false,
    isRequired: false,
    backingField: null,
  };
}

export function declareProperty(
  site: Site,
  syntax: Syntax.PropertyDeclaration | Syntax.IndexerDeclaration,
): void {
  const { owner, scope, traits } = site;
  const property = makeProperty(traits, bindType(scope, syntax.type));
  property.isRequired = site.modifiers.includes('required');
  property.isInitOnly = syntax.accessors.some(({ keyword }) => keyword === 'init');
  if (syntax.kind === 'indexer') property.parameters = declareParameters(scope, syntax.parameters);
  let isAutomatic = false;
  for (const accessor of syntax.accessors) {
    const method = accessorOf(site, property, accessor.keyword === 'get' ? 'get' : 'set', accessor);
    property[accessor.keyword === 'get' ? 'getter' : 'setter'] = method;
    if (traits.library) continue;
    if (accessor.body || method.isAbstract || syntax.kind === 'indexer') define(site, method, accessor);
    else {
      isAutomatic = true;
      declareAutoAccessor(owner, scope, method, accessor);
    }
  }
  if (syntax.kind === 'property' && !traits.library) {
    if (isAutomatic || syntax.usesField)
      property.backingField = declareBackingField(owner, scope, property, syntax.initializer);
    else if (syntax.initializer)
      report(
        scope,
        syntax.name,
        'CS8050',
        "Only auto-implemented properties, or properties that use the 'field' keyword, can have initializers.",
      );
  }
  owner.add(property);
}

export function declareLibraryField(site: Site, type: Type): void {
  const property = makeProperty(site.traits, type);
  property.getter = accessorOf(site, property, 'get', null);
  if (implementationOf(site.traits.library, 'set')) property.setter = accessorOf(site, property, 'set', null);
  site.owner.add(property);
}

export function declareEvent(
  site: Site,
  type: Type,
  accessors: readonly Syntax.Accessor[],
  initializer: Syntax.Expression | null,
): void {
  const placeholder = makeMethod(site.traits);
  const event: Mutable<EventSymbol> = {
    ...site.traits,
    kind: 'event',
    type,
    adder: placeholder,
    remover: placeholder,
    backingField: null,
  };
  const declareAccessor = (kind: 'add' | 'remove'): MethodSymbol => {
    const syntax = accessors.find(({ keyword }) => keyword === kind) ?? null;
    const method = accessorOf(site, event, kind, syntax);
    if (syntax) define(site, method, syntax);
    const isFieldLike = !syntax && !method.isAbstract && !method.library;
    return isFieldLike ? { ...method, intrinsic: `${kind}Handler` } : method;
  };
  event.adder = declareAccessor('add');
  event.remover = declareAccessor('remove');
  if (event.adder.intrinsic)
    event.backingField = declareBackingField(site.owner, site.scope, event, initializer);
  site.owner.add(event);
}
