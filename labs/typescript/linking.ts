import type * as t from '@babel/types';
import type { Diagnostic } from '../core/source';
import { BUILTIN_MODULES, builtinExports } from '../eventloop/node/modules';
import { DEFAULT_EXPORT } from './emit/reserved';
import type { SourceModule } from './parse';
import { Scopes } from './scopes';
import { boundNames, childrenOf, isErased, lastName, type Node } from './syntax-tree';

/** Another of the program's modules, or the name of one of Node's. */
export type Dependency = LinkedModule | string;

export interface ImportedBinding {
  readonly from: Dependency;
  /** Null for the whole namespace. */
  readonly name: string | null;
}

export interface LinkedModule {
  readonly module: SourceModule;
  readonly scopes: Scopes;
  readonly dependencies: Dependency[];
  /** By local name. */
  readonly imports: Map<string, ImportedBinding>;
  /** By exported name: a local variable, or another module's export. */
  readonly exports: Map<string, string | ImportedBinding>;
  /** Top-level variables that can be assigned to. */
  readonly mutable: Set<string>;
}

/** Whether an import may change after its module has run. */
export function isLive({ from, name }: ImportedBinding): boolean {
  if (typeof from === 'string' || name === null) return false;
  const exported = from.exports.get(name);
  const origin = typeof exported === 'string' ? from.imports.get(exported) : exported;
  return origin ? isLive(origin) : from.mutable.has(exported as string);
}

function exportedNames(dependency: Dependency): string[] {
  return typeof dependency === 'string'
    ? Object.keys(builtinExports(dependency))
    : [...dependency.exports.keys()];
}

/** Resolves imports, starting from the entry point. */
export class Linker {
  /** In order of evaluation. */
  readonly linked: LinkedModule[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly started = new Set<SourceModule>();

  constructor(private readonly modules: readonly SourceModule[]) {}

  link(module: SourceModule): LinkedModule {
    this.started.add(module);
    const scopes = new Scopes(module);
    const linked: LinkedModule = {
      module,
      scopes,
      dependencies: [],
      imports: new Map(),
      exports: new Map(),
      mutable: new Set(),
    };
    for (const statement of childrenOf(module.program)) {
      const source =
        'source' in statement && statement.source?.type === 'StringLiteral' ? statement.source : null;
      const from = source && this.resolve(linked, source);
      if (from) this.takeFrom(linked, statement, from);
      else if (!source) this.noteDeclaration(linked, statement);
    }
    this.linked.push(linked);
    return linked;
  }

  private resolve(importer: LinkedModule, source: t.StringLiteral): Dependency | null {
    const found = this.find(source.value);
    if ('message' in found) {
      this.diagnostics.push(importer.module.report(source, found.severity, found.message));
      return null;
    }
    if (!importer.dependencies.includes(found.dependency)) importer.dependencies.push(found.dependency);
    return found.dependency;
  }

  private find(specifier: string): { dependency: Dependency } | Pick<Diagnostic, 'severity' | 'message'> {
    const builtin = specifier.replace(/^node:/, '');
    if (BUILTIN_MODULES.has(builtin)) return { dependency: builtin };
    if (!specifier.startsWith('.')) {
      const known = [...BUILTIN_MODULES.keys()].map((name) => `node:${name}`).join(', ');
      return {
        severity: 'unsupported',
        message: `Importing '${specifier}' is not supported here. These are: ${known}.`,
      };
    }
    const module = this.modules.find(({ file }) => `./${file.name}` === specifier);
    if (!module) {
      const advice = /\.\w+$/.test(specifier) ? '' : ' Node needs the extension as well as the name.';
      return { severity: 'error', message: `Cannot find module '${specifier}'.${advice}` };
    }
    const done = this.linked.find((linked) => linked.module === module);
    if (done || !this.started.has(module)) return { dependency: done ?? this.link(module) };
    return { severity: 'unsupported', message: `A circular import of '${specifier}' is not supported here.` };
  }

  private takeFrom(linked: LinkedModule, statement: Node, from: Dependency): void {
    const available = exportedNames(from);
    const binding = (node: Node, name: string | null): ImportedBinding => {
      if (name !== null && !available.includes(name))
        this.diagnostics.push(missingExport(linked.module, node, from, name));
      return { from, name };
    };
    if (statement.type === 'ExportAllDeclaration') {
      for (const name of available)
        if (name !== 'default' && !linked.exports.has(name)) linked.exports.set(name, { from, name });
    }
    for (const node of childrenOf(statement)) {
      if (node.type === 'ImportSpecifier')
        linked.imports.set(node.local.name, binding(node, lastName(node.imported)));
      if (node.type === 'ImportDefaultSpecifier')
        linked.imports.set(node.local.name, binding(node, 'default'));
      if (node.type === 'ImportNamespaceSpecifier') linked.imports.set(node.local.name, binding(node, null));
      if (node.type === 'ExportNamespaceSpecifier')
        linked.exports.set(node.exported.name, binding(node, null));
      if (node.type === 'ExportSpecifier')
        linked.exports.set(`${lastName(node.exported)}`, binding(node, lastName(node.local)));
    }
  }

  private noteDeclaration(linked: LinkedModule, statement: Node): void {
    const { exports, mutable, scopes, module } = linked;
    if (statement.type === 'VariableDeclaration' && ['let', 'var'].includes(statement.kind)) {
      for (const name of boundNames(statement)) mutable.add(name);
    }
    if (statement.type === 'ExportDefaultDeclaration') {
      const isNamed = statement.declaration.type.endsWith('Declaration');
      exports.set('default', (isNamed && boundNames(statement.declaration)[0]) || DEFAULT_EXPORT);
    }
    if (statement.type !== 'ExportNamedDeclaration') return;
    if (statement.declaration) {
      this.noteDeclaration(linked, statement.declaration);
      for (const name of boundNames(statement.declaration)) exports.set(name, name);
    }
    for (const node of statement.specifiers) {
      if (node.type !== 'ExportSpecifier' || isErased(node)) continue;
      exports.set(`${lastName(node.exported)}`, node.local.name);
      if (scopes.declaresAtTopLevel(node.local.name)) continue;
      this.diagnostics.push(
        module.report(
          node,
          'error',
          `'${node.local.name}' is only a type: use \`export type\`.`,
          'SyntaxError',
        ),
      );
    }
  }
}

function missingExport(importer: SourceModule, node: Node, from: Dependency, name: string): Diagnostic {
  const ifType = ' If it is a type, use `import type`.';
  if (typeof from === 'string') {
    return importer.report(
      node,
      'unsupported',
      `${name} from node:${from} is not supported here.${/^[A-Z]/.test(name) ? ifType : ''}`,
    );
  }
  const message = `'./${from.module.file.name}' does not provide an export named '${name}'.${ifType}`;
  return importer.report(node, 'error', message, 'SyntaxError');
}
