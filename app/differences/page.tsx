import type { ReactElement } from 'react';
import { DifferencesPage } from '@/components/guides/differences-page';
import { guideMetadata } from '@/components/guides/guide-page';
import { readDifferences } from '@/content/built';
import { GUIDES } from '@/content/guides';

export const metadata = guideMetadata(GUIDES.differences);

export default function Page(): ReactElement {
  return <DifferencesPage markdown={readDifferences()} />;
}
