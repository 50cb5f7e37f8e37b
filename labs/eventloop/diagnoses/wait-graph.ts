import type { PromiseRecord, Reaction } from '../promises/record';
import type { Release } from './rehearsal';

/** Why one party cannot go on until another has. */
export interface Dependency {
  readonly on: Reaction;
  /** Set when the link is a hand-made promise that `on` would resolve at this place. */
  readonly handoff: { readonly promise: PromiseRecord; readonly point: number } | null;
}

interface Needs {
  readonly parties: Reaction[];
  /** Pending promises that no waiting code feeds. */
  readonly loose: PromiseRecord[];
}

/** Who waits for whom, once the event loop has nothing left to run. A party is the wait at which it is stuck. */
export class WaitGraph {
  /** Oldest first. */
  readonly parties: Reaction[];
  private readonly feeders = new Map<PromiseRecord, Reaction[]>();
  private readonly needs = new Map<PromiseRecord, Needs>();
  private readonly resolvers = new Map<PromiseRecord, Dependency>();

  constructor(
    waiting: readonly Reaction[],
    private readonly awaitsPassed: ReadonlySet<number>,
  ) {
    const live = waiting.filter((wait) => !wait.moot);
    this.parties = live.filter((wait) => wait.party !== null).sort((a, b) => a.seniority - b.seniority);
    for (const wait of live) {
      if (wait.feeds && !this.feeders.get(wait.feeds)?.push(wait)) this.feeders.set(wait.feeds, [wait]);
    }
  }

  /** Whether anything still waits for what this party would produce. */
  isWanted({ feeds }: Reaction): boolean {
    return !feeds?.ignored;
  }

  dependenciesOf(party: Reaction): Dependency[] {
    const { parties, loose } = this.needsOf(party.source);
    return [
      ...parties.map((on) => ({ on, handoff: null })),
      ...loose.flatMap((promise) => this.resolvers.get(promise) ?? []),
    ];
  }

  /** The promises at the end of a party's wait that no stuck party would resolve. */
  deadEndsOf(party: Reaction): PromiseRecord[] {
    return this.needsOf(party.source).loose.filter((promise) => !this.resolvers.has(promise));
  }

  /** Breadth first, each with the party from which it was reached. */
  reachableFrom(roots: readonly Reaction[]): Map<Reaction, Reaction | null> {
    const reached = new Map<Reaction, Reaction | null>(roots.map((root) => [root, null]));
    for (const party of reached.keys()) {
      for (const { on } of this.dependenciesOf(party)) if (!reached.has(on)) reached.set(on, party);
    }
    return reached;
  }

  /**
   * Links each hand-made promise to the party that would resolve it. Of several, the oldest is taken, since
   * whoever holds a lock or a slot got there before those who queue for it. A module's top level is
   * older than everything and often tidies up at its end, so it is the last resort.
   */
  learn(trials: readonly (readonly Release[])[], mayResolve: (party: Reaction) => boolean): void {
    const loose = new Map(
      this.parties.flatMap((party) => this.deadEndsOf(party).map((promise) => [promise.id, promise])),
    );
    const found = new Map<PromiseRecord, Dependency>();
    const doubtful = new Map<PromiseRecord, Dependency>();
    for (const on of this.parties.filter(mayResolve)) {
      for (const trial of trials) {
        const made = trial.filter(({ party }) => party === on.seniority);
        const releases = made.flatMap((release) => {
          const promise = loose.get(release.promise);
          return promise ? [{ ...release, promise }] : [];
        });
        if (releases.length === 0) continue;
        if (made.length === 1 && this.isInLineWith(on, releases[0].promise)) continue;
        // A party let past a lock that it never got also releases that lock, which proves little.
        const own = new Set([...this.reachableFrom([on]).keys()].flatMap((party) => this.deadEndsOf(party)));
        const freesOthers = releases.some(({ promise }) => !own.has(promise));
        for (const { promise, point } of releases) {
          const links = freesOthers && own.has(promise) ? doubtful : found;
          if (!links.has(promise) || links.get(promise)?.on.topLevel)
            links.set(promise, { on, handoff: { promise, point } });
        }
      }
    }
    for (const [promise, dependency] of found) this.resolvers.set(promise, dependency);
    if (this.findCycle(this.parties)) return;
    for (const [promise, dependency] of doubtful)
      if (!found.has(promise)) this.resolvers.set(promise, dependency);
  }

  /** Those who queue at an await that others have got past hand a slot on only after they are given one. */
  private isInLineWith({ point }: Reaction, promise: PromiseRecord): boolean {
    return this.awaitsPassed.has(point) && promise.reactions.some((wait) => wait.point === point);
  }

  /** A shortest cycle through some party that the roots wait for. */
  findCycle(roots: readonly Reaction[]): Reaction[] | null {
    const member = this.findCycleMember(roots);
    if (!member) return null;
    const reached = this.reachableFrom([member]);
    const last = [...reached.keys()].find((party) =>
      this.dependenciesOf(party).some(({ on }) => on === member),
    );
    return pathTo(last as Reaction, reached);
  }

  private findCycleMember(roots: readonly Reaction[]): Reaction | null {
    const state = new Map<Reaction, 'open' | 'closed'>();
    const work = roots.map((party) => ({ party, leaving: false })).reverse();
    for (let next = work.pop(); next; next = work.pop()) {
      const { party, leaving } = next;
      if (leaving) state.set(party, 'closed');
      if (state.get(party) === 'open') return party;
      if (state.has(party)) continue;
      state.set(party, 'open');
      work.push({ party, leaving: true });
      for (const { on } of this.dependenciesOf(party).reverse()) work.push({ party: on, leaving: false });
    }
    return null;
  }

  /** Looks through plumbing, such as Promise.all, to the parties and promises behind it. */
  private needsOf(source: PromiseRecord): Needs {
    const known = this.needs.get(source);
    if (known) return known;
    const needs: Needs = { parties: [], loose: [] };
    const promises = new Set([source]);
    for (const promise of promises) {
      const feeders = this.feeders.get(promise);
      if (!feeders) needs.loose.push(promise);
      for (const feeder of feeders ?? []) {
        if (feeder.party === null) promises.add(feeder.source);
        else needs.parties.push(feeder);
      }
    }
    this.needs.set(source, needs);
    return needs;
  }
}

export function pathTo(end: Reaction, reached: ReadonlyMap<Reaction, Reaction | null>): Reaction[] {
  const path: Reaction[] = [];
  for (let party: Reaction | null | undefined = end; party; party = reached.get(party)) path.push(party);
  return path.reverse();
}
