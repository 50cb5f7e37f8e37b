import { previewImage } from '@/components/site/preview-image';
import { SITE_PREVIEW } from '@/components/site/preview';
import { readSiteContent } from '@/content/built';

export const dynamic = 'force-static';

export function generateStaticParams(): { file: string }[] {
  return [SITE_PREVIEW, ...readSiteContent().lessons.map(({ slug }) => slug)].map((name) => ({
    file: `${name}.png`,
  }));
}

export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  const { file } = await params;
  return previewImage(readSiteContent().lessons.find(({ slug }) => file === `${slug}.png`));
}
