import { readFileSync } from 'node:fs';
import { dataFolder, REFERENCE_DATA_PATH } from './addresses';
import { buildRelease } from './deployment';
import type { ReferenceGroup, SiteContent } from './model';

/** Where the build leaves the checked content for the pages to read, from the root of the repository. */
export const BUILT_CONTENT = '.cache/site/content.json';

export function readSiteContent(): SiteContent {
  return JSON.parse(readFileSync(BUILT_CONTENT, 'utf8')) as SiteContent;
}

export function readReference(): ReferenceGroup[] {
  return JSON.parse(
    readFileSync(`public${dataFolder(buildRelease())}${REFERENCE_DATA_PATH}`, 'utf8'),
  ) as ReferenceGroup[];
}

export function readDifferences(): string {
  return readFileSync('content/differences.md', 'utf8');
}
