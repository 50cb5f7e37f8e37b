import { Component, lazy, Suspense, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import type { Replay } from './use-session';

const Timeline = lazy(async () => ({ default: (await import('@/components/timeline/timeline')).Timeline }));

/** The timeline's script may fail to arrive, and a trace made by hostile JavaScript may be nonsense. */
class TimelineBoundary extends Component<{ readonly children: ReactNode }, { readonly failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <p className="p-4 text-sm text-muted">
        The timeline could not be shown. Reload the page to try again; your code is kept.
      </p>
    );
  }
}

interface ReplayPanelProps extends Pick<ComponentProps<typeof Timeline>, 'onStepChange' | 'large' | 'brief'> {
  readonly replay: Replay | null;
}

export function ReplayPanel({ replay, ...rest }: ReplayPanelProps): ReactElement | null {
  if (!replay?.run.trace?.events.length) return null;
  return (
    <div className="border-t font-sans">
      <TimelineBoundary key={replay.key}>
        <Suspense fallback={<p className="h-64 p-4 text-sm text-muted">Drawing the timeline…</p>}>
          <Timeline trace={replay.run.trace} step={replay.step} {...rest} />
        </Suspense>
      </TimelineBoundary>
    </div>
  );
}
