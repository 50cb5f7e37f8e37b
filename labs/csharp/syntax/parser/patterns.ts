import type { Designation, Expression, Identifier, Pattern, Subpattern, TypeSyntax } from '../tree';
import type { Cursor } from './cursor';
import { parseInfixes, parseOperand } from './expressions';
import { atCast, NOT_A_TYPE, scanType, startsExpression } from './lookahead';
import { infixOperatorAt, PRECEDENCE } from './operators';
import { parseType } from './types';

const NON_EXPRESSION_STARTS = new Set(['{', '<', '<=', '>', '>=']);

export function startsPattern(p: Cursor, index = p.index): boolean {
  return NON_EXPRESSION_STARTS.has(p.kindAt(index)) || startsExpression(p, index);
}

/** `lowest` is the loosest operator that a constant in the pattern may use. */
export function parsePattern(p: Cursor, lowest: number = PRECEDENCE.conditional): Pattern {
  return parseJoined(p, 'or', () => parseJoined(p, 'and', () => parseNegated(p, lowest)));
}

function parseJoined(p: Cursor, operator: 'and' | 'or', parseSide: () => Pattern): Pattern {
  let left = parseSide();
  while (p.acceptWord(operator)) {
    left = { kind: 'binaryPattern', operator, left, right: parseSide(), start: left.start, end: p.end };
  }
  return left;
}

function parseNegated(p: Cursor, lowest: number): Pattern {
  const { start } = p;
  p.descend();
  if (!p.acceptWord('not')) return p.ascend(parsePrimaryPattern(p, lowest));
  return p.ascend({ kind: 'notPattern', pattern: parseNegated(p, lowest), start, end: p.end });
}

function parsePrimaryPattern(p: Cursor, lowest: number): Pattern {
  const { kind, start } = p.token;
  if (p.acceptWord('_')) return { kind: 'discardPattern', start, end: p.end };
  switch (kind) {
    case '<':
    case '<=':
    case '>':
    case '>=':
      p.next();
      return {
        kind: 'relationalPattern',
        operator: kind,
        value: parseOperand(p, PRECEDENCE.shift),
        start,
        end: p.end,
      };
    case '[': {
      p.next();
      const elements = p.list(']', startsPattern, parsePattern, true);
      return { kind: 'listPattern', elements, designation: parseOptionalDesignation(p), start, end: p.end };
    }
    case '..':
      p.next();
      return {
        kind: 'slicePattern',
        pattern: startsPattern(p) ? parsePattern(p, lowest) : null,
        start,
        end: p.end,
      };
    case '{':
      return parseRecursivePattern(p, null, lowest);
    case '(':
      if (scanType(p, p.index, 'operand') > p.after(p.index)) break;
      return atCast(p, true) ? constant(parseOperand(p, lowest)) : parseRecursivePattern(p, null, lowest);
    default:
      break;
  }
  if (p.atWord('var') && (p.peek().kind === '(' || isDesignation(p, p.index + 1))) {
    p.next();
    return { kind: 'varPattern', designation: parseDesignation(p), start, end: p.end };
  }
  if (!startsExpression(p)) return constant(p.missing('CS8504', 'Pattern missing'));
  if (!atTypeOfPattern(p, lowest)) return constant(parseOperand(p, lowest));
  const type = parseType(p, 'operand');
  if (p.at('(') || p.at('{')) return parseRecursivePattern(p, type, lowest);
  const designation = parseOptionalDesignation(p);
  if (designation) return { kind: 'declarationPattern', type, designation, start, end: p.end };
  const name = asExpression(type);
  return name ? constant(name) : { kind: 'typePattern', type, start, end: p.end };
}

function constant(value: Expression): Pattern {
  return { kind: 'constantPattern', value, start: value.start, end: value.end };
}

/** A name followed by an operator is the start of a constant, as in `case Max - 1`. */
function atTypeOfPattern(p: Cursor, lowest: number): boolean {
  if (p.atWord('nameof') && p.peek().kind === '(') return false;
  const end = scanType(p, p.index, 'operand');
  // In `x is Limit < y` the type arguments never close, and the name alone is the pattern.
  if (end === NOT_A_TYPE || p.kindAt(end) === '.' || p.kindAt(end) === '!') return false;
  const infix = infixOperatorAt(p, end);
  return infix === undefined || infix.precedence < lowest;
}

function asExpression(type: TypeSyntax): Expression | null {
  const last = type.kind === 'qualifiedName' ? type.right : type;
  if (last.kind !== 'name' || last.typeArguments.length > 0) return null;
  const members = [];
  let first = type;
  for (; first.kind === 'qualifiedName'; first = first.left) members.push(first.right);
  if (first.kind !== 'name') return null;
  return members.reduceRight<Expression>(
    (receiver, name) => ({ kind: 'memberAccess', receiver, name, start: type.start, end: name.end }),
    first,
  );
}

function parseRecursivePattern(p: Cursor, type: TypeSyntax | null, lowest: number): Pattern {
  const start = type?.start ?? p.start;
  const positional = p.accept('(') ? p.list(')', startsPattern, parseSubpattern) : null;
  const properties = p.accept('{') ? p.list('}', startsPattern, parseSubpattern, true) : null;
  const designation = parseOptionalDesignation(p);
  if (type || properties || designation || positional?.length !== 1 || positional[0].path.length > 0) {
    return { kind: 'recursivePattern', type, positional, properties, designation, start, end: p.end };
  }
  const { pattern } = positional[0];
  if (pattern.kind !== 'constantPattern') return { kind: 'parenthesizedPattern', pattern, start, end: p.end };
  // The parentheses may be only the start of a constant, as in `(1 + 2) * 3`.
  const parenthesized = { kind: 'parenthesized', expression: pattern.value, start, end: p.end } as const;
  const value = parseInfixes(p, parenthesized, lowest);
  return value === parenthesized
    ? { kind: 'parenthesizedPattern', pattern, start, end: p.end }
    : constant(value);
}

function parseSubpattern(p: Cursor): Subpattern {
  const { start } = p;
  let last = p.index;
  while (p.isName(last) && p.kindAt(last + 1) === '.') last += 2;
  const path: Identifier[] = [];
  if (p.isName(last) && p.kindAt(last + 1) === ':') {
    do path.push(p.identifier());
    while (p.next().kind === '.');
  }
  return { path, pattern: parsePattern(p), start, end: p.end };
}

function isDesignation(p: Cursor, index: number): boolean {
  const { word } = p.tokenAt(index);
  const continuesPattern = word === 'when' || word === 'and' || word === 'or';
  return p.isName(index) && !(continuesPattern && startsPattern(p, index + 1));
}

function parseOptionalDesignation(p: Cursor): Designation | null {
  return isDesignation(p, p.index) ? parseDesignation(p) : null;
}

export function parseDesignation(p: Cursor): Designation {
  const { start } = p;
  if (p.acceptWord('_')) return { kind: 'discardDesignation', start, end: p.end };
  if (!p.accept('(')) return { kind: 'singleDesignation', name: p.identifier(), start, end: p.end };
  p.descend();
  const elements = p.list(')', () => p.isName() || p.at('('), parseDesignation);
  return p.ascend({ kind: 'parenthesizedDesignation', elements, start, end: p.end });
}
