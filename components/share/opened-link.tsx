import { History } from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { PresentButton } from '@/components/presenter/stage';
import { Banner } from '@/components/ui/banner';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { CheckButton, RunButton, SteerButton } from '@/components/workbench/command-buttons';
import { StopButton } from '@/components/workbench/controls';
import { useSession } from '@/components/workbench/use-session';
import { Workbench } from '@/components/workbench/workbench';
import type { Job } from '@/labs/hosts/protocol';
import { ShareButton, type ProgramHome } from './share-button';
import { unpackProgram, type Moment, type SharedProgram } from './shared-program';

function Intro({ moment }: { readonly moment: Moment | null }): ReactElement {
  return (
    <div className="space-y-3 text-muted [&_b]:font-semibold [&_b]:text-ink">
      <p className="font-serif text-xl text-ink">Nothing has run yet.</p>
      {moment ? (
        <p>
          <b>Replay</b> runs this code on the sender’s schedule, and goes to step {moment.step + 1} of the
          timeline.
        </p>
      ) : (
        <p>
          The link holds code but no schedule. <b>Run</b> takes the likeliest one.
        </p>
      )}
      <p>It runs in this browser’s sandbox, away from the network and from what you have saved.</p>
    </div>
  );
}

interface SharedWorkbenchProps {
  readonly shared: SharedProgram;
  readonly home: ProgramHome;
  readonly isLab: boolean;
}

/** It has a session of its own, so a pass here is never counted as the reader's. */
function SharedWorkbench({
  shared: { job, moment, strays },
  home,
  isLab,
}: SharedWorkbenchProps): ReactElement {
  const session = useSession();
  return (
    <Workbench
      job={job}
      session={session}
      isEditable={() => false}
      mainOperation="run"
      intro={<Intro moment={moment} />}
      notices={
        strays.length > 0 && (
          <Notice>The link also changes {strays.join(', ')}, which this program no longer has.</Notice>
        )
      }
      toolbar={
        <>
          {moment && (
            <Button
              variant="primary"
              icon={History}
              onClick={() => session.start(job, { operation: 'replay', ...moment })}
            >
              Replay
            </Button>
          )}
          <RunButton variant={moment ? 'secondary' : 'primary'} job={job} session={session} />
          {isLab && <CheckButton job={job} session={session} />}
          <SteerButton job={job} session={session} />
          <StopButton session={session} />
          <div className="flex gap-0.5 sm:ml-auto">
            <ShareButton job={job} home={home} session={session} />
            <PresentButton />
          </div>
        </>
      }
    />
  );
}

interface OpenedLinkProps extends Omit<SharedWorkbenchProps, 'shared'> {
  readonly packed: string;
  readonly onAdopt: (job: Job) => void;
  readonly onLeave: () => void;
  /** Shown instead when the link cannot be read. */
  readonly children: ReactNode;
}

export function OpenedLink({
  packed,
  home,
  isLab,
  onAdopt,
  onLeave,
  children,
}: OpenedLinkProps): ReactElement {
  const opened = useMemo(() => unpackProgram(packed, home.original), [packed, home]);
  if (!opened.ok) {
    return (
      <>
        <Banner tone="warn" actions={<Button onClick={onLeave}>Dismiss</Button>}>
          {opened.reason} The code below is your own.
        </Banner>
        {children}
      </>
    );
  }
  const actions = (
    <>
      <Button onClick={() => onAdopt(opened.value.job)}>Make it my draft</Button>
      <Button onClick={onLeave}>Back to my code</Button>
    </>
  );
  return (
    <>
      <Banner actions={actions}>
        <b className="font-semibold">This code came from a link.</b> It is read-only, and your own draft is
        untouched.
      </Banner>
      <SharedWorkbench shared={opened.value} home={home} isLab={isLab} />
    </>
  );
}
