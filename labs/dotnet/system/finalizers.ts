import { block, machine, type Routine, RunLocal, type VirtualThread } from '../kernel';

export type Finalizer = () => Routine<unknown>;

const finalizable = new RunLocal(() => new Map<unknown, Finalizer[]>());
const threads = new RunLocal<VirtualThread[]>(() => []);

/** An object's finalizers are added base first, and run the other way. */
export function addFinalizer(object: unknown, finalizer: Finalizer): void {
  finalizable.value.set(object, [finalizer, ...(finalizable.value.get(object) ?? [])]);
}

export function suppressFinalizers(object: unknown): void {
  finalizable.value.delete(object);
}

export function takeDueFinalizers(reachable: ReadonlySet<unknown>): Finalizer[] {
  const due = [...finalizable.value].filter(([object]) => !reachable.has(object));
  for (const [object] of due) suppressFinalizers(object);
  return due.flatMap(([, finalizers]) => finalizers);
}

export function startFinalizing(due: readonly Finalizer[]): void {
  function* runAll(): Routine {
    for (const finalizer of due) yield finalizer();
  }
  if (due.length > 0)
    threads.value.push(
      machine.startThread({ name: 'Finalizer', background: true, api: 'GC.Collect', body: runAll() }),
    );
}

/** GC.WaitForPendingFinalizers. */
export function* waitForFinalizers(): Routine {
  const { thread } = machine;
  for (const finalizer of threads.value) {
    if (finalizer.state === 'finished' || finalizer === thread) continue;
    finalizer.onExit(() => machine.wake(thread));
    const dependence = { kind: 'parties', parties: [finalizer], because: 'which are being run by' } as const;
    yield* block(
      { describe: () => 'the finalizers', dependence: () => dependence },
      'GC.WaitForPendingFinalizers',
    );
  }
}
