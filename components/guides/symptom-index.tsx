import type { ReactElement } from 'react';
import { LinkedHeading } from '@/components/lesson/linked-heading';
import { LessonLink } from '@/components/site/lesson-link';
import { buttonClass } from '@/components/ui/button';
import { COURSES } from '@/content/courses';
import { GUIDES } from '@/content/guides';
import type { LessonSummary } from '@/content/model';
import { SYMPTOMS } from '@/content/symptoms';
import { GuidePage } from './guide-page';

/** A lesson names its main symptom first, and is listed ahead of those for which it is a lesser one. */
function lessonsAbout(symptom: string, lessons: readonly LessonSummary[]): LessonSummary[] {
  const place = ({ symptoms }: LessonSummary): number => symptoms.findIndex((named) => named === symptom);
  return lessons.filter((lesson) => place(lesson) >= 0).sort((a, b) => place(a) - place(b));
}

export function SymptomIndex({ lessons }: { readonly lessons: readonly LessonSummary[] }): ReactElement {
  const symptoms = Object.entries(SYMPTOMS)
    .map(([id, text]) => ({ id, text, causes: lessonsAbout(id, lessons) }))
    .filter(({ causes }) => causes.length > 0);
  return (
    <GuidePage guide={GUIDES.symptoms}>
      <nav aria-label="Symptoms" className="flex flex-wrap gap-1.5 print:hidden">
        {symptoms.map(({ id, text }) => (
          <a
            key={id}
            href={`#${id}`}
            className={`${buttonClass('secondary')} h-auto! min-h-9 max-w-full whitespace-normal!`}
          >
            {text}
          </a>
        ))}
      </nav>
      {symptoms.map(({ id, text, causes }) => (
        <section key={id} aria-labelledby={id} className="prose-inset">
          <LinkedHeading level={2} id={id}>
            {text}
          </LinkedHeading>
          <div>
            <ul className="divide-y border-y">
              {causes.map((lesson) => (
                <li key={lesson.slug} className="grid items-baseline gap-x-4 py-3 sm:grid-cols-[5.5rem_1fr]">
                  <span className="eyebrow">{COURSES[lesson.course].language}</span>
                  <div>
                    <LessonLink lesson={lesson} />
                    <p className="font-sans text-sm text-pretty text-muted">{lesson.description}</p>
                  </div>
                </li>
              ))}
            </ul>
          </div>
        </section>
      ))}
    </GuidePage>
  );
}
