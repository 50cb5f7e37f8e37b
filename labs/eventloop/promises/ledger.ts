import { Fifo } from '../kernel/fifo';
import type { PromiseRecord, Reaction } from './record';

const FIRST_SWEEP = 4_096;

/** What a run remembers about its promises: who waits, and which rejections nobody has handled. */
export class PromiseLedger {
  readonly unhandled = new Fifo<PromiseRecord>();
  /** Reported as unhandled, and since given a handler. */
  readonly handledLate = new Fifo<PromiseRecord>();
  /** The awaits that some call has got past, by their points. */
  readonly awaitsPassed = new Set<number>();
  private reported: Set<PromiseRecord> | null = null;
  private namesGiven: Map<string, number> | null = null;
  private reactions: Reaction[] = [];
  private nextSweep = FIRST_SWEEP;
  private ids = 0;

  nextId(): number {
    return this.ids++;
  }

  noteWaiting(reaction: Reaction): void {
    if (this.reactions.push(reaction) < this.nextSweep) return;
    this.reactions = this.waiting();
    this.nextSweep = FIRST_SWEEP + 2 * this.reactions.length;
  }

  /** Oldest first. */
  waiting(): Reaction[] {
    return this.reactions.filter(({ source }) => source.state === 'pending');
  }

  noteReported(promise: PromiseRecord): void {
    (this.reported ??= new Set()).add(promise);
  }

  noteHandled(promise: PromiseRecord): void {
    if (this.reported?.delete(promise)) this.handledLate.push(promise);
  }

  /** Tells namesakes apart: `load()`, `load() #2`. */
  number(name: string): string {
    const count = ((this.namesGiven ??= new Map()).get(name) ?? 0) + 1;
    this.namesGiven.set(name, count);
    return count === 1 ? name : `${name} #${count}`;
  }
}
