import type { Cursor } from '../../core/language-service';
import { LIMITS } from '../../core/limits';
import type { SourceFile } from '../../core/source';
import { bindProgram, type Observation } from '../binding';
import type { TypeSymbol } from '../symbols/symbols';
import { parseFile, type SyntaxNode, type SyntaxTree } from '../syntax';
import type { Span } from '../syntax/tree';

/** What the binder made of the file that the cursor is in, errors and all. */
export interface Analysis {
  readonly tree: SyntaxTree;
  readonly offset: number;
  /** Inner nodes come before those that hold them. */
  readonly observations: readonly Observation[];
  readonly types: readonly TypeSymbol[];
}

export function analyze(files: readonly SourceFile[], cursor: Cursor): Analysis | null {
  if (files.reduce((size, { text }) => size + text.length, 0) > LIMITS.sourceSize.most) return null;
  const trees = files.map(parseFile);
  const tree = trees.find(({ file }) => file.name === cursor.file);
  if (!tree) return null;
  const observations: Observation[] = [];
  const { program } = bindProgram(trees, (observation) => {
    if (observation.tree === tree) observations.push(observation);
  });
  return {
    tree,
    offset: tree.lines.offsetOf(cursor.line, cursor.column),
    observations,
    types: program.types,
  };
}

/** A cursor at either end of a word is on it. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

export function observationOf({ observations }: Analysis, syntax: SyntaxNode): Observation | undefined {
  return observations.findLast((each) => each.syntax === syntax);
}

/** The word that names an expression or type: the `C` of `A.B.C<T>`. */
export function wordOf(syntax: SyntaxNode): Span | null {
  if (syntax.kind === 'predefinedType' || syntax.kind === 'this') return syntax;
  const name =
    syntax.kind === 'memberAccess' ? syntax.name : syntax.kind === 'qualifiedName' ? syntax.right : syntax;
  if (name.kind !== 'name') return null;
  return {
    start: name.start,
    end: name.typeArguments.length > 0 ? name.typeArguments[0].start - 1 : name.end,
  };
}

/** Of the names that the cursor is on, the one with all its qualifiers. */
export function observedName({ observations, offset }: Analysis): Observation | undefined {
  return observations.findLast(({ syntax }) => {
    const word = wordOf(syntax);
    return word !== null && touches(word, offset);
  });
}
