import type { ActivitySite } from '../../core/activity-tally';
import { type ScheduledTimer, TimerQueue } from '../../core/timer-queue';
import type { Microseconds, QueueEntry } from '../../core/trace';
import { machine } from './current';
import { visibleSite } from './frame';
import type { Site } from './site';
import type { VirtualThread } from './thread';

/**
 * - `program`: a delay or timer that the program asked for.
 * - `alarm`: the end of a thread's sleep or timeout, or of a wait by the runtime itself.
 * - `pace`: the next turn of a fast-forwarded loop that is waiting for something other than time.
 */
type TimerKind = 'program' | 'alarm' | 'pace';

const BYTES_WHILE_PENDING = 256;

export class Timer {
  scheduled: ScheduledTimer<Timer> | null = null;
  entry: QueueEntry | null = null;
  /** Zero for a timer that fires once. */
  period: Microseconds = 0;
  site: Site | null = null;
  /** Where the program started it, if it did. */
  startedAs: ActivitySite | null = null;

  constructor(
    readonly kind: TimerKind,
    readonly actor: number,
    /** The library member that started it, or the name of the thread that it wakes. */
    readonly api: string,
    public delay: Microseconds,
    readonly fire: () => void,
  ) {}

  get pending(): boolean {
    return this.scheduled !== null;
  }

  cancel(): void {
    if (!this.scheduled) return;
    machine.timers.remove(this);
    if (this.entry) machine.trace?.timerCancelled(this);
  }
}

/** Timers fire on no thread, so their callbacks only wake threads and queue work. */
export class Timers {
  readonly queue = new TimerQueue<Timer>();
  /** How many have fired, pace timers aside. */
  fires = 0;
  firing: Timer | null = null;
  private pacing = 0;

  /** Whether the passing of time can still change anything. */
  get anyPending(): boolean {
    return this.queue.size > this.pacing;
  }

  get nextDue(): Microseconds {
    return this.queue.earliest()?.due ?? Infinity;
  }

  start(api: string, milliseconds: number, fire: () => void, periodMilliseconds = 0): Timer {
    const timer = new Timer('program', machine.newActor(), api, milliseconds * 1000, fire);
    timer.period = Math.max(0, periodMilliseconds) * 1000;
    timer.site = visibleSite(machine.frame);
    timer.startedAs = machine.note('timer', api, timer.delay);
    this.schedule(timer);
    machine.trace?.timerStarted(timer);
    return timer;
  }

  /** To a chooser, the timer that wakes a thread is that thread. */
  alarm(thread: VirtualThread, delay: Microseconds, fire: () => void, kind: TimerKind = 'alarm'): Timer {
    return this.schedule(new Timer(kind, thread.actor, thread.name, delay, fire));
  }

  schedule(timer: Timer): Timer {
    if (timer.kind === 'program') machine.allocate(BYTES_WHILE_PENDING);
    timer.scheduled = this.queue.add(Math.ceil(machine.now + timer.delay), timer);
    if (timer.kind === 'pace') this.pacing++;
    machine.attentionAt = 0;
    return timer;
  }

  remove(timer: Timer): void {
    if (timer.scheduled) this.queue.remove(timer.scheduled);
    if (timer.kind === 'program') machine.allocate(-BYTES_WHILE_PENDING);
    timer.scheduled = null;
    if (timer.kind === 'pace') this.pacing--;
  }

  fire(timer: Timer): void {
    this.remove(timer);
    if (timer.kind !== 'pace') this.fires++;
    if (timer.startedAs) machine.tally.note(timer.startedAs, timer.delay, 'elapsed');
    if (timer.period > 0) {
      timer.delay = timer.period;
      this.schedule(timer);
    }
    this.firing = timer;
    if (timer.entry) machine.trace?.timerFired(timer);
    timer.fire();
    this.firing = null;
  }
}
