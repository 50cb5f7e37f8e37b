import { checkNesting, type Problems } from '../problems';
import { Directives, type WarningPragma } from './directives';
import { scanNumber } from './numbers';
import { isLineBreak, Scanner } from './scanner';
import { scanCharacter, scanString } from './strings';
import { keywordNamed, pairBrackets, PUNCTUATORS, type Punctuator, type Token } from './tokens';

const IDENTIFIER =
  /@?(?:[\p{L}\p{Nl}_]|\\u[\da-fA-F]{4})(?:[\p{L}\p{Nl}\p{Nd}\p{Pc}\p{Mn}\p{Mc}\p{Cf}]|\\u[\da-fA-F]{4})*/uy;
const PLAIN_IDENTIFIER = /[a-zA-Z_]\w*(?![\w\\\u0080-\uffff])/y;
const RARE_WHITE_SPACE = /[\v\f\ufeff\p{Zs}]/uy;
const CODE_POINT = /./suy;

const PUNCTUATORS_BY_FIRST = new Map<string, Punctuator[]>();
for (const punctuator of PUNCTUATORS) {
  PUNCTUATORS_BY_FIRST.set(punctuator[0], [...(PUNCTUATORS_BY_FIRST.get(punctuator[0]) ?? []), punctuator]);
}

export interface Lexed {
  /** The last is always `end`. */
  readonly tokens: readonly Token[];
  readonly pragmas: readonly WarningPragma[];
  readonly symbols: ReadonlySet<string>;
}

export function tokenize(text: string, problems: Problems): Lexed {
  return new Lexer(new Scanner(text, problems)).run();
}

function isDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}

class Lexer {
  private readonly directives: Directives;
  private holeDepth = 0;

  constructor(private readonly scanner: Scanner) {
    this.directives = new Directives(scanner);
  }

  run(): Lexed {
    const { scanner } = this;
    while (this.skipTrivia()) this.scanToken();
    scanner.offset = scanner.text.length;
    this.directives.finish();
    scanner.emit('end', scanner.offset);
    pairBrackets(scanner.tokens);
    return { tokens: scanner.tokens, pragmas: this.directives.pragmas, symbols: this.directives.symbols };
  }

  /** Returns whether a token follows. */
  private skipTrivia(): boolean {
    const { scanner } = this;
    while (!scanner.atEnd) {
      const character = scanner.peek();
      if (character === ' ' || character === '\t') scanner.offset++;
      else if (isLineBreak(character)) {
        scanner.offset++;
        scanner.atLineStart = true;
      } else if (character === '/' && scanner.peek(1) === '/') scanner.takeRestOfLine();
      else if (character === '/' && scanner.peek(1) === '*') this.skipBlockComment();
      else if (character === '#') this.skipDirective();
      else if ((character > ' ' && character <= '~') || !scanner.take(RARE_WHITE_SPACE)) return true;
    }
    return false;
  }

  private skipBlockComment(): void {
    const { scanner } = this;
    const start = scanner.offset;
    const close = scanner.text.indexOf('*/', start + 2);
    scanner.offset = close < 0 ? scanner.text.length : close + 2;
    if (close < 0) scanner.error('CS1035', "End-of-file found, '*/' expected", start);
  }

  private skipDirective(): void {
    const { scanner } = this;
    if (scanner.atLineStart) return this.directives.scan();
    const start = scanner.offset;
    scanner.takeRestOfLine();
    scanner.error(
      'CS1040',
      'Preprocessor directives must appear as the first non-whitespace character on a line',
      start,
    );
  }

  private scanToken(): void {
    const { scanner } = this;
    const start = scanner.offset;
    const character = scanner.peek();
    if (isDigit(character) || (character === '.' && isDigit(scanner.peek(1)))) return scanNumber(scanner);
    const punctuator = PUNCTUATORS_BY_FIRST.get(character)?.find((text) =>
      scanner.text.startsWith(text, start),
    );
    if (punctuator) {
      scanner.offset += punctuator.length;
      scanner.emit(punctuator, start);
      return;
    }
    if (character === "'") return scanCharacter(scanner);
    if (this.scanWord() || scanString(scanner, () => this.scanHole())) return;
    scanner.error('CS1056', `Unexpected character '${scanner.take(CODE_POINT)}'`, start);
  }

  private scanWord(): boolean {
    const { scanner } = this;
    const start = scanner.offset;
    const plain = scanner.take(PLAIN_IDENTIFIER);
    const written = plain || scanner.take(IDENTIFIER);
    if (!written) return false;
    const keyword = keywordNamed(written);
    const name = plain || decodeIdentifier(written);
    if (keyword) scanner.emit(keyword, start);
    else scanner.emit('identifier', start, name, name === written ? name : '');
    return true;
  }

  private scanHole(): void {
    const { scanner } = this;
    checkNesting(++this.holeDepth, { start: scanner.offset, end: scanner.offset });
    let brackets = 0;
    let braces = 0;
    while (this.skipTrivia()) {
      const character = scanner.peek();
      if (character === '}' ? braces === 0 : character === ':' && brackets + braces === 0) break;
      if (character === '"' && this.endsUnclosedHole()) break;
      if (character === '{') braces++;
      else if (character === '}') braces--;
      else if (character === '(' || character === '[') brackets++;
      else if ((character === ')' || character === ']') && brackets > 0) brackets--;
      this.scanToken();
    }
    this.holeDepth--;
  }

  /** A quote straight after an operand cannot open a string, so it closes the one whose `}` is missing. */
  private endsUnclosedHole(): boolean {
    const { tokens, offset } = this.scanner;
    const previous = tokens[tokens.length - 1];
    return (
      previous.end === offset &&
      (previous.kind === '.' ||
        (previous.kind === 'identifier' && !/^(?:not|or|and|await)$/.test(previous.word)))
    );
  }
}

/** Neither the `@` nor invisible formatting characters are part of a name. */
function decodeIdentifier(written: string): string {
  return written
    .replace(/\\u(.{4})/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)))
    .replace(/^@|\p{Cf}/gu, '');
}
