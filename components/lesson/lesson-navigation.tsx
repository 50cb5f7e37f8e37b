import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { PassedMark } from '@/components/progress/passed-mark';
import { siteUrl } from '@/components/site/urls';
import { AgendaNeighbours } from '@/components/workshop/agenda-navigation';
import { lessonPath } from '@/content/addresses';
import { COURSES } from '@/content/courses';
import type { Heading, LessonSummary } from '@/content/model';
import { lessonNeighbour, NeighbourLinks } from './neighbour-links';

interface CourseProps {
  readonly lesson: LessonSummary;
  /** All the lessons of its course, in order. */
  readonly course: readonly LessonSummary[];
}

/** A disclosure rather than a sidebar, which leaves the width of the page to the lab. */
export function CourseMenu({ lesson, course }: CourseProps): ReactElement {
  const { title, sections } = COURSES[lesson.course];
  return (
    <nav aria-label="Course" className="font-sans text-sm">
      <details className="group">
        <summary className="flex min-h-6 w-fit cursor-pointer list-none items-center gap-2 rounded text-muted hover:text-ink">
          <span className="font-semibold text-accent">{title}</span>
          <span>
            Lesson {course.indexOf(lesson) + 1} of {course.length}
            <PassedMark slug={lesson.slug} />
          </span>
          <ChevronDown
            aria-hidden
            className="size-4 transition-transform group-open:rotate-180 print:hidden"
          />
        </summary>
        <div className="card mt-3 gap-8 p-5 pb-1 sm:columns-2">
          {sections.map((section) => (
            <div key={section.id} className="break-inside-avoid pb-4">
              <p className="eyebrow mb-1">{section.title}</p>
              <ol>
                {course
                  .filter((other) => other.section === section.id)
                  .map((other) => (
                    <li key={other.slug}>
                      <a
                        href={siteUrl(lessonPath(other.slug))}
                        aria-current={other === lesson ? 'page' : undefined}
                        className="flex gap-2 py-1 hover:text-accent aria-[current]:font-semibold aria-[current]:text-accent"
                      >
                        <span className="w-5 shrink-0 text-muted tabular-nums">
                          {course.indexOf(other) + 1}
                        </span>
                        <span>
                          {other.title}
                          <PassedMark slug={other.slug} />
                        </span>
                      </a>
                    </li>
                  ))}
              </ol>
            </div>
          ))}
        </div>
      </details>
    </nav>
  );
}

export function Contents({ headings }: { readonly headings: readonly Heading[] }): ReactElement {
  return (
    <nav
      aria-label="On this page"
      className="absolute top-0 right-full mr-24 hidden w-44 font-sans text-[0.8125rem] leading-snug xl:block print:hidden"
    >
      <p className="eyebrow mt-1 mb-2">On this page</p>
      <ol className="border-l">
        {headings
          .filter(({ depth }) => depth === 2)
          .map(({ id, text }) => (
            <li key={id}>
              <a
                href={`#${id}`}
                className="-ml-px block border-l border-transparent py-1.5 pl-3 text-muted hover:border-accent hover:text-ink"
              >
                {text}
              </a>
            </li>
          ))}
      </ol>
    </nav>
  );
}

export function Neighbours({ lesson, course }: CourseProps): ReactElement {
  const index = course.indexOf(lesson);
  return (
    <AgendaNeighbours slug={lesson.slug}>
      <NeighbourLinks
        previous={lessonNeighbour('Previous', course[index - 1])}
        next={lessonNeighbour('Next', course[index + 1])}
      />
    </AgendaNeighbours>
  );
}
