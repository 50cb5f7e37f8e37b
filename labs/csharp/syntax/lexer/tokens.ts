import type { LiteralValue, Span } from '../tree';

export const PREDEFINED_TYPES = [
  'bool',
  'byte',
  'sbyte',
  'short',
  'ushort',
  'int',
  'uint',
  'long',
  'ulong',
  'float',
  'double',
  'decimal',
  'char',
  'string',
  'object',
  'void',
] as const;

export const KEYWORDS = [
  ...PREDEFINED_TYPES,
  'abstract',
  'as',
  'base',
  'break',
  'case',
  'catch',
  'checked',
  'class',
  'const',
  'continue',
  'default',
  'delegate',
  'do',
  'else',
  'enum',
  'event',
  'explicit',
  'extern',
  'false',
  'finally',
  'fixed',
  'for',
  'foreach',
  'goto',
  'if',
  'implicit',
  'in',
  'interface',
  'internal',
  'is',
  'lock',
  'namespace',
  'new',
  'null',
  'operator',
  'out',
  'override',
  'params',
  'private',
  'protected',
  'public',
  'readonly',
  'ref',
  'return',
  'sealed',
  'sizeof',
  'stackalloc',
  'static',
  'struct',
  'switch',
  'this',
  'throw',
  'true',
  'try',
  'typeof',
  'unchecked',
  'unsafe',
  'using',
  'virtual',
  'volatile',
  'while',
] as const;

/** Longest first. There is no `>>`, since it may close two type argument lists; the parser joins the halves. */
export const PUNCTUATORS = [
  '<<=',
  '??=',
  '=>',
  '==',
  '!=',
  '<=',
  '>=',
  '&&',
  '||',
  '++',
  '--',
  '+=',
  '-=',
  '*=',
  '/=',
  '%=',
  '&=',
  '|=',
  '^=',
  '<<',
  '??',
  '::',
  '..',
  '->',
  '{',
  '}',
  '(',
  ')',
  '[',
  ']',
  '.',
  ',',
  ':',
  ';',
  '+',
  '-',
  '*',
  '/',
  '%',
  '&',
  '|',
  '^',
  '!',
  '~',
  '=',
  '<',
  '>',
  '?',
] as const;

export type Keyword = (typeof KEYWORDS)[number];
export type Punctuator = (typeof PUNCTUATORS)[number];

/** An interpolated string is `stringStart`, then texts and holes, then `stringEnd`. */
type InterpolationPart = 'stringStart' | 'stringText' | 'holeStart' | 'holeFormat' | 'holeEnd' | 'stringEnd';

export type TokenKind = Keyword | Punctuator | InterpolationPart | 'identifier' | 'literal' | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** An identifier's name, or the decoded text of a part of an interpolated string. */
  text: string;
  /** An identifier that may be a contextual keyword; empty for `@name` and for other tokens. */
  readonly word: string;
  readonly literal: LiteralValue | null;
  readonly startsLine: boolean;
  /** For an opening bracket, the index of the token that closes it; otherwise -1. */
  partner: number;
  /** The index of the innermost bracket open at this token, or -1. */
  group: number;
}

const KEYWORD_BY_TEXT = new Map<string, Keyword>(KEYWORDS.map((keyword) => [keyword, keyword]));
const PREDEFINED_TYPE_KINDS = new Set<TokenKind>(PREDEFINED_TYPES);

export function keywordNamed(text: string): Keyword | undefined {
  return KEYWORD_BY_TEXT.get(text);
}

export function isPredefinedType(kind: TokenKind): kind is (typeof PREDEFINED_TYPES)[number] {
  return PREDEFINED_TYPE_KINDS.has(kind);
}

const OPENER_OF = new Map<TokenKind, TokenKind>([
  [')', '('],
  [']', '['],
  ['}', '{'],
  ['holeEnd', 'holeStart'],
  ['stringEnd', 'stringStart'],
]);
const OPENERS = new Set(OPENER_OF.values());

/** Lets the parser look past a bracketed run in one step, which keeps its lookahead linear. */
export function pairBrackets(tokens: readonly Token[]): void {
  let group = -1;
  tokens.forEach((token, index) => {
    const opener = OPENER_OF.get(token.kind);
    if (opener !== undefined) {
      // A brace ends any parentheses that half-typed code left open inside it.
      if (opener !== '(' && opener !== '[') {
        while (group >= 0 && (tokens[group].kind === '(' || tokens[group].kind === '['))
          group = tokens[group].group;
      }
      if (group >= 0 && tokens[group].kind === opener) {
        tokens[group].partner = index;
        group = tokens[group].group;
      }
    }
    token.group = group;
    if (OPENERS.has(token.kind)) group = index;
  });
}
