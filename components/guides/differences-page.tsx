import { evaluateSync } from '@mdx-js/mdx';
import type { ReactElement } from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import rehypeSlug from 'rehype-slug';
import remarkSmartypants from 'remark-smartypants';
import { PROSE_ELEMENTS } from '@/components/lesson/prose-elements';
import { GUIDES } from '@/content/guides';
import { GuidePage } from './guide-page';

/** The text is plain Markdown, so that the docs can link to it. Its own title gives way to the page's. */
export function DifferencesPage({ markdown }: { readonly markdown: string }): ReactElement {
  const { default: render } = evaluateSync(markdown, {
    ...jsxRuntime,
    format: 'md',
    remarkPlugins: [remarkSmartypants],
    rehypePlugins: [rehypeSlug],
  });
  return (
    <GuidePage guide={GUIDES.differences}>
      {render({ components: { ...PROSE_ELEMENTS, h1: () => null } })}
    </GuidePage>
  );
}
