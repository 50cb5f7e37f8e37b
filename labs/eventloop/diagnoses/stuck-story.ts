import type { Diagnosis, DiagnosisDetail } from '../../core/diagnosis';
import type { SourcePosition } from '../../core/source';
import type { Waiter } from '../../core/trace';
import { machine } from '../kernel/current';
import { lineOf } from '../kernel/job';
import { capitalise, mention } from '../kernel/wording';
import { AwaitReaction } from '../language/coroutine';
import { promisePhrase } from '../promises/naming';
import type { Reaction } from '../promises/record';
import { hangClues } from './hang-clues';
import { pathTo, type Dependency, type WaitGraph } from './wait-graph';

export interface Stuck {
  readonly diagnosis: Diagnosis;
  readonly waiters: readonly Waiter[];
}

/** A party, and the one of its dependencies that the story follows. */
interface Link {
  readonly party: Reaction;
  readonly next: Dependency | undefined;
}

const MOST_DETAILS = 12;
const MOST_NAMED = 3;

/** Puts a deadlock or a hang into words. */
export class StuckStory {
  /** ` #2` for the second oldest of several stuck calls of one function. */
  private readonly ordinals = new Map<Reaction, string>();
  private readonly ending: string;

  constructor(
    private readonly graph: WaitGraph,
    private readonly roots: readonly Reaction[],
    fatal: boolean,
  ) {
    this.ending = fatal ? '' : ' Node exits without a word, and the rest of that code never runs.';
    const namesakes = new Map<string | null, Reaction[]>();
    for (const party of graph.parties) {
      if (!namesakes.get(party.party)?.push(party)) namesakes.set(party.party, [party]);
    }
    for (const parties of namesakes.values()) {
      if (parties.length > 1) parties.forEach((party, index) => this.ordinals.set(party, ` #${index + 1}`));
    }
  }

  deadlock(parties: readonly Reaction[]): Stuck {
    const links = this.chain(parties, parties[0]);
    const start = Math.max(
      0,
      links.findIndex(({ next }) => next?.handoff),
    );
    const cycle = [...links.slice(start), ...links.slice(0, start)];
    const diagnosis: Diagnosis = {
      kind: 'deadlock',
      code: null,
      message: this.tellCycle(cycle) + this.ending,
      at: learnerFirst(cycle.map(({ party }) => party.point)),
      details: cycle.slice(0, MOST_DETAILS).map((link) => this.detail(link)),
    };
    const path = pathTo(cycle[0].party, this.graph.reachableFrom(this.roots));
    const entry = path.findIndex((party) => parties.includes(party));
    const lead = this.chain(path.slice(0, entry), path[entry]).slice(-MOST_DETAILS);
    return { diagnosis, waiters: this.waiters([...cycle, ...lead]) };
  }

  hang(): Stuck {
    const { points } = machine.image;
    const reached = this.graph.reachableFrom(this.roots);
    const ends = [...reached.keys()].flatMap((party) =>
      this.graph.deadEndsOf(party).map((promise) => ({ party, promise })),
    );
    const [root] = this.roots;
    const { party, promise } = ends.find((end) => points[end.promise.point].role === 'learner') ??
      ends[0] ?? { party: root, promise: root.source };
    const path = this.chain(pathTo(party, reached).slice(-MOST_DETAILS), null);
    const message =
      `${capitalise(this.name(party))} is waiting on ${lineOf(party.point)} for ${promisePhrase(promise)}, ` +
      `but no timer or job is left that could settle it.${this.ending}`;
    const made = { text: 'The promise is made here, and is still pending.', at: machine.blame(promise) };
    const at = learnerFirst([party.point, promise.point, ...path.map((link) => link.party.point).reverse()]);
    const details = [...path.map((link) => this.detail(link)), made, ...hangClues(promise)];
    return { diagnosis: { kind: 'hang', code: null, message, at, details }, waiters: this.waiters(path) };
  }

  /** Links each party to the next, and the last to `end`. */
  private chain(parties: readonly Reaction[], end: Reaction | null): Link[] {
    return parties.map((party, index) => ({
      party,
      next: this.graph.dependenciesOf(party).find(({ on }) => on === (parties[index + 1] ?? end)),
    }));
  }

  private tellCycle(cycle: readonly Link[]): string {
    const [{ party, next }, ...others] = cycle;
    const handoff = next?.handoff;
    const opening = `${capitalise(this.name(party))} is waiting for ${promisePhrase(handoff?.promise ?? party.source)}`;
    if (others.length === 0) {
      const where = handoff
        ? `which it would only resolve afterwards, on ${lineOf(handoff.point)}`
        : 'which is waiting for it';
      return `${opening}, ${where}.`;
    }
    const [giver, ...between] = others.map((link) => this.name(link.party));
    const gives = handoff ? `would resolve that on ${lineOf(handoff.point)}` : 'has to finish first';
    const chain = [...(between.length > MOST_NAMED ? ['a chain of other calls'] : between), this.name(party)];
    const moral =
      handoff && !others.some((link) => link.next?.handoff)
        ? 'The work that is waiting is part of the very work that would let it go on.'
        : 'Each needs another to go first, so none ever does.';
    return `${opening}. ${capitalise(giver)} ${gives}, but it is waiting for ${chain.join(', which is waiting for ')}. ${moral}`;
  }

  private name(party: Reaction): string {
    return mention(`${party.party}`) + (this.ordinals.get(party) ?? '');
  }

  private because(next: Dependency | undefined): string {
    if (!next) return 'nothing is left that could settle it';
    const name = this.name(next.on);
    if (next.handoff)
      return `${name} would resolve it on ${lineOf(next.handoff.point)}, once its own wait is over`;
    return `it cannot settle until ${name} has ${next.on instanceof AwaitReaction ? 'finished' : 'run'}`;
  }

  private detail({ party, next }: Link): DiagnosisDetail {
    const call = party instanceof AwaitReaction && !party.topLevel ? party.feeds : null;
    const subject = capitalise(this.name(party)) + (call ? ` (called on ${lineOf(call.point)})` : '');
    const text = `${subject} waits for ${promisePhrase(party.source)}; ${this.because(next)}.`;
    return { text, at: machine.image.points[party.point].at };
  }

  private waiters(links: readonly Link[]): Waiter[] {
    const indexes = new Map(links.map(({ party }, index) => [party, index]));
    return links.map(({ party, next }) => ({
      name: party.party + (this.ordinals.get(party) ?? ''),
      lane: null,
      at: machine.image.points[party.point].at,
      step: party.step,
      needs: promisePhrase(party.source),
      because: this.because(next),
      waitsFor: next ? [indexes.get(next.on) as number] : [],
    }));
  }
}

function learnerFirst(candidates: readonly number[]): SourcePosition {
  const points = candidates.map((point) => machine.image.points[point]);
  return (
    points.find(({ role }) => role === 'learner') ??
    points.find(({ role }) => role === 'scenario') ??
    points[0]
  ).at;
}
