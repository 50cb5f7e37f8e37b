import type { Diagnosis } from '../../core/diagnosis';
import { formatDuration } from '../../core/duration';
import { TraceRecorder } from '../../core/recorder';
import type {
  Arrival,
  EventKind,
  FrameSpan,
  Microseconds,
  Step,
  Subject,
  Trace,
  Waiter,
} from '../../core/trace';
import { promiseName, promisePhrase } from '../promises/naming';
import { Reaction, type PromiseRecord } from '../promises/record';
import { preview } from '../node/inspect';
import type { Frame } from './call-stack';
import { MILLISECOND } from './clock';
import type { QueueName } from './event-loop';
import { lineOf, RESUMES, type Job } from './job';
import type { Machine } from './machine';
import type { Timer } from './timer';
import { capitalise, findReentry, mention, QUEUES } from './wording';

/** What the next frame to open will say of itself. */
interface Announcement {
  readonly arrival: Arrival;
  readonly kind: EventKind;
  readonly text: string;
  readonly cause: Step;
}

/** Tells a run as a trace. It only watches: nothing here may run the program's code or change its course. */
export class Narrator {
  private readonly recorder: TraceRecorder;
  private readonly stack: number;
  private readonly lanes: Record<QueueName, number>;
  private announcement: Announcement | null = null;
  /** An error is told of where it is thrown, and not again in each frame that it passes through. */
  private lastThrown: { readonly error: unknown } | null = null;
  /** Set while a loop spins, whose thousands of identical turns would bury the story. */
  private spinningSince: Microseconds | null = null;
  /** Set when a prop throws a failed expectation. The story ends there, with the guilty stack in view. */
  private doomed = false;

  constructor(private readonly machine: Machine) {
    const recorder = (this.recorder = new TraceRecorder('eventloop', () => machine.clock.now));
    this.stack = recorder.addLane('Call stack', 'main');
    this.lanes = {
      nextTick: recorder.addLane('nextTick queue', 'queue'),
      microtask: recorder.addLane('Microtask queue', 'queue'),
      immediate: recorder.addLane('Task queue', 'queue'),
      timer: recorder.addLane('Timers', 'timers'),
    };
    recorder.setState(this.stack, 'running');
  }

  private get silent(): boolean {
    return this.spinningSince !== null || this.doomed || this.recorder.full;
  }

  private isProp(point: number): boolean {
    return this.machine.image.points[point].role === 'prop';
  }

  say(kind: EventKind, text: string): Step {
    if (this.silent && kind !== 'output') return this.recorder.nextStep - 1;
    return this.event(kind, text);
  }

  line(): void {
    if (!this.silent && !this.isProp(this.machine.point)) this.event('line', '');
  }

  entered(frame: Frame): void {
    const starts = frame.site?.kind === 'module' && frame.coroutine?.generator === null;
    if (this.silent || (starts && frame.site.role === 'prop')) return;
    frame.traced = true;
    this.open(frame.label, frame.site?.role ?? 'library');
    if (starts) this.event('start', `${capitalise(mention(frame.label))} starts.`);
    const reentry = frame.site?.role === 'learner' && findReentry(frame);
    if (reentry) this.event('start', reentry);
  }

  left(): void {
    if (!this.doomed) this.recorder.leave(this.stack);
  }

  thrown(error: unknown): void {
    if (this.silent || this.lastThrown?.error === error) return;
    this.lastThrown = { error };
    this.doomed =
      this.isProp(this.machine.point) && error instanceof Error && error.name === 'AssertionError';
    if (this.doomed) return;
    this.event('throw', `The code throws ${preview(error).replace(/\.$/, '')}.`);
  }

  queued(queue: QueueName, job: Job): void {
    // The loader's wait for a module and a prop's bookkeeping are no part of the program's story.
    if (this.silent || (job instanceof Reaction && job.source.maker === 'module')) return;
    if (queue === 'microtask' && job.callback !== RESUMES && this.isProp(job.point)) return;
    const label = job.label();
    const why = job.reason();
    const entry = this.recorder.enqueue(this.lanes[queue], label);
    const cause = this.event(
      'enqueue',
      `${capitalise(why)}, so ${mention(label)} joins ${QUEUES[queue].name}.`,
    );
    job.ticket = { entry, cause, why };
  }

  timerStarted(timer: Timer): void {
    if (this.silent) return;
    const delay = formatDuration(timer.delay);
    this.listTimer(
      timer,
      `\`${timer.api}\` starts ${timer.repeats ? 'an interval' : 'a timer'} of ${delay}.`,
    );
  }

  timerRestarted(timer: Timer): void {
    if (timer.ticket) this.recorder.dequeue(timer.ticket.entry, 'cancelled');
    timer.ticket = null;
    if (!this.silent) this.listTimer(timer, `${capitalise(timer.describe())} starts counting again.`);
  }

  /** `what` names the timer or immediate. */
  cancelled(job: Job, what: string): void {
    if (!job.ticket) return;
    this.recorder.dequeue(job.ticket.entry, 'cancelled');
    this.say('timer', `${capitalise(what)} is cleared, and will not run.`);
    job.ticket = null;
  }

  run(queue: QueueName, job: Job): void {
    const { ticket } = job;
    job.ticket = null;
    if (ticket && !this.doomed) this.recorder.dequeue(ticket.entry, 'ran');
    if (!ticket || this.silent) return job.run();
    this.recorder.setState(this.stack, 'running');
    const { how, name, rule } = QUEUES[queue];
    const { label, due } = ticket.entry;
    const text =
      due === null ? `The event loop takes ${mention(label)} from ${name}.` : this.firing(job as Timer, due);
    const arrival = { how, why: `${capitalise(ticket.why)}. ${rule}` };
    this.announcement = { arrival, kind: 'resume', text, cause: ticket.cause };
    this.call(job.callback, label, () => job.run());
  }

  /** A listener, which runs inside the call that raised its event. */
  inline(callback: unknown, label: string, caller: string, cause: Step, action: () => unknown): unknown {
    if (this.silent) return action();
    const why = `${mention(caller)} calls each listener itself, one after another, and returns only when they all have.`;
    const text = `${capitalise(mention(label))} runs now, inside ${mention(caller)}.`;
    this.announcement = { arrival: { how: 'inlined', why }, kind: 'resume', text, cause };
    return this.call(callback, label, action);
  }

  idle(): void {
    this.recorder.setState(this.stack, 'waiting', 'the next timer');
    this.event(
      'wake',
      'The stack and the queues are empty, so the event loop waits for the next timer.',
      false,
    );
  }

  /** Promises earn a row when something waits for them or they were made by hand. */
  showPromise(promise: PromiseRecord): void {
    if (promise.subject || this.silent || promise.state !== 'pending' || promise.maker === 'module') return;
    promise.subject = this.recorder.addSubject(promiseName(promise), 'promise', 'pending', 'pending');
  }

  settled(promise: PromiseRecord): void {
    const { subject, state } = promise;
    if (subject && !this.doomed) this.recorder.change(subject, state, state === 'fulfilled' ? 'good' : 'bad');
    if (this.silent || (!subject && (state === 'fulfilled' || promise.maker === 'module'))) return;
    const value = promise.value === undefined ? '' : ` with ${preview(promise.value)}`;
    this.event('complete', `${capitalise(promisePhrase(promise))} is ${state}${value}.`);
  }

  following(promise: PromiseRecord): void {
    if (promise.subject)
      this.recorder.change(promise.subject, 'pending, following another promise', 'pending');
  }

  awaiting(label: string, promise: PromiseRecord): Step {
    if (this.silent) return this.recorder.nextStep - 1;
    const text =
      promise.state === 'pending'
        ? `${capitalise(mention(label))} awaits ${promisePhrase(promise)}, and leaves the stack until it settles.`
        : `${capitalise(mention(label))} awaits a value that is ready, but must still leave the stack and queue up.`;
    return this.event('await', text);
  }

  settledAgain(promise: PromiseRecord, fulfils: boolean): void {
    if (this.isProp(this.machine.point)) return;
    const call = fulfils ? 'resolve' : 'reject';
    this.say('unheard', `\`${call}\` does nothing, because ${promisePhrase(promise)} is already resolved.`);
  }

  showSignal(madeBy: string): Subject {
    const { image, point, promises } = this.machine;
    const name = image.points[point].target ?? `${madeBy}, ${lineOf(point)}`;
    return this.recorder.addSubject(promises.number(name), 'signal', 'not aborted', 'neutral');
  }

  aborted(signal: Subject): void {
    this.recorder.change(signal, 'aborted', 'bad');
    this.say('signal', `The signal \`${signal.name}\` is aborted.`);
  }

  /** One that a constructor adds is meant to last, and would only be clutter. */
  showListener(event: unknown): Subject | null {
    const { image, point, frame } = this.machine;
    if (image.points[point].role !== 'learner' || frame?.label.endsWith('.constructor')) return null;
    return this.recorder.addSubject(`'${String(event)}' listener`, 'subscription', 'attached', 'pending');
  }

  listenerEnded(listener: Subject | null, fate: 'removed' | 'leaked'): void {
    if (listener) this.recorder.change(listener, fate, fate === 'leaked' ? 'bad' : 'neutral');
  }

  count(name: string): void {
    this.recorder.count(name, 1);
    this.say('count', `The program marks \`${name}\`.`);
  }

  spinning(text: string): void {
    if (this.spinningSince !== null) return;
    this.recorder.setState(this.stack, 'spinning', 'a loop');
    this.event('spin', text);
    this.spinningSince = this.machine.clock.now;
  }

  stoppedSpinning(): void {
    if (this.spinningSince === null) return;
    const duration = formatDuration(this.machine.clock.now - this.spinningSince);
    this.spinningSince = null;
    this.recorder.setState(this.stack, 'running');
    this.event('spin', `The loop ends, having held the thread for ${duration}.`);
  }

  finish(failure: Diagnosis | null, ended: boolean, waiters: readonly Waiter[]): Trace {
    if (waiters.length > 0) this.recorder.setState(this.stack, 'waiting', 'work that never comes');
    else if (ended && !failure) this.recorder.setState(this.stack, 'waiting');
    if (failure) this.recorder.event('failure', this.stack, failure.at, failure.message);
    else if (ended) this.event('end', 'Nothing is left to run, so the process exits.', false);
    return this.recorder.finish(waiters);
  }

  /** A function of the runtime's, such as a bare `resolve`, opens no frame of its own, so one is drawn for it. */
  private call<T>(callback: unknown, label: string, action: () => T): T {
    const kind = this.machine.siteOf(callback)?.kind;
    if (this.silent || callback === RESUMES || kind === 'plain' || kind === 'async') return action();
    this.open(label, 'library');
    try {
      return action();
    } finally {
      if (!this.machine.halted) this.left();
    }
  }

  private open(label: string, owner: FrameSpan['owner']): void {
    const { announcement, recorder } = this;
    this.announcement = null;
    recorder.enter(this.stack, label, owner, announcement?.arrival);
    if (!announcement) return;
    recorder.edge(
      announcement.cause,
      this.event(announcement.kind, announcement.text),
      announcement.arrival.how,
    );
  }

  private firing(timer: Timer, due: Microseconds): string {
    const late = this.machine.clock.now - due;
    return `${capitalise(timer.describe())} fires${late < MILLISECOND ? '' : `, ${formatDuration(late)} late`}.`;
  }

  private listTimer(timer: Timer, text: string): void {
    const entry = this.recorder.enqueue(this.lanes.timer, timer.label(), timer.due);
    timer.ticket = { entry, cause: this.event('timer', text), why: timer.reason() };
  }

  private event(kind: EventKind, text: string, placed = true): Step {
    const { image, point } = this.machine;
    return this.recorder.event(kind, this.stack, placed ? image.points[point].at : null, text);
  }
}
