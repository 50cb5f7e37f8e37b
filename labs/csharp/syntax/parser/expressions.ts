import { checkNesting } from '../problems';
import type { Expression, SwitchArm } from '../tree';
import { parseInitializer } from './creations';
import type { Cursor } from './cursor';
import { parseLambda } from './lambdas';
import { atCast, findLambdaParameters, startsAwait, startsExpression, startsQuery } from './lookahead';
import { infixOperatorAt, PRECEDENCE, takeOperator, type InfixOperator } from './operators';
import { parsePattern, startsPattern } from './patterns';
import { parsePostfix } from './postfix';
import { parsePrimary } from './primaries';
import { parseQuery } from './queries';
import { parseType } from './types';

export function parseExpression(p: Cursor): Expression {
  return parseOperand(p, PRECEDENCE.assignment);
}

/** An expression made of operators that bind at least as tightly as `lowest`. */
export function parseOperand(p: Cursor, lowest: number): Expression {
  p.descend();
  return p.ascend(parseInfixes(p, parseUnary(p, lowest), lowest));
}

export function parseInfixes(p: Cursor, first: Expression, lowest: number): Expression {
  let left = first;
  for (let links = 0; ; links++) {
    const infix = infixOperatorAt(p);
    if (!infix || infix.precedence < lowest) return left;
    checkNesting(links, p.token, 'chain');
    takeOperator(p);
    left = parseInfix(p, left, infix);
  }
}

function parseInfix(p: Cursor, left: Expression, infix: InfixOperator): Expression {
  const { start } = left;
  switch (infix.kind) {
    case 'binary': {
      const { operator, precedence } = infix;
      const right = parseOperand(p, operator === '??' ? precedence : precedence + 1);
      return { kind: 'binary', operator, left, right, start, end: p.end };
    }
    case 'assignment':
      return {
        kind: 'assignment',
        operator: infix.operator,
        target: left,
        value: parseExpression(p),
        start,
        end: p.end,
      };
    case 'conditional': {
      const whenTrue = beforeColon(p, parseExpression);
      return {
        kind: 'conditional',
        condition: left,
        whenTrue,
        whenFalse: parseExpression(p),
        start,
        end: p.end,
      };
    }
    case 'is':
      return { kind: 'is', operand: left, pattern: parsePattern(p, PRECEDENCE.shift), start, end: p.end };
    case 'as':
      return { kind: 'as', operand: left, type: parseType(p, 'operand'), start, end: p.end };
    case 'switch': {
      p.expect('{');
      const arms = p.list('}', startsPattern, parseSwitchArm, true);
      return { kind: 'switchExpression', operand: left, arms, start, end: p.end };
    }
    case 'with':
      return { kind: 'with', receiver: left, initializer: parseInitializer(p), start, end: p.end };
    case 'range':
      return { kind: 'range', from: left, to: parseRangeEnd(p), start, end: p.end };
  }
}

/** Parses something and the colon after it, which no conditional inside it may then claim. */
export function beforeColon<T>(p: Cursor, parse: (p: Cursor) => T): T {
  p.awaitedColons.push(p.token.group);
  const node = parse(p);
  p.awaitedColons.pop();
  if (p.at('holeFormat')) {
    p.error(
      'CS8361',
      "A conditional expression in a string interpolation needs parentheses, because ':' ends the interpolation.",
    );
  }
  p.expect(':');
  return node;
}

function parseRangeEnd(p: Cursor): Expression | null {
  return startsExpression(p) ? parseOperand(p, PRECEDENCE.unary) : null;
}

function parseSwitchArm(p: Cursor): SwitchArm {
  const { start } = p;
  const pattern = parsePattern(p, PRECEDENCE.coalescing);
  const guard = p.acceptWord('when') ? parseOperand(p, PRECEDENCE.coalescing) : null;
  p.expect('=>');
  return { pattern, guard, value: parseExpression(p), start, end: p.end };
}

function parseUnary(p: Cursor, lowest: number): Expression {
  const { kind, start } = p.token;
  switch (kind) {
    case '+':
    case '-':
    case '!':
    case '~':
    case '++':
    case '--':
    case '^':
      p.next();
      return {
        kind: 'prefix',
        operator: kind,
        operand: parseOperand(p, PRECEDENCE.unary),
        start,
        end: p.end,
      };
    case '..':
      p.next();
      return { kind: 'range', from: null, to: parseRangeEnd(p), start, end: p.end };
    case 'throw':
      if (lowest > PRECEDENCE.coalescing) p.error('CS1525', "Invalid expression term 'throw'");
      p.next();
      return { kind: 'throwExpression', operand: parseOperand(p, PRECEDENCE.coalescing), start, end: p.end };
    case 'ref':
      p.next();
      return { kind: 'ref', operand: parseExpression(p), start, end: p.end };
    case '&':
    case '*':
      if (kind === '*') p.error('CS0193', 'The * or -> operator must be applied to a pointer');
      else p.error('CS0214', 'Pointers and fixed size buffers may only be used in an unsafe context');
      p.next();
      parseOperand(p, PRECEDENCE.unary);
      return p.errorFrom(start);
    default:
      break;
  }
  if (startsAwait(p)) {
    p.next();
    return { kind: 'await', operand: parseOperand(p, PRECEDENCE.unary), start, end: p.end };
  }
  if (startsQuery(p)) return parseQuery(p);
  const parameters = findLambdaParameters(p, p.index);
  if (parameters >= 0 && p.kindAt(parameters) === 'delegate')
    return parsePostfix(p, parseLambda(p, parameters));
  // Anywhere else, `x => ...` is the end of a pattern or guard and the start of a switch arm's value.
  if (parameters >= 0 && lowest === PRECEDENCE.assignment) return parseLambda(p, parameters);
  if (kind === '(' && atCast(p)) {
    p.next();
    const type = parseType(p);
    p.expect(')');
    return { kind: 'cast', type, operand: parseOperand(p, PRECEDENCE.unary), start, end: p.end };
  }
  return parsePostfix(p, parsePrimary(p));
}
