import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataFolder, RELEASE_PATH, SEARCH_DATA_PATH } from '../../content/addresses';
import { readReference } from '../../content/built';
import { buildRelease, publicUrl } from '../../content/deployment';
import { addressOf, isPage, listFiles } from './built-files';
import { compressFiles } from './compress';
import { passagesOf, referencePassages } from './passages';
import { writeServiceWorker } from './service-worker';

function sitemap(paths: readonly string[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...paths.map((path) => `  <url><loc>${publicUrl(path).replaceAll('&', '&amp;')}</loc></url>`),
    '</urlset>\n',
  ].join('\n');
}

/** Adds all that is made from the exported pages, so a new page needs no entry in any list. */
export async function finishSite(folder: string): Promise<void> {
  const write = (path: string, text: string): void => writeFileSync(join(folder, path), text);
  const pages = listFiles(folder)
    .filter(isPage)
    .map((file) => ({ file, path: `/${addressOf(file)}` }));
  // The home page only repeats what the others say.
  const passages = pages
    .filter(({ path }) => path !== '/')
    .flatMap(({ file, path }) => passagesOf(path, readFileSync(join(folder, file), 'utf8')));

  write(
    dataFolder(buildRelease()) + SEARCH_DATA_PATH,
    JSON.stringify([...passages, ...referencePassages(readReference())]),
  );
  write(RELEASE_PATH, JSON.stringify({ release: buildRelease() }));
  write('sitemap.xml', sitemap(pages.map(({ path }) => path)));
  write('robots.txt', `User-agent: *\nAllow: /\n\nSitemap: ${publicUrl('/sitemap.xml')}\n`);
  await writeServiceWorker(folder);
  await compressFiles(folder);
}
