import type { OpenActivity } from '../../../core/activity-tally';
import type { Step, Subject } from '../../../core/trace';
import {
  type Dependence,
  INFINITE,
  machine,
  type Routine,
  shown,
  SignalHistory,
  type Timer,
  type VirtualThread,
  type Waitable,
  WaitQueue,
  type WaitStyle,
} from '../../kernel';
import {
  aggregate,
  caught,
  DotnetObject,
  type Eventually,
  type ExceptionObject,
  libraryType,
  objectDisposed,
  settle,
} from '../../objects';
import { type Lease, leaseDeadline, methodFrame } from '../leaks';
import { startPoolTimer } from '../pool-callbacks';
import { callingSite, describeObject } from '../wording';
import { type Subscription, TokenObject } from './token';

const SOURCE = libraryType('CancellationTokenSource');
const REGISTRATION = libraryType('CancellationTokenRegistration');

export class Registration extends DotnetObject implements Subscription {
  lease: Lease | null = null;
  tally: OpenActivity | null = null;
  /** What the callback keeps from being collected. */
  holds: readonly unknown[] | null = null;

  constructor(
    readonly source: CancellationSource | null,
    readonly callback: () => Eventually<unknown>,
  ) {
    super(REGISTRATION);
  }

  unregister(): boolean {
    this.lease?.giveBack();
    return this.source?.remove(this) ?? false;
  }
}

export const NO_REGISTRATION = new Registration(null, () => {});

export class CancellationSource extends DotnetObject implements Waitable {
  readonly token: TokenObject = new TokenObject(this);
  /** Oldest first. */
  readonly registrations = new Set<Registration>();
  /** A linked source's registrations on its parents. */
  readonly links: Registration[] = [];
  /** The call that made it. */
  readonly birthplace = methodFrame(machine.frame);
  isRequested = false;
  isDisposed = false;
  /** The trace's event for the cancellation. */
  step: Step | null = null;
  /** Sets the token's WaitHandle, once there is one. */
  signalHandle: (() => void) | null = null;
  private readonly site = callingSite();
  private readonly history = new SignalHistory('event');
  private subject: Subject | null = null;
  private timer: Timer | null = null;
  private timerLease: Lease | null = null;
  private running: { registration: Registration; thread: VirtualThread; waiters: WaitQueue } | null = null;

  constructor() {
    super(SOURCE);
  }

  describe(): string {
    return describeObject('cancellation source', this, this.site);
  }

  dependence(): Dependence {
    if (this.timer?.pending) return { kind: 'time' };
    const parents = this.links.flatMap(({ source }) => source ?? []);
    if (parents.length > 0) return { kind: 'any', of: parents };
    if (this.isDisposed)
      return { kind: 'nobody', because: 'but its source was disposed without being cancelled' };
    return { kind: 'signal', history: this.history };
  }

  show(): void {
    this.subject =
      machine.trace?.recorder.addSubject(this.describe(), 'signal', 'not cancelled', 'neutral') ?? null;
  }

  throwIfDisposed(): void {
    if (this.isDisposed) throw objectDisposed(null, 'The CancellationTokenSource has been disposed.');
  }

  register(callback: () => Eventually<unknown>, lease: Lease | null = null): Registration {
    if (this.isRequested || this.isDisposed) return NO_REGISTRATION;
    const registration = new Registration(this, callback);
    registration.lease = lease;
    registration.tally = this.countAsLeft();
    this.registrations.add(registration);
    return registration;
  }

  /** Says whether it was still registered. */
  remove(registration: Registration): boolean {
    const wasThere = this.registrations.delete(registration);
    if (wasThere && registration.tally) registration.tally.count--;
    return wasThere;
  }

  /** A callback counts as left behind until it is removed. The learner's own sources may go with theirs. */
  countAsLeft(): OpenActivity | null {
    if (!this.site || this.site.role === 'learner') return null;
    return machine.note('leftRegistration', this.label ? `the token of \`${this.label}\`` : 'a token');
  }

  /** Sets the flag, and says whether this call was the one that did. The callbacks are still to run. */
  request(api: string): boolean {
    if (this.isRequested) return false;
    this.isRequested = true;
    this.history.released(api);
    machine.changed();
    if (this.subject && machine.trace) {
      this.subject.name = this.describe();
      machine.trace.recorder.change(this.subject, 'cancelled', 'bad');
      this.step = machine.trace.event('signal', `${machine.thread.name} cancels ${this.describe()}.`);
    }
    this.stopTimer();
    this.signalHandle?.();
    return true;
  }

  *cancel(api: string, throwOnFirst = false): Routine {
    if (this.request(api) && this.registrations.size > 0)
      yield shown(api, this.runCallbacks(throwOnFirst), true);
  }

  /** Newest first, on this thread. One that is removed meanwhile is skipped. */
  *runCallbacks(throwOnFirst: boolean): Routine {
    const exceptions: ExceptionObject[] = [];
    const waiters = new WaitQueue();
    for (const registration of [...this.registrations].reverse()) {
      if (machine.synchronise()) yield;
      if (!this.remove(registration)) continue;
      registration.lease?.lapse();
      this.running = { registration, thread: machine.thread, waiters };
      try {
        yield* settle(registration.callback());
      } catch (thrown) {
        if (throwOnFirst) throw thrown;
        exceptions.push(caught(thrown));
      } finally {
        this.running = null;
        waiters.wakeAll();
      }
    }
    if (exceptions.length > 0) throw aggregate(exceptions);
  }

  /** Disposing a registration waits for its callback if another thread is in the middle of it. */
  *waitForCallback(registration: Registration, api: string, style: WaitStyle = 'blocked'): Routine {
    const { running } = this;
    if (!running || !this.isRunningElsewhere(registration)) return;
    const callback: Waitable = {
      describe: () => `the end of a callback on ${this.describe()}`,
      dependence: () => ({ kind: 'parties', parties: [running.thread], because: 'which is being run by' }),
    };
    yield* running.waiters.wait(callback, api, INFINITE, style);
  }

  isRunningElsewhere(registration: Registration): boolean {
    return this.running?.registration === registration && this.running.thread !== machine.thread;
  }

  /** Replaces any earlier deadline. */
  cancelAfter(milliseconds: number, api: string): void {
    if (this.isRequested) return;
    this.stopTimer();
    if (milliseconds === INFINITE) return;
    const lease = leaseDeadline(
      api,
      this.birthplace,
      (wrapsCallback) => wrapsCallback || this.registrations.size === 0,
    );
    this.timerLease = lease;
    const why = 'A cancellation deadline is served by a pool thread, which also runs the callbacks.';
    this.timer = startPoolTimer(
      api,
      milliseconds,
      why,
      () => this.cancel('CancellationTokenSource.Cancel'),
      lease,
    );
  }

  /** A source can be reused unless its cancellation has begun, even if only in the timer. */
  tryReset(): boolean {
    if (this.isRequested || this.timer?.pending === false) return false;
    this.dropCallbacks();
    return true;
  }

  /** It does not cancel: it stops the timer, leaves its parents and forgets its callbacks. */
  *dispose(): Routine {
    if (this.isDisposed) return;
    for (const link of this.links.splice(0)) {
      if (!link.unregister() && link.source)
        yield* link.source.waitForCallback(link, 'CancellationTokenSource.Dispose');
    }
    this.isDisposed = true;
    if (this.subject && !this.isRequested)
      machine.trace?.recorder.change(this.subject, 'disposed', 'neutral');
    if (!this.isRequested) this.dropCallbacks();
  }

  private dropCallbacks(): void {
    this.stopTimer();
    for (const registration of this.registrations) {
      registration.lease?.lapse();
      this.remove(registration);
    }
  }

  private stopTimer(): void {
    this.timerLease?.giveBack();
    this.timer?.cancel();
    this.timer = this.timerLease = null;
  }
}
