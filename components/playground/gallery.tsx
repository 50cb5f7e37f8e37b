import type { MouseEvent, ReactElement } from 'react';
import { siteUrl } from '@/components/site/urls';
import { playgroundPath } from '@/content/addresses';
import { COURSES } from '@/content/courses';
import type { GalleryEntry } from '@/content/model';

interface GalleryProps {
  readonly entries: readonly GalleryEntry[];
  readonly openId: string | undefined;
  readonly onOpen: (id: string) => void;
}

export function Gallery({ entries, openId, onOpen }: GalleryProps): ReactElement {
  function openInPlace(event: MouseEvent, id: string): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onOpen(id);
  }

  return (
    <section aria-labelledby="gallery" className="mt-14">
      <h2 id="gallery" className="font-serif text-3xl tracking-tight">
        Examples to try
      </h2>
      <ul className="mt-5 grid gap-3 sm:grid-cols-2 xl:grid-cols-5">
        {entries.map(({ id, title, about, language }) => (
          <li key={id}>
            <a
              href={siteUrl(playgroundPath(id))}
              aria-current={id === openId || undefined}
              onClick={(event) => openInPlace(event, id)}
              className="card block h-full px-4 py-3.5 transition-colors hover:border-accent aria-[current]:border-accent aria-[current]:bg-accent-soft"
            >
              <span className="eyebrow block">{COURSES[language].language}</span>
              <span className="mt-1 block font-serif text-xl leading-tight">{title}</span>
              <span className="mt-1 block text-sm text-muted">{about}</span>
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
