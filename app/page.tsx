import type { ReactElement } from 'react';
import { HomePage } from '@/components/home/home-page';
import { readSiteContent } from '@/content/built';

export default function Page(): ReactElement {
  return <HomePage content={readSiteContent()} />;
}
