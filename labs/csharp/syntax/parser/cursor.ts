import { keywordNamed, type Token, type TokenKind } from '../lexer/tokens';
import { checkNesting, type Problems } from '../problems';
import type { ErrorNode, Identifier, Span } from '../tree';

const MISSING_TOKEN_ERRORS = new Map<TokenKind, string>([
  [';', 'CS1002'],
  [')', 'CS1026'],
  ['}', 'CS1513'],
  ['{', 'CS1514'],
]);

const QUERY_WORDS = new Set([
  'from',
  'join',
  'on',
  'equals',
  'into',
  'let',
  'orderby',
  'ascending',
  'descending',
  'where',
  'select',
  'group',
  'by',
]);

/** The parser's place in the tokens, and the little context that changes how they are read. */
export class Cursor {
  index = 0;
  token: Token;
  /** Where the last token that was consumed ends. */
  end = 0;
  inQuery = false;
  inBlock = false;
  /** Set whenever the name `field` is read as an expression. */
  sawField = false;
  /** For each `?` or `case` that still waits for its colon, the bracket group that it stands in. */
  readonly awaitedColons: number[] = [];
  /** Where the type argument list or tuple type that opens at a token ends, once that is known. */
  readonly scannedLists = new Map<number, number>();
  private depth = 0;
  private lastErrorIndex = -1;

  constructor(
    readonly text: string,
    private readonly tokens: readonly Token[],
    readonly problems: Problems,
  ) {
    this.token = tokens[0];
  }

  get start(): number {
    return this.token.start;
  }

  tokenAt(index: number): Token {
    return this.tokens[Math.min(index, this.tokens.length - 1)];
  }

  kindAt(index: number): TokenKind {
    return this.tokenAt(index).kind;
  }

  peek(ahead = 1): Token {
    return this.tokenAt(this.index + ahead);
  }

  /** The index after the bracket that closes the one at `index`; the end of the file if none does. */
  after(index: number): number {
    const { partner } = this.tokenAt(index);
    return partner < 0 ? this.tokens.length - 1 : partner + 1;
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  atWord(word: string): boolean {
    return this.token.word === word;
  }

  /** Inside a query, its contextual keywords are not names. */
  isName(index = this.index): boolean {
    const token = this.tokenAt(index);
    return token.kind === 'identifier' && !(this.inQuery && QUERY_WORDS.has(token.word));
  }

  next(): Token {
    const { token } = this;
    if (token.kind !== 'end') {
      this.end = token.end;
      this.token = this.tokens[++this.index];
    }
    return token;
  }

  skipTo(index: number): void {
    while (this.index < index && !this.at('end')) this.next();
  }

  /** Skips one token, or a whole bracketed run. */
  skip(): void {
    this.skipTo(Math.max(this.index, this.token.partner) + 1);
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.next();
    return true;
  }

  acceptWord(word: string): boolean {
    return this.atWord(word) && this.accept('identifier');
  }

  expect(kind: TokenKind): void {
    if (this.accept(kind)) return;
    const code = MISSING_TOKEN_ERRORS.get(kind);
    this.missing(code ?? 'CS1003', code ? `${kind} expected` : `Syntax error, '${kind}' expected`);
  }

  identifier(): Identifier {
    const { text, start, end, kind } = this.token;
    if (this.isName()) {
      this.next();
      return { text, start, end };
    }
    this.missing(
      'CS1001',
      keywordNamed(kind) ? `Identifier expected; '${kind}' is a keyword` : 'Identifier expected',
    );
    return { text: '', start: this.end, end: this.end };
  }

  get tokenText(): string {
    return this.text.slice(this.token.start, this.token.end);
  }

  /** Like Roslyn, blames the end of the previous line when what is missing belonged there. */
  missing(code: string, message: string): ErrorNode {
    const gap = { start: this.end, end: this.end };
    this.error(code, message, this.token.startsLine && this.index > 0 ? gap : this.token);
    return { kind: 'error', ...gap };
  }

  /** Reports at most one error at each token, since the rest would follow from the first. */
  error(code: string, message: string, span: Span = this.token): void {
    if (this.index > this.lastErrorIndex) this.problems.error(code, message, span);
    this.lastErrorIndex = this.index;
  }

  refuse(feature: string, span: Span = this.token): void {
    this.problems.refuse(feature, span);
  }

  errorFrom(start: number): ErrorNode {
    return { kind: 'error', start, end: Math.max(start, this.end) };
  }

  /** Every cycle in the grammar passes through here, so the parser's own stack stays small. */
  descend(): void {
    checkNesting(++this.depth, this.token);
  }

  ascend<T>(node: T): T {
    this.depth--;
    return node;
  }

  /**
   * Items with commas between them, and the bracket that closes them. `startsItem` tells a missing comma
   * from a missing bracket.
   */
  list<T>(
    close: TokenKind,
    startsItem: (p: Cursor) => boolean,
    parseItem: (p: Cursor) => T,
    allowsTrailingComma = false,
  ): T[] {
    const items: T[] = [];
    if (!this.at(close) && (startsItem(this) || this.at(','))) {
      for (;;) {
        const before = this.index;
        items.push(parseItem(this));
        if (this.accept(',')) {
          if (allowsTrailingComma && this.at(close)) break;
        } else if (this.index > before && !this.at(close) && startsItem(this)) this.expect(',');
        else break;
      }
    }
    this.close(close);
    return items;
  }

  /** Expects a closing bracket, skipping stray tokens when it does come later. */
  close(kind: TokenKind): void {
    const { group } = this.token;
    const closer = group < 0 ? -1 : this.tokens[group].partner;
    if (
      !this.at(kind) &&
      !this.at(';') &&
      closer >= 0 &&
      this.kindAt(closer) === kind &&
      kind !== '}' &&
      !CLOSERS.has(this.token.kind)
    ) {
      this.expect(',');
      this.skipTo(closer);
    }
    this.expect(kind);
  }
}

const CLOSERS = new Set<TokenKind>([')', ']', '}', 'holeEnd', 'holeFormat']);
