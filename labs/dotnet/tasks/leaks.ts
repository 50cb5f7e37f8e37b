import type { Microseconds, Subject, SubjectChange } from '../../core/trace';
import { type Frame, machine, RunLocal, type Site } from '../kernel';
import { type DelegateObject, delegatesEqual } from '../objects';
import { hasHadTimeSince } from './aftermath';
import type { Coroutine } from './awaiting/coroutine';
import type { CancellationSource } from './cancellation/source';
import type { TaskObject } from './task';

/*
 * A leak is a timer, registration or handler that outlives the operation that made it. An operation is a
 * call of an async method, or a call of any method that makes completion sources, until they complete.
 * A registration also leaks when it turns a token into a task, and such tasks pile up as losers of a WhenAny.
 * Only the learner's code is watched, and Main is no operation: what it leaves ends with the process.
 */

type LeakCode = 'timer' | 'registration' | 'handler';

/** A lambda that subscribes on a wrapper's behalf is at most this many calls above the wrapper. */
const WRAPPER_SEARCH_CALLS = 2;

const CURES: Record<LeakCode, string> = {
  timer: 'Each call leaves a timer running. Cancel or dispose it when the operation ends.',
  registration: 'The token keeps it, and all that it refers to, alive. Remove it when the operation ends.',
  handler: 'It stays alive, and runs whenever the event is raised. Unsubscribe however the operation ends.',
};

class Ledger {
  readonly open = new Set<Lease>();
  readonly sourcesMadeBy = new Map<Frame, TaskObject[]>();
  /** How often each line has subscribed to each token or event. */
  readonly uses = new Map<object, Map<Site, { count: number }>>();
  readonly events = new Map<object, Map<string, { handler: DelegateObject; lease: Lease }[]>>();

  constructor() {
    machine.atEnd(() => this.open.forEach((lease) => lease.expire()));
  }
}

const ledger = new RunLocal(() => new Ledger());

/** The innermost call of one of the program's own methods. */
export function methodFrame(top: Frame | null): Frame | null {
  let frame = top;
  while (frame && !frame.site && !frame.call) frame = frame.parent;
  return frame;
}

function learnerFrame(): Frame | null {
  const frame = methodFrame(machine.frame);
  return frame?.site?.role === 'learner' ? frame : null;
}

/** The call now running is an operation until this task completes. */
export function noteOperation(task: TaskObject): void {
  const frame = learnerFrame();
  if (!frame) return;
  const { sourcesMadeBy } = ledger.value;
  const sources = sourcesMadeBy.get(frame);
  if (sources) sources.push(task);
  else sourcesMadeBy.set(frame, [task]);
}

/** A method that is not async, and hands on a task that the library made for it, lasts as long as that task. */
export function noteHandedOn(task: TaskObject): void {
  if (!methodFrame(machine.frame)?.call) noteOperation(task);
}

function operationFrame(maker: Frame): Frame {
  let frame: Frame | null = maker;
  for (let calls = 0; frame && calls <= WRAPPER_SEARCH_CALLS; calls++, frame = methodFrame(frame.parent)) {
    if (frame.call) break;
    if (ledger.value.sourcesMadeBy.has(frame)) return frame;
  }
  return maker;
}

function taskOf(operation: Frame): TaskObject | undefined {
  return (operation.call as Coroutine | null)?.task;
}

function isLongAbandoned(task: TaskObject | undefined): boolean {
  const time = task?.abandonedAt ?? null;
  return time !== null && hasHadTimeSince(time);
}

/** One that a constructor makes is meant to last, and would only be clutter. */
function showSubscription(describe: () => string, maker: Frame): Subject | null {
  const { trace } = machine;
  if (!trace || maker.method?.label.startsWith('new ')) return null;
  return trace.recorder.addSubject(
    describe().replace(/^(?:The|A) (?:token )?/, ''),
    'subscription',
    'attached',
    'pending',
  );
}

/** Something that an operation holds, and should give back before it ends. */
export class Lease {
  private readonly site: Site | null;
  private readonly operation: Frame;
  private readonly isInMain: boolean;
  /** Null for a timer, which has a lane of its own. */
  private readonly subject: Subject | null;

  constructor(
    private readonly code: LeakCode,
    private readonly describe: () => string,
    private readonly maker: Frame,
    /** Tells what was forgotten from what was meant to last. */
    private readonly isForgotten: (wrapsCallback: boolean) => boolean,
    /** The tasks that it exists to end. Once one of them is abandoned, so is the lease. */
    private readonly served: (operation: Frame) => readonly (TaskObject | undefined)[] = () => [],
  ) {
    this.site = maker.site;
    this.operation = operationFrame(maker);
    this.isInMain = this.operation.calls === 0 && machine.thread.role === 'main';
    this.subject = code === 'timer' ? null : showSubscription(describe, maker);
    ledger.value.open.add(this);
  }

  /** Whether the code now running is the call that took it. */
  get isHeldByCaller(): boolean {
    return methodFrame(machine.frame) === this.maker;
  }

  giveBack(): void {
    if (ledger.value.open.delete(this)) this.show('removed', 'neutral');
  }

  /** Its token was cancelled or disposed, and let go of it. */
  lapse(): void {
    this.expire();
    if (this.subject?.changes.length === 1) this.show('ended with its token', 'neutral');
  }

  private show(state: string, tone: SubjectChange['tone']): void {
    if (this.subject) machine.trace?.recorder.change(this.subject, state, tone);
  }

  /** It is gone, but not by the hand of its operation, which may have ended long before. */
  expire(): void {
    if (!ledger.value.open.delete(this)) return;
    const sources = ledger.value.sourcesMadeBy.get(this.operation);
    const endedAt = this.endOfOperation(sources);
    if (endedAt !== null && hasHadTimeSince(endedAt) && this.isForgotten(sources !== undefined))
      this.report(`outlived the call of \`${this.operation.method?.label}\` that made it`);
    else if (this.served(this.operation).some(isLongAbandoned))
      this.report('outlived the `WhenAny` that its task lost');
  }

  private report(fate: string): void {
    const { code, site } = this;
    const message = `${this.describe()} ${fate}. ${CURES[code]}`;
    this.show('leaked', 'bad');
    machine.warn({ kind: 'leak', code, message, at: site?.position ?? null, details: [] });
  }

  private endOfOperation(sources: readonly TaskObject[] | undefined): Microseconds | null {
    const call = this.operation.call as Coroutine | null;
    if (call) return call.isEntryPoint ? null : call.endedAt;
    if (this.isInMain || !sources?.every((task) => task.isCompleted)) return null;
    return sources.reduce((latest, task) => Math.max(latest, task.completedAt), 0);
  }
}

export function leaseDelay(isAbandoned: (wrapsCallback: boolean) => boolean): Lease | null {
  const maker = learnerFrame();
  return maker && new Lease('timer', () => 'The timer of a `Task.Delay`', maker, isAbandoned);
}

/** A deadline is the operation's own only if the operation also made the source. */
export function leaseDeadline(
  api: string,
  sourceMadeIn: Frame | null,
  isUnused: (wrapsCallback: boolean) => boolean = () => true,
): Lease | null {
  const maker = learnerFrame();
  if (!maker || sourceMadeIn !== maker) return null;
  return new Lease('timer', () => `The timer of a \`${api}\``, maker, isUnused);
}

function countUse(target: object, site: Site): { count: number } {
  const { uses } = ledger.value;
  const bySite = uses.get(target) ?? new Map<Site, { count: number }>();
  const use = bySite.get(site) ?? { count: 0 };
  uses.set(target, bySite.set(site, use));
  use.count++;
  return use;
}

/** A source that the running call made goes when the call does, and takes its registrations with it. */
function leaseOnToken(
  source: CancellationSource | null,
  api: string,
  isForgotten: (wrapsCallback: boolean, pilesUp: boolean) => boolean,
  served: (operation: Frame) => readonly (TaskObject | undefined)[],
): Lease | null {
  const maker = learnerFrame();
  if (!source || !maker?.site || source.birthplace === maker) return null;
  const use = countUse(source, maker.site);
  return new Lease(
    'registration',
    () => `The token registration from \`${api}\``,
    maker,
    (wrapsCallback) => isForgotten(wrapsCallback, use.count > 1),
    (operation) => (use.count > 1 ? served(operation) : []),
  );
}

/** One registration may be meant to last, unless it serves a completion source; several are a pile-up. */
export function leaseRegistration(source: CancellationSource, api: string): Lease | null {
  const served = (operation: Frame): (TaskObject | undefined)[] => {
    const sources = ledger.value.sourcesMadeBy.get(operation);
    if (!sources) return [];
    return operation.call ? [...sources, taskOf(operation)] : sources;
  };
  return leaseOnToken(source, api, (wrapsCallback, pilesUp) => wrapsCallback || pilesUp, served);
}

/** A Task.Delay that never elapses is no timer, but only a registration. */
export function leaseEndlessDelay(
  source: CancellationSource | null,
  delay: TaskObject,
  isAbandoned: (wrapsCallback: boolean) => boolean,
): Lease | null {
  return leaseOnToken(source, 'Task.Delay', isAbandoned, (operation) => [delay, taskOf(operation)]);
}

/** A wait may outlive the call that began it, so long as somebody wants its outcome. */
export function leaseWait(source: CancellationSource | null, wait: TaskObject, api: string): Lease | null {
  return leaseOnToken(
    source,
    api,
    () => false,
    () => [wait],
  );
}

/** Only a second subscription from the same line shows that the event lives longer than one operation. */
export function handlerAdded(owner: object, eventName: string, handler: DelegateObject | null): void {
  const maker = learnerFrame();
  if (!maker?.site || !handler) return;
  const { events } = ledger.value;
  const byName = events.get(owner) ?? new Map<string, { handler: DelegateObject; lease: Lease }[]>();
  const subscriptions = byName.get(eventName) ?? [];
  events.set(owner, byName.set(eventName, subscriptions));
  const use = countUse(subscriptions, maker.site);
  const lease = new Lease(
    'handler',
    () => `A handler of \`${eventName}\``,
    maker,
    () => use.count > 1,
  );
  subscriptions.push({ handler, lease });
}

export function handlerRemoved(owner: object, eventName: string, handler: DelegateObject | null): void {
  const subscriptions = ledger.value.events.get(owner)?.get(eventName) ?? [];
  const index = subscriptions.findLastIndex((subscription) => delegatesEqual(subscription.handler, handler));
  if (index >= 0) subscriptions.splice(index, 1)[0].lease.giveBack();
}
