import { memo, type ComponentProps, type ReactElement } from 'react';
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

/** It stays as it is while the learner types and while a check reports its progress. */
export const ReplayPanel = memo(function ReplayPanel({
  replay,
  ...rest
}: ReplayPanelProps): ReactElement | null {
  if (!replay?.run.trace?.events.length) return null;
  return (
    <div className="workbench-timeline border-t font-sans">
      <Timeline key={replay.key} trace={replay.run.trace} step={replay.step} {...rest} />
    </div>
  );
});
