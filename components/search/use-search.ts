import { useState } from 'react';
import { fetchData } from '@/components/release/fetch-data';
import { SEARCH_DATA_PATH } from '@/content/addresses';
import type { Passage, Search } from './search-index';

export type SearchState =
  { readonly status: 'idle' | 'loading' | 'failed' } | { readonly status: 'ready'; readonly search: Search };

async function download(): Promise<SearchState> {
  const [passages, library] = await Promise.all([
    fetchData<Passage[]>(SEARCH_DATA_PATH),
    import('./search-index').catch(() => null),
  ]);
  return passages && library
    ? { status: 'ready', search: library.createSearch(passages) }
    : { status: 'failed' };
}

/** Nothing is downloaded until `load` is called. Calling it after a failure tries again. */
export function useSearch(): [state: SearchState, load: () => void] {
  const [state, setState] = useState<SearchState>({ status: 'idle' });
  function load(): void {
    if (state.status === 'loading' || state.status === 'ready') return;
    setState({ status: 'loading' });
    void download().then(setState);
  }
  return [state, load];
}
