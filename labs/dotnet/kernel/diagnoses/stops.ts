import type { DiagnosisDetail } from '../../../core/diagnosis';
import type { Waiter } from '../../../core/trace';
import { AsyncCall } from '../async-call';
import { blamedSite } from '../frame';
import type { Site } from '../site';
import type { VirtualThread } from '../thread';
import type { LostSignal, Party, SignalHistory, Waitable } from '../waitable';
import { captureOf } from './releasers';
import { isParty, isWaiting, type Link, type WaitGraph } from './wait-graph';

/** Where one party stands still, and why. */
export interface Stop {
  readonly party: Party;
  readonly site: Site | null;
  readonly needs: string;
  readonly because: string;
  readonly via: Link['via'];
  readonly waitsFor: readonly Party[];
  readonly signal: SignalHistory | null;
}

/** Past this many, more lines of explanation explain nothing more. */
export const MOST_STOPS = 16;

/** What a party waits on, with tasks that only pass on another's result seen through. */
function endsOf(graph: WaitGraph, first: Waitable): { waitable: Waitable; parties: Party[] }[] {
  const ends = [];
  const reached = new Set<Waitable>([first]);
  for (const waitable of reached) {
    const { next, because } = graph.link(waitable);
    const stuck = next.filter((node) => graph.isStuck(node));
    for (const node of stuck) if (!isParty(node)) reached.add(node);
    if (because === '') continue;
    const parties = stuck
      .filter(isParty)
      .map((party) => (party instanceof AsyncCall && party.thread) || party);
    ends.push({ waitable, parties: parties.filter(isWaiting) });
  }
  return ends;
}

export function stopOf(graph: WaitGraph, party: Party, towards?: Party): Stop {
  const site =
    party instanceof AsyncCall
      ? blamedSite(party.frame)
      : blamedSite(party.top, captureOf(party)?.completion);
  const first = party instanceof AsyncCall ? party.awaiting : party.wait?.on;
  if (!first) {
    return {
      party,
      site,
      needs: 'its awaiter',
      because: 'which never called back',
      via: undefined,
      waitsFor: [],
      signal: null,
    };
  }
  const ends = endsOf(graph, first);
  const end = ends.find(({ parties }) => towards && parties.includes(towards)) ?? ends.at(0);
  const link = end && graph.link(end.waitable);
  const onward = end && end.waitable !== first ? `which needs ${end.waitable.describe()}, ` : '';
  const dependence = end?.waitable.dependence();
  return {
    party,
    site,
    needs: first.describe(),
    because: onward + (link?.because ?? 'which has not come'),
    via: link?.via,
    waitsFor: towards ? [towards] : [...new Set(ends.flatMap(({ parties }) => parties))],
    signal: dependence?.kind === 'signal' ? dependence.history : null,
  };
}

/** Adds the stops of these parties, and of those that they wait for, nearest first. */
export function collectStops(
  graph: WaitGraph,
  parties: readonly Party[],
  known: readonly Stop[] = [],
): Stop[] {
  const stops = new Map(known.map((stop) => [stop.party, stop]));
  const reached = new Set(parties);
  for (const party of reached) {
    if (stops.has(party)) continue;
    const stop = stopOf(graph, party);
    stops.set(party, stop);
    for (const next of stop.waitsFor) reached.add(next);
  }
  return [...stops.values()];
}

/** `Reader is blocked in `Task.Result`, waiting for the task of ...` */
export function standing({ party, needs }: Stop): string {
  if (party instanceof AsyncCall) return `${party.name} is waiting for ${needs}`;
  const { wait } = party;
  if (wait?.style === 'runtime') return `${party.name} is waiting for ${needs}`;
  return `${party.name} is blocked in \`${wait?.api}\`, waiting for ${needs}`;
}

/** The same with its reason, unless what it needs already names the one that it waits for. */
export function explained(stop: Stop): string {
  const { needs, because, waitsFor, via } = stop;
  const [only] = waitsFor;
  const isObvious =
    waitsFor.length === 1 && !via && needs.endsWith(only.mention) && because.endsWith(only.mention);
  return isObvious ? `${standing(stop)}.` : `${standing(stop)}, ${because}.`;
}

export function captureDetail(thread: VirtualThread): DiagnosisDetail[] {
  const capture = captureOf(thread);
  if (!capture) return [];
  const [completion, continuation] = [capture.completion.method?.label, capture.continuation.method?.label];
  const text = `${thread.name} called \`${completion}\`, which ran \`${continuation}\` inline and has not returned.`;
  return [{ text, at: blamedSite(capture.completion)?.position ?? null }];
}

function lostDetails(lost: LostSignal): DiagnosisDetail[] {
  const { set } = lost;
  const at = set.site?.position ?? null;
  if (lost.how !== 'wiped') {
    const when = lost.how === 'merged' ? 'it was already set' : 'nobody was waiting';
    return [
      {
        text: `${set.party.name} called \`${set.api}\` when ${when}, so that signal was lost.`,
        at,
      },
    ];
  }
  return [
    { text: `${set.party.name} called \`${set.api}\`.`, at },
    {
      text: `${lost.reset.party.name} called \`${lost.reset.api}\` before any wait had seen that signal, so it was lost.`,
      at: lost.reset.site?.position ?? null,
    },
  ];
}

export function detailsOf(all: readonly Stop[]): DiagnosisDetail[] {
  // The runtime's own wait for an async Main goes without saying.
  const stops = all.filter(
    ({ party, waitsFor }) =>
      party instanceof AsyncCall || party.wait?.style !== 'runtime' || waitsFor.length === 0,
  );
  const details = stops
    .slice(0, MOST_STOPS)
    .flatMap((stop) => [
      ...(stop.signal?.lost ? lostDetails(stop.signal.lost) : []),
      ...(stop.party instanceof AsyncCall ? [] : captureDetail(stop.party)),
      { text: explained(stop), at: stop.site?.position ?? null },
    ]);
  const more = stops.length - MOST_STOPS;
  return more > 0
    ? [...details, { text: `${more.toLocaleString('en-US')} more are waiting too.`, at: null }]
    : details;
}

/** A cycle is kept whole however long it is, so that it can be followed round. */
export function waitersOf(stops: readonly Stop[], atLeast = 0): Waiter[] {
  const kept = stops.slice(0, Math.max(MOST_STOPS, atLeast));
  const indexes = new Map(kept.map(({ party }, index) => [party, index]));
  return kept.map(({ party, site, needs, because, waitsFor }) => ({
    name: party instanceof AsyncCall ? party.label : party.name,
    lane: party instanceof AsyncCall ? null : party.lane,
    at: site?.position ?? null,
    step: party instanceof AsyncCall ? party.step : (party.wait?.step ?? 0),
    needs,
    because,
    waitsFor: waitsFor.flatMap((next) => indexes.get(next) ?? []),
  }));
}
