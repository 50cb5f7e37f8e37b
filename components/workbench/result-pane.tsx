import clsx from 'clsx';
import type { ReactElement, ReactNode } from 'react';
import { retryable } from '@/components/ui/retryable';
import { Output } from './findings';
import { OutcomeList } from './outcome-list';
import type { Session } from './use-session';
import { Verdict } from './verdict';

const SteeringPanel = retryable(
  'The scheduler',
  async () => (await import('@/components/steer/steering-panel')).SteeringPanel,
);

const BUSY_TEXT: Readonly<Record<NonNullable<Session['busy']>, string>> = {
  run: 'Running…',
  check: 'Checking…',
  explore: 'Exploring…',
  replay: 'Replaying…',
  steer: 'Running to the first choice…',
};

interface ResultPaneProps {
  readonly session: Session;
  /** The program or its settings have changed since the verdict. */
  readonly stale: boolean;
  /** Shown until there is a verdict. */
  readonly intro: ReactNode;
}

export function ResultPane({ session, stale, intro }: ResultPaneProps): ReactElement {
  const { verdict, replay, showOutcome } = session;
  const result = verdict?.result;
  // A move takes a moment, and the choices must not jump about meanwhile.
  const busy = session.busy === 'steer' && result?.status === 'steered' ? null : session.busy;
  return (
    <>
      <div role="status" aria-label="Verdict" className="space-y-3">
        {busy ? (
          <p className="px-3 py-2.5 text-base font-semibold text-muted">{BUSY_TEXT[busy]}</p>
        ) : (
          result && <Verdict result={result} />
        )}
      </div>
      {!busy && !result && intro}
      {!busy && stale && <p className="text-muted italic">The program has changed since this result.</p>}
      {!busy && verdict && result?.status === 'steered' && (
        <SteeringPanel session={session} job={verdict.job} steered={result} />
      )}
      {result?.status === 'explored' && (
        <div className={clsx('space-y-3', busy && busy !== 'replay' && 'hidden')}>
          <OutcomeList report={result} shown={replay?.run.schedule} onReplay={showOutcome} />
        </div>
      )}
      {!busy &&
        (result?.status === 'ran' ||
          result?.status === 'replayed' ||
          (result?.status === 'steered' && !result.options)) && (
          <div role="group" aria-label="Program output">
            <p className="eyebrow mb-1">Output</p>
            <Output text={result.run.output} />
          </div>
        )}
    </>
  );
}
