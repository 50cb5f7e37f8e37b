import type { QueueEntry, Step } from '../../core/trace';
import { machine } from './current';
import type { Callback } from './values';

/** A job's place on the timeline while it waits. */
export interface Ticket {
  readonly entry: QueueEntry;
  readonly cause: Step;
  readonly why: string;
}

/** What each AsyncLocalStorage holds. A job runs in the context in which it was asked for. */
export type AsyncContext = Map<object, unknown> | null;

/** Stands in for the callback of a job that resumes a suspended call. */
export const RESUMES = Symbol('resumes');

/** Something that the event loop runs from an empty stack. Its words are asked for only by a trace. */
export interface Job {
  /** Where it was asked for. */
  readonly point: number;
  /** The program's function that it runs; null for the runtime's own work. */
  readonly callback: unknown;
  readonly context: AsyncContext;
  ticket: Ticket | null;
  run(): void;
  label(): string;
  /** What put it in its queue, as a clause: `queueMicrotask was called on line 3`. */
  reason(): string;
}

export function callbackLabel(callback: unknown, otherwise: string): string {
  const site = machine.siteOf(callback);
  if (site) return site.label;
  const name = typeof callback === 'function' ? Object.getOwnPropertyDescriptor(callback, 'name')?.value : '';
  return typeof name === 'string' && name !== '' ? name : otherwise;
}

/** `line 4`, with the file's name when it is not the learner's. */
export function lineOf(point: number): string {
  const { at, role } = machine.image.points[point];
  return role === 'learner' ? `line ${at.line}` : `line ${at.line} of ${at.file}`;
}

/** A callback handed to queueMicrotask, process.nextTick or setImmediate. */
export class CallbackJob implements Job {
  readonly point = machine.point;
  readonly context = machine.context;
  ticket: Ticket | null = null;

  constructor(
    private readonly api: string,
    readonly callback: Callback,
    private readonly args: readonly unknown[] = [],
    private readonly receiver: unknown = undefined,
  ) {
    machine.changeBacklog(1);
  }

  run(): void {
    machine.changeBacklog(-1);
    Reflect.apply(this.callback, this.receiver, this.args);
  }

  label(): string {
    return callbackLabel(this.callback, `${this.api} callback`);
  }

  reason(): string {
    return `\`${this.api}\` was called on ${lineOf(this.point)}`;
  }
}
