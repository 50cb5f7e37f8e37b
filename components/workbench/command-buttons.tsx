import { ListChecks, Play, Split } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, type ButtonVariant } from '@/components/ui/button';
import type { Job } from '@/labs/hosts/protocol';
import type { Session } from './use-session';

interface CommandButtonProps {
  readonly job: Job;
  readonly session: Session;
  readonly variant?: ButtonVariant;
}

export function RunButton({ job, session, variant }: CommandButtonProps): ReactElement {
  return (
    <Button variant={variant} icon={Play} onClick={() => session.start(job, { operation: 'run' })}>
      Run
    </Button>
  );
}

export function CheckButton({ job, session, variant }: CommandButtonProps): ReactElement {
  return (
    <Button variant={variant} icon={ListChecks} onClick={() => session.start(job, { operation: 'check' })}>
      Check
    </Button>
  );
}

export function SteerButton({ job, session, variant }: CommandButtonProps): ReactElement {
  return (
    <Button
      variant={variant}
      icon={Split}
      onClick={() => session.start(job, { operation: 'steer', picks: [], before: null })}
    >
      Be the scheduler
    </Button>
  );
}
