import { useSyncExternalStore } from 'react';

/** What a link's fragment holds: `#share=…` a program, `#agenda=…` a workshop. */
export type LinkKind = 'share' | 'agenda';

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function readFragment(kind: LinkKind): string | null {
  const [name, ...rest] = location.hash.slice(1).split('=');
  return name === kind ? rest.join('=') : null;
}

export function withFragment(path: string, kind: LinkKind, packed: string): string {
  return `${path}#${kind}=${packed}`;
}

/** The packed text in the page's address, or null if it is not a link of this kind. */
export function useFragment(kind: LinkKind): string | null {
  return useSyncExternalStore(
    subscribe,
    () => readFragment(kind),
    () => null,
  );
}

/** The Back button returns to the link. */
export function leaveFragment(): void {
  history.pushState(history.state, '', location.pathname + location.search);
  dispatchEvent(new HashChangeEvent('hashchange'));
}
