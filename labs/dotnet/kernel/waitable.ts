import type { Microseconds } from '../../core/trace';
import type { DotnetObject } from '../objects/dotnet-object';
import type { AsyncCall } from './async-call';
import { machine, RunLocal } from './current';
import { innermostSite, visibleSite } from './frame';
import type { Routine } from './routine';
import type { Site } from './site';
import type { VirtualThread } from './thread';

/** Something that can wait and be waited for. */
export type Party = VirtualThread | AsyncCall;

/** What has to happen before a wait can end. */
export type Dependence =
  /** Any one of them can end it. `because` reads on into their names: `which is held by`. */
  | { readonly kind: 'parties'; readonly parties: readonly Party[]; readonly because: string }
  | { readonly kind: 'all' | 'any'; readonly of: readonly Waitable[] }
  /** Anyone could end it, so who would is inferred from the run. */
  | { readonly kind: 'signal'; readonly history: SignalHistory }
  | { readonly kind: 'pool' }
  | { readonly kind: 'context'; readonly context: DotnetObject }
  | { readonly kind: 'time' }
  | { readonly kind: 'nobody'; readonly because: string };

/** A task, lock or signal. It is asked only when a trace or a diagnosis needs to know. */
export interface Waitable {
  /** A noun phrase: the task from `LoadAsync`. */
  describe(): string;
  dependence(): Dependence;
}

export const queuedOnPool: Waitable = {
  describe: () => 'a pool thread to resume on',
  dependence: () => ({ kind: 'pool' }),
};

export function postedTo(context: DotnetObject): Waitable {
  return {
    describe: () => 'its turn on the SynchronizationContext that it captured',
    dependence: () => ({ kind: 'context', context }),
  };
}

/** One use of a call such as Set or SetResult. */
export interface Release {
  readonly api: string;
  readonly thread: VirtualThread;
  readonly job: number;
  readonly party: Party;
  readonly site: Site | null;
  readonly time: Microseconds;
}

/** A signal that woke nobody and left no mark. */
export type LostSignal =
  | { readonly how: 'wiped'; readonly set: Release; readonly reset: Release }
  /** `merged` came when the event was already set, and `unheard` is a pulse with no waiter. */
  | { readonly how: 'merged' | 'unheard'; readonly set: Release };

/** Enough recent releases to name the few threads that share a job. */
const REMEMBERED = 4;

const releasesByOrigin = new RunLocal(() => new Map<Site | null, Release[]>());

export function releaseNow(api: string): Release {
  const { thread, frame, now } = machine;
  return { api, thread, job: thread.job, party: machine.party(), site: visibleSite(frame), time: now };
}

function remember(releases: Release[], release: Release): void {
  const earlier = releases.findIndex(({ thread }) => thread === release.thread);
  if (earlier >= 0) releases.splice(earlier, 1);
  else if (releases.length === REMEMBERED) releases.shift();
  releases.push(release);
}

/** Who has released a completion source or an event, and those made at the same line. */
export class SignalHistory {
  readonly serial = machine.newSerial();
  private readonly origin: Site | null = innermostSite(machine.frame);
  /** The latest release by each thread, oldest first. */
  readonly releases: Release[] = [];
  lost: LostSignal | null = null;

  constructor(
    /** A `supply` is a stream of items, whose having come before is no promise of more. */
    readonly kind: 'source' | 'event' | 'supply',
    /** Releases the signal, unrecorded, so that a rehearsal can see what would follow. */
    readonly force: (() => Routine<unknown> | void) | null = null,
  ) {}

  get siblingReleases(): readonly Release[] {
    return releasesByOrigin.value.get(this.origin) ?? [];
  }

  released(api: string): Release {
    const release = releaseNow(api);
    machine.foresight?.noteRelease(this);
    remember(this.releases, release);
    const siblings = releasesByOrigin.value.get(this.origin);
    if (siblings) remember(siblings, release);
    else releasesByOrigin.value.set(this.origin, [release]);
    return release;
  }
}
