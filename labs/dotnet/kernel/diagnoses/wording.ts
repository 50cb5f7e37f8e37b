import type { Site } from '../site';

const MOST_NAMES = 4;

export function listOf(names: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  const shown =
    names.length > MOST_NAMES
      ? [...names.slice(0, MOST_NAMES - 1), `${names.length - MOST_NAMES + 1} others`]
      : names;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** ` on line 12`, naming the file unless it is the learner's; empty if the line is not known. */
export function onLine(site: Site | null): string {
  if (!site) return '';
  const { file, line } = site.position;
  return site.role === 'learner' ? ` on line ${line}` : ` on line ${line} of ${file}`;
}
