import { AsyncCall } from '../async-call';
import { machine } from '../current';
import type { Frame } from '../frame';
import type { VirtualThread } from '../thread';
import type { LostSignal, Party, Release, SignalHistory } from '../waitable';
import { listOf, onLine } from './wording';

/**
 * How much may be inferred about who would release a signal, which anyone could.
 * - `certain`: nothing.
 * - `strong`: that a thread would go on completing sources as it has done, were it not blocked.
 * - `plausible`: also that whoever has set an event would set it again.
 */
export type Evidence = 'certain' | 'strong' | 'plausible';

export interface Releasers {
  readonly parties: readonly Party[];
  readonly because: string;
}

/** A thread that completed a source and is still running the continuation which that inlined. */
export interface Capture {
  readonly completion: Frame;
  readonly continuation: Frame;
}

export function captureOf(thread: VirtualThread): Capture | null {
  let capture: Capture | null = null;
  let above: Frame | null = null;
  for (let frame = thread.top; frame; frame = frame.parent) {
    if (frame.completesSource && above) capture = { completion: frame, continuation: above };
    if (frame.method && frame.method.role !== 'library') above = frame;
  }
  return capture;
}

/** Whoever made the release, if they have not since ended or moved on to other work. */
function stillAtWork({ party, thread, job }: Release): Party | null {
  if (party instanceof AsyncCall && !party.finished) return party;
  // Once an async Main has suspended, its thread runs nothing more unless it has a message loop.
  const isParked = thread.wait?.style === 'runtime' && thread.laneKind === 'main';
  return thread.state !== 'finished' && !isParked && thread.job === job ? thread : null;
}

function waitsOn(party: Party, history: SignalHistory): boolean {
  const dependence = (party instanceof AsyncCall ? party.awaiting : party.wait?.on)?.dependence();
  return dependence?.kind === 'signal' && dependence.history === history;
}

function isBlocked({ wait }: VirtualThread): boolean {
  return wait?.style === 'blocked' || wait?.style === 'task';
}

function hasUnreadMessages(thread: VirtualThread): boolean {
  const runsMessageLoop = thread.laneKind === 'ui' || thread.synchronizationContext !== null;
  return runsMessageLoop && (thread.inbox?.size ?? 0) > 0;
}

export function inferReleasers(history: SignalHistory, evidence: Evidence): Releasers {
  const verb = history.kind === 'source' ? 'complete' : 'signal';
  const own = history.releases.length > 0;
  const past = own ? history.releases : history.siblingReleases;
  const only = (parties: readonly Party[], reason: string): Releasers => ({
    parties,
    because: `which only ${listOf(
      parties.map(({ mention }) => mention),
      'or',
    )} would ${verb}: ${reason}`,
  });
  const precedent = own
    ? 'it has done so before'
    : `it ${verb === 'complete' ? 'completed' : 'signalled'} the earlier ones`;

  const foreseen = machine.foresight?.releaserOf(history);
  if (foreseen && !waitsOn(foreseen, history))
    return only([foreseen], 'it does so further on, if it ever gets there');

  const captured = past
    .filter(({ thread, job }) => thread.job === job && isBlocked(thread) && captureOf(thread))
    .map(({ thread }) => thread);
  if (captured.length > 0) return only(captured, precedent);

  // An event that can be forced is left to a rehearsal, which does not have to guess.
  const trusted =
    history.kind === 'source' || (evidence === 'plausible' && history.kind === 'event' && !history.force);
  if (trusted && !history.lost) {
    const atWork = past.map(stillAtWork).filter((party) => party !== null);
    const others = [...new Set(atWork)].filter((party) => !waitsOn(party, history));
    if (others.length > 0) return only(others, precedent);
  }
  if (!own) {
    const blocked = machine.threads.all.filter(isBlocked);
    const completers = trusted ? blocked.filter(captureOf) : [];
    if (completers.length > 0) return only(completers, 'it was handing out results when it was captured');
    const loops = blocked.filter(hasUnreadMessages);
    if (loops.length > 0) return only(loops, 'messages posted to it are still waiting to run');
  }
  return { parties: [], because: whyNobody(history) };
}

const LOSSES: Record<LostSignal['how'], string> = {
  wiped: 'whose last signal was wiped by `Reset` before any wait had seen it',
  merged: 'whose signals did not add up: two of them came together and counted as one',
  unheard: 'but the last one came when nobody was waiting, and a pulse is not remembered',
};

function whyNobody({ kind, releases, lost }: SignalHistory): string {
  if (lost) return LOSSES[lost.how];
  const last = releases.at(-1);
  if (last) {
    const ended = stillAtWork(last) ? '' : ' and has finished';
    return `which nothing is left to signal: ${last.party.mention} last called \`${last.api}\`${onLine(last.site)}${ended}`;
  }

  return `which has never been ${kind === 'source' ? 'completed' : 'signalled'}, and nothing is left to do it`;
}
