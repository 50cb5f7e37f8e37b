import { LIMITS } from '../../core/limits';
import type { Microseconds } from '../../core/trace';
import type { DotnetObject } from '../objects/dotnet-object';
import { Frame } from './frame';
import type { Machine } from './machine';
import type { Routine } from './routine';
import { type ThreadRole, VirtualThread } from './thread';

/** How long the real runtime typically takes to get a new thread going. */
const START_LATENCY: Microseconds = 200;

/** The threads of the process, from their making to their end. */
export class ThreadTable {
  /** Runs on a thread of its own once the last foreground thread has ended. */
  epilogue: (() => Routine) | null = null;
  /** Those that have started and not ended, oldest first. */
  private readonly living = new Set<VirtualThread>();
  private managedIds = 0;

  constructor(private readonly machine: Machine) {}

  get all(): VirtualThread[] {
    return [...this.living];
  }

  /** The threads that run a context's messages, as far as can be told: those on which it is current. */
  running(context: DotnetObject): VirtualThread[] {
    return this.all.filter((thread) => thread.synchronizationContext === context);
  }

  create(role: ThreadRole, defaultName?: string): VirtualThread {
    // The runtime's own threads take the ids that follow the main thread's.
    const id = (this.managedIds += this.managedIds === 1 ? 3 : 1);
    return new VirtualThread(this.machine.newActor(), id, role, defaultName ?? `Thread ${id}`);
  }

  launch(thread: VirtualThread, body: Routine<unknown>): void {
    const { machine } = this;
    if (this.living.size === LIMITS.threads.most)
      machine.limit('threads', 'Is it starting threads in an endless loop?');
    thread.top = new Frame(body);
    this.living.add(thread);
    machine.foresight?.meet(thread);
    machine.trace?.launched(thread);
    machine.scheduler.makeReady(thread, thread.role === 'main' ? 0 : START_LATENCY);
  }

  /** Called as the running thread's last frame returns. */
  retire(thread: VirtualThread): void {
    this.living.delete(thread);
    thread.state = 'finished';
    this.machine.changed();
    this.machine.trace?.finished();
    thread.exitHooks?.forEach((hook) => hook());
    if (!thread.background) this.endIfOnlyBackground();
  }

  /** A process lives as long as one of its foreground threads does. */
  endIfOnlyBackground(): void {
    for (const { background } of this.living) if (!background) return;
    const body = this.epilogue?.();
    this.epilogue = null;
    if (body) this.launch(this.create('thread', 'Finalizer'), body);
    else this.machine.finish();
  }
}
