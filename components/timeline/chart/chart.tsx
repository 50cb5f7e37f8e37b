import {
  useCallback,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type PointerEvent,
  type ReactElement,
} from 'react';
import type { Step } from '@/labs/core/trace';
import { stepAt } from '../model/axis';
import { SIZES } from '../model/rows';
import { Arrow } from './arrows';
import { colour } from './palette';
import { END_MARGIN, LaneNames, laneNamesWidth, Scene } from './scene';
import { TooltipsWanted } from './tooltip';
import { spineOf, xOfStep, type Drawing, type View } from './view';

/** The scene is drawn in tiles this wide, so most scrolling redraws nothing. */
const TILE = 60;

/** Below this, labels no longer fit their boxes, and scrolling serves better than squeezing. */
const LEAST_READABLE_ZOOM = 0.36;

/** A short run that ends well has nothing to show at its end, so its shape is worth more than its labels. */
const OVERVIEW = { mostEvents: 300, leastZoom: 0.2 } as const;

/** A number multiplies the natural width. `auto` shows the whole run if it stays readable. */
export type Zoom = number | 'auto' | 'fit';

export function resolveZoom(zoom: Zoom, { axis, trace }: Drawing, chartWidth: number): number {
  const fit = Math.min(Math.max(chartWidth - END_MARGIN - 1, 100) / axis.width, 2.5);
  const isOverview = trace.events.length <= OVERVIEW.mostEvents && trace.events.at(-1)?.kind !== 'failure';
  const least = isOverview ? OVERVIEW.leastZoom : LEAST_READABLE_ZOOM;
  if (zoom === 'auto') return fit < least ? 0.9 : fit;
  return zoom === 'fit' ? fit : Math.max(zoom, fit);
}

function keepLabelsInSight(scroller: HTMLElement, scrolled: number): void {
  const edge = scrolled + 6;
  for (const label of scroller.querySelectorAll('text[data-until]')) {
    const x = Number(label.getAttribute('x'));
    const shift = Math.min(edge, Number(label.getAttribute('data-until'))) - x;
    if (shift > 0) label.setAttribute('dx', String(shift));
    else label.removeAttribute('dx');
  }
}

function Playhead({ view, step }: { readonly view: View; readonly step: Step }): ReactElement {
  const { trace, rows, axis, zoom, edges } = view;
  const x = xOfStep(view, step);
  const row = rows.byIndex.get(trace.events[step].lane);
  const future = axis.starts[step + 1] * zoom;
  const touching = edges.during(step).filter(({ edge }) => edge.from === step || edge.to === step);
  return (
    <g pointerEvents="none">
      {step < trace.events.length - 1 && (
        <rect
          x={future}
          width={axis.width * zoom + END_MARGIN - future}
          height={rows.height}
          fill={colour('surface')}
          opacity={0.4}
        />
      )}
      {touching.slice(0, 8).map(({ edge }, index) => (
        <Arrow key={index} view={view} edge={edge} strong />
      ))}
      <path d={`M${x} ${SIZES.axis - 4}V${rows.height}`} stroke={colour('ink')} strokeOpacity={0.55} />
      <path d={`M${x - 5} ${SIZES.axis - 6}h10l-5 6z`} fill={colour('ink')} />
      {row && <circle cx={x} cy={spineOf(row)} r={8} fill="none" stroke={colour('ink')} strokeWidth={1.5} />}
    </g>
  );
}

interface ChartProps {
  readonly drawing: Drawing;
  readonly step: Step;
  readonly zoom: number;
  /** Of the lane names, and of the scrolling part beside them. */
  readonly widths: ChartWidths;
  readonly onSeek: (step: Step) => void;
}

export interface ChartWidths {
  readonly names: number;
  readonly lanes: number;
}

export function chartWidths({ rows }: Drawing, whole: number): ChartWidths {
  const names = laneNamesWidth(rows, Math.min(Math.round(whole / 4), 170));
  return { names, lanes: whole - names };
}

export function Chart({ drawing, step, zoom, widths, onSeek }: ChartProps): ReactElement {
  const { trace, rows, axis } = drawing;
  const id = useId().replace(/\W/g, '');
  const scroller = useRef<HTMLDivElement>(null);
  const fullWidth = axis.width * zoom + END_MARGIN;
  const x = xOfStep({ trace, axis, zoom }, step);
  const atEnd = step === trace.events.length - 1;
  const [tile, setTile] = useState(0);
  const [pointedAt, setPointedAt] = useState(false);
  // Reading `scrollLeft` after a redraw would lay the whole scene out an extra time.
  const scrolled = useRef(0);

  const view = useMemo((): View => {
    const first = stepAt(axis, ((tile - 1) * TILE) / zoom);
    return { ...drawing, zoom, id, first, last: stepAt(axis, ((tile + 2) * TILE + widths.lanes) / zoom) };
  }, [drawing, axis, zoom, id, tile, widths.lanes]);

  const followScroll = useCallback((element: HTMLElement): void => {
    const moved = Math.abs(element.scrollLeft - scrolled.current);
    scrolled.current = element.scrollLeft;
    setTile(Math.floor(scrolled.current / TILE));
    // A longer move redraws the scene, and its labels are placed then.
    if (moved > 0 && moved < TILE) keepLabelsInSight(element, scrolled.current);
  }, []);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const inSight = x > element.scrollLeft + 24 && x < element.scrollLeft + widths.lanes - 24;
    if (atEnd) element.scrollLeft = Math.min(fullWidth, x - 24);
    else if (!inSight) element.scrollLeft = x - widths.lanes / 2;
    // The scroll event would come a frame late, and leave the lanes blank until then.
    followScroll(element);
  }, [x, atEnd, fullWidth, widths.lanes, followScroll]);

  useLayoutEffect(() => {
    if (scroller.current) keepLabelsInSight(scroller.current, scrolled.current);
  }, [view]);

  function seekTo({
    currentTarget,
    clientX,
  }: Pick<PointerEvent<SVGSVGElement>, 'currentTarget' | 'clientX'>): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    onSeek(stepAt(axis, (((clientX - left) / width) * fullWidth) / zoom));
  }

  return (
    <div className="flex">
      <svg
        aria-hidden
        width={widths.names}
        height={rows.height}
        className="shrink-0 shadow-[1px_0_var(--color-line)]"
      >
        <LaneNames rows={rows} width={widths.names} active={trace.events[step].lane} />
      </svg>
      <div
        ref={scroller}
        role="group"
        aria-label="Lanes. The arrow keys step through the run, and Story tells it in sentences."
        tabIndex={0}
        className="min-w-0 flex-1 overflow-x-auto -outline-offset-2"
        onScroll={({ currentTarget }) => followScroll(currentTarget)}
      >
        <svg
          aria-hidden
          width={fullWidth}
          height={rows.height}
          className="max-w-none cursor-col-resize select-none"
          onClick={seekTo}
          onPointerEnter={() => setPointedAt(true)}
          onPointerLeave={() => setPointedAt(false)}
          onPointerMove={(event) => event.pointerType === 'mouse' && event.buttons === 1 && seekTo(event)}
        >
          <TooltipsWanted value={pointedAt}>
            <Scene view={view} />
          </TooltipsWanted>
          <Playhead view={view} step={step} />
        </svg>
      </div>
    </div>
  );
}
