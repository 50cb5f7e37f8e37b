import type { ReactElement } from 'react';
import { SIZES, type SubjectRow } from '../model/rows';
import { Box } from './box';
import { TONE_HUES } from './palette';
import { thinned, xOfStep, type View } from './view';

/** When a signal was set, a lock held or a task pending. A signal that is never reset is one unbroken bar. */
export function SubjectLane({ view, row }: { readonly view: View; readonly row: SubjectRow }): ReactElement {
  const { trace, axis, zoom, first, last } = view;
  const xOf = (step: number): number =>
    step < trace.events.length ? xOfStep(view, step) : axis.width * zoom;
  return (
    <g>
      {thinned(row.spells.during(first, last), ({ from }) => xOf(from), zoom < 0.3 ? 3 : 0).map(
        ({ from, to, row: line, label, tone }, index) => (
          <Box
            key={index}
            left={xOf(from)}
            right={xOf(to)}
            top={row.top + SIZES.padding + line * SIZES.entry}
            height={SIZES.entry - 2}
            hue={TONE_HUES[tone]}
            label={label}
            prose
          />
        ),
      )}
    </g>
  );
}
