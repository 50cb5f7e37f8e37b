import type { DotnetObject } from '../../objects/dotnet-object';
import { AsyncCall } from '../async-call';
import { machine } from '../current';
import { VirtualThread } from '../thread';
import type { Party, Waitable } from '../waitable';
import { type Evidence, inferReleasers } from './releasers';
import { listOf } from './wording';

export type WaitNode = Party | Waitable;

export interface Link {
  /** How many of `next` must come good for this to. `free` will come good by itself. */
  readonly needs: 'any' | 'all' | 'free';
  readonly next: readonly WaitNode[];
  /** Said of a waitable, to explain why it depends on `next`, or on nobody. */
  readonly because: string;
  /** The kind of dependence behind it. */
  readonly via?: 'pool' | 'context' | 'signal';
}

const FREE: Link = { needs: 'free', next: [], because: '' };

export function isParty(node: WaitNode): node is Party {
  return node instanceof VirtualThread || node instanceof AsyncCall;
}

function through(...next: readonly WaitNode[]): Link {
  return { needs: 'any', next, because: '' };
}

function namesOf(parties: readonly Party[]): string {
  return listOf(parties.map(({ mention }) => mention));
}

function contextLink(context: DotnetObject): Link {
  const homes = machine.threads.running(context);
  const because =
    homes.length > 0
      ? `whose posted work runs only on ${namesOf(homes)}`
      : `but no thread is running the work posted to that \`${context.type.name}\``;
  return { needs: 'any', next: homes, because, via: 'context' };
}

function poolLink(): Link {
  const { goal, threads } = machine.pool;
  if (goal.value < goal.maximum || machine.pool.active < goal.value) return FREE;
  const because = `but all ${threads.length} of the pool's threads are taken, and it may not have more`;
  return { needs: 'any', next: threads, because, via: 'pool' };
}

/** A timer that has fired still needs a pool thread to tell anyone. */
function timeLink(): Link {
  if (machine.startedPool?.pending) return poolLink();
  return machine.scheduler.isStuck
    ? { needs: 'any', next: [], because: 'but no timer is left that could end it' }
    : FREE;
}

/** Who waits for whom, as far as can be reached from some threads, and which of them can never go on. */
export class WaitGraph {
  private readonly links = new Map<WaitNode, Link>();
  private readonly hopeful = new Set<WaitNode>();

  constructor(
    private readonly roots: readonly VirtualThread[],
    private readonly evidence: Evidence,
    /** A thread whose timeout is to be overlooked. */
    private readonly timingOut: VirtualThread | null = null,
  ) {
    const pending: WaitNode[] = [...roots];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (this.links.has(node)) continue;
      const link = this.discover(node);
      this.links.set(node, link);
      for (const next of link.next) pending.push(next);
    }
    this.spreadHope();
  }

  isStuck(node: WaitNode): boolean {
    return !this.hopeful.has(node);
  }

  link(node: WaitNode): Link {
    return this.links.get(node) ?? FREE;
  }

  /** The parties of one cycle, each waiting for the next. */
  findCycle(): Party[] | null {
    const explored = new Set<WaitNode>();
    const onPath = new Set<WaitNode>();
    const path: { node: WaitNode; tried: number }[] = [];
    const descend = (node: WaitNode): void => {
      if (explored.has(node) || !this.isStuck(node)) return;
      explored.add(node);
      onPath.add(node);
      path.push({ node, tried: 0 });
    };
    for (const root of this.roots) {
      descend(root);
      for (let top = path.at(-1); top; top = path.at(-1)) {
        const next = this.link(top.node).next.at(top.tried++);
        if (!next) {
          onPath.delete(top.node);
          path.pop();
        } else if (onPath.has(next)) {
          const nodes = path.map(({ node }) => node);
          const cycle = nodes.slice(nodes.indexOf(next)).filter(isParty).filter(isWaiting);
          if (cycle.length > 0) return cycle;
        } else {
          descend(next);
        }
      }
    }
    return null;
  }

  private discover(node: WaitNode): Link {
    if (node instanceof VirtualThread) {
      if (node.state === 'finished' || node.state === 'unstarted') return through();
      if (!node.wait || (node.wait.timeout && node !== this.timingOut)) return FREE;
      return through(node.wait.on);
    }
    if (node instanceof AsyncCall) {
      const next = node.thread ?? node.awaiting;
      if (next) return through(next);
      return node.finished || this.evidence !== 'certain' ? through() : FREE;
    }
    const dependence = node.dependence();
    switch (dependence.kind) {
      case 'parties': {
        const { parties, because } = dependence;
        const ended = parties.every((party) =>
          party instanceof AsyncCall ? party.finished : party.state === 'finished',
        );
        const names = namesOf(parties);
        return {
          needs: 'any',
          next: parties,
          because: `${because} ${names}${ended ? ', which has ended' : ''}`,
        };
      }
      case 'all':
      case 'any':
        return { needs: dependence.kind, next: dependence.of, because: '' };
      case 'signal': {
        if (this.evidence === 'certain') return FREE;
        const { parties, because } = inferReleasers(dependence.history, this.evidence);
        return { needs: 'any', next: parties, because, via: 'signal' };
      }
      case 'context':
        return contextLink(dependence.context);
      case 'pool':
        return poolLink();
      case 'time':
        return timeLink();
      case 'nobody':
        return this.evidence === 'certain' ? FREE : { needs: 'any', next: [], because: dependence.because };
    }
  }

  private spreadHope(): void {
    const dependants = new Map<WaitNode, WaitNode[]>();
    const missing = new Map<WaitNode, number>();
    for (const [node, { needs, next }] of this.links) {
      missing.set(node, needs === 'all' ? next.length : 1);
      if (needs === 'free' || missing.get(node) === 0) this.hopeful.add(node);
      for (const other of next) {
        if (!dependants.has(other)) dependants.set(other, []);
        dependants.get(other)?.push(node);
      }
    }
    // A set's iteration also visits what is added along the way.
    for (const node of this.hopeful) {
      for (const dependant of dependants.get(node) ?? []) {
        const left = (missing.get(dependant) ?? 1) - 1;
        missing.set(dependant, left);
        if (left === 0) this.hopeful.add(dependant);
      }
    }
  }
}

/** False for an async call that is on a thread, since it is then the thread that waits. */
export function isWaiting(party: Party): boolean {
  return party instanceof AsyncCall ? !party.finished && party.thread === null : party.wait !== null;
}
