import { RotateCcw, Square, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Drafts } from '@/components/storage/drafts';
import { Button } from '@/components/ui/button';
import type { Session } from './use-session';

/** Always in place, so that the toolbar never moves and the focus is never dropped. */
export function StopButton({ session: { busy, stop } }: { readonly session: Session }): ReactElement {
  return (
    <Button variant="quiet" icon={Square} aria-disabled={!busy} onClick={stop}>
      Stop
    </Button>
  );
}

export function ResetButton({
  drafts: { isEdited, reset, undoReset },
}: {
  readonly drafts: Drafts;
}): ReactElement {
  return undoReset ? (
    <Button variant="quiet" icon={Undo2} onClick={undoReset}>
      Undo reset
    </Button>
  ) : (
    <Button variant="quiet" icon={RotateCcw} onClick={isEdited ? reset : undefined}>
      Reset
    </Button>
  );
}

export function ProgressBar({
  session: { busy, progress },
}: {
  readonly session: Session;
}): ReactElement | null {
  if (!busy) return null;
  return (
    <div
      role="progressbar"
      aria-label="Schedules tried"
      aria-valuemax={progress?.total}
      aria-valuenow={progress?.done}
      className="absolute inset-x-0 -bottom-px z-10 h-0.5 bg-accent-soft"
    >
      <div
        className="h-full max-w-full bg-accent"
        style={{ width: `${progress ? (100 * progress.done) / progress.total : 3}%` }}
      />
    </div>
  );
}
