import { describeLimit, LIMITS } from './limits';

export type DecodedSource =
  | { readonly ok: true; readonly text: string; readonly notice: string | null }
  | { readonly ok: false; readonly reason: string };

/** No encoding that we read takes more bytes for a character. A larger file need not be opened at all. */
export const MOST_SOURCE_BYTES = LIMITS.sourceSize.most * 4;

export const TOO_LARGE = `The file is larger than ${describeLimit('sourceSize')}.`;

/** Bytes 0x80 to 0x9F. Node 20's decoder reads Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeWindows1252(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Source code starts with an ASCII character, whose zero byte gives UTF-16 away even with no mark. */
function detectUnicode([first, second, third]: Uint8Array): string | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return null;
}

function accept(decoded: string, notice: string | null): DecodedSource {
  if (decoded.includes('\0')) {
    return { ok: false, reason: 'The file is binary, or in UTF-32. Save it as UTF-8 and try again.' };
  }
  // DOS editors end a file with Ctrl-Z, and joining files can double a byte-order mark.
  const trimmed = decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded;
  const text = trimmed.replace(/^\uFEFF+/, '').replace(/\r\r?\n|\r/g, '\n');
  return { ok: true, text, notice };
}

/** Reads a text file as people really save one. */
export function decodeText(bytes: Uint8Array): DecodedSource {
  const detected = detectUnicode(bytes);
  const text = decodeStrictly(bytes, detected ?? 'utf-8');
  if (text !== null) return accept(text, null);
  if (detected) {
    return { ok: false, reason: `The file starts as ${detected.toUpperCase()} but is damaged or cut short.` };
  }
  const legacy = decodeWindows1252(bytes);
  const line = legacy.slice(0, legacy.search(/[\x80-\uffff]/)).split('\n').length;
  return accept(
    legacy,
    `The file is not UTF-8, so it was read as Windows-1252. If line ${line} looks wrong, save it as UTF-8.`,
  );
}

/** Reads a source file. The page and the command line both come through here. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  if (bytes.length > MOST_SOURCE_BYTES) return { ok: false, reason: TOO_LARGE };
  const decoded = decodeText(bytes);
  return decoded.ok && decoded.text.length > LIMITS.sourceSize.most
    ? { ok: false, reason: TOO_LARGE }
    : decoded;
}
