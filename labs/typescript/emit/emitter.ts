import type { LinkedModule } from '../linking';
import type { SourceModule } from '../parse';
import { Recursion } from '../recursion';
import {
  allChildren,
  endOf,
  isErased,
  isFunction,
  isWrapper,
  startOf,
  type FunctionNode,
  type Node,
} from '../syntax-tree';
import { emitClass, emitField } from './classes';
import { mayChangeState } from './effects';
import {
  emitArray,
  emitAwait,
  emitBinary,
  emitCall,
  emitMember,
  emitProperty,
  emitSpread,
  emitYield,
} from './expressions';
import { emitFunction } from './functions';
import { metered } from './metering';
import { hook } from './reserved';
import { emitBlock, emitCatch, emitDeclaration, emitReturn, emitStatement, isStatement } from './statements';
import type { Tables } from './tables';
import { emitVariable } from './variables';

/** What is known of the function, or the top level, whose text is being written. */
export class FunctionContext {
  usesThis = false;
  usesSuper = false;
  /** An arrow function inside it uses its `arguments`. */
  lendsArguments = false;
  awaits = false;
  inOpenLoop = false;
  controlsLoop = false;
  /** Where the running program is known to stand; null once that depends on the path taken. */
  standing: number | null = null;

  constructor(
    readonly node: FunctionNode | null,
    readonly outer: FunctionContext | null,
  ) {}

  /** This function, and those around it up to the one whose `this` it shares. */
  *sharingThis(): Generator<FunctionContext> {
    yield this;
    if (this.node?.type === 'ArrowFunctionExpression' && this.outer) yield* this.outer.sharingThis();
  }
}

/** Rewrites one module: types are dropped, async code is lowered to generators, and hooks are added. */
export class Emitter {
  readonly module: SourceModule;
  readonly recursion: Recursion;
  context = new FunctionContext(null, null);
  /** Variables of the compiler's own that each block must declare. */
  readonly blockVariables = new Map<Node, string[]>();

  constructor(
    readonly linked: LinkedModule,
    readonly tables: Tables,
    /** Set when the program can reach the global object, and so may replace any global. */
    readonly dynamicGlobals: boolean,
  ) {
    this.module = linked.module;
    this.recursion = new Recursion(linked.module);
  }

  text(node: Node): string {
    if (isErased(node)) return '';
    return isStatement(node, this.module.parentOf(node))
      ? emitStatement(this, node)
      : metered(this.module, node, this.bare(node));
  }

  /** A node's text, without the hook that goes before a statement. */
  bare(node: Node): string {
    if (isFunction(node)) return emitFunction(this, node);
    if (isWrapper(node))
      return node.type === 'ParenthesizedExpression'
        ? `(${this.text(node.expression)})`
        : this.text(node.expression);
    switch (node.type) {
      case 'Identifier':
        return emitVariable(this, node);
      case 'ThisExpression':
      case 'Super':
        for (const context of this.context.sharingThis()) {
          context.usesThis = true;
          context.usesSuper ||= node.type === 'Super';
        }
        return this.splice(node);
      case 'BlockStatement':
        return `{${emitBlock(this, node)}}`;
      case 'StaticBlock':
        return `static {${emitBlock(this, node)}}`;
      case 'VariableDeclaration':
        return emitDeclaration(this, node);
      case 'ReturnStatement':
        return emitReturn(this, node);
      case 'CatchClause':
        return emitCatch(this, node);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return emitClass(this, node);
      case 'ClassProperty':
      case 'ClassPrivateProperty':
        return emitField(this, node);
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression':
        return emitCall(this, node);
      case 'MemberExpression':
        return emitMember(this, node);
      case 'ObjectProperty':
        return emitProperty(this, node);
      case 'ArrayExpression':
        return emitArray(this, node);
      case 'SpreadElement':
        return emitSpread(this, node);
      case 'BinaryExpression':
        return emitBinary(this, node);
      case 'AwaitExpression':
        return emitAwait(this, node);
      case 'YieldExpression':
        return emitYield(this, node);
      default:
        return this.splice(node);
    }
  }

  /** The node's own source, with each child rewritten. */
  splice(node: Node): string {
    const source = this.module.file.text;
    let text = '';
    let position = startOf(node);
    for (const child of allChildren(node)) {
      text += source.slice(position, startOf(child)) + this.text(child);
      position = endOf(child);
    }
    return text + source.slice(position, endOf(node));
  }

  point(node: Node, target: string | null = null): number {
    const { name, role } = this.module.file;
    const { controlsLoop, inOpenLoop } = this.context;
    return this.tables.point({
      at: { file: name, line: node.loc?.start.line ?? 1 },
      role,
      target,
      controlsLoop,
      inOpenLoop,
    });
  }

  /** The hook that counts a step at `node`, which is about to evaluate `evaluated`. */
  step(node: Node, evaluated: Node | null | undefined = node): string {
    const point = (this.context.standing = this.point(node));
    return hook(evaluated && mayChangeState(evaluated) ? 'change' : 'line', point);
  }
}
