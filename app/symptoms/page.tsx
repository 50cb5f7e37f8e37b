import type { ReactElement } from 'react';
import { guideMetadata } from '@/components/guides/guide-page';
import { SymptomIndex } from '@/components/guides/symptom-index';
import { readSiteContent } from '@/content/built';
import { GUIDES } from '@/content/guides';

export const metadata = guideMetadata(GUIDES.symptoms);

export default function Page(): ReactElement {
  return <SymptomIndex lessons={readSiteContent().lessons} />;
}
