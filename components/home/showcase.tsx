'use client';

import { useState, type ReactElement } from 'react';
import { CodeListing } from '@/components/lesson/code-listing';
import { siteUrl } from '@/components/site/urls';
import { DIAGNOSIS_TITLES, DiagnosisView } from '@/components/workbench/findings';
import { ReplayPanel } from '@/components/workbench/replay-panel';
import { firstStepShown } from '@/components/workbench/first-step';
import { positionOf } from '@/components/workbench/use-session';

import { playgroundPath } from '@/content/addresses';
import type { SiteContent } from '@/content/model';

/** A run recorded when the site was built, so the page needs no engine to show it. */
export function Showcase({ example, run }: SiteContent['showcase']): ReactElement {
  const [step, setStep] = useState(firstStepShown(run));
  const replay = { key: 0, job: example.job, run, step };
  return (
    <figure className="card code-card text-sm">
      <figcaption className="flex flex-wrap justify-between gap-x-4 gap-y-1 border-b px-4 py-3">
        <span className="font-semibold">{example.title}</span>
        <a className="link" href={siteUrl(playgroundPath(example.id))}>
          Try to fix it in the playground
        </a>
      </figcaption>
      <div className="grid grid-cols-1 lg:grid-cols-2">
        <CodeListing lines={example.lines} label="Code" currentLine={positionOf(replay)?.line ?? null} />
        <div className="space-y-2 bg-sunken/60 p-5 text-[0.9375rem] max-lg:border-t lg:border-l">
          {run.failure && (
            <>
              <p className="font-serif text-2xl text-bad">{DIAGNOSIS_TITLES[run.failure.kind]}</p>
              <DiagnosisView diagnosis={{ ...run.failure, details: [] }} />
            </>
          )}
          <p className="text-muted">Press play, or drag the slider below, to watch it happen line by line.</p>
        </div>
      </div>
      <ReplayPanel replay={replay} onStepChange={setStep} brief />
    </figure>
  );
}
