import { array, boolean, enum as oneOf, gte, int, lte, object, optional, partial, string } from 'zod/mini';
import { MOST_PROCESSORS } from '@/labs/core/program';
import type { Job } from '@/labs/hosts/protocol';
import { pack, unpack, type Attempt } from './packing';

/** One step of one run. */
export interface Moment {
  readonly schedule: string;
  readonly step: number;
}

export interface SharedProgram {
  readonly job: Job;
  readonly moment: Moment | null;
  /** Files that the link changes and that the program no longer has. */
  readonly strays: readonly string[];
}

const CONTENTS = object({
  language: oneOf(['csharp', 'typescript']),
  /** The first file, which is always the author's own. */
  code: string(),
  /** The other files, where the author changed them. */
  edits: array(object({ name: string(), text: string() })),
  settings: partial(
    object({
      processors: int().check(gte(1), lte(MOST_PROCESSORS)),
      uiThread: boolean(),
      longStalls: boolean(),
    }),
  ),
  moment: optional(object({ schedule: string(), step: int().check(gte(0)) })),
});

/** `original` is the program as the site ships it, which the recipient has too. */
export function packProgram(
  { language, files, settings }: Job,
  original: Job,
  moment: Moment | null,
): Attempt<string> {
  const edits = files
    .filter(({ text }, index) => index > 0 && text !== original.files[index].text)
    .map(({ name, text }) => ({ name, text }));
  return pack({ language, code: files[0].text, edits, settings, moment: moment ?? undefined });
}

/** The names of the files, their roles and the rules always come from `original`, never from the link. */
export function unpackProgram(packed: string, original: Job): Attempt<SharedProgram> {
  const unpacked = unpack(packed, CONTENTS);
  if (!unpacked.ok) return unpacked;
  const { language, code, edits, settings, moment = null } = unpacked.value;
  if (language !== original.language) {
    return { ok: false, reason: 'This link is damaged: its code is in another language than this page’s.' };
  }
  const files = original.files.map((file, index) => ({
    ...file,
    text: index === 0 ? code : (edits.find(({ name }) => name === file.name)?.text ?? file.text),
  }));
  const strays = edits.map(({ name }) => name).filter((name) => !files.some((file) => file.name === name));
  return { ok: true, value: { job: { ...original, files, settings }, moment, strays } };
}
