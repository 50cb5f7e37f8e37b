import { Download, Shuffle } from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { PresentButton } from '@/components/presenter/stage';
import { LinkGate } from '@/components/share/link-gate';
import { ShareButton, type ProgramHome } from '@/components/share/share-button';
import { useDrafts } from '@/components/storage/drafts';
import { OtherDraftsNotice } from '@/components/storage/other-drafts-notice';
import { writeRecord } from '@/components/storage/records';
import { useRecord } from '@/components/storage/use-record';
import { Button } from '@/components/ui/button';
import { CheckButton, RunButton, SteerButton } from '@/components/workbench/command-buttons';
import { ResetButton, StopButton } from '@/components/workbench/controls';
import { useSession } from '@/components/workbench/use-session';
import { Workbench } from '@/components/workbench/workbench';
import { playgroundPath } from '@/content/addresses';
import type { PlaygroundProgram } from '@/content/model';
import { DEFAULT_SETTINGS } from '@/labs/core/program';
import type { Job } from '@/labs/hosts/protocol';
import { blankProgramFor } from './blank-programs';
import { download } from './download';
import { MachineSettings } from './machine-settings';
import { SAVED_SETTINGS } from './saved-settings';

function Intro({ isLab }: { readonly isLab: boolean }): ReactElement {
  return (
    <div className="space-y-3 text-muted [&_b]:font-semibold [&_b]:text-ink">
      <p className="font-serif text-xl text-ink">What could this program do?</p>
      <p>
        <b>Run</b> takes the schedule that the real runtime most likely would, and draws it on a timeline.
      </p>
      <p>
        <b>Explore</b> tries many schedules and lists each distinct outcome, with a replay.
      </p>
      {isLab && (
        <p>
          <b>Check</b> judges it by the lab’s rules. Your answer is shared with the lesson; changes to the
          scenario stay here.
        </p>
      )}
    </div>
  );
}

/** An example may be renumbered or removed, so a link to one whole file opens in the place for the reader's own. */
function homeOf({ id, job }: PlaygroundProgram): ProgramHome {
  const blank = job.files.length === 1 ? blankProgramFor(job.files[0].name) : null;
  return { path: playgroundPath(blank?.id ?? id), original: job };
}

interface ProgramWorkbenchProps {
  readonly program: PlaygroundProgram;
  readonly notices: ReactNode;
  readonly onNotice: (message: string) => void;
}

/** Give it the program's id as its key. */
export function ProgramWorkbench({ program, notices, onNotice }: ProgramWorkbenchProps): ReactElement {
  const drafts = useDrafts(program.id, program.job.files);
  const chosen = useRecord(SAVED_SETTINGS, program.id);
  const settings = useMemo(
    () => chosen ?? { ...DEFAULT_SETTINGS, ...program.job.settings },
    [chosen, program],
  );
  const job = useMemo(
    () => ({ ...program.job, files: drafts.files, settings }),
    [program, drafts.files, settings],
  );
  const session = useSession();
  const home = useMemo(() => homeOf(program), [program]);

  function replace(other: Job): void {
    for (const { name, text } of other.files) drafts.edit(name, text);
    writeRecord(SAVED_SETTINGS, program.id, { ...DEFAULT_SETTINGS, ...other.settings });
  }

  const workbench = (
    <Workbench
      job={job}
      session={session}
      isEditable={() => true}
      onEdit={drafts.edit}
      mainOperation="run"
      intro={<Intro isLab={program.isLab} />}
      notices={
        <>
          {notices}
          {job.files.map(({ name }) => (
            <OtherDraftsNotice key={name} programId={program.id} file={name} />
          ))}
        </>
      }
      toolbar={
        <>
          <RunButton variant="primary" job={job} session={session} />
          <Button icon={Shuffle} onClick={() => session.start(job, { operation: 'explore' })}>
            Explore
          </Button>
          {program.isLab && <CheckButton job={job} session={session} />}
          <SteerButton job={job} session={session} />
          <StopButton session={session} />
          <MachineSettings
            language={job.language}
            settings={settings}
            onChange={(next) => writeRecord(SAVED_SETTINGS, program.id, next)}
          />
          <div className="flex flex-wrap gap-0.5 sm:ml-auto">
            <Button variant="quiet" icon={Download} onClick={() => onNotice(download(job, program.id))}>
              Download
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
    <LinkGate programId={program.id} home={home} isLab={program.isLab} own={job} onReplace={replace}>
      {workbench}
    </LinkGate>
  );
}
