'use client';

import { Columns2, Lightbulb } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { useSavePass } from '@/components/progress/progress';
import { PresentButton } from '@/components/presenter/stage';
import { LinkGate } from '@/components/share/link-gate';
import { ShareButton } from '@/components/share/share-button';
import { useDrafts } from '@/components/storage/drafts';
import { OtherDraftsNotice } from '@/components/storage/other-drafts-notice';
import { Button } from '@/components/ui/button';
import { CheckButton, RunButton, SteerButton } from '@/components/workbench/command-buttons';
import { ResetButton, StopButton } from '@/components/workbench/controls';
import { useSession } from '@/components/workbench/use-session';
import { Workbench } from '@/components/workbench/workbench';
import { labProgramId, lessonPath } from '@/content/addresses';
import { hintsFor } from '@/labs/checker/hints';
import type { Lab } from '@/labs/checker/lab';
import { labJob } from '@/labs/hosts/jobs';
import { Hints } from './hints';
import { ScorecardView } from './scorecard-view';
import { SolutionPane } from './solution-pane';

function Intro({ lab }: { readonly lab: Lab }): ReactElement {
  return (
    <div className="space-y-3 text-muted">
      <p className="font-serif text-xl text-ink">Start by watching it fail.</p>
      <p>
        <b className="font-semibold text-ink">Check</b> runs your code under many schedules, and replays the
        first that goes wrong. <b className="font-semibold text-ink">Run</b> tries only the likeliest one.
      </p>
      <p>
        You edit <code className="text-xs">{lab.fileName}</code>. The world around it, and what it expects, is
        in <code className="text-xs">{lab.world[0].name}</code>.
      </p>
    </div>
  );
}

export function LabWorkbench({ lab }: { readonly lab: Lab }): ReactElement {
  const home = useMemo(() => ({ path: lessonPath(lab.slug), original: labJob(lab, lab.starter) }), [lab]);
  const starter = useMemo(() => home.original.files.slice(0, 1), [home]);
  const drafts = useDrafts(labProgramId(lab.slug), starter);
  const answer = drafts.files[0].text;
  const job = useMemo(() => labJob(lab, answer), [lab, answer]);
  const session = useSession();
  useSavePass(lab.slug, session.verdict?.result);
  const [solutionShown, setSolutionShown] = useState(false);
  /** How far up each ladder the learner is, by its first hint. */
  const [rungs, setRungs] = useState<Readonly<Record<string, number>>>({});

  const ladder = hintsFor(lab, session.replay?.run.failure ?? null);
  const rung = rungs[ladder[0]] ?? 0;

  const workbench = (
    <Workbench
      job={job}
      session={session}
      isEditable={({ role }) => role === 'learner'}
      onEdit={drafts.edit}
      mainOperation="check"
      intro={<Intro lab={lab} />}
      advice={
        <>
          {lab.scorecard && <ScorecardView scorecard={lab.scorecard} session={session} />}
          <Hints ladder={ladder} shown={rung} />
        </>
      }
      notices={<OtherDraftsNotice programId={labProgramId(lab.slug)} file={lab.fileName} />}
      beside={solutionShown && <SolutionPane lab={lab} />}
      toolbar={
        <>
          <CheckButton variant="primary" job={job} session={session} />
          <RunButton job={job} session={session} />
          <SteerButton job={job} session={session} />
          <StopButton session={session} />
          <div className="flex flex-wrap gap-0.5 sm:ml-auto">
            <Button
              variant="quiet"
              icon={Lightbulb}
              aria-disabled={rung === ladder.length}
              onClick={() => setRungs({ ...rungs, [ladder[0]]: Math.min(rung + 1, ladder.length) })}
            >
              Hint
            </Button>
            <Button
              variant="quiet"
              icon={Columns2}
              aria-expanded={solutionShown}
              onClick={() => setSolutionShown(!solutionShown)}
            >
              Solution
            </Button>
            <ResetButton drafts={drafts} />
            <ShareButton job={job} home={home} session={session} />
            <PresentButton />
          </div>
        </>
      }
    />
  );

  return (
    <LinkGate
      programId={labProgramId(lab.slug)}
      home={home}
      isLab
      own={job}
      onReplace={({ files }) => drafts.edit(lab.fileName, files[0].text)}
    >
      {workbench}
    </LinkGate>
  );
}
