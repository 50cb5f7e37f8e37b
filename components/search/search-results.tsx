import type { ReactElement } from 'react';
import { siteUrl } from '@/components/site/urls';
import type { Hit } from './search-index';

interface SearchResultsProps {
  readonly hits: readonly Hit[];
  readonly onFollow: () => void;
}

export function SearchResults({ hits, onFollow }: SearchResultsProps): ReactElement {
  return (
    <ol aria-label="Results" className="min-h-0 overflow-y-auto border-t p-2">
      {hits.map(({ path, page, heading, excerpt }, rank) => (
        <li key={rank}>
          <a
            href={siteUrl(path)}
            onClick={onFollow}
            className="block rounded-lg px-3 py-2.5 -outline-offset-2 wrap-anywhere hover:bg-sunken focus:bg-accent-soft"
          >
            <span className="block font-serif text-lg leading-snug">
              {page}
              {heading && <span className="text-muted"> › {heading}</span>}
            </span>
            <span className="mt-0.5 line-clamp-2 text-sm text-muted">
              {excerpt.map((part, index) =>
                index % 2 === 0 ? (
                  part
                ) : (
                  <mark key={index} className="rounded-xs bg-mark font-medium text-ink">
                    {part}
                  </mark>
                ),
              )}
            </span>
          </a>
        </li>
      ))}
    </ol>
  );
}
