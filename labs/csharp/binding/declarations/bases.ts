import { displayType } from '../../symbols/display';
import type { TypeSymbol } from '../../symbols/symbols';
import { isIntegral, isInterface, keywordOf, type NamedType } from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import { refuse, report, type Scope } from '../scope';
import type { DeclaredType } from './declared-type';
import { keywordType, libraryType } from './library';
import { bindType } from './type-names';

export interface Bases {
  readonly baseType: NamedType | null;
  readonly interfaces: readonly NamedType[];
  readonly enumUnderlying: NamedType | null;
  readonly isIncomplete: boolean;
}

export const NO_BASES: Bases = { baseType: null, interfaces: [], enumUnderlying: null, isIncomplete: false };

export function bindBases(type: DeclaredType): Bases {
  let baseType: NamedType | null = null;
  let isIncomplete = false;
  const interfaces: NamedType[] = [];
  for (const { syntax, scope } of type.parts) {
    if (syntax.kind !== 'class') continue;
    for (const [index, baseSyntax] of syntax.baseTypes.entries()) {
      const base = bindType(scope, baseSyntax);
      isIncomplete ||= base.kind === 'error';
      if (base.kind === 'error') continue;
      const shown = displayType(base);
      if (base.kind !== 'named') report(scope, baseSyntax, 'CS1521', `Invalid base type '${shown}'`);
      else if (reaches(base.definition, type)) {
        const code = type.typeKind === 'interface' ? 'CS0529' : 'CS0146';
        report(
          scope,
          syntax.name,
          code,
          `Circular base type dependency involving '${shown}' and '${type.name}'`,
        );
      } else if (isInterface(base)) interfaces.push(base);
      else if (type.typeKind !== 'class')
        report(scope, baseSyntax, 'CS0527', `Type '${shown}' in interface list is not an interface`);
      else if (index === 0) baseType = canDerive(scope, baseSyntax, type, base) ? base : null;
      else if (baseType)
        report(
          scope,
          baseSyntax,
          'CS1721',
          `Class '${type.name}' cannot have multiple base classes: '${displayType(baseType)}' and '${shown}'`,
        );
      else report(scope, baseSyntax, 'CS1722', `Base class '${shown}' must come before any interfaces`);
    }
  }
  if (type.isRecord) interfaces.push(libraryType('System.IEquatable`1', type.selfType));
  return {
    baseType: baseType ?? implicitBase(type),
    interfaces,
    enumUnderlying: bindEnumUnderlying(type),
    isIncomplete,
  };
}

function reaches(from: TypeSymbol, to: TypeSymbol): boolean {
  if (from === to) return true;
  if (from.library && !to.library) return false;
  return [from.baseType, ...from.interfaces].some((base) => base !== null && reaches(base.definition, to));
}

function canDerive(scope: Scope, span: Span, type: DeclaredType, base: NamedType): boolean {
  const { definition } = base;
  const shown = displayType(base);
  if (type.library || definition.keyword === 'object') return true;
  if (definition.isStatic)
    report(scope, span, 'CS0709', `'${type.name}': cannot derive from static class '${shown}'`);
  else if (definition.isSealed)
    report(scope, span, 'CS0509', `'${type.name}': cannot derive from sealed type '${shown}'`);
  else if (type.isRecord && !definition.isRecord)
    report(scope, span, 'CS8864', 'Records may only inherit from object or another record');
  else if (definition.isRecord && !type.isRecord)
    report(scope, span, 'CS8865', 'Only records may inherit from records.');
  else {
    if (definition.library && !definition.library.create) refuse(scope, span, `Deriving from '${shown}'`);
    return true;
  }
  return false;
}

function implicitBase(type: DeclaredType): NamedType | null {
  switch (type.typeKind) {
    case 'class':
      return type.keyword === 'object' ? null : keywordType('object');
    case 'struct':
      return libraryType('System.ValueType');
    case 'enum':
      return libraryType('System.Enum');
    case 'delegate':
      return libraryType('System.MulticastDelegate');
    case 'interface':
      return null;
  }
}

function bindEnumUnderlying(type: DeclaredType): NamedType | null {
  const [{ syntax, scope }] = type.parts;
  if (syntax.kind !== 'enum') return null;
  if (!syntax.underlyingType) return keywordType('int');
  const keyword = keywordOf(bindType(scope, syntax.underlyingType));
  if (isIntegral(keyword) && keyword !== 'char') return keywordType(keyword);
  report(
    scope,
    syntax.underlyingType,
    'CS1008',
    'Type byte, sbyte, short, ushort, int, uint, long, or ulong expected',
  );
  return keywordType('int');
}
