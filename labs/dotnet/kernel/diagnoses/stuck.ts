import type { Diagnosis, DiagnosisDetail } from '../../../core/diagnosis';
import { formatDuration } from '../../../core/duration';
import { limitReached } from '../../../core/limits';
import type { Microseconds } from '../../../core/trace';
import { machine } from '../current';
import { blamedSite } from '../frame';
import { bestPosition } from '../site';
import { VirtualThread } from '../thread';
import { blockedThreads, findAnyDeadlock, findDeadlock, type Finding } from './deadlock';
import { failSpinning } from './spin';
import { collectStops, detailsOf, explained, MOST_STOPS, type Stop, waitersOf } from './stops';
import { WaitGraph } from './wait-graph';

/** A rehearsal repeats the whole run, which is not worth it for a crowd. */
const MOST_REHEARSED = 200;

function failWith({ diagnosis, waiters }: Finding): never {
  return machine.fail(diagnosis, waiters);
}

function foreground(threads: readonly VirtualThread[]): VirtualThread[] {
  return threads.filter(({ background }) => !background);
}

/** A signal that only an idle message loop would give is as good as abandoned: being idle is no fault. */
function isDeadEnd({ signal, waitsFor }: Stop): boolean {
  return waitsFor.every((party) => signal && party instanceof VirtualThread && party.wait?.style === 'idle');
}

/** The wait that is most likely the cause, and not just a consequence. */
function rootCause(stops: readonly Stop[], needed: ReadonlySet<Stop['party']>): Stop {
  const score = (stop: Stop): number =>
    (stop.signal?.lost ? 8 : 0) +
    (isDeadEnd(stop) ? 4 : 0) +
    (stop.site?.role === 'learner' ? 2 : 0) +
    (needed.has(stop.party) ? 1 : 0);
  return stops.reduce((best, stop) => (score(stop) > score(best) ? stop : best));
}

/** Null if every foreground thread may yet go on. */
function findHang(): Finding | null {
  const blocked = blockedThreads();
  const graph = new WaitGraph(blocked, 'strong');
  const stuck = blocked.filter((thread) => graph.isStuck(thread));
  const needed = collectStops(graph, foreground(stuck));
  if (needed.length === 0) return null;
  const stops = collectStops(
    graph,
    stuck.filter(({ wait }) => wait?.style !== 'idle'),
    needed,
  );
  const cause = rootCause(stops, new Set(needed.map(({ party }) => party)));
  const lost = cause.signal?.lost;
  // The cause is told however far down the chain it lies.
  const told = stops.indexOf(cause) < MOST_STOPS ? stops : [cause, ...stops.filter((stop) => stop !== cause)];
  const at = bestPosition(
    [lost?.how === 'wiped' ? lost.reset.site : null, cause.site, ...stops.map(({ site }) => site)].map(
      (site) => site?.position ?? null,
    ),
  );
  const message = `The program can never finish. ${explained(cause)}`;
  const code = lost ? 'lost-signal' : 'never-released';
  if (!lost && stops.length > 1 && stops.length <= MOST_REHEARSED) {
    const signals = new Set([cause, ...stops].map(({ signal }) => signal));
    machine.unreleased = [...signals].flatMap((signal) => (signal?.force ? [signal] : []));
  }
  return {
    diagnosis: { kind: 'hang', code, message, at, details: detailsOf(told) },
    waiters: waitersOf(told),
  };
}

export function failIfDeadlocked(): void {
  const found = findAnyDeadlock();
  if (found) failWith(found);
}

/** No thread can run and no timer is left. */
export function failStuck(): never {
  failIfDeadlocked();
  const { spinners } = machine.loops;
  const spinner = spinners.find(({ watch }) => watch.site?.role === 'learner') ?? spinners.at(0);
  if (spinner) failSpinning(spinner);
  const found = findDeadlock(foreground(blockedThreads()), 'plausible') ?? findHang();
  if (!found) throw new Error('Nothing can run, yet no thread is stuck.');
  return failWith(found);
}

function recurringTimers(): DiagnosisDetail[] {
  const sleepers = new Map(machine.threads.all.map((thread) => [thread.wait?.timeout, thread]));
  return machine.timers.queue.pending.slice(0, MOST_STOPS).flatMap(({ payload: timer }) => {
    const thread = sleepers.get(timer);
    const every = `every ${formatDuration(timer.delay)}`;
    if (thread) {
      const text = `${thread.name} wakes from \`${thread.wait?.api}\` ${every}, and waits again.`;
      return [{ text, at: blamedSite(thread.top)?.position ?? null }];
    }
    return timer.kind === 'program'
      ? [{ text: `A \`${timer.api}\` fires ${every}.`, at: timer.site?.position ?? null }]
      : [];
  });
}

/** Timers have come round and round since `since`, and the program has got no further. */
export function failEndless(since: Microseconds, changedNothing: boolean): never {
  failIfDeadlocked();
  const timers = recurringTimers();
  const hang = findHang();
  if (hang) {
    const { diagnosis, waiters } = hang;
    return machine.fail({ ...diagnosis, details: [...diagnosis.details, ...timers] }, waiters);
  }
  const at = bestPosition(timers.map((detail) => detail.at));
  const elapsed = formatDuration(machine.now - since);
  const diagnosis: Diagnosis = changedNothing
    ? {
        kind: 'hang',
        code: 'endless-polling',
        message: `The program can never finish. For ${elapsed} it has only woken, looked and waited again, and nothing is left to change what it is looking at.`,
        at,
        details: timers,
      }
    : {
        kind: 'limit',
        code: 'endless',
        message: `The program was stopped after ${elapsed} of waking, doing the same thing and waiting again, with no sign of an end.`,
        at,
        details: timers,
      };
  return machine.fail(diagnosis);
}

export function failAtStepLimit(): never {
  failIfDeadlocked();
  return machine.fail(limitReached('steps', machine.position(), 'Is this loop endless?'));
}
