import type { OpenActivity } from '../../core/activity-tally';
import type { Microseconds } from '../../core/trace';
import { failSpinning, noteSpin } from './diagnoses/spin';
import { blamedSite } from './frame';
import type { Machine } from './machine';
import type { Routine } from './routine';
import type { Site } from './site';
import type { VirtualThread } from './thread';
import type { Timer } from './timers';
import type { Waitable } from './waitable';

/** Steps that a loop runs at full cost before it is sped up, when it only counts and when it does work. */
const COUNTING_ALLOWANCE = 5_000;
const WORKING_ALLOWANCE = 400_000;
/** After that, each further hundred steps make a step stand for another microsecond. */
const SPEED_UP = 1 / 100;
/** A loop that only counts, with nothing else left in the program, is given this long to end by itself. */
const COUNTING_PATIENCE = 2_000_000;
/** Turns that a loop which changes nothing is still given once nothing else is left. */
const LAST_TURNS = 2_000;
/** A turn of more steps than this is a computation, even if all that it stores is a running total. */
const LONGEST_POLL = 200;
/** A turn that took this long waited for something. */
const SLOW_TURN: Microseconds = 900;

/** A wait that did not have to, because its event was already set. */
export interface OpenGate {
  readonly event: Waitable;
  readonly site: Site | null;
  readonly step: number;
}

/** What one execution of a loop with no fixed count had seen at its last back edge. */
export class LoopWatch {
  thread: VirtualThread | null = null;
  steering: readonly unknown[] | null = null;
  waits = 0;
  fires = 0;
  time: Microseconds = 0;
  steps = 0;
  changes = 0;
  counts = 0;
  clockReads = 0;
  plainAccesses = 0;
  synchronisations = 0;
  /** Steps spent in turns that never waited: those that only counted, and those that changed things. */
  countingSteps = 0;
  workingSteps = 0;
  /** Time skipped by fast-forwarding. */
  skipped: Microseconds = 0;
  site: Site | null = null;
  readsClock = false;
  readsPlainFieldsOnly = false;
  openGate: OpenGate | null = null;

  constructor(readonly assignsLocals: boolean) {}
}

export interface Spinner {
  readonly thread: VirtualThread;
  readonly watch: LoopWatch;
  readonly since: Microseconds;
  /** Null for a loop that is doing real work. */
  readonly activity: OpenActivity | null;
  /** Null for a loop that need not turn again until something changes. */
  timer: Timer | null;
}

function sameValues(a: readonly unknown[] | null, b: readonly unknown[] | null): boolean {
  return !a || !b || a.every((value, index) => Object.is(value, b[index]));
}

/** A loop that watches the clock overshoots its deadline by at most this. */
function longestSkip(skipped: Microseconds): Microseconds {
  return Math.max(Math.min(2_000, 50 + skipped / 8), skipped / 64);
}

/**
 * Fast-forwards busy loops. A turn in which nothing changed would repeat exactly, so its thread is parked,
 * burning CPU, until something does. A loop that counts or reads the clock turns on, in longer strides.
 */
export class Loops {
  spinners: Spinner[] = [];
  lastOpenGate: OpenGate | null = null;
  private changes = 0;
  private counts = 0;
  private stepsAtLastPark = 0;
  private lookedAgainAt: Microseconds = -1;
  private lastTurns = 0;
  private lastTurnsProgress = -1;

  constructor(private readonly machine: Machine) {}

  get anySpinning(): boolean {
    return this.spinners.length > 0;
  }

  /** Returns whether the thread was parked. */
  turn(watch: LoopWatch, steering: readonly unknown[] | null): boolean {
    const { machine } = this;
    const { thread, timers } = machine;
    const steered = !sameValues(watch.steering, steering);
    if (steered && watch.fires !== timers.fires) machine.progress++;
    machine.frame.firesAtLastTurn = -1;
    const steps = machine.steps - watch.steps;
    const waited =
      watch.thread === thread
        ? watch.waits !== thread.waits ||
          (watch.fires !== timers.fires && machine.now - watch.time > SLOW_TURN + steps)
        : watch.thread === null || watch.fires !== timers.fires;
    const parked = !steered && !waited && this.fastForward(watch, steps);

    watch.thread = thread;
    watch.steering = steering;
    watch.waits = thread.waits;
    watch.steps = machine.steps;
    watch.clockReads = machine.clockReads;
    watch.plainAccesses = machine.plainAccesses;
    watch.synchronisations = machine.synchronisations;
    this.startTurn(watch);
    return parked;
  }

  /** Keeps the running thread's processor busy for a time, as Thread.SpinWait does. */
  *burn(duration: Microseconds): Routine {
    const { machine } = this;
    const { thread } = machine;
    if (duration < SLOW_TURN) {
      machine.now += Math.max(0, duration);
      machine.attentionAt = 0;
      return;
    }
    machine.note('spin', 'Thread.SpinWait', Math.round(duration));
    machine.timers.alarm(thread, duration, () => machine.scheduler.makeReady(thread, 0));
    thread.state = 'spinning';
    yield;
  }

  wakeIfChanged(): void {
    if (this.spinners.length === 0) return;
    const { changes, counts } = this.machine;
    // Loops that count would keep one another awake if a count woke them.
    if (changes !== this.changes) this.wakeWhere(() => true);
    else if (counts !== this.counts) this.wakeWhere(({ timer }) => timer === null);
    this.changes = changes;
    this.counts = counts;
  }

  /** Before the clock jumps, parked loops take one more turn if any thread has run since their last. */
  lookAgain(): boolean {
    const { steps, timers } = this.machine;
    if (this.spinners.length === 0 || steps === this.stepsAtLastPark || this.lookedAgainAt === timers.fires)
      return false;
    this.lookedAgainAt = timers.fires;
    return this.wakeWhere(({ timer }) => timer === null);
  }

  /** Nothing else is left, so a few more turns show whether the loops are truly stuck. */
  lastChance(): boolean {
    const { progress } = this.machine;
    if (progress !== this.lastTurnsProgress) this.lastTurns = 0;
    this.lastTurnsProgress = progress;
    return this.lastTurns++ < LAST_TURNS && this.wakeWhere(() => true);
  }

  /** Charges the loops that were still spinning when the run ended. */
  settle(): void {
    for (const spinner of this.spinners) this.charge(spinner);
  }

  private startTurn(watch: LoopWatch): void {
    const { machine } = this;
    watch.fires = machine.timers.fires;
    watch.time = machine.now;
    watch.changes = machine.changes;
    watch.counts = machine.counts;
  }

  private fastForward(watch: LoopWatch, steps: number): boolean {
    const { machine } = this;
    const readsClock = watch.clockReads !== machine.clockReads;
    const working = watch.changes !== machine.changes;
    if (!working && !watch.assignsLocals && watch.counts === machine.counts) {
      return this.park(watch, readsClock ? longestSkip(watch.skipped) : null, true);
    }
    const excess = working
      ? (watch.workingSteps += steps) - WORKING_ALLOWANCE
      : (watch.countingSteps += steps) - COUNTING_ALLOWANCE;
    if (excess <= 0) return false;
    if (readsClock || machine.timers.anyPending) {
      return this.park(
        watch,
        Math.min(steps * excess * SPEED_UP, longestSkip(watch.skipped)),
        !working && steps < LONGEST_POLL,
      );
    }
    const alone = machine.scheduler.ready.length === 0;
    if (
      !working &&
      steps < LONGEST_POLL &&
      this.readsSharedState(watch) &&
      excess > COUNTING_PATIENCE * (alone ? 1 : 2)
    ) {
      this.park(watch, null, true);
      failSpinning(this.spinners[this.spinners.length - 1]);
    }
    return false;
  }

  private readsSharedState(watch: LoopWatch): boolean {
    const { plainAccesses, synchronisations } = this.machine;
    return watch.plainAccesses !== plainAccesses || watch.synchronisations !== synchronisations;
  }

  private park(watch: LoopWatch, stride: Microseconds | null, wasteful: boolean): true {
    const { machine } = this;
    const { thread } = machine;
    this.wakeIfChanged();
    watch.site = blamedSite(machine.frame);
    if (this.lastOpenGate && this.lastOpenGate.step > watch.steps) watch.openGate = this.lastOpenGate;
    watch.readsClock = watch.clockReads !== machine.clockReads;
    watch.readsPlainFieldsOnly ||=
      watch.synchronisations === machine.synchronisations && watch.plainAccesses !== machine.plainAccesses;
    const activity = wasteful ? machine.note('spin', watch.readsClock ? 'clock loop' : 'loop') : null;
    const spinner: Spinner = { thread, watch, since: machine.now, activity, timer: null };
    if (stride !== null) {
      const wake = (): boolean => this.wakeWhere((other) => other === spinner);
      spinner.timer = machine.timers.alarm(thread, stride, wake, watch.readsClock ? 'alarm' : 'pace');
    }
    this.spinners.push(spinner);
    this.changes = machine.changes;
    this.counts = machine.counts;
    this.stepsAtLastPark = machine.steps;
    thread.state = 'spinning';
    if (wasteful) machine.trace?.spinning(watch.readsClock);
    return true;
  }

  private wakeWhere(test: (spinner: Spinner) => boolean): boolean {
    const before = this.spinners;
    this.spinners = [];
    for (const spinner of before) {
      if (!test(spinner)) {
        this.spinners.push(spinner);
        continue;
      }
      spinner.timer?.cancel();
      this.charge(spinner);
      this.startTurn(spinner.watch);
      this.machine.scheduler.makeReady(spinner.thread, 0);
    }
    return this.spinners.length < before.length;
  }

  private charge(spinner: Spinner): void {
    const duration = Math.round(this.machine.now - spinner.since);
    spinner.watch.skipped += duration;
    if (!spinner.activity) return;
    spinner.activity.duration += duration;
    noteSpin(spinner);
  }
}
