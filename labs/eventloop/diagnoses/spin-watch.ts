import type { Diagnosis, DiagnosisDetail } from '../../core/diagnosis';
import { formatDuration } from '../../core/duration';
import { describeLimit, limitReached } from '../../core/limits';
import { MILLISECOND } from '../kernel/clock';
import type { QueueName } from '../kernel/event-loop';
import { lineOf } from '../kernel/job';
import type { Machine } from '../kernel/machine';
import type { Timer } from '../kernel/timer';
import { capitalise } from '../kernel/wording';
import { AwaitReaction } from '../language/coroutine';
import { promisePhrase } from '../promises/naming';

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
/** How long past the starved timer's due time an endless loop is drawn. */
const SHOWN_OVERRUN = 100 * MILLISECOND;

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
    const { machine } = this;
    const { points } = machine.image;
    const job = this.jobsInTask >= IDLE_TURNS_ENDLESS ? machine.loop.running : null;
    const details: DiagnosisDetail[] = [];
    const suspects = [loop, job?.point];
    let cause = `The loop on ${lineOf(loop ?? machine.point)} ${verdict}, and holds the only thread.`;
    if (loop !== null)
      details.push({ text: 'This loop never hands control back to the event loop.', at: points[loop].at });
    if (job instanceof AwaitReaction) {
      const subject = loop === null ? job.party : `The loop on ${lineOf(loop)}`;
      cause = `${subject} never really waits: each await on ${lineOf(job.point)} only queues a microtask, so the microtask queue never empties.`;
      details.push({
        text: 'This await resumes in a microtask, ahead of every timer.',
        at: points[job.point].at,
      });
      if (job.source.object) {
        const text = `${capitalise(promisePhrase(job.source))} ${job.wasReady ? 'is already settled each time' : 'settles with no timer involved'}.`;
        details.push({ text, at: points[job.source.point].at });
        suspects.push(job.source.point);
      }
    } else if (job) {
      cause = `${capitalise(job.label())} is queued again and again from ${lineOf(job.point)}, so its queue never empties.`;
    }
    const learners = suspects.find((point) => typeof point === 'number' && points[point].role === 'learner');
    const at =
      typeof learners === 'number'
        ? points[learners].at
        : job
          ? points[loop ?? job.point].at
          : machine.blame({ point: loop ?? machine.point, frame: machine.frame });
    const message = `${cause} ${this.starve(details)}`;
    return { kind: 'spin', code: job ? 'microtasks' : 'loop', message, at, details };
  }

  /** Runs the clock past the first thing that is kept waiting, and says what that is. */
  private starve(details: DiagnosisDetail[]): string {
    const { timers, loop, clock, image, narrator } = this.machine;
    const timer = timers.earliest;
    const victim = timer ?? loop.nextImmediate;
    const burned = Math.max(0, (timer?.due ?? 0) - clock.now) + SHOWN_OVERRUN;
    narrator?.spinning('The loop goes round again and again.');
    this.machine.noteActivity('spin', 'loop', burned);
    clock.advance(burned);
    if (!victim) return 'The program burns CPU and never finishes.';
    const overdue = timer ? `is ${formatDuration(clock.now - timer.due)} overdue` : 'is waiting';
    details.push({
      text: `This callback ${overdue}, and will never get its turn.`,
      at: image.points[victim.point].at,
    });
    return `${capitalise(timer?.describe() ?? `the immediate from ${lineOf(victim.point)}`)} can never run.`;
  }
}
