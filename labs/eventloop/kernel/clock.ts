import type { Microseconds } from '../../core/trace';
import type { Machine } from './machine';

export const MILLISECOND: Microseconds = 1_000;

/** Compiled JavaScript is quick, and a long innocent loop must not reorder the timers around it. */
const STEPS_PER_MICROSECOND = 50;

/** Reads of the clock in one task after which it is taken for a busy-wait: by a loop's test, and elsewhere. */
const READS_BY_LOOP = 3;
const READS_ELSEWHERE = 50_000;

/** An empty loop of this many turns is meant to take time. Past the most, it is taken for an endless one. */
const IDLE_TURNS = { least: 1e6, most: 1e11 };
/** About what an optimised empty loop does. */
const IDLE_TURNS_PER_MICROSECOND = 1_000;

/** The strides of a busy-wait grow, so that a short one ends on time and a long one ends soon. */
function strideAfter(reads: number): Microseconds {
  if (reads <= 4) return MILLISECOND / 4;
  return reads <= 20_000 ? MILLISECOND : 100 * MILLISECOND;
}

export class Clock {
  private skipped: Microseconds = 0;
  private readsInTask = 0;
  private readsByLoop = 0;
  private busyWait: { readonly activity: { duration: Microseconds }; strides: number } | null = null;

  constructor(private readonly machine: Machine) {}

  get now(): Microseconds {
    return this.skipped + Math.floor(this.machine.steps / STEPS_PER_MICROSECOND);
  }

  advance(duration: Microseconds): void {
    this.skipped += duration;
  }

  /** The time as the program reads it. Waiting for the clock in a loop moves it on, as CPU time. */
  read(api: string): Microseconds {
    this.machine.spins.noteChange();
    const waiting = this.isReadByLoop() && ++this.readsByLoop > READS_BY_LOOP;
    if (waiting || ++this.readsInTask > READS_ELSEWHERE) this.stride(api);
    else this.advance(1);
    return this.now;
  }

  /** Skips the turns of a loop that only counts, and charges them as CPU time. Returns where its counter goes on. */
  skipCounting(from: number, to: unknown): number {
    const turns = typeof to === 'number' ? Math.floor(to) - from : 0;
    if (!(turns >= IDLE_TURNS.least && turns <= IDLE_TURNS.most)) return from;
    const { machine } = this;
    const duration = Math.floor(turns / IDLE_TURNS_PER_MICROSECOND);
    machine.noteActivity('spin', 'loop', duration);
    machine.narrator?.spinning('The loop only counts. Nothing else can run until it ends.');
    this.advance(duration);
    machine.narrator?.stoppedSpinning();
    return from + turns;
  }

  /** A loop has ended, so any busy-wait that it was has too. */
  loopEnded(): void {
    if (!this.busyWait) return;
    this.machine.narrator?.stoppedSpinning();
    this.busyWait = null;
    this.readsByLoop = 0;
  }

  taskEnded(): void {
    this.loopEnded();
    this.readsInTask = 0;
    this.readsByLoop = 0;
  }

  private isReadByLoop(): boolean {
    const { point, frame, image } = this.machine;
    return (
      image.points[point].controlsLoop || (!!frame?.caller && image.points[frame.callPoint].controlsLoop)
    );
  }

  private stride(api: string): void {
    if (!this.busyWait) {
      this.busyWait = { activity: this.machine.noteActivity('spin', api, 0), strides: 0 };
      this.machine.narrator?.spinning(`The loop keeps reading ${api}(). Nothing else can run until it ends.`);
    }
    const stride = strideAfter(++this.busyWait.strides);
    this.busyWait.activity.duration += stride;
    this.advance(stride);
  }
}
