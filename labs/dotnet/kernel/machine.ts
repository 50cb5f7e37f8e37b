import { ActivityTally, type OpenActivity } from '../../core/activity-tally';
import type { Chooser } from '../../core/choices';
import type { Diagnosis } from '../../core/diagnosis';
import { type LimitName, limitReached, LIMITS } from '../../core/limits';
import type { ActivityKind, RunResult, RunSettings } from '../../core/program';
import type { SourcePosition } from '../../core/source';
import type { Microseconds, Waiter } from '../../core/trace';
import { wake } from './blocking';
import { Choices } from './choices';
import type { Foresight } from './diagnoses/foresight';
import { blamedSite, type Frame, innermostSite, learnerSite } from './frame';
import { Loops, LoopWatch } from './loops';
import { Narrator } from './narrator';
import { ThreadPool } from './pool';
import type { Routine } from './routine';
import { Scheduler } from './scheduler';
import type { MethodInfo, Site } from './site';
import type { VirtualThread } from './thread';
import { ThreadTable } from './thread-table';
import { Timers } from './timers';
import type { Party, SignalHistory, Waitable } from './waitable';

/** Thrown to unwind the host's stack once the run is over. No .NET `catch` sees it. */
export const RUN_ENDED = Symbol('run ended');

/** Code that shares nothing still lets other threads have a turn, once in this many loops or calls. */
const TURNS_BETWEEN_OFFERS = 64;

/** How far down the stack an async method still counts as the one at work. */
const PARTY_SEARCH_DEPTH = 32;

export interface ThreadStart {
  readonly name?: string;
  readonly background: boolean;
  readonly api: string;
  readonly body: Routine<unknown>;
}

let runs = 0;

/** One run of a .NET process: what compiled code and the class library see of the kernel. */
export class Machine {
  readonly runId = ++runs;
  now: Microseconds = 0;
  steps = 0;
  stepCost: Microseconds = 1;
  /** The scheduler has nothing to decide before this step. */
  attentionAt = 0;
  thread!: VirtualThread;
  frame!: Frame;

  // Loops and timers that go on for ever are told from working ones by which of these move.
  changes = 0;
  counts = 0;
  clockReads = 0;
  plainAccesses = 0;
  synchronisations = 0;
  /** Rises when a line is first reached, and when a loop that will end gets nearer to it. */
  progress = 0;

  readonly threads = new ThreadTable(this);
  readonly timers = new Timers();
  readonly scheduler = new Scheduler(this);
  readonly loops = new Loops(this);
  readonly choices: Choices;
  readonly trace: Narrator | null;
  readonly tally = new ActivityTally();
  readonly counters = new Map<string, number>();
  readonly warnings: Diagnosis[] = [];
  readonly endHooks: (() => void)[] = [];
  output = '';
  ended = false;
  /** The chooser cut the run short. */
  paused = false;
  failure: Diagnosis | null = null;
  waiters: readonly Waiter[] = [];
  /** After a hang, the signals that it waits for and that a rehearsal could release. */
  unreleased: readonly SignalHistory[] = [];
  exit: RunResult['exit'] = null;
  allocated = 0;
  startedPool: ThreadPool | null = null;

  private actors = 0;
  private serials = 0;
  private turns = 0;

  constructor(
    chooser: Chooser,
    readonly settings: RunSettings,
    recordTrace: boolean,
    readonly foresight: Foresight | null,
  ) {
    this.choices = new Choices(this, chooser);
    this.trace = recordTrace ? new Narrator(this) : null;
  }

  get pool(): ThreadPool {
    return (this.startedPool ??= new ThreadPool(this));
  }

  get site(): Site | null {
    return innermostSite(this.frame);
  }

  enter(method: MethodInfo): void {
    this.frame.method = method;
    this.trace?.entered(this.frame);
  }

  at(site: Site): void {
    this.frame.site = site;
    if (site.reachedIn !== this.runId) {
      site.reachedIn = this.runId;
      this.progress++;
    }
    this.trace?.line(site);
  }

  /** Before touching state that threads can share. The caller yields if this returns true. */
  access(deed?: string): boolean {
    this.plainAccesses++;
    this.now += this.stepCost;
    return ++this.steps >= this.attentionAt && this.scheduler.offer(deed);
  }

  /** Before a volatile access or a call on a thread-safe type. */
  synchronise(deed?: string): boolean {
    this.synchronisations++;
    this.now += this.stepCost;
    return ++this.steps >= this.attentionAt && this.scheduler.offer(deed);
  }

  /** A step that no other thread can observe. */
  compute(): boolean {
    this.now += this.stepCost;
    const due = ++this.steps >= this.attentionAt;
    return due && ++this.turns % TURNS_BETWEEN_OFFERS === 0 && this.scheduler.offer();
  }

  /** The back edge of a loop that counts towards its own end. */
  iterate(): boolean {
    const { frame } = this;
    const { fires } = this.timers;
    if (frame.firesAtLastTurn !== fires) {
      if (frame.firesAtLastTurn >= 0) this.progress++;
      frame.firesAtLastTurn = fires;
    }
    return this.compute();
  }

  watchLoop(assignsLocals: boolean): LoopWatch {
    return new LoopWatch(assignsLocals);
  }

  /** The back edge of any other loop. `steering` is the locals that it assigns and its conditions read. */
  poll(watch: LoopWatch, steering: readonly unknown[] | null): boolean {
    return this.loops.turn(watch, steering) || this.compute();
  }

  /** State that a loop could be waiting on is now different. */
  changed(): void {
    this.changes++;
  }

  /** A change that is only bookkeeping, such as a counter going up: a loop that does no more is polling. */
  counted(): void {
    this.counts++;
  }

  /** Makes a store that would otherwise pass for a change. */
  asCount(store: () => void): void {
    const { changes } = this;
    store();
    this.changes = changes;
    this.counts++;
  }

  readClock(): Microseconds {
    this.clockReads++;
    return Math.floor(this.now);
  }

  draw(bound: number): number {
    this.changes++;
    return this.choices.draw(bound);
  }

  /** Picks one of several orders that the real runtime allows; 0 is the likeliest. */
  choose(count: number, describe?: (option: number) => string): number {
    return count < 2 ? 0 : this.choices.order(count, describe);
  }

  write(text: string): void {
    if (this.ended) return;
    if (this.output.length + text.length > LIMITS.output.most)
      this.limit('output', 'Is it printing in an endless loop?');
    this.output += text;
    this.changes++;
    this.trace?.event('output', text);
  }

  allocate(bytes: number): void {
    this.allocated += bytes;
    if (this.allocated > LIMITS.memory.most) this.limit('memory', 'Is something growing without end?');
  }

  /** Before making something that is counted only once it exists. */
  requireRoom(bytes: number): void {
    if (this.allocated + bytes > LIMITS.memory.most) this.allocate(bytes);
  }

  count(name: string, amount: number): void {
    this.counters.set(name, (this.counters.get(name) ?? 0) + amount);
    this.counts++;
    this.trace?.countedUp(name, amount);
  }

  note(kind: ActivityKind, api: string, duration: Microseconds = 0): OpenActivity {
    const { thread, frame } = this;
    const learnerAt = learnerSite(frame)?.position ?? null;
    const direct = innermostSite(frame)?.role === 'learner';
    return this.tally.note(
      {
        kind,
        api,
        threadId: thread.actor,
        laneName: thread.name,
        laneKind: thread.laneKind,
        learnerAt,
        direct,
      },
      duration,
    );
  }

  position(): SourcePosition | null {
    return blamedSite(this.frame)?.position ?? null;
  }

  callStack(): { method: MethodInfo; site: Site | null }[] {
    const calls = [];
    for (let frame: Frame | null = this.frame; frame; frame = frame.parent) {
      if (frame.method) calls.push({ method: frame.method, site: frame.site });
    }
    return calls;
  }

  /** The async call at work on this thread, or else the thread. */
  party(): Party {
    const floor = this.frame.depth - PARTY_SEARCH_DEPTH;
    for (let frame: Frame | null = this.frame; frame && frame.depth > floor; frame = frame.parent) {
      if (frame.call) return frame.call;
    }
    return this.thread;
  }

  newActor(): number {
    return this.actors++;
  }

  newSerial(): number {
    return this.serials++;
  }

  startThread({ name, background, api, body }: ThreadStart): VirtualThread {
    const thread = this.threads.create('thread', name);
    thread.background = background;
    this.note('thread', api);
    this.changes++;
    this.threads.launch(thread, body);
    return thread;
  }

  /** Ends a blocked thread's wait, or given `on`, only a wait on that. Returns whether it did. */
  wake(thread: VirtualThread, on?: Waitable): boolean {
    return wake(thread, on);
  }

  /** Runs when the program ends without failing, which is the moment to warn of what it left behind. */
  atEnd(hook: () => void): void {
    this.endHooks.push(hook);
  }

  warn(warning: Diagnosis): void {
    const { kind, code, at } = warning;
    const repeated = this.warnings.some(
      (known) => known.kind === kind && known.code === code && known.at === at,
    );
    if (!repeated) this.warnings.push(warning);
  }

  finish(): void {
    if (this.ended) return;
    this.ended = true;
    for (const hook of this.endHooks) hook();
  }

  fail(failure: Diagnosis, waiters: readonly Waiter[] = []): never {
    if (!this.ended) {
      this.failure = failure;
      this.waiters = waiters;
    }
    return this.halt();
  }

  limit(name: LimitName, advice = ''): never {
    return this.fail(limitReached(name, this.position(), advice));
  }

  halt(): never {
    this.ended = true;
    throw RUN_ENDED;
  }
}
