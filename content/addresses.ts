import type { LanguageId } from '../labs/core/source';

/** Paths from the site's root, without the base path. */

export const LAB_ANCHOR = 'lab';
export const RULE_ANCHOR = 'rule';
export const NOTES_ANCHOR = 'teaching-notes';

export const PLAYGROUND_PATH = '/playground/';
export const WORKSHOP_PATH = '/workshop/';
export const PROGRESS_ANCHOR = 'progress';

export const RELEASE_PATH = '/release.json';
export const SERVICE_WORKER_PATH = '/service-worker.js';

/** Each release keeps its data in a folder of its own. Names with DATA in them are paths inside that folder. */
export function dataFolder(release: string): string {
  return `/data/${release}`;
}

export const REFERENCE_DATA_PATH = '/reference.json';
export const SEARCH_DATA_PATH = '/search.json';

export const LESSONS_FOLDER = '/learn/';

export function lessonPath(slug: string): string {
  return `${LESSONS_FOLDER}${slug}/`;
}

export function playgroundPath(programId: string): string {
  return `${PLAYGROUND_PATH}?open=${encodeURIComponent(programId)}`;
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
