import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { object, string } from 'zod/mini';
import { EMPTY_FINGERPRINT, mixText } from '@/labs/checker/fingerprint';
import { programJob } from '@/labs/hosts/jobs';
import { pack, unpack } from './packing';
import { packProgram, unpackProgram } from './shared-program';

const TEXT = object({ text: string() });

/** With a true checksum, whatever the bytes are. */
function seal(bytes) {
  const data = bytes.toString('base64url');
  return `v1.${mixText(EMPTY_FINGERPRINT, data).toString(36)}.${data}`;
}

test('any text comes back as it went in, and never from a link that was cut or changed', () => {
  const property = fc.property(
    fc.string({ unit: 'binary', maxLength: 900, size: 'max' }),
    fc.nat(),
    (start, at) => {
      const text = `${start}\ud800\0\r\n`;
      const packed = pack({ text }).value;
      expect(packed).toMatch(/^v1\.[\w.-]+$/);
      expect(unpack(packed, TEXT)).toEqual({ ok: true, value: { text } });
      const index = at % packed.length;
      const changed = packed.slice(0, index) + (packed[index] === 'x' ? 'y' : 'x') + packed.slice(index + 1);
      for (const damaged of [packed.slice(0, index), changed])
        expect(unpack(damaged, TEXT).reason).toContain('damaged or cut short');
    },
  );
  fc.assert(property, { seed: 1 });
});

test('a small link that unpacks to a great deal is neither made nor opened', () => {
  const bomb = seal(deflateRawSync(JSON.stringify({ text: ' '.repeat(5_000_000) })));
  expect(bomb.length).toBeLessThan(60_000);
  expect(unpack(bomb, TEXT).reason).toContain('at most 1,000,000 bytes');
  expect(pack({ text: ' '.repeat(1_000_000) }).reason).toContain('too large');
  expect(unpack(pack({ text: ' '.repeat(999_000) }).value, TEXT).value.text).toHaveLength(999_000);
});

test.each([
  Buffer.from('not deflate'),
  deflateRawSync('not JSON'),
  deflateRawSync('{"text":1}'),
  Buffer.alloc(0),
])('contents of the wrong shape are damage (%#)', (bytes) =>
  expect(unpack(seal(bytes), TEXT).reason).toContain('damaged'),
);

test('a link brings text and settings, but never rules, roles or new files', () => {
  const original = programJob('csharp', 'Program.cs', 'theirs');
  const link = (more) => pack({ language: 'csharp', code: 'mine', edits: [], settings: {}, ...more }).value;
  const { job, strays } = unpackProgram(
    link({ rules: [{ id: 'x' }], edits: [{ name: 'Extra.cs', text: '' }] }),
    original,
  ).value;
  expect([job, strays]).toEqual([programJob('csharp', 'Program.cs', 'mine'), ['Extra.cs']]);
  expect(unpackProgram(link({ settings: { processors: 1e9 } }), original).ok).toBe(false);
  const script = programJob('typescript', 'main.ts', '');
  expect(unpackProgram(packProgram(script, script, null).value, original).reason).toContain(
    'another language',
  );
});
