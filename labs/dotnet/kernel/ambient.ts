import { machine, RunLocal } from './current';
import type { Routine } from './routine';

/** What an ExecutionContext holds. It never changes, so an earlier capture keeps its values. */
export interface Ambient {
  /** The value of each AsyncLocal. */
  readonly values: ReadonlyMap<object, unknown>;
  readonly flowSuppressed: boolean;
}

export const DEFAULT_AMBIENT: Ambient = { values: new Map(), flowSuppressed: false };

/** ExecutionContext.Capture: null while flow is suppressed. */
export function captureAmbient(): Ambient | null {
  const { ambient } = machine.thread;
  return ambient.flowSuppressed ? null : ambient;
}

/** For each AsyncLocal that has one, the handler of a change that came with a thread's new context. */
export const ambientWatchers = new RunLocal(
  () => new Map<object, (previous: unknown, current: unknown) => Routine<unknown>>(),
);

/** Gives the running thread other values. If it returns true, `announceSwitch` must follow. */
export function switchAmbient(next: Ambient): boolean {
  const { thread } = machine;
  if (thread.ambient === next) return false;
  thread.ambient = next;
  return ambientWatchers.value.size > 0;
}

export function* announceSwitch({ values: before }: Ambient): Routine {
  const { values } = machine.thread.ambient;
  for (const [key, notify] of ambientWatchers.value) {
    if ((before.get(key) ?? null) !== (values.get(key) ?? null))
      yield notify(before.get(key), values.get(key));
  }
}

/** With nothing captured the routine sees the thread's own values, and what it changes stays changed. */
export function* runWithAmbient<T>(captured: Ambient | null, routine: Routine<T>): Routine<T> {
  if (captured === null) return (yield routine) as T;
  const { thread } = machine;
  const { ambient, synchronizationContext } = thread;
  if (switchAmbient(captured)) yield* announceSwitch(ambient);
  try {
    return (yield routine) as T;
  } finally {
    const left = thread.ambient;
    thread.synchronizationContext = synchronizationContext;
    if (switchAmbient(ambient)) yield* announceSwitch(left);
  }
}
