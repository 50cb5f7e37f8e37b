'use client';

import { ImageDown, MoveHorizontal, TextQuote, ZoomIn, ZoomOut } from 'lucide-react';
import { useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import { saveFile } from '@/components/ui/save-file';
import { describeLimit } from '@/labs/core/limits';
import type { Step, Trace } from '@/labs/core/trace';
import { Caption } from './caption';
import { Chart, chartWidths, resolveZoom, type Zoom } from './chart/chart';
import { Legend } from './chart/legend';
import { drawPicture } from './chart/picture';
import { prepareDrawing } from './chart/view';
import { Controls } from './controls';
import { indexMoments } from './model/moment';
import { sentenceAt, tellStory } from './model/story';
import { MeterPanels } from './panels/meter-panels';
import { MomentPanels } from './panels/moment-panels';
import { WaitCycle } from './panels/wait-cycle';
import { StoryList } from './story-list';
import { moveForKey, usePlayback } from './use-playback';
import { useWidth } from './use-width';

/** Narrower than this, the run opens as a story. */
const NARROWEST_CHART = 520;
const ZOOM = { step: 1.5, most: 4 };

interface TimelineProps {
  readonly trace: Trace;
  readonly step: Step;
  readonly onStepChange: (step: Step) => void;
  /** For a projector. */
  readonly large?: boolean;
  /** Leaves out the stacks, queues, tasks and output. */
  readonly brief?: boolean;
}

function Replay({ trace, step, onStepChange, brief }: TimelineProps): ReactElement {
  const drawing = useMemo(() => prepareDrawing(trace), [trace]);
  const story = useMemo(() => tellStory(trace), [trace]);
  const momentAt = useMemo(() => indexMoments(trace), [trace]);
  const playback = usePlayback(story, step, onStepChange);
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame, 960);
  const [storyChosen, setStoryChosen] = useState<boolean | null>(null);
  const [zoomChosen, setZoom] = useState<Zoom>('auto');

  const asStory = storyChosen ?? width < NARROWEST_CHART;
  const widths = chartWidths(drawing, width);
  const zoom = resolveZoom(zoomChosen, drawing, widths.lanes);
  const whole = zoom <= resolveZoom('fit', drawing, widths.lanes);
  const { hiddenThreads } = drawing.rows;

  function onKeyDown(event: KeyboardEvent): void {
    const move = moveForKey(event);
    if (!move) return;
    event.preventDefault();
    playback.move(move);
  }

  function savePicture(): void {
    if (frame.current) saveFile('timeline.svg', drawPicture(drawing, frame.current), 'image/svg+xml');
  }

  return (
    <div ref={frame} className="@container" onKeyDown={onKeyDown}>
      <div className="flex flex-wrap items-center justify-between gap-x-2 gap-y-1 border-b px-2 py-1.5">
        <Controls trace={trace} step={step} playback={playback} />
        <div className="flex">
          {!asStory && (
            <div className="hidden @lg:flex">
              <IconButton
                icon={ZoomOut}
                label="Zoom out"
                aria-disabled={whole}
                onClick={() => setZoom(zoom / ZOOM.step)}
              />
              <IconButton
                icon={ZoomIn}
                label="Zoom in"
                onClick={() => setZoom(Math.min(zoom * ZOOM.step, ZOOM.most))}
              />
              <IconButton
                icon={MoveHorizontal}
                label="Fit to width"
                aria-disabled={whole}
                onClick={() => setZoom('fit')}
              />
            </div>
          )}
          <IconButton icon={ImageDown} label="Save as SVG" onClick={savePicture} />
          <Button
            variant="quiet"
            icon={TextQuote}
            aria-pressed={asStory}
            onClick={() => setStoryChosen(!asStory)}
          >
            Story
          </Button>
        </div>
      </div>
      {asStory ? (
        <StoryList trace={trace} beats={story.beats} step={step} onSeek={playback.seek} />
      ) : (
        <>
          <Chart drawing={drawing} step={step} zoom={zoom} widths={widths} onSeek={playback.seek} />
          <div className="border-t">
            <Legend trace={trace} />
          </div>
          {hiddenThreads > 0 && (
            <p className="px-3 pb-2 text-xs text-muted">
              {hiddenThreads} more threads are not drawn. Story tells of them all.
            </p>
          )}
          <Caption trace={trace} step={step} />
        </>
      )}
      <p aria-live="polite" className="sr-only">
        {playback.playing ? '' : `Step ${step + 1}. ${sentenceAt(trace, step)}`}
      </p>
      {trace.truncated && (
        <p className="border-t bg-warn-soft px-3 py-2 text-sm text-warn">
          This run went past {describeLimit('traceEvents')}, so only its start and its end are here.
        </p>
      )}
      {drawing.chains.length > 0 && <WaitCycle chains={drawing.chains} onSeek={playback.seek} />}
      <MeterPanels trace={trace} step={step} />
      {!brief && <MomentPanels trace={trace} step={step} moment={momentAt(step)} />}
    </div>
  );
}

/** Replays one run. It knows only the trace, so it serves both models. */
export function Timeline(props: TimelineProps): ReactElement {
  const { trace, step, large } = props;
  const last = trace.events.length - 1;
  return (
    <section
      aria-label="Timeline"
      className="bg-surface font-sans text-ink"
      style={large ? { zoom: 'var(--enlargement, 1.35)' } : undefined}
    >
      {last < 0 ? (
        <p className="p-3 text-sm text-muted">Nothing has happened yet.</p>
      ) : (
        <Replay {...props} step={Math.min(Math.max(step, 0), last)} />
      )}
    </section>
  );
}
