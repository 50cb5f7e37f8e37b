import { TimerQueue, type ScheduledTimer } from '../../core/timer-queue';
import type { Microseconds } from '../../core/trace';
import { MILLISECOND } from './clock';
import type { Machine } from './machine';
import { Stall } from './stall';
import type { Firing, Timer } from './timer';
import { alwaysBefore, JITTER, MOST_SLACK } from './timer-races';

/** Node keeps one list for each delay, so timers with the same delay always fire in order. */
interface TimerList {
  last: Timer;
  head: ScheduledTimer<Timer>;
}

/** One pass over the timers that are due. Node reads the clock once, as it begins. */
interface Phase {
  began: Microseconds;
  /** Timers from this sequence number on were started during the pass, and wait for the next. */
  barrier: number;
  /** The delay of the timer that fired last. Node finishes a list before it looks at another. */
  delay: Microseconds | null;
}

/** Waking from idle takes a moment, which is why a chain of short timers loses a tie to one long one. */
const WAKE_LATENCY: Microseconds = 100;
const MOST_RIVALS = 8;

/** Stands for leaving the timers phase to run the immediates. */
const IMMEDIATES = null;
type Option = Timer | typeof IMMEDIATES;

export class TimerLists {
  private readonly lists = new Map<Microseconds, TimerList>();
  private readonly heads = new TimerQueue<Timer>();
  private readonly stall: Stall;
  private firing: Firing | null = null;
  private ids = 0;
  private starts = 0;
  private refed = 0;
  private refedOneShots = 0;
  private lastWake: Microseconds = 0;

  constructor(private readonly machine: Machine) {
    this.stall = new Stall(machine);
  }

  get keepAlive(): boolean {
    return this.refed > 0;
  }

  get onlyIntervals(): boolean {
    return this.refedOneShots === 0;
  }

  get earliest(): Timer | undefined {
    return this.heads.earliest()?.payload ?? this.stall.held;
  }

  nextId(): number {
    return ++this.ids;
  }

  add(timer: Timer): Timer {
    this.machine.noteActivity('timer', timer.api, timer.delay);
    this.machine.loop.noteIfRepeated(timer, timer.api);
    this.start(timer, this.machine.clock.now);
    this.machine.narrator?.timerStarted(timer);
    if (this.stall.offer(timer)) {
      this.unlink(timer);
      timer.state = 'held';
    }
    return timer;
  }

  refresh(timer: Timer): void {
    if (timer.state === 'cleared') return;
    this.machine.loop.noteIfRepeated(timer, timer.api);
    this.stop(timer, 'idle');
    this.start(timer, this.machine.clock.now);
    this.machine.narrator?.timerRestarted(timer);
  }

  clear(timer: Timer): void {
    if (this.stop(timer, 'cleared')) this.machine.narrator?.cancelled(timer, timer.describe());
  }

  setRefed(timer: Timer, refed: boolean): void {
    const pending = timer.state === 'listed' || timer.state === 'held';
    if (pending) this.count(timer, -1);
    timer.refed = refed;
    if (pending) this.count(timer, 1);
  }

  /** Tallies the timers that the end of the program cut off. */
  noteLeftovers(): void {
    for (const { payload: head } of this.heads.pending) {
      for (let timer: Timer | null = head; timer; timer = timer.next)
        this.machine.noteActivity('leftTimer', timer.api, timer.delay, timer.origin);
    }
  }

  /** Fires timers, sleeping until they are due, up to the moment when immediates get their turn. */
  runPhase(): void {
    const { loop, clock } = this.machine;
    const phase: Phase = { began: clock.now, barrier: this.starts, delay: null };
    for (;;) {
      const timer = this.stall.release(this.refed, this.heads) ?? this.choose(this.options(phase));
      if (timer === IMMEDIATES) return;
      if (timer.due > phase.began) phase.began = this.sleepUntil(timer.due);
      // With no immediate waiting, nothing shows whether this is the same pass or the next.
      if (!loop.hasImmediates) phase.barrier = this.starts;
      phase.delay = timer.delay;
      this.fire(timer);
    }
  }

  /** What real Node could do next, likeliest first. */
  private options(phase: Phase): Option[] {
    const earliest = this.heads.earliest()?.payload;
    if (!earliest) return [IMMEDIATES];
    const inPhase = (timer: Timer): boolean =>
      timer.sequence < phase.barrier && timer.due <= phase.began + JITTER;
    const timers = this.contenders(earliest, phase, inPhase);
    if (!this.machine.loop.hasImmediates) {
      return this.keepAlive || this.surelyDue(timers[0], phase) ? timers : [IMMEDIATES];
    }
    const possible = timers.filter(inPhase);
    if (possible.some((timer) => this.surelyDue(timer, phase))) return possible;
    // A script that prints is usually slow enough for a zero timer to beat the first immediate.
    const likelyNow =
      phase.began + (this.machine.loop.tasksRun === 0 && this.machine.output ? MILLISECOND : 0);
    return possible[0]?.due <= likelyNow ? [...possible, IMMEDIATES] : [IMMEDIATES, ...possible];
  }

  private contenders(earliest: Timer, phase: Phase, inPhase: (timer: Timer) => boolean): Timer[] {
    if (this.heads.size === 1) return [earliest];
    const near = this.heads.dueBy(earliest.due + MOST_SLACK, MOST_RIVALS).map(({ payload }) => payload);
    const timers = near.filter((timer) => !near.some((rival) => alwaysBefore(rival, timer)));
    if (timers.length === 0) timers.push(earliest);
    const sameList = phase.delay === null ? undefined : this.lists.get(phase.delay)?.head.payload;
    if (!sameList || !inPhase(sameList)) return timers;
    if (this.surelyDue(sameList, phase)) return [sameList];
    if (sameList.due <= phase.began) return [sameList, ...timers.filter((timer) => timer !== sameList)];
    return timers.includes(sameList) ? timers : [...timers, sameList];
  }

  /** Time spent running is certain to have passed; a wake-up may have come a little early for this timer. */
  private surelyDue(timer: Timer, phase: Phase): boolean {
    return timer.due + (timer.started >= this.lastWake ? 0 : JITTER) <= phase.began;
  }

  private choose(options: Option[]): Option {
    if (options.length === 1) return options[0];
    const picked = this.machine.pick({
      kind: 'order',
      actors: options.map((option) => option?.id ?? 0),
      running: -1,
      describe: (index) =>
        options[index] ? `Fire ${options[index].describe()}` : 'Run the setImmediate callbacks',
    });
    return options[picked];
  }

  private sleepUntil(time: Microseconds): Microseconds {
    const { clock, narrator } = this.machine;
    if (time > clock.now) {
      narrator?.idle();
      clock.advance(time + WAKE_LATENCY - clock.now);
      this.lastWake = clock.now;
    }
    return clock.now;
  }

  private fire(timer: Timer): void {
    const { loop, clock, leaks, spins, narrator } = this.machine;
    const began = clock.now;
    this.stop(timer, 'idle');
    this.firing = { cause: timer.cause, depth: (timer.cause?.depth ?? 0) + 1 };
    timer.timesFired++;
    this.machine.noteActivity('elapsed', timer.api, timer.delay, timer.origin);
    leaks.timerBegan();
    loop.runTask('timer', timer);
    leaks.timerEnded(timer);
    if (timer.repeats && timer.state === 'idle') {
      this.start(timer, began);
      narrator?.timerRestarted(timer);
      spins.noteRepeat(timer);
    }
    loop.drain();
  }

  private start(timer: Timer, now: Microseconds): void {
    timer.state = 'listed';
    timer.started = now;
    timer.sequence = this.starts++;
    timer.cause = this.firing;
    this.count(timer, 1);
    const list = this.lists.get(timer.delay);
    if (list) {
      timer.previous = list.last;
      list.last = list.last.next = timer;
    } else {
      this.lists.set(timer.delay, { last: timer, head: this.heads.add(timer.due, timer) });
    }
  }

  /** Returns whether it was pending. */
  private stop(timer: Timer, state: 'idle' | 'cleared'): boolean {
    const was = timer.state;
    timer.state = state;
    if (was === 'listed') this.unlink(timer);
    else if (was === 'held') this.stall.held = undefined;
    else return false;
    this.count(timer, -1);
    return true;
  }

  private unlink(timer: Timer): void {
    const list = this.lists.get(timer.delay) as TimerList;
    const { previous, next } = timer;
    timer.previous = timer.next = null;
    if (next) next.previous = previous;
    if (previous) {
      previous.next = next;
      if (!next) list.last = previous;
      return;
    }
    this.heads.remove(list.head);
    if (next) list.head = this.heads.add(next.due, next);
    else this.lists.delete(timer.delay);
  }

  private count(timer: Timer, change: number): void {
    this.machine.changeBacklog(change);
    if (!timer.refed) return;
    this.refed += change;
    if (!timer.repeats) this.refedOneShots += change;
  }
}
