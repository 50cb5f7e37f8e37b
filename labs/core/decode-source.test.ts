import { expect, test } from 'vitest';
import { decodeSource, MOST_SOURCE_BYTES } from './decode-source';

const text = '// menu\nConsole.WriteLine("café – 5 €");\n';
const utf16 = (source) => Buffer.from(source, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 with a mark', utf16(`\uFEFF${text}`)],
  ['UTF-16 without one', utf16(text)],
  ['big-endian UTF-16', utf16(`\uFEFF${text}`).swap16()],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
  ['a closing Ctrl-Z', Buffer.from(`${text}\x1a`)],
])('%s reads as the clean file does', (_, bytes) => {
  expect(decodeSource(bytes)).toEqual({ ok: true, text, notice: null });
});

test('Windows-1252 is read, and the guess is announced with its line', () => {
  const bytes = Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1');
  expect(decodeSource(bytes)).toEqual({ ok: true, text, notice: expect.stringMatching(/1252.*line 2/) });
});

test.each([
  [/binary/, Buffer.from([0x50, 0x4b, 3, 4, 0, 0])],
  [/UTF-16LE but is damaged/, utf16(`\uFEFF${text}`).subarray(0, 7)],
  [/larger than the limit/, Buffer.alloc(MOST_SOURCE_BYTES + 1, 32)],
])('a refusal says %s', (reason, bytes) => {
  expect(decodeSource(bytes)).toEqual({ ok: false, reason: expect.stringMatching(reason) });
});
