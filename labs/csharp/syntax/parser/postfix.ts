import { checkNesting } from '../problems';
import type { Argument, Expression, Identifier, RefKind, SimpleName } from '../tree';
import type { Cursor } from './cursor';
import { parseExpression, parseInfixes } from './expressions';
import { colonFollows, scanTypedName, startsExpression } from './lookahead';
import { infixOperatorAt, PRECEDENCE } from './operators';
import { parseDeclarationExpression } from './primaries';
import { NONE, parseSimpleName } from './types';

export function parsePostfix(p: Cursor, primary: Expression): Expression {
  const { start } = primary;
  let operand = parseAccesses(p, primary);
  for (let { kind } = p.token; kind === '++' || kind === '--' || kind === '!'; { kind } = p.token) {
    operand = parseAccesses(p, { kind: 'postfix', operator: kind, operand, start, end: p.next().end });
  }
  return operand;
}

/** Member accesses, calls and indexing: the run that a `?.` skips as a whole. */
function parseAccesses(p: Cursor, first: Expression): Expression {
  const { start } = first;
  let receiver = first;
  for (let links = 0; ; links++) {
    checkNesting(links, p.token);
    if (p.accept('.')) {
      receiver = { kind: 'memberAccess', receiver, name: parseMemberName(p), start, end: p.end };
    } else if (p.at('(')) {
      receiver = { kind: 'invocation', callee: receiver, arguments: parseArguments(p), start, end: p.end };
    } else if (p.at('[')) {
      receiver = { kind: 'elementAccess', receiver, arguments: parseArguments(p), start, end: p.end };
    } else if (p.at('!') && continuesAccess(p, p.index + 1)) {
      receiver = { kind: 'postfix', operator: '!', operand: receiver, start, end: p.next().end };
    } else if (isConditionalAccess(p, p.index)) {
      return { kind: 'conditionalAccess', receiver, whenNotNull: parseWhenNotNull(p), start, end: p.end };
    } else return receiver;
  }
}

function continuesAccess(p: Cursor, index: number): boolean {
  const kind = p.kindAt(index);
  return kind === '.' || kind === '(' || kind === '[' || isConditionalAccess(p, index);
}

function isConditionalAccess(p: Cursor, index: number): boolean {
  if (p.kindAt(index) !== '?') return false;
  const next = p.kindAt(index + 1);
  return next === '.' || (next === '[' && !colonFollows(p, index));
}

function parseWhenNotNull(p: Cursor): Expression {
  p.descend();
  p.next();
  const access = parseAccesses(p, { kind: 'conditionalReceiver', start: p.start, end: p.start });
  const isAssigned = infixOperatorAt(p)?.kind === 'assignment';
  return p.ascend(isAssigned ? parseInfixes(p, access, PRECEDENCE.assignment) : access);
}

/** After a dot that ends its line, a declaration or `await` on the next is a new statement, not the member. */
function parseMemberName(p: Cursor): SimpleName {
  const follower = p.kindAt(p.token.startsLine ? scanTypedName(p, p.index) : Infinity);
  const startsStatement = follower === '=' || (p.token.startsLine && p.atWord('await'));
  if (!startsStatement) return parseSimpleName(p, 'expression');
  const { start, end } = p.missing('CS1001', 'Identifier expected');
  return { kind: 'name', text: '', typeArguments: NONE, alias: null, start, end };
}

/** In parentheses or square brackets, whichever is here. */
export function parseArguments(p: Cursor): Argument[] {
  if (p.next().kind === '(') return p.list(')', startsArgument, parseArgument);
  if (p.at(']')) p.missing('CS0443', 'Syntax error; value expected');
  return p.list(']', startsArgument, parseArgument);
}

function startsArgument(p: Cursor): boolean {
  return p.at('out') || p.at('in') || startsExpression(p);
}

export function parseArgumentName(p: Cursor): Identifier | null {
  if (!p.isName() || p.peek().kind !== ':') return null;
  const name = p.identifier();
  p.next();
  return name;
}

function parseArgument(p: Cursor): Argument {
  const { start } = p;
  if (p.at(',')) p.missing('CS0839', 'Argument missing');
  const name = parseArgumentName(p);
  const { kind } = p.token;
  const refKind: RefKind = kind === 'ref' || kind === 'out' || kind === 'in' ? kind : 'none';
  if (refKind !== 'none') p.next();
  const declares = refKind === 'out' && scanTypedName(p, p.index) !== Infinity;
  const value = declares ? parseDeclarationExpression(p) : parseExpression(p);
  return { name, refKind, value, start, end: p.end };
}
