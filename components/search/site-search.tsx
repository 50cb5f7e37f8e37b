'use client';

import { Search, X } from 'lucide-react';
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { Button, IconButton } from '@/components/ui/button';
import { useHydrated } from '@/components/ui/use-hydrated';
import { plural } from '@/labs/core/plural';
import { SearchResults } from './search-results';
import { useSearch, type SearchState } from './use-search';

function describe({ status }: SearchState, query: string, hits: number): string {
  if (status === 'failed') return 'Search could not be downloaded. Check your connection.';
  if (query.trim() === '') return 'Try a symptom or an API, such as “deadlock” or “Task.WhenAny”.';
  if (status !== 'ready') return 'Searching…';
  return hits === 0 ? `Nothing matches “${query}”.` : plural(hits, 'result');
}

/** The arrow keys go from the box through the results, and Enter in the box opens the first. */
function moveThroughResults(event: KeyboardEvent<HTMLElement>): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, a')];
  const at = stops.indexOf(event.target as HTMLElement);
  if (event.nativeEvent.isComposing) return;
  if (event.key === 'Enter' && at === 0) stops[1]?.click();
  else if (event.key === 'ArrowDown') stops[(at + 1) % stops.length].focus();
  else if (event.key === 'ArrowUp') stops.at(at - 1)?.focus();
  else return;
  event.preventDefault();
}

export function SiteSearch(): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const [state, load] = useSearch();
  const [query, setQuery] = useState('');
  const hits = useMemo(() => (state.status === 'ready' ? state.search(query) : []), [state, query]);
  const close = (): void => dialog.current?.close();

  function open(): void {
    load();
    dialog.current?.showModal();
    input.current?.select();
  }

  const openOnShortcut = useEffectEvent((event: globalThis.KeyboardEvent) => {
    // In the editor, Ctrl+K starts one of Monaco's own commands.
    if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
    event.preventDefault();
    open();
  });
  useEffect(() => {
    addEventListener('keydown', openOnShortcut);
    return () => removeEventListener('keydown', openOnShortcut);
  }, []);

  return (
    <>
      <Button
        variant="quiet"
        icon={Search}
        aria-keyshortcuts="Control+K Meta+K"
        disabled={!useHydrated()}
        onClick={open}
      >
        <span className="max-lg:sr-only">Search</span>
        <kbd
          aria-hidden
          className="rounded border px-1 font-sans text-xs max-lg:hidden pointer-coarse:hidden"
        >
          Ctrl K
        </kbd>
      </Button>
      <dialog
        ref={dialog}
        aria-label="Search"
        onKeyDown={moveThroughResults}
        onClick={({ target }) => target === dialog.current && close()}
        className="mx-auto mt-3 max-h-[min(40rem,85dvh)] w-2xl max-w-[calc(100%-1.5rem)] flex-col overflow-clip rounded-xl border bg-surface text-ink shadow-xl backdrop:bg-[rgb(0_0_0/0.45)] open:flex sm:mt-[10dvh]"
      >
        <div className="flex items-center gap-2 p-2">
          <input
            ref={input}
            role="searchbox"
            aria-label="Search lessons and APIs"
            placeholder="Search lessons and APIs"
            enterKeyHint="go"
            autoCapitalize="off"
            autoComplete="off"
            spellCheck={false}
            maxLength={200}
            value={query}
            onChange={({ target }) => setQuery(target.value)}
            className="h-11 min-w-0 flex-1 rounded-lg px-3 text-lg -outline-offset-2 placeholder:text-muted"
          />
          <IconButton icon={X} label="Close search" onClick={close} />
        </div>
        <div className="flex items-center justify-between gap-3 px-5 pb-3 text-sm text-muted">
          <p role="status" className="wrap-anywhere">
            {describe(state, query, hits.length)}
          </p>
          {state.status === 'failed' && <Button onClick={open}>Try again</Button>}
        </div>
        {hits.length > 0 && <SearchResults hits={hits} onFollow={close} />}
      </dialog>
    </>
  );
}
