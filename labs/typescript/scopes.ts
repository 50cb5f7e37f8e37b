import type * as t from '@babel/types';
import type { SourceModule } from './parse';
import { boundNames, isFunction, type Node } from './syntax-tree';

const BLOCKS = new Set([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
]);

function isBlock(node: Node): node is Node {
  return BLOCKS.has(node.type);
}

function holdsVars(node: Node): node is Node {
  return isFunction(node) || node.type === 'StaticBlock';
}

/** Whether an identifier names a variable, and not a property, a label or an export. */
function isVariable(node: t.Identifier, parent: Node): boolean {
  if ('computed' in parent && parent.computed) return true;
  if (('key' in parent && parent.key === node) || ('property' in parent && parent.property === node))
    return false;
  if ('label' in parent && parent.label === node) return false;
  return !/^(PrivateName|MetaProperty|ImportAttribute|\w+Specifier)$/.test(parent.type);
}

/** Where each of a module's variables is declared. */
export class Scopes {
  /** Variables that the module does not declare. */
  readonly free = new Set<t.Identifier>();
  /** Variables that are declared at its top level, imports among them. */
  readonly topLevel = new Set<t.Identifier>();
  private readonly declared = new Map<Node, Set<string>>();

  constructor(private readonly module: SourceModule) {
    for (const node of module.nodes) this.collect(node);
    for (const node of module.nodes) {
      if (node.type !== 'Identifier' || !isVariable(node, module.parentOf(node))) continue;
      const scope = module.closest(
        node,
        (ancestor): ancestor is Node => !!this.declared.get(ancestor)?.has(node.name),
      );
      if (!scope) this.free.add(node);
      else if (scope === module.program) this.topLevel.add(node);
    }
  }

  declaresAtTopLevel(name: string): boolean {
    return !!this.declared.get(this.module.program)?.has(name);
  }

  private collect(node: Node): void {
    const { module } = this;
    if (isFunction(node)) {
      this.declare(node, node.params.flatMap(boundNames));
      if (node.type !== 'ArrowFunctionExpression') this.declare(node, ['arguments']);
    }
    switch (node.type) {
      case 'VariableDeclaration':
        return this.declare(
          module.closest(node, node.kind === 'var' ? holdsVars : isBlock),
          boundNames(node),
        );
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        return this.declare(module.closest(node, isBlock), boundNames(node));
      case 'FunctionExpression':
      case 'ClassExpression':
        return this.declare(node, node.id ? [node.id.name] : []);
      case 'CatchClause':
        return this.declare(node, node.param ? boundNames(node.param) : []);
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return this.declare(null, [node.local.name]);
    }
  }

  private declare(scope: Node | null, names: readonly string[]): void {
    const owner = scope ?? this.module.program;
    const known = this.declared.get(owner) ?? new Set();
    for (const name of names) known.add(name);
    this.declared.set(owner, known);
  }
}
