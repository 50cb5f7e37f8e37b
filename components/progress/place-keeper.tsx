'use client';

import { useEffect } from 'react';
import { writeRecord } from '@/components/storage/records';
import { LAST_PLACE, PLACES } from './progress';

/** Saves the lesson, and the last heading to have reached the upper half of the screen, as the place to resume. */
export function PlaceKeeper({ slug }: { readonly slug: string }): null {
  useEffect(() => {
    const headings = [...document.querySelectorAll('article h2[id]')];
    const observer = new IntersectionObserver(
      () => {
        if (document.hidden) return;
        const reached = headings.findLast((heading) => heading.getBoundingClientRect().top < innerHeight / 2);
        writeRecord(PLACES, LAST_PLACE, { slug, heading: reached?.id ?? null });
      },
      // The area reaches far above the screen, so that a jump past a heading counts as crossing it.
      { rootMargin: '10000% 0px -50%' },
    );
    for (const heading of headings) observer.observe(heading);
    return () => observer.disconnect();
  }, [slug]);
  return null;
}
