import type { Metadata } from 'next';
import type { ReactElement } from 'react';
import { Playground } from '@/components/playground/playground';
import { readSiteContent } from '@/content/built';

export const metadata: Metadata = {
  title: 'Playground',
  description:
    'Paste async C# or TypeScript, run it on a timeline and explore every way that it can turn out.',
};

export default function Page(): ReactElement {
  return <Playground gallery={readSiteContent().gallery} />;
}
