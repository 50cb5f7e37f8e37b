import { Split } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import type { Session } from '@/components/workbench/use-session';
import type { Job } from '@/labs/hosts/protocol';

export function SteerButton({
  job,
  session,
}: {
  readonly job: Job;
  readonly session: Session;
}): ReactElement {
  return (
    <Button icon={Split} onClick={() => session.start(job, { operation: 'steer', picks: [], before: null })}>
      Be the scheduler
    </Button>
  );
}
