import type { Metadata } from 'next';
import type { ReactElement } from 'react';
import { WorkshopPage } from '@/components/workshop/workshop-page';
import { readSiteContent } from '@/content/built';

export const metadata: Metadata = {
  title: 'Workshop',
  description:
    'Plan a team workshop on async C# or TypeScript: pick the lessons, and hand out one link or QR code.',
};

export default function Page(): ReactElement {
  const offerings = readSiteContent().lessons.map(
    ({ slug, course, section, title, description, minutes, headline, prerequisites }) => ({
      slug,
      course,
      section,
      title,
      description,
      minutes,
      headline,
      prerequisites,
    }),
  );
  return <WorkshopPage offerings={offerings} />;
}
