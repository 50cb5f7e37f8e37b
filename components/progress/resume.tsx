'use client';

import { ArrowRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { siteUrl } from '@/components/site/urls';
import { useRecord } from '@/components/storage/use-record';
import { lessonPath } from '@/content/addresses';
import { LAST_PLACE, PLACES, usePassedLabs } from './progress';
import { resumePoint, type Stop } from './resume-point';

interface ResumeProps {
  readonly lessons: readonly Stop[];
  /** What a newcomer sees instead. */
  readonly children: ReactNode;
}

export function Resume({ lessons, children }: ResumeProps): ReactElement {
  const passed = usePassedLabs();
  const point = resumePoint(lessons, useRecord(PLACES, LAST_PLACE), passed);
  if (!point) return <>{children}</>;
  const { lesson, heading } = point;
  const count = lessons.filter(({ slug }) => passed.has(slug)).length;
  return (
    <a
      href={siteUrl(lessonPath(lesson.slug) + (heading ? `#${heading.id}` : ''))}
      className="card group flex w-full items-center gap-4 border-accent px-4 py-3 transition-colors hover:bg-accent-soft"
    >
      <span className="min-w-0 flex-1">
        <span className="eyebrow block text-accent">
          Resume · {count} of {lessons.length} labs passed
        </span>
        <span className="block font-serif text-xl leading-snug">{lesson.title}</span>
        {heading && <span className="block truncate text-sm text-muted">{heading.text}</span>}
      </span>
      <ArrowRight aria-hidden className="size-5 shrink-0 text-accent" />
    </a>
  );
}
