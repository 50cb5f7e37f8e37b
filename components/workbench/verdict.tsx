import clsx from 'clsx';
import { CircleCheck, CircleDot, CircleX, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { RunReport, ScheduleFit } from '@/labs/checker/reports';
import { plural } from '@/labs/core/plural';
import type { Diagnostic } from '@/labs/core/source';
import { DIAGNOSIS_TITLES, DiagnosisView, Diagnostics, Warnings } from './findings';
import { describeCoverage } from './outcome-list';
import type { Result, Steered } from './result';

const TONES = {
  good: { icon: CircleCheck, colours: 'bg-good-soft text-good' },
  bad: { icon: CircleX, colours: 'bg-bad-soft text-bad' },
  warn: { icon: TriangleAlert, colours: 'bg-warn-soft text-warn' },
  neutral: { icon: CircleDot, colours: 'bg-accent-soft text-accent' },
} as const;

interface HeadlineProps {
  readonly tone: keyof typeof TONES;
  readonly title: string;
  readonly children: ReactNode;
}

function Headline({ tone, title, children }: HeadlineProps): ReactElement {
  const { icon: Icon, colours } = TONES[tone];
  return (
    <div className={clsx('flex gap-2.5 rounded-lg px-3 py-2.5', colours)}>
      <Icon aria-hidden className="mt-0.5 size-5 shrink-0" />
      <div className="min-w-0">
        <p className="text-base font-semibold">{title}</p> <p className="text-ink">{children}</p>
      </div>
    </div>
  );
}

function RunVerdict({
  run,
  passed,
  note,
}: {
  readonly run: RunReport;
  readonly passed?: boolean;
  readonly note: string;
}): ReactElement {
  const { failure, warnings } = run;
  const title = failure
    ? `Failed: ${DIAGNOSIS_TITLES[failure.kind].toLowerCase()}`
    : passed
      ? 'Passed'
      : 'Finished';
  return (
    <>
      <Headline tone={failure ? 'bad' : passed ? 'good' : 'neutral'} title={title}>
        {note}
      </Headline>
      {failure && <DiagnosisView diagnosis={failure} />}
      <Warnings warnings={warnings} />
    </>
  );
}

const FIT_NOTES: Readonly<Record<ScheduleFit, string>> = {
  exact: 'A replay of one exact schedule.',
  refound: 'That schedule no longer fits this program, but a search found the same failure again.',
  lost: 'That schedule no longer fits this program, so this is the likeliest run instead.',
};

function SteeredVerdict({
  steered: { run, picks, options, drew },
}: {
  readonly steered: Steered;
}): ReactElement {
  if (!options) {
    const note =
      picks.length === 0
        ? `No two threads or timers were ever ready together, so there was nothing to choose.${drew ? ' Reroll tries other random values.' : ''}`
        : run.failure
          ? 'You scheduled this failure. Share keeps the schedule.'
          : 'Nothing failed on your schedule. Undo, and try another order.';
    return <RunVerdict run={run} note={note} />;
  }
  const choices = options.map(({ thread, text }) => `${thread?.name ?? ''} ${text.replaceAll('`', '')}.`);
  return (
    <p className="font-serif text-xl">
      You be the scheduler. What goes next? <span className="sr-only">{choices.join(' ')}</span>
    </p>
  );
}

function refusalTitle(diagnostics: readonly Diagnostic[]): string {
  if (diagnostics.some(({ severity }) => severity === 'error')) return 'Does not compile';
  return diagnostics.some(({ severity }) => severity === 'limit')
    ? DIAGNOSIS_TITLES.limit
    : DIAGNOSIS_TITLES.compile;
}

function Summary({ result }: { readonly result: Result }): ReactElement {
  switch (result.status) {
    case 'ran':
      return (
        <RunVerdict run={result.run} note="One run, on the likeliest schedule. Others may end differently." />
      );
    case 'replayed':
      return <RunVerdict run={result.run} note={FIT_NOTES[result.fit]} />;
    case 'steered':
      return <SteeredVerdict steered={result} />;
    case 'checked': {
      const tried = plural(result.schedules, 'schedule');
      const note = result.passed
        ? `Your code held on all ${tried} tried.`
        : `${tried} tried. The timeline replays the failure.`;
      return <RunVerdict run={result.run} passed={result.passed} note={note} />;
    }
    case 'explored': {
      const failing = result.outcomes.filter(({ failure }) => failure).length;
      const title = plural(result.outcomes.length, 'outcome') + (failing > 0 ? `, ${failing} failing` : '');
      return (
        <Headline tone={failing > 0 ? 'bad' : 'neutral'} title={title}>
          {describeCoverage(result)}
        </Headline>
      );
    }
    case 'refused':
      return (
        <Headline tone="warn" title={refusalTitle(result.diagnostics)}>
          Your text is unchanged.
        </Headline>
      );
    case 'crashed':
      return (
        <>
          <Headline tone="warn" title="The engine could not run this">
            The fault is not in your code. Try again.
          </Headline>
          <p className="wrap-anywhere">{result.message.split('\n')[0]}</p>
        </>
      );
    case 'stopped':
      return (
        <Headline tone="neutral" title="Stopped">
          There is no verdict.
        </Headline>
      );
  }
}

/** What came of a command, in words. The caller puts it in a live region. */
export function Verdict({ result }: { readonly result: Result }): ReactElement {
  return (
    <>
      <Summary result={result} />
      {'diagnostics' in result && <Diagnostics diagnostics={result.diagnostics} />}
    </>
  );
}
