import { CallbackJob, type Job } from '../kernel/job';
import type { Machine } from '../kernel/machine';
import { Reaction, type PromiseRecord } from '../promises/record';

/** Evidence that a stuck party, had it gone on, would have resolved a hand-made promise. */
export interface Release {
  /** The promise's id. */
  readonly promise: number;
  /** The party's seniority, which names it in every replay of the run. */
  readonly party: number;
  readonly point: number;
}

const MOST_STEPS = 20_000;

/** Stands in for a result that never came. It puts up with any use, so that the code after an await goes on. */
const ANYTHING: unknown = new Proxy(() => {}, {
  get(_, key) {
    if (key === Symbol.toPrimitive) return () => 0;
    if (key === Symbol.iterator) return () => [ANYTHING, ANYTHING].values();
    return key === 'then' || typeof key === 'symbol' ? undefined : ANYTHING;
  },
  apply: () => ANYTHING,
  set: () => true,
});

/**
 * Nothing records who was meant to call a promise's `resolve`. So a stuck run is replayed, one stuck party
 * is let past its await, and the promises that then get resolved are the ones that were waiting on it.
 */
export class Rehearsal {
  readonly releases: Release[] = [];
  private readonly parties: Set<number>;
  private readonly stuckPromises: number;
  /** Microtasks of several parties interleave, so each is put down to the party that queued it. */
  private readonly queuedBy = new WeakMap<Job, number>();

  private constructor(
    private readonly machine: Machine,
    private actor: number,
  ) {
    this.parties = new Set(
      machine.promises.waiting().flatMap((wait) => (wait.party ? [wait.seniority] : [])),
    );
    this.stuckPromises = machine.promises.nextId();
  }

  /** `machine` has replayed the run up to the moment at which it stuck. */
  static begin(machine: Machine, reactionId: number): void {
    const freed = machine.promises.waiting().find(({ id }) => id === reactionId);
    if (!freed) return;
    machine.rehearsal = new Rehearsal(machine, freed.seniority);
    machine.stepLimit = machine.steps + MOST_STEPS;
    freed.source.reactions = freed.source.reactions.filter((reaction) => reaction !== freed);
    machine.loop.queueMicrotask(new CallbackJob('rehearsal', () => freed.react(true, ANYTHING)));
    machine.loop.drain();
    machine.loop.run();
  }

  noteQueued(job: Job): void {
    this.queuedBy.set(job, this.actor);
  }

  noteJob(job: Job): void {
    const isParty = job instanceof Reaction && this.parties.has(job.seniority);
    this.actor = isParty ? job.seniority : (this.queuedBy.get(job) ?? this.actor);
  }

  noteResolved(promise: PromiseRecord): void {
    if (promise.id >= this.stuckPromises) return;
    this.releases.push({ promise: promise.id, party: this.actor, point: this.machine.point });
  }
}
