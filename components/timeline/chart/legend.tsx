import { memo, useId, type ReactElement } from 'react';
import type { Trace } from '@/labs/core/trace';
import { Box } from './box';
import { GLYPHS, Mark } from './marks';
import { colour, EDGE_HUES, type Hue } from './palette';
import { Definitions } from './scene';

const ARROW_NAMES = {
  posted: 'posted to a context',
  queued: 'queued',
  microtask: 'microtask',
  woke: 'wakes',
  flowed: 'AsyncLocal value flows',
} as const;

/** Names only the symbols that this run uses. */
export const Legend = memo(function Legend({ trace }: { readonly trace: Trace }): ReactElement {
  const id = useId().replace(/\W/g, '');
  const states = new Set(trace.states.map(({ state }) => state));
  const kinds = new Set<string>([...trace.events, ...trace.edges].map(({ kind }) => kind));
  const box = (hue: Hue, pattern?: string): ReactElement => (
    <Box
      left={1}
      right={20}
      top={1.5}
      height={9}
      hue={hue}
      label=""
      pattern={pattern && `${id}-${pattern}-${hue}`}
    />
  );
  const line = (stroke: string, width: number, dashes?: string): ReactElement => (
    <path d="M1 6H19" stroke={stroke} strokeWidth={width} strokeDasharray={dashes} strokeLinecap="round" />
  );
  const arrow = (hue: Hue): ReactElement => (
    <path
      d="M1 6H19"
      stroke={colour(hue)}
      strokeDasharray={hue === 'muted' ? '3 3' : undefined}
      markerEnd={`url(#${id}-head-${hue})`}
    />
  );

  const symbols: [name: string, used: boolean, symbol: ReactElement][] = [
    ['running', states.has('running'), line(colour('good'), 3)],
    ['idle', states.has('waiting'), line(colour('line-strong'), 1, '1 4')],
    ['blocked', states.has('blocked'), box('warn', 'hatch')],
    ['spinning', states.has('spinning'), box('bad', 'zigzag')],
    ['stalled by the checker', states.has('stalled'), box('violet', 'hatch')],
    ['your code', trace.frames.some(({ owner }) => owner === 'learner'), box('accent')],
    ['inlined', trace.frames.some(({ arrival }) => arrival?.how === 'inlined'), box('violet')],
  ];
  for (const [kind, glyph] of Object.entries(GLYPHS)) {
    symbols.push([glyph.name, kinds.has(kind), <Mark key={kind} glyph={glyph} x={14} y={6} />]);
  }
  for (const kind of ['posted', 'queued', 'microtask', 'woke', 'flowed'] as const) {
    symbols.push([ARROW_NAMES[kind], kinds.has(kind), arrow(EDGE_HUES[kind])]);
  }

  return (
    <div aria-hidden className="flex flex-wrap items-center gap-x-3 gap-y-1 px-3 py-2 text-xs text-muted">
      <svg className="absolute size-0">
        <Definitions id={id} />
      </svg>
      {symbols.map(
        ([name, used, symbol]) =>
          used && (
            <span key={name} className="flex items-center gap-1">
              <svg width={21} height={12}>
                {symbol}
              </svg>
              {name}
            </span>
          ),
      )}
    </div>
  );
});
