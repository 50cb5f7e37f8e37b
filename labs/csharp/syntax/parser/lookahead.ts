/** Questions about the tokens ahead. Nothing here consumes a token, builds a node or reports an error. */
import { LIMITS } from '../../../core/limits';
import { isPredefinedType, PREDEFINED_TYPES, PUNCTUATORS, type TokenKind } from '../lexer/tokens';
import type { Cursor } from './cursor';

/** After `is` or `as`, or in a pattern, a `?` may belong to a conditional instead of the type. */
export type TypeContext = 'declaration' | 'operand';

export const NOT_A_TYPE = -1;

const EXPRESSION_STARTS = new Set<TokenKind>([
  ...PREDEFINED_TYPES,
  'literal',
  'stringStart',
  'true',
  'false',
  'null',
  'this',
  'base',
  'new',
  'typeof',
  'sizeof',
  'default',
  'checked',
  'unchecked',
  'delegate',
  'throw',
  'stackalloc',
  'ref',
  '(',
  '[',
  '+',
  '-',
  '!',
  '~',
  '++',
  '--',
  '^',
  '..',
  '&',
  '*',
]);

const STATEMENT_KEYWORDS = new Set<TokenKind>([
  '{',
  ';',
  'if',
  'else',
  'while',
  'do',
  'for',
  'foreach',
  'switch',
  'break',
  'continue',
  'return',
  'goto',
  'try',
  'using',
  'lock',
  'const',
  'static',
]);

/** The tokens after `>` that make `a<b>` in an expression a generic name, not two comparisons. */
const TYPE_ARGUMENT_FOLLOWERS = new Set<TokenKind>([
  '(',
  ')',
  ']',
  '}',
  ':',
  ';',
  ',',
  '.',
  '?',
  '==',
  '!=',
  '|',
  '^',
  '&&',
  '||',
  '&',
  '[',
  '<',
  '<=',
  '>=',
  'is',
  'as',
  '=>',
  'end',
  'holeEnd',
  'holeFormat',
]);

/** After `(name)` these continue an expression, though they could also start the operand of a cast. */
const AMBIGUOUS_AFTER_CAST = new Set<TokenKind>(['+', '-', '++', '--', '^', '..', '&', '*', '[']);

const EXPRESSION_ENDS = new Set<TokenKind>([';', ',', ')', ']', '}', 'end', 'holeEnd', 'holeFormat']);

/** Outside brackets, a longer run of tokens has lost its semicolons. Giving up on it keeps parsing linear. */
const LONGEST_BRANCH = 2 * LIMITS.nesting.most;

export function startsExpression(p: Cursor, index = p.index): boolean {
  const kind = p.kindAt(index);
  if (kind === 'identifier') return p.isName(index) || startsQuery(p, index);
  return EXPRESSION_STARTS.has(kind) || (kind === 'static' && findLambdaParameters(p, index) >= 0);
}

export function startsStatement(p: Cursor): boolean {
  return STATEMENT_KEYWORDS.has(p.token.kind) || startsExpression(p);
}

/** Punctuation that starts nothing, such as a `)` too many. */
export function atStrayPunctuation(p: Cursor): boolean {
  return !startsStatement(p) && PUNCTUATORS.some((kind) => p.at(kind));
}

export function startsType(p: Cursor): boolean {
  return p.isName() || isPredefinedType(p.token.kind) || p.at('(');
}

export function startsQuery(p: Cursor, index = p.index): boolean {
  if (p.tokenAt(index).word !== 'from') return false;
  return p.kindAt(index + 2) === 'in'
    ? p.kindAt(index + 1) === 'identifier'
    : p.kindAt(scanTypedName(p, index + 1)) === 'in';
}

export function startsAwait(p: Cursor): boolean {
  return p.atWord('await') && startsExpression(p, p.index + 1);
}

/** The index after the type that starts at `index`, or NOT_A_TYPE. */
export function scanType(p: Cursor, index: number, context: TypeContext = 'declaration'): number {
  const first = p.kindAt(index);
  let at = isPredefinedType(first) ? index + 1 : first === '(' ? scanList(p, index) : scanName(p, index);
  while (at !== NOT_A_TYPE) {
    if (p.kindAt(at) === '?' && p.kindAt(at - 1) !== '?' && marksNullable(p, at, context)) at++;
    else if (isRankSpecifier(p, at)) at = p.after(at);
    else break;
  }
  return at;
}

/** The index after `Type name`, or the end of the file if something else starts at `index`. */
export function scanTypedName(p: Cursor, index: number): number {
  const end = scanType(p, index);
  return end !== NOT_A_TYPE && p.isName(end) ? end + 1 : Infinity;
}

export function isRankSpecifier(p: Cursor, index: number): boolean {
  if (p.kindAt(index) !== '[') return false;
  let at = index + 1;
  while (p.kindAt(at) === ',') at++;
  return p.kindAt(at) === ']';
}

export function marksNullable(p: Cursor, question: number, context: TypeContext): boolean {
  const next = question + 1;
  if (context === 'declaration' || !startsExpression(p, next)) return true;
  const mayFollowType = isRankSpecifier(p, next) || (p.isName(next) && !startsQuery(p, next));
  return mayFollowType && !colonFollows(p, question);
}

function scanName(p: Cursor, index: number): number {
  if (!p.isName(index)) return NOT_A_TYPE;
  for (let at = index + 1; ; at += 2) {
    if (p.kindAt(at) === '<') at = scanList(p, at);
    if (at === NOT_A_TYPE || (p.kindAt(at) !== '.' && p.kindAt(at) !== '::') || !p.isName(at + 1)) return at;
  }
}

/** Type arguments or a tuple type. Remembering the answer keeps `a < b < c ...` and `(((...` linear. */
export function scanList(p: Cursor, open: number): number {
  let end = p.scannedLists.get(open);
  if (end === undefined) {
    p.descend();
    end = p.ascend(p.kindAt(open) === '<' ? scanTypeArguments(p, open) : scanTupleType(p, open));
    p.scannedLists.set(open, end);
  }
  return end;
}

function scanTypeArguments(p: Cursor, open: number): number {
  let at = open + 1;
  while (p.kindAt(at) === ',') at++;
  if (p.kindAt(at) === '>') return at + 1;
  for (at = open; at === open || p.kindAt(at) === ',';) {
    at = scanType(p, at + 1);
    if (at === NOT_A_TYPE) return at;
  }
  return p.kindAt(at) === '>' ? at + 1 : NOT_A_TYPE;
}

function scanTupleType(p: Cursor, open: number): number {
  let at = open;
  let elements = 0;
  do {
    at = scanType(p, at + 1);
    if (at === NOT_A_TYPE) return at;
    if (p.isName(at)) at++;
    elements++;
  } while (p.kindAt(at) === ',');
  return elements > 1 && p.kindAt(at) === ')' ? at + 1 : NOT_A_TYPE;
}

/** Whether the `<` here, after a name in an expression, opens type arguments. */
export function atTypeArguments(p: Cursor): boolean {
  const end = p.at('<') ? scanList(p, p.index) : NOT_A_TYPE;
  if (end === NOT_A_TYPE) return false;
  return TYPE_ARGUMENT_FOLLOWERS.has(p.kindAt(end)) || cannotBeExpression(p, end - 1);
}

/** Whether the type that ends before `end` is one, like `int`, `T?` or `T[]`, that no expression resembles. */
function cannotBeExpression(p: Cursor, end: number): boolean {
  const last = p.kindAt(end - 1);
  return isPredefinedType(last) || last === '?' || last === ']';
}

/** Whether the `(` here opens a cast. */
export function atCast(p: Cursor, inPattern = false): boolean {
  const close = scanType(p, p.index + 1);
  if (close === NOT_A_TYPE || p.kindAt(close) !== ')') return false;
  const operand = close + 1;
  const { kind, word } = p.tokenAt(operand);
  if (inPattern && (word === 'and' || word === 'or' || word === 'when')) return false;
  if (cannotBeExpression(p, close)) return !inPattern || startsExpression(p, operand);
  if (kind === '[') return p.kindAt(operand + 1) === ']' || p.kindAt(close - 1) === '>';
  if (kind === '!') return startsExpression(p, operand + 1);
  if (word === 'with' && p.kindAt(operand + 1) === '{') return false;
  return startsExpression(p, operand) && !AMBIGUOUS_AFTER_CAST.has(kind);
}

export function isLambdaModifier(p: Cursor, index: number): boolean {
  const token = p.tokenAt(index);
  return token.kind === 'static' || (token.word === 'async' && p.kindAt(index + 1) !== '=>');
}

/** If a lambda or anonymous method starts at `index`, the index of its parameters or of `delegate`; else -1. */
export function findLambdaParameters(p: Cursor, index: number): number {
  let at = index;
  while (p.kindAt(at) === '[') at = p.after(at);
  for (let count = 0; count < 2 && isLambdaModifier(p, at); count++) at++;
  if (p.kindAt(at) === 'delegate' || (p.isName(at) && p.kindAt(at + 1) === '=>')) return at;
  if (opensLambdaParameters(p, at)) return at;
  const end = scanType(p, at);
  if (end === NOT_A_TYPE || !opensLambdaParameters(p, end)) return -1;
  // `ready ? () => 1 : null` is a conditional, not a lambda that returns `ready?`.
  return p.kindAt(end - 1) === '?' && colonFollows(p, end - 1) ? -1 : end;
}

function opensLambdaParameters(p: Cursor, index: number): boolean {
  return p.kindAt(index) === '(' && p.kindAt(p.after(index)) === '=>';
}

/** Whether a colon is left for the `?` at `question`, once the conditionals around and after it have theirs. */
export function colonFollows(p: Cursor, question: number): boolean {
  const { group } = p.tokenAt(question);
  let wanted = 1 + p.awaitedColons.filter((awaited) => awaited === group).length;
  for (let at = question + 1, steps = 0; wanted > 0; at = Math.max(at, p.tokenAt(at).partner) + 1) {
    const kind = p.kindAt(at);
    if (EXPRESSION_ENDS.has(kind) || ++steps > LONGEST_BRANCH) return false;
    if (kind === '<') at = Math.max(at, scanList(p, at) - 1);
    else if (kind === ':') wanted--;
    else if (kind === '?' && looksConditional(p, at)) wanted++;
  }
  return true;
}

/** A later `?[` is judged by its spacing alone, since judging it properly would take a lookahead of its own. */
function looksConditional(p: Cursor, question: number): boolean {
  const next = p.tokenAt(question + 1);
  return next.kind === '[' ? next.start > p.tokenAt(question).end : startsExpression(p, question + 1);
}
