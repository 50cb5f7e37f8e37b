import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { colour } from './palette';
import { END_MARGIN, LaneNames, laneNamesWidth, Scene } from './scene';
import type { Drawing } from './view';

const WIDEST = 4000;
const THEMED_ATTRIBUTES = ['fill', 'stroke', 'font-family'];

/** A file is opened far from the site's style sheet, so it carries the values of the current theme. */
function resolveVariables(picture: Element, themed: HTMLElement): void {
  const probe = themed.appendChild(document.createElement('span'));
  const values = new Map([
    ['var(--font-sans)', 'system-ui, sans-serif'],
    ['var(--font-mono)', 'ui-monospace, Menlo, Consolas, monospace'],
  ]);
  for (const element of picture.querySelectorAll('*')) {
    for (const name of THEMED_ATTRIBUTES) {
      const variable = element.getAttribute(name);
      if (!variable?.startsWith('var(')) continue;
      if (!values.has(variable)) {
        probe.style.color = variable;
        values.set(variable, getComputedStyle(probe).color);
      }
      element.setAttribute(name, values.get(variable) ?? variable);
    }
  }
  probe.remove();
}

/** The whole run as a standalone SVG document. */
export function drawPicture(drawing: Drawing, themed: HTMLElement): string {
  const { trace, rows, axis } = drawing;
  const zoom = Math.min(WIDEST / axis.width, 1);
  const names = laneNamesWidth(rows, 220);
  const width = Math.ceil(names + axis.width * zoom + END_MARGIN);
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() =>
    root.render(
      <svg width={width} height={rows.height} viewBox={`0 0 ${width} ${rows.height}`} role="img">
        <title>{trace.events.findLast(({ kind }) => kind === 'failure')?.text ?? 'Timeline'}</title>
        <rect width={width} height={rows.height} fill={colour('surface')} />
        <LaneNames rows={rows} width={names} />
        <g transform={`translate(${names})`}>
          <Scene view={{ ...drawing, zoom, id: 'timeline', first: 0, last: trace.events.length - 1 }} />
        </g>
      </svg>,
    ),
  );
  resolveVariables(holder, themed);
  const markup = new XMLSerializer().serializeToString(holder.children[0]);
  root.unmount();
  // A program can print control characters, which XML cannot hold.
  return markup.replace(/(?![\t\n])\p{Cc}|[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}
