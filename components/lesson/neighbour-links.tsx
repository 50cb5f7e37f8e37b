import clsx from 'clsx';
import type { ReactElement } from 'react';
import { PassedMark } from '@/components/progress/passed-mark';
import { siteUrl } from '@/components/site/urls';
import { lessonPath } from '@/content/addresses';

export interface Neighbour {
  readonly label: string;
  readonly title: string;
  readonly path: string;
  /** If it is a lesson. */
  readonly slug?: string;
}

export function NeighbourLinks({
  previous,
  next,
}: {
  readonly previous?: Neighbour;
  readonly next?: Neighbour;
}): ReactElement {
  return (
    <nav aria-label="Previous and next lesson" className="span-code grid gap-3 sm:grid-cols-2 print:hidden">
      {Object.entries({ prev: previous, next }).map(
        ([rel, to]) =>
          to && (
            <a
              key={rel}
              rel={rel}
              href={siteUrl(to.path)}
              className={clsx(
                'rounded-xl border px-5 py-4 wrap-anywhere transition-colors hover:border-accent hover:bg-surface',
                rel === 'next' && 'text-right sm:col-start-2',
              )}
            >
              <span className="eyebrow block">{rel === 'next' ? `${to.label} →` : `← ${to.label}`}</span>
              <span className="text-xl">
                {to.title}
                {to.slug && <PassedMark slug={to.slug} />}
              </span>
            </a>
          ),
      )}
    </nav>
  );
}

export function lessonNeighbour(
  label: string,
  lesson: { readonly slug: string; readonly title: string } | undefined,
): Neighbour | undefined {
  return lesson && { label, title: lesson.title, slug: lesson.slug, path: lessonPath(lesson.slug) };
}
