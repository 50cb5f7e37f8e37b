import type { ReactElement } from 'react';
import { ComparisonTable } from '@/components/guides/comparison-table';
import { guideMetadata } from '@/components/guides/guide-page';
import { readSiteContent } from '@/content/built';
import { GUIDES } from '@/content/guides';

export const metadata = guideMetadata(GUIDES.compare);

export default function Page(): ReactElement {
  return <ComparisonTable lessons={readSiteContent().lessons} />;
}
