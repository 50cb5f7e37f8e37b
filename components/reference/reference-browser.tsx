'use client';

import { useEffect, useState, type ReactElement } from 'react';
import { fetchData } from '@/components/release/fetch-data';
import { useHydrated } from '@/components/ui/use-hydrated';
import { REFERENCE_DATA_PATH } from '@/content/addresses';
import type { ReferenceEntry, ReferenceGroup } from '@/content/model';
import { plural } from '@/labs/core/plural';
import { searchReference } from './search-reference';

const MOST_MATCHES = 30;

/** The page carries only the names. Members are fetched when the reader first wants some. */
export type ReferenceIndex = readonly { readonly name: string; readonly entries: readonly string[] }[];

type Download = readonly ReferenceGroup[] | 'pending' | 'failed';

function useReference(wanted: boolean): Download {
  const [download, setDownload] = useState<Download>('pending');
  const needed = wanted && typeof download === 'string';
  useEffect(() => {
    if (!needed) return;
    void fetchData<ReferenceGroup[]>(REFERENCE_DATA_PATH).then((groups) => setDownload(groups ?? 'failed'));
  }, [needed]);
  return download;
}

function EntryCard({
  group,
  entry,
}: {
  readonly group: string;
  readonly entry: ReferenceEntry;
}): ReactElement {
  return (
    <article aria-label={entry.name} className="card">
      <header className="px-4 py-3">
        <p className="text-xs text-muted">{group}</p>
        <h3 className="font-mono text-[0.8125rem] font-semibold wrap-anywhere">
          {entry.declaration ?? entry.name}
        </h3>
      </header>
      {entry.members.length > 0 && (
        <ul className="space-y-1 border-t px-4 py-3 font-mono text-xs leading-normal">
          {entry.members.map((member) => (
            <li key={member} className="pl-6 -indent-6 wrap-anywhere">
              {member}
            </li>
          ))}
        </ul>
      )}
    </article>
  );
}

/** A long list of names can put the card that one opens out of sight. */
function reveal(card: HTMLElement | null): void {
  card?.scrollIntoView({ block: 'nearest' });
}

function describeSearch(download: Download, matches: number): string {
  if (download === 'pending') return 'Loading…';
  if (download === 'failed')
    return 'The list of members could not be loaded. Clear the box and search to try again.';
  if (matches === 0) return 'Nothing here has that name.';
  return plural(matches, 'result') + (matches > MOST_MATCHES ? `. The first ${MOST_MATCHES} are shown.` : '');
}

export function ReferenceBrowser({ index }: { readonly index: ReferenceIndex }): ReactElement {
  const hydrated = useHydrated();
  const [typed, setQuery] = useState<string | null>(null);
  const query = typed ?? (hydrated ? new URLSearchParams(location.search).get('find') : null) ?? '';
  const [opened, setOpened] = useState<{ readonly group: string; readonly name: string } | null>(null);
  const searching = query.trim() !== '';
  const download = useReference(searching || opened !== null);
  const groups = typeof download === 'string' ? [] : download;
  const matches = searchReference(groups, query);
  const openedEntry = groups
    .find(({ name }) => name === opened?.group)
    ?.entries.find(({ name }) => name === opened?.name);

  return (
    <div className="span-code font-sans text-sm">
      <div role="search" className="sticky top-0 z-10 bg-paper py-2">
        <input
          type="search"
          aria-label="Search types and members"
          placeholder="Task.WhenAll, SemaphoreSlim, setTimeout…"
          disabled={!hydrated}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          className="h-11 w-full rounded-lg border border-line-strong bg-surface px-3 text-base placeholder:text-muted"
        />
        <p role="status" className="mt-1.5 min-h-5 text-muted">
          {(searching || (opened && !openedEntry)) && describeSearch(download, matches.length)}
        </p>
      </div>
      <div className="space-y-3">
        {matches.slice(0, MOST_MATCHES).map((match) => (
          <EntryCard key={`${match.group}.${match.name}`} group={match.group} entry={match} />
        ))}
      </div>
      {!searching &&
        index.map(({ name: group, entries }) => (
          <section key={group} className="space-y-2 border-t py-4">
            <h3 className="font-semibold wrap-anywhere">{group}</h3>
            <ul className="-mx-1.5 flex flex-wrap font-mono text-xs">
              {entries.map((name) => {
                const isOpen = opened?.group === group && opened.name === name;
                return (
                  <li key={name}>
                    <button
                      type="button"
                      className="min-h-6 cursor-pointer rounded px-1.5 text-left wrap-anywhere text-accent hover:bg-accent-soft aria-expanded:bg-accent-soft"
                      aria-expanded={isOpen}
                      onClick={() => setOpened(isOpen ? null : { group, name })}
                    >
                      {name}
                    </button>
                  </li>
                );
              })}
            </ul>
            {opened?.group === group && openedEntry && (
              <div key={openedEntry.name} ref={reveal} className="scroll-mt-24">
                <EntryCard group={group} entry={openedEntry} />
              </div>
            )}
          </section>
        ))}
    </div>
  );
}
