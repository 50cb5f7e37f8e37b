import type { Diagnosis, DiagnosisDetail } from '../../core/diagnosis';
import type { SourcePosition } from '../../core/source';
import type { Waiter } from '../../core/trace';
import { machine } from '../kernel/current';
import { lineOf } from '../kernel/job';
import { capitalise } from '../kernel/wording';
import { AwaitReaction } from '../language/coroutine';
import { promisePhrase } from '../promises/naming';
import type { Reaction } from '../promises/record';
import type { Release } from './rehearsal';
import { pathTo, WaitGraph, type Dependency } from './wait-graph';

export interface Stuck {
  readonly diagnosis: Diagnosis;
  readonly waiters: readonly Waiter[];
}

const MOST_REHEARSALS = 16;
/** The steps that all replays together may take. */
const REHEARSAL_BUDGET = 10_000_000;
const MOST_SHOWN = 12;
const MOST_NAMED = 3;

/**
 * Explains the calls that are still suspended when nothing is left to run. `fatal` says that a top-level
 * await is among them. Otherwise Node exits quietly, and a service waiting for more work is no fault.
 */
export function explainStuck(
  fatal: boolean,
  rehearse: (reactionId: number) => readonly Release[],
): Stuck | null {
  const waiting = machine.promises.waiting();
  if (waiting.length === 0) return null;
  const { points } = machine.image;
  const graph = new WaitGraph(waiting);
  const calls = graph.parties.filter((party) => party instanceof AwaitReaction);
  const outermost = calls.filter(
    (call) => graph.isWanted(call) && !call.feeds?.reactions.some((next) => next instanceof AwaitReaction),
  );
  const roots = fatal
    ? calls.filter((call) => call.topLevel)
    : outermost.filter(
        (call) => ![...graph.reachableFrom([call]).keys()].some(({ point }) => points[point].inOpenLoop),
      );
  if (roots.length === 0 && !graph.findCycle(calls)) return null;

  if (!graph.findCycle(roots.length > 0 ? roots : calls)) {
    const mayResolve = (party: Reaction): boolean =>
      !party.topLevel || points[party.point].role === 'learner';
    const affordable = Math.min(MOST_REHEARSALS, Math.floor(REHEARSAL_BUDGET / (machine.steps + 1)));
    const tried = graph.parties.filter(mayResolve).slice(0, affordable);
    graph.learn(
      tried.map(({ id }) => rehearse(id)),
      mayResolve,
    );
  }
  const cycle = graph.findCycle(roots) ?? graph.findCycle(calls.filter(() => !fatal));
  const story = new Story(graph);
  return cycle ? story.deadlock(cycle, roots, fatal) : story.hang(roots, fatal);
}

class Story {
  private readonly names = new Map<Reaction, string>();

  constructor(private readonly graph: WaitGraph) {
    const namesakes = new Map<string | null, Reaction[]>();
    for (const party of graph.parties) {
      if (!namesakes.get(party.party)?.push(party)) namesakes.set(party.party, [party]);
    }
    for (const [label, parties] of namesakes) {
      const name = label?.includes(' ') && !label.startsWith('the ') ? `the ${label}` : `${label}`;
      parties.forEach((party, index) =>
        this.names.set(party, parties.length > 1 ? `${name} #${index + 1}` : name),
      );
    }
  }

  deadlock(found: Reaction[], roots: readonly Reaction[], fatal: boolean): Stuck {
    const linkOf = (party: Reaction, within: Reaction[]): Dependency => {
      const next = within[(within.indexOf(party) + 1) % within.length];
      return this.graph.dependenciesOf(party).find(({ on }) => on === next) as Dependency;
    };
    const start = Math.max(
      0,
      found.findIndex((party) => linkOf(party, found).handoff),
    );
    const cycle = [...found.slice(start), ...found.slice(0, start)];
    const [first, second = first] = cycle;
    const { handoff } = linkOf(first, cycle);
    const opening = `${capitalise(this.name(first))} is waiting on ${lineOf(first.point)} for ${promisePhrase(handoff?.promise ?? first.source)}`;
    const giver = handoff ? `would resolve that, on ${placeOf(handoff.at)}` : 'has to finish first';
    const around = [
      ...cycle.slice(2, 2 + MOST_NAMED).map((party) => this.name(party)),
      ...(cycle.length > 2 + MOST_NAMED ? ['a chain of other calls'] : []),
      this.name(first),
    ];
    const message =
      cycle.length === 1
        ? `${opening}, which cannot settle until that very wait is over${handoff ? `: it is resolved further on, on ${placeOf(handoff.at)}` : ''}.`
        : `${opening}. ${capitalise(this.name(second))} ${giver}, but it is waiting for ${around.join(', which is waiting for ')}. None of them can ever go on.`;
    const shown = cycle.slice(0, MOST_SHOWN);
    const details = shown.map((party) => this.detail(party, linkOf(party, cycle)));
    const diagnosis: Diagnosis = {
      kind: 'deadlock',
      code: null,
      message: message + ending(fatal),
      at: learnerFirst(cycle),
      details,
    };
    const lead = pathTo(first, this.graph.reachableFrom(roots)).filter((party) => !cycle.includes(party));
    return { diagnosis, waiters: this.waiters([...cycle, ...lead.slice(-MOST_SHOWN)], cycle) };
  }

  hang(roots: readonly Reaction[], fatal: boolean): Stuck {
    const { points } = machine.image;
    const reached = this.graph.reachableFrom(roots);
    const ends = [...reached.keys()].flatMap((party) =>
      this.graph.deadEndsOf(party).map((promise) => ({ party, promise })),
    );
    const { party, promise } = ends.find((end) => points[end.promise.point].role === 'learner') ??
      ends[0] ?? { party: roots[0], promise: roots[0].source };
    const path = pathTo(party, reached).slice(-MOST_SHOWN);
    const message =
      `${capitalise(this.name(party))} is waiting on ${lineOf(party.point)} for ${promisePhrase(promise)}, ` +
      `but no timer or job is left that could settle it.${ending(fatal)}`;
    const made = machine.blame(promise);
    const details = [
      ...path.map((waiter, index) =>
        this.detail(
          waiter,
          this.graph.dependenciesOf(waiter).find(({ on }) => on === path[index + 1]),
        ),
      ),
      { text: 'The promise is made here, and is still pending.', at: made },
    ];
    const learnerWaits = path.some(({ point }) => points[point].role === 'learner');
    const at =
      learnerWaits && points[promise.point].role !== 'learner'
        ? learnerFirst([...path].reverse())
        : points[party.point].role === 'learner'
          ? points[party.point].at
          : made;
    return { diagnosis: { kind: 'hang', code: null, message, at, details }, waiters: this.waiters(path, []) };
  }

  private name(party: Reaction): string {
    return this.names.get(party) ?? '';
  }

  private because(link: Dependency | undefined): string {
    if (!link) return 'nothing is left that could settle it';
    const name = this.name(link.on);
    if (!link.handoff)
      return `it cannot settle until ${name} has ${link.on instanceof AwaitReaction ? 'finished' : 'run'}`;
    return `${name} would resolve it on ${placeOf(link.handoff.at)}, once its own wait is over`;
  }

  private detail(party: Reaction, link: Dependency | undefined): DiagnosisDetail {
    const called =
      party instanceof AwaitReaction && party.feeds && !party.topLevel
        ? ` (called on ${lineOf(party.feeds.point)})`
        : '';
    const text = `${capitalise(this.name(party))}${called} waits for ${promisePhrase(party.source)}; ${this.because(link)}.`;
    return { text, at: machine.image.points[party.point].at };
  }

  private waiters(shown: readonly Reaction[], cycle: readonly Reaction[]): Waiter[] {
    const indexes = new Map(shown.map((party, index) => [party, index]));
    return shown.map((party, index) => {
      const links = this.graph.dependenciesOf(party).filter(({ on }) => indexes.has(on));
      const link =
        index < cycle.length ? links.find(({ on }) => on === cycle[(index + 1) % cycle.length]) : links[0];
      return {
        name: capitalise(this.name(party)),
        lane: null,
        at: machine.image.points[party.point].at,
        step: party.step,
        needs: promisePhrase(party.source),
        because: `${capitalise(this.because(link)).replace(/^(it|nothing) /, (word) => word[0].toUpperCase() + word.slice(1))}.`,
        waitsFor: link ? [indexes.get(link.on) as number] : [],
      };
    });
  }
}

function ending(fatal: boolean): string {
  return fatal ? '' : ' Node exits without a word, and the rest of that code never runs.';
}

function placeOf(at: SourcePosition): string {
  return lineOf(machine.image.points.findIndex((point) => point.at === at));
}

function learnerFirst(parties: readonly Reaction[]): SourcePosition {
  const points = parties.map(({ point }) => machine.image.points[point]);
  return (
    points.find(({ role }) => role === 'learner') ??
    points.find(({ role }) => role === 'scenario') ??
    points[0]
  ).at;
}
