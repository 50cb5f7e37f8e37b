import type { Completion, Cursor } from '../../core/language-service';
import type { SourceFile } from '../../core/source';
import { DeclaredType } from '../binding/declarations/declared-type';
import type { Scope } from '../binding/scope';
import { LineMap } from '../syntax';
import { tokenize } from '../syntax/lexer/lexer';
import { KEYWORDS } from '../syntax/lexer/tokens';
import { Problems } from '../syntax/problems';
import { type Analysis, analyze, observationOf, observedName, touches } from './analysis';
import { membersOf, namesInScope, typesInScope } from './visible-names';

const CONTEXTUAL_KEYWORDS =
  'and async await get init nameof not or partial record required set var when where with yield'.split(' ');
const UNSUPPORTED_KEYWORDS = ['extern', 'fixed', 'unsafe'];

const KEYWORD_COMPLETIONS = [...KEYWORDS, ...CONTEXTUAL_KEYWORDS]
  .filter((keyword) => !UNSUPPORTED_KEYWORDS.includes(keyword))
  .map((label): Completion => ({ label, kind: 'keyword', detail: 'keyword' }));

/** Makes a name of whatever is at the cursor: nothing at all, or the start of a longer word that spells a keyword. */
const PLACEHOLDER = '__';
const BEFORE_NEXT_STATEMENT = /^[^\S\r\n]*(?:\/\/.*)?[\r\n]\s*[\p{L}_/]/u;

export function complete(files: readonly SourceFile[], cursor: Cursor): Completion[] {
  const analysis = analyze(
    files.map((file) => (file.name === cursor.file ? withPlaceholder(file, cursor) : file)),
    cursor,
  );
  const nearest = new Map<string, Completion>();
  for (const each of analysis ? candidates(analysis) : [])
    if (!nearest.has(each.label)) nearest.set(each.label, each);
  return [...nearest.values()];
}

/** The semicolon keeps `task.` above `Run();` from being read as a declaration. */
function withPlaceholder(file: SourceFile, { line, column }: Cursor): SourceFile {
  const offset = new LineMap(file).offsetOf(line, column);
  const rest = file.text.slice(offset);
  const inserted = BEFORE_NEXT_STATEMENT.test(rest) ? `${PLACEHOLDER};` : PLACEHOLDER;
  return { ...file, text: file.text.slice(0, offset) + inserted + rest };
}

/** Those that hide others of the same name come first. */
function candidates(analysis: Analysis): Completion[] {
  const observed = observedName(analysis);
  if (!observed) {
    const scope = scopeOfNewMember(analysis);
    return scope ? [...typesInScope(scope), ...KEYWORD_COMPLETIONS] : [];
  }
  const { syntax, scope } = observed;
  if (syntax.kind !== 'memberAccess' && syntax.kind !== 'qualifiedName') {
    return [...namesInScope(scope, analysis.offset), ...KEYWORD_COMPLETIONS];
  }
  const meaning = observationOf(
    analysis,
    syntax.kind === 'memberAccess' ? syntax.receiver : syntax.left,
  )?.meaning;
  return meaning ? membersOf(scope, meaning) : [];
}

/** A lone word in a type's body is not yet a member, so the binder has seen nothing there. */
function scopeOfNewMember({ tree, types, offset }: Analysis): Scope | null {
  const part = types
    .flatMap((type) => (type instanceof DeclaredType ? type.parts : []))
    .findLast(({ syntax, scope }) => scope.tree === tree && touches(syntax, offset));
  if (part?.syntax.kind !== 'class' || touches(part.syntax.name, offset)) return null;
  if (part.syntax.members.some((member) => touches(member, offset))) return null;
  const { tokens } = tokenize(tree.file.text, new Problems());
  return tokens.some((token) => token.kind === 'identifier' && touches(token, offset)) ? part.scope : null;
}
