import type { ReactElement, ReactNode } from 'react';
import { LessonLink } from '@/components/site/lesson-link';
import { TickedText } from '@/components/ui/ticked-text';
import { RULE_ANCHOR } from '@/content/addresses';
import { COURSES } from '@/content/courses';
import type { LessonSummary } from '@/content/model';

/** Its children stay in the lesson's own grid, so an example among them keeps its width. */
export function Myth({
  claim,
  children,
}: {
  readonly claim: string;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <>
      <div role="note" className="mt-4 border-l-2 border-bad pl-5">
        <p className="eyebrow text-bad">Often said, but wrong</p>
        <p className="mt-1 text-[1.375rem] leading-snug italic">
          “<TickedText text={claim} />”
        </p>
      </div>
      {children}
    </>
  );
}

export function Rule({
  counterpart,
  children,
}: {
  readonly counterpart?: LessonSummary;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <section
      aria-labelledby={RULE_ANCHOR}
      className="span-code mt-8 break-inside-avoid rounded-xl bg-accent-soft/70 p-5 sm:px-18 sm:py-10"
    >
      <h2 id={RULE_ANCHOR} className="eyebrow text-accent">
        <a href={`#${RULE_ANCHOR}`} className="heading-link">
          The rule
        </a>
      </h2>
      <div className="prose-inset mt-2 *:first:text-2xl *:first:leading-snug sm:*:first:text-[1.625rem]">
        {children}
      </div>
      {counterpart && (
        <p className="mt-5 border-t border-accent/20 pt-4 font-sans text-sm">
          The same ground in {COURSES[counterpart.course].language}: <LessonLink lesson={counterpart} />
        </p>
      )}
    </section>
  );
}
