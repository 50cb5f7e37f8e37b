import type { Step, Subject } from '../../core/trace';
import type { Frame, Whereabouts } from '../kernel/call-stack';
import { machine } from '../kernel/current';
import type { AsyncContext, Job, Ticket } from '../kernel/job';
import { isCallback, isObject, type Callback } from '../kernel/values';
import { promisePhrase } from './naming';

/**
 * - `hand`: by `new Promise` or `withResolvers`, so only the program knows who will settle it.
 * - `call`: by calling an async function.
 * - `module`: by evaluating a module.
 * - `event`: by waiting for an event, which the program must raise.
 * - `api`: by a method such as `then` or `Promise.all`.
 */
export type PromiseMaker = 'hand' | 'call' | 'module' | 'event' | 'api';

/** A promise's internal slots, which the program cannot reach. */
export class PromiseRecord implements Whereabouts {
  readonly id = machine.promises.nextId();
  readonly point = machine.point;
  readonly frame: Frame | null;
  state: 'pending' | 'fulfilled' | 'rejected' = 'pending';
  value: unknown;
  reactions: Reaction[] = [];
  handled = false;
  /** The promise that the program holds; null for one that it never sees. */
  object: object | null = null;
  /** Where it was rejected, and in what context. */
  rejectedAt: (Whereabouts & { readonly context: AsyncContext }) | null = null;
  subject: Subject | null = null;
  name: string | null = null;

  /** `madeBy` is the async function's label, or the method's name. */
  constructor(
    readonly maker: PromiseMaker,
    readonly madeBy: string,
  ) {
    this.frame = maker === 'call' ? null : machine.frame;
    machine.changeBacklog(1);
  }

  fulfil(value: unknown): void {
    this.settle('fulfilled', value);
  }

  reject(reason: unknown): void {
    machine.errors.note(reason);
    this.rejectedAt = { point: machine.point, frame: machine.frame, context: machine.context };
    if (!this.handled) machine.promises.unhandled.push(this);
    this.settle('rejected', reason);
  }

  subscribe(reaction: Reaction): void {
    if (this.state === 'pending') {
      // Most promises have one reaction, and a first `push` would make room for seventeen.
      if (this.reactions.length === 0) this.reactions = [reaction];
      else this.reactions.push(reaction);
      machine.promises.noteWaiting(reaction);
    } else {
      if (this.state === 'rejected' && !this.handled) machine.promises.noteHandled(this);
      machine.loop.queueMicrotask(reaction);
    }
    this.handled = true;
  }

  /** Whether settling it can no longer reach anyone, as when it has already lost a race. */
  get ignored(): boolean {
    return this.reactions.length > 0 && this.reactions.every((reaction) => reaction.moot);
  }

  private settle(state: 'fulfilled' | 'rejected', value: unknown): void {
    machine.changeBacklog(-1);
    this.state = state;
    this.value = value;
    machine.narrator?.settled(this);
    if (this.reactions.length === 0) return;
    for (const reaction of this.reactions) machine.loop.queueMicrotask(reaction);
    this.reactions = [];
  }
}

/** Something that waits for a promise, and is the microtask that runs when it settles. */
export abstract class Reaction implements Job {
  readonly id = machine.promises.nextId();
  readonly point = machine.point;
  readonly wasReady: boolean;
  readonly context = machine.context;
  ticket: Ticket | null = null;
  /** The event at which it began to wait. */
  step: Step = 0;

  /** `feeds` is the promise that cannot settle until this has run. */
  constructor(
    readonly source: PromiseRecord,
    readonly feeds: PromiseRecord | null,
  ) {
    this.wasReady = source.state !== 'pending';
  }

  abstract get callback(): unknown;

  /** The program's call or callback that is waiting; null for the runtime's plumbing. */
  abstract get party(): string | null;

  /** When its party began, in the order of `id`. */
  get seniority(): number {
    return this.id;
  }

  /** Whether its party is a module's top level. */
  get topLevel(): boolean {
    return false;
  }

  get moot(): boolean {
    return this.feeds !== null && this.feeds.state !== 'pending';
  }

  abstract react(fulfilled: boolean, value: unknown): void;

  abstract label(): string;

  run(): void {
    this.react(this.source.state === 'fulfilled', this.source.value);
  }

  reason(): string {
    return `${promisePhrase(this.source)} ${this.wasReady ? 'was already' : 'was'} ${this.source.state}`;
  }
}

/** Reads a value's `then`, as resolving a promise does. */
export function thenOf(value: unknown): Callback | null {
  if (!isObject(value)) return null;
  const { then } = value;
  return isCallback(then) ? then : null;
}
