import type { ComponentProps, ReactElement } from 'react';
import { retryable } from '@/components/ui/retryable';
import type { Replay } from './use-session';

const Timeline = retryable(
  'The timeline',
  async () => (await import('@/components/timeline/timeline')).Timeline,
  <p className="h-64 p-4 text-sm text-muted">Drawing the timeline…</p>,
);

interface ReplayPanelProps extends Pick<ComponentProps<typeof Timeline>, 'onStepChange' | 'large' | 'brief'> {
  readonly replay: Replay | null;
}

export function ReplayPanel({ replay, ...rest }: ReplayPanelProps): ReactElement | null {
  if (!replay?.run.trace?.events.length) return null;
  return (
    <div className="workbench-timeline border-t font-sans">
      <Timeline key={replay.key} trace={replay.run.trace} step={replay.step} {...rest} />
    </div>
  );
}
