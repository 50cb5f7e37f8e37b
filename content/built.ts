import { readFileSync } from 'node:fs';
import type { SiteContent } from './model';

/** Where the build leaves the checked content for the pages to read, from the root of the repository. */
export const BUILT_CONTENT = '.cache/site/content.json';

export function readSiteContent(): SiteContent {
  return JSON.parse(readFileSync(BUILT_CONTENT, 'utf8')) as SiteContent;
}
