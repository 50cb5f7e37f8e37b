import type { Metadata } from 'next';
import type { ReactElement, ReactNode } from 'react';
import type { Guide } from '@/content/guides';

export function guideMetadata({ title, description }: Guide): Metadata {
  return { title, description };
}

export function GuidePage({
  guide,
  children,
}: {
  readonly guide: Guide;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <article className="prose pt-8 sm:pt-14">
      <header className="mb-2">
        <h1 className="page-title">{guide.title}</h1>
        <p className="mt-4 text-[1.3125rem] leading-snug text-pretty text-muted sm:text-2xl">
          {guide.description}
        </p>
      </header>
      {children}
    </article>
  );
}
