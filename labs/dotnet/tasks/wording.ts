import { machine, type Site } from '../kernel';
import { visibleSite } from '../kernel/frame';
import type { DotnetObject } from '../objects';

/** The line of the program that is calling into the library. */
export function callingSite(): Site | null {
  return visibleSite(machine.frame);
}

/** ` at line 12`, with the file unless it is the learner's own. */
export function atLine(site: Site | null): string {
  if (!site) return '';
  const { file, line } = site.position;
  return ` at line ${line}${site.role === 'learner' ? '' : ` of ${file}`}`;
}

/** the semaphore `gate` made at line 12 */
export function describeObject(noun: string, object: DotnetObject, site: Site | null): string {
  return `the ${noun}${object.label ? ` \`${object.label}\`` : ''}${site ? ' made' : ''}${atLine(site)}`;
}

/** the `Task.WhenAll` at line 12 */
export function describeCall(api: string, site: Site | null): string {
  return `the \`${api}\`${atLine(site)}`;
}

export function capitalised(phrase: string): string {
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}
