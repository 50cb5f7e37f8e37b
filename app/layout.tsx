import '@fontsource-variable/instrument-sans/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import '@fontsource-variable/newsreader/opsz.css';
import '@fontsource-variable/newsreader/wght-italic.css';
import './globals.css';
import type { Metadata } from 'next';
import type { ReactElement, ReactNode } from 'react';
import { linkPreview, SITE_PREVIEW } from '@/components/site/preview';
import { SiteFrame } from '@/components/site/site-frame';
import { RESTORE_THEME } from '@/components/site/theme';
import { buildRelease } from '@/content/deployment';

export const metadata: Metadata = {
  title: { default: 'Awaitable: see what your async code really does', template: '%s · Awaitable' },
  description:
    'Learn asynchronous C# and TypeScript by fixing real bugs, with each failure replayed on a timeline.',
  openGraph: linkPreview(SITE_PREVIEW, 'Awaitable'),
};

export default function RootLayout({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <html lang="en" data-release={buildRelease()} suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: RESTORE_THEME }} />
      </head>
      <body>
        <SiteFrame>{children}</SiteFrame>
      </body>
    </html>
  );
}
