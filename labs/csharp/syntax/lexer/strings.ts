import { isLineBreak, type Scanner } from './scanner';
import type { Token } from './tokens';

const SIMPLE_ESCAPES = new Map(
  Object.entries({
    "'": "'",
    '"': '"',
    '\\': '\\',
    0: '\0',
    a: '\x07',
    b: '\b',
    e: '\x1b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
  }),
);
const NUMERIC_ESCAPE = /x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y;
const STRING_PREFIX = /@?\$*@?(?=")/y;
const BLANK_TO_LINE_END = /[\t\v\f\p{Zs}]*(?:\r\n|[\n\r\u0085\u2028\u2029])/uy;
const LINE_BREAKS = /(\r\n|[\n\r\u0085\u2028\u2029])/;
const UTF8_SUFFIX = /[uU]8/y;

/** Scans the tokens of one hole, up to its format or closing brace. */
export type HoleScanner = () => void;

/** A stretch of text between holes. */
type Piece = Pick<Token, 'start' | 'text'>;

interface Delimiters {
  readonly style: 'regular' | 'verbatim' | 'raw' | 'rawLines';
  readonly quotes: number;
  /** How many braces open a hole; 0 when the string is not interpolated. */
  readonly braces: number;
}

function scanEscape(scanner: Scanner): string {
  const start = scanner.offset++;
  const numeric = scanner.take(NUMERIC_ESCAPE);
  if (numeric) return String.fromCodePoint(parseInt(numeric.slice(1), 16));
  const escaped = SIMPLE_ESCAPES.get(scanner.peek());
  if (!scanner.atEnd) scanner.offset++;
  if (escaped === undefined) scanner.error('CS1009', 'Unrecognized escape sequence', start);
  return escaped ?? '?';
}

export function scanCharacter(scanner: Scanner): void {
  const start = scanner.offset++;
  let text = '';
  while (!scanner.atEnd && scanner.peek() !== "'" && !isLineBreak(scanner.peek())) {
    text += scanner.peek() === '\\' ? scanEscape(scanner) : scanner.text[scanner.offset++];
  }
  if (scanner.peek() === "'") scanner.offset++;
  else scanner.error('CS1010', 'Newline in constant', start);
  if (text === '') scanner.error('CS1011', 'Empty character literal', start);
  if (text.length > 1) scanner.error('CS1012', 'Too many characters in character literal', start);
  scanner.emitLiteral(start, { type: 'char', value: text.charCodeAt(0) || 0 });
}

/** Scans a string of any style, if one starts here. */
export function scanString(scanner: Scanner, scanHole: HoleScanner): boolean {
  const start = scanner.offset;
  const prefix = scanner.take(STRING_PREFIX);
  if (scanner.peek() !== '"') return false;
  const delimiters = scanOpening(scanner, prefix, start);
  if (delimiters.braces > 0) {
    scanInterpolated(scanner, delimiters, start, scanHole);
    return true;
  }
  const piece = { start: scanner.offset, text: scanText(scanner, delimiters) };
  scanClosing(scanner, delimiters, start, [piece]);
  scanner.emitLiteral(start, { type: scanner.take(UTF8_SUFFIX) ? 'utf8' : 'string', value: piece.text });
  return true;
}

function scanOpening(scanner: Scanner, prefix: string, start: number): Delimiters {
  const braces = prefix.replaceAll('@', '').length;
  const isVerbatim = prefix.includes('@');
  const quotes = isVerbatim ? 1 : scanner.runLength('"');
  if (quotes >= 3) {
    scanner.offset += quotes;
    return { style: scanner.take(BLANK_TO_LINE_END) ? 'rawLines' : 'raw', quotes, braces };
  }
  scanner.offset++;
  if (braces > 1) scanner.error('CS9009', 'String must start with three quote characters', start);
  return { style: isVerbatim ? 'verbatim' : 'regular', quotes: 1, braces: Math.min(braces, 1) };
}

function scanInterpolated(
  scanner: Scanner,
  delimiters: Delimiters,
  start: number,
  scanHole: HoleScanner,
): void {
  scanner.emit('stringStart', start);
  const pieces: Token[] = [];
  for (;;) {
    const textStart = scanner.offset;
    pieces.push(scanner.emit('stringText', textStart, scanText(scanner, delimiters)));
    if (scanner.peek() !== '{') break;
    const holeStart = scanner.offset;
    scanner.offset += delimiters.braces;
    scanner.emit('holeStart', holeStart);
    scanHole();
    if (scanner.peek() === ':') {
      const formatStart = scanner.offset++;
      scanner.emit('holeFormat', formatStart, scanFormat(scanner, delimiters));
    }
    const holeEnd = scanner.offset;
    if (scanner.runLength('}') >= delimiters.braces) scanner.offset += delimiters.braces;
    else
      scanner.error(
        'CS8076',
        "Missing close delimiter '}' for interpolated expression started with '{'.",
        holeStart,
      );
    scanner.emit('holeEnd', holeEnd);
  }
  const closingStart = scanner.offset;
  scanClosing(scanner, delimiters, start, pieces);
  scanner.emit('stringEnd', closingStart);
}

function scanFormat(scanner: Scanner, { style }: Delimiters): string {
  const start = scanner.offset;
  let format = '';
  while (!scanner.atEnd && scanner.peek() !== '}' && scanner.peek() !== '"') {
    format +=
      scanner.peek() === '\\' && style === 'regular' ? scanEscape(scanner) : scanner.text[scanner.offset++];
  }
  if (format === '') scanner.error('CS8089', 'Empty format specifier.', start);
  else if (format !== format.trimEnd())
    scanner.error('CS8088', 'A format specifier may not contain trailing whitespace.', start);
  return format;
}

/** Reads up to a hole, the closing quotes, or the place where they are missing. */
function scanText(scanner: Scanner, delimiters: Delimiters): string {
  const { style, quotes, braces } = delimiters;
  const isRaw = quotes > 1;
  let text = '';
  while (!scanner.atEnd) {
    const character = scanner.peek();
    if (isLineBreak(character) && (style === 'regular' || style === 'raw')) break;
    const isBrace = braces > 0 && (character === '{' || character === '}');
    if (character === '\\' && style === 'regular') {
      text += scanEscape(scanner);
    } else if (character !== '"' && !isBrace) {
      text += character;
      scanner.offset++;
    } else if (isRaw) {
      const run = scanner.runLength(character);
      if (!isBrace && run >= quotes) break;
      const opensHole = character === '{' && run >= braces;
      const kept = opensHole ? run - braces : run;
      text += character.repeat(kept);
      scanner.offset += kept;
      if (isBrace && kept >= braces) {
        const message = `The raw string does not start with enough '$' characters to allow this many '${character}'.`;
        scanner.error(opensHole ? 'CS9006' : 'CS9007', message, scanner.offset - kept);
      }
      if (opensHole) break;
    } else if (scanner.peek(1) === character && (isBrace || style === 'verbatim')) {
      text += character;
      scanner.offset += 2;
    } else if (character === '}') {
      scanner.error(
        'CS8086',
        "A '}' character must be escaped (by doubling) in an interpolated string.",
        scanner.offset++,
      );
    } else break;
  }
  return text;
}

function scanClosing(
  scanner: Scanner,
  { style, quotes, braces }: Delimiters,
  start: number,
  pieces: Piece[],
): void {
  if (scanner.peek() !== '"') {
    if (quotes > 1) scanner.error('CS8997', 'Unterminated raw string literal.', scanner.offset);
    else if (style === 'regular' && braces === 0) scanner.error('CS1010', 'Newline in constant', start);
    else scanner.error('CS1039', 'Unterminated string literal', braces === 0 ? start : scanner.offset - 1);
    return;
  }
  const run = quotes > 1 ? scanner.runLength('"') : 1;
  scanner.offset += run;
  if (run > quotes)
    scanner.error(
      'CS8998',
      'The raw string literal does not start with enough quotes.',
      scanner.offset - run,
    );
  if (style === 'rawLines') removeIndentation(scanner, pieces);
}

/** The white space before the closing quotes is taken off every line, and the last line break goes with it. */
function removeIndentation(scanner: Scanner, pieces: Piece[]): void {
  // Even entries are lines, and odd ones the breaks between them.
  const split = pieces.map((piece) => piece.text.split(LINE_BREAKS));
  const last = split[split.length - 1];
  const indentation = last[last.length - 1];
  if (indentation.trim() !== '' || (last.length === 1 && pieces.length > 1)) {
    scanner.error('CS9000', 'Raw string literal delimiter must be on its own line.', scanner.offset - 1);
    return;
  }
  if (last.length === 1)
    scanner.error(
      'CS9002',
      'Multi-line raw string literals must contain at least one line of content.',
      scanner.offset - 1,
    );
  last.splice(-2);
  split.forEach((lines, piece) => {
    let { start } = pieces[piece];
    const trimmed = lines.map((line, index) => {
      const span = { start, end: (start += line.length) };
      if (index % 2 === 1 || (index === 0 && piece > 0)) return line;
      const endsInHole = lines !== last && index === lines.length - 1;
      if (!line.startsWith(indentation) && (endsInHole || line.trim() !== '')) {
        const message =
          'Line does not start with the same whitespace as the closing line of the raw string literal.';
        scanner.problems.error('CS8999', message, span);
      }
      return line.slice(indentation.length);
    });
    pieces[piece].text = trimmed.join('');
  });
}
