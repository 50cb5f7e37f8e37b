import { Download, ListChecks, Play, Shuffle } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { useDrafts } from '@/components/storage/drafts';
import { Button } from '@/components/ui/button';
import { ResetButton, StopButton } from '@/components/workbench/controls';
import { useSession } from '@/components/workbench/use-session';
import { Workbench } from '@/components/workbench/workbench';
import type { PlaygroundProgram } from '@/content/model';
import { DEFAULT_SETTINGS } from '@/labs/core/program';
import { download } from './download';
import { MachineSettings } from './machine-settings';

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

interface ProgramWorkbenchProps {
  readonly program: PlaygroundProgram;
  readonly notices: ReactNode;
  readonly onNotice: (message: string) => void;
}

/** Give it the program's id as its key. */
export function ProgramWorkbench({ program, notices, onNotice }: ProgramWorkbenchProps): ReactElement {
  const drafts = useDrafts(program.id, program.job.files);
  const [settings, setSettings] = useState({ ...DEFAULT_SETTINGS, ...program.job.settings });
  const job = useMemo(
    () => ({ ...program.job, files: drafts.files, settings }),
    [program, drafts.files, settings],
  );
  const session = useSession();

  return (
    <Workbench
      job={job}
      session={session}
      isEditable={() => true}
      onEdit={drafts.edit}
      mainOperation="run"
      intro={<Intro isLab={program.isLab} />}
      notices={notices}
      toolbar={
        <>
          <Button variant="primary" icon={Play} onClick={() => session.start(job, { operation: 'run' })}>
            Run
          </Button>
          <Button icon={Shuffle} onClick={() => session.start(job, { operation: 'explore' })}>
            Explore
          </Button>
          {program.isLab && (
            <Button icon={ListChecks} onClick={() => session.start(job, { operation: 'check' })}>
              Check
            </Button>
          )}
          <StopButton session={session} />
          <MachineSettings language={job.language} settings={settings} onChange={setSettings} />
          <div className="flex gap-0.5 sm:ml-auto">
            <Button variant="quiet" icon={Download} onClick={() => onNotice(download(job, program.id))}>
              Download
            </Button>
            <ResetButton drafts={drafts} />
          </div>
        </>
      }
    />
  );
}
