import clsx from 'clsx';
import { Check } from 'lucide-react';
import { useEffect, useMemo, type ReactElement } from 'react';
import { ExportButton } from '@/components/progress/export-button';
import { usePassedLabs } from '@/components/progress/progress';
import { leaveFragment } from '@/components/share/fragment';
import { siteUrl } from '@/components/site/urls';
import { writeRecord } from '@/components/storage/records';
import { Banner } from '@/components/ui/banner';
import { Button, buttonClass } from '@/components/ui/button';
import { lessonPath } from '@/content/addresses';
import { COURSES } from '@/content/courses';
import { plural } from '@/labs/core/plural';
import { formatMinutes, lessonsOf, titleOf, totalMinutes, type Agenda, type Offering } from './agenda';
import { Invitation } from './invitation';
import { CURRENT, JOINED, PLANNED } from './saved-agendas';

interface StopProps {
  readonly lesson: Offering;
  readonly number: number;
  readonly passed: boolean;
}

function Stop({
  lesson: { slug, title, description, minutes, course },
  number,
  passed,
}: StopProps): ReactElement {
  return (
    <li className="relative flex gap-4 p-4 hover:bg-sunken/60">
      <span
        className={clsx(
          'grid size-8 shrink-0 place-items-center rounded-full text-sm font-semibold',
          passed ? 'bg-good-soft text-good' : 'border text-muted',
        )}
      >
        {passed ? <Check role="img" aria-label="Passed" className="size-4" /> : number}
      </span>
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-baseline justify-between gap-x-4">
          <a
            href={siteUrl(lessonPath(slug))}
            className="font-serif text-xl after:absolute after:inset-0 hover:text-accent"
          >
            {title}
          </a>
          <span className="text-sm text-muted">
            {COURSES[course].language} · {minutes} min
          </span>
        </div>
        <p className="mt-1 text-sm text-muted">{description}</p>
      </div>
    </li>
  );
}

interface AgendaViewProps {
  readonly agenda: Agenda;
  readonly packed: string;
  readonly offerings: readonly Offering[];
}

/** An agenda as a participant sees it. From here on, its lessons' pages follow its order. */
export function AgendaView({ agenda, packed, offerings }: AgendaViewProps): ReactElement {
  const title = titleOf(agenda);
  const lessons = useMemo(() => lessonsOf(agenda, offerings), [agenda, offerings]);
  const missing = agenda.lessons.filter((slug) => !lessons.some((lesson) => lesson.slug === slug));
  const passed = usePassedLabs();
  const done = lessons.filter(({ slug }) => passed.has(slug)).length;
  const next = lessons.find(({ slug }) => !passed.has(slug));

  useEffect(() => {
    writeRecord(JOINED, CURRENT, {
      title,
      packed,
      lessons: lessons.map(({ slug, title }) => ({ slug, title })),
    });
    scrollTo({ top: 0 });
  }, [title, packed, lessons]);

  function edit(): void {
    writeRecord(PLANNED, CURRENT, agenda);
    leaveFragment();
  }

  return (
    <div className="grid grid-cols-1 gap-x-12 gap-y-8 lg:grid-cols-[minmax(0,1fr)_22rem]">
      <div>
        <p className="eyebrow mb-2 text-accent">Workshop</p>
        <h1 className="page-title wrap-anywhere">{title}</h1>
        <div className="my-6 flex flex-wrap items-center gap-x-6 gap-y-3 text-sm">
          {next && (
            <a className={buttonClass('primary')} href={siteUrl(lessonPath(next.slug))}>
              {done === 0 ? 'Start the first lesson' : 'Continue'}
            </a>
          )}
          <p className="text-muted">
            {plural(lessons.length, 'lesson')} · {formatMinutes(totalMinutes(lessons))}
          </p>
          <p role="status" aria-label="Your progress" className="font-semibold sm:ml-auto">
            {done} of {plural(lessons.length, 'lab')} passed
          </p>
        </div>
        {missing.length > 0 && (
          <Banner tone="warn">
            The agenda also lists {missing.join(', ')}, which this copy of the course does not have.
          </Banner>
        )}
        <ol aria-label="Agenda" className="card divide-y">
          {lessons.map((lesson, index) => (
            <Stop key={lesson.slug} lesson={lesson} number={index + 1} passed={passed.has(lesson.slug)} />
          ))}
        </ol>
        <section aria-labelledby="take-it-home" className="mt-6 space-y-3 rounded-xl bg-sunken p-5">
          <h2 id="take-it-home" className="font-serif text-2xl">
            Take your progress with you
          </h2>
          <p className="text-sm text-muted">
            Your code, passes and answers are saved in this browser, for this address only. Export them before
            you leave, and import the file wherever you go on with the course.
          </p>
          <ExportButton variant={next ? 'secondary' : 'primary'} />
        </section>
      </div>
      <section aria-labelledby="invite" className="card space-y-3 self-start p-4">
        <h2 id="invite" className="font-serif text-2xl">
          Invite a neighbour
        </h2>
        <Invitation title={title} packed={packed} />
        <div className="flex justify-center border-t pt-3">
          <Button variant="quiet" onClick={edit}>
            Plan a workshop from this one
          </Button>
        </div>
      </section>
    </div>
  );
}
