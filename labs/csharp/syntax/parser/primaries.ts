import { isPredefinedType } from '../lexer/tokens';
import type {
  Argument,
  DeclarationExpression,
  Expression,
  InterpolatedString,
  Interpolation,
  LiteralValue,
} from '../tree';
import { parseCollection, parseCreation } from './creations';
import type { Cursor } from './cursor';
import { parseExpression } from './expressions';
import { scanTypedName, startsAwait } from './lookahead';
import { parseDesignation } from './patterns';
import { parseArgumentName } from './postfix';
import { parseSimpleName, parseType } from './types';

export function inParentheses<T>(p: Cursor, parse: (p: Cursor) => T): T {
  p.expect('(');
  const node = parse(p);
  p.expect(')');
  return node;
}

export function parsePrimary(p: Cursor): Expression {
  const { kind, start, end, literal } = p.token;
  if (literal) return takeLiteral(p, literal);
  switch (kind) {
    case 'identifier':
      if (!p.isName()) break;
      if (atDeconstruction(p, '=')) return parseDeclarationExpression(p);
      p.sawField ||= p.atWord('field');
      return parseSimpleName(p, 'expression');
    case 'true':
    case 'false':
      return takeLiteral(p, { type: 'bool', value: kind === 'true' });
    case 'null':
      return takeLiteral(p, { type: 'null', value: null });
    case 'this':
    case 'base':
      p.next();
      return { kind, start, end };
    case 'stringStart':
      return parseInterpolatedString(p);
    case '(':
      return parseParenthesizedOrTuple(p);
    case '[':
      return parseCollection(p);
    case 'new':
      return parseCreation(p);
    case 'typeof':
    case 'sizeof':
      p.next();
      return { kind, type: inParentheses(p, parseType), start, end: p.end };
    case 'default':
      p.next();
      return { kind, type: p.at('(') ? inParentheses(p, parseType) : null, start, end: p.end };
    case 'checked':
    case 'unchecked': {
      p.next();
      const operand = inParentheses(p, parseExpression);
      return { kind: 'checkedExpression', isChecked: kind === 'checked', operand, start, end: p.end };
    }
    case 'stackalloc': {
      const array = parseCreation(p);
      if (array.kind === 'arrayCreation' || array.kind === 'implicitArrayCreation')
        return { ...array, onStack: true };
      p.error('CS1575', 'A stackalloc expression requires [] after type', array);
      return p.errorFrom(start);
    }
    default:
      if (!isPredefinedType(kind)) break;
      if (p.peek().kind !== '.' || kind === 'void') p.error('CS1525', `Invalid expression term '${kind}'`);
      p.next();
      return { kind: 'predefinedType', keyword: kind, start, end };
  }
  if (kind === 'end' || kind === 'holeEnd') return p.missing('CS1733', 'Expected expression');
  return p.missing('CS1525', `Invalid expression term '${p.tokenText}'`);
}

function takeLiteral(p: Cursor, literal: LiteralValue): Expression {
  const { start, end } = p.next();
  return { kind: 'literal', literal, start, end };
}

function atDeconstruction(p: Cursor, ...followers: string[]): boolean {
  return p.atWord('var') && p.peek().kind === '(' && followers.includes(p.kindAt(p.after(p.index + 1)));
}

export function parseDeclarationExpression(p: Cursor): DeclarationExpression {
  const { start } = p;
  return { kind: 'declaration', type: parseType(p), designation: parseDesignation(p), start, end: p.end };
}

function parseParenthesizedOrTuple(p: Cursor): Expression {
  const { start } = p.next();
  const elements = [parseTupleElement(p, ',')];
  while (p.accept(',')) elements.push(parseTupleElement(p, ',', ')'));
  p.expect(')');
  if (elements.length > 1) return { kind: 'tuple', elements, start, end: p.end };
  if (elements[0].name) p.error('CS8124', 'Tuple must contain at least two elements.', elements[0]);
  return { kind: 'parenthesized', expression: elements[0].value, start, end: p.end };
}

/** Only what follows tells the declaration in `(a<b, c> d, e)` from the comparisons in `(a < b, c > d)`. */
function parseTupleElement(p: Cursor, ...followers: string[]): Argument {
  const { start } = p;
  const name = parseArgumentName(p);
  const declares =
    !startsAwait(p) &&
    (followers.includes(p.kindAt(scanTypedName(p, p.index))) || atDeconstruction(p, ...followers));
  const value = declares ? parseDeclarationExpression(p) : parseExpression(p);
  return { name, refKind: 'none', value, start, end: p.end };
}

function parseInterpolatedString(p: Cursor): InterpolatedString {
  const { start } = p.next();
  const parts: (string | Interpolation)[] = [];
  while (p.at('stringText') || p.at('holeStart')) {
    const part = p.at('holeStart') ? parseInterpolation(p) : p.next().text;
    if (part !== '') parts.push(part);
  }
  p.accept('stringEnd');
  return { kind: 'interpolatedString', parts, start, end: p.end };
}

function parseInterpolation(p: Cursor): Interpolation {
  const { start, partner } = p.next();
  const value = parseExpression(p);
  const alignment = p.accept(',') ? parseExpression(p) : null;
  const format = p.at('holeFormat') ? p.next().text : null;
  if (!p.at('holeEnd')) p.error('CS1073', `Unexpected token '${p.tokenText}'`);
  p.skipTo(partner + 1);
  return { value, alignment, format, start, end: p.end };
}
