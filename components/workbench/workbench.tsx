import clsx from 'clsx';
import { useEffect, useEffectEvent, useRef, type ReactElement, type ReactNode } from 'react';
import { Stage } from '@/components/presenter/stage';
import { StorageNotice } from '@/components/storage/storage-notice';
import { useHydrated } from '@/components/ui/use-hydrated';
import { useNearViewport } from '@/components/ui/use-near-viewport';
import type { SourceFile } from '@/labs/core/source';
import type { Job } from '@/labs/hosts/protocol';
import { ProgressBar } from './controls';
import { ShowLine } from './findings';
import { HostBar } from './host-bar';
import { prepareEngine } from './hosts';
import { ReplayPanel } from './replay-panel';
import { ResultPane } from './result-pane';
import { SourcePane, type SourcePaneHandle } from './source-pane';
import { sameText, type Session } from './use-session';

interface WorkbenchProps {
  readonly job: Job;
  readonly session: Session;
  readonly isEditable: (file: SourceFile) => boolean;
  readonly onEdit?: (name: string, text: string) => void;
  /** What Ctrl+Enter does. */
  readonly mainOperation: 'run' | 'check';
  readonly toolbar: ReactNode;
  /** Fills the result pane until there is a verdict. */
  readonly intro: ReactNode;
  /** Goes under the verdict. */
  readonly advice?: ReactNode;
  /** Takes the place beside the editor, and moves the verdict below the two. */
  readonly beside?: ReactNode;
  readonly notices?: ReactNode;
}

function Bench(props: WorkbenchProps & { readonly large: boolean }): ReactElement {
  const { job, session, isEditable, onEdit, mainOperation, toolbar, intro, advice, beside, notices, large } =
    props;
  const { verdict, replay } = session;
  const card = useRef<HTMLDivElement>(null);
  const source = useRef<SourcePaneHandle>(null);
  const near = useNearViewport(card);
  const hydrated = useHydrated();
  const current = verdict && sameText(verdict.job, job) ? verdict.result : null;
  const stale =
    verdict !== null && (!current || JSON.stringify(verdict.job.settings) !== JSON.stringify(job.settings));

  // Code that the reader cannot edit came from a link, and is not even compiled until they ask.
  const prepare = useEffectEvent(() => onEdit && prepareEngine(job));
  useEffect(() => {
    if (near) prepare();
  }, [near, job.language]);

  // A new timeline usually starts below the fold, so the card moves up to make room for it.
  const replayKey = replay?.key;
  useEffect(() => {
    const box = card.current?.getBoundingClientRect();
    if (replayKey === undefined || large || !box || box.top < 0 || box.bottom <= innerHeight) return;
    const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    card.current?.scrollIntoView({ block: 'start', behavior: calm ? 'instant' : 'smooth' });
  }, [replayKey, large]);

  return (
    <ShowLine value={(position) => source.current?.showLine(position)}>
      <div ref={card} className="workbench-card card code-card font-sans text-sm">
        <div className={clsx('workbench', beside && 'workbench-paired')}>
          <fieldset
            disabled={!hydrated}
            className="relative flex min-w-0 flex-wrap items-center gap-1.5 border-b p-2.5 max-[60rem]:border-t [grid-area:toolbar] max-sm:[&_button:not([aria-label])>svg]:hidden print:hidden"
          >
            <legend className="sr-only">Actions</legend>
            {toolbar}
            <ProgressBar session={session} />
          </fieldset>
          <div className="workbench-pane [grid-area:source]">
            <SourcePane
              ref={source}
              job={job}
              isEditable={isEditable}
              onEdit={onEdit}
              onSubmit={() => session.start(job, { operation: mainOperation })}
              submitName={mainOperation}
              replay={replay && sameText(replay.job, job) ? replay : null}
              diagnostics={current && 'diagnostics' in current ? current.diagnostics : null}
              isBusy={session.busy !== null}
            />
          </div>
          {beside && <div className="workbench-pane workbench-beside">{beside}</div>}
          <div role="group" aria-label="Result" tabIndex={0} className="workbench-result">
            <ResultPane session={session} stale={stale} intro={intro} />
            {advice}
          </div>
        </div>
        <div className="workbench-notices">
          {notices}
          <StorageNotice />
        </div>
        <ReplayPanel replay={replay} onStepChange={session.setStep} large={large} />
        {!large && <HostBar job={job} />}
      </div>
    </ShowLine>
  );
}

/** Editor, verdict and timeline for one program. It keeps no code of its own: the caller owns job and session. */
export function Workbench(props: WorkbenchProps): ReactElement {
  return <Stage session={props.session}>{(large) => <Bench {...props} large={large} />}</Stage>;
}
