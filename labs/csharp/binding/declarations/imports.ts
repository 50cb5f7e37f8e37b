import type { NamespaceSymbol } from '../../symbols/symbols';
import type { NamedType } from '../../symbols/types';
import type { UsingDirective } from '../../syntax/tree';
import type { TypeName } from '../operands';
import { report, type Scope } from '../scope';
import { bindNamespaceOrType } from './type-names';
import type { TypeTable } from './type-table';

export interface Usings {
  readonly namespaces: readonly string[];
  readonly staticTypes: readonly NamedType[];
  readonly aliases: ReadonlyMap<string, NamespaceSymbol | TypeName>;
}

/** One of the namespaces that enclose a point, with the using directives written directly in it. */
export interface Imports {
  readonly parent: Imports | null;
  readonly table: TypeTable;
  readonly namespace: string;
  readonly usings: () => Usings;
}

/** What a console project imports without being asked. */
export const IMPLICIT_USINGS: readonly string[] = [
  'System',
  'System.Collections.Generic',
  'System.IO',
  'System.Linq',
  'System.Net.Http',
  'System.Threading',
  'System.Threading.Tasks',
];

/** A directive's scope is its namespace without the directives beside it, which cannot affect it. */
export interface PlacedUsing {
  readonly directive: UsingDirective;
  readonly scope: Scope;
}

export function importing(namespaces: readonly string[]): () => Usings {
  const usings: Usings = { namespaces, staticTypes: [], aliases: new Map() };
  return () => usings;
}

export function resolveUsings(directives: readonly PlacedUsing[], implicit: readonly string[]): Usings {
  const namespaces = new Set(implicit);
  const staticTypes: NamedType[] = [];
  const aliases = new Map<string, NamespaceSymbol | TypeName>();
  for (const { directive, scope } of directives) {
    const target = bindNamespaceOrType(scope, directive.target);
    if (directive.alias) aliases.set(directive.alias.text, target);
    else if (target.kind === 'namespace') {
      if (!directive.isStatic) namespaces.add(target.fullName);
      else
        report(
          scope,
          directive.target,
          'CS7007',
          `A 'using static' directive can only be applied to types; '${target.fullName}' is a namespace not a type`,
        );
    } else if (target.type.kind === 'named') {
      if (directive.isStatic) staticTypes.push(target.type);
      else
        report(
          scope,
          directive.target,
          'CS0138',
          `A 'using namespace' directive can only be applied to namespaces; '${target.type.definition.name}' is a type not a namespace. Consider a 'using static' directive instead`,
        );
    }
  }
  return { namespaces: [...namespaces], staticTypes, aliases };
}

/** Innermost first. */
export function importLevels(scope: Scope): Imports[] {
  const levels: Imports[] = [];
  for (let level: Imports | null = scope.imports; level; level = level.parent) levels.push(level);
  return levels;
}

/** Every namespace whose members can be named without qualification. */
export function visibleNamespaces(scope: Scope): string[] {
  return importLevels(scope).flatMap((level) => [level.namespace, ...level.usings().namespaces]);
}
