import type { Diagnosis } from '../../../core/diagnosis';
import type { Microseconds, Waiter } from '../../../core/trace';
import { AsyncCall } from '../async-call';
import { machine, RunLocal } from '../current';
import { blamedSite } from '../frame';
import { bestPosition, type Site } from '../site';
import { VirtualThread, type Wait } from '../thread';
import { captureOf, type Evidence } from './releasers';
import { collectStops, detailsOf, explained, standing, type Stop, stopOf, waitersOf } from './stops';
import { WaitGraph } from './wait-graph';
import { listOf, onLine } from './wording';

export interface Finding {
  readonly diagnosis: Diagnosis;
  readonly waiters: readonly Waiter[];
}

/** A shorter timeout is a way of backing off, not of noticing a hang. */
const WATCHDOG_TIMEOUT: Microseconds = 50_000;

const timeoutsExamined = new RunLocal(() => new Set<Site | null>());

export function blockedThreads(): VirtualThread[] {
  return machine.threads.all.filter(
    ({ wait, isPool }) => wait && !wait.timeout && !(isPool && wait.style === 'runtime'),
  );
}

function headline(cycle: readonly Stop[]): Pick<Diagnosis, 'kind' | 'code' | 'message'> {
  const [first] = cycle;
  const thread = first.party instanceof VirtualThread ? first.party : null;
  const blocks = standing(first);
  if (cycle.some(({ via }) => via === 'pool')) {
    const message = `Every thread that the pool may have is blocked, waiting for work that is still in the pool's queue.`;
    return { kind: 'starvation', code: 'pool-exhausted', message };
  }
  const posted = cycle.findLast(({ via }) => via === 'context');
  if (thread && posted?.waitsFor.includes(thread)) {
    const message =
      `${blocks}. But ${posted.party instanceof AsyncCall ? `${posted.party.name} can resume` : 'that work can run'} only on ${thread.mention}, ` +
      `through its SynchronizationContext, so each is waiting for the other.`;
    return { kind: 'deadlock', code: 'captured-context', message };
  }
  const capture = thread && captureOf(thread);
  if (capture && cycle.at(-1)?.via === 'signal') {
    const message =
      `\`${capture.completion.method?.label}\`${onLine(blamedSite(capture.completion))} ran \`${capture.continuation.method?.label}\` inline on ${thread.mention}, ` +
      `and that code is now blocked in \`${thread.wait?.api}\`${onLine(first.site)}. Only ${thread.mention} could deliver what it is waiting for, so the thread is waiting for itself.`;
    return { kind: 'deadlock', code: 'inlined-continuation', message };
  }
  const names = listOf(cycle.map(({ party }, index) => (index === 0 ? party.name : party.mention)));
  const who =
    cycle.length === 1
      ? 'is waiting for itself'
      : `are waiting for ${cycle.length === 2 ? 'each other' : 'one another in a circle'}`;
  const message = `${names} ${who}. ${explained(first)}`;
  return { kind: 'deadlock', code: 'cycle', message };
}

/** The party whose story explains the cycle best goes first. */
function prominence({ party, site }: Stop, previous: Stop): number {
  const isThread = party instanceof VirtualThread;
  const explains =
    isThread && (previous.via === 'context' || (previous.via === 'signal' && captureOf(party)));
  return (explains ? 4 : 0) + (isThread ? 2 : 0) + (site?.role === 'learner' ? 1 : 0);
}

export function findDeadlock(
  roots: readonly VirtualThread[],
  evidence: Evidence,
  timingOut: VirtualThread | null = null,
): Finding | null {
  if (roots.length === 0) return null;
  const graph = new WaitGraph(roots, evidence, timingOut);
  const parties = graph.findCycle();
  if (!parties || (timingOut && !parties.includes(timingOut))) return null;
  const stops = parties.map((party, index) => stopOf(graph, party, parties[(index + 1) % parties.length]));
  const scores = stops.map((stop, index) => prominence(stop, stops.at(index - 1) ?? stop));
  const start = scores.indexOf(scores.reduce((a, b) => Math.max(a, b)));
  const cycle = [...stops.slice(start), ...stops.slice(0, start)];

  const { kind, code, message } = headline(cycle);
  const [{ party }] = cycle;
  const capture = code === 'inlined-continuation' && party instanceof VirtualThread ? captureOf(party) : null;
  const sites = [blamedSite(capture?.completion ?? null), ...cycle.map(({ site }) => site)];
  const at = bestPosition(sites.map((site) => site?.position ?? null));
  const behind = roots.filter((root) => !root.background && graph.isStuck(root));
  const waiters = waitersOf(collectStops(graph, behind, cycle), cycle.length);
  return { diagnosis: { kind, code, message, at, details: detailsOf(cycle) }, waiters };
}

/** A deadlock among any of the blocked threads, whether or not others are still at work. */
export function findAnyDeadlock(): Finding | null {
  const roots = blockedThreads();
  return findDeadlock(roots, 'certain') ?? findDeadlock(roots, 'strong');
}

/** The process can end with background threads stuck, and then nothing else would tell of it. */
export function warnOfDeadlock(): void {
  const roots = blockedThreads().filter(({ wait }) => wait?.style !== 'idle');
  // A thread that is simply waiting for a signal starts no cycle that could be certain.
  if (roots.every((thread) => thread.wait?.on.dependence().kind === 'signal' && !captureOf(thread))) return;
  const found = findAnyAmong(roots);
  if (found) machine.warn(found.diagnosis);
}

function findAnyAmong(
  roots: readonly VirtualThread[],
  timingOut: VirtualThread | null = null,
): Finding | null {
  const certain = findDeadlock(roots, 'certain', timingOut);
  if (certain || !roots.some(captureOf)) return certain;
  const inferred = findDeadlock(roots, 'strong', timingOut);
  return inferred?.diagnosis.code === 'inlined-continuation' ? inferred : null;
}

export function warnOfTimedOutDeadlock(thread: VirtualThread, wait: Wait): void {
  if (machine.now - wait.since < WATCHDOG_TIMEOUT) return;
  const site = blamedSite(thread.top);
  if (timeoutsExamined.value.has(site)) return;
  timeoutsExamined.value.add(site);
  const found = findAnyAmong([thread], thread);
  if (!found) return;
  const message = `${found.diagnosis.message} Only the timeout of \`${wait.api}\` broke this deadlock.`;
  machine.warn({ ...found.diagnosis, code: 'broken-by-timeout', message });
}
