import type { LanguageId } from '../labs/core/source';

/** Paths from the site's root, without the base path. */

export const LAB_ANCHOR = 'lab';
export const RULE_ANCHOR = 'rule';

export function lessonPath(slug: string): string {
  return `/learn/${slug}/`;
}

export function playgroundPath(programId: string): string {
  return `/playground/?open=${encodeURIComponent(programId)}`;
}

export function labProgramId(slug: string): string {
  return `${slug}.lab`;
}

export function programDataPath(programId: string): string {
  return `/programs/${encodeURIComponent(programId)}.json`;
}

export const PROGRAM_FILE: Readonly<Record<LanguageId, string>> = {
  csharp: 'Program.cs',
  typescript: 'main.ts',
};
