import { ChevronLeft, ChevronRight, Pause, Play, SkipBack, SkipForward } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '@/components/ui/button';
import type { Step, Trace } from '@/labs/core/trace';
import { sentenceAt } from './model/story';
import type { Playback } from './use-playback';

interface ControlsProps {
  readonly trace: Trace;
  readonly step: Step;
  readonly playback: Playback;
}

export function Controls({
  trace,
  step,
  playback: { playing, toggle, move, seek },
}: ControlsProps): ReactElement {
  const last = trace.events.length - 1;
  const position = `${(step + 1).toLocaleString('en-US')} of ${(last + 1).toLocaleString('en-US')}`;
  return (
    <>
      <div className="flex">
        <IconButton
          icon={SkipBack}
          label="Go to start"
          aria-disabled={step === 0}
          onClick={() => move('start')}
        />
        <IconButton
          icon={ChevronLeft}
          label="Step back"
          aria-disabled={step === 0}
          onClick={() => move('back')}
        />
        <IconButton
          icon={playing ? Pause : Play}
          label={playing ? 'Pause' : 'Play'}
          variant="secondary"
          onClick={toggle}
        />
        <IconButton
          icon={ChevronRight}
          label="Step forward"
          aria-disabled={step === last}
          onClick={() => move('forward')}
        />
        <IconButton
          icon={SkipForward}
          label="Go to end"
          aria-disabled={step === last}
          onClick={() => move('end')}
        />
      </div>
      <div className="order-last flex min-w-40 flex-1 basis-full items-center gap-3 px-1 @2xl:order-none @2xl:basis-0">
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`${position}. ${sentenceAt(trace, step)}`}
          min={0}
          max={last}
          value={step}
          className="h-6 min-w-0 flex-1 cursor-pointer"
          onChange={({ target }) => seek(target.valueAsNumber)}
        />
        <span aria-hidden className="min-w-16 text-xs whitespace-nowrap text-muted tabular-nums">
          {position}
        </span>
      </div>
    </>
  );
}
