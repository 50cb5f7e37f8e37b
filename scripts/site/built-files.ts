import { readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

/** Every file under a folder, by its path from there, with forward slashes. */
export function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort();
}

/** Next writes the page for a wrong address three times. Hosts use 404.html. */
export function isPage(file: string): boolean {
  return /(^|\/)index\.html$/.test(file) && !/^(404|_not-found)\//.test(file);
}

/** The address of a file, from the site's root but with no slash in front. */
export function addressOf(file: string): string {
  return encodeURI(isPage(file) ? file.slice(0, -'index.html'.length) : file);
}
