import type { Problems } from '../problems';
import type { LiteralValue } from '../tree';
import type { Token, TokenKind } from './tokens';

const REST_OF_LINE = /[^\n\r\u0085\u2028\u2029]*/y;

export function isLineBreak(character: string): boolean {
  return (
    character === '\n' ||
    character === '\r' ||
    character === '\u0085' ||
    character === '\u2028' ||
    character === '\u2029'
  );
}

/** A position in a file's text, and the tokens found before it. */
export class Scanner {
  readonly tokens: Token[] = [];
  offset = 0;
  /** Whether no token has yet been found on the current line. */
  atLineStart = true;

  constructor(
    readonly text: string,
    readonly problems: Problems,
  ) {}

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** Empty at the end of the text. */
  peek(ahead = 0): string {
    return this.text.charAt(this.offset + ahead);
  }

  /** Consumes what a sticky pattern matches here, if it does. */
  take(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  takeRestOfLine(): string {
    return this.take(REST_OF_LINE);
  }

  runLength(character: string): number {
    let length = 0;
    while (this.peek(length) === character) length++;
    return length;
  }

  emit(kind: TokenKind, start: number, text = '', word = '', literal: LiteralValue | null = null): Token {
    const startsLine = this.atLineStart;
    const token = { kind, start, end: this.offset, text, word, literal, startsLine, partner: -1, group: -1 };
    this.tokens.push(token);
    this.atLineStart = false;
    return token;
  }

  emitLiteral(start: number, literal: LiteralValue): void {
    this.emit('literal', start, '', '', literal);
  }

  error(code: string, message: string, start: number): void {
    this.problems.error(code, message, { start, end: this.offset });
  }
}
