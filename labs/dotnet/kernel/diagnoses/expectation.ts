import type { DiagnosisDetail } from '../../../core/diagnosis';
import { machine } from '../current';
import { learnerSite, visibleSite } from '../frame';
import { blockedThreads, findAnyDeadlock } from './deadlock';
import { captureDetail, collectStops, detailsOf, MOST_STOPS, waitersOf } from './stops';
import { WaitGraph } from './wait-graph';

/**
 * Ends the run as a failed assertion does. An assertion that fails because something never came is often
 * only a symptom, so a deadlock is reported in its place, and whatever else looks like the cause is added.
 */
export function failExpectation(message: string, code: string | null = null): never {
  const at = visibleSite(machine.frame)?.position ?? null;
  const deadlock = findAnyDeadlock();
  if (deadlock) {
    const { diagnosis, waiters } = deadlock;
    const symptom = { text: `As a result, an expectation failed: ${message}`, at };
    return machine.fail({ ...diagnosis, details: [...diagnosis.details, symptom] }, waiters);
  }
  const blocked = blockedThreads().filter(({ top, wait }) => wait?.style !== 'runtime' && learnerSite(top));
  const stops = collectStops(new WaitGraph(blocked, 'strong'), blocked).filter(({ signal }) => signal?.lost);
  const spinning = machine.loops.spinners.flatMap(({ thread, watch }): DiagnosisDetail[] =>
    watch.site?.role === 'learner'
      ? [{ text: `${thread.name} is spinning in this loop.`, at: watch.site.position }]
      : [],
  );
  const captured = machine.threads.all.flatMap(captureDetail);
  const details = [...captured, ...detailsOf(stops), ...spinning].slice(0, MOST_STOPS);
  return machine.fail({ kind: 'expectation', code, message, at, details }, waitersOf(stops));
}
