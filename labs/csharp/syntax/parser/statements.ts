import type { TokenKind } from '../lexer/tokens';
import type { Block, CatchClause, Expression, Statement, SwitchLabel, SwitchSection } from '../tree';
import type { Cursor } from './cursor';
import { beforeColon, parseExpression } from './expressions';
import {
  atLocalDeclaration,
  atVariableDeclaration,
  finishLocalDeclaration,
  parseLocalDeclaration,
  parseVariableDeclaration,
} from './locals';
import { atStrayPunctuation, scanTypedName, startsExpression } from './lookahead';
import { parsePattern } from './patterns';
import { inParentheses, parseDeclarationExpression, parsePrimary } from './primaries';
import { NONE, parseType } from './types';

/** These can only start a member, so inside a block they mean that its closing brace is missing. */
const MEMBER_STARTS = new Set<TokenKind>([
  'public',
  'private',
  'protected',
  'internal',
  'class',
  'struct',
  'interface',
  'enum',
  'namespace',
  'abstract',
  'sealed',
  'override',
  'virtual',
  'event',
]);

export function parseBlock(p: Cursor): Block {
  const { start } = p;
  if (!p.at('{')) {
    p.expect('{');
    return { kind: 'block', statements: NONE, start: p.end, end: p.end };
  }
  p.next();
  const { inQuery, inBlock } = p;
  p.inQuery = false;
  p.inBlock = true;
  const statements = parseStatements(p, () => false);
  p.inQuery = inQuery;
  p.inBlock = inBlock;
  p.expect('}');
  return { kind: 'block', statements, start, end: p.end };
}

function parseStatements(p: Cursor, atSectionEnd: (p: Cursor) => boolean): Statement[] {
  const statements: Statement[] = [];
  while (
    !p.at('}') &&
    !p.at('end') &&
    !p.at('holeEnd') &&
    !MEMBER_STARTS.has(p.token.kind) &&
    !atSectionEnd(p)
  ) {
    if (atStrayPunctuation(p)) p.expect('}');
    statements.push(parseStatementOrSkip(p));
  }
  return statements;
}

/** Always consumes something, so that a loop over statements ends. */
export function parseStatementOrSkip(p: Cursor): Statement {
  const { index } = p;
  const statement = parseStatement(p);
  if (p.index === index) p.next();
  return statement;
}

function parseStatement(p: Cursor): Statement {
  p.descend();
  return p.ascend(parseKeywordStatement(p) ?? parseOtherStatement(p));
}

function parseEmbedded(p: Cursor): Statement {
  const statement = parseStatement(p);
  if (
    statement.kind === 'localDeclaration' ||
    statement.kind === 'localFunction' ||
    statement.kind === 'labeled'
  ) {
    p.error('CS1023', 'Embedded statement cannot be a declaration or labeled statement', statement);
  }
  return statement;
}

/** Consumes the semicolon, and gives the offset where the statement ends. */
function terminate(p: Cursor): number {
  p.expect(';');
  return p.end;
}

function parseCondition(p: Cursor): Expression {
  return inParentheses(p, parseExpression);
}

/** Reads a chain of else-ifs in a loop, so that its length is not counted as nesting. */
function parseIf(p: Cursor): Statement | null {
  const branches = [];
  let hasElse: boolean;
  do {
    const { start } = p.next();
    branches.push({ start, condition: parseCondition(p), then: parseEmbedded(p) });
    hasElse = Boolean(p.accept('else'));
  } while (hasElse && p.at('if'));
  const last = hasElse ? parseEmbedded(p) : null;
  return branches.reduceRight<Statement | null>(
    (rest, branch) => ({ kind: 'if', ...branch, else: rest, end: p.end }),
    last,
  );
}

function parseKeywordStatement(p: Cursor): Statement | null {
  const { start } = p;
  const isAwait = p.atWord('await') && (p.peek().kind === 'foreach' || p.peek().kind === 'using');
  if (isAwait) p.next();
  const { kind } = p.token;
  switch (kind) {
    case '{':
      return parseBlock(p);
    case ';':
      return { kind: 'empty', start, end: terminate(p) };
    case 'else':
      p.error('CS8641', "'else' cannot start a statement.", { start: p.end, end: p.end });
      p.next();
      return parseStatement(p);
    case 'if':
      return parseIf(p);
    case 'while':
      p.next();
      return { kind, condition: parseCondition(p), body: parseEmbedded(p), start, end: p.end };
    case 'do': {
      p.next();
      const body = parseEmbedded(p);
      p.expect('while');
      return { kind, body, condition: parseCondition(p), start, end: terminate(p) };
    }
    case 'for':
      return parseFor(p);
    case 'foreach':
      return parseForEach(p, start, isAwait);
    case 'switch':
      return parseSwitch(p);
    case 'break':
    case 'continue':
      p.next();
      return { kind, start, end: terminate(p) };
    case 'return':
    case 'throw':
      p.next();
      return { kind, value: p.at(';') ? null : parseExpression(p), start, end: terminate(p) };
    case 'goto':
      p.next();
      if (p.accept('default')) return { kind: 'gotoCase', value: null, start, end: terminate(p) };
      if (p.accept('case')) return { kind: 'gotoCase', value: parseExpression(p), start, end: terminate(p) };
      return { kind, label: p.identifier(), start, end: terminate(p) };
    case 'try':
    case 'catch':
    case 'finally':
      return parseTry(p);
    case 'using':
      return parseUsing(p, start, isAwait);
    case 'lock':
      p.next();
      return { kind, target: parseCondition(p), body: parseEmbedded(p), start, end: p.end };
    case 'checked':
    case 'unchecked':
      if (p.peek().kind === '(') return null;
      p.next();
      return { kind: 'checked', isChecked: kind === 'checked', body: parseBlock(p), start, end: p.end };
    case 'unsafe':
    case 'fixed':
      if (kind === 'unsafe' && p.peek().kind !== '{') return null;
      p.refuse('Unsafe code');
      p.next();
      p.skip();
      return p.errorFrom(start);
    default:
      return null;
  }
}

function parseOtherStatement(p: Cursor): Statement {
  const { start } = p;
  if (p.atWord('yield') && (p.peek().kind === 'return' || p.peek().kind === 'break')) {
    p.next();
    if (p.next().kind === 'break') return { kind: 'yieldBreak', start, end: terminate(p) };
    if (p.at(';')) p.error('CS1627', 'Expression expected after yield return');
    return { kind: 'yieldReturn', value: parseExpression(p), start, end: terminate(p) };
  }
  if (p.isName() && p.peek().kind === ':') {
    const label = p.identifier();
    p.next();
    return { kind: 'labeled', label, statement: parseStatement(p), start, end: p.end };
  }
  if (atLocalDeclaration(p)) return parseLocalDeclaration(p);
  return { kind: 'expressionStatement', expression: parseExpression(p), start, end: terminate(p) };
}

function parseFor(p: Cursor): Statement {
  const { start } = p.next();
  p.expect('(');
  const declaration = atVariableDeclaration(p) ? parseVariableDeclaration(p) : null;
  if (declaration) p.expect(';');
  const initializers = declaration ? NONE : p.list(';', startsExpression, parseExpression);
  const condition = p.at(';') ? null : parseExpression(p);
  p.expect(';');
  const incrementors = p.list(')', startsExpression, parseExpression);
  return {
    kind: 'for',
    declaration,
    initializers,
    condition,
    incrementors,
    body: parseEmbedded(p),
    start,
    end: p.end,
  };
}

function parseForEach(p: Cursor, start: number, isAwait: boolean): Statement {
  p.next();
  p.expect('(');
  if (p.peek().kind === 'in')
    p.error('CS0230', 'Type and identifier are both required in a foreach statement', p.peek());
  const isTuple = p.at('(') && scanTypedName(p, p.index) === Infinity;
  const variable = isTuple ? parsePrimary(p) : parseDeclarationExpression(p);
  if (!p.accept('in')) p.missing('CS1515', "'in' expected");
  const collection = parseExpression(p);
  p.expect(')');
  return { kind: 'foreach', isAwait, variable, collection, body: parseEmbedded(p), start, end: p.end };
}

function parseSwitch(p: Cursor): Statement {
  const { start } = p.next();
  if (!p.at('(')) p.error('CS8515', 'Parentheses are required around the switch governing expression.');
  // The statement's parentheses double as a tuple's.
  const governing = parseExpression(p);
  const operand = governing.kind === 'parenthesized' ? governing.expression : governing;
  p.expect('{');
  const sections: SwitchSection[] = [];
  while (atSwitchLabel(p)) {
    const sectionStart = p.start;
    const labels: SwitchLabel[] = [];
    while (atSwitchLabel(p)) labels.push(parseSwitchLabel(p));
    sections.push({ labels, statements: parseStatements(p, atSwitchLabel), start: sectionStart, end: p.end });
  }
  p.expect('}');
  return { kind: 'switch', operand, sections, start, end: p.end };
}

function atSwitchLabel(p: Cursor): boolean {
  return p.at('case') || (p.at('default') && p.peek().kind !== '(');
}

function parseSwitchLabel(p: Cursor): SwitchLabel {
  const { start, kind } = p.next();
  const test = beforeColon(p, () => ({
    pattern: kind === 'case' ? parsePattern(p) : null,
    guard: kind === 'case' && p.acceptWord('when') ? parseExpression(p) : null,
  }));
  return { ...test, start, end: p.end };
}

function parseTry(p: Cursor): Statement {
  const { start } = p;
  p.expect('try');
  const body = parseBlock(p);
  const catches: CatchClause[] = [];
  while (p.at('catch')) {
    const previous = catches.at(-1);
    if (previous && !previous.type && !previous.filter) {
      p.error('CS1017', 'Catch clauses cannot follow the general catch clause of a try statement');
    }
    catches.push(parseCatch(p));
  }
  const cleanup = p.accept('finally') ? parseBlock(p) : null;
  if (!cleanup && catches.length === 0)
    p.error('CS1524', 'Expected catch or finally', { start: p.end - 1, end: p.end });
  return { kind: 'try', body, catches, finally: cleanup, start, end: p.end };
}

function parseCatch(p: Cursor): CatchClause {
  const { start } = p.next();
  const caught = p.at('(')
    ? inParentheses(p, () => ({ type: parseType(p), name: p.isName() ? p.identifier() : null }))
    : { type: null, name: null };
  const filter = p.acceptWord('when') ? parseCondition(p) : null;
  return { ...caught, filter, body: parseBlock(p), start, end: p.end };
}

function parseUsing(p: Cursor, start: number, isAwait: boolean): Statement {
  p.next();
  if (!p.at('('))
    return finishLocalDeclaration(p, start, isAwait ? 'awaitUsing' : 'using', parseVariableDeclaration(p));
  const resource = inParentheses(p, () =>
    atVariableDeclaration(p) ? parseVariableDeclaration(p) : parseExpression(p),
  );
  return { kind: 'using', isAwait, resource, body: parseEmbedded(p), start, end: p.end };
}
