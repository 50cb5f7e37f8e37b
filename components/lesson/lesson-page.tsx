import { Fragment, type ReactElement } from 'react';
import { PlaceKeeper } from '@/components/progress/place-keeper';
import { LessonLink } from '@/components/site/lesson-link';
import { AgendaLink } from '@/components/workshop/agenda-navigation';
import { LAB_ANCHOR } from '@/content/addresses';
import { COURSES } from '@/content/courses';
import type { Lesson, LessonSummary } from '@/content/model';
import { FacilitatorNotes } from './facilitator-notes';
import { LessonBody } from './lesson-body';
import { Contents, CourseMenu, Neighbours } from './lesson-navigation';

export function LessonPage({
  lesson,
  lessons,
}: {
  readonly lesson: Lesson;
  readonly lessons: readonly LessonSummary[];
}): ReactElement {
  const course = lessons.filter((other) => other.course === lesson.course);
  const prerequisites = lessons.filter(({ slug }) => lesson.prerequisites.includes(slug));
  return (
    <article className="prose pt-8 sm:pt-14">
      <header className="relative mb-2 border-b pb-5">
        <AgendaLink slug={lesson.slug} />
        <CourseMenu lesson={lesson} course={course} />
        <h1 className="page-title mt-4">{lesson.title}</h1>
        <p className="mt-4 text-[1.3125rem] leading-snug text-pretty text-muted sm:text-2xl">
          {lesson.description}
        </p>
        <p className="mt-6 flex flex-wrap gap-x-5 gap-y-1.5 font-sans text-sm text-muted">
          <span>
            {lesson.minutes} minutes · {COURSES[lesson.course].runtime}
          </span>
          {prerequisites.length > 0 && (
            <span>
              Read first:{' '}
              {prerequisites.map((needed, index) => (
                <Fragment key={needed.slug}>
                  {index > 0 && ', '}
                  <LessonLink lesson={needed} />
                </Fragment>
              ))}
            </span>
          )}
          <a href={`#${LAB_ANCHOR}`} className="link sm:ml-auto print:hidden">
            Skip to the lab
          </a>
        </p>
        <Contents headings={lesson.headings} />
      </header>
      <LessonBody lesson={lesson} counterpart={lessons.find(({ slug }) => slug === lesson.counterpart)} />
      <FacilitatorNotes notes={lesson.facilitator} />
      <Neighbours lesson={lesson} course={course} />
      <PlaceKeeper slug={lesson.slug} />
    </article>
  );
}
