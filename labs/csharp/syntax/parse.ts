import type { Diagnostic, SourceFile } from '../../core/source';
import { checkDepth } from './depth';
import { isWarningDisabled } from './lexer/directives';
import { tokenize } from './lexer/lexer';
import { LineMap } from './line-map';
import { parseCompilationUnit } from './parser/compilation-unit';
import { Cursor } from './parser/cursor';
import { parseMember } from './parser/members';
import { parseDeclarationHead } from './parser/signatures';
import { parseTypeDeclaration } from './parser/type-declarations';
import { NestingLimitReached, Problems } from './problems';
import type { CompilationUnit, MemberDeclaration, TypeDeclarationSyntax } from './tree';

export interface SyntaxTree {
  readonly file: SourceFile;
  /** Within the limits of nesting and chains, so later passes may recurse. Empty when one was reached. */
  readonly root: CompilationUnit;
  readonly lines: LineMap;
  readonly diagnostics: readonly Diagnostic[];
  /** The conditional compilation symbols, after any `#define` and `#undef`. */
  readonly definedSymbols: ReadonlySet<string>;
  /** Whether `#pragma warning disable` covers this warning at this offset. */
  suppressesWarning(code: string, offset: number): boolean;
}

export function parseFile(file: SourceFile): SyntaxTree {
  const lines = new LineMap(file);
  const problems = new Problems();
  try {
    const { tokens, pragmas, symbols } = tokenize(file.text, problems);
    const root = parseCompilationUnit(new Cursor(file.text, tokens, problems));
    checkDepth(root);
    const diagnostics = problems
      .list()
      .map(({ span, ...problem }) => ({ ...problem, range: lines.rangeOf(span) }));
    return {
      file,
      root,
      lines,
      diagnostics,
      definedSymbols: symbols,
      suppressesWarning: (code, offset) => isWarningDisabled(pragmas, code, offset),
    };
  } catch (error) {
    if (!(error instanceof NestingLimitReached)) throw error;
    return {
      file,
      root: { kind: 'compilationUnit', usings: [], statements: [], members: [], start: 0, end: 0 },
      lines,
      diagnostics: [
        { severity: 'limit', code: error.limit, message: error.message, range: lines.rangeOf(error.span) },
      ],
      definedSymbols: new Set(),
      suppressesWarning: () => false,
    };
  }
}

/** A library type's header, such as `class Task<TResult> : Task`, or a whole enum or delegate. */
export function parseTypeHeader(header: string): TypeDeclarationSyntax {
  return parseDeclaration(header, (p) => parseTypeDeclaration(p, parseDeclarationHead(p)));
}

/** A library member without a body, such as `bool Wait(int millisecondsTimeout)`. */
export function parseMemberSignature(signature: string): MemberDeclaration {
  return parseDeclaration(signature, (p) => parseMember(p, null));
}

/** The library's declarations are ours, so a mistake in one is a fault to throw, not a diagnostic. */
function parseDeclaration<T>(declaration: string, parse: (p: Cursor) => T | null): T {
  const text = /[;}]\s*$/.test(declaration) ? declaration : `${declaration};`;
  const problems = new Problems();
  const p = new Cursor(text, tokenize(text, problems).tokens, problems);
  const node = parse(p);
  const reason = problems.list().at(0)?.message ?? (p.at('end') ? null : `Unexpected '${p.tokenText}'`);
  if (node === null || reason !== null)
    throw new Error(`Cannot read the declaration "${declaration}": ${reason}`);
  return node;
}
