import { Fragment, type ReactElement } from 'react';
import type { EventKind } from '@/labs/core/trace';
import { sentenceAt } from '../model/story';
import { colour, FONTS, type Hue } from './palette';
import { Tooltip } from './tooltip';
import { spineOf, thinned, xOfStep, type View } from './view';

const DISC = 'm-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0';
const DIAMOND = 'm0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z';
const CROSS = 'm-4-4l8 8m0-8l-8 8';

export interface Glyph {
  readonly name: string;
  /** Relative to the centre. */
  readonly path: string;
  readonly hue: Hue | 'ink';
  readonly hollow?: boolean;
  /** Written over the mark, for what a learner must not miss. */
  readonly caption?: string;
}

export const GLYPHS: Readonly<Partial<Record<EventKind, Glyph>>> = {
  await: { name: 'awaits', path: DISC, hue: 'accent', hollow: true },
  complete: { name: 'completes', path: DISC, hue: 'ink' },
  signal: { name: 'lock or signal', path: DIAMOND, hue: 'teal' },
  unheard: { name: 'signal that nobody hears', path: DIAMOND, hue: 'bad', hollow: true, caption: 'unheard' },
  output: { name: 'prints', path: 'm-3-3h6v6h-6z', hue: 'ink', hollow: true },
  throw: { name: 'throws', path: 'm0-4.5l4.5 8h-9z', hue: 'bad' },
  failure: { name: 'fails', path: CROSS, hue: 'bad' },
};

interface MarkProps {
  readonly glyph: Glyph;
  readonly x: number;
  readonly y: number;
  readonly title?: string;
}

export function Mark({ glyph: { path, hue, hollow }, x, y, title }: MarkProps): ReactElement {
  return (
    <path
      d={`M${x} ${y}${path}`}
      fill={colour(hollow ? 'surface' : hue)}
      stroke={colour(hue)}
      strokeWidth={path === CROSS ? 2.5 : 1.5}
    >
      {title && <Tooltip>{title}</Tooltip>}
    </path>
  );
}

export function Marks({ view }: { readonly view: View }): ReactElement {
  const { trace, rows, first, last } = view;
  const steps: number[] = [];
  for (let step = last; step >= first; step--) if (GLYPHS[trace.events[step].kind]) steps.push(step);
  return (
    <g>
      {/* Thinned from the right, so that a failure is never the one dropped. */}
      {thinned(steps, (step) => -xOfStep(view, step), 4).map((step, index) => {
        const { kind, lane } = trace.events[step];
        const row = rows.byIndex.get(lane);
        const glyph = GLYPHS[kind];
        const x = xOfStep(view, step);
        return (
          row &&
          glyph && (
            <Fragment key={index}>
              <Mark glyph={glyph} x={x} y={spineOf(row)} title={sentenceAt(trace, step)} />
              {glyph.caption && (
                <text
                  x={x + 6}
                  y={spineOf(row) - 5}
                  fill={colour(glyph.hue)}
                  fontFamily={FONTS.sans}
                  fontSize={10.5}
                >
                  {glyph.caption}
                </text>
              )}
            </Fragment>
          )
        );
      })}
    </g>
  );
}
