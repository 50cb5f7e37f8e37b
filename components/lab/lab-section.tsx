import { Target } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { LinkedHeading } from '@/components/lesson/linked-heading';
import { siteUrl } from '@/components/site/urls';
import { TickedText } from '@/components/ui/ticked-text';
import { LAB_ANCHOR, labProgramId, playgroundPath } from '@/content/addresses';
import type { Lab } from '@/labs/checker/lab';
import { LabDemo } from './demo/lab-demo';
import { LabWorkbench } from './lab-workbench';

export function LabSection({
  lab,
  children,
}: {
  readonly lab: Lab;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <section aria-labelledby={LAB_ANCHOR} className="prose span-page">
      <LinkedHeading level={2} id={LAB_ANCHOR}>
        <span className="text-accent italic">Lab:</span> {lab.title}
      </LinkedHeading>
      {children}
      <div>
        <ul aria-label="Goals" className="space-y-2 font-sans text-[0.9375rem] leading-normal">
          {lab.goals.map((goal) => (
            <li key={goal} className="flex gap-2.5">
              <Target aria-hidden className="mt-[0.2rem] size-4 shrink-0 text-accent" />
              <span>
                <TickedText text={goal} />
              </span>
            </li>
          ))}
        </ul>
      </div>
      <div className="span-wide">
        <LabWorkbench lab={lab} />
        <p className="mt-2.5 text-right font-sans text-sm text-muted print:hidden">
          <noscript>The lab needs JavaScript. </noscript>
          <a className="link" href={siteUrl(playgroundPath(labProgramId(lab.slug)))}>
            Open this lab in the playground
          </a>{' '}
          to change its scenario or download it.
        </p>
      </div>
      {lab.demo && <LabDemo lab={lab} demo={lab.demo} />}
    </section>
  );
}
