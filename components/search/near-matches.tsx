'use client';

import { distance } from 'fastest-levenshtein';
import type { ReactElement } from 'react';
import { siteUrl } from '@/components/site/urls';
import { useHydrated } from '@/components/ui/use-hydrated';
import { lessonPath } from '@/content/addresses';
import type { LessonSummary } from '@/content/model';

const MOST_TYPING_MISTAKES = 3;
const SHORTEST_FRAGMENT = 4;

/** Offers the lessons that a mistyped or cut-off address was probably meant for. */
export function NearMatches({
  lessons,
}: {
  readonly lessons: readonly Pick<LessonSummary, 'slug' | 'title'>[];
}): ReactElement | null {
  const asked = useHydrated() ? (location.pathname.toLowerCase().split('/').findLast(Boolean) ?? '') : '';
  const matches = lessons.filter(
    ({ slug }) => slug.includes(asked) || distance(slug, asked) <= MOST_TYPING_MISTAKES,
  );
  if (asked.length < SHORTEST_FRAGMENT || matches.length === 0) return null;
  return (
    <nav aria-label="Did you mean" className="card mt-8 w-fit px-5 py-4">
      <p className="eyebrow">Did you mean</p>
      {matches.map(({ slug, title }) => (
        <a key={slug} className="link mt-1 block font-serif text-2xl" href={siteUrl(lessonPath(slug))}>
          {title}
        </a>
      ))}
    </nav>
  );
}
