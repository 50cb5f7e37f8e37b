import type { ReactElement } from 'react';
import { lessonPath } from '@/content/addresses';
import type { LessonSummary } from '@/content/model';
import { siteUrl } from './urls';

export function LessonLink({ lesson }: { readonly lesson: LessonSummary }): ReactElement {
  return (
    <a className="link" href={siteUrl(lessonPath(lesson.slug))}>
      {lesson.title}
    </a>
  );
}
