import type { Diagnosis } from '../../core/diagnosis';
import { describeLimit, limitReached } from '../../core/limits';
import type { QueueName } from '../kernel/event-loop';
import { lineOf } from '../kernel/job';
import type { Machine } from '../kernel/machine';
import type { Timer } from '../kernel/timer';
import { explainSpin } from './spin-story';

/** One execution of a `while`, `do` or `for (;;)`. */
export interface OpenLoop {
  readonly point: number;
  /** Turns in a row in which nothing changed, and nothing else could have run to change it. */
  idleTurns: number;
  changes: number;
  task: number;
  job: number;
}

const IDLE_TURNS_SHOWN = 4;
const IDLE_TURNS_ENDLESS = 200;
const JOBS_SHOWN = 2_000;
/** Well above the ticks that a chain of 100,000 promises takes. */
const JOBS_ENDLESS = 1_000_000;
const REPEATS_ENDLESS = 10_000;
/** How recently a loop must have turned to be blamed for reaching the limit of steps. */
const RECENT_STEPS = 100_000;

/** Notices programs that keep busy and get nowhere. */
export class SpinWatch {
  private changes = 0;
  private jobsInTask = 0;
  private taskBeganAtStep = 0;
  private lastTurn = { point: 0, step: -Infinity };
  private quietedBy: OpenLoop | 'jobs' | null = null;

  constructor(private readonly machine: Machine) {}

  noteChange(): void {
    this.changes++;
    if (this.quietedBy !== null && this.quietedBy !== 'jobs') this.speak();
  }

  noteTurn(loop: OpenLoop): void {
    const { loop: queues, timers, narrator, steps } = this.machine;
    this.lastTurn.point = loop.point;
    this.lastTurn.step = steps;
    const sameTask = loop.task === queues.tasksRun;
    const alone = sameTask
      ? loop.job === this.jobsInTask || queues.microtasks.size === 0
      : !queues.hasImmediates && !timers.earliest;
    const idle = alone && loop.changes === this.changes;
    loop.job = this.jobsInTask;
    loop.changes = this.changes;
    loop.task = queues.tasksRun;
    loop.idleTurns = idle ? loop.idleTurns + 1 : 0;
    if (loop.idleTurns === IDLE_TURNS_ENDLESS)
      this.machine.halt(sameTask ? this.endless(loop.point) : this.polling(loop));
    if (narrator && sameTask && loop.idleTurns === IDLE_TURNS_SHOWN && !this.quietedBy) {
      this.quietedBy = loop;
      narrator.spinning(`The loop on ${lineOf(loop.point)} goes round again and again, and changes nothing.`);
    }
  }

  noteJob(queue: QueueName): void {
    if (queue === 'timer' || queue === 'immediate') return;
    if (++this.jobsInTask === JOBS_ENDLESS) this.machine.halt(this.endless(this.recentLoop()));
    if (this.jobsInTask === JOBS_SHOWN && this.machine.narrator) {
      this.quietedBy = 'jobs';
      this.machine.narrator.spinning(
        `${JOBS_SHOWN} jobs have run with no turn for a timer. The rest are not drawn.`,
      );
    }
  }

  taskEnded(): void {
    this.jobsInTask = 0;
    this.taskBeganAtStep = this.machine.steps;
    if (this.quietedBy) this.speak();
  }

  noteRepeat(timer: Timer): void {
    const { machine } = this;
    if (timer.timesFired < REPEATS_ENDLESS || !timer.refed || !machine.timers.onlyIntervals) return;
    const message =
      `The program never ends: ${timer.describe()} has fired ${REPEATS_ENDLESS.toLocaleString('en-US')} times ` +
      'and nothing has cleared it. Node keeps running while an interval is set.';
    machine.halt({ kind: 'hang', code: 'interval', message, at: machine.blame(timer.origin), details: [] });
  }

  explainStepLimit(): Diagnosis {
    const { machine } = this;
    const loop = this.recentLoop();
    const inOneTask = machine.steps - this.taskBeganAtStep > machine.steps / 2;
    if (inOneTask && (loop !== null || this.jobsInTask > JOBS_SHOWN)) {
      return this.endless(loop, `had not ended at ${describeLimit('steps')}`);
    }
    const advice = inOneTask
      ? 'To keep the thread busy for a while, loop on Date.now(), which moves the virtual clock.'
      : 'It may be starting timers for ever.';
    return limitReached('steps', machine.blame(), advice);
  }

  private speak(): void {
    this.quietedBy = null;
    this.machine.narrator?.stoppedSpinning();
  }

  private recentLoop(): number | null {
    return this.machine.steps - this.lastTurn.step < RECENT_STEPS ? this.lastTurn.point : null;
  }

  private polling(loop: OpenLoop): Diagnosis {
    const message =
      `The loop on ${lineOf(loop.point)} polls for ever: ` +
      'nothing else is left to run, so what it is waiting for can no longer change.';
    return { kind: 'hang', code: 'polling', message, at: this.machine.blame(), details: [] };
  }

  private endless(loop: number | null, verdict = 'never ends'): Diagnosis {
    return explainSpin(
      loop,
      this.jobsInTask >= IDLE_TURNS_ENDLESS ? this.machine.loop.running : null,
      verdict,
    );
  }
}
