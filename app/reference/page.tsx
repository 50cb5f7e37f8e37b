import type { ReactElement } from 'react';
import { guideMetadata } from '@/components/guides/guide-page';
import { ReferencePage } from '@/components/reference/reference-page';
import { readReference } from '@/content/built';
import { GUIDES } from '@/content/guides';

export const metadata = guideMetadata(GUIDES.reference);

export default function Page(): ReactElement {
  return <ReferencePage groups={readReference()} />;
}
