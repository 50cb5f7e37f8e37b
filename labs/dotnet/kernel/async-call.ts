import type { Step } from '../../core/trace';
import { machine } from './current';
import { Frame } from './frame';
import { type Routine, SUSPEND } from './routine';
import type { VirtualThread } from './thread';
import type { Waitable } from './waitable';

/** One call of an async method, which moves from thread to thread and holds none while it waits. */
export class AsyncCall {
  readonly serial = machine.newSerial();
  readonly frame: Frame;
  /** Null while it is suspended, and once it has finished. */
  thread: VirtualThread | null = machine.thread;
  finished = false;
  /** What it needs before it can go on; null if that is known only to a custom awaiter. */
  awaiting: Waitable | null = null;
  /** The trace's event for its latest suspension. */
  step: Step = 0;

  constructor(
    body: Routine<unknown>,
    readonly label: string,
  ) {
    this.frame = new Frame(body);
    this.frame.call = this;
    machine.foresight?.meet(this);
  }

  get name(): string {
    return `\`${this.label}\``;
  }

  get mention(): string {
    return this.name;
  }

  /** The body yields what this returns. `remark` is a further sentence for the timeline. */
  suspend(on: Waitable | null, remark = ''): typeof SUSPEND {
    this.awaiting = on;
    this.thread = null;
    if (machine.trace) this.step = machine.trace.suspended(this, remark);
    return SUSPEND;
  }

  /** The resuming thread yields what this returns. */
  resume(): Frame {
    this.awaiting = null;
    this.thread = machine.thread;
    return this.frame;
  }

  finish(): void {
    this.finished = true;
    this.thread = null;
  }
}
