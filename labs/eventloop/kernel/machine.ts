import { ActivityTally } from '../../core/activity-tally';
import { PAUSE, type ChoicePoint, type Chooser } from '../../core/choices';
import type { Diagnosis } from '../../core/diagnosis';
import { LIMITS, limitReached } from '../../core/limits';
import type { ActivityKind, RunResult, RunSettings } from '../../core/program';
import type { SourcePosition } from '../../core/source';
import type { Microseconds } from '../../core/trace';
import { ErrorOrigins } from '../diagnoses/exceptions';
import { LeakWatch } from '../diagnoses/leak-watch';
import type { Rehearsal } from '../diagnoses/rehearsal';
import { SpinWatch } from '../diagnoses/spin-watch';
import { markedSite, type FunctionSite, type ProgramImage } from '../image';
import type { Coroutine } from '../language/coroutine';
import { PromiseLedger } from '../promises/ledger';
import { innermostPoint, type Frame, type Whereabouts } from './call-stack';
import { Clock } from './clock';
import { HALT } from './current';
import { EventLoop } from './event-loop';
import type { AsyncContext } from './job';
import { Narrator } from './narrator';
import { TimerLists } from './timer-lists';

/** Recursion through callbacks uses the host's own stack. A host with a small one may run out sooner. */
export const MOST_HOST_DEPTH = 2_000;

const BYTES_PER_PENDING = 320;

/** The state of one run. */
export class Machine implements Whereabouts {
  point = 0;
  frame: Frame | null = null;
  context: AsyncContext = null;
  steps = 0;
  stepLimit: number = LIMITS.steps.most;
  /** The name of a function that is about to be called by the trampoline, not on the host's stack. */
  trampolined: string | null = null;

  output = '';
  halted = false;
  failure: Diagnosis | null = null;
  exit: RunResult['exit'] = null;
  rehearsal: Rehearsal | null = null;
  readonly warnings: Diagnosis[] = [];
  readonly counters = new Map<string, number>();
  readonly tally = new ActivityTally();

  readonly clock = new Clock(this);
  readonly loop = new EventLoop(this);
  readonly timers = new TimerLists(this);
  readonly promises = new PromiseLedger();
  readonly errors = new ErrorOrigins(this);
  readonly spins = new SpinWatch(this);
  readonly leaks = new LeakWatch(this);
  readonly narrator: Narrator | null;

  private allocated = 0;
  private backlog = 0;
  private readonly slots = new Map<() => unknown, unknown>();

  constructor(
    readonly image: ProgramImage,
    readonly chooser: Chooser,
    readonly settings: RunSettings,
    recordTrace: boolean,
  ) {
    this.narrator = recordTrace ? new Narrator(this) : null;
  }

  /** State that a built-in keeps for the length of this run, made on first use. */
  slot<T>(create: () => T): T {
    if (!this.slots.has(create)) this.slots.set(create, create());
    return this.slots.get(create) as T;
  }

  step(point: number): void {
    if (++this.steps > this.stepLimit) this.outOfSteps();
    this.point = point;
    this.narrator?.line();
  }

  enter(site: FunctionSite, coroutine: Coroutine | null, onHostStack: boolean): void {
    if (++this.steps > this.stepLimit) this.outOfSteps();
    const frame = this.push(site, site.label, coroutine, onHostStack);
    this.point = coroutine ? coroutine.point : site.point;
    this.narrator?.entered(frame);
  }

  /** Runs `action` in a frame of the runtime's, so that what it calls is drawn inside it. */
  within<T>(label: string, action: () => T): T {
    const frame = this.push(null, label, null, true);
    this.narrator?.entered(frame);
    try {
      return action();
    } finally {
      this.leave();
    }
  }

  leave(): void {
    const { frame } = this;
    if (!frame || this.halted) return;
    if (frame.traced) this.narrator?.left();
    this.frame = frame.caller;
    if (frame.caller) this.point = frame.callPoint;
  }

  /** Every `catch`, the program's or the model's, starts here, so that none outlives the run. */
  caught(error: unknown): unknown {
    if (this.halted) throw HALT;
    this.trampolined = null;
    this.errors.note(error);
    if (this.frame) this.narrator?.thrown(error);
    return error;
  }

  siteOf(callback: unknown): FunctionSite | null {
    return this.image.sites[markedSite(callback) ?? -1] ?? null;
  }

  here(): Whereabouts {
    return { point: this.point, frame: this.frame };
  }

  /** The line to show a learner: theirs if it is on the stack, else the scenario's. */
  blame(where: Whereabouts = this): SourcePosition {
    const { points } = this.image;
    const point = innermostPoint(where, points, 'learner') ?? innermostPoint(where, points, 'scenario');
    return (point ?? points[where.point]).at;
  }

  pick(point: ChoicePoint): number {
    const option = this.chooser.pick(point);
    return option === PAUSE ? this.halt(null) : option;
  }

  write(text: string): void {
    if (this.halted) throw HALT;
    if (this.output.length + text.length > LIMITS.output.most)
      this.halt(limitReached('output', this.blame()));
    this.output += text;
    this.leaks.noteEffect();
    this.narrator?.say('output', text);
  }

  allocate(bytes: number): void {
    this.allocated += bytes;
    if (this.allocated > LIMITS.memory.most) this.outOfMemory('Is something growing without end?');
  }

  /** A promise, timer or queued callback takes memory for as long as it is pending. */
  changeBacklog(change: number): void {
    this.backlog += change;
    if (change > 0 && this.backlog * BYTES_PER_PENDING > LIMITS.memory.most)
      this.outOfMemory('Is it starting work faster than that work can finish?');
  }

  noteActivity(
    kind: ActivityKind,
    api: string,
    duration: Microseconds,
    where: Whereabouts = this,
  ): { duration: Microseconds } {
    const { points } = this.image;
    const learnerAt = innermostPoint(where, points, 'learner')?.at ?? null;
    const direct = points[where.point].role === 'learner';
    return this.tally.note(
      { kind, api, threadId: 0, laneName: 'Call stack', laneKind: 'main', learnerAt, direct },
      duration,
    );
  }

  /** Ends the run. From here on every statement of the program throws, so no `finally` of its can act. */
  halt(failure: Diagnosis | null): never {
    if (!this.halted) this.failure = failure;
    this.halted = true;
    this.stepLimit = -1;
    throw HALT;
  }

  /** The story of a run that has already ended may still use built-ins that are metered. */
  private outOfMemory(advice: string): void {
    if (!this.halted) this.halt(limitReached('memory', this.blame(), advice));
  }

  private outOfSteps(): never {
    this.steps--;
    return this.halt(this.halted || this.rehearsal ? null : this.spins.explainStepLimit());
  }

  private push(
    site: FunctionSite | null,
    label: string,
    coroutine: Coroutine | null,
    onHost: boolean,
  ): Frame {
    const caller = this.frame;
    const depth = (caller?.depth ?? 0) + 1;
    const hostDepth = (caller?.hostDepth ?? 0) + (onHost ? 1 : 0);
    this.trampolined = null;
    if (depth > LIMITS.callDepth.most || hostDepth > MOST_HOST_DEPTH) throw this.errors.stackOverflow();
    const operation = caller?.operation ?? null;
    const callPoint = this.point;
    return (this.frame = {
      site,
      label,
      caller,
      callPoint,
      depth,
      hostDepth,
      coroutine,
      operation,
      traced: false,
    });
  }
}
