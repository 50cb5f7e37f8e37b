import type { ReactElement } from 'react';
import { PassedMark } from '@/components/progress/passed-mark';
import { questionIds } from '@/components/progress/question-ids';
import { AnswerTally, CourseTally } from '@/components/progress/tallies';
import { siteUrl } from '@/components/site/urls';
import { lessonPath } from '@/content/addresses';
import { COURSES, type Course } from '@/content/courses';
import type { Lesson } from '@/content/model';
import { plural } from '@/labs/core/plural';

function LessonRow({ lesson, number }: { readonly lesson: Lesson; readonly number: number }): ReactElement {
  return (
    <li>
      <a
        href={siteUrl(lessonPath(lesson.slug))}
        className="group -mx-3 flex h-full gap-3 rounded-xl px-3 py-3 transition-colors hover:bg-surface"
      >
        <span className="w-6 shrink-0 pt-1.5 font-mono text-xs text-muted">
          {String(number).padStart(2, '0')}
        </span>
        <span className="min-w-0">
          <span className="block font-serif text-xl leading-snug group-hover:text-accent">
            {lesson.title}
            <PassedMark slug={lesson.slug} />
          </span>
          <span className="mt-0.5 block text-sm text-pretty text-muted">
            {lesson.description} <span className="whitespace-nowrap">· {lesson.minutes} min</span>
            <AnswerTally questions={questionIds(lesson)} />
          </span>
        </span>
      </a>
    </li>
  );
}

function CourseSection({
  course,
  lessons,
}: {
  readonly course: Course;
  readonly lessons: readonly Lesson[];
}): ReactElement {
  const sections = course.sections.filter(({ id }) => lessons.some(({ section }) => section === id));
  return (
    <section aria-labelledby={course.id} className="mt-20">
      <p className="eyebrow text-accent">
        {plural(lessons.length, 'lesson')} · {course.runtime}
      </p>
      <h2 id={course.id} className="mt-2 scroll-mt-8 font-serif text-4xl tracking-tight">
        {course.title}
      </h2>
      <div className="mt-2 mb-8 flex flex-wrap items-center justify-between gap-x-8 gap-y-3">
        <p className="font-serif text-xl text-muted">{course.summary}</p>
        <CourseTally slugs={lessons.map(({ slug }) => slug)} />
      </div>
      {sections.map(({ id, title }) => (
        <div key={id} className="grid gap-x-10 border-t py-5 lg:grid-cols-[14rem_1fr]">
          <h3 className="py-3.5 text-[0.9375rem] font-semibold">{title}</h3>
          <ol className="grid gap-x-10 sm:grid-cols-2">
            {lessons.map(
              (lesson, index) =>
                lesson.section === id && <LessonRow key={lesson.slug} lesson={lesson} number={index + 1} />,
            )}
          </ol>
        </div>
      ))}
    </section>
  );
}

export function CourseList({ lessons }: { readonly lessons: readonly Lesson[] }): ReactElement {
  return (
    <div id="courses">
      {Object.values(COURSES).map((course) => {
        const own = lessons.filter((lesson) => lesson.course === course.id);
        return own.length > 0 && <CourseSection key={course.id} course={course} lessons={own} />;
      })}
    </div>
  );
}
