import { nearsGenerousTimeout } from '../../core/generous-timeouts';
import { LIMITS } from '../../core/limits';
import type { Microseconds } from '../../core/trace';
import type { Actor } from './choices';
import { failAtStepLimit, failStuck } from './diagnoses/stuck';
import type { Machine } from './machine';
import { Repetition } from './repetition';
import { VirtualThread } from './thread';
import type { Timer } from './timers';

/** Threads run in parallel, so in the likeliest schedule they take turns of this many steps. */
const TURN = 40;
/** A thread or timer that has been held back this long goes next, whatever the chooser would like. */
const LONGEST_HOLD: Microseconds = 3_000;
/** How long such a thread then runs undisturbed. */
const OWED_TURN = 200;
/** Timers this close together may fire in either order, or ahead of a thread that is still at work. */
const TIMER_SLACK: Microseconds = 2_000;
/** Holds add up, so beyond a small reserve they may take only this share of the time that passes. */
const HOLD_RESERVE: Microseconds = 5_000;
const HOLD_SHARE = 0.05;
/** Of a woken thread's latency, the part that is charged when no other thread is at work. */
const HANDOVER: Microseconds = 20;
const MOST_THREAD_OPTIONS = 12;
const MOST_TIMER_OPTIONS = 4;

/** Past this many steps a run is computing: steps cost what they really do, and few are choice points. */
const LONG_RUN = 20_000;
const LONG_RUN_STEP_COST: Microseconds = 1 / 64;
const LONG_RUN_STRIDE = 61;
const QUIET_STRIDE = 1_000;

/** Threads that compute this long, with no timer left to wait for, are waiting for the stalled one. */
const STEPS_TO_END_STALL = 30_000;

/** Decides which thread steps or which timer fires, and moves the clock. */
export class Scheduler {
  /** In order of `eligibleAt`. The running thread is not among them. */
  readonly ready: VirtualThread[] = [];
  readonly repetition: Repetition;
  stalled: VirtualThread | null = null;
  private stallSpent = false;
  private stallEndsAt = 0;
  /** What `offer` chose, until the running thread has yielded. */
  private decision: Actor | null = null;
  private turnEndsAt = 0;
  private holdDebt: Microseconds = 0;
  private holdDebtAt: Microseconds = 0;

  constructor(private readonly machine: Machine) {
    this.repetition = new Repetition(machine);
  }

  get hasDecided(): boolean {
    return this.decision !== null;
  }

  /** Whether no thread can run, now or after any timer. */
  get isStuck(): boolean {
    const { thread, timers } = this.machine;
    return thread.state !== 'running' && this.ready.length === 0 && timers.queue.size === 0 && !this.stalled;
  }

  makeReady(thread: VirtualThread, latency: Microseconds): void {
    const { ready, machine } = this;
    if (thread.state !== 'running' && thread.state !== 'stalled') thread.nextDeed = undefined;
    thread.state = 'ready';
    thread.eligibleAt = machine.now + latency;
    let index = ready.length;
    for (; index > 0 && ready[index - 1].eligibleAt > thread.eligibleAt; index--)
      ready[index] = ready[index - 1];
    ready[index] = thread;
    if (machine.steps < LONG_RUN) machine.attentionAt = 0;
  }

  /** Thread.Yield: the likeliest schedule moves on to another thread. */
  endTurn(): void {
    this.turnEndsAt = 0;
  }

  /** A point at which the running thread could be switched out. Returns whether it must yield. */
  offer(deed?: string): boolean {
    const { machine } = this;
    const { thread, steps, timers, loops } = machine;
    if (steps > LIMITS.steps.most) failAtStepLimit();
    if (steps >= LONG_RUN) machine.stepCost = LONG_RUN_STEP_COST;
    loops.wakeIfChanged();
    if (this.stalled && steps > this.stallEndsAt && !timers.anyPending) this.endStall();

    const othersExist = this.ready.length > 0 || timers.queue.size > 0 || loops.anySpinning;
    const mayStall = othersExist && machine.settings.longStalls && !this.stallSpent;
    const untilTimer = timers.nextDue - TIMER_SLACK - machine.now;
    if (this.ready.length === 0 && untilTimer > 0 && !mayStall && !loops.anySpinning) {
      machine.attentionAt = steps + Math.min(QUIET_STRIDE, untilTimer);
      return false;
    }
    machine.attentionAt = steps < LONG_RUN ? 0 : steps + LONG_RUN_STRIDE;
    thread.nextDeed = deed;
    if (mayStall && machine.choices.stall(thread)) return this.beginStall(thread);
    const actor = this.decide(thread);
    if (actor === thread) return false;
    this.decision = actor;
    return true;
  }

  /** Once the running thread has yielded or ended, fires timers until there is a thread to run. */
  next(): VirtualThread {
    const { machine } = this;
    let previous = machine.thread?.state === 'running' ? machine.thread : null;
    if (machine.steps > LIMITS.steps.most) failAtStepLimit();
    for (;;) {
      const actor = this.decision ?? this.decide(previous);
      this.decision = null;
      if (actor instanceof VirtualThread) {
        if (actor === previous) return actor;
        this.takeReady(actor, previous !== null);
        if (previous) this.makeReady(previous, 0);
        return actor;
      }
      this.fire(actor, previous !== null);
      if (previous?.state !== 'running') previous = null;
    }
  }

  private decide(running: VirtualThread | null): Actor {
    const { machine, ready } = this;
    machine.loops.wakeIfChanged();
    if (!running && ready.length === 0) this.beforeIdling();
    const earliest = machine.timers.queue.earliest();
    const { now } = machine;
    if (earliest && earliest.due + LONGEST_HOLD < now) return earliest.payload;
    if (ready.length > 0 && ready[0].eligibleAt + LONGEST_HOLD < now) return ready[0];

    const busy = running !== null || ready.length > 0;
    const from = busy || !earliest ? now : Math.max(now, earliest.due);
    const horizon = earliest && earliest.due <= from + TIMER_SLACK ? from + this.slack() : -1;
    const timerOffered = earliest !== undefined && earliest.due <= horizon;
    if (!timerOffered && ready.length + (running ? 1 : 0) === 1) return running ?? ready[0];

    const { options } = machine.choices;
    let count = 0;
    if (running) options[count++] = running;
    for (let index = 0; index < ready.length && index < MOST_THREAD_OPTIONS; index++)
      options[count++] = ready[index];
    const threadCount = count;
    if (timerOffered) {
      for (const { payload } of machine.timers.queue.dueBy(horizon, MOST_TIMER_OPTIONS))
        options[count++] = payload;
    }
    if (count === 1) return options[0];
    const turnOver =
      running && ready.length > 0 && machine.steps >= this.turnEndsAt && ready[0].eligibleAt <= now;
    const likeliest = timerOffered && earliest.due <= now ? threadCount : turnOver ? 1 : 0;
    const first = options[likeliest];
    for (let index = likeliest; index > 0; index--) options[index] = options[index - 1];
    options[0] = first;
    return options[machine.choices.actor(count)];
  }

  /** No thread can run, so the clock is about to jump, if there is anywhere for it to jump to. */
  private beforeIdling(): void {
    const { machine } = this;
    if (machine.loops.lookAgain()) return;
    machine.startedPool?.beforeIdling();
    if (machine.timers.anyPending) {
      if (this.stalled && this.stallHasRunItsCourse()) this.endStall();
      else if (!this.stalled) this.repetition.failIfEndless();
    } else if (this.stalled) {
      this.endStall();
    } else if (machine.timers.queue.size === 0 && !machine.loops.lastChance()) {
      failStuck();
    }
  }

  private stallHasRunItsCourse(): boolean {
    const { settings, timers } = this.machine;
    return (
      nearsGenerousTimeout(settings, timers.queue, ({ startedAs }) => startedAs?.direct === true) ||
      this.repetition.outlastedStall()
    );
  }

  private slack(): Microseconds {
    const { now } = this.machine;
    this.holdDebt = Math.max(0, this.holdDebt - (now - this.holdDebtAt) * HOLD_SHARE);
    this.holdDebtAt = now;
    return Math.max(0, Math.min(TIMER_SLACK, HOLD_RESERVE - this.holdDebt));
  }

  private takeReady(thread: VirtualThread, preempting: boolean): void {
    const { machine, ready } = this;
    if (ready[0] === thread) ready.shift();
    else ready.splice(ready.indexOf(thread), 1);
    const early = thread.eligibleAt - machine.now;
    if (early > 0 && !preempting) machine.now += Math.min(early, HANDOVER * machine.stepCost);
    thread.state = 'running';
    machine.choices.running = thread.actor;
    this.turnEndsAt = machine.steps + TURN;
    machine.attentionAt = early < -LONGEST_HOLD ? machine.steps + OWED_TURN : 0;
  }

  private fire(timer: Timer, threadHeld: boolean): void {
    const { machine } = this;
    const due = timer.scheduled?.due ?? machine.now;
    if (due > machine.now) {
      const busy = threadHeld || this.ready.length > 0;
      this.holdDebt += due - (busy ? machine.now : Math.max(machine.now, machine.timers.nextDue));
      machine.now = due;
    }
    machine.steps++;
    machine.timers.fire(timer);
  }

  private beginStall(thread: VirtualThread): true {
    thread.state = 'stalled';
    this.stalled = thread;
    this.stallSpent = true;
    this.stallEndsAt = this.machine.steps + STEPS_TO_END_STALL;
    this.repetition.restart();
    this.machine.trace?.stalled();
    return true;
  }

  private endStall(): void {
    const thread = this.stalled;
    if (!thread) return;
    const { machine } = this;
    this.stalled = null;
    this.repetition.restart();
    // A stall in which nothing else took any time would be too short to see.
    if (!machine.timers.queue.size && this.ready.length === 0) machine.now += LONGEST_HOLD;
    machine.trace?.stallEnded(thread);
    this.makeReady(thread, 0);
  }
}
