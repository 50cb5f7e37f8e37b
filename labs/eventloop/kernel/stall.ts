import { nearsGenerousTimeout } from '../../core/generous-timeouts';
import type { TimerQueue } from '../../core/timer-queue';
import type { Machine } from './machine';
import type { Timer } from './timer';

/** A program that polls never goes idle, so a held timer is let go after this many other tasks. */
const MOST_TASKS_HELD = 200;

/**
 * One thread has no pre-emption, so the only thing that a sleep can race is other work that takes time.
 * In a lab, the timers of the scenario and its props stand for that work: a disk, a server. With long
 * stalls, one of them in a run may be held back until everything else, every sleep included, is over.
 */
export class Stall {
  held: Timer | undefined;
  private heldAtTask: number | null = null;

  constructor(private readonly machine: Machine) {}

  /** Returns whether the timer is to be held. */
  offer(timer: Timer): boolean {
    const { machine } = this;
    if (!machine.settings.longStalls || this.heldAtTask !== null || !this.standsForWork(timer)) return false;
    const picked = machine.pick({
      kind: 'stall',
      actors: [timer.id, timer.id],
      running: timer.id,
      site: timer.point,
      describe: (option) =>
        option === 0 ? `Let ${timer.describe()} run on time` : `Hold back ${timer.describe()}`,
    });
    if (picked === 0) return false;
    this.held = timer;
    this.heldAtTask = machine.loop.tasksRun;
    machine.narrator?.say(
      'stall',
      `The checker holds back ${timer.describe()}, as if its work were very slow.`,
    );
    return true;
  }

  /** The held timer, once its turn has come. `refedTimers` counts those that keep the loop alive. */
  release(refedTimers: number, upcoming: TimerQueue<Timer>): Timer | undefined {
    const { held, machine } = this;
    if (!held?.refed || this.heldAtTask === null || machine.loop.hasImmediates) return undefined;
    const isOver =
      refedTimers === 1 ||
      machine.loop.tasksRun - this.heldAtTask > MOST_TASKS_HELD ||
      nearsGenerousTimeout(machine.settings, upcoming, (timer) => this.isLearners(timer));
    return isOver ? held : undefined;
  }

  private standsForWork(timer: Timer): boolean {
    return !timer.repeats && (this.machine.image.modules.length === 1 || !this.isLearners(timer));
  }

  private isLearners(timer: Timer): boolean {
    return this.machine.image.points[timer.point].role === 'learner';
  }
}
