import type { Metadata } from 'next';
import { publicUrl } from '@/content/deployment';

export const PREVIEW_SIZE = { width: 1200, height: 630 };

/** The image of every page that is not a lesson. No slug has an underscore. */
export const SITE_PREVIEW = 'whole_site';

/** What a link to a page unfolds into. Next adds the page's own title and description. */
export function linkPreview(image: string, alt: string): Metadata['openGraph'] {
  return {
    type: 'website',
    siteName: 'Awaitable',
    images: { url: publicUrl(`/previews/${image}.png`), alt, ...PREVIEW_SIZE },
  };
}
