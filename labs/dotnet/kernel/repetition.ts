import type { Microseconds } from '../../core/trace';
import { failEndless, failIfDeadlocked } from './diagnoses/stuck';
import type { Machine } from './machine';

/** How many times each timer must come round, with no progress, before a conclusion is drawn. */
const ROUNDS = {
  /** Nothing changed at all. */
  idle: 300,
  /** Something changed, so the program may be counting towards an end. */
  busy: 5_000,
  /** The clock was read, so it may have a deadline, unless that would have passed long ago. */
  clocked: 60_000,
  stall: 24,
  busyStall: 200,
  clockedStall: 2_000,
} as const;

const LONGEST_DEADLINE: Microseconds = 600_000_000;
const FIRES_BETWEEN_CHECKS = 8;
/** A timer is a recurring one if the quiet stretch has lasted several times as long as it does. */
const RECURRENCES = 4;

/** Notices that a run is only going round the same timers: polling, or ticking like a heartbeat. */
export class Repetition {
  private progress = -1;
  private fires = 0;
  private checkedAt = 0;
  private since: Microseconds = 0;
  private changes = 0;
  private counts = 0;
  private clockReads = 0;
  private deadlockSought = false;

  constructor(private readonly machine: Machine) {}

  restart(): void {
    const { machine } = this;
    this.progress = machine.progress;
    this.fires = this.checkedAt = machine.timers.fires;
    this.since = machine.now;
    this.changes = machine.changes;
    this.counts = machine.counts;
    this.clockReads = machine.clockReads;
    this.deadlockSought = false;
  }

  /** Whether everything but the stalled thread has run dry, apart from what would go on for ever. */
  outlastedStall(): boolean {
    const { machine } = this;
    const rounds = this.rounds();
    if (machine.clockReads !== this.clockReads) return rounds >= ROUNDS.clockedStall;
    return rounds >= (this.unchanged ? ROUNDS.stall : ROUNDS.busyStall);
  }

  failIfEndless(): void {
    const { machine } = this;
    const rounds = this.rounds();
    if (rounds < ROUNDS.idle) return;
    const clocked = machine.clockReads !== this.clockReads;
    if (!clocked && !this.deadlockSought) {
      this.deadlockSought = true;
      failIfDeadlocked();
    }
    const mayHaveDeadline = clocked && machine.now - this.since < LONGEST_DEADLINE;
    if (rounds >= (mayHaveDeadline ? ROUNDS.clocked : ROUNDS.busy) || (!clocked && this.unchanged)) {
      failEndless(this.since, machine.changes === this.changes);
    }
  }

  private get unchanged(): boolean {
    return this.machine.changes === this.changes && this.machine.counts === this.counts;
  }

  /** Zero unless this is one of the occasional checks and every pending timer is a recurring one. */
  private rounds(): number {
    const { machine } = this;
    const { fires, queue } = machine.timers;
    if (machine.progress !== this.progress) this.restart();
    if (fires - this.checkedAt < Math.max(FIRES_BETWEEN_CHECKS, queue.size)) return 0;
    this.checkedAt = fires;
    const longest = (machine.now - this.since) / RECURRENCES;
    return queue.pending.every(({ payload }) => payload.delay <= longest)
      ? (fires - this.fires) / queue.size
      : 0;
  }
}
