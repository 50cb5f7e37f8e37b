import { machine } from './current';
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

/** With nothing captured the routine sees the thread's own values, and what it changes stays changed. */
export function* runWithAmbient<T>(captured: Ambient | null, routine: Routine<T>): Routine<T> {
  if (captured === null) return (yield routine) as T;
  const { thread } = machine;
  const { ambient, synchronizationContext } = thread;
  thread.ambient = captured;
  try {
    return (yield routine) as T;
  } finally {
    thread.ambient = ambient;
    thread.synchronizationContext = synchronizationContext;
  }
}
