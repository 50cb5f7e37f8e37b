import type { BinaryOperator, CompoundOperator } from '../tree';
import type { Cursor } from './cursor';

/** Higher binds tighter. */
export const PRECEDENCE = {
  assignment: 0,
  conditional: 1,
  coalescing: 2,
  or: 3,
  and: 4,
  bitOr: 5,
  xor: 6,
  bitAnd: 7,
  equality: 8,
  relational: 9,
  shift: 10,
  additive: 11,
  multiplicative: 12,
  switch: 13,
  range: 14,
  unary: 15,
} as const;

export type InfixOperator =
  | { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly precedence: number }
  | { readonly kind: 'assignment'; readonly operator: CompoundOperator | null; readonly precedence: number }
  | { readonly kind: 'is' | 'as' | 'switch' | 'with' | 'range' | 'conditional'; readonly precedence: number };

const BINARY_LEVELS: readonly (readonly [number, ...BinaryOperator[]])[] = [
  [PRECEDENCE.coalescing, '??'],
  [PRECEDENCE.or, '||'],
  [PRECEDENCE.and, '&&'],
  [PRECEDENCE.bitOr, '|'],
  [PRECEDENCE.xor, '^'],
  [PRECEDENCE.bitAnd, '&'],
  [PRECEDENCE.equality, '==', '!='],
  [PRECEDENCE.relational, '<', '<=', '>', '>='],
  [PRECEDENCE.shift, '<<', '>>', '>>>'],
  [PRECEDENCE.additive, '+', '-'],
  [PRECEDENCE.multiplicative, '*', '/', '%'],
];

const COMPOUND_OPERATORS = [null, '+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>', '>>>', '??'] as const;

const INFIX_OPERATORS = new Map<string, InfixOperator>([
  ['is', { kind: 'is', precedence: PRECEDENCE.relational }],
  ['as', { kind: 'as', precedence: PRECEDENCE.relational }],
  ['switch', { kind: 'switch', precedence: PRECEDENCE.switch }],
  ['with', { kind: 'with', precedence: PRECEDENCE.switch }],
  ['..', { kind: 'range', precedence: PRECEDENCE.range }],
  ['?', { kind: 'conditional', precedence: PRECEDENCE.conditional }],
]);
for (const [precedence, ...operators] of BINARY_LEVELS) {
  for (const operator of operators) INFIX_OPERATORS.set(operator, { kind: 'binary', operator, precedence });
}
for (const operator of COMPOUND_OPERATORS) {
  INFIX_OPERATORS.set(`${operator ?? ''}=`, {
    kind: 'assignment',
    operator,
    precedence: PRECEDENCE.assignment,
  });
}

/** How many tokens make up the operator at `index`: `>>`, `>>>=` and their kin are several that touch. */
function operatorWidth(p: Cursor, index: number): number {
  let last = index;
  while (last - index < 2 && p.kindAt(last) === '>') {
    const next = p.tokenAt(last + 1);
    if (next.start !== p.tokenAt(last).end || (next.kind !== '>' && next.kind !== '>=')) break;
    last++;
  }
  return last - index + 1;
}

function operatorText(p: Cursor, index: number): string {
  const token = p.tokenAt(index);
  if (token.kind !== '>') return token.kind;
  return p.text.slice(token.start, p.tokenAt(index + operatorWidth(p, index) - 1).end);
}

export function infixOperatorAt(p: Cursor, index = p.index): InfixOperator | undefined {
  const token = p.tokenAt(index);
  if (token.word === 'with' && p.kindAt(index + 1) === '{') return INFIX_OPERATORS.get('with');
  // A switch statement on the next line means that a semicolon is missing.
  if (token.kind === 'switch' && p.kindAt(index + 1) !== '{') return undefined;
  return INFIX_OPERATORS.get(operatorText(p, index));
}

export function takeOperator(p: Cursor): string {
  const text = operatorText(p, p.index);
  p.skipTo(p.index + operatorWidth(p, p.index));
  return text;
}
