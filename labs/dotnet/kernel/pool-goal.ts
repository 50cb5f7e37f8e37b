import type { Microseconds } from '../../core/trace';
import type { Machine } from './machine';
import type { ThreadPool } from './pool';
import { Timer } from './timers';

const MOST_WORKERS = 32_767;
const GATE_PERIOD: Microseconds = 500_000;
const BUSY_CPU_SHARE = 0.8;
const BLOCKING_DELAY_STEP: Microseconds = 25_000;
const LONGEST_BLOCKING_DELAY: Microseconds = 250_000;

/** How many workers the pool wants at work: the minimum, plus what starvation and blocking have added. */
export class PoolGoal {
  minimum: number;
  maximum = MOST_WORKERS;
  private addedForStarvation = 0;
  private addedForBlocking = 0;
  private blocked = 0;
  private gate: Timer | null = null;
  private compensation: Timer | null = null;
  private readonly gateStarted: Microseconds;

  constructor(
    private readonly machine: Machine,
    private readonly pool: ThreadPool,
  ) {
    this.minimum = machine.settings.processors;
    this.gateStarted = machine.now;
  }

  get value(): number {
    return Math.min(this.maximum, this.minimum + this.addedForStarvation + this.addedForBlocking);
  }

  setMinimum(workers: number): boolean {
    if (workers < 0 || workers > this.maximum) return false;
    this.minimum = Math.max(1, workers);
    this.pool.summon();
    return true;
  }

  setMaximum(workers: number): boolean {
    if (workers < this.minimum) return false;
    this.maximum = Math.min(workers, MOST_WORKERS);
    this.pool.summon();
    return true;
  }

  /** Work is waiting with no worker to spare, so the gate thread's next check matters. */
  watchForStarvation(): void {
    if (this.gate?.pending || this.value >= this.maximum) return;
    const untilCheck = GATE_PERIOD - ((this.machine.now - this.gateStarted) % GATE_PERIOD);
    this.gate = this.after(untilCheck, () => this.checkGate());
  }

  blockedChanged(change: 1 | -1): void {
    this.blocked += change;
    this.addedForBlocking = Math.min(this.addedForBlocking, this.blocked);
    this.compensate();
  }

  private checkGate(): void {
    const { machine, pool } = this;
    if (pool.pending === 0) return;
    const cpuBusy = machine.loops.spinners.length >= machine.settings.processors * BUSY_CPU_SHARE;
    const patience = cpuBusy ? this.value * 2 * GATE_PERIOD : GATE_PERIOD;
    if (machine.now - pool.lastDequeue > patience) {
      this.addedForStarvation += Math.max(1, pool.active + 1 - this.value);
      this.grew('Queued work has not moved for half a second, so the pool adds a thread.');
    }
    pool.summon();
  }

  /** Existing threads, and one more for each processor, come at once; the rest ever more slowly. */
  private compensate(): void {
    const { processors } = this.machine.settings;
    const immediate = Math.max(this.pool.threadCount, this.minimum + processors);
    const wanted = (): boolean => this.value < Math.min(this.maximum, this.minimum + this.blocked);
    while (wanted() && this.value < immediate) this.addedForBlocking++;
    this.pool.summon();
    if (!wanted()) return this.compensation?.cancel();
    if (this.compensation?.pending) return;
    const steps = 1 + Math.floor((this.value - this.minimum - processors) / processors);
    this.compensation = this.after(Math.min(LONGEST_BLOCKING_DELAY, steps * BLOCKING_DELAY_STEP), () => {
      this.addedForBlocking++;
      this.grew('Its threads are blocked on tasks, so the pool allows one more.');
      this.compensate();
    });
  }

  private grew(sentence: string): void {
    this.machine.progress++;
    this.machine.trace?.event('timer', sentence);
  }

  private after(delay: Microseconds, fire: () => void): Timer {
    const { machine } = this;
    return machine.timers.schedule(new Timer('alarm', machine.newActor(), 'The thread pool', delay, fire));
  }
}
