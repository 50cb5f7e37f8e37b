import type { ReactElement } from 'react';
import { TextButton } from '@/components/ui/button';
import { DIAGNOSIS_TITLES, DiagnosisView, Output, Warnings } from '@/components/workbench/findings';
import type { Outcome } from '@/labs/checker/reports';

const MOST_SHOWN = 4;

function OutcomeView({
  outcome: { output, failure, warnings },
}: {
  readonly outcome: Outcome;
}): ReactElement {
  return (
    <div className="space-y-2">
      {(output !== '' || !failure) && <Output text={output} />}
      {failure && (
        <div className="rounded-lg bg-bad-soft px-3 py-2">
          <p className="font-semibold text-bad">{DIAGNOSIS_TITLES[failure.kind]}</p>
          <DiagnosisView diagnosis={{ ...failure, details: [] }} />
        </div>
      )}
      <Warnings warnings={warnings} />
    </div>
  );
}

interface ExampleOutcomesProps {
  readonly outcomes: readonly Outcome[];
  /** Null until the page has its script. */
  readonly onReplay: ((schedule: string) => void) | null;
}

/** What the engine saw when the site was built. Run gives only the likeliest, so each other has its own button. */
export function ExampleOutcomes({ outcomes, onReplay }: ExampleOutcomesProps): ReactElement {
  const schedules = outcomes.reduce((sum, { count }) => sum + count, 0);
  return (
    <div className="border-t bg-sunken/60 px-4 py-3">
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(11rem,100%),1fr))] gap-x-6 gap-y-4">
        {outcomes.slice(0, MOST_SHOWN).map((outcome, index) => (
          <div key={index}>
            <p className="eyebrow mb-1">
              {outcomes.length === 1
                ? 'Output'
                : index === 0
                  ? 'Likeliest output'
                  : `Or, in ${outcome.count} of ${schedules} runs`}
            </p>
            <OutcomeView outcome={outcome} />
            {index > 0 && (
              <TextButton
                className="mt-2 print:hidden"
                disabled={!onReplay}
                onClick={() => onReplay?.(outcome.schedule)}
              >
                Replay this outcome
              </TextButton>
            )}
          </div>
        ))}
      </div>
      {outcomes.length > MOST_SHOWN && (
        <p className="mt-3 text-muted">Other schedules gave {outcomes.length - MOST_SHOWN} more.</p>
      )}
    </div>
  );
}
