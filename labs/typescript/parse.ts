import { parse, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';
import { describeLimit, LIMITS } from '../core/limits';
import type { Diagnostic, SourceFile, SourceRange } from '../core/source';
import { childrenOf, isCall, isFunction, isWrapper, placeOf, type Node } from './syntax-tree';

/** A parsed file. */
export class SourceModule {
  /** Every node that is left once types are stripped, parents first. */
  readonly nodes: Node[] = [];
  usesBigInts = false;

  constructor(
    readonly file: SourceFile,
    readonly program: t.Program,
  ) {}

  /** Returns the first node that is nested too deeply, if there is one. */
  index(node: Node = this.program, depth = 0): Node | null {
    if (depth > LIMITS.nesting.most) return node;
    this.nodes.push(node);
    this.usesBigInts ||=
      node.type === 'BigIntLiteral' || (node.type === 'Identifier' && node.name === 'BigInt');
    for (const child of childrenOf(node)) {
      placeOf(child).parent = node;
      const tooDeep = this.index(child, depth + nestingOf(child, node));
      if (tooDeep) return tooDeep;
    }
    return null;
  }

  parentOf(node: Node): Node {
    return placeOf(node).parent ?? this.program;
  }

  /** The node with any brackets and type assertions around it, and what holds that. */
  contextOf(node: Node): { outer: Node; parent: Node } {
    const parent = this.parentOf(node);
    return isWrapper(parent) ? this.contextOf(parent) : { outer: node, parent };
  }

  closest<T extends Node>(node: Node, test: (ancestor: Node) => ancestor is T): T | null {
    for (let ancestor = placeOf(node).parent; ancestor; ancestor = placeOf(ancestor).parent) {
      if (test(ancestor)) return ancestor;
    }
    return null;
  }

  /** Whether a variable or property is being assigned to or deleted. */
  isWritten(node: Node): boolean {
    const { outer, parent } = this.contextOf(node);
    switch (parent.type) {
      case 'AssignmentExpression':
      case 'AssignmentPattern':
      case 'ForInStatement':
      case 'ForOfStatement':
        return parent.left === outer;
      case 'UnaryExpression':
        return parent.operator === 'delete';
      case 'ObjectProperty':
        return parent.value === outer && this.parentOf(parent).type === 'ObjectPattern';
      default:
        return (
          parent.type === 'UpdateExpression' ||
          parent.type === 'ArrayPattern' ||
          parent.type === 'RestElement'
        );
    }
  }

  report(
    node: Node,
    severity: Diagnostic['severity'],
    message: string,
    code: string | null = null,
  ): Diagnostic {
    const { start, end } = node.loc as t.SourceLocation;
    const range = { ...rangeAt(this.file, start), endLine: end.line, endColumn: end.column + 1 };
    return { severity, code, message, range };
  }
}

const BRACKETED =
  /^(BlockStatement|(Array|Object)(Expression|Pattern)|ParenthesizedExpression|TemplateLiteral)$/;

/** Brackets nest. A chain such as `a + b + c`, `.then().then()` or `else if` does so in the tree, but barely counts. */
function nestingOf(child: Node, parent: Node): number {
  const isArgument = isCall(parent) && child !== parent.callee && !isFunction(child);
  return isArgument || BRACKETED.test(parent.type) ? 1 : 0.1;
}

function rangeAt(file: SourceFile, { line, column }: { line: number; column: number }): SourceRange {
  return { file: file.name, line, column: column + 1, endLine: line, endColumn: column + 2 };
}

const TOO_DEEP = `This code goes past ${describeLimit('nesting')}.`;

export function parseModule(file: SourceFile): SourceModule | Diagnostic {
  const plugins: ParserPlugin[] = /\.m?js$/.test(file.name) ? [] : ['typescript'];
  let program: t.Program;
  try {
    const options = {
      sourceType: 'module',
      plugins,
      attachComment: false,
      createParenthesizedExpressions: true,
    } as const;
    program = parse(file.text, options).program;
  } catch (error) {
    if (error instanceof RangeError)
      return { severity: 'limit', code: 'nesting', message: TOO_DEEP, range: null };
    if (!(error instanceof SyntaxError) || !('loc' in error)) throw error;
    const range = rangeAt(file, error.loc as { line: number; column: number });
    const message =
      'missingPlugin' in error
        ? 'Node cannot run this syntax.'
        : error.message.replace(/\.? \(\d+:\d+\)$/, '.');
    return { severity: 'error', code: 'SyntaxError', message, range };
  }
  const module = new SourceModule(file, program);
  const tooDeep = module.index();
  return tooDeep ? module.report(tooDeep, 'limit', TOO_DEEP, 'nesting') : module;
}
