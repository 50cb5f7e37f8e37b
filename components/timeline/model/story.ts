import type { Arrival, Step, Trace } from '@/labs/core/trace';
import { countBefore } from './interval-index';

const LONGEST_QUOTE = 160;

export interface Story {
  /** Where the step buttons stop: everything but the plain lines of props. */
  readonly stops: readonly Step[];
  /** The steps that have a sentence of their own. */
  readonly beats: readonly Step[];
}

export function tellStory({ events, frames }: Trace): Story {
  const stops: Step[] = [];
  const beats: Step[] = [];
  events.forEach(({ kind, frame }, step) => {
    if (kind !== 'line') beats.push(step);
    if (kind !== 'line' || frames[frame]?.owner !== 'prop') stops.push(step);
  });
  return { stops, beats };
}

/** The nearest of `steps` after or before `step`; `step` itself when there is none. */
export function neighbour(steps: readonly Step[], step: Step, direction: 1 | -1): Step {
  const earlier = countBefore(steps.length, (index) => steps[index] < step + (direction === 1 ? 1 : 0));
  return steps[direction === 1 ? earlier : earlier - 1] ?? step;
}

/** Models mark code with backticks, which only formatted text can show. */
export function plain(text: string): string {
  return text.replaceAll('`', '');
}

export function sentenceAt({ events, frames, lanes }: Trace, step: Step): string {
  const { kind, text, lane, frame, at } = events[step];
  if (kind === 'output') {
    const line = text.trim();
    return `${lanes[lane].name} prints “${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}”.`;
  }
  if (kind !== 'line') return plain(text);
  return `${lanes[lane].name} runs ${at ? `line ${at.line}` : 'on'}${frame < 0 ? '' : ` in ${frames[frame].label}`}.`;
}

/** How the code at this step came to run, if it has only just arrived. */
export function arrivalAt({ events, frames }: Trace, step: Step): Arrival | null {
  for (let frame = frames[events[step].frame]; frame?.from === step; frame = frames[frame.parent]) {
    if (frame.arrival) return frame.arrival;
  }
  return null;
}
