import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { closest, distance } from 'fastest-levenshtein';
import type { Lab } from '../../checker/lab';
import { decodeSource, MOST_SOURCE_BYTES, TOO_LARGE } from '../../core/decode-source';
import type { LanguageId } from '../../core/source';
import { listLabSlugs, loadLab } from '../../exercises/catalog';
import { languageOfFile, SOURCE_EXTENSIONS } from '../jobs';
import { Refusal } from './refusal';

const READ_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission was denied',
};

export interface InputFile {
  readonly name: string;
  readonly language: LanguageId;
  readonly text: string;
}

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    // One byte past the limit is enough to refuse it, however large the file is.
    return await buffer(createReadStream(path, { end: MOST_SOURCE_BYTES }));
  } catch (fault) {
    const { code = '', message } = fault as NodeJS.ErrnoException;
    throw new Refusal(`Cannot read ${path}: ${READ_FAULTS[code] ?? message}.`);
  }
}

export async function readInput(path: string): Promise<InputFile> {
  const bytes = await readBytes(path);
  const language = languageOfFile(path);
  if (!language) {
    const extensions = Object.keys(SOURCE_EXTENSIONS).join(', ');
    throw new Refusal(`Cannot tell the language of ${path}. Its name must end in one of ${extensions}.`);
  }
  const decoded = decodeSource(bytes);
  if (!decoded.ok)
    throw new Refusal(`${path}: ${decoded.reason}`, decoded.reason === TOO_LARGE ? 'limit' : 'usage');
  if (decoded.notice) console.error(`${path}: ${decoded.notice}`);
  return { name: basename(path), language, text: decoded.text };
}

export function findLab(slug: string, root: string): Lab {
  const slugs = listLabSlugs(root);
  if (slugs.includes(slug)) return loadLab(slug, root);
  const nearest = closest(slug, slugs);
  const guess = distance(slug, nearest) <= nearest.length / 2 ? ` Did you mean "${nearest}"?` : '';
  throw new Refusal(`There is no lab "${slug}".${guess} The list command shows them all.`);
}
