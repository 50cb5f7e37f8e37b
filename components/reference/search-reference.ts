import type { ReferenceEntry, ReferenceGroup } from '@/content/model';
import { memberName } from './member-name';

export interface ReferenceMatch extends ReferenceEntry {
  readonly group: string;
}

function bareName(name: string): string {
  return name.replace(/<.*?>/g, '').toLowerCase();
}

/** Leaves out a signature's return type and parameters, or `Task` would match half of the library. */
function searchedName(signature: string): string {
  return memberName(signature).toLowerCase();
}

/** 0 is an exact name. Lower is better. */
function distance(name: string, words: readonly string[]): number {
  return Math.min(...words.map((word) => (name === word ? 0 : name.startsWith(word) ? 1 : 2)));
}

/** Every word must be in the name of the group, the entry or the member, so `Task.WhenAll` finds that method. */
export function searchReference(groups: readonly ReferenceGroup[], query: string): ReferenceMatch[] {
  const words = query
    .toLowerCase()
    .replace(/<.*?(>|$)|\(.*/g, '')
    .split(/[\s.:]+/)
    .filter(Boolean);
  const last = words.at(-1);
  if (!last) return [];

  const ranked = groups.flatMap(({ name: group, entries }) =>
    entries.flatMap((entry) => {
      const name = bareName(entry.name);
      const path = `${group.toLowerCase()}.${name}`;
      const unmet = words.filter((word) => !(word === last ? name : path).includes(word));
      const whole = unmet.length === 0;
      const members = entry.members.filter((member) =>
        unmet.every((word) => searchedName(member).includes(word)),
      );
      if (!whole && members.length === 0) return [];
      const nearest = Math.min(
        ...(whole ? [name] : members.map(searchedName)).map((found) => distance(found, [last])),
      );
      const rank = nearest * 10 + (whole ? 0 : 1 + distance(name, words));
      return [{ rank, match: { ...entry, group, members } }];
    }),
  );
  return ranked.sort((a, b) => a.rank - b.rank).map(({ match }) => match);
}
