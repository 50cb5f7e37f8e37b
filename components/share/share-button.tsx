import { Link } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { retryable } from '@/components/ui/retryable';
import type { Session } from '@/components/workbench/use-session';
import type { Job } from '@/labs/hosts/protocol';

const ShareDialog = retryable('Sharing', async () => (await import('./share-dialog')).ShareDialog);

/** The page that opens a program's links. */
export interface ProgramHome {
  /** From the site's root. */
  readonly path: string;
  /** The program as the site ships it. */
  readonly original: Job;
}

export interface ShareProps {
  readonly job: Job;
  readonly home: ProgramHome;
  readonly session: Session;
}

export function ShareButton(props: ShareProps): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="quiet" icon={Link} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Share
      </Button>
      {open && <ShareDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
