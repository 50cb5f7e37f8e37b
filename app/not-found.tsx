import type { Metadata } from 'next';
import type { ReactElement } from 'react';
import { CourseList } from '@/components/home/course-list';
import { NearMatches } from '@/components/search/near-matches';
import { readSiteContent } from '@/content/built';

export const metadata: Metadata = { title: 'Page not found' };

export default function NotFound(): ReactElement {
  const { lessons } = readSiteContent();
  return (
    <div className="page-width pt-14">
      <h1 className="page-title">There is no page at this address</h1>
      <p className="mt-4 font-serif text-2xl text-muted">
        The link may have been cut short. Every lesson is listed below.
      </p>
      <NearMatches lessons={lessons.map(({ slug, title }) => ({ slug, title }))} />
      <CourseList lessons={lessons} />
    </div>
  );
}
