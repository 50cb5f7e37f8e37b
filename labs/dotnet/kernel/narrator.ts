import { formatDuration } from '../../core/duration';
import { TraceRecorder } from '../../core/recorder';
import type { SourcePosition } from '../../core/source';
import type { Arrival, EventKind, LaneKind, QueueEntry, Step } from '../../core/trace';
import type { DotnetObject } from '../objects/dotnet-object';
import type { AsyncCall } from './async-call';
import { INFINITE } from './blocking';
import { type Frame, visibleSite } from './frame';
import type { Machine } from './machine';
import type { Site } from './site';
import type { VirtualThread, Wait } from './thread';
import type { Timer } from './timers';

interface LaneStory {
  /** Given to the next frame that is shown. */
  arrival: { readonly arrival: Arrival; readonly cause: Step | null } | null;
  /** The event that started the thread, until it first runs. */
  startedBy: Step | null;
  /** While it spins, the lines of the loop, which are not told again on every turn. */
  spinLines: Set<Site> | null;
  /** The lines since its last back edge or wait. */
  recentLines: Site[];
}

const LONGEST_SPIN_LOOP = 64;

const ARRIVES: Record<Arrival['how'], string> = {
  inlined: 'inline on',
  posted: 'from the message queue on',
  queued: 'on',
  microtask: 'on',
  timer: 'on',
};

/** A queue has little room for words: `rest of LoadAsync`. */
function entryLabel(phrase: string): string {
  return phrase.replace(/`|\bthe | (made )?at line \d+( of \S+)?/g, '').replace(/^rest of \w+\./, 'rest of ');
}

/** Tells the story of a run to the trace. It only observes: a run is the same without it. */
export class Narrator {
  readonly recorder: TraceRecorder;
  private readonly stories = new Map<VirtualThread, LaneStory>();
  private readonly namedLanes = new Map<string, number>();
  private readonly thrown = new WeakSet<object>();
  private last = { lane: -1, kind: 'line' as EventKind };

  constructor(private readonly machine: Machine) {
    this.recorder = new TraceRecorder('dotnet', () => Math.floor(machine.now));
  }

  /** Whether the running thread is going round a loop that has already been told. */
  get isSpinning(): boolean {
    return this.story().spinLines !== null;
  }

  /** On the lane of the running thread, at its line; or on the timers' lane while one fires. */
  event(kind: EventKind, text: string): Step {
    const timer = this.machine.timers.firing;
    if (timer) return this.record(kind, this.lane('Timers', 'timers'), timer.site?.position ?? null, text);
    return this.eventOn(this.machine.thread, kind, text);
  }

  eventOn(thread: VirtualThread, kind: EventKind, text: string): Step {
    return this.record(kind, thread.lane, visibleSite(thread.top)?.position ?? null, text);
  }

  /** The next frame that is shown on this thread came this way, set off by the event `cause`. */
  arrive(arrival: Arrival, cause: Step | null): void {
    this.story().arrival = { arrival, cause };
  }

  line(site: Site): void {
    const story = this.story();
    // What arrived was the runtime's own code, so the next call is an ordinary one.
    story.arrival = null;
    if (site.role === 'prop' || this.recorder.full) return;
    if (story.spinLines?.has(site)) return;
    if (story.spinLines) this.setRunning();
    if (story.recentLines.push(site) > LONGEST_SPIN_LOOP) story.recentLines.shift();
    this.record('line', this.machine.thread.lane, site.position, '');
  }

  entered({ method, call, site }: Frame): void {
    if (!method) return;
    const { thread } = this.machine;
    const story = this.story();
    const pending = story.arrival;
    story.arrival = null;
    this.recorder.enter(thread.lane, method.label, method.role, pending?.arrival ?? null);
    const resuming = call !== null && site !== null;
    if (!pending && !resuming) return;
    const way = `${pending ? ARRIVES[pending.arrival.how] : 'on'} ${thread.mention}`;
    const sentence = `\`${method.label}\` ${resuming ? 'resumes' : 'runs'} ${way}. ${pending?.arrival.why ?? ''}`;
    const step = this.event(resuming ? 'resume' : 'start', sentence.trimEnd());
    if (pending && pending.cause !== null) this.recorder.edge(pending.cause, step, pending.arrival.how);
  }

  left(): void {
    this.story().arrival = null;
    this.recorder.leave(this.machine.thread.lane);
  }

  suspended(call: AsyncCall, remark: string): Step {
    const awaited = call.awaiting ? `awaits ${call.awaiting.describe()}` : 'suspends';
    return this.event(
      'await',
      `${call.name} ${awaited}, and gives ${this.machine.thread.mention} back. ${remark}`.trimEnd(),
    );
  }

  /** Told once, as the exception leaves the first of the program's methods. */
  threw(exception: object, typeName: string, frame: Frame): void {
    if (!frame.method || frame.method.role === 'library' || this.thrown.has(exception)) return;
    this.thrown.add(exception);
    this.event('throw', `\`${frame.method.label}\` throws \`${typeName}\`.`);
  }

  launched(thread: VirtualThread): void {
    thread.lane = this.recorder.addLane(thread.name, thread.laneKind);
    const startedBy =
      thread.role === 'thread'
        ? this.event('start', `${this.machine.thread.name} starts ${thread.mention}.`)
        : null;
    this.stories.set(thread, { arrival: null, startedBy, spinLines: null, recentLines: [] });
  }

  /** The thread's first step. */
  began(): void {
    const { thread } = this.machine;
    if (thread.isPool) return;
    this.setRunning();
    const step = this.event('start', `${thread.name} begins.`);
    const { startedBy } = this.story();
    if (startedBy !== null) this.recorder.edge(startedBy, step, 'started');
  }

  renamed(thread: VirtualThread): void {
    if (thread.lane >= 0) this.recorder.renameLane(thread.lane, thread.name, thread.laneKind);
  }

  finished(): void {
    const { thread } = this.machine;
    this.recorder.setState(thread.lane, null);
    this.event('end', `${thread.name} ends.`);
  }

  blocked(wait: Wait, timeout: number): void {
    const { name, lane, isPool } = this.machine.thread;
    const story = this.story();
    story.spinLines = null;
    story.recentLines = [];
    const duration = timeout === INFINITE ? 'for ever' : `for ${formatDuration(timeout * 1000)}`;
    if (wait.style === 'sleep') {
      this.recorder.setState(lane, 'sleeping', wait.api);
      wait.step = this.event('block', `${name} sleeps ${duration}.`);
      return;
    }
    const needs = wait.on.describe();
    // A dedicated thread is there to wait for items, but a pool thread is being kept from other work.
    if ((wait.style === 'idle' && !isPool) || wait.style === 'runtime') {
      this.recorder.setState(lane, 'waiting', needs);
      wait.step = this.event(
        'block',
        isPool && wait.style === 'runtime' ? `${name} goes idle.` : `${name} waits for ${needs}.`,
      );
      return;
    }
    this.recorder.setState(lane, 'blocked', needs);
    const limit = timeout === INFINITE ? '' : `, for at most ${formatDuration(timeout * 1000)}`;
    wait.step = this.event('block', `${name} blocks in \`${wait.api}\`, waiting for ${needs}${limit}.`);
  }

  waking(thread: VirtualThread, wait: Wait): void {
    if (thread.isPool && wait.style === 'runtime') return;
    const { machine, last } = this;
    const justTold =
      machine.timers.firing ||
      (last.lane === machine.thread.lane && last.kind !== 'line' && last.kind !== 'output');
    wait.cause = justTold
      ? this.recorder.nextStep - 1
      : this.event('signal', `${machine.thread.name} wakes ${thread.mention}.`);
  }

  unblocked(wait: Wait): void {
    const { name, isPool } = this.machine.thread;
    if (isPool && wait.style === 'runtime') return;
    this.setRunning();
    const gaveUp = wait.outcome === 'timedOut' && wait.style !== 'sleep';
    const step = this.event(
      'wake',
      gaveUp ? `${name} gives up: \`${wait.api}\` timed out.` : `${name} wakes.`,
    );
    if (wait.cause !== null) this.recorder.edge(wait.cause, step, 'woke');
  }

  spinning(readsClock: boolean): void {
    const story = this.story();
    if (story.spinLines) return;
    const { name, lane } = this.machine.thread;
    // The last turn is the lines since the loop's final line last came round.
    const lines = story.recentLines;
    story.spinLines = new Set(lines.slice(lines.lastIndexOf(lines[lines.length - 1], -2) + 1));
    this.recorder.setState(
      lane,
      'spinning',
      readsClock ? 'a loop that watches the clock' : 'a loop that gets nowhere',
    );
    this.event(
      'spin',
      readsClock
        ? `${name} keeps a processor busy, watching the clock.`
        : `${name} spins: its loop goes round and round, burning CPU and getting nowhere.`,
    );
  }

  stalled(): void {
    const { name, lane } = this.machine.thread;
    this.story().spinLines = null;
    this.recorder.setState(lane, 'stalled', 'held back');
    this.event(
      'stall',
      `${name} is held back here, as a busy machine may do to any thread, for longer than any sleep.`,
    );
  }

  stallEnded(thread: VirtualThread): void {
    this.recorder.setState(thread.lane, 'running');
    this.eventOn(thread, 'wake', `${thread.name} is allowed to go on.`);
  }

  countedUp(name: string, amount: number): void {
    this.recorder.count(name, amount);
    this.event('count', `The counter \`${name}\` goes up by ${amount}.`);
  }

  timerStarted(timer: Timer): void {
    this.enqueueTimer(timer);
    this.event(
      'timer',
      `${this.machine.thread.name} starts a ${formatDuration(timer.delay)} \`${timer.api}\`.`,
    );
  }

  timerFired(timer: Timer): void {
    if (timer.entry) this.recorder.dequeue(timer.entry, 'ran');
    if (timer.pending) this.enqueueTimer(timer);
    this.event('timer', `The ${formatDuration(timer.delay)} \`${timer.api}\` fires.`);
  }

  timerCancelled(timer: Timer): void {
    if (timer.entry) this.recorder.dequeue(timer.entry, 'cancelled');
    this.event('timer', `The ${formatDuration(timer.delay)} \`${timer.api}\` is stopped.`);
  }

  queued(queue: string, label: string): QueueEntry {
    const entry = this.recorder.enqueue(this.lane(queue, 'queue'), entryLabel(label));
    const who = this.machine.timers.firing ? 'The timer' : this.machine.thread.name;
    this.event(
      'enqueue',
      `${who} puts ${label} in the ${queue.replace(/^(Pool|High-priority) q/, (start) => start.toLowerCase())}.`,
    );
    return entry;
  }

  posted(context: DotnetObject, label: string): QueueEntry {
    const [home] = this.machine.threads.running(context);
    const entry = this.recorder.enqueue(
      this.lane(`Posted to ${home?.name ?? context.type.name}`, 'queue'),
      entryLabel(label),
    );
    this.event(
      'enqueue',
      `${this.machine.thread.name} posts ${label} to ${home?.mention ?? `the \`${context.type.name}\``}.`,
    );
    return entry;
  }

  moved(entry: QueueEntry, queue: string): QueueEntry {
    this.recorder.dequeue(entry, 'cancelled');
    return this.recorder.enqueue(this.lane(queue, 'queue'), entry.label);
  }

  jobStarted(entry: QueueEntry, arrival: Arrival, cause: Step): void {
    this.recorder.dequeue(entry, 'ran');
    this.setRunning();
    this.arrive(arrival, cause);
  }

  jobEnded(): void {
    this.story().arrival = null;
  }

  private setRunning(): void {
    this.story().spinLines = null;
    this.recorder.setState(this.machine.thread.lane, 'running');
  }

  private enqueueTimer(timer: Timer): void {
    const label = `${timer.api} ${formatDuration(timer.delay)}`;
    timer.entry = this.recorder.enqueue(this.lane('Timers', 'timers'), label, timer.scheduled?.due);
  }

  private record(kind: EventKind, lane: number, at: SourcePosition | null, text: string): Step {
    this.last = { lane, kind };
    return this.recorder.event(kind, lane, at, text);
  }

  private lane(name: string, kind: LaneKind): number {
    const lane = this.namedLanes.get(name) ?? this.recorder.addLane(name, kind);
    this.namedLanes.set(name, lane);
    return lane;
  }

  private story(): LaneStory {
    const story = this.stories.get(this.machine.thread);
    if (!story) throw new Error('A thread ran before it was launched.');
    return story;
  }
}
