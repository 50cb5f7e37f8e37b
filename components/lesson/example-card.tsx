'use client';

import { ArrowUpRight, Play } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { siteUrl } from '@/components/site/urls';
import { Button, buttonClass } from '@/components/ui/button';
import { TickedText } from '@/components/ui/ticked-text';
import { useHydrated } from '@/components/ui/use-hydrated';
import { ProgressBar } from '@/components/workbench/controls';
import { Diagnostics } from '@/components/workbench/findings';
import { ReplayPanel } from '@/components/workbench/replay-panel';
import { positionOf, useSession } from '@/components/workbench/use-session';
import { Verdict } from '@/components/workbench/verdict';
import { playgroundPath } from '@/content/addresses';
import type { Example } from '@/content/model';
import { CodeListing } from './code-listing';
import { ExampleOutcomes } from './example-outcomes';

interface ExampleCardProps {
  readonly example: Example;
  /** Replaces the title. */
  readonly caption?: ReactNode;
  /** Lets a prediction decide when the output, the Run button and the timeline are shown. */
  readonly conceal?: (result: ReactNode) => ReactNode;
}

export function ExampleCard({ example, caption, conceal }: ExampleCardProps): ReactElement {
  const { id, title, job, lines, outcomes, errors } = example;
  const session = useSession();
  const hydrated = useHydrated();
  const { verdict, replay } = session;
  const at = positionOf(replay);
  const runs = outcomes.length > 0;

  const actions = (
    <div className="relative flex flex-wrap items-center gap-1.5 border-t p-2.5 print:hidden">
      <Button icon={Play} disabled={!hydrated} onClick={() => session.start(job, { operation: 'run' })}>
        Run on the timeline
      </Button>
      <a
        href={siteUrl(playgroundPath(id))}
        aria-label="Edit in the playground"
        className={`${buttonClass('quiet')} ml-auto`}
      >
        Edit <ArrowUpRight aria-hidden className="size-4" />
      </a>
      <ProgressBar session={session} />
    </div>
  );
  const result = runs && (
    <>
      <ExampleOutcomes
        outcomes={outcomes}
        onReplay={hydrated ? (schedule) => session.start(job, { operation: 'replay', schedule }) : null}
      />
      {actions}
      {verdict && !replay && (
        <div role="alert" className="space-y-3 border-t p-4">
          <Verdict result={verdict.result} />
        </div>
      )}
      <ReplayPanel replay={replay} onStepChange={session.setStep} />
    </>
  );

  return (
    <figure className="card code-card span-code font-sans text-sm">
      {(caption ?? title) && (
        <figcaption className="border-b px-4 py-2.5 font-medium">
          {caption ?? <TickedText text={title ?? ''} />}
        </figcaption>
      )}
      <CodeListing
        lines={lines}
        label={title ?? 'Code'}
        currentLine={replay ? (at?.file === job.files[0].name ? at.line : null) : undefined}
        errorLines={errors.flatMap(({ range }) => range?.line ?? [])}
      />
      {errors.length > 0 && (
        <div className="border-t bg-sunken/60 px-4 py-3">
          <Diagnostics diagnostics={errors} />
        </div>
      )}
      {conceal ? conceal(result) : result}
    </figure>
  );
}
