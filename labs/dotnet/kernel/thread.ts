import type { OpenActivity } from '../../core/activity-tally';
import type { LaneKind, Microseconds, Step } from '../../core/trace';
import type { DotnetObject } from '../objects/dotnet-object';
import { type Ambient, DEFAULT_AMBIENT } from './ambient';
import { machine } from './current';
import type { Frame } from './frame';
import type { Timer } from './timers';
import type { Waitable } from './waitable';

/**
 * - `task`: a wait on a task, which a pool thread reports to the pool.
 * - `idle`: a wait for work to arrive, as in a message loop.
 * - `runtime`: the runtime's own idleness, which the program did not ask for.
 */
export type WaitStyle = 'blocked' | 'task' | 'sleep' | 'idle' | 'runtime';

export interface Wait {
  readonly on: Waitable;
  readonly api: string;
  readonly style: WaitStyle;
  readonly since: Microseconds;
  readonly activity: OpenActivity | null;
  timeout: Timer | null;
  outcome: 'pending' | 'woken' | 'timedOut';
  /** The trace's events for its start and for what ended it. */
  step: Step;
  cause: Step | null;
}

export type ThreadRole = 'main' | 'pool' | 'thread';

export class VirtualThread {
  readonly serial = machine.newSerial();
  state: 'unstarted' | 'ready' | 'running' | 'blocked' | 'spinning' | 'stalled' | 'finished' = 'unstarted';
  top: Frame | null = null;
  begun = false;
  /** The result on its way to the top frame when the thread was switched out. */
  inFlight: unknown = undefined;
  /** When the real runtime would most likely have it running again. */
  eligibleAt: Microseconds = 0;
  wait: Wait | null = null;
  /** What it does after the switch point at which it stands, such as "write `count`". */
  nextDeed: string | undefined = undefined;
  /** How many times it has blocked. */
  waits = 0;
  /** Counts a pool thread's work items, since each has nothing to do with the last. */
  job = 0;
  lane = -1;

  /** Thread.Name. */
  givenName: string | null = null;
  background = false;
  ambient: Ambient = DEFAULT_AMBIENT;
  synchronizationContext: DotnetObject | null = null;
  currentTask: unknown = null;
  /** The queue that it last took work from, if it runs a message loop. */
  inbox: { readonly size: number } | null = null;
  /** Thread.Interrupt's exception, thrown from its current or next wait. */
  interruption: object | null = null;
  /** The program's Thread object for it. */
  handle: DotnetObject | null = null;
  /** Runs as it ends, to release joiners and abandon mutexes. */
  exitHooks: (() => void)[] | null = null;
  private storage: Map<object, unknown> | null = null;

  constructor(
    readonly actor: number,
    readonly managedId: number,
    readonly role: ThreadRole,
    public defaultName: string,
  ) {}

  /** As messages and the timeline call it. */
  get name(): string {
    return this.givenName || this.defaultName;
  }

  /** The name as it reads in the middle of a sentence. */
  get mention(): string {
    const { name } = this;
    return name.endsWith(' thread') ? `the ${name.replace(/^Main/, 'main')}` : name;
  }

  get isPool(): boolean {
    return this.role === 'pool';
  }

  get laneKind(): LaneKind {
    return this.role !== 'pool' && /(?<![A-Z])UI(?![A-Z]{2}|[A-Z]$)|\b[Uu]i\b/.test(this.name)
      ? 'ui'
      : this.role;
  }

  /** Thread-static fields and ThreadLocal values. */
  get locals(): Map<object, unknown> {
    return (this.storage ??= new Map());
  }

  onExit(hook: () => void): void {
    (this.exitHooks ??= []).push(hook);
  }
}
