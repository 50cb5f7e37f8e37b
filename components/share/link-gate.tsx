import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { draftId } from '@/components/storage/drafts';
import { keepDraftAside } from '@/components/storage/other-drafts';
import { Banner } from '@/components/ui/banner';
import { Button } from '@/components/ui/button';
import { retryable } from '@/components/ui/retryable';
import { keepToWorker } from '@/components/workbench/host-choice';
import { sameText } from '@/components/workbench/use-session';
import type { Job } from '@/labs/hosts/protocol';
import { leaveFragment, useFragment } from './fragment';
import type { ProgramHome } from './share-button';

const OpenedLink = retryable('The shared code', async () => (await import('./opened-link')).OpenedLink);

interface LinkGateProps {
  readonly programId: string;
  readonly home: ProgramHome;
  readonly isLab: boolean;
  /** The reader's own version of the program. */
  readonly own: Job;
  /** Saves another version as the reader's own. */
  readonly onReplace: (job: Job) => void;
  /** The reader's own workbench. */
  readonly children: ReactNode;
}

/** Shows the code from a share link in place of the reader's own, which it changes only when asked to. */
export function LinkGate({ programId, home, isLab, own, onReplace, children }: LinkGateProps): ReactElement {
  const packed = useFragment('share');
  const frame = useRef<HTMLDivElement>(null);
  const [adoption, setAdoption] = useState<{ readonly adopted: Job; readonly undo: () => void } | null>(null);

  useEffect(() => {
    if (packed === null) return;
    keepToWorker();
    frame.current?.focus({ preventScroll: true });
    frame.current?.scrollIntoView({ block: 'start' });
  }, [packed]);

  function leave(): void {
    leaveFragment();
    frame.current?.focus({ preventScroll: true });
  }

  function adopt(adopted: Job): void {
    const displaced = own.files.filter(({ text }, index) => text !== adopted.files[index].text);
    const takeBacks = displaced.map(({ name }) => keepDraftAside(draftId(programId, name)));
    function undo(): void {
      onReplace(own);
      for (const takeBack of takeBacks) takeBack();
      setAdoption(null);
      frame.current?.focus({ preventScroll: true });
    }
    setAdoption({ adopted, undo });
    onReplace(adopted);
    leave();
  }

  return (
    <div ref={frame} tabIndex={-1} className="outline-none">
      {packed === null && adoption && sameText(adoption.adopted, own) && (
        <Banner actions={<Button onClick={adoption.undo}>Bring back my draft</Button>}>
          The shared code is now your draft.
        </Banner>
      )}
      {packed === null ? (
        children
      ) : (
        <OpenedLink key={packed} packed={packed} home={home} isLab={isLab} onAdopt={adopt} onLeave={leave}>
          {children}
        </OpenedLink>
      )}
    </div>
  );
}
