import { Dices, FastForward, Undo2 } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import type { SteerCommand, Steered } from '@/components/workbench/result';
import type { Session } from '@/components/workbench/use-session';
import type { Stride } from '@/labs/checker/steer';
import type { Job } from '@/labs/hosts/protocol';
import { OptionCard } from './option-card';

interface SteeringPanelProps {
  readonly session: Session;
  /** The program as it was when the first move was made. */
  readonly job: Job;
  readonly steered: Steered;
}

/** What can go next in a run that a person schedules, and the way back. */
export function SteeringPanel({ session, job, steered }: SteeringPanelProps): ReactElement {
  const { command, picks, options, drew } = steered;
  const { before, seed = 0 } = command;
  const panel = useRef<HTMLDivElement>(null);

  // The button that was pressed goes away when its thread waits or ends.
  useEffect(() => {
    if (document.activeElement === document.body) panel.current?.focus({ preventScroll: true });
  }, [steered]);

  function send(next: SteerCommand | null): void {
    if (next && !session.busy) session.start(job, next);
  }

  function move(more: readonly number[], stride: Stride): void {
    send({ operation: 'steer', picks: [...picks, ...more], stride, seed, before: command });
  }

  return (
    <div
      ref={panel}
      role="group"
      aria-label="Scheduler"
      aria-busy={session.busy !== null}
      tabIndex={-1}
      className="space-y-2 outline-none"
    >
      <div className="-mx-2 flex flex-wrap">
        <Button variant="quiet" icon={Undo2} aria-disabled={!before} onClick={() => send(before)}>
          Undo
        </Button>
        {options && (
          <Button
            variant="quiet"
            icon={FastForward}
            title="Take the likeliest way from here to the end"
            onClick={() => move([], 'finish')}
          >
            Finish
          </Button>
        )}
        {drew && (
          <Button
            variant="quiet"
            icon={Dices}
            title="Start again with other random values"
            onClick={() => send({ operation: 'steer', picks: [], seed: seed + 1, before: command })}
          >
            Reroll
          </Button>
        )}
      </div>
      {options?.map((option) => (
        <OptionCard
          key={`${option.actor} ${option.thread ? '' : option.picks}`}
          option={option}
          files={job.files}
          onMove={move}
        />
      ))}
      {options?.some(({ thread }) => thread) && (
        <p className="text-xs text-muted">
          Step is one read, write or call. Run on lasts until the thread waits or ends.
          {job.settings.longStalls &&
            ' Once in a run, Stall holds the running thread for longer than any sleep.'}
        </p>
      )}
    </div>
  );
}
