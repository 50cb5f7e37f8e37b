import { deflateSync, Inflate, strToU8 } from 'fflate';
import type { ZodMiniType } from 'zod/mini';
import { EMPTY_FINGERPRINT, mixText } from '@/labs/checker/fingerprint';
import { plural } from '@/labs/core/plural';

const VERSION = 'v1';

/** Every current browser opens an address of this length. */
const MOST_PACKED_CHARACTERS = 60_000;
const MOST_UNPACKED_BYTES = 1_000_000;
/** Deflate expands a thousandfold at most, so a piece of this size can overshoot the bound only so far. */
const PIECE_BYTES = 512;

/** A refusal's reason is for the reader. */
export type Attempt<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly reason: string };

const DAMAGED = 'This link is damaged or cut short. Ask for it again, and copy the whole of it.';
const TOO_LARGE = `A link holds at most ${plural(MOST_PACKED_CHARACTERS, 'character')}, which unpack to at most ${plural(MOST_UNPACKED_BYTES, 'byte')}.`;

function checksumOf(data: string): string {
  return mixText(EMPTY_FINGERPRINT, data).toString(36);
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (unit) => unit.charCodeAt(0));
}

/** Null as soon as the text passes the bound. */
function inflateText(bytes: Uint8Array): string | null {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflater = new Inflate((piece, last) => {
    size += piece.length;
    text += decoder.decode(piece, { stream: !last });
  });
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const end = start + PIECE_BYTES;
    inflater.push(bytes.subarray(start, end), end >= bytes.length);
    if (size > MOST_UNPACKED_BYTES) return null;
  }
  return text;
}

/** `v1.<checksum>.<data>`, where the data is JSON, deflated and in base64url. */
export function pack(value: object): Attempt<string> {
  const bytes = strToU8(JSON.stringify(value));
  const data = toBase64Url(deflateSync(bytes, { level: 9 }));
  const packed = `${VERSION}.${checksumOf(data)}.${data}`;
  return bytes.length > MOST_UNPACKED_BYTES || packed.length > MOST_PACKED_CHARACTERS
    ? { ok: false, reason: `This is too large for a link. ${TOO_LARGE}` }
    : { ok: true, value: packed };
}

export function unpack<T>(packed: string, schema: ZodMiniType<T>): Attempt<T> {
  const refuse = (reason: string): Attempt<T> => ({ ok: false, reason });
  const tooLarge = refuse(`This link is too large to open. ${TOO_LARGE}`);
  if (packed.length > MOST_PACKED_CHARACTERS) return tooLarge;
  const [, version, checksum, data] = /^(v\d{1,4})\.([^.]*)\.?(.*)$/.exec(packed) ?? [];
  if (!version) return refuse(DAMAGED);
  if (version !== VERSION) {
    return refuse(
      `This link is in format ${version}, and this release reads ${VERSION}. Reload to look for a newer one.`,
    );
  }
  if (checksum !== checksumOf(data)) return refuse(DAMAGED);
  try {
    const text = inflateText(fromBase64Url(data));
    return text === null ? tooLarge : { ok: true, value: schema.parse(JSON.parse(text)) };
  } catch {
    return refuse(DAMAGED);
  }
}
