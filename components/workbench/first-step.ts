import type { RunReport } from '@/labs/checker/reports';
import type { Diagnosis } from '@/labs/core/diagnosis';
import type { Step, Trace } from '@/labs/core/trace';

function longest<T>(items: readonly T[], length: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (best && length(best) > length(item) ? best : item),
    undefined,
  );
}

/** A run that broke a lab's rule went on to its end, so the harm lies somewhere before that. */
function stepOfHarm({ events, states, entries, lanes }: Trace, { kind, at }: Diagnosis): Step | undefined {
  if (kind === 'leak') return undefined;
  if (kind === 'starvation') {
    const queued = entries.filter(({ lane, to }) => lanes[lane].kind === 'queue' && to < events.length);
    return longest(queued, ({ from, to }) => events[to].time - events[from].time)?.to;
  }
  // The wait may be inside a call that the blamed line made to another file.
  const lineInFile: number[] = [];
  const isThere = events.map(({ lane, at: place }) => {
    if (place && place.file === at?.file) lineInFile[lane] = place.line;
    return lineInFile[lane] === at?.line;
  });
  const waits = states.filter(
    ({ state, from }) => state !== 'running' && state !== 'waiting' && isThere[from],
  );
  return (
    longest(waits, ({ start, end }) => end - start)?.to ??
    [...events.keys()].findLast((step) => isThere[step] && events[step].at?.file === at?.file)
  );
}

/** A run opens at its end, where the whole picture is drawn, unless a step is asked for or a rule was broken. */
export function firstStepShown({ trace, failure }: RunReport, wanted?: Step): Step {
  const last = Math.max(0, (trace?.events.length ?? 0) - 1);
  const brokeRule = trace && failure?.at && trace.events[last]?.kind !== 'failure';
  return Math.min(wanted ?? (brokeRule ? stepOfHarm(trace, failure) : last) ?? last, last);
}
