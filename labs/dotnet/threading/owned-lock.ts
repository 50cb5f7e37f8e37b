import {
  type Dependence,
  machine,
  type Routine,
  type VirtualThread,
  type Waitable,
  WaitQueue,
} from '../kernel';
import { DotnetObject } from '../objects';
import { SubjectLine } from './subject-line';
import { Deadline } from './timeouts';

/** A reentrant lock that belongs to a thread. A waiter is only woken, so a newcomer can get in first. */
export class OwnedLock implements Waitable {
  owner: VirtualThread | null = null;
  levels = 0;
  private readonly waiters = new WaitQueue();
  private readonly subject = new SubjectLine(this, 'lock');
  /** Someone failed to enter without waiting, and may be trying again in a loop. */
  private polled = false;

  constructor(
    private readonly noun: string,
    private readonly target: unknown,
    private readonly text: string | null = null,
  ) {}

  get isHeld(): boolean {
    return this.owner === machine.thread;
  }

  describe(): string {
    const { noun, target, text } = this;
    if (!(target instanceof DotnetObject)) return `the ${noun} on ${JSON.stringify(String(target))}`;
    const name = target.label ?? (text === 'this' ? null : text);
    return name ? `the ${noun} \`${name}\`` : `the ${noun} on a \`${target.type.name}\``;
  }

  dependence(): Dependence {
    return this.owner
      ? { kind: 'parties', parties: [this.owner], because: 'which is held by' }
      : { kind: 'time' };
  }

  tryEnter(): boolean {
    const { thread } = machine;
    if (this.owner && this.owner !== thread) return false;
    this.owner = thread;
    if (this.levels++ === 0 && machine.trace)
      this.subject.tell(`held by ${thread.name}`, 'pending', `takes ${this.describe()}`);
    return true;
  }

  *enter(api: string, timeout: number): Routine<boolean> {
    const deadline = new Deadline(timeout);
    while (!this.tryEnter()) {
      if (yield* this.waiters.wait(this, api, deadline.remaining)) continue;
      this.polled = true;
      return false;
    }
    return true;
  }

  exit(): void {
    if (this.levels > 1) this.levels--;
    else this.exitFully();
  }

  /** Returns how many times it had been entered. */
  exitFully(): number {
    const { levels } = this;
    this.levels = 0;
    this.owner = null;
    if (machine.trace) this.subject.tell('free', 'neutral', `releases ${this.describe()}`);
    if (this.polled) machine.changed();
    this.polled = false;
    this.waiters.wakeOne();
    return levels;
  }
}
