import type { ReactElement } from 'react';
import { withFragment } from '@/components/share/fragment';
import { writeRecord } from '@/components/storage/records';
import { useRecord } from '@/components/storage/use-record';
import { Banner } from '@/components/ui/banner';
import { Button, buttonClass } from '@/components/ui/button';
import { useHydrated } from '@/components/ui/use-hydrated';
import { COURSES } from '@/content/courses';
import { plural } from '@/labs/core/plural';
import {
  formatMinutes,
  lessonsOf,
  MOST_TITLE_CHARACTERS,
  packAgenda,
  titleOf,
  totalMinutes,
  type Agenda,
  type Offering,
} from './agenda';
import { LessonPicker, PresetPicker } from './course-picker';
import { Invitation } from './invitation';
import { RunningOrder } from './running-order';
import { CURRENT, JOINED, PLANNED } from './saved-agendas';

const EMPTY: Agenda = { title: '', lessons: [] };

const TOOLS = {
  Present:
    'In any lab, it fills the screen with its code and timeline, steps by clicker, and keeps the lesson’s questions and notes at hand.',
  'Be the scheduler':
    'Let the room call out which thread or timer goes next, and try to cause the failure by hand.',
  Share:
    'Anyone can send their code and the exact moment on its timeline, for you to replay on the big screen.',
};

function JoinedBanner(): ReactElement | null {
  const joined = useRecord(JOINED, CURRENT);
  if (!joined) return null;
  const actions = (
    <>
      <a className={buttonClass('secondary')} href={withFragment('', 'agenda', joined.packed)}>
        Back to its agenda
      </a>
      <Button onClick={() => writeRecord(JOINED, CURRENT, null)}>Stop following it</Button>
    </>
  );
  return (
    <Banner actions={actions}>
      You are following <b className="font-semibold">{joined.title}</b>.
    </Banner>
  );
}

export function Planner({ offerings }: { readonly offerings: readonly Offering[] }): ReactElement {
  const plan = useRecord(PLANNED, CURRENT) ?? EMPTY;
  const chosen = lessonsOf(plan, offerings);
  const choose = (lessons: readonly Offering[]): void => {
    writeRecord(PLANNED, CURRENT, { ...plan, lessons: lessons.map(({ slug }) => slug) });
  };
  const packed = chosen.length > 0 ? packAgenda({ ...plan, lessons: chosen.map(({ slug }) => slug) }) : null;
  const pickers = Object.values(COURSES)
    .map((course) => ({
      course,
      lessons: offerings.filter((lesson) => lesson.course === course.id),
      chosen,
      onChange: choose,
    }))
    .filter(({ lessons }) => lessons.length > 0);

  return (
    <>
      <JoinedBanner />
      <h1 className="page-title not-first:mt-8">Plan a workshop</h1>
      <p className="mt-4 max-w-2xl font-serif text-[1.3125rem] leading-snug text-pretty text-muted">
        Choose the lessons and hand out one link. Everyone follows the same agenda in their own browser, with
        no account and nothing to install.
      </p>
      <noscript>
        <p className="mt-4">Planning or following a workshop needs JavaScript.</p>
      </noscript>
      <fieldset
        disabled={!useHydrated()}
        className="mt-8 grid min-w-0 grid-cols-1 gap-x-12 gap-y-8 text-sm lg:grid-cols-[minmax(0,1fr)_26rem] lg:grid-rows-[auto_1fr]"
      >
        <legend className="sr-only">Your workshop</legend>
        <section aria-labelledby="presets">
          <h2 id="presets" className="mb-3 font-serif text-2xl">
            Start from a preset
          </h2>
          <div className="grid gap-3 sm:grid-cols-2">
            {pickers.map((picker) => (
              <PresetPicker key={picker.course.id} {...picker} />
            ))}
          </div>
        </section>
        <section aria-labelledby="your-agenda" className="card space-y-3 self-start p-4 lg:row-span-2">
          <div className="flex flex-wrap items-baseline justify-between gap-x-3">
            <h2 id="your-agenda" className="font-serif text-2xl">
              Your agenda
            </h2>
            <p role="status" aria-label="Total time" className="font-semibold tabular-nums">
              {plural(chosen.length, 'lesson')} · {formatMinutes(totalMinutes(chosen))}
            </p>
          </div>
          <label className="grid gap-1 text-muted">
            Title
            <input
              value={plan.title}
              placeholder={titleOf(EMPTY)}
              maxLength={MOST_TITLE_CHARACTERS}
              onChange={({ target }) => writeRecord(PLANNED, CURRENT, { ...plan, title: target.value })}
              className="text-field"
            />
          </label>
          <RunningOrder lessons={chosen} offerings={offerings} onChange={choose} />
          {!packed && (
            <p className="py-6 text-center text-muted">
              Pick a preset or tick some lessons, and the link and its QR code appear here.
            </p>
          )}
          {packed?.ok === false && <p role="alert">{packed.reason}</p>}
          {packed?.ok && (
            <div className="space-y-3 border-t pt-4">
              <Invitation title={titleOf(plan)} packed={packed.value} />
              <p className="text-center">
                <a className="link" href={withFragment('', 'agenda', packed.value)}>
                  Open the agenda as a participant
                </a>
              </p>
            </div>
          )}
        </section>
        <section aria-labelledby="lessons">
          <h2 id="lessons" className="font-serif text-2xl">
            Or choose your own lessons
          </h2>
          {pickers.map((picker) => (
            <LessonPicker key={picker.course.id} {...picker} />
          ))}
        </section>
      </fieldset>
      <section aria-labelledby="on-the-day" className="mt-10 border-t pt-6">
        <h2 id="on-the-day" className="font-serif text-2xl">
          On the day
        </h2>
        <dl className="mt-3 grid gap-x-10 gap-y-4 text-sm md:grid-cols-3">
          {Object.entries(TOOLS).map(([name, about]) => (
            <div key={name}>
              <dt className="font-semibold">{name}</dt>
              <dd className="mt-1 text-muted">{about}</dd>
            </div>
          ))}
        </dl>
      </section>
    </>
  );
}
