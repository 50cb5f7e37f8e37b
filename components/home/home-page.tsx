import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { Resume } from '@/components/progress/resume';
import type { Stop } from '@/components/progress/resume-point';
import { TransferCard } from '@/components/progress/transfer-card';
import { OfflineCard } from '@/components/release/offline-card';
import { siteUrl } from '@/components/site/urls';
import { buttonClass } from '@/components/ui/button';
import { LAB_ANCHOR, lessonPath, PROGRESS_ANCHOR } from '@/content/addresses';
import { COURSES } from '@/content/courses';
import type { Lesson, SiteContent } from '@/content/model';
import { CourseList } from './course-list';
import { Showcase } from './showcase';

const STEPS = [
  {
    title: 'Predict',
    text: 'Each lesson opens with a symptom that you may have met at work, and asks what a short program will do.',
  },
  {
    title: 'Watch',
    text: 'A timeline shows every thread, queue and await. Step through it in either direction, line by line.',
  },
  {
    title: 'Fix',
    text: 'Repair the bug in ordinary code. The checker tries a thousand schedules, and replays any that fails.',
  },
];

interface LessonsProps {
  readonly lessons: readonly Lesson[];
}

/** Only what resuming needs, since it is sent to the browser. */
function stopOf({ slug, title, course, headings, lab }: Lesson): Stop {
  const sections = headings.filter(({ depth }) => depth === 2).map(({ id, text }) => ({ id, text }));
  return { slug, title, course, headings: [{ id: LAB_ANCHOR, text: `Lab: ${lab.title}` }, ...sections] };
}

function Hero({ lessons }: LessonsProps): ReactElement {
  const openers = Object.values(COURSES).flatMap(
    ({ id }) => lessons.find(({ course }) => course === id) ?? [],
  );
  return (
    <div className="grid items-end gap-x-16 gap-y-6 pt-10 pb-12 sm:pt-16 lg:grid-cols-[1.25fr_1fr]">
      <h1 className="font-serif text-[2.875rem] leading-[0.98] tracking-[-0.025em] sm:text-7xl">
        See what your async code <em className="text-accent">really</em> does.
      </h1>
      <div>
        <p className="font-serif text-xl leading-snug text-pretty text-muted sm:text-[1.375rem]">
          Deadlocks, lost wake-ups and races, in real C# and TypeScript. Watch each one happen, then fix it in
          your browser.
        </p>
        <div className="mt-5 flex flex-wrap gap-2">
          <Resume lessons={lessons.map(stopOf)}>
            {openers.map(({ slug, course }, index) => (
              <a
                key={slug}
                href={siteUrl(lessonPath(slug))}
                className={buttonClass(index === 0 ? 'primary' : 'secondary')}
              >
                Start with {COURSES[course].language} <ArrowRight aria-hidden className="size-4" />
              </a>
            ))}
          </Resume>
        </div>
      </div>
    </div>
  );
}

function Headlines({ lessons }: LessonsProps): ReactElement {
  return (
    <section aria-labelledby="headlines" className="mt-20">
      <h2 id="headlines" className="font-serif text-4xl tracking-tight">
        Short of time? Start with one of these
      </h2>
      <ul className="mt-6 grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
        {lessons.map(({ slug, course, title, description, minutes }) => (
          <li key={slug}>
            <a
              href={siteUrl(lessonPath(slug))}
              className="card block h-full p-5 transition-colors hover:border-accent"
            >
              <span className="eyebrow block">
                {COURSES[course].language} · {minutes} min
              </span>
              <span className="mt-2 block font-serif text-2xl leading-tight">{title}</span>
              <span className="mt-2 block text-sm text-muted">{description}</span>
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function HomePage({
  content: { lessons, showcase },
}: {
  readonly content: SiteContent;
}): ReactElement {
  const headlines = lessons.filter(({ headline }) => headline);
  return (
    <div className="page-width">
      <Hero lessons={lessons} />
      <Showcase {...showcase} />
      <ol aria-label="How a lesson works" className="mt-14 grid gap-x-10 gap-y-6 sm:grid-cols-3">
        {STEPS.map(({ title, text }) => (
          <li key={title} className="border-t border-ink pt-3">
            <p className="font-serif text-2xl italic">{title}</p>
            <p className="mt-1 text-[0.9375rem] text-muted">{text}</p>
          </li>
        ))}
      </ol>
      {headlines.length > 0 && <Headlines lessons={headlines} />}
      <CourseList lessons={lessons} />
      <section aria-labelledby={PROGRESS_ANCHOR} className="mt-20 print:hidden">
        <h2 id={PROGRESS_ANCHOR} className="font-serif text-4xl tracking-tight">
          Take it with you
        </h2>
        <div className="mt-6 flex flex-wrap gap-3">
          <TransferCard />
          <OfflineCard />
        </div>
      </section>
    </div>
  );
}
